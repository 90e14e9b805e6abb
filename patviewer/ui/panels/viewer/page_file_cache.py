"""The page files behind the pictures: fetched from their sources, and kept for the next size."""

from collections import OrderedDict
from collections.abc import Callable, Container
from functools import partial

from patviewer.model.errors import PatviewerError
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.render_keys import PageRef

_BUDGET_BYTES = 48 << 20
_SMALLEST_BYTES = 48 << 10  # what a file on disk counts for, so that their number is bounded too
_AHEAD_AT_ONCE = 4
_AT_ONCE = 7
IN_HAND = 12  # may wait for a worker, however large, without pushing each other out


class PageFileCache:
    def __init__(self, context: ViewerContext, on_end: Callable[[PageRef, PatviewerError | None], None]) -> None:
        self._context = context
        self._on_end = on_end
        self._files: OrderedDict[PageRef, tuple[int, PageFile]] = OrderedDict()  # with the dpi asked for
        self._bytes = 0
        self._under_way: dict[PageRef, Progress] = {}

    def get(self, page_ref: PageRef, dpi: int) -> PageFile | None:
        """Only if it is sharp enough, or the source has been asked and has nothing sharper."""
        if page_ref not in self._files:
            return None
        self._files.move_to_end(page_ref)
        asked, file = self._files[page_ref]
        return file if not file.dpi or max(asked, file.dpi) >= dpi else None

    def fetch(self, page_ref: PageRef, dpi: int, *, on_screen: bool) -> None:
        """Does nothing if there is no room; some is always kept for what is on screen."""
        if page_ref not in self._under_way and len(self._under_way) < (_AT_ONCE if on_screen else _AHEAD_AT_ONCE):
            work = partial(self._context.metadata.route.page, page_ref.document, page_ref.page, dpi)
            keep = partial(self._keep, page_ref, dpi)
            self._under_way[page_ref] = self._context.tasks.run(work, keep, keep, lane=TaskLane.PAGES)

    def make_room(self, wanted: Container[PageRef]) -> None:
        """A slow service must not hold up the page on screen with pages that were left behind."""
        if len(self._under_way) >= _AT_ONCE:
            for page_ref in [page_ref for page_ref in self._under_way if page_ref not in wanted]:
                self._under_way.pop(page_ref).cancel()

    def forget(self, page_ref: PageRef) -> None:
        if kept := self._files.pop(page_ref, None):
            self._bytes -= _size_of(kept[1])

    def forget_all(self) -> None:
        self._files.clear()
        self._bytes = 0

    def _keep(self, page_ref: PageRef, dpi: int, result: PageFile | PatviewerError) -> None:
        del self._under_way[page_ref]
        if isinstance(result, PatviewerError):
            self._on_end(page_ref, result)
            return
        self.forget(page_ref)
        self._files[page_ref] = dpi, result
        self._bytes += _size_of(result)
        while self._bytes > _BUDGET_BYTES and len(self._files) > IN_HAND + _AT_ONCE:
            self.forget(next(iter(self._files)))
        self._on_end(page_ref, None)


def _size_of(file: PageFile) -> int:
    return max(_SMALLEST_BYTES, len(file.content) if isinstance(file.content, bytes) else 0)
