"""The page files behind the pictures: fetched from their sources, and kept for the next size."""

from collections import OrderedDict
from collections.abc import Callable, Container
from functools import partial

from patviewer.model.errors import PatviewerError
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.ui.desk import Desk
from patviewer.ui.shell.tasks import Lane
from patviewer.ui.viewer.orders import Leaf

_BUDGET_BYTES = 48 << 20
_SMALLEST_BYTES = 48 << 10  # what a file on disk counts for, so that their number is bounded too
_AHEAD_AT_ONCE = 4
_AT_ONCE = 7
IN_HAND = 12  # may wait for a worker, however large, without pushing each other out


class PageFiles:
    def __init__(self, desk: Desk, on_end: Callable[[Leaf, PatviewerError | None], None]) -> None:
        self._desk = desk
        self._on_end = on_end
        self._files: OrderedDict[Leaf, tuple[int, PageFile]] = OrderedDict()  # with the dpi asked for
        self._bytes = 0
        self._under_way: dict[Leaf, Progress] = {}

    def get(self, leaf: Leaf, dpi: int) -> PageFile | None:
        """Only if it is sharp enough, or the source has been asked and has nothing sharper."""
        if leaf not in self._files:
            return None
        self._files.move_to_end(leaf)
        asked, file = self._files[leaf]
        return file if not file.dpi or max(asked, file.dpi) >= dpi else None

    def fetch(self, leaf: Leaf, dpi: int, *, on_screen: bool) -> None:
        """Does nothing if there is no room; some is always kept for what is on screen."""
        if leaf not in self._under_way and len(self._under_way) < (_AT_ONCE if on_screen else _AHEAD_AT_ONCE):
            work = partial(self._desk.catalogue.route.page, leaf.document, leaf.page, dpi)
            keep = partial(self._keep, leaf, dpi)
            self._under_way[leaf] = self._desk.tasks.run(work, keep, keep, lane=Lane.PAGES)

    def make_room(self, wanted: Container[Leaf]) -> None:
        """A slow service must not hold up the page on screen with pages that were left behind."""
        if len(self._under_way) >= _AT_ONCE:
            for leaf in [leaf for leaf in self._under_way if leaf not in wanted]:
                self._under_way.pop(leaf).cancel()

    def forget(self, leaf: Leaf) -> None:
        if kept := self._files.pop(leaf, None):
            self._bytes -= _size_of(kept[1])

    def forget_all(self) -> None:
        self._files.clear()
        self._bytes = 0

    def _keep(self, leaf: Leaf, dpi: int, result: PageFile | PatviewerError) -> None:
        del self._under_way[leaf]
        if isinstance(result, PatviewerError):
            self._on_end(leaf, result)
            return
        self.forget(leaf)
        self._files[leaf] = dpi, result
        self._bytes += _size_of(result)
        while self._bytes > _BUDGET_BYTES and len(self._files) > IN_HAND + _AT_ONCE:
            self.forget(next(iter(self._files)))
        self._on_end(leaf, None)


def _size_of(file: PageFile) -> int:
    return max(_SMALLEST_BYTES, len(file.content) if isinstance(file.content, bytes) else 0)
