"""The history of followed links, for back and forward."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from patviewer.model.numbers import DocumentKey
from patviewer.ui.state.cursor import Cursor

_LONGEST = 100


@dataclass(frozen=True)
class HistoryEntry:
    key: DocumentKey
    page: int
    text_position: int


class NavigationHistory(QObject):
    changed = Signal()
    returned = Signal(HistoryEntry)

    def __init__(self, cursor: Cursor) -> None:
        super().__init__(cursor)
        self._cursor = cursor
        self.behind: list[HistoryEntry] = []
        self.ahead: list[HistoryEntry] = []
        self.text_position = 0  # how far the text view has been scrolled, in characters
        cursor.document_changed.connect(self._rewind)

    def follow(self, key: DocumentKey, page: int = 1) -> None:
        """Go to a document that a link names."""
        self.remember()
        self._cursor.show(key, page)

    def remember(self) -> None:
        """A link is about to lead away from here."""
        self._leave(self.behind)
        self.ahead.clear()
        self.changed.emit()

    def back(self) -> None:
        self._retrace(self.behind, self.ahead)

    def forward(self) -> None:
        self._retrace(self.ahead, self.behind)

    def _rewind(self) -> None:
        self.text_position = 0

    def _leave(self, stops: list[HistoryEntry]) -> None:
        if (
            self._cursor.key
            and (here := HistoryEntry(self._cursor.key, self._cursor.page, self.text_position)) not in stops[-1:]
        ):
            stops.append(here)
            del stops[:-_LONGEST]

    def _retrace(self, stops: list[HistoryEntry], opposite: list[HistoryEntry]) -> None:
        if stops:
            stop = stops.pop()
            self._leave(opposite)
            self._cursor.show(stop.key, stop.page)
            self.returned.emit(stop)
            self.changed.emit()
