"""Takes a list of documents into the library. Stopped at any point, it goes on from there the next time."""

import hashlib
import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.library.store import Library
from patviewer.model.codecs import TEXT, ListOf, Record, Stored
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, LocalId
from patviewer.model.progress import Progress
from patviewer.model.records import KEY
from patviewer.sources.gathering import as_pdf
from patviewer.sources.local import LibrarySource
from patviewer.sources.remote import RemoteSource
from patviewer.sources.routing import Route, is_complete
from patviewer.sources.source import ConsentNeededError, Decode, NotFetchedError, SourceError, why_no_pages
from patviewer.system.atomic import write_atomically

_ON_DEMAND_AT_ONCE = 20  # documents in one run from sources that are not meant for bulk
_FAILURES_IN_A_ROW = 3  # then the service is down, and the rest of the list would only wait for it


@dataclass(frozen=True)
class OfflineJob:
    keys: tuple[DocumentKey, ...]
    source: str = LibrarySource.name  # the one that was searched


_RECORD = Record(OfflineJob, keys=Stored("keys", ListOf(KEY)), source=Stored("source", TEXT, "library"))


@dataclass(frozen=True)
class OfflineResult:
    count: int  # that are now in the library with their pages
    problems: tuple[tuple[DocumentKey, str], ...]
    unfinished: bool  # a source failed, so that resuming may bring more
    unasked: str = ""  # a source that may have more, once it is allowed


def pending(note: Path) -> OfflineJob | None:
    with suppress(OSError, TypeError, ValueError):
        return _RECORD.read(json.loads(note.read_bytes()))
    return None


def keep_offline(
    route: Route,
    library: Library,
    decode: Decode,
    note: Path,
    job: OfflineJob,
    progress: Progress,
    read: Callable[[str], object] = lambda file_id: None,
) -> OfflineResult:
    """The job stays in the note until nothing is left that another attempt could bring.

    `read` is given each file that came without text, to take what it can from the pages.
    """
    write_atomically(note, json.dumps(_RECORD.write(job)).encode())
    present = library.documents(job.keys)
    wanted = [key for key in job.keys if not is_complete(present.get(key))]
    count, in_a_row, unfinished, unasked = len(job.keys) - len(wanted), 0, False, ""
    problems: list[tuple[DocumentKey, str]] = []
    allowance = _ON_DEMAND_AT_ONCE
    for done, key in enumerate(wanted, count):
        progress.report(done, len(job.keys), str(key))
        try:
            document = _find(route, key, progress, on_demand=allowance > 0)
            source = route.source_of(document)
            allowance -= isinstance(source, RemoteSource) and source.on_demand
            if file_id := _keep(route, library, decode, document, _SilentProgress(progress)):
                read(file_id)
            count, in_a_row = count + 1, 0
            problems += ((key, remark) for remark in document.remarks)
        except NotFetchedError:
            cause = tr("Its source is not meant for bulk downloads, and gives {count} documents in one run.")
            problems.append((key, cause.format(count=_ON_DEMAND_AT_ONCE)))
            unfinished = True
        except ConsentNeededError as error:
            unasked = error.source
        except PatviewerError as error:
            progress.check()
            problems.append((key, str(error)))
            if isinstance(error, SourceError):
                in_a_row, unfinished = in_a_row + 1, True
            if in_a_row == _FAILURES_IN_A_ROW:
                break
    if not unfinished and not unasked:
        note.unlink(missing_ok=True)
    return OfflineResult(count, tuple(problems), unfinished, unasked)


def _find(route: Route, key: DocumentKey, progress: Progress, *, on_demand: bool) -> Document:
    answer = (route.info if on_demand else route.info_ahead)([key], progress)[key]
    if isinstance(answer, PatviewerError):
        raise answer
    return answer


class _SilentProgress(Progress):
    """Shares the cancel, and keeps one document's pages out of the count of documents."""

    def __init__(self, outer: Progress) -> None:
        super().__init__()
        self._cancelled = outer._cancelled


def _keep(route: Route, library: Library, decode: Decode, document: Document, progress: Progress) -> str:
    """Returns the id of the new file if its pages are all the text that it has."""
    without_text = ""
    if document.origin != LibrarySource.name:
        images = (PageImages(pdf, document.page_count),) if (pdf := _pdf(route, document, decode, progress)) else ()
        digest = hashlib.sha256(str(document.key).encode() + pdf).hexdigest()
        if isinstance(known := document.file_key, LocalId):
            digest = known.digest + digest[len(known.digest) :]  # which keeps its id, and so its marks
        authority = Authority.OFFICE if isinstance(route.source_of(document), RemoteSource) else Authority.FRONT_PAGE
        reading = ParsedDocument(
            digest,
            document.number,
            document.bibliography,
            _text(route, document, progress),
            images,
            document.structure,
            authority,
            drawings_only=document.drawings_only,
            label=document.label,
            remarks=document.remarks if document.label else (),  # whose pages these are
        )
        progress.check()
        added = library.add(reading)
        without_text = added.file_id if images and not reading.text else ""
    if not document.page_count:
        raise NotFoundError(why_no_pages(document))
    return without_text


def _text(route: Route, document: Document, progress: Progress) -> FullText:
    try:
        return route.text(document, progress)
    except SourceError:
        if document.provisional:  # its remark says that the text is missing, and the pages are worth having
            return FullText()
        raise


def _pdf(route: Route, document: Document, decode: Decode, progress: Progress) -> bytes:
    """The office's own file where there is one and it has every page, since that is a single request."""
    from patviewer.sources.whole_pdf import layout_of  # with requests, which the window must not wait for

    if not document.page_count:
        return b""
    source = route.source_of(document)
    if isinstance(source, RemoteSource) and source.allowed and (whole := source.client().whole(document.key, progress)):
        with suppress(InputError):
            if decode(partial(layout_of, whole))[0] == document.page_count:
                return whole
    return as_pdf(route, document, range(1, document.page_count + 1), decode, progress)
