"""An opened page that can be drawn, in part and at any size. The last one is kept, since its tiles come in a row."""

import functools
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from patviewer.model.errors import InputError
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.page_files import PageFile
from patviewer.pages.decoding import format_of, inches_of, open_image, open_pdf
from patviewer.pages.rasters import WHOLE_PAGE, ImageFormat, Tile, turned, within

if TYPE_CHECKING:
    import pymupdf
    from PIL import Image

_POINTS_PER_INCH = 72
_BYTES_OF_A_BLANK = 2000


class Original(Protocol):
    inches: tuple[float, float]
    is_faulty: bool  # the decoder has complained while it drew

    def draw(self, box: Box, rotation: int, size: tuple[int, int], tile: Tile) -> bytes:
        """The box is turned and scaled to the size, and the tile cut from that: grey or RGB, without padding."""


def original_of(page: PageFile) -> Original:
    if not isinstance(page.content, Path):
        return _opened(page, None)
    try:
        status = page.content.stat()
    except OSError as error:
        raise InputError(tr("{file} cannot be used: {cause}.", file=page.content, cause=error.strerror)) from error
    return _opened(page, (status.st_mtime_ns, status.st_size))


@functools.lru_cache(maxsize=1)
def _opened(page: PageFile, version: tuple[int, int] | None) -> Original:
    if format_of(page.content) is not ImageFormat.PDF:
        return _Scan(page)
    pdf = _kept_open(page.content, version)
    if page.index >= pdf.page_count:
        raise InputError(tr("The file is damaged, and this page is lost."))
    return _PdfPage(pdf[page.index])


@functools.lru_cache(maxsize=3)
def _kept_open(content: Path | bytes, version: tuple[int, int] | None) -> "pymupdf.Document":
    return open_pdf(content)


class _PdfPage:
    def __init__(self, page: "pymupdf.Page") -> None:
        import pymupdf

        pymupdf.TOOLS.reset_mupdf_warnings()
        self.is_faulty = False
        self._images = page.get_images()
        if self._images:
            # MuPDF would otherwise hoard the decoded scans of the pages before, up to 256 MB in each worker.
            pymupdf.TOOLS.store_shrink(100)
        self._page = page
        self._drawing = page.get_displaylist()
        self.inches = page.rect.width / _POINTS_PER_INCH, page.rect.height / _POINTS_PER_INCH

    def draw(self, box: Box, rotation: int, size: tuple[int, int], tile: Tile) -> bytes:
        import pymupdf

        whole = self._page.rect
        part = pymupdf.Rect(box.left, box.top, box.right, box.bottom) * pymupdf.Matrix(whole.width, whole.height)
        turn = pymupdf.Matrix(rotation)
        matrix = turn * (part * turn).torect(pymupdf.Rect(0, 0, *size))
        # Drawn in by a little, or MuPDF would round the edges outwards to a pixel more.
        area = pymupdf.Rect(tile.left + 0.4, tile.top + 0.4, tile.left + tile.width - 0.4, tile.top + tile.height - 0.4)
        colours = pymupdf.csGRAY if self._is_grey_scan else pymupdf.csRGB
        pixmap = self._drawing.get_pixmap(matrix=matrix, colorspace=colours, alpha=False, clip=area * ~matrix)
        pixels = bytes(pixmap.samples)
        # MuPDF draws what it can and only warns. A page that was lost must not pass for an empty one.
        self.is_faulty |= bool(pymupdf.TOOLS.mupdf_warnings())
        if box == WHOLE_PAGE and (tile.width, tile.height) == size and self._is_lost(pixels):
            raise InputError(tr("The file is damaged, and this page is lost."))
        return pixels

    def _is_lost(self, pixels: bytes) -> bool:
        """A scan that cannot be decoded comes out all white or all black, and of a cut JBIG2 nothing warns."""
        if pixels[:1] not in (b"\0", b"\xff") or pixels.lstrip(pixels[:1]):
            return False
        streams = (self._page.parent.xref_stream_raw(image[0]) for image in self._images if image[8] == "JBIG2Decode")
        return self.is_faulty or any(len(stream or b"") > _BYTES_OF_A_BLANK for stream in streams)

    @functools.cached_property
    def _is_grey_scan(self) -> bool:
        """Grey is quicker to draw and to send. Unseen text, as OCR leaves it, has no colour."""
        return (
            bool(self._images)
            and all(image[5] == "DeviceGray" for image in self._images)
            and all(kind in ("fill-image", "ignore-text") for kind, _ in self._page.get_bboxlog())
            and not self._page.first_annot
        )


class _Scan:
    is_faulty = False

    def __init__(self, page: PageFile) -> None:
        with open_image(page.content, page.index) as image:
            self.inches = inches_of(image, page.dpi)
            self._image = _with_shades(image)

    def draw(self, box: Box, rotation: int, size: tuple[int, int], tile: Tile) -> bytes:
        from PIL import Image

        width, height = size
        shares = Box(
            tile.left / width, tile.top / height, (tile.left + tile.width) / width, (tile.top + tile.height) / height
        )
        part = within(box, turned(shares, -rotation))
        across, down = self._image.size
        source = (
            max(0, part.left * across),
            max(0, part.top * down),
            min(across, part.right * across),
            min(down, part.bottom * down),
        )
        upright = (tile.height, tile.width) if rotation % 180 else (tile.width, tile.height)
        image = self._image.resize(upright, Image.Resampling.BICUBIC, source, reducing_gap=1.4)
        return image.rotate(-rotation, expand=True).tobytes()


def _with_shades(image: "Image.Image") -> "Image.Image":
    """Grey or RGB on white, since shrinking in one bit or with a palette drops most hairlines."""
    from PIL import Image

    if image.mode.startswith("I;16"):
        return image.point(lambda value: value / 256).convert("L")
    if image.has_transparency_data:
        return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")
    palette = image.getpalette() if image.mode == "P" else None
    is_grey = palette[0::3] == palette[1::3] == palette[2::3] if palette else image.mode in ("1", "L")
    return image.convert("L" if is_grey else "RGB")
