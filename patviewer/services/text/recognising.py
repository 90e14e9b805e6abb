"""OCR of a document's pages, and what is known of the document afterwards."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from patviewer.library.files import LibraryFile
from patviewer.model.bibliography import filled
from patviewer.model.documents import Document, FullText, unread_pages
from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.field_origins import FrontField
from patviewer.model.numbers import PublicationNumber
from patviewer.model.recognition import Language, PagesReading, ReadingStamp, RecognisedPage
from patviewer.model.rotations import Rotation
from patviewer.model.structure import Section
from patviewer.model.unread import UnreadPage, UnreadReason
from patviewer.ocr.engines import require_engines
from patviewer.ocr.tasks import recognise_page
from patviewer.ocr.versions import reading_version
from patviewer.services.text.inferring import with_sections
from patviewer.services.text.page_order import PageOrder, from_visible
from patviewer.services.text.parallel import as_done
from patviewer.services.text.scans import UPRIGHT, DocumentPages
from patviewer.sources.remote import RemoteSource
from patviewer.sources.source import LIBRARY
from patviewer.system.pool import Runner

_DPI = 300
_REFUSALS = 3  # a service that gives the same error so often is not asked for every other page
_LANGUAGES = {"US": Language.ENGLISH, "GB": Language.ENGLISH, "DE": Language.GERMAN, "AT": Language.GERMAN}


@dataclass(frozen=True)
class Recognition:
    document: Document  # as it is now known
    number: PublicationNumber | None = None  # that of an open file may have been read from its pages
    renumbered: bool = False  # the library has taken that number for its key
    changed: bool = False  # its text has been made again
    pages_read: int = 0  # by OCR, now or earlier
    gaps: tuple[UnreadPage, ...] = ()  # the pages on which OCR found nothing, blank ones too


@dataclass(frozen=True)
class Readers:
    """Where the work runs."""

    pages: Runner
    text: Runner | None = None  # by default, where the pages are read
    at_once: int = 1


def recognise(
    scan: DocumentPages,
    readers: Readers | Runner,
    visible: Callable[[], int] = lambda: 1,
    on_page: Callable[[int, RecognisedPage], object] = lambda page, found: None,
    order: PageOrder = from_visible,
) -> Recognition:
    """Each page is stored at once, so a cancel loses none. What has been read before is not read again."""
    require_engines()
    readers = readers if isinstance(readers, Readers) else Readers(readers)
    given, scan = scan.document, _as_in_library(scan)
    scan = with_sections(scan, readers.pages, readers.at_once)
    failures: dict[int, str] = {}
    changed = False
    while True:  # what is read may show that further pages are wanted
        done = scan.with_ocr(current=True) | failures.keys()
        # Another job may read some of them meanwhile.
        pages = (page for page in order(scan, visible) if page not in done and not scan.is_recognised(page))
        failures |= _read_pages(scan, readers, pages, on_page)
        is_more = bool((scan.with_ocr(current=True) | failures.keys()) - done)
        if not is_more and (changed or not _needs_concluding(scan)):
            break
        changed = True
        _conclude(scan, readers.text or readers.pages, failures)
        scan = scan.of(replace(scan.document, structure=_known(scan, given).document.structure))
    result = _known(scan, given)
    found = scan.outlines()
    turns = [Rotation(str(result.document.file_key), page, its.rotation, own=False) for page, its in found.items()]
    if any(turn.degrees for turn in turns) and scan.stores.settings.get(UPRIGHT):
        scan.stores.rotations.suggest(result.document, turns)
    gaps = [UnreadPage(page, UnreadReason.FAILED, cause) for page, cause in failures.items()]
    gaps += [UnreadPage(page, its.obstacle) for page, its in found.items() if its.obstacle]
    return replace(
        result,
        changed=changed,
        pages_read=sum(its.has_words for its in found.values()),
        gaps=tuple(sorted(gaps, key=lambda gap: gap.page)),
    )


def recall(scan: DocumentPages, runner: Runner, text_runner: Runner | None = None) -> Recognition:
    """The document with what needs no OCR, and what earlier OCR gave. Text of an earlier version is made again."""
    given, scan, changed = scan.document, _as_in_library(scan), False
    if _needs_concluding(scan) if scan.is_local else _is_bare_file(scan):
        with suppress(PatviewerError, OSError):  # a home that cannot be written still shows what it has
            _conclude(scan, text_runner or runner, {})
            changed = True
        scan.progress.check()
    result = _known(scan, given)
    shown = with_sections(scan.of(replace(result.document, origin=scan.document.origin)), runner).document
    return replace(result, document=replace(shown, origin=result.document.origin), changed=changed)


def unread_of(scan: DocumentPages) -> tuple[UnreadPage, ...] | None:
    """None for a service's document, unless OCR has fetched its pages."""
    scan, document = _as_in_library(scan), scan.document
    if scan.in_library:
        return scan.stores.library.unread_pages(document.file_key)
    if not document.page_count or document.drawings_only:
        return ()
    text = scan.stores.recognised.get(FullText, scan.whole()) if _stored_reading(scan) else None
    if text is None and scan.is_local:
        text = scan.route.source_of(document).text(document.key, scan.progress)
    return None if text is None else unread_pages(document, text)


def _as_in_library(scan: DocumentPages) -> DocumentPages:
    """An open file that has been imported is read for the library."""
    if scan.is_local and not scan.in_library and (file := _library_file(scan)):
        stored = scan.stores.library.documents([file.document.file_key]).get(file.document.file_key)
        if stored and stored.page_count == scan.document.page_count:
            return scan.of(replace(stored, origin=LIBRARY))
    return scan


def _library_file(scan: DocumentPages) -> LibraryFile | None:
    library, document = scan.stores.library, scan.document
    with suppress(PatviewerError, OSError):
        if document.file_id and library.database.path.exists():
            return library.file(document.file_id)
    return None


def _read_pages(
    scan: DocumentPages, readers: Readers, pages: Iterator[int], on_page: Callable[[int, RecognisedPage], object]
) -> dict[int, str]:
    """Returns what went wrong with those that failed."""
    number = scan.document.number
    language = _LANGUAGES.get(number.country) if number else None
    failures: dict[int, str] = {}

    def read(page: int) -> RecognisedPage | PatviewerError:
        try:
            return _read(scan, page, language, readers.pages)
        except CancelledError:
            raise
        except PatviewerError as error:
            return error

    done = len(scan.with_ocr(current=True))
    scan.progress.report(done, len(scan.numbers), str(scan.document.key))
    for page, found in as_done(read, pages, readers.at_once, scan.progress):
        if isinstance(found, RecognisedPage):
            language = (found.language or language) if page > 1 else language
            on_page(page, found)
        else:
            failures[page] = str(found)
            if not scan.is_local and list(failures.values()).count(str(found)) >= _REFUSALS:
                raise found
        scan.progress.report(done := done + 1, len(scan.numbers), str(scan.document.key))
    return failures


def _read(scan: DocumentPages, page: int, language: Language | None, runner: Runner) -> RecognisedPage:
    structure = scan.document.structure
    sections = structure.sections_at(page)
    drawing: bool | None = sections == (Section.DRAWINGS,) or scan.document.drawings_only
    # Unread, a front page with a large figure passes for a drawing.
    if not sections or (structure.inferred and page == 1):
        drawing = None
    # Whatever the language, a front page has names from everywhere, and labels in English.
    work = partial(recognise_page, scan.file(page, _DPI), scan.layout(page), drawing, language if page > 1 else None)
    found = runner(partial(work, is_first=page == 1), scan.progress)
    scan.keep(page, found.layout, found)
    return found


def _stored_reading(scan: DocumentPages) -> PagesReading | None:
    store = scan.stores.recognised
    return store.get(PagesReading, scan.whole()) if scan.document.page_count and store.exists else None


def _needs_concluding(scan: DocumentPages) -> bool:
    if not scan.document.page_count or scan.document.drawings_only:
        return False
    if scan.in_library:
        stamp = file.provenance.reading if (file := _library_file(scan)) else None
    elif stored := _stored_reading(scan):
        stamp = stored.stamp
    else:
        return bool(scan.with_ocr())
    stamp = stamp or ReadingStamp(reading_version())
    # Fewer pages than then is a store that was deleted, which is no reason to give up their text.
    return stamp.version < reading_version() or len(scan.with_ocr(current=True)) > stamp.ocr_pages


def _is_bare_file(scan: DocumentPages) -> bool:
    """Whether a service has sent it whole and without text, so that its layers are to be read as a file's are."""
    source = scan.route.source_of(scan.document)
    if not (isinstance(source, RemoteSource) and source.sends_whole_files and scan.document.page_count):
        return False
    if (_stored_reading(scan) and not _needs_concluding(scan)) or _has_own_text(scan):
        return False
    return source.allowed and scan.file_or_none(scan.document.page_count) is not None


def _conclude(scan: DocumentPages, runner: Runner, failures: Mapping[int, str]) -> None:
    from patviewer.services.text.concluding import ConclusionRequest, conclude

    if not scan.document.page_count or scan.document.drawings_only:
        return
    request = ConclusionRequest(scan.stores.home, scan.document, failures)
    if not scan.in_library:
        files = [scan.file_or_none(page, _DPI) if page not in failures else None for page in scan.numbers]
        request = replace(request, files=files, has_own_text=_has_own_text(scan))
    runner(partial(conclude, request), scan.progress)
    scan.stores.follow_moves()


def _has_own_text(scan: DocumentPages) -> bool:
    """Text that came as such, from XML or from a service, beats what is read from pages."""
    with suppress(PatviewerError):
        own = scan.route.text(scan.document, scan.progress)
        return bool(own) and not own.version and not own.recognised
    scan.progress.check()
    return False


def _known(scan: DocumentPages, given: Document) -> Recognition:
    """What the stores now hold. The library has merged it itself."""
    document = scan.document
    if scan.in_library:
        stored = scan.stores.library.documents([document.file_key]).get(document.file_key, document)
        renumbered = stored.key != given.key and stored.key != document.key
        return Recognition(replace(stored, origin=LIBRARY if renumbered else given.origin), stored.number, renumbered)
    if not (read := _stored_reading(scan)):
        return Recognition(document, document.number)
    # Where a field has an origin, it was read from these pages before, perhaps from fewer of them.
    known = document.bibliography
    is_stated = not scan.is_local or bool(known.published and not known.origin(FrontField.PUBLISHED))
    bibliography = filled(known, read.bibliography) if is_stated else filled(read.bibliography, known)
    structure = document.structure.completed_by(read.structure)
    number = (document.number or read.number) if is_stated else (read.number or document.number)
    if number and read.number and number.covers(read.number):  # it was fetched without its kind
        number = read.number
    return Recognition(replace(document, bibliography=bibliography, structure=structure), number)
