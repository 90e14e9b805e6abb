"""The words of a page, with their places. Runs in a worker."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.page_files import PageFile
from patviewer.pages.decoding import decoding, format_of, open_pdf
from patviewer.pages.rasters import ImageFormat

if TYPE_CHECKING:
    import pymupdf


def read_words(file: PageFile) -> PageText:
    """Empty for a page that has no text layer."""
    return read_pages(file.content, [file.index])[0] if format_of(file.content) is ImageFormat.PDF else PageText()


def read_pages(content: Path | bytes, indices: Iterable[int]) -> list[PageText]:
    with decoding(), open_pdf(content) as pdf:
        return [words_of_page(pdf[index]) for index in indices]


def words_of_page(page: "pymupdf.Page") -> PageText:
    """In the layer's own order, with the layer's known faults repaired."""
    import pymupdf

    a, b, c, d, e, f = page.rotation_matrix * pymupdf.Matrix(1 / page.rect.width, 1 / page.rect.height)
    flags = pymupdf.TEXTFLAGS_WORDS & ~pymupdf.TEXT_PRESERVE_LIGATURES  # or “ﬁlter” would not be “filter”
    found = page.get_text("words", flags=flags)
    words = []
    lines: dict[tuple[int, int], int] = {}
    for x0, y0, x1, y1, text, block, line, _ in found:
        # By hand, since PyMuPDF's rectangles would take longer than reading the page.
        left, right = sorted((a * x0 + c * y0 + e, a * x1 + c * y1 + e))
        top, bottom = sorted((b * x0 + d * y0 + f, b * x1 + d * y1 + f))
        words.append(PageWord(text, Box(left, top, right, bottom), lines.setdefault((block, line), len(lines))))
    return PageText(tuple(words))
