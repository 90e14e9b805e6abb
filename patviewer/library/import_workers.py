"""Reads an import's documents in other processes, and hands them back in their order."""

import os
import time
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import PurePath

from patviewer.formats.import_items import ImportItem, PendingRead
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.library.encoding import EncodedDocument
from patviewer.library.search_vocabulary import distinct_words
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr_noop
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.files import MEGABYTE
from patviewer.system.pool import Lane, ProcessPool

_CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
READERS = Lane(
    "readers",
    processes=min(3, _CORES),  # more would only wait for the one writer
    niceness=2,
    failure=tr_noop("The background process stopped unexpectedly."),
    grace=0,
    preload=(__name__, "patviewer.formats.xml.packages"),
)

_CHUNK_BYTES = 3 * MEGABYTE
_BYTES_AHEAD = 14 * MEGABYTE
_LARGEST_SENT = 30 * MEGABYTE  # a larger file would be in memory once more on each side
# Starting the workers takes about as long as this much reading.
_WORTH_BYTES, _WORTH_SECONDS = 6 * MEGABYTE, 0.7


@dataclass(frozen=True)
class EncodedItem:
    path: PurePath
    what: EncodedDocument
    weight: float
    words: frozenset[str]  # of its whole chunk, for the vocabulary
    pending: PendingRead  # to read it again, should it have to be merged


_Chunk = Sequence[tuple[ImportItem, PendingRead]]
_Answer = tuple[list[list[ImportItem] | EncodedDocument], str]


def read_pending(items: Iterable[ImportItem], expected_bytes: int) -> Generator[ImportItem | EncodedItem, None, None]:
    """With each `PendingRead` replaced by what it gives. A small import is read in this process."""
    rest, seconds = iter(items), 0.0
    for item in rest:
        if not isinstance(item.what, PendingRead):
            yield item
        elif READERS.processes > 1 and (expected_bytes > _WORTH_BYTES or seconds > _WORTH_SECONDS):
            yield from _in_workers(each for part in ([item], rest) for each in part)
        else:
            began = time.thread_time()
            found = item.what.read()
            seconds += time.thread_time() - began
            yield from found


def _in_workers(items: Iterable[ImportItem]) -> Iterator[ImportItem | EncodedItem]:
    waiting: deque[tuple[Future[list[ImportItem | EncodedItem]], int]] = deque()
    # The pool closes first, which ends the threads that wait for it.
    with ThreadPoolExecutor(READERS.processes, "readers") as threads, closing(ProcessPool()) as pool:
        for _ in range(READERS.processes):
            pool.start(READERS)
        for group in _grouped(items):
            size = sum(pending.size for _, pending in group) if isinstance(group, list) else _LARGEST_SENT
            if isinstance(group, list) and size < _LARGEST_SENT:
                waiting.append((threads.submit(_ask, pool, group), size))
            else:  # it may be of any size, so nothing is read ahead of it
                while waiting:
                    yield from waiting.popleft()[0].result()
                yield from (each for _, one in group for each in one.read()) if isinstance(group, list) else [group]
            while waiting and (waiting[0][0].done() or sum(size for _, size in waiting) > _BYTES_AHEAD):
                yield from waiting.popleft()[0].result()
        for future, _ in waiting:
            yield from future.result()


def _grouped(items: Iterable[ImportItem]) -> Iterator[list[tuple[ImportItem, PendingRead]] | ImportItem]:
    chunk, size = [], 0
    for item in items:
        if isinstance(pending := item.what, PendingRead):
            chunk.append((item, pending))
            size += _CHUNK_BYTES if pending.is_slow else pending.size
        if chunk and (size >= _CHUNK_BYTES or not isinstance(pending, PendingRead)):
            yield chunk
            chunk, size = [], 0
        if not isinstance(pending, PendingRead):
            yield item
    if chunk:
        yield chunk


def _ask(pool: ProcessPool, chunk: _Chunk) -> list[ImportItem | EncodedItem]:
    """A file that crashes its reader costs only itself."""
    try:
        answers, words = pool.run(READERS, partial(_read, [pending for _, pending in chunk]))
    except PatviewerError as error:
        if len(chunk) > 1:
            return [item for each in chunk for item in _ask(pool, [each])]
        item = chunk[0][0]
        return [ImportItem(item.path, Outcome(str(item.path), Result.FAILED, str(error)), item.weight)]
    vocabulary = frozenset(words.split(" ") if words else ())
    found: list[ImportItem | EncodedItem] = []
    for (item, pending), answer in zip(chunk, answers, strict=True):
        found += (
            answer if isinstance(answer, list) else [EncodedItem(item.path, answer, item.weight, vocabulary, pending)]
        )
    return found


def _read(chunk: Sequence[PendingRead]) -> _Answer:
    answers: list[list[ImportItem] | EncodedDocument] = []
    for pending in chunk:
        match pending.read():
            case [ImportItem(what=ParsedDocument(images=()) as parsed)]:
                answers.append(EncodedDocument.of(parsed))
            case items:
                answers.append(items)
    encoded = (each for each in answers if isinstance(each, EncodedDocument))
    return answers, distinct_words(column for each in encoded for column in each.publication.entry.columns)
