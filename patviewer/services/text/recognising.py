"""OCR of whole documents, and what follows from it: sections, running text and the front page's data."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from patviewer.model.bibliography import Bibliography, filled
from patviewer.model.documents import Document
from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.geometry import PageText
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.recognition import Language, RecognisedPage
from patviewer.model.rotations import Rotation
from patviewer.model.structure import Section
from patviewer.ocr.engines import require_engines
from patviewer.ocr.tasks import recognise_page
from patviewer.pages.words import read_words
from patviewer.services.stores import Stores
from patviewer.services.text.inferring import with_new_sections, with_sections
from patviewer.services.text.scans import UPRIGHT, DocumentPages
from patviewer.services.text.service import ocr_runner
from patviewer.sources.source import LIBRARY
from patviewer.system.pool import Runner
from patviewer.text.front_page import read_front_page
from patviewer.text.plain_lines import body_text
from patviewer.text.running_text import full_text_of

_DPI = 300
_REFUSALS = 3  # a service that gives the same error so often is not asked for every other page
_LANGUAGES = {"US": Language.ENGLISH, "GB": Language.ENGLISH, "DE": Language.GERMAN, "AT": Language.GERMAN}


@dataclass(frozen=True)
class UnreadPage:
    """A page that gave no text."""

    page: int
    reason: str

    def __str__(self) -> str:
        return tr("Page {page}: {reason}", page=self.page, reason=self.reason)


@dataclass(frozen=True)
class Recognition:
    document: Document  # as it is now known
    printed_number: PublicationNumber | None = None
    renumbered: bool = False  # the library has taken that number for its key
    pages_read: int = 0  # by OCR, now or earlier
    gaps: tuple[UnreadPage, ...] = ()
    printed: Bibliography = field(default_factory=Bibliography)  # what OCR read on the front page


def recognise_documents(stores: Stores, keys: Iterable[DocumentKey], progress: Progress) -> list[Recognition]:
    """For documents of the library. What has been read before is not read again."""
    require_engines()
    route = stores.sources.route()
    with ocr_runner(stores) as runner:
        # Each is looked up in its turn, since recognising one may merge it with another.
        found = (document for key in dict.fromkeys(keys) for document in stores.library.documents([key]).values())
        scans = (DocumentPages(stores, route, replace(document, origin=LIBRARY), progress) for document in found)
        return [recognise(scan, runner) for scan in scans]


def recognise(
    scan: DocumentPages,
    runner: Runner,
    visible: Callable[[], int] = lambda: 1,
    on_page: Callable[[int, RecognisedPage], object] = lambda page, found: None,
) -> Recognition:
    """Starts at the visible page, and follows it as it moves. Each page is stored at once, so a cancel loses none."""
    require_engines()
    scan = with_sections(scan, runner)
    pages: dict[int, RecognisedPage] = {}
    gaps: list[UnreadPage] = []
    number = scan.document.number
    language = _LANGUAGES.get(number.country) if number else None
    for page in _by_urgency(scan, visible):
        try:
            if not (found := scan.recognised(page)):
                found = _read(scan, page, language, runner)
                on_page(page, found)
        except CancelledError:
            raise
        except PatviewerError as error:
            gaps.append(UnreadPage(page, str(error)))
            if not scan.is_local and [gap.reason for gap in gaps].count(str(error)) >= _REFUSALS:
                raise
            continue
        pages[page], language = found, (found.language or language) if page > 1 else language
        if found.obstacle:
            gaps.append(UnreadPage(page, found.obstacle.reason))
    texts = {page: found.text for page, found in pages.items() if found.text.words}
    result = _conclude(scan, texts, runner) if texts else Recognition(scan.document)
    turns = [
        Rotation(str(result.document.file_key), page, found.layout.rotation, own=False) for page, found in pages.items()
    ]
    if any(turn.degrees for turn in turns) and scan.stores.settings.get(UPRIGHT):
        scan.stores.rotations.suggest(result.document, turns)
    return replace(result, pages_read=len(texts), gaps=tuple(sorted(gaps, key=lambda gap: gap.page)))


def recall(scan: DocumentPages, runner: Runner) -> Recognition:
    """The document with what needs no OCR, and what earlier OCR gave. The library has kept the latter itself."""
    scan = with_sections(scan, runner)
    return Recognition(scan.document) if scan.in_library else _with_front_page(scan)


def _with_front_page(scan: DocumentPages) -> Recognition:
    """The document with the gaps in its bibliography filled from a front page that OCR has read."""
    structure = scan.document.structure
    written = [page for page in scan.numbers if page not in structure.pages(Section.DRAWINGS)]
    for page in (structure.pages(Section.BIBLIOGRAPHY) or written)[:1]:
        if (found := scan.recognised(page)) and not scan.document.drawings_only:
            number, printed = read_front_page(found.text.lines)
            # An old US patent starts with its drawings, whose header states the number more plainly.
            if not number and page > 1 and (sheet := scan.recognised(1)):
                number, _ = read_front_page(sheet.text.lines)
            bibliography = filled(scan.document.bibliography, printed)
            return Recognition(replace(scan.document, bibliography=bibliography), number, printed=printed)
    return Recognition(scan.document)


def _by_urgency(scan: DocumentPages, visible: Callable[[], int]) -> Iterator[int]:
    waiting = set(scan.numbers)
    while waiting:
        scan.progress.report(len(scan.numbers) - len(waiting), len(scan.numbers), str(scan.document.key))
        shown = visible()
        page = min(waiting, key=lambda page: (page < shown, page))
        waiting.remove(page)
        yield page


def _read(scan: DocumentPages, page: int, language: Language | None, runner: Runner) -> RecognisedPage:
    structure = scan.document.structure
    sections = structure.sections_at(page)
    drawing: bool | None = sections == (Section.DRAWINGS,) or scan.document.drawings_only
    # Unread, a front page with a large figure passes for a drawing.
    if not sections or (structure.inferred and page == 1):
        drawing = None
    # Whatever the language, a front page has names from everywhere, and labels in English.
    work = partial(recognise_page, scan.file(page, _DPI), scan.layout(page), drawing, language if page > 1 else None)
    found = runner(work, scan.progress)
    scan.keep(page, found.layout, found)
    return found


def _conclude(scan: DocumentPages, texts: dict[int, PageText], runner: Runner) -> Recognition:
    scan = with_new_sections(scan, runner)
    result = _with_front_page(scan)
    document = result.document
    drawings = document.structure.pages(Section.DRAWINGS)
    text = None
    if not document.drawings_only and any(page not in drawings for page in texts) and not _has_own_text(scan, texts):
        plain = [body_text(texts.get(page) or _layer(scan, page, runner)) for page in scan.numbers]
        text = replace(runner(partial(full_text_of, plain, document.structure), scan.progress), recognised=True)
    if not scan.in_library:
        if text:
            scan.stores.recognised.put(scan.whole(), text)
        return result
    library = scan.stores.library
    key = library.amend(document.file_key, number=result.printed_number, bibliography=result.printed, text=text)
    scan.stores.follow_moves()
    stored = replace(library.documents([document.file_key])[document.file_key], origin=document.origin)
    return Recognition(stored, result.printed_number, renumbered=key != document.key)


def _has_own_text(scan: DocumentPages, texts: dict[int, PageText]) -> bool:
    """A service's own text beats OCR, and a table or two that OCR has read do not make a PDF a scan."""
    with suppress(PatviewerError):
        own = scan.route.text(scan.document, scan.progress)
        read = sum(len(word.text) for text in texts.values() for word in text.words)
        return bool(own) and not own.recognised and (not scan.is_local or own.length > 5 * read)
    scan.progress.check()
    return False


def _layer(scan: DocumentPages, page: int, runner: Runner) -> PageText:
    with suppress(PatviewerError):
        return runner(partial(read_words, scan.file(page, _DPI)), scan.progress)
    scan.progress.check()
    return PageText()
