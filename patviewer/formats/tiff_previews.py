"""Takes the previews and masks out of a TIFF's chain of images, since they are no pages."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.TiffImagePlugin import TiffImageFile

_NEW_SUBFILE_TYPE, _REDUCED_OR_MASK = 254, 0b101
_OLD_SUBFILE_TYPE, _OLD_REDUCED = 255, 2
_LARGEST_THUMBNAIL = 320  # pixels


@dataclass(frozen=True)
class TiffFrame:
    offset: int  # of its directory
    width: int
    height: int
    is_marked: bool  # by its tags, as a preview or a mask

    @classmethod
    def of(cls, image: "TiffImageFile") -> "TiffFrame":
        """Of the image at which the file stands."""
        new, old = (image.tag_v2.get(tag) for tag in (_NEW_SUBFILE_TYPE, _OLD_SUBFILE_TYPE))
        is_marked = (isinstance(new, int) and bool(new & _REDUCED_OR_MASK)) or old == _OLD_REDUCED
        return cls(image.tag_v2.offset or 0, image.width, image.height, is_marked)

    def is_thumbnail_of(self, other: "TiffFrame") -> bool:
        """Some scanners leave it unmarked."""
        side = max(self.width, self.height)
        has_shape = abs(self.width * other.height - self.height * other.width) < 0.03 * self.width * other.height
        return has_shape and side <= _LARGEST_THUMBNAIL and 5 * side <= max(other.width, other.height)


def without_previews(content: bytes, frames: Sequence[TiffFrame]) -> tuple[bytes, int]:
    """And the number of its pages. Only the links between directories change; no image is recoded."""
    pages = [
        frame
        for at, frame in enumerate(frames)
        if not frame.is_marked and not any(map(frame.is_thumbnail_of, frames[max(at - 1, 0) : at + 2]))
    ]
    if not pages or len(pages) == len(frames):  # a file of previews alone has nothing better to show
        return content, len(frames)
    order, changed, link = "<" if content.startswith(b"II") else ">", bytearray(content), 4
    for page in pages:
        struct.pack_into(f"{order}I", changed, link, page.offset)
        link = page.offset + 2 + 12 * struct.unpack_from(f"{order}H", content, page.offset)[0]
    struct.pack_into(f"{order}I", changed, link, 0)
    return bytes(changed), len(pages)
