"""From files to documents in the library."""

import time
from collections.abc import Callable, Collection, Generator, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path, PurePath
from typing import TypeVar

from patviewer.formats.detection import read_folder
from patviewer.formats.import_items import ImportItem, ReadOptions
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.saved_list import SavedList
from patviewer.library import saved_lists
from patviewer.library.additions import Addition
from patviewer.library.store import Library
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.files import MEGABYTE, Folder

T = TypeVar("T")
R = TypeVar("R")

# One transaction takes what was read in this time. A commit for each document would cost more than reading it.
_BATCH_SECONDS = 0.25
_BATCH_BYTES = 20 * MEGABYTE
# Transactions follow each other without a gap. A correction that waits for the library asks again every 0.1 s.
_REST_AFTER_SECONDS = 3.0
_REST_SECONDS = 0.12


def import_folders(
    library: Library, folders: Iterable[Folder], named: Collection[Path] = ()
) -> Generator[tuple[list[Outcome], float], None, None]:
    """Batch by batch, once it is stored: its outcomes, and the bytes on disk that they stand for.

    A batch is stored while the next is read. Closing the generator waits for the one that is being stored.
    """

    def known(path: PurePath, digest: str) -> Outcome | None:
        addition = library.known(digest)
        return _outcome(path, addition) if addition else None

    rested = time.monotonic()

    def store(batch: list[ImportItem]) -> tuple[list[Outcome], float]:
        nonlocal rested
        if time.monotonic() - rested > _REST_AFTER_SECONDS:
            time.sleep(_REST_SECONDS)
            rested = time.monotonic()
        return list(_store(library, batch)), sum(find.weight for find in batch)

    library.remove_leftovers()
    options = ReadOptions(named, known)
    return _one_behind(store, _batches(find for folder in folders for find in read_folder(folder, options)))


def _one_behind(work: Callable[[T], R], items: Iterable[T]) -> Generator[R, None, None]:
    """Works on each item in a thread while the next is made. SQLite, zlib and lxml all let other threads run."""
    with ThreadPoolExecutor(1, "import") as pool:
        running: Future[R] | None = None
        for item in items:
            done = [running.result()] if running else []
            running = pool.submit(work, item)
            yield from done
        if running:
            yield running.result()


def _batches(finds: Iterable[ImportItem]) -> Iterator[list[ImportItem]]:
    batch: list[ImportItem] = []
    started, weight = time.monotonic(), 0.0
    for find in finds:
        batch.append(find)
        weight += find.weight
        if time.monotonic() - started > _BATCH_SECONDS or weight > _BATCH_BYTES:
            yield batch
            batch, started, weight = [], time.monotonic(), 0.0
    if batch:
        yield batch


def _store(library: Library, batch: list[ImportItem]) -> Iterator[Outcome]:
    readings = [find.what for find in batch if isinstance(find.what, ParsedDocument)]
    stored = iter(library.add_all(readings) if readings else ())
    for find in batch:
        if isinstance(find.what, ParsedDocument):
            yield _outcome(find.path, next(stored), " ".join(find.what.remarks))
        elif isinstance(find.what, SavedList):
            yield from _store_list(library, str(find.path), find.what)
        else:
            yield find.what


def _store_list(library: Library, file: str, saved: SavedList) -> Iterator[Outcome]:
    result = Result.IMPORTED if saved_lists.keep(library, saved) else Result.UNCHANGED
    detail = " ".join([tr("A hit list; numbers: {count}.", count=len(saved.rows)), *saved.warnings])
    yield Outcome(file, result, detail, hit_list=saved.digest, in_doubt=saved.in_doubt)
    yield from (Outcome(file, Result.SKIPPED, str(row)) for row in saved.rejected)


def _outcome(path: PurePath, addition: Addition, remark: str = "") -> Outcome:
    result = Result.IMPORTED if addition.is_new or addition.mended else Result.UNCHANGED
    detail = f"{str(addition).rstrip('.')}. {remark}" if remark else str(addition)
    return Outcome(
        str(path), result, detail, addition.key, file_id=addition.file_id, noteworthy=addition.met_other_pages
    )
