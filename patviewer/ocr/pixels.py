"""A page as an array, and places in a turned array as places on the page."""

import numpy as np

from patviewer.model.geometry import Box
from patviewer.model.page_files import PageFile
from patviewer.ocr.connected_components import Grey
from patviewer.pages.rasters import Fit, RenderRequest
from patviewer.pages.rendering import render


def grey_of(file: PageFile, side: int) -> Grey:
    """Sized in pixels, not in dpi: many scans claim to be of a postage stamp or a poster."""
    raster = render(RenderRequest(file, Fit(side, side)))
    pixels = np.frombuffer(raster.pixels, np.uint8).reshape(raster.height, raster.width, raster.channels)
    return np.ascontiguousarray(pixels[:, :, raster.channels // 2])


def turned(grey: Grey, degrees: int) -> Grey:
    return np.ascontiguousarray(np.rot90(grey, -degrees // 90))


def share_of(grey: Grey, left: float, top: float, right: float, bottom: float) -> Box:
    height, width = grey.shape
    return Box(left / width, top / height, right / width, bottom / height)


def pixels_of(grey: Grey, box: Box, rim: int) -> tuple[int, int, int, int]:
    """Left, top, right and bottom."""
    height, width = grey.shape
    left, top = max(0, round(box.left * width) - rim), max(0, round(box.top * height) - rim)
    return left, top, min(width, round(box.right * width) + rim), min(height, round(box.bottom * height) + rim)
