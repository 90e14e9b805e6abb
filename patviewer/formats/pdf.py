"""A PDF that holds one publication."""

import hashlib
import re
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.formats.file_names import number_in_title, number_of_file
from patviewer.formats.import_items import ImportItem, ItemsRead, PendingRead, ReadOptions, attempt
from patviewer.formats.parsed_document import LOCAL_ID_LENGTH, Authority, PageImages, ParsedDocument
from patviewer.formats.pdf_bookmarks import bookmarked_structure
from patviewer.model.bibliography import Bibliography
from patviewer.model.errors import InputError
from patviewer.model.geometry import PageText
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.outcomes import Outcome
from patviewer.model.page_files import PageFile
from patviewer.ocr.layer_text import layer_text
from patviewer.ocr.layers import layers_in
from patviewer.pages.decoding import decoding, open_pdf
from patviewer.pages.rasters import ImageFormat
from patviewer.pages.words import words_of_page
from patviewer.system.collector import collector_paused
from patviewer.system.files import File, Folder
from patviewer.text.front.reader import Pages, read_front

if TYPE_CHECKING:
    import pymupdf

_END_BYTES = 65536
_WORDS_OF_A_LETTER = 5
_INID_CODE = re.compile(r"[(\[][1-8]\d[)\]]")


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    def read_unless_known(file: File) -> ParsedDocument | Outcome | PendingRead:
        if options.known is None:
            return read_front_page_only(file)
        content = file.read()
        digest = digest_of(content)
        if known := options.known(file.path, digest):
            return known
        if options.may_defer:
            return PendingRead(partial(_read_pending, file.holding(content), digest), len(content), is_slow=True)
        return read(file, content, digest)

    pdfs = [file for file in folder if ImageFormat.of(file.head) is ImageFormat.PDF and not _is_markup(file)]
    for file in pdfs:
        yield attempt([file], partial(read_unless_known, file))
    return pdfs


def _read_pending(file: File, digest: str) -> list[ImportItem]:
    return [attempt([file], lambda: read(file, file.read(), digest))]


def digest_of(content: bytes) -> str:
    """Starts with what the two ends tell, so that an opened file keeps its id when it is imported."""
    return _mark(len(content), content[:_END_BYTES], content[-_END_BYTES:]) + hashlib.sha256(content).hexdigest()


@collector_paused()
def read(file: File, content: bytes, digest: str) -> ParsedDocument:
    with decoding(), _whole(content, content[-_END_BYTES:]) as pdf:
        layers = layers_in(pdf, range(pdf.page_count))
        reading = _reading(file, pdf, content, digest, [layer.text for layer in layers])
    files = [PageFile(content, index) for index in range(len(layers))]
    return replace(reading, text=layer_text(layers, files, reading.structure))


def read_front_page_only(file: File) -> ParsedDocument:
    """Enough to show it: reads the two ends of the file and the front page, and leaves the text for later."""
    with file.open() as stream:
        start = stream.read(_END_BYTES)
        stream.seek(max(file.size - _END_BYTES, 0))
        end = stream.read()
    # MuPDF cannot open a name in a legacy encoding, which Python spells with unprintable surrogates.
    content = file.place if file.place and str(file.place).isprintable() else file.read()
    with decoding(), _whole(content, end) as pdf:
        return _reading(file, pdf, content, _mark(file.size, start, end), _PagesOnDemand(pdf))


def _mark(size: int, start: bytes, end: bytes) -> str:
    """A PDF ends with the offset of every object in it, and its id."""
    return hashlib.sha256(b"%d" % size + start + end).hexdigest()[:LOCAL_ID_LENGTH]


def _whole(content: Path | bytes, end: bytes) -> "pymupdf.Document":
    """MuPDF would mend a truncated file, and show what pages are left as if they were all."""
    _, mark, after = end.rpartition(b"%%EOF")
    # Servers pad a PDF, or append a web page to it. Objects after the mark are those of a part that has lost its own.
    is_closed = (mark and b" obj" not in after) or b"startxref" in after[-4096:]
    if not is_closed:
        raise InputError(tr("The PDF is truncated: its end is missing."))
    return open_pdf(content)


class _PagesOnDemand:
    """The words of each page, read when they are asked for."""

    def __init__(self, pdf: "pymupdf.Document") -> None:
        self._pdf = pdf
        self._read: dict[int, PageText] = {}

    def __len__(self) -> int:
        return int(self._pdf.page_count)

    def __getitem__(self, index: int) -> PageText:
        if index not in self._read:
            self._read[index] = PageText()
            with suppress(InputError), decoding():  # the viewer says what is wrong with that page
                self._read[index] = words_of_page(self._pdf[index])
        return self._read[index]


def _reading(file: File, pdf: "pymupdf.Document", content: Path | bytes, digest: str, pages: Pages) -> ParsedDocument:
    named = number_of_file(file.place or file.path)
    titled = number_in_title((pdf.metadata or {}).get("title") or "")
    if titled and (not named or named.without_kind() == titled.without_kind()):
        named = titled
    front = read_front(pages, named, file.path.name)
    return ParsedDocument(
        digest,
        front.number or named,
        front.bibliography,
        images=(PageImages(content, pdf.page_count),),
        structure=bookmarked_structure(pdf, front.number or named),
        authority=Authority.FRONT_PAGE,
        number_from_name=not front.number,
        label=file.path.name,
        unrelated=not front.number and _is_unrelated(pdf, pages[0].lines, front.bibliography, named),
    )


def _is_unrelated(pdf: "pymupdf.Document", text: str, found: Bibliography, named: PublicationNumber | None) -> bool:
    """A typed page without the number and the fields of a front page. The words on a scan may be a mere stamp."""
    if not named or len(text.split()) < _WORDS_OF_A_LETTER or found.titles or _INID_CODE.search(text):
        return False
    if named.serial in re.sub(r"[\s,./-]", "", text):
        return False
    page = pdf[0]
    areas = ((x1 - x0) * (y1 - y0) for x0, y0, x1, y1 in (image["bbox"] for image in page.get_image_info()))
    return bool(sum(areas) < page.rect.get_area() / 2)


def _is_markup(file: File) -> bool:
    """An error page may well mention %PDF."""
    return file.head.lstrip()[:1] == b"<" and b"\n%PDF-" not in file.head[:1024]
