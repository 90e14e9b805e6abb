"""A page's pixels as the screen wants them, and the colours under and around it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QPalette

from patviewer.ui.framework.rasters import view_of

if TYPE_CHECKING:
    from patviewer.pages.preview import Preview
    from patviewer.pages.rasters import Raster

_DARK_ROOM = "#202020"


def image_of(raster: "Raster | Preview", inverted: bool) -> QImage:
    """In the screen's own format, so that painting it is a plain copy."""
    image = view_of(raster).convertToFormat(QImage.Format.Format_RGB32)
    if inverted:
        image.invertPixels()
    return image


def paper(inverted: bool) -> QColor:
    return QColor(Qt.GlobalColor.black if inverted else Qt.GlobalColor.white)


def ground(palette: QPalette, inverted: bool) -> QColor:
    return QColor(_DARK_ROOM) if inverted else palette.color(QPalette.ColorRole.Mid)
