"""Pages written out again: in the format that a client ordered, or as PNG."""

import io
from collections.abc import Iterable

from PIL import Image, TiffImagePlugin

from patviewer.model.page_files import PageFile
from patviewer.pages.bacon import LONGEST_SIDE, PageLabel, write_page
from patviewer.pages.binding import BoundDocument, bind_pdf
from patviewer.pages.decoding import decoding, format_of, open_pdf
from patviewer.pages.rasters import Fit, ImageFormat, Raster, RenderRequest, Resolution
from patviewer.pages.rendering import render

_BILEVEL_DPI = 300
_PILLOW_NAMES = {ImageFormat.PDF: "PDF", ImageFormat.TIFF: "TIFF", ImageFormat.GIF: "GIF"}


def image_of(raster: Raster) -> Image.Image:
    return Image.frombytes("L" if raster.channels == 1 else "RGB", (raster.width, raster.height), raster.pixels)


def encode_page(page: PageFile, wanted: ImageFormat, dpi: int) -> bytes:
    if wanted is ImageFormat.PDF and format_of(page.content) is ImageFormat.PDF:
        return cut_out(page)
    if wanted is ImageFormat.PDF and dpi >= _BILEVEL_DPI:
        return bind_pdf([BoundDocument("", [page])])  # the scan as it is
    raster = render(RenderRequest(page, Resolution(dpi)))
    image = image_of(raster).convert("L")
    options: dict[str, object] = {"quality": 90} if wanted is ImageFormat.PDF else {}
    if wanted is ImageFormat.TIFF:
        options["compression"] = "tiff_adobe_deflate"
    if wanted is ImageFormat.TIFF and dpi >= _BILEVEL_DPI:
        # Below this resolution one bit would lose thin lines.
        image = image.convert("1", dither=Image.Dither.NONE)
        options["compression"] = "group4"
    file = io.BytesIO()
    image.save(file, _PILLOW_NAMES[wanted], dpi=(raster.dpi, raster.dpi), **options)
    return file.getvalue()


def encode_bacon(page: PageFile, label: PageLabel, dpi: int) -> bytes:
    raster = render(RenderRequest(page, Resolution(dpi)))
    if max(raster.width, raster.height) > LONGEST_SIDE:
        raster = render(RenderRequest(page, Fit(LONGEST_SIDE, LONGEST_SIDE)))
    # BACON has one bit at any resolution. At a low one, a thin line is no more than light grey.
    limit = 128 if dpi >= _BILEVEL_DPI else 176
    ink = image_of(raster).convert("L").point(lambda grey: 255 * (grey < limit), "1")
    return write_page(label, ink, raster.dpi)


def join_tiffs(pages: Iterable[bytes]) -> bytes:
    """One TIFF from several. Nothing is decoded."""
    file = io.BytesIO()
    with TiffImagePlugin.AppendingTiffWriter(file) as joined:
        for page in pages:
            joined.write(page)
            joined.newFrame()
    return file.getvalue()


def cut_out(page: PageFile) -> bytes:
    """A page of a PDF as a PDF of its own."""
    import pymupdf

    with decoding(), open_pdf(page.content) as whole, pymupdf.open() as single:
        single.insert_pdf(whole, from_page=page.index, to_page=page.index)
        return bytes(single.tobytes(garbage=1, deflate=True, no_new_id=True))
