"""From a pane's zoom, room and layout to the pages that it holds, and their sizes."""

from collections.abc import Sequence
from enum import Enum, auto

from PySide6.QtCore import QRect, QSize

from patviewer.pages.rasters import A4, Fit, Resolution, Scale
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.rotations import Rotations
from patviewer.ui.viewer.choices import Layout
from patviewer.ui.viewer.look import Look
from patviewer.ui.viewer.orders import Leaf, Order
from patviewer.ui.viewer.pictures import Pictures
from patviewer.ui.viewer.sheets import Sheet
from patviewer.ui.viewer.spacing import fit_in, gap_at

_WHOLE_PAGE_DPI = 240  # above it, a backdrop with tiles comes sooner than the whole page would
_BACKDROP = Resolution(120)


class Fitting(Enum):
    PAGE = auto()
    WIDTH = auto()


class Framing:
    def __init__(self, cursor: Cursor, look: Look, rotations: Rotations, pictures: Pictures) -> None:
        self._cursor = cursor
        self._look = look
        self._rotations = rotations
        self._pictures = pictures
        self.zoom: Fitting | Resolution = Fitting.PAGE
        self.room = QSize()
        self.ratio = 1.0

    @property
    def gap(self) -> int:
        return gap_at(self.ratio)

    @property
    def columns(self) -> int:
        return self._look.now.columns

    @property
    def continuous(self) -> bool:
        return self._look.now.layout is Layout.CONTINUOUS

    def pages(self) -> Sequence[int]:
        document, page = self._cursor.document, self._cursor.page
        if document is None or not document.page_count:
            return ()
        if page not in (stops := self._cursor.stops(document)):
            stops = range(1, document.page_count + 1)
        if self.continuous:
            return stops
        start = stops.index(page) // self.columns * self.columns
        return stops[start : start + self.columns]

    def orders(self, leaves: Sequence[Leaf]) -> list[Order]:
        scale, look = self._scale(), self._look.now
        if isinstance(scale, Resolution) and scale.dpi > _WHOLE_PAGE_DPI:
            scale = _BACKDROP
        degrees = self._rotations.degrees
        return [Order(leaf, scale, degrees(leaf.key, leaf.page), look.crop, look.invert) for leaf in leaves]

    def sheets(self) -> list[Sheet]:
        """Not yet placed. A page that has never been rendered is taken to be like the one before it."""
        document, scale, guess, sheets = self._cursor.document, self._scale(), A4, []
        for order in self.orders([Leaf.of(document, page) for page in self.pages()] if document else []):
            known = self._pictures.shape(order)
            guess = known or guess
            dpi = guess.dpi_at(scale, order.rotation)
            sheets.append(Sheet(order, guess, bool(known), dpi, QRect(0, 0, *guess.pixels_at(dpi, order.rotation))))
        return sheets

    def _scale(self) -> Scale:
        if isinstance(self.zoom, Resolution):
            return self.zoom
        whole = fit_in(self.columns, self.room, self.gap)
        return Fit(whole.width(), whole.height() if self.zoom is Fitting.PAGE else 0)
