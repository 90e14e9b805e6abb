"""From files to documents in the library."""

import time
from collections.abc import Callable, Collection, Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from pathlib import Path, PurePath
from typing import TypeVar

from patviewer.formats.detection import read_folder
from patviewer.formats.import_items import ImportItem, ReadOptions
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.saved_list import SavedList
from patviewer.library import saved_lists
from patviewer.library.additions import Addition
from patviewer.library.import_workers import EncodedItem, read_pending
from patviewer.library.store import Library
from patviewer.library.transaction import Transaction
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.files import MEGABYTE, Folder

T = TypeVar("T")
R = TypeVar("R")
_Item = ImportItem | EncodedItem

# One transaction takes what was read in this time. A commit for each document would cost more than reading it.
_BATCH_SECONDS = 0.5
_BATCH_BYTES = 10 * MEGABYTE
# Transactions follow each other without a gap. A correction that waits for the library asks again every 0.1 s.
_REST_AFTER_SECONDS = 3.0
_REST_SECONDS = 0.12


def import_folders(
    library: Library, folders: Iterable[Folder], named: Collection[Path] = (), expected_bytes: int = 0
) -> Generator[tuple[list[Outcome], float], None, None]:
    """Batch by batch, once it is stored: its outcomes, and the bytes on disk that they stand for.

    A batch is stored while the next is read. Closing the generator waits for the one that is being stored.
    """

    def known(path: PurePath, digest: str) -> Outcome | None:
        addition = library.known(digest)
        return _outcome(path, addition) if addition else None

    rested = time.monotonic()

    def store(batch: list[_Item]) -> tuple[list[Outcome], float]:
        nonlocal rested
        if time.monotonic() - rested > _REST_AFTER_SECONDS:
            time.sleep(_REST_SECONDS)
            rested = time.monotonic()
        return list(_store(library, batch)), sum(find.weight for find in batch)

    library.remove_leftovers()
    options = ReadOptions(named, known, may_defer=True)
    found = (find for folder in folders for find in read_folder(folder, options))
    with closing(read_pending(found, expected_bytes)) as read:
        yield from _one_behind(store, _batches(read))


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


def _batches(finds: Iterable[_Item]) -> Iterator[list[_Item]]:
    batch: list[_Item] = []
    started, weight = time.monotonic(), 0.0
    for find in finds:
        batch.append(find)
        weight += find.weight
        if time.monotonic() - started > _BATCH_SECONDS or weight > _BATCH_BYTES:
            yield batch
            batch, started, weight = [], time.monotonic(), 0.0
    if batch:
        yield batch


def _store(library: Library, batch: list[_Item]) -> Iterator[Outcome]:
    stored: dict[int, list[Outcome]] = {}
    if documents := [find for find in batch if isinstance(find, EncodedItem) or isinstance(find.what, ParsedDocument)]:
        with library.changing() as change:
            stored = {id(find): _add(change, find) for find in documents}
    for find in batch:
        if isinstance(find.what, SavedList):
            yield from _store_list(library, str(find.path), find.what)
        elif isinstance(find.what, Outcome):
            yield find.what
        else:
            yield from stored[id(find)]


def _add(change: Transaction, find: _Item) -> list[Outcome]:
    if isinstance(find, EncodedItem):
        if addition := change.add_encoded(find.what, find.words):
            return [_outcome(find.path, addition, find.what.remarks)]
        return [outcome for again in find.pending.read() for outcome in _add(change, again)]
    if isinstance(find.what, ParsedDocument):
        return [_outcome(find.path, change.add(find.what), find.what.remarks)]
    return [find.what] if isinstance(find.what, Outcome) else []


def _store_list(library: Library, file: str, saved: SavedList) -> Iterator[Outcome]:
    result = Result.IMPORTED if saved_lists.keep(library, saved) else Result.UNCHANGED
    detail = " ".join([tr("A hit list; numbers: {count}.", count=len(saved.rows)), *saved.warnings])
    yield Outcome(file, result, detail, hit_list=saved.digest, in_doubt=saved.in_doubt)
    yield from (Outcome(file, Result.SKIPPED, str(row)) for row in saved.rejected)


def _outcome(path: PurePath, addition: Addition, remarks: Sequence[str] = ()) -> Outcome:
    result = Result.IMPORTED if addition.is_new or addition.mended else Result.UNCHANGED
    detail = f"{str(addition).rstrip('.')}. {' '.join(remarks)}" if remarks else str(addition)
    return Outcome(
        str(path), result, detail, addition.key, file_id=addition.file_id, noteworthy=addition.met_other_pages
    )
