"""The tree, the box that finds a class, and the chosen class read along its path."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSplitter, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.arrangements import Arrangement
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.classes.bookmark_list import BookmarkList
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.collector import ClassCollector
from patviewer.ui.panels.classes.commands import ClassCommands
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.finder import ClassFinder
from patviewer.ui.panels.classes.menus import BookmarkMenu, EditionButton, menu_button
from patviewer.ui.panels.classes.text_view import ClassText
from patviewer.ui.panels.classes.tree_view import ClassTree
from patviewer.ui.panels.classes.wiring import ClassBrowser

_SCHEMES = tuple(Scheme)


class ClassPanel(QWidget):
    def __init__(self, context: ClassesContext) -> None:
        super().__init__()
        self._context = context
        self.browsing = browsing = ClassNavigator(context, self)
        context.commands.add(Command("classes.find", tr("Find a class"), Menu.SEARCH, self._focus_box, ("Ctrl+K",)))
        self.collector = ClassCollector(context, self)
        self._commands = ClassCommands(context, browsing, self.collector)
        self.browser = ClassBrowser(context, browsing, self.collector)
        self.tabs = QTabBar(expanding=False, drawBase=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(tr("Scheme"))
        for scheme in _SCHEMES:
            self.tabs.addTab(scheme.name)
        self.edition = EditionButton(context, browsing)
        self.finder = ClassFinder(context, browsing)
        self.bookmarks = BookmarkMenu(context, browsing)
        self.bookmark_list = BookmarkList(context, browsing, self.bookmarks)
        self.tree = ClassTree(context, browsing)
        self.text = ClassText(context, browsing, spacious=False)
        self.refusal = plain_label(wrap=True)
        self.counts = plain_label(quiet=True)
        self.send = context.commands.button("classes.to_query")
        self._lists = QStackedWidget()
        self._lay_out()
        self.setFocusProxy(self.tree)

        self.tabs.currentChanged.connect(lambda number: browsing.choose_scheme(_SCHEMES[number]))
        self.finder.wanted.connect(self._show_list)
        self.finder.opened.connect(self._focus_scheme)
        context.window.arrangements.changed.connect(self._on_arrangement)
        browsing.scheme_changed.connect(self._on_scheme)
        browsing.page_changed.connect(self._on_page)
        browsing.refused.connect(self._refuse)
        context.events.class_wanted.connect(browsing.go)
        browsing.refresh()

    def _lay_out(self) -> None:
        def button(name: str) -> QWidget:
            return self._context.commands.button(f"classes.{name}")

        self._lists.addWidget(self.tree)
        self._lists.addWidget(self.finder)
        self._lists.addWidget(self.bookmark_list)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        halves.addWidget(self._lists)
        halves.addWidget(self.text)
        halves.setSizes([580, 420])
        self.counts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.refusal.hide()
        options = menu_button("tune-variant", tr("Search options"), self.finder.options)
        bookmarks = menu_button("bookmark-multiple-outline", tr("Bookmarked classes"), self.bookmarks)
        actions = (button("list"), button("list_below"), self.send, button("bookmark"), button("read"))
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(_row(self.tabs, self.edition, button("back"), button("forward")))
        column.addLayout(_row(self.finder.box, options, bookmarks))
        column.addWidget(self.refusal)
        column.addWidget(halves, 1)
        column.addLayout(_row(self.counts, *actions))

    @property
    def _has_page(self) -> bool:
        """Whether the scheme stands in the centre, and this panel only finds and bookmarks."""
        return self._context.window.arrangements.current is Arrangement.CLASSES

    @property
    def _resting_list(self) -> QWidget:
        return self.bookmark_list if self._has_page else self.tree

    def _on_arrangement(self) -> None:
        self.text.setVisible(not self._has_page)
        self.setFocusProxy(self.finder.box if self._has_page else self.tree)
        if self._lists.currentWidget() not in (self.finder, self._resting_list):
            self._lists.setCurrentWidget(self._resting_list)
            self._reveal()

    def _focus_scheme(self) -> None:
        (self.browser.page if self._has_page else self.tree).setFocus()

    def _reveal(self) -> None:
        if not self._has_page:
            self.tree.reveal()

    def _focus_box(self) -> None:
        self._context.docks.show("classes")
        self.finder.box.setFocus()
        self.finder.box.selectAll()

    def _show_list(self, found: bool) -> None:
        was_found = self._lists.currentWidget() is self.finder
        self._lists.setCurrentWidget(self.finder if found else self._resting_list)
        self.refusal.hide()
        if was_found and not found:
            self._reveal()

    def _on_scheme(self) -> None:
        self.tabs.setCurrentIndex(_SCHEMES.index(self.browsing.scheme))
        self._lists.setVisible(self.browsing.status.contents is not None)
        self.refusal.hide()
        self.counts.clear()

    def _on_page(self, reveal: bool) -> None:
        self.refusal.hide()
        if reveal:
            self._lists.setCurrentWidget(self._resting_list)
            self._reveal()
        if page := self.browsing.page:
            own, total = page.documents, page.documents_with_below
            if own in (None, total):
                self.counts.setText(tr("In the library: {total}", total=total))
            else:
                self.counts.setText(tr("In the library: {total}, directly here: {own}", own=own, total=total))
            self.counts.setToolTip(plain_tip(self.counts.text()))

    def _refuse(self, message: str) -> None:
        self.refusal.setText(message)
        self.refusal.show()


def _row(stretching: QWidget, *others: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(0)
    row.addWidget(stretching, 1)
    for widget in others:
        row.addWidget(widget)
    return row
