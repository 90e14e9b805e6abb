"""What is asked of a render worker, and what comes back. Importing this loads no decoder."""

from dataclasses import dataclass, field
from enum import StrEnum

from patviewer.model.geometry import Box
from patviewer.model.page_files import PageFile

WHOLE_PAGE = Box(0, 0, 1, 1)


class ImageFormat(StrEnum):
    PDF = "pdf"
    TIFF = "tif"
    GIF = "gif"

    @classmethod
    def of(cls, head: bytes) -> "ImageFormat | None":
        """Told by content, since names and MIME types lie."""
        if head.startswith((b"II*\0", b"MM\0*")):
            return cls.TIFF
        if head.startswith((b"GIF87a", b"GIF89a")):
            return cls.GIF
        return cls.PDF if b"%PDF-" in head[:1024] else None


@dataclass(frozen=True)
class Fit:
    """The largest size that stays inside this box of pixels. A side of 0 sets no limit."""

    width: int
    height: int


@dataclass(frozen=True)
class Resolution:
    dpi: float


Scale = Fit | Resolution


@dataclass(frozen=True)
class Tile:
    """A rectangle of the finished image, in its pixels."""

    left: int
    top: int
    width: int
    height: int


@dataclass(frozen=True)
class RenderRequest:
    page: PageFile
    scale: Scale  # of the clip, once it is rotated
    rotation: int = 0  # degrees clockwise, in steps of 90
    clip: Box = WHOLE_PAGE
    crop: bool = False  # clip to where the ink is
    tile: Tile | None = None
    pixel_limit: int = 0  # lower the resolution rather than exceed it


@dataclass(frozen=True)
class PageShape:
    """The part of a page that is shown, and its true size before any rotation."""

    box: Box
    width_inches: float
    height_inches: float

    def inches(self, rotation: int) -> tuple[float, float]:
        return (self.height_inches, self.width_inches) if rotation % 180 else (self.width_inches, self.height_inches)

    def dpi_at(self, scale: Scale, rotation: int) -> float:
        if isinstance(scale, Resolution):
            return scale.dpi
        sides = zip((scale.width, scale.height), self.inches(rotation), strict=True)
        return min(pixels / inches for pixels, inches in sides if pixels)

    def pixels_at(self, dpi: float, rotation: int) -> tuple[int, int]:
        width, height = self.inches(rotation)
        return max(1, round(width * dpi)), max(1, round(height * dpi))


A4 = PageShape(WHOLE_PAGE, 8.27, 11.69)


@dataclass(frozen=True)
class Raster:
    """Rows without padding, of one byte a pixel (grey) or three (RGB)."""

    width: int
    height: int
    channels: int
    dpi: float
    pixels: bytes = field(repr=False)
    shape: PageShape = A4


def turned(box: Box, degrees: int) -> Box:
    """Where a box, in shares of a page, lies once that page is turned clockwise."""
    for _ in range(degrees % 360 // 90):
        box = Box(1 - box.bottom, box.left, 1 - box.top, box.right)
    return box


def within(box: Box, part: Box) -> Box:
    """From shares of a box to shares of the page that it is on."""
    width, height = box.right - box.left, box.bottom - box.top
    return Box(
        box.left + part.left * width,
        box.top + part.top * height,
        box.left + part.right * width,
        box.top + part.bottom * height,
    )
