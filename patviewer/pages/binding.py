"""Pages of any format bound into one PDF with bookmarks. It decodes, so it runs in a worker."""

import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import TYPE_CHECKING

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.page_files import PageFile
from patviewer.model.structure import Section, Structure
from patviewer.pages.decoding import decoding, format_of, inches_of, open_image, open_pdf
from patviewer.pages.rasters import ImageFormat

if TYPE_CHECKING:
    import pymupdf
    from PIL import Image

_POINTS_AN_INCH = 72
_ORIENTATION = 274  # a TIFF tag


@dataclass(frozen=True)
class BoundDocument:
    """One document, or some of its pages. The structure counts the pages given, from 1."""

    title: str
    pages: Sequence[PageFile]
    structure: Structure = field(default_factory=Structure)


def excerpt(structure: Structure, pages: Sequence[int]) -> Structure:
    """The structure of a document that has only these pages."""
    places = {page: place for place, page in enumerate(pages, 1)}
    return Structure.of({part: (places[page] for page in held if page in places) for part, held in structure.parts})


def bind_pdf(
    parts: Sequence[BoundDocument], labels: Mapping[Section, str] | None = None, *, nested: bool = False
) -> bytes:
    """Nested, as several always are, a part's sections stand under a bookmark of its own. `labels` name them."""
    import pymupdf

    parts = [part for part in parts if part.pages]
    if not parts:
        raise InputError(tr("There are no pages to save."))
    nested = nested or len(parts) > 1
    bookmarks: list[list[object]] = []
    with decoding(), pymupdf.open() as bound:
        for part in parts:
            before = bound.page_count
            _append(bound, part.pages)
            if nested:
                bookmarks.append([1, part.title, before + 1])
            for page, section in sorted(_starts(part), key=lambda start: start[0]):
                bookmarks.append([1 + nested, (labels or {}).get(section) or section.label, before + page])
        bound.set_toc(bookmarks)
        if not nested:
            bound.set_metadata({"title": parts[0].title})
        return bytes(bound.tobytes(garbage=1, deflate=True, no_new_id=True))


def _starts(part: BoundDocument) -> Iterator[tuple[int, Section]]:
    """A section that is interrupted starts again."""
    for section, pages in part.structure.parts:
        yield from ((page, section) for page in pages if page - 1 not in pages and page <= len(part.pages))


def _append(bound: "pymupdf.Document", pages: Sequence[PageFile]) -> None:
    for content, run in groupby(pages, lambda page: page.content):
        if format_of(content) is not ImageFormat.PDF:
            for page in run:
                _append_image(bound, page)
            continue
        indexes = [page.index for page in run]
        with open_pdf(content) as pdf:
            for place, index in enumerate(indexes, 1):
                # Fonts that pages share are copied once, as long as the copy is not final.
                bound.insert_pdf(pdf, from_page=index, to_page=index, final=place == len(indexes))


def _append_image(bound: "pymupdf.Document", page: PageFile) -> None:
    with open_image(page.content, page.index) as image:
        width, height = inches_of(image, page.dpi)
        sheet = bound.new_page(width=width * _POINTS_AN_INCH, height=height * _POINTS_AN_INCH)
        if image.mode == "1":
            sheet.insert_image(sheet.rect, xref=_add_fax(bound, image), keep_proportion=False)
        else:
            image.convert("L" if image.mode == "L" else "RGB").save(file := io.BytesIO(), "PNG", compress_level=1)
            sheet.insert_image(sheet.rect, stream=file.getvalue(), keep_proportion=False)


def _add_fax(bound: "pymupdf.Document", image: "Image.Image") -> int:
    """PDF takes Group 4 as it is, which spares decoding the offices' scans. Returns the image's object number."""
    if not (fax := _group4(image)):
        file = io.BytesIO()
        image.copy().save(file, "TIFF", compression="group4", strip_size=image.width * image.height)
        return _add_fax(bound, open_image(file.getvalue()))
    data, inverted = fax
    size = f"/Width {image.width}/Height {image.height}"
    number = int(bound.get_new_xref())
    bound.update_object(number, f"<</Type/XObject/Subtype/Image{size}/BitsPerComponent 1/ColorSpace/DeviceGray>>")
    bound.update_stream(number, data, compress=False)
    bound.xref_set_key(number, "Filter", "/CCITTFaxDecode")
    layout = f"/Columns {image.width}/Rows {image.height}/BlackIs1 {str(inverted).lower()}"
    bound.xref_set_key(number, "DecodeParms", f"<</K -1{layout}>>")
    return number


def _group4(image: "Image.Image") -> tuple[bytes, bool] | None:
    """The coded data and whether its colours are inverted, if it is one strip in the usual order."""
    from PIL import TiffImagePlugin as Tiff

    if not isinstance(image, Tiff.TiffImageFile) or image.info.get("compression") != "group4" or image.fp is None:
        return None
    tags = image.tag_v2
    if len(tags.get(Tiff.STRIPOFFSETS, ())) != 1 or (tags.get(Tiff.FILLORDER, 1), tags.get(_ORIENTATION, 1)) != (1, 1):
        return None
    image.fp.seek(tags[Tiff.STRIPOFFSETS][0])
    return image.fp.read(tags.get(Tiff.STRIPBYTECOUNTS, (-1,))[0]), tags.get(Tiff.PHOTOMETRIC_INTERPRETATION) == 1
