"""Puts a sheet on screen: its picture, its tiles and the marks on it. It never waits."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QRegion

from patviewer.model.language import tr
from patviewer.ui.panels.viewer.image_cache import ImageCache
from patviewer.ui.panels.viewer.images import paper
from patviewer.ui.panels.viewer.sheets import Sheet
from patviewer.ui.state.overlays import Overlay

_WASH_ON_DARK = 110
_FRAME_WIDTH = 2


def paint_sheet(painter: QPainter, sheet: Sheet, images: ImageCache, area: QRect) -> bool:
    """False if there is nothing of the page to show yet."""
    tiles = [(images.get(render_key), rect) for render_key, rect in sheet.tiles(area)]
    if not (tiles and all(tile for tile, _ in tiles)):
        picture = images.get(sheet.render_key) or images.stand_in(sheet.render_key)
        if picture is None:
            painter.fillRect(sheet.rect, paper(sheet.render_key.invert))
            return False
        paint_image(painter, sheet.rect, picture.image)
    for tile, rect in tiles:
        if tile:
            paint_image(painter, rect, tile.image)
    return True


def paint_image(painter: QPainter, rect: QRect, image: QImage) -> None:
    if image.size() == rect.size():
        painter.drawImage(rect.topLeft(), image)
    else:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, True)
        painter.drawImage(rect, image)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, False)


def loading_text(sheet: Sheet) -> str:
    return tr("Loading page {page}…", page=sheet.page)


def paint_loading(painter: QPainter, sheet: Sheet, area: QRect, ratio: float) -> None:
    font = painter.font()
    font.setPixelSize(round(14 * ratio))
    painter.setFont(font)
    painter.setPen(Qt.GlobalColor.gray)
    painter.drawText(sheet.rect.intersected(area), Qt.AlignmentFlag.AlignCenter, loading_text(sheet))


def paint_marks(painter: QPainter, sheet: Sheet, marks: Sequence[Overlay], ratio: float) -> None:
    painter.save()
    painter.setClipRect(sheet.rect)
    washed = QRegion()  # where marks overlap the last one shows, so that the paper gets no darker
    for mark in (*(each for each in reversed(marks) if not each.outline), *(each for each in marks if each.outline)):
        area, colour = sheet.area_of(mark.box), QColor(mark.colour)
        # On white, multiplying tints the paper and leaves the ink as black as it was.
        multiply = not (mark.outline or sheet.render_key.invert)
        modes = QPainter.CompositionMode
        painter.setCompositionMode(modes.CompositionMode_Multiply if multiply else modes.CompositionMode_SourceOver)
        if mark.outline:
            width = _FRAME_WIDTH * ratio
            painter.setPen(QPen(colour, width))
            painter.drawRect(area.adjusted(-width, -width, width, width))
        elif mark.colour:
            if not multiply:
                colour.setAlpha(min(colour.alpha(), _WASH_ON_DARK))
            painter.setClipRegion(QRegion(area.toRect() & sheet.rect).subtracted(washed))
            painter.fillRect(area.toRect(), colour)
            painter.setClipRect(sheet.rect)
            washed += area.toRect()
    painter.restore()
