"""Gives a document's words, sections and parts, and recognises its pages."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from patviewer.model.documents import Document, FullText
from patviewer.model.geometry import PageText
from patviewer.model.parts import PartsList
from patviewer.model.progress import Progress
from patviewer.services.lanes import OCR, PAGES
from patviewer.services.stores import Stores
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.routing import Route
from patviewer.system.pool import Runner

if TYPE_CHECKING:
    from patviewer.model.recognition import PageLayout, RecognisedPage
    from patviewer.services.text.recognising import Recognition


class TextService:
    """Only `recognise` starts OCR. Everything else makes do with what has been recognised before."""

    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._quick = stores.pool.runner(PAGES)

    def page_text(self, route: Route, document: Document, page: int, progress: Progress) -> PageText:
        from patviewer.services.text.page_text import page_text

        return page_text(self._stores, route, document, page, progress)

    def full_text(self, route: Route, document: Document, progress: Progress) -> FullText:
        from patviewer.services.text.page_text import full_text

        return full_text(self._stores, route, document, progress)

    def readable_text(self, route: Route, document: Document, progress: Progress) -> FullText:
        """The full text, or failing that the words of its pages, which may have to be fetched."""
        from patviewer.services.text.printed_text import printed_text

        return self.full_text(route, document, progress) or printed_text(self._stores, route, document, progress)

    def parts(self, route: Route, document: Document, progress: Progress) -> PartsList:
        from patviewer.services.text.parts import parts_of

        return parts_of(DocumentPages(self._stores, route, document, progress), self._quick)

    def layout(self, route: Route, document: Document, page: int, progress: Progress) -> "PageLayout":
        from patviewer.services.text.inferring import page_layout

        return page_layout(DocumentPages(self._stores, route, document, progress), page, self._quick)

    def recall(self, route: Route, document: Document, progress: Progress) -> "Recognition":
        """The document with its sections inferred, and with what earlier OCR gave."""
        from patviewer.services.text.recognising import recall

        return recall(DocumentPages(self._stores, route, document, progress), self._quick)

    def require_engines(self) -> None:
        from patviewer.ocr.engines import require_engines

        require_engines()

    def recognise(
        self,
        route: Route,
        document: Document,
        progress: Progress,
        visible: Callable[[], int] = lambda: 1,
        on_page: Callable[[int, "RecognisedPage"], object] = lambda page, found: None,
    ) -> "Recognition":
        from patviewer.services.text.recognising import recognise

        with ocr_runner(self._stores) as runner:
            return recognise(DocumentPages(self._stores, route, document, progress), runner, visible, on_page)


@contextmanager
def ocr_runner(stores: Stores) -> Iterator[Runner]:
    """The engines' memory is given back at the end."""
    try:
        yield stores.pool.runner(OCR)
    finally:
        stores.pool.release(OCR)
