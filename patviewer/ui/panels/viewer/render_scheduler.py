"""Schedules the render requests of every view: what is on screen first, then what will be soon."""

from collections.abc import Sequence
from functools import partial
from itertools import chain, zip_longest

from PySide6.QtCore import QObject, Signal

from patviewer.model.errors import PatviewerError
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.image_cache import ImageCache
from patviewer.ui.panels.viewer.images import image_of
from patviewer.ui.panels.viewer.page_file_cache import IN_HAND, PageFileCache
from patviewer.ui.panels.viewer.render_keys import PageImage, PageRef, RenderKey

BUDGET_BYTES = 200 << 20
_AHEAD_BYTES = 150 << 20


class RenderScheduler(QObject):
    delivered = Signal(RenderKey)  # one that is on screen, as a picture or as an error
    invalidated = Signal()

    def __init__(self, context: ViewerContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.images = ImageCache(BUDGET_BYTES)
        self._files = PageFileCache(context, self._fetched)
        self._wishes: dict[object, tuple[Sequence[RenderKey], Sequence[RenderKey]]] = {}
        self._on_screen: dict[RenderKey, None] = {}
        self._wanted: set[RenderKey] = set()
        self._waiting: list[RenderKey] = []  # most urgent first
        self._rendering: set[RenderKey] = set()
        self._errors: dict[RenderKey, PatviewerError] = {}
        context.events.stores_changed.connect(self.start_afresh)
        context.metadata.source_changed.connect(self.start_afresh)
        context.results.replacing.connect(self._invalidate)

    def want(self, view: object, on_screen: Sequence[RenderKey], ahead: Sequence[RenderKey] = ()) -> None:
        """Replaces that view's earlier requests, so the last key wins."""
        self._wishes[view] = on_screen, ahead
        shown_before = self._on_screen
        self._on_screen = dict.fromkeys(chain.from_iterable(now for now, _ in self._wishes.values()))
        wanted, room = (
            dict(self._on_screen),
            _AHEAD_BYTES - sum(render_key.likely_bytes for render_key in self._on_screen),
        )
        for render_key in filter(None, chain.from_iterable(zip_longest(*(soon for _, soon in self._wishes.values())))):
            room -= 0 if render_key in wanted else render_key.likely_bytes
            if room < 0:
                break
            wanted[render_key] = None
        self._wanted = set(wanted)
        # What failed out of sight is tried once more when it comes on screen.
        self._errors = {
            render_key: error
            for render_key, error in self._errors.items()
            if render_key in wanted and (render_key in shown_before or render_key not in self._on_screen)
        }
        self._waiting = [render_key for render_key in wanted if not self.images.is_fresh(render_key)]
        self._files.make_room({render_key.page_ref for render_key in self._on_screen})
        self._start()

    def error(self, render_key: RenderKey) -> PatviewerError | None:
        return self._errors.get(render_key) if self._errors and render_key in self._on_screen else None

    def start_afresh(self) -> None:
        self._invalidate()
        self.invalidated.emit()

    def _invalidate(self) -> None:
        self._errors.clear()
        self._files.forget_all()
        self.images.invalidate_all()

    def _start(self) -> None:
        self._waiting = [render_key for render_key in self._waiting if render_key not in self._errors]
        slots, in_hand = self._context.pages.renders_at_once, 0
        for render_key in self._waiting:
            if render_key in self._rendering:
                continue
            on_screen = render_key in self._on_screen
            if (file := self._files.get(render_key.page_ref, render_key.file_dpi)) is None:
                self._files.fetch(render_key.page_ref, render_key.file_dpi, on_screen=on_screen)
            elif len(self._rendering) < slots:
                self._rendering.add(render_key)
                keep = partial(self._rendered, render_key)
                self._context.tasks.run(
                    partial(self._render, render_key, file, on_screen), keep, keep, lane=TaskLane.RENDER
                )
            elif (in_hand := in_hand + 1) >= IN_HAND:
                return

    def _render(self, render_key: RenderKey, file: PageFile, on_screen: bool, progress: Progress) -> PageImage:
        raster = self._context.pages.render(render_key.request(file), first=on_screen)
        return PageImage(image_of(raster, render_key.invert), raster.shape)

    def _fetched(self, page_ref: PageRef, error: PatviewerError | None) -> None:
        if error:
            self._fail(
                [o for o in self._waiting if o.page_ref == page_ref and not self._files.get(page_ref, o.file_dpi)],
                error,
            )
        self._start()

    def _rendered(self, render_key: RenderKey, result: PageImage | PatviewerError) -> None:
        self._rendering.discard(render_key)
        if isinstance(result, PageImage):
            self.images.put(render_key, result, self._wanted)
            self._waiting = [other for other in self._waiting if other != render_key]
            if render_key in self._on_screen:
                self.delivered.emit(render_key)
        else:
            self._files.forget(render_key.page_ref)
            self._fail([render_key], result)
        self._start()

    def _fail(self, render_keys: list[RenderKey], error: PatviewerError) -> None:
        self._errors |= dict.fromkeys(render_keys, error)
        for render_key in render_keys:
            if render_key in self._on_screen:
                self.delivered.emit(render_key)
