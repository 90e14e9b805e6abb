"""Room for long notes and definitions. It follows the tree, and may stay open beside the main window."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QVBoxLayout

from patviewer.model.language import tr
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.text_view import ClassText

_SIZE = QSize(760, 680)
_COMMANDS = ("classes.back", "classes.forward", "classes.bookmark")


class ReadingWindow(QDialog):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__(context.window)
        self._browsing = browsing
        self.text = ClassText(context, browsing, spacious=True)
        self.text.zoomIn(1)
        self.finder = QLineEdit(placeholderText=tr("Find in this text"), clearButtonEnabled=True)
        self.finder.setAccessibleName(self.finder.placeholderText())
        self.finder.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence.StandardKey.Find, self, self.finder.setFocus)
        row = QHBoxLayout()
        row.setContentsMargins(4, 4, 4, 0)
        for name in _COMMANDS:
            row.addWidget(context.commands.button(name))
            self.addAction(context.commands.action(name))
        row.addWidget(self.finder, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        column.addWidget(self.text, 1)
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.9))
        # On the right, so that the tree stays in view.
        self.move(max(0, context.window.geometry().right() - self.width()), context.window.y())
        self.text.setFocus()
        browsing.page_changed.connect(self._name)
        self._name()

    def _name(self) -> None:
        if page := self._browsing.page:
            self.setWindowTitle(f"{page.place[0].name} {page.place[1].printed}")

    def _find_next(self) -> None:
        if not self.text.find(self.finder.text()):
            self.text.moveCursor(QTextCursor.MoveOperation.Start)
            self.text.find(self.finder.text())
