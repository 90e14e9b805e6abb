"""Replies are judged by their content: login pages and errors arrive with status 200, and files arrive cut short."""

import io
from collections.abc import Callable
from typing import TypeVar

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.pages.rasters import ImageFormat
from patviewer.system.markup import Element, parse_xml, root_name
from patviewer.system.transport import SourceError

T = TypeVar("T")

_HEAD_BYTES = 4096
_STRIPS, _TILES = (273, 279), (324, 325)  # TIFF's tags for the places and the sizes of image data


def root_of(content: bytes) -> str:
    return root_name(content[:_HEAD_BYTES])


def is_web_page(content: bytes) -> bool:
    return root_of(content).lower() in ("html", "head", "body", "title", "meta")


def unexpected(content: bytes, source: str) -> SourceError:
    if is_web_page(content):
        return SourceError(tr("{source} sent a web page instead; check the address and the login.", source=source))
    return SourceError(tr("{source} sent something other than what was asked for.", source=source))


def damaged(source: str) -> SourceError:
    return SourceError(tr("The reply of {source} is damaged or incomplete.", source=source))


def read_xml(content: bytes, roots: tuple[str, ...], read: Callable[[Element], T], source: str) -> T:
    if root_of(content) not in roots:
        raise unexpected(content, source)
    try:
        return read(parse_xml(content))
    except (InputError, ValueError) as error:
        raise damaged(source) from error


def whole_image(content: bytes, source: str) -> bytes:
    found = ImageFormat.of(content)
    if found is None or is_web_page(content):
        raise unexpected(content, source)
    if not _COMPLETE[found](content):
        raise damaged(source)
    return content


def whole_pdf(content: bytes, source: str) -> bytes:
    if ImageFormat.of(content) is not ImageFormat.PDF:
        raise unexpected(content, source)
    return whole_image(content, source)


def _complete_tiff(content: bytes) -> bool:
    from PIL import TiffImagePlugin

    try:
        with TiffImagePlugin.TiffImageFile(io.BytesIO(content)) as image:  # reads the tags only
            image.seek(image.n_frames - 1)
            places, sizes = (image.tag_v2[tag] for tag in (_STRIPS if _STRIPS[0] in image.tag_v2 else _TILES))
            return all(place + size <= len(content) for place, size in zip(places, sizes, strict=True))
    except Exception:  # noqa: BLE001 - decoders fail on damaged files with almost any type
        return False


_COMPLETE: dict[ImageFormat, Callable[[bytes], bool]] = {
    ImageFormat.PDF: lambda content: b"%%EOF" in content[-_HEAD_BYTES:],
    ImageFormat.GIF: lambda content: content.rstrip(b"\0\r\n").endswith(b";"),
    ImageFormat.TIFF: _complete_tiff,
}
