"""Where pages lie on the canvas. Everything here is in the screen's own pixels, so pictures are copied unscaled."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRect, QRectF

from patviewer.model.geometry import Box
from patviewer.pages.rasters import PageShape, Resolution, Tile, turned, within
from patviewer.ui.panels.viewer.render_keys import PIXEL_LIMIT, RenderKey

_TILE_SIDE = 1024


@dataclass
class Sheet:
    render_key: RenderKey  # of the whole page; at a high zoom that is only a backdrop for tiles
    shape: PageShape
    measured: bool  # False while the shape is a guess
    dpi: float
    rect: QRect

    @property
    def page(self) -> int:
        return self.render_key.page_ref.page

    def area_of(self, box: Box) -> QRectF:
        """From shares of the page as its file has it."""
        shown = self.shape.box
        width, height = shown.right - shown.left, shown.bottom - shown.top
        left, right = ((x - shown.left) / width for x in (box.left, box.right))
        top, bottom = ((y - shown.top) / height for y in (box.top, box.bottom))
        part, rect = turned(Box(left, top, right, bottom), self.render_key.rotation), self.rect
        return QRectF(
            rect.x() + part.left * rect.width(),
            rect.y() + part.top * rect.height(),
            (part.right - part.left) * rect.width(),
            (part.bottom - part.top) * rect.height(),
        )

    def shares_at(self, point: QPointF) -> tuple[float, float]:
        """The reverse; a point beside the page counts as on its edge."""
        x = min(1, max(0, (point.x() - self.rect.x()) / self.rect.width()))
        y = min(1, max(0, (point.y() - self.rect.y()) / self.rect.height()))
        box = within(self.shape.box, turned(Box(x, y, x, y), -self.render_key.rotation))
        return box.left, box.top

    def tiles(self, area: QRect) -> Iterator[tuple[RenderKey, QRect]]:
        """Those that touch the area, with their places; none if the whole page is sharp by itself."""
        backdrop = self.shape.dpi_at(self.render_key.scale, self.render_key.rotation) < self.dpi
        too_large = self.shape.width_inches * self.shape.height_inches * self.dpi**2 > PIXEL_LIMIT
        part = area.intersected(self.rect).translated(-self.rect.topLeft())
        if not self.measured or part.isEmpty() or not (backdrop or too_large):
            return
        for top in range(part.top() // _TILE_SIDE * _TILE_SIDE, part.bottom() + 1, _TILE_SIDE):
            for left in range(part.left() // _TILE_SIDE * _TILE_SIDE, part.right() + 1, _TILE_SIDE):
                width, height = min(_TILE_SIDE, self.rect.width() - left), min(_TILE_SIDE, self.rect.height() - top)
                tile = Tile(left, top, width, height)
                render_key = replace(
                    self.render_key, scale=Resolution(self.dpi), crop=False, clip=self.shape.box, tile=tile
                )
                yield render_key, QRect(self.rect.x() + left, self.rect.y() + top, width, height)
