"""Many pages of one document, fetched side by side and bound as a PDF."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from patviewer.model.documents import Document
from patviewer.model.errors import NotFoundError
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.pages.binding import BoundDocument, bind_pdf, excerpt
from patviewer.sources.routing import Route
from patviewer.sources.source import Decode, why_no_pages

FULL_DPI = 300

_AT_ONCE = 4


def gather(route: Route, document: Document, numbers: Sequence[int], progress: Progress) -> list[PageFile]:
    """Each page goes through the cache, so a second attempt fetches only what is missing."""
    if not numbers:
        raise NotFoundError(why_no_pages(document))
    pages: list[PageFile] = []
    with ThreadPoolExecutor(_AT_ONCE, "gather") as pool:
        for page in pool.map(lambda number: route.page(document, number, FULL_DPI, progress), numbers):
            pages.append(page)
            progress.report(len(pages), len(numbers), str(document.key))
    return pages


def as_pdf(route: Route, document: Document, numbers: Sequence[int], decode: Decode, progress: Progress) -> bytes:
    title = " ".join(filter(None, (str(document.number or document.label), document.bibliography.title)))
    part = BoundDocument(title, gather(route, document, numbers, progress), excerpt(document.structure, numbers))
    return decode(partial(bind_pdf, [part], {section: section.label for section in Section}))
