"""A rendered page as Qt's image."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QImage

if TYPE_CHECKING:
    from patviewer.pages.preview import Preview
    from patviewer.pages.rasters import Raster


def view_of(raster: "Raster | Preview") -> QImage:
    """The same memory, not a copy."""
    layout = QImage.Format.Format_Grayscale8 if raster.channels == 1 else QImage.Format.Format_RGB888
    return QImage(raster.pixels, raster.width, raster.height, raster.width * raster.channels, layout)
