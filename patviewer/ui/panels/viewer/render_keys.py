"""The keys by which views ask for rendered pages, and the results."""

from dataclasses import dataclass, field

from PySide6.QtGui import QImage

from patviewer.model.documents import Document
from patviewer.model.geometry import Box
from patviewer.model.numbers import DocumentKey
from patviewer.model.page_files import PageFile
from patviewer.pages.rasters import A4, WHOLE_PAGE, PageShape, RenderRequest, Scale, Tile

PIXEL_LIMIT = 6_000_000  # of one picture; a page that is larger on screen is covered with tiles
_BYTES_A_PIXEL = 4
_SHARPEST_FILE_DPI = 600


@dataclass(frozen=True)
class PageRef:
    """One page of one document, from one source and file."""

    key: DocumentKey
    origin: str
    file_id: str
    page: int
    document: Document = field(compare=False, repr=False)

    @classmethod
    def of(cls, document: Document, page: int) -> "PageRef":
        return cls(document.key, document.origin, document.file_id, page, document)


@dataclass(frozen=True)
class RenderKey:
    """Names its page and everything about its pixels, so a picture can never stand under another's number."""

    page_ref: PageRef
    scale: Scale
    rotation: int = 0
    crop: bool = False
    invert: bool = False
    clip: Box = WHOLE_PAGE
    tile: Tile | None = None

    @property
    def file_dpi(self) -> int:
        """What to ask of a service, which must be done before the page's size is known."""
        return min(_SHARPEST_FILE_DPI, round(A4.dpi_at(self.scale, self.rotation) * (1.25 if self.crop else 1)))

    @property
    def likely_bytes(self) -> int:
        if self.tile:
            return self.tile.width * self.tile.height * _BYTES_A_PIXEL
        width, height = A4.pixels_at(A4.dpi_at(self.scale, self.rotation), self.rotation)
        return min(width * height, PIXEL_LIMIT) * _BYTES_A_PIXEL

    def request(self, file: PageFile) -> RenderRequest:
        limit = 0 if self.tile else PIXEL_LIMIT
        return RenderRequest(file, self.scale, self.rotation, self.clip, self.crop, self.tile, limit)


@dataclass(frozen=True)
class PageImage:
    image: QImage
    shape: PageShape
