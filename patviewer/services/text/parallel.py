"""Keeps several pieces of blocking work under way at once."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from itertools import islice
from typing import TypeVar

from patviewer.model.progress import Progress

T = TypeVar("T")
R = TypeVar("R")


def as_done(work: Callable[[T], R], items: Iterable[T], at_once: int, progress: Progress) -> Iterator[tuple[T, R]]:
    """An item is taken only when its work can start, so the order may change meanwhile."""
    if at_once == 1:
        yield from ((item, work(item)) for item in items)
        return
    waiting = iter(items)
    with ThreadPoolExecutor(at_once, "reading") as pool:
        running = {pool.submit(work, item): item for item in islice(waiting, at_once)}
        try:
            while running:
                for done in wait(running, return_when=FIRST_COMPLETED).done:
                    yield running.pop(done), done.result()
                    running |= {pool.submit(work, item): item for item in islice(waiting, 1)}
        except KeyboardInterrupt:
            progress.cancel()  # or the pool would wait for all that has begun
            raise
