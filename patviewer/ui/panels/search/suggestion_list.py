"""The list that drops from the editor, for completions and earlier queries."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.panels.search.editor import QueryEditor

if TYPE_CHECKING:
    from patviewer.services.search.completion import Suggestion

_ROWS = 10
_WIDEST = 760
_LONGEST_SHOWN = 400


class SuggestionList(QTreeWidget):
    """Part of the window rather than a popup, so it grabs neither keys nor clicks, and Return still searches."""

    taken = Signal()

    def __init__(self, editor: QueryEditor) -> None:
        super().__init__(editor.window(), columnCount=2)
        self._editor = editor
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setAccessibleName(tr("Suggestions"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setUniformRowHeights(True)
        self.hide()
        self._suggestions: Sequence[Suggestion] = ()
        self.itemClicked.connect(lambda item: self._take(self.indexOfTopLevelItem(item)))
        editor.cursorPositionChanged.connect(self.hide)
        editor.edited.connect(self.hide)
        editor.installEventFilter(self)

    def offer(self, suggestions: Sequence["Suggestion"], *, select: bool = False) -> None:
        self._suggestions = suggestions
        self.clear()
        for each in suggestions:
            item = QTreeWidgetItem(self, [each.text[:_LONGEST_SHOWN], each.detail[:_LONGEST_SHOWN]])
            item.setForeground(1, self.palette().placeholderText())
            item.setToolTip(1, plain_tip(item.text(1)))
        if suggestions:
            self._place()
            self.raise_()
        self.setVisible(bool(suggestions))
        if select:
            self._step(1)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is not self._editor or self.isHidden():
            return super().eventFilter(watched, event)
        if event.type() in (QEvent.Type.FocusOut, QEvent.Type.Resize):
            self.hide()
        return isinstance(event, QKeyEvent) and event.type() is QEvent.Type.KeyPress and self._obey(event.key())

    def _obey(self, key: int) -> bool:
        row = self.currentIndex().row()
        if key in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self._step(1 if key == Qt.Key.Key_Down else -1)
        elif key == Qt.Key.Key_Tab or (key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and row >= 0):
            self._take(max(row, 0))
        elif key == Qt.Key.Key_Escape:
            self.hide()
        else:
            return False
        return True

    def _step(self, direction: int) -> None:
        row = self.currentIndex().row()
        if self._suggestions:
            self.setCurrentIndex(self.model().index(max(row + direction, -1) % len(self._suggestions), 0))

    def _take(self, row: int) -> None:
        chosen = self._suggestions[row]
        self.hide()
        self._editor.replace(chosen.span, chosen.text)
        self.taken.emit()

    def _place(self) -> None:
        editor = self._editor
        first, second = self.sizeHintForColumn(0) + 16, self.sizeHintForColumn(1) + 32
        width = min(first + second, _WIDEST, editor.width())
        self.setColumnWidth(0, min(first, max(width - second, width * 2 // 3)))
        left = min(editor.left_of(self._suggestions[0].span.start), editor.width() - width)
        self.move(editor.mapTo(editor.window(), QPoint(left, editor.height())))
        self.resize(width, min(len(self._suggestions), _ROWS) * self.sizeHintForRow(0) + 2 * self.frameWidth())
