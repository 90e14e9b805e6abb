"""From a pane's zoom, room and layout to the pages that it holds, and their sizes."""

from collections.abc import Sequence
from enum import Enum, auto

from PySide6.QtCore import QRect, QSize

from patviewer.pages.rasters import A4, Fit, Resolution, Scale
from patviewer.ui.panels.viewer.image_cache import ImageCache
from patviewer.ui.panels.viewer.render_keys import PageRef, RenderKey
from patviewer.ui.panels.viewer.sheets import Sheet
from patviewer.ui.panels.viewer.spacing import fit_in, gap_at
from patviewer.ui.panels.viewer.view_options import ViewOptions
from patviewer.ui.panels.viewer.view_settings import PageArrangement
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.rotations import Rotations

_WHOLE_PAGE_DPI = 240  # above it, a backdrop with tiles comes sooner than the whole page would
_BACKDROP = Resolution(120)


class Fitting(Enum):
    PAGE = auto()
    WIDTH = auto()


class Framing:
    def __init__(self, cursor: Cursor, options: ViewOptions, rotations: Rotations, images: ImageCache) -> None:
        self._cursor = cursor
        self._options = options
        self._rotations = rotations
        self._images = images
        self.zoom: Fitting | Resolution = Fitting.PAGE
        self.room = QSize()
        self.ratio = 1.0

    @property
    def gap(self) -> int:
        return gap_at(self.ratio)

    @property
    def columns(self) -> int:
        return self._options.now.columns

    @property
    def continuous(self) -> bool:
        return self._options.now.layout is PageArrangement.CONTINUOUS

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

    def render_keys(self, page_refs: Sequence[PageRef]) -> list[RenderKey]:
        scale, options = self._scale(), self._options.now
        if isinstance(scale, Resolution) and scale.dpi > _WHOLE_PAGE_DPI:
            scale = _BACKDROP
        degrees = self._rotations.degrees
        return [
            RenderKey(page_ref, scale, degrees(page_ref.document, page_ref.page), options.crop, options.invert)
            for page_ref in page_refs
        ]

    def sheets(self) -> list[Sheet]:
        """Not yet placed. A page that has never been rendered is taken to be like the one before it."""
        document, scale, guess, sheets = self._cursor.document, self._scale(), A4, []
        for render_key in self.render_keys([PageRef.of(document, page) for page in self.pages()] if document else []):
            known = self._images.shape(render_key)
            guess = known or guess
            dpi = guess.dpi_at(scale, render_key.rotation)
            sheets.append(
                Sheet(render_key, guess, bool(known), dpi, QRect(0, 0, *guess.pixels_at(dpi, render_key.rotation)))
            )
        return sheets

    def _scale(self) -> Scale:
        if isinstance(self.zoom, Resolution):
            return self.zoom
        whole = fit_in(self.columns, self.room, self.gap)
        return Fit(whole.width(), whole.height() if self.zoom is Fitting.PAGE else 0)
