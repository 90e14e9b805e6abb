"""The text of a document whose source sends none, but whose PDF pages have words."""

from functools import partial

from patviewer.model.documents import Document, FullText
from patviewer.model.geometry import PageText
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.services.text.page_text import page_text
from patviewer.sources.routing import Route
from patviewer.text.full_text import full_text_of


def printed_text(stores: Stores, route: Route, document: Document, progress: Progress) -> FullText:
    """Empty for a scan, which one page is enough to tell."""
    structure = document.structure
    probe = (*structure.pages(Section.DESCRIPTION), 1)[0]
    if (
        document.drawings_only
        or not document.page_count
        or not page_text(stores, route, document, probe, progress).words
    ):
        return FullText()
    pages = []
    for page in range(1, document.page_count + 1):
        progress.check()
        only_drawn = structure.sections_at(page) == (Section.DRAWINGS,)
        pages.append(PageText() if only_drawn else page_text(stores, route, document, page, progress))
    return stores.pool.run(PAGES, partial(full_text_of, pages, structure))
