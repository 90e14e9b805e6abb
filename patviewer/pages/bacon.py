"""BACON, the facsimile records of WIPO ST.33, to and from TIFF. Group 4 strips are passed on without being recoded.

The layout is that of a third party's converters. It has not been tried on a file from an office.
"""

import io
import re
import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import TYPE_CHECKING

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section

if TYPE_CHECKING:
    from PIL import Image

LONGEST_SIDE = 9999  # pixels

_PREFIX = 252
_LENGTH, _OFFICE, _KIND, _SERIAL = slice(0, 5), slice(5, 7), slice(7, 9), slice(9, 17)
_PAGE, _FRAME, _FULL_SERIAL, _PAGES = slice(17, 21), slice(21, 25), slice(33, 45), slice(76, 80)
_PUBLISHED, _FLAGS, _ROTATION = slice(101, 109), slice(133, 140), slice(201, 202)
_HEIGHT_MM, _WIDTH_MM, _HEIGHT, _WIDTH = slice(187, 190), slice(190, 193), slice(193, 197), slice(197, 201)
_RECORDS, _IMAGE_BYTES = slice(84, 86), slice(250, 252)  # binary
_IDENTITY = slice(5, 25)
_SECTIONS = (
    Section.BIBLIOGRAPHY,
    Section.CLAIMS,
    Section.DRAWINGS,
    Section.AMENDMENT,
    Section.DESCRIPTION,
    Section.ABSTRACT,
    Section.SEARCH_REPORT,
)
_ORIENTATIONS = {0: 1, 1: 1, 2: 6, 3: 3, 4: 8}  # TIFF's, by rotation; 0 is a field left empty
_EBCDIC, _ASCII = "cp500", "latin-1"
_LEADS = (0, 8)  # a mainframe's copy has block and record descriptors before each record
_START = re.compile(r"[ \d]{4}\d[A-Z ]{2}[ -~]{10}[ \d]{3}\d", re.ASCII)
_PIECE_BYTES = 19_000  # well within the five digits of a record's length
_USUAL_DPI = (300, 400, 200, 240, 150, 100, 75, 600)
_MM_AN_INCH = 25.4
_MOST_PIXELS = 150_000_000  # of the frames of one page together


@dataclass(frozen=True)
class PageLabel:
    """What a record says of its page."""

    number: PublicationNumber | None
    page: int
    page_count: int = 0  # of the document; 0 if it is not stated
    published: date | None = None
    sections: tuple[Section, ...] = ()


@dataclass(frozen=True)
class BaconFrame:
    """One image: a page, or a part of one."""

    label: PageLabel
    frame: int
    offset: int  # of its first record
    tiff: bytes = field(repr=False)


def is_bacon(head: bytes) -> bool:
    """A line of text can begin as a record does, but has no binary count."""
    layout = _layout_of(head)
    return layout is not None and head[layout[0] :][_RECORDS][:1] in (b"\0", b"\1")


def read_frames(content: bytes) -> list[BaconFrame]:
    """In the order of the file. One record that does not fit refuses it all, since the rest cannot be trusted."""
    frames = []
    records = _records(content)
    for first in records:
        expected, pieces = int.from_bytes(first.prefix[_RECORDS]), [first.piece]
        if not expected:
            raise misfit(first.offset, tr("it gives its image no records"))
        while len(pieces) < expected:
            record = next(records, None)
            if record is None or record.prefix[_IDENTITY] != first.prefix[_IDENTITY]:
                cause = tr("its image has only {count} of {total} records", count=len(pieces), total=expected)
                raise misfit(first.offset, cause)
            pieces.append(record.piece)
        frames.append(BaconFrame(_label(first), first.number(_FRAME), first.offset, _as_tiff(first, b"".join(pieces))))
    return frames


def page_of(frames: Sequence[BaconFrame]) -> bytes:
    """The frames of one page as a TIFF. The record gives them no places, so several stand one under the other."""
    if len(frames) == 1:
        return frames[0].tiff
    from PIL import Image

    from patviewer.pages.decoding import decoding, open_image

    with decoding():
        images = [open_image(each.tiff) for each in sorted(frames, key=lambda each: each.frame)]
        size = max(each.width for each in images), sum(each.height for each in images)
        if size[0] * size[1] > _MOST_PIXELS:
            raise misfit(frames[-1].offset, tr("the frames of its page are too large together"))
        sheet, top = Image.new("1", size, 1), 0
        for image in images:
            sheet.paste(image, (0, top))
            top += image.height
        sheet.save(file := io.BytesIO(), "TIFF", compression="group4", dpi=images[0].info["dpi"])
    return file.getvalue()


def write_page(label: PageLabel, ink: "Image.Image", dpi: float) -> bytes:
    """The records of one page, in EBCDIC. In the bilevel image, what is set is ink."""
    from PIL import TiffImagePlugin

    ink.save(file := io.BytesIO(), "TIFF", compression="group4", strip_size=ink.width * ink.height)
    with TiffImagePlugin.TiffImageFile(io.BytesIO(file.getvalue())) as coded:
        start, size = coded.tag_v2[TiffImagePlugin.STRIPOFFSETS][0], coded.tag_v2[TiffImagePlugin.STRIPBYTECOUNTS][0]
    strip = file.getvalue()[start : start + size]
    pieces = [strip[at : at + _PIECE_BYTES] for at in range(0, len(strip), _PIECE_BYTES)]
    prefix = _prefix(label, ink, dpi)
    prefix[_RECORDS] = len(pieces).to_bytes(2)
    records = bytearray()
    for piece in pieces:
        prefix[_LENGTH] = f"{_PREFIX + len(piece):05}".encode(_EBCDIC)
        prefix[_IMAGE_BYTES] = len(piece).to_bytes(2)
        records += prefix + piece
    return bytes(records)


def misfit(offset: int, cause: str) -> InputError:
    return InputError(tr("The BACON record at offset {offset} does not fit: {cause}.", offset=offset, cause=cause))


@dataclass(frozen=True)
class _BaconRecord:
    offset: int
    prefix: bytes
    encoding: str
    piece: bytes = b""

    def text(self, place: slice) -> str:
        return self.prefix[place].decode(self.encoding).strip(" \0")

    def number(self, place: slice) -> int:
        """0 if the field is empty."""
        text = self.text(place) or "0"
        if not (text.isascii() and text.isdecimal()):
            raise misfit(self.offset, tr("its field at byte {place} is not a number", place=place.start))
        return int(text)


def _layout_of(head: bytes) -> tuple[int, str] | None:
    layouts = ((lead, encoding) for lead in _LEADS for encoding in (_EBCDIC, _ASCII))
    return next((each for each in layouts if _START.match(head[each[0] : each[0] + _PREFIX].decode(each[1]))), None)


def _records(content: bytes) -> Iterator[_BaconRecord]:
    if (layout := _layout_of(content)) is None:
        raise misfit(0, tr("it does not begin with a length, an office and a page"))
    (lead, encoding), offset = layout, 0
    while offset < len(content):
        start = offset + lead
        record = _BaconRecord(offset, content[start : start + _PREFIX], encoding)
        if len(record.prefix) < _PREFIX:
            raise misfit(offset, tr("the file ends within it"))
        length, size = record.number(_LENGTH), int.from_bytes(record.prefix[_IMAGE_BYTES])
        if length != _PREFIX + size:
            cause = tr("its length is {length}, but it has {size} bytes of image", length=length, size=size)
            raise misfit(offset, cause)
        if start + length > len(content):
            raise misfit(offset, tr("the file ends within it"))
        yield _BaconRecord(offset, record.prefix, encoding, content[start + _PREFIX : start + length])
        offset = start + length


def _label(record: _BaconRecord) -> PageLabel:
    serial = record.text(_FULL_SERIAL) or record.text(_SERIAL)
    flags = record.prefix[_FLAGS].decode(record.encoding)
    try:
        published = datetime.strptime(record.text(_PUBLISHED).zfill(8), "%Y%m%d").date()
    except ValueError:
        published = None
    return PageLabel(
        PublicationNumber.try_parse(f"{record.text(_OFFICE)}{serial}{record.text(_KIND)}"),
        record.number(_PAGE),
        record.number(_PAGES),
        published,
        tuple(section for section, flag in zip(_SECTIONS, flags, strict=True) if flag == "1"),
    )


def _as_tiff(record: _BaconRecord, strip: bytes) -> bytes:
    width, height, orientation = record.number(_WIDTH), record.number(_HEIGHT), record.number(_ROTATION)
    if not (width and height and strip):
        raise misfit(record.offset, tr("its image is empty"))
    if orientation not in _ORIENTATIONS:
        raise misfit(record.offset, tr("its rotation is not 1, 2, 3 or 4"))
    across, down = _resolutions((width, height), (record.number(_WIDTH_MM), record.number(_HEIGHT_MM)))
    if _ORIENTATIONS[orientation] in (6, 8):  # Pillow turns the pixels, and leaves the resolutions as they stand
        across, down = down, across
    short, long, ratio, data = 3, 4, 5, 24  # TIFF's types; the strip follows the header and the two resolutions
    tags = (
        (256, long, width),
        (257, long, height),
        (258, short, 1),
        (259, short, 4),  # Group 4
        (262, short, 0),  # white is zero
        (273, long, data),
        (274, short, _ORIENTATIONS[orientation]),
        (278, long, height),
        (279, long, len(strip)),
        (282, ratio, 8),
        (283, ratio, 16),
        (296, short, 2),  # inches
    )
    padded = strip + b"\0" * (len(strip) % 2)
    directory = b"".join(struct.pack("<HHII", tag, kind, 1, value) for tag, kind, value in tags)
    header = struct.pack("<4s5I", b"II*\0", data + len(padded), across, 1, down, 1)
    return header + padded + struct.pack("<H", len(tags)) + directory + bytes(4)


def _resolutions(pixels: tuple[int, int], millimetres: tuple[int, int]) -> tuple[int, int]:
    """The size is given in whole millimetres, so a usual resolution that agrees with it is the true one."""
    sides = list(zip(pixels, millimetres, strict=True))
    for dpi in _USUAL_DPI:
        if all(not mm or abs(count * _MM_AN_INCH / dpi - mm) <= 1 for count, mm in sides):
            return dpi, dpi
    measured = [max(2, round(count * _MM_AN_INCH / mm)) for count, mm in sides if mm]
    return measured[0], measured[-1]


def _prefix(label: PageLabel, image: "Image.Image", dpi: float) -> bytearray:
    prefix = bytearray(" ".encode(_EBCDIC) * _PREFIX)

    def put(place: slice, value: str | int) -> None:
        """What is too long for its field is left out, never cut."""
        width = place.stop - place.start
        if len(text := f"{value:0{width}}" if isinstance(value, int) else value.rjust(width)) == width:
            prefix[place] = text.encode(_EBCDIC)

    if number := label.number:
        put(_OFFICE, number.country)
        put(_KIND, number.kind.ljust(2))
        put(_SERIAL, number.serial)
        put(_FULL_SERIAL, number.serial)
    put(_PAGE, label.page)
    put(_FRAME, 0)
    put(_PAGES, label.page_count)
    put(_PUBLISHED, f"{label.published:%Y%m%d}" if label.published else "")
    put(_FLAGS, "".join(str(int(section in label.sections)) for section in _SECTIONS))
    for pixels, millimetres, count in ((_HEIGHT, _HEIGHT_MM, image.height), (_WIDTH, _WIDTH_MM, image.width)):
        put(pixels, count)
        put(millimetres, round(count * _MM_AN_INCH / dpi))
    put(_ROTATION, 1)
    return prefix
