"""The hit list that is being gone through."""

from collections.abc import Mapping, Sequence, Set
from itertools import islice
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from patviewer.casework.cases import ReadingPosition, SortOrder
from patviewer.casework.sets import SearchSet
from patviewer.model.hits import HitList
from patviewer.model.numbers import DocumentKey
from patviewer.services.search.queries import Search
from patviewer.services.search.running import SearchResult


class Results(QObject):
    replacing = Signal()  # `hits` is new, and nothing of it is on screen yet: the moment to arrange it
    replaced = Signal()  # a new list
    arranged = Signal()  # `keys` changed: a new list, or the same one in another order
    message_changed = Signal()
    found = Signal(SearchResult)  # a search has ended, and its list is about to be shown
    query_recalled = Signal(str)  # an earlier set is back on screen

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.hits: HitList | None = None
        self.search: Search | None = None
        self.set: SearchSet | None = None
        self.files: Sequence[Path] = ()  # the documents and saved lists that were opened for it
        self._is_family = False
        self.keys: tuple[DocumentKey, ...] = ()  # as shown
        self.order = SortOrder.FOUND
        self.skipped: Set[DocumentKey] = frozenset()  # shown, but passed over by N and P
        self.opening: tuple[DocumentKey | None, int] = (None, 1)  # the document and page that a new list starts on
        self.message = ""  # stands where the hits would be: a search under way, or its failure
        self._positions: Mapping[DocumentKey, int] = {}
        self._gaps: Mapping[DocumentKey, int] = {}

    @property
    def named(self) -> bool:
        """Each hit is a file that the user chose or a member of one family, so none may be hidden or folded away."""
        return self._is_family or bool(self.hits and len(self.hits.keys) <= len(self.files))

    def present(self, found: SearchResult) -> None:
        self.found.emit(found)
        is_ranking = found.set and found.set.similar
        self.show(found.hits, found.search, found.set, ReadingPosition(order=SortOrder.FOUND) if is_ranking else None)

    def show(
        self,
        hits: HitList | None,
        search: Search | None = None,
        search_set: SearchSet | None = None,
        place: ReadingPosition | None = None,
        *,
        files: Sequence[Path] = (),
        is_family: bool = False,
    ) -> None:
        self.hits, self.search, self.set, self.files = hits, search, search_set, files
        self._is_family = is_family
        if place:
            self.order = place.order or self.order
        elif not search:  # the order carries over from search to search only
            self.order = SortOrder.FOUND
        self.opening = (place.key, place.page) if place else (None, 1)
        self.arrange(hits.positions if hits else {}, {})
        self.replacing.emit()
        if self.opening[0] is None:
            self.opening = next(iter(self.neighbours(None, 1) or self.keys), None), 1
        self.say("")
        self.replaced.emit()

    def say(self, message: str) -> None:
        self.message = message
        self.message_changed.emit()

    def arrange(self, positions: Mapping[DocumentKey, int], gaps: Mapping[DocumentKey, int]) -> None:
        """`positions` is in the order of the rows. `gaps` has the row that each other hit would stand before."""
        self.keys, self._positions, self._gaps = tuple(positions), positions, gaps
        self.arranged.emit()

    def position(self, key: DocumentKey | None) -> int | None:
        return None if key is None else self._positions.get(key)

    def count(self, keys: Set[DocumentKey]) -> int:
        """How many of these are hits, shown or not."""
        return len(self._positions.keys() & keys) + len(self._gaps.keys() & keys)

    def neighbours(self, key: DocumentKey | None, direction: int, count: int = 1) -> list[DocumentKey]:
        """The documents that N (1) or P (-1) would go to from this one."""
        if (position := self.position(key)) is not None:
            first = position + direction
        elif key is not None and key in self._gaps:
            first = self._gaps[key] + min(direction, 0)
        else:
            first, direction = 0, 1
        ahead = (self.keys[row] for row in range(first, len(self.keys) if direction > 0 else -1, direction))
        return list(islice((each for each in ahead if each not in self.skipped), count))
