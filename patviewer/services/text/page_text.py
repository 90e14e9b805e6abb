"""A document's words, from its own text or from what OCR has stored. Nothing here starts OCR."""

from contextlib import suppress
from functools import partial

from patviewer.model.documents import Document, FullText
from patviewer.model.errors import PatviewerError
from patviewer.model.geometry import PageText
from patviewer.model.progress import Progress
from patviewer.pages.words import read_words
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.routing import Route


def page_text(stores: Stores, route: Route, document: Document, page: int, progress: Progress) -> PageText:
    scan = DocumentPages(stores, route, document, progress)
    if (found := scan.recognised(page)) and found.text.words:
        return found.text
    return stores.pool.run(PAGES, partial(read_words, scan.file(page)))


def full_text(stores: Stores, route: Route, document: Document, progress: Progress) -> FullText:
    """The library holds recognised text itself, so that it can be searched; that of other documents is kept here."""
    scan = DocumentPages(stores, route, document, progress)
    if scan.in_library or not document.page_count or not stores.recognised.exists:
        return route.text(document, progress)
    stored = stores.recognised.get(FullText, scan.whole())
    if stored and not scan.is_local:  # the service may have had a bad day when OCR stood in for it
        with suppress(PatviewerError):
            return route.text(document, progress) or stored
    return stored or route.text(document, progress)
