"""Judges a PDF's text layer page by page: good, poor or absent. Nothing here draws a page."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import TYPE_CHECKING

from patviewer.model.errors import InputError
from patviewer.model.geometry import PageText
from patviewer.model.page_files import PageFile
from patviewer.model.unread import UnreadPage, UnreadReason
from patviewer.pages.decoding import decoding, format_of, open_pdf
from patviewer.pages.rasters import ImageFormat
from patviewer.pages.words import words_of_page
from patviewer.text.garbling import is_garbled

if TYPE_CHECKING:
    import pymupdf

HEAD, FOOT = 0.11, 0.9  # of the page's height; a stamp or a running head lies outside
_CHARACTERS_OF_A_PAGE = 200
_SAMPLE = 150  # words
_LARGE_IMAGE = 0.15  # of the page's area
_SCAN = 0.7
_PATHS_OF_OUTLINES = 150
_INK_OF_A_FULL_PAGE = 0.45
_FAULT = re.compile("error|cannot|corrupt|invalid|premature", re.IGNORECASE)


class Verdict(StrEnum):
    GOOD = "good"
    POOR = "poor"
    ABSENT = "absent"


@dataclass(frozen=True)
class Layer:
    verdict: Verdict = Verdict.ABSENT
    text: PageText = field(default_factory=PageText)  # empty where it is garbled
    is_short: bool = True  # too short for a page of text
    has_own_words: bool = False  # of a short page: more than a stamp on a scan
    failure: str = ""

    def unread(self, page: int) -> UnreadPage | None:
        if self.failure:
            return UnreadPage(page, UnreadReason.FAILED, self.failure)
        reasons = {Verdict.POOR: UnreadReason.POOR_LAYER, Verdict.ABSENT: UnreadReason.NO_LAYER}
        return UnreadPage(page, reasons[self.verdict]) if self.verdict in reasons else None


def layers_in(pdf: "pymupdf.Document", indices: Iterable[int]) -> list[Layer]:
    """A page that fails is told so, and the others go on."""
    layers = {index: _judged(pdf, index) for index in indices}
    sparse = [index for index, layer in layers.items() if layer.verdict is Verdict.POOR and layer.text.words]
    if sparse:
        # A scan's compressed size tells how much is printed on it: a last page has few words because it has few.
        sizes = [_image_bytes(pdf, index) for index in range(pdf.page_count)]
        full = sorted(sizes)[len(sizes) * 9 // 10]
        for index in sparse:
            if sizes[index] < _INK_OF_A_FULL_PAGE * full:
                layers[index] = replace(layers[index], verdict=Verdict.GOOD)
    return list(layers.values())


def layers_of(files: Sequence[PageFile | None]) -> list[Layer]:
    """Each PDF among them is opened once. None stands for a page that is lost."""
    found: dict[PageFile, Layer] = {}
    for content in dict.fromkeys(file.content for file in files if file):
        its = [file for file in files if file and file.content == content]
        try:
            with decoding():
                if format_of(content) is ImageFormat.PDF:
                    with open_pdf(content) as pdf:
                        found |= zip(its, layers_in(pdf, [file.index for file in its]), strict=False)
        except InputError as error:
            found |= dict.fromkeys(its, Layer(failure=str(error)))
    return [found.get(file, Layer()) if file else Layer(failure=UnreadReason.FAILED.reason) for file in files]


def is_scan(file: PageFile, least: float = _SCAN) -> bool:
    """Whether the page is a picture of print, so that any words of its own are somebody's OCR."""
    if format_of(file.content) is not ImageFormat.PDF:
        return True
    with decoding(), open_pdf(file.content) as pdf:
        return _Marks.of(pdf[file.index]).images > least


@dataclass(frozen=True)
class _Marks:
    images: float  # as a share of the page
    paths: int
    hides_text: bool

    @classmethod
    def of(cls, page: "pymupdf.Page") -> "_Marks":
        log = page.get_bboxlog()
        kinds = [kind for kind, _ in log]
        area = sum((x1 - x0) * (y1 - y0) for kind, (x0, y0, x1, y1) in log if kind.startswith("fill-im"))
        images = area / (page.rect.get_area() or 1)
        is_covered = images > _SCAN and kinds[-1].startswith("fill-im")
        return cls(images, sum(kind.endswith("path") for kind in kinds), is_covered or "ignore-text" in kinds)


def _judged(pdf: "pymupdf.Document", index: int) -> Layer:
    import pymupdf

    try:
        with decoding():
            pymupdf.TOOLS.reset_mupdf_warnings()
            page = pdf[index]
            text = words_of_page(page)
            step = len(text.words) // _SAMPLE or 1
            body = [word.text for word in text.words[::step] if HEAD < word.box.top < FOOT]
            if is_garbled(body):
                return Layer(Verdict.POOR)
            if sum(map(len, body)) * step >= _CHARACTERS_OF_A_PAGE:
                return Layer(Verdict.GOOD, text, is_short=False)
            marks = _Marks.of(page)
            # MuPDF reads what it can and only warns. A page that was lost must not pass for an empty one.
            if not (body or marks.images) and _FAULT.search(pymupdf.TOOLS.mupdf_warnings()):
                return Layer(text=text, failure=UnreadReason.FAILED.reason)
    except InputError as error:
        return Layer(failure=str(error))
    if marks.images < _LARGE_IMAGE and marks.paths < (_PATHS_OF_OUTLINES if body else _PATHS_OF_OUTLINES / 10):
        return Layer(Verdict.GOOD, text)
    verdict = Verdict.POOR if body and marks.hides_text else Verdict.ABSENT
    is_typeset = bool(text.words) and marks.images < _SCAN
    return Layer(verdict, text, has_own_words=is_typeset or verdict is Verdict.POOR)


def _image_bytes(pdf: "pymupdf.Document", index: int) -> int:
    with suppress(InputError), decoding():
        return sum(len(pdf.xref_stream_raw(image[0]) or b"") for image in pdf.get_page_images(index))
    return 0
