"""The document and the page on screen, and the section that flipping is locked to."""

from bisect import bisect_left
from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.numbers import DocumentKey
from patviewer.model.structure import Section
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.results import Results

# Where several sections share a page, the first of these is the one that the reader is taken to mean.
_LIKELIEST = (Section.BIBLIOGRAPHY, Section.DRAWINGS, Section.CLAIMS, Section.DESCRIPTION)


class Cursor(QObject):
    placed = Signal()  # for the viewer alone: it comes first, so that nothing runs before the page is painted
    document_changed = Signal()  # another one, or more is known about this one
    moved = Signal()  # another page or document
    lock_changed = Signal()
    expected_changed = Signal()

    def __init__(self, metadata: MetadataCache, results: Results, *, leads: bool = True) -> None:
        """One that does not lead stays in the document that it is given."""
        super().__init__(results)
        self._metadata = metadata
        self._results = results
        self._leads = leads
        self.key: DocumentKey | None = None
        self.answer: Document | PatviewerError | None = None
        self.page = 1
        self.direction = 1
        self.by_document = False  # the last move was a step along the hit list
        self.lock: Section | None = None
        self.expected: Sequence[tuple[DocumentKey, int]] = ()  # pages that a panel’s next key may lead to
        self._jumped_to: Section | None = None
        self._entry = 0  # 1 or -1 until a page is chosen: stay on the first or last stop as more becomes known
        metadata.arrived.connect(self._on_arrived)
        if leads:
            results.replaced.connect(self._open_list)

    @property
    def document(self) -> Document | None:
        return self.answer if isinstance(self.answer, Document) else None

    def stops(self, document: Document) -> Sequence[int]:
        """The pages that flipping visits. A document that lacks the locked section is not passed over unseen."""
        every = range(1, document.page_count + 1)
        if self.lock is None or not (document.structure or self.lock is Section.BIBLIOGRAPHY):
            return every
        return [page for page in document.structure.pages(self.lock) if page in every] or every[:1]

    def show(self, key: DocumentKey | None, page: int | None = None) -> None:
        """Without a page, the first one, or the first of the locked section."""
        self.direction, self.by_document = 1, False
        self._enter(key, page or 1, 0 if page else 1)

    def expect(self, pages: Sequence[tuple[DocumentKey, int]]) -> None:
        if pages != self.expected:
            self.expected = pages
            self.expected_changed.emit()

    def step_document(self, direction: int, entry: int = 1) -> bool:
        keys = self._results.neighbours(self.key, direction) if self._leads else []
        for key in keys:
            self.direction, self.by_document = direction, True
            self._enter(key, 1, entry)
        return bool(keys)

    def go_to_page(self, page: int) -> None:
        if self.document and page != self.page and 1 <= page <= self.document.page_count:
            self.page, self.direction = page, 1 if page > self.page else -1
            self._entry, self.by_document = 0, False
            self.placed.emit()
            self.moved.emit()

    def turn(self, direction: int, span: int = 1, *, run_on: bool = False) -> bool:
        """To the next stop, `span` at a time. Past the last, a lock or `run_on` leads into the next document."""
        if self.answer is None:
            return self.key is not None  # a held key must not rush past documents that have yet to arrive
        stops = self.stops(self.document) if self.document else ()
        index = bisect_left(stops, self.page)
        if self.page in stops:
            index = (index // span + direction) * span
        elif direction < 0:
            index -= 1
        if 0 <= index < len(stops):
            self.go_to_page(stops[index])
            return True
        return bool(run_on or self.lock) and self.step_document(direction, entry=direction)

    def go_to_end(self, direction: int) -> None:
        if self.document and (stops := self.stops(self.document)):
            self.go_to_page(stops[-1 if direction > 0 else 0])

    def go_to_section(self, section: Section) -> None:
        """To its first page; from within it, on to its next one, round and round. A lock moves along."""
        if pages := self.document.structure.pages(section) if self.document else ():
            self._jumped_to = section
            relocked = self.lock not in (None, section)
            if relocked:
                self.set_lock(section)
            else:
                self.go_to_page(pages[(pages.index(self.page) + 1) % len(pages)] if self.page in pages else pages[0])

    def section_at_hand(self) -> Section | None:
        here = self.document.structure.sections_at(self.page) if self.document else ()
        if not here and self.page == 1:
            return Section.BIBLIOGRAPHY
        return next((section for section in (self._jumped_to, *_LIKELIEST, *here) if section in here), None)

    def set_lock(self, section: Section | None) -> None:
        self.lock = section
        if self.document and (stops := self.stops(self.document)) and self.page not in stops:
            self.go_to_page(stops[0])
            self.direction, self._entry = 1, 1
        else:
            self._entry = 0
            self.placed.emit()
        self.lock_changed.emit()

    def _open_list(self) -> None:
        key, page = self._results.opening
        self.show(key, page if page > 1 else None)

    def _enter(self, key: DocumentKey | None, page: int, entry: int) -> None:
        self.key, self.page, self._entry = key, page, entry
        self.answer = self._metadata.open(self, key)
        if self.document and (stops := self.stops(self.document)):
            self.page = stops[0 if entry > 0 else -1] if entry else min(max(page, 1), self.document.page_count)
        self.placed.emit()
        self.document_changed.emit()
        self.moved.emit()

    def _on_arrived(self, keys: list[DocumentKey]) -> None:
        if self.key and self.key in keys and self._metadata.answer(self.key) != self.answer:
            self._enter(self.key, self.page, self._entry)
