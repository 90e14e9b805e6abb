"""Turns the wishes of every view into pictures: what is on screen first, then what will be soon."""

from collections.abc import Sequence
from functools import partial
from itertools import chain, zip_longest

from PySide6.QtCore import QObject, Signal

from patviewer.model.errors import PatviewerError
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.pages.rendering import render
from patviewer.ui.desk import Desk
from patviewer.ui.shell.tasks import Lane
from patviewer.ui.viewer.files import IN_HAND, PageFiles
from patviewer.ui.viewer.images import image_of
from patviewer.ui.viewer.orders import Leaf, Order, Picture
from patviewer.ui.viewer.pictures import Pictures

BUDGET_BYTES = 200 << 20
_AHEAD_BYTES = 150 << 20


class PageSupply(QObject):
    delivered = Signal(Order)  # one that is on screen, as a picture or as an error
    doubted = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.pictures = Pictures(BUDGET_BYTES)
        self._files = PageFiles(desk, self._fetched)
        self._wishes: dict[object, tuple[Sequence[Order], Sequence[Order]]] = {}
        self._on_screen: dict[Order, None] = {}
        self._wanted: set[Order] = set()
        self._waiting: list[Order] = []  # most urgent first
        self._rendering: set[Order] = set()
        self._errors: dict[Order, PatviewerError] = {}
        desk.stores_changed.connect(self.start_afresh)
        desk.catalogue.source_changed.connect(self.start_afresh)
        desk.results.replacing.connect(self._doubt)

    def want(self, view: object, on_screen: Sequence[Order], ahead: Sequence[Order] = ()) -> None:
        """Replaces that view's earlier wishes, so the last key wins."""
        self._wishes[view] = on_screen, ahead
        shown_before = self._on_screen
        self._on_screen = dict.fromkeys(chain.from_iterable(now for now, _ in self._wishes.values()))
        wanted, room = dict(self._on_screen), _AHEAD_BYTES - sum(order.likely_bytes for order in self._on_screen)
        for order in filter(None, chain.from_iterable(zip_longest(*(soon for _, soon in self._wishes.values())))):
            room -= 0 if order in wanted else order.likely_bytes
            if room < 0:
                break
            wanted[order] = None
        self._wanted = set(wanted)
        # What failed out of sight is tried once more when it comes on screen.
        self._errors = {
            order: error
            for order, error in self._errors.items()
            if order in wanted and (order in shown_before or order not in self._on_screen)
        }
        self._waiting = [order for order in wanted if not self.pictures.is_fresh(order)]
        self._files.make_room({order.leaf for order in self._on_screen})
        self._start()

    def error(self, order: Order) -> PatviewerError | None:
        return self._errors.get(order) if self._errors and order in self._on_screen else None

    def start_afresh(self) -> None:
        self._doubt()
        self.doubted.emit()

    def _doubt(self) -> None:
        self._errors.clear()
        self._files.forget_all()
        self.pictures.doubt_all()

    def _start(self) -> None:
        self._waiting = [order for order in self._waiting if order not in self._errors]
        slots, in_hand = self._desk.workspace.workers.count, 0
        for order in self._waiting:
            if order in self._rendering:
                continue
            on_screen = order in self._on_screen
            if (file := self._files.get(order.leaf, order.file_dpi)) is None:
                self._files.fetch(order.leaf, order.file_dpi, on_screen=on_screen)
            elif len(self._rendering) < slots:
                self._rendering.add(order)
                keep = partial(self._rendered, order)
                self._desk.tasks.run(partial(self._render, order, file, on_screen), keep, keep, lane=Lane.RENDER)
            elif (in_hand := in_hand + 1) >= IN_HAND:
                return

    def _render(self, order: Order, file: PageFile, on_screen: bool, progress: Progress) -> Picture:
        raster = self._desk.workspace.workers.run(partial(render, order.request(file)), first=on_screen)
        return Picture(image_of(raster, order.invert), raster.shape)

    def _fetched(self, leaf: Leaf, error: PatviewerError | None) -> None:
        if error:
            self._fail([o for o in self._waiting if o.leaf == leaf and not self._files.get(leaf, o.file_dpi)], error)
        self._start()

    def _rendered(self, order: Order, result: Picture | PatviewerError) -> None:
        self._rendering.discard(order)
        if isinstance(result, Picture):
            self.pictures.put(order, result, self._wanted)
            self._waiting = [other for other in self._waiting if other != order]
            if order in self._on_screen:
                self.delivered.emit(order)
        else:
            self._files.forget(order.leaf)
            self._fail([order], result)
        self._start()

    def _fail(self, orders: list[Order], error: PatviewerError) -> None:
        self._errors |= dict.fromkeys(orders, error)
        for order in orders:
            if order in self._on_screen:
                self.delivered.emit(order)
