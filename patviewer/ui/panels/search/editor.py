"""The field in which the query is written."""

import math

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import QKeyEvent, QTextCursor, QTextOption
from PySide6.QtWidgets import QPlainTextEdit

from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import Span
from patviewer.model.language import tr
from patviewer.ui.panels.search.colours import QueryColours, qt_position

_MOST_LINES = 4


class QueryEditor(QPlainTextEdit):
    """One paragraph, which wraps and grows to a few lines."""

    edited = Signal()  # the text, by whatever means; unlike `textChanged`, not its colours
    typed = Signal()
    submitted = Signal()
    fix_wanted = Signal()
    escaped = Signal()
    recall_wanted = Signal()
    completion_wanted = Signal()

    def __init__(self) -> None:
        super().__init__(placeholderText="title:bolzen* and ipc:F16B35", tabChangesFocus=True)
        self.setAccessibleName(tr("Query"))
        self.setWordWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAcceptDrops(False)  # a file that is dropped here is meant for the window
        self.document().setDocumentMargin(3)
        self.colours = QueryColours(self)
        self.syntax: Syntax | None = None  # in which the user says that the text is written
        self._text = ""
        self._fit()
        self.textChanged.connect(self._notice)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        """Undo brings back what was there."""
        if text != self._text:
            self.replace(Span(0, len(self._text)), text)

    @property
    def position(self) -> int:
        """Of the cursor, in Python's characters."""
        before = self._text.encode("utf-16-le", "surrogatepass")[: 2 * self.textCursor().position()]
        return len(before.decode("utf-16-le", "surrogatepass"))

    def replace(self, span: Span, text: str) -> None:
        cursor = self._cursor(span)
        cursor.insertText(" ".join(text.splitlines()))
        self.setTextCursor(cursor)

    def go_to(self, position: int) -> None:
        self.setTextCursor(self._cursor(Span(position, position)))

    def left_of(self, position: int) -> int:
        """In pixels."""
        return max(self.cursorRect(self._cursor(Span(position, position))).left() - 3, 0)

    def underline(self, span: Span | None) -> None:
        if span != self.colours.mistake:
            self.colours.mistake = span
            self.colours.rehighlight()

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(" ".join(source.text().splitlines()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, held, before = event.key(), event.modifiers(), self._text
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            (self.fix_wanted if held & Qt.KeyboardModifier.AltModifier else self.submitted).emit()
        elif key == Qt.Key.Key_Escape:
            self.escaped.emit()
        elif key == Qt.Key.Key_Space and held & (
            Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.MetaModifier
        ):
            self.completion_wanted.emit()
        elif key == Qt.Key.Key_Down and not self.textCursor().movePosition(QTextCursor.MoveOperation.Down):
            self.recall_wanted.emit()
        else:
            super().keyPressEvent(event)
            if self._text != before and not held & Qt.KeyboardModifier.ControlModifier:
                self.typed.emit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() is QEvent.Type.PaletteChange and self.document().characterCount() > 1:
            self.colours.rehighlight()

    def _cursor(self, span: Span) -> QTextCursor:
        cursor, last = self.textCursor(), len(self._text)
        cursor.setPosition(qt_position(self._text, min(span.start, last)))
        cursor.setPosition(qt_position(self._text, min(span.end, last)), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _notice(self) -> None:
        if (text := self.toPlainText()) != self._text:
            self._text = text
            self.underline(None)
            self.edited.emit()

    def _fit(self) -> None:
        lines = min(max(round(self.document().size().height()), 1), _MOST_LINES)
        margins = 2 * (self.document().documentMargin() + self.frameWidth())
        self.setFixedHeight(math.ceil(lines * (self.fontMetrics().lineSpacing() + 1) + margins))
