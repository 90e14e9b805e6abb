"""The bookmarked classes as a list, which stands in the tree's place while the scheme is a page."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout

from patviewer.model.language import tr
from patviewer.ui.framework.commands import native
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.menus import BookmarkMenu


class BookmarkList(QListWidget):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator, menu: BookmarkMenu) -> None:
        super().__init__()
        self._context, self._browsing, self._menu = context, browsing, menu
        self._empty = plain_label(wrap=True, quiet=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.viewport()).addWidget(self._empty)
        self.setAccessibleName(tr("Bookmarked classes"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._go)
        self.itemActivated.connect(self._go)
        browsing.bookmarks_changed.connect(self._fill)
        menu.titles_read.connect(self._fill)

    def _fill(self) -> None:
        self.clear()
        for line in map(self._menu.line_of, self._browsing.bookmarks):
            QListWidgetItem(line, self).setToolTip(plain_tip(line))
        keys = " ".join(map(native, self._context.commands.keys("classes.bookmark")))
        self._empty.setText(tr("Bookmarked classes appear here. {key} bookmarks the chosen one.", key=keys))
        self._empty.setVisible(not self.count())

    def _go(self, item: QListWidgetItem) -> None:
        self._browsing.go(*self._browsing.bookmarks[self.row(item)])
