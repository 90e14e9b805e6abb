"""Page images: one file with many pages, or many files with a page each."""

import hashlib
import io
import re
import warnings
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import PurePath
from typing import TYPE_CHECKING

from patviewer.formats.file_names import number_in_name, number_of_file, number_of_folder
from patviewer.formats.import_items import ImportItem, ItemsRead, ReadOptions, attempt, failure
from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.formats.tiff_previews import TiffFrame, without_previews
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.structure import Section, Structure
from patviewer.pages.decoding import decoding
from patviewer.pages.rasters import ImageFormat
from patviewer.system.files import MAX_WHOLE, File, Folder, too_large

if TYPE_CHECKING:
    from PIL import Image

MAX_PIXELS = 150_000_000  # A0 at 300 dpi has 140 million
_PHOTO_MARKS = (b"\x89PNG\r\n", b"\xff\xd8\xff")
_OFFSETS_AND_LENGTHS = ((273, 279), (324, 325))  # the TIFF tags for strips, and for tiles
_US_PART = re.compile(r"-\d{8}-([A-Z])\d{5}$", re.IGNORECASE)  # D is a drawing; C, M and P stand within the text
_BARE_NUMBER = re.compile(r"0*([1-9]\d{5,7})(?:[-_ ]\w{1,8})?")


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    pictures = [file for file in folder if is_image(file.head)]
    pages = [file for file in pictures if not is_inline(file) or file.path in options.named]
    for group in grouped(pages, options.named):
        yield from _find_pages(group)
    return pictures


def is_image(head: bytes) -> bool:
    return ImageFormat.of(head) in (ImageFormat.TIFF, ImageFormat.GIF) or head.startswith(_PHOTO_MARKS)


def is_inline(file: File) -> bool:
    """A formula or a character that belongs within a USPTO document's text."""
    return bool((part := _US_PART.search(file.path.stem)) and part[1].upper() != "D")


def pages_of(file: File) -> PageImages:
    """Checked for size and completeness, without decoding a TIFF."""
    from PIL import Image, UnidentifiedImageError

    content = file.read()
    with decoding(), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.filterwarnings("error", "Corrupt EXIF|Truncated File Read")  # how Pillow tells of a cut directory
        try:
            with Image.open(io.BytesIO(content), formats=["TIFF", "GIF", "PNG", "JPEG"]) as image:
                frames = _checked_frames(image, len(content))
        except Image.DecompressionBombError as error:
            raise _too_large() from error
        except (UnidentifiedImageError, UserWarning) as error:
            raise _truncated() from error
        if content.startswith(_PHOTO_MARKS):
            return PageImages(_as_pdf(content))
        return PageImages(*without_previews(content, frames)) if frames else PageImages(content)


def digest_of(images: Iterable[PageImages], start: bytes = b"") -> str:
    digest = hashlib.sha256(start)
    for image in images:
        digest.update(image.content if isinstance(image.content, bytes) else image.content.read_bytes())
    return digest.hexdigest()


def drawings(count: int) -> Structure:
    return Structure.of({Section.DRAWINGS: range(1, count + 1)})


def grouped(files: Iterable[File], named: Collection[PurePath]) -> list[list[File]]:
    """By the number in their names. In a folder the rest make one document; picked by hand, only a series does."""
    groups: dict[object, list[File]] = {}
    for file in files:
        stem = file.path.stem
        bare = _BARE_NUMBER.fullmatch(stem)
        series = re.sub(r"\d+", "0", stem.lower()) if file.path in named else ""
        key = number_in_name(stem) or (bare and bare[1]) or series
        groups.setdefault((key, bool(_US_PART.search(stem))), []).append(file)
    return list(groups.values())


def read(files: Sequence[File], images: Sequence[PageImages]) -> ParsedDocument:
    first = files[0].place or files[0].path
    number = number_of_file(first) or (number_of_folder(first.parent) if len(files) > 1 else None)
    only_drawings = bool(_US_PART.search(first.stem))
    return ParsedDocument(
        digest_of(images),
        number,
        images=tuple(images),
        structure=drawings(sum(image.count for image in images)) if only_drawings else Structure(),
        authority=Authority.FILE_NAME,
        number_from_name=True,
        drawings_only=only_drawings,
        label=(first.parent if len(files) > 1 else first).name,
    )


def _find_pages(files: list[File]) -> Iterator[ImportItem]:
    """A file with several pages is a document; single pages make one together."""
    singles: list[tuple[File, PageImages]] = []
    size = 0
    for file in files:
        try:
            pages = pages_of(file)
        except (InputError, OSError) as error:
            yield failure(file.path, error, file.size * file.share)
            continue
        if pages.count > 1:
            yield ImportItem(file.path, read([file], [pages]), file.size * file.share)
        elif (size := size + file.size) > MAX_WHOLE:
            yield failure(file.path.parent, too_large(MAX_WHOLE))
            return
        else:
            singles.append((file, pages))
    if singles:
        group = [file for file, _ in singles]
        yield attempt(group, lambda: read(group, [pages for _, pages in singles]))


def _checked_frames(image: "Image.Image", size: int) -> list[TiffFrame]:
    """Empty unless it is a TIFF."""
    from PIL.TiffImagePlugin import TiffImageFile

    count = image.n_frames if isinstance(image, TiffImageFile) else 1
    frames = []
    for index in range(count):
        image.seek(index)
        if image.width * image.height > MAX_PIXELS:
            raise _too_large()
        if not isinstance(image, TiffImageFile):
            image.load()
            continue
        frames.append(TiffFrame.of(image))
        for offsets, lengths in _OFFSETS_AND_LENGTHS:
            pieces = zip(image.tag_v2.get(offsets, ()), image.tag_v2.get(lengths, ()), strict=False)
            if any(offset + length > size for offset, length in pieces):
                raise _truncated()
    return frames


def _as_pdf(content: bytes) -> bytes:
    """PNG and JPEG are wrapped as they are, so that the viewer and the server know three formats only."""
    import pymupdf

    with pymupdf.open() as pdf:
        pixels = pymupdf.Pixmap(content)
        scale = pymupdf.paper_size("a4")[1] / max(pixels.width, pixels.height)
        page = pdf.new_page(width=pixels.width * scale, height=pixels.height * scale)
        page.insert_image(page.rect, stream=content)
        return bytes(pdf.tobytes(deflate=True, no_new_id=True))


def _too_large() -> InputError:
    return InputError(tr("A page has more than the limit of {limit} million pixels.", limit=MAX_PIXELS // 1_000_000))


def _truncated() -> InputError:
    return InputError(tr("The image is truncated or damaged."))
