"""Puts the other core to work on the file that the program was started with, while Qt loads."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import TypeVar

from patviewer.pages.preview import Preview, render_preview
from patviewer.services.lanes import PAGES
from patviewer.system.pool import ProcessPool

T = TypeVar("T")

QUICK_TO_OPEN = (".pdf", ".tif", ".tiff", ".gif")  # a page can be shown without reading the whole file
_LIKELY_SIDE = 1000


class FirstPagePreloader:
    """One thing at a time, since a queue would start a second worker and slow the first.

    It reports no errors: whatever is wrong with the file, opening it will tell.
    """

    def __init__(self, pool: ProcessPool, path: Path) -> None:
        self._pool = pool
        self._path = path
        self._line = ThreadPoolExecutor(1, "preloader")
        self._ask(int)  # returns once the worker has loaded
        self._next = self._ask(partial(render_preview, path, _LIKELY_SIDE, _LIKELY_SIDE, False))  # the decoding is kept

    @classmethod
    def on(cls, pool: ProcessPool, names: Sequence[str]) -> "FirstPagePreloader | None":
        """Only where the first page is certain. Several images may be the pages of one document, in any order."""
        kinds = QUICK_TO_OPEN if len(names) == 1 else ".pdf"
        return cls(pool, Path(names[0])) if names and names[0].lower().endswith(kinds) else None

    def draw(self, width: int, height: int, *, crop: bool) -> Future[Preview]:
        """The first page, in place of any drawing that has not begun."""
        self._next.cancel()
        self._next = self._ask(partial(render_preview, self._path, width, height, crop))
        return self._next

    def prepare_the_rest(self) -> None:
        """The worker loads the readers by reading the file once; then the next worker starts."""
        self._ask(partial(_read, self._path))
        self._line.submit(self._pool.start, PAGES)

    def _ask(self, work: Callable[[], T]) -> Future[T]:
        return self._line.submit(self._pool.run, PAGES, work)


def _read(path: Path) -> None:
    from patviewer.library.opening import scan_files

    scan_files([path])
