"""Gives a document's words, sections and parts, and recognises its pages."""

import math
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

from patviewer.model.documents import Document, FullText
from patviewer.model.geometry import Box, PageText
from patviewer.model.numbers import DocumentKey
from patviewer.model.parts import PartsList
from patviewer.model.progress import Progress
from patviewer.model.unread import UnreadPage
from patviewer.model.unsearched import Lack
from patviewer.services.lanes import CORES, JOBS, OCR, PAGES
from patviewer.services.stores import Stores
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.remote import RemoteSource
from patviewer.sources.routing import Route
from patviewer.system.collector import collector_paused

if TYPE_CHECKING:
    from patviewer.model.places import Place
    from patviewer.model.recognition import PageLayout, RecognisedPage
    from patviewer.services.text.places import Occurrence
    from patviewer.services.text.recognising import Readers, Recognition
    from patviewer.text.text_places import TextPlaces

_SECONDS_AT_ONCE = 10
_MOST_BESIDE_THE_WINDOW = 4  # processes; each takes some hundred megabytes


class TextService:
    """Only the `recognise` methods start OCR. Everything else makes do with what has been recognised before."""

    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._quick = stores.pool.runner(PAGES)

    def page_text(self, route: Route, document: Document, page: int, progress: Progress) -> PageText:
        from patviewer.services.text.page_text import page_text

        return page_text(self._stores, route, document, page, progress)

    def full_text(self, route: Route, document: Document, progress: Progress) -> FullText:
        from patviewer.services.text.page_text import full_text
        from patviewer.text.claims import with_claims

        return with_claims(full_text(self._stores, route, document, progress))

    def readable_text(self, route: Route, document: Document, progress: Progress) -> FullText:
        """The full text, or failing that the words of its pages, which may have to be fetched."""
        from patviewer.services.text.printed_text import printed_text

        return self.full_text(route, document, progress) or printed_text(self._stores, route, document, progress)

    def places(self, route: Route, document: Document, progress: Progress) -> "TextPlaces":
        """The readable text, with the way from it to the lines of the pages."""
        from patviewer.services.text.places import text_places

        return text_places(self._stores, route, document, self.readable_text(route, document, progress), progress)

    @collector_paused()
    def locate(self, route: Route, document: Document, words: str, progress: Progress) -> "list[Occurrence]":
        """Where the words stand, best first, in spite of a few misread letters."""
        from patviewer.services.text.places import locate

        return locate(self.places(route, document, progress), document, words)

    def boxes_of(
        self, route: Route, document: Document, located: "Occurrence", progress: Progress
    ) -> dict[int, tuple[Box, ...]]:
        from patviewer.services.text.places import boxes_of

        return boxes_of(self._stores, route, document, located, progress)

    def place_at(
        self, route: Route, document: Document, page: int, boxes: Sequence[Box], words: str, progress: Progress
    ) -> "Place":
        from patviewer.services.text.places import place_at

        return place_at(self._stores, route, document, page, boxes, words, progress)

    def parts(self, route: Route, document: Document, progress: Progress) -> PartsList:
        from patviewer.services.text.parts import parts_of

        return parts_of(DocumentPages(self._stores, route, document, progress), self._quick)

    def layout(self, route: Route, document: Document, page: int, progress: Progress) -> "PageLayout":
        from patviewer.services.text.inferring import page_layout

        return page_layout(DocumentPages(self._stores, route, document, progress), page, self._quick)

    def recall(self, route: Route, document: Document, progress: Progress) -> "Recognition":
        """The document with its sections inferred, and with what earlier OCR gave."""
        from patviewer.services.text.recognising import recall

        scan = DocumentPages(self._stores, route, document, progress)
        return recall(scan, self._quick, self._stores.pool.runner(JOBS))

    def unread_pages(self, route: Route, document: Document, progress: Progress) -> tuple[UnreadPage, ...] | None:
        """None where that is not known: a service's pages are not fetched to find out."""
        from patviewer.services.text.recognising import unread_of

        return unread_of(DocumentPages(self._stores, route, document, progress))

    def count_outdated(self) -> int:
        """The library's documents whose pages an earlier version has read."""
        from patviewer.services.text.backlog import count_outdated

        return count_outdated(self._stores)

    def read_outdated(self, progress: Progress, seconds: float = math.inf) -> list[DocumentKey]:
        """Returns those that were read again in about that time."""
        from patviewer.services.text.backlog import read_outdated

        if not self.count_outdated():
            return []
        try:
            return self._stores.pool.run_in_steps(JOBS, partial(read_outdated, self._stores.home, seconds), progress)
        finally:
            self._stores.follow_moves()

    def count_waiting(self) -> int:
        from patviewer.services.text.backlog import count_waiting

        return count_waiting(self._stores)

    def read_backlog(
        self,
        among: Lack | None,
        on_read: Callable[[Sequence[DocumentKey]], object],
        must_wait: Callable[[], bool],
        progress: Progress,
    ) -> int:
        """For the window: the outdated documents, and then OCR of those that wait for it and have one of the lacks."""
        from patviewer.services.text.library_ocr import recognise_backlog

        while keys := self.read_outdated(progress, _SECONDS_AT_ONCE):
            on_read(keys)
        if not among:
            return 0
        with ocr_readers(self._stores) as readers:
            return recognise_backlog(self._stores, among, readers, progress, on_read, must_wait)

    def recognise_waiting(self, progress: Progress) -> list["Recognition"]:
        """The pages of text of all documents that wait for OCR."""
        from patviewer.services.text.backlog import waiting_for_ocr
        from patviewer.services.text.library_ocr import recognise_documents
        from patviewer.services.text.page_order import text_pages

        keys = waiting_for_ocr(self._stores, sys.maxsize)
        with ocr_readers(self._stores) as readers:
            return list(filter(None, recognise_documents(self._stores, keys, readers, progress, text_pages)))

    def has_engines(self) -> bool:
        from patviewer.ocr.engines import has_engines

        return has_engines()

    def may_read_unasked(self, route: Route, document: Document) -> bool:
        """Not if that would fetch pages that nobody has asked for."""
        source = route.source_of(document)
        return bool(document.page_count) and (not isinstance(source, RemoteSource) or source.sends_whole_files)

    def require_engines(self) -> None:
        from patviewer.ocr.engines import require_engines

        require_engines()

    def recognise(
        self,
        route: Route,
        document: Document,
        progress: Progress,
        visible: Callable[[], int] | None = None,
        on_page: Callable[[int, "RecognisedPage"], object] = lambda page, found: None,
        on_first: Callable[["Recognition"], object] | None = None,
    ) -> "Recognition":
        """With `on_first`, an unread front page and claims go first, and it hears what they gave."""
        from patviewer.services.text.page_order import drawings_last, from_visible, front_and_claims
        from patviewer.services.text.recognising import recognise, unread_of

        scan = DocumentPages(self._stores, route, document, progress)
        order, visible = (from_visible, visible) if visible else (drawings_last, lambda: 1)
        with ocr_readers(self._stores) as readers:
            if on_first and unread_of(scan) != ():
                on_first(first := recognise(scan, readers, visible, on_page, front_and_claims))
                scan = scan.of(first.document)
            return recognise(scan, readers, visible, on_page, order)


@contextmanager
def ocr_readers(stores: Stores) -> Iterator["Readers"]:
    """Every core, but for one that is left to the window. The engines' memory is given back at the end."""
    from patviewer.services.text.recognising import Readers

    at_once = min(max(CORES - 1, 1), _MOST_BESIDE_THE_WINDOW) if stores.pool.yielding else CORES
    try:
        yield Readers(stores.pool.runner(OCR), stores.pool.runner(JOBS), at_once)
    finally:
        stores.pool.release(OCR)
