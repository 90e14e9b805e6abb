"""Which pages of a document OCR reads, and in what order."""

from collections.abc import Callable, Iterator

from patviewer.model.structure import Section
from patviewer.model.unread import holds_text
from patviewer.services.text.scans import DocumentPages

PageOrder = Callable[[DocumentPages, Callable[[], int]], Iterator[int]]  # the second tells the page on screen

_LAST_PAGES = 3  # where the claims are looked for, until they are known


def from_visible(scan: DocumentPages, visible: Callable[[], int]) -> Iterator[int]:
    """Every page. It starts at the visible one, and follows that as it moves."""
    waiting = set(scan.numbers)
    while waiting:
        shown = visible()
        page = min(waiting, key=lambda page: (page < shown, page))
        waiting.remove(page)
        yield page


def front_and_claims(scan: DocumentPages, visible: Callable[[], int]) -> Iterator[int]:
    """An old patent has its masthead on the first page of text, behind the drawings."""
    structure = scan.document.structure
    written = [page for page in scan.numbers if holds_text(structure, page)]
    front = [*scan.numbers[:1], *structure.pages(Section.BIBLIOGRAPHY)[:1], *written[:2]]
    return iter(dict.fromkeys([*front, *(structure.pages(Section.CLAIMS) or reversed(written[-_LAST_PAGES:]))]))


def text_pages(scan: DocumentPages, visible: Callable[[], int]) -> Iterator[int]:
    return (page for page in from_visible(scan, visible) if holds_text(scan.document.structure, page))


def drawings_last(scan: DocumentPages, visible: Callable[[], int]) -> Iterator[int]:
    """Every page. Sheets are quick, so that at the end no core waits long for another."""
    return iter(dict.fromkeys([1, *text_pages(scan, visible), *scan.numbers] if scan.numbers else ()))
