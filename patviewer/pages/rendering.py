"""A page at a size. Runs in the render workers, and in the command line's own process."""

import math
from typing import TYPE_CHECKING

from patviewer.model.errors import InputError
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.pages.decoding import decoding
from patviewer.pages.originals import Original, original_of
from patviewer.pages.rasters import WHOLE_PAGE, Fit, PageShape, Raster, RenderRequest, Tile

if TYPE_CHECKING:
    from PIL import Image

MAX_PIXELS = 80_000_000
_SURVEY = Fit(500, 500)
_INK_BELOW = 232
_SCANNER_EDGE = 0.012
_CROP_MARGIN = 0.012
_SMALLEST_CROP = 0.3


def render(request: RenderRequest) -> Raster:
    with decoding():
        original = original_of(request.page)
        shape = _shape_of(original, _inked_part(original) if request.crop else request.clip)
        dpi = shape.dpi_at(request.scale, request.rotation)
        if request.pixel_limit:
            dpi = min(dpi, math.sqrt(request.pixel_limit / (shape.width_inches * shape.height_inches)))
        size = shape.pixels_at(dpi, request.rotation)
        tile = _inside(request.tile, *size) if request.tile else Tile(0, 0, *size)
        if tile.width * tile.height > MAX_PIXELS:
            raise InputError(tr("At {dpi} dpi the page would be too large.", dpi=round(dpi)))
        pixels = original.draw(shape.box, request.rotation, size, tile)
    return Raster(tile.width, tile.height, len(pixels) // (tile.width * tile.height), dpi, pixels, shape)


def _inside(tile: Tile, width: int, height: int) -> Tile:
    """Tiles are cut to the size of a coarser file, and a sharper one may come out a pixel smaller."""
    left, top = min(tile.left, width - 1), min(tile.top, height - 1)
    return Tile(left, top, min(tile.width, width - left), min(tile.height, height - top))


def _shape_of(original: Original, box: Box) -> PageShape:
    if box.right <= box.left or box.bottom <= box.top:
        raise InputError(tr("The region is empty."))
    width, height = original.inches
    return PageShape(box, width * (box.right - box.left), height * (box.bottom - box.top))


def _inked_part(original: Original) -> Box:
    """Specks, and the dark edge that a scanner leaves, do not count as ink."""
    ink = _survey(original).point(lambda grey: 255 * (grey < _INK_BELOW))
    edge = round(_SCANNER_EDGE * max(ink.size))
    found = _without_specks(ink.crop((edge, edge, ink.width - edge, ink.height - edge))).getbbox()
    if found is None:
        return WHOLE_PAGE
    left, right = _widened((found[0] + edge) / ink.width, (found[2] + edge) / ink.width)
    top, bottom = _widened((found[1] + edge) / ink.height, (found[3] + edge) / ink.height)
    return Box(left, top, right, bottom)


def _survey(original: Original) -> "Image.Image":
    from PIL import Image

    shape = _shape_of(original, WHOLE_PAGE)
    width, height = (max(side, 50) for side in shape.pixels_at(shape.dpi_at(_SURVEY, 0), 0))
    pixels = original.draw(WHOLE_PAGE, 0, (width, height), Tile(0, 0, width, height))
    return Image.frombytes("L" if len(pixels) == width * height else "RGB", (width, height), pixels).convert("L")


def _without_specks(ink: "Image.Image") -> "Image.Image":
    from PIL import ImageFilter

    # Of 5 x 5 pixels, a line through the middle covers five and a speck at most four.
    return ink.filter(ImageFilter.BoxBlur(2)).point(lambda share: 255 * (share > 255 * 4.5 / 25))


def _widened(start: float, end: float) -> tuple[float, float]:
    """A margin is left, and a lone page number is not blown up to fill the screen."""
    margin = max(_CROP_MARGIN, (_SMALLEST_CROP - (end - start)) / 2)
    return max(0.0, start - margin), min(1.0, end + margin)
