"""The words of a page, with their places. Runs in a worker."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any

from patviewer.model.geometry import PageText
from patviewer.model.page_files import PageFile
from patviewer.model.superscripts import raised
from patviewer.pages.decoding import decoding, format_of, open_pdf
from patviewer.pages.layer_repairs import repaired
from patviewer.pages.rasters import ImageFormat
from patviewer.pages.symbol_fonts import meanings_in

if TYPE_CHECKING:
    import pymupdf

_Word = tuple[float, float, float, float, str, int, int, int]  # its edges, text, block, line and place in that

_SIZES_OF_OCR = 18
_LINES_OF_A_BLOCK = 10_000
_LONGEST_SUPERSCRIPT = 12


def read_words(file: PageFile) -> PageText:
    """Empty for a page that has no text layer."""
    return read_pages(file.content, [file.index])[0] if format_of(file.content) is ImageFormat.PDF else PageText()


def read_pages(content: Path | bytes, indices: Iterable[int]) -> list[PageText]:
    with decoding(), open_pdf(content) as pdf:
        return [words_of_page(pdf[index]) for index in indices]


def words_of_page(page: "pymupdf.Page") -> PageText:
    """In the layer's own order, with the layer's known faults repaired."""
    import pymupdf

    flags = pymupdf.TEXTFLAGS_WORDS & ~pymupdf.TEXT_PRESERVE_LIGATURES  # or “ﬁlter” would not be “filter”
    layer = page.get_textpage(flags=flags)
    found: list[_Word] = layer.extractWORDS()
    if not found:
        return PageText()
    lefts, tops, rights, bottoms, texts, blocks, lines, _ = zip(*found, strict=True)
    if _needs_fonts(page, found):
        texts = _by_font(layer.extractDICT()["blocks"], texts, list(zip(blocks, lines, strict=True)))
    mended = repaired(" ".join(texts)).split(" ")
    # By hand and a list at a time, since PyMuPDF's rectangles would take longer than reading the page.
    a, b, c, d, e, f = page.rotation_matrix * pymupdf.Matrix(1 / page.rect.width, 1 / page.rect.height)
    across, down = ((lefts, rights), (tops, bottoms)) if a else ((tops, bottoms), (lefts, rights))
    (left, right), (top, bottom) = _scaled(across, a or c, e), _scaled(down, d or b, f)
    numbers = [block * _LINES_OF_A_BLOCK + line for block, line in zip(blocks, lines, strict=True)]
    return PageText.of_lists(mended if len(mended) == len(texts) else texts, (left, top, right, bottom), numbers)


def _scaled(edges: Sequence[Sequence[float]], factor: float, shift: float) -> list[list[float]]:
    """The lower edges, and the higher ones."""
    return [[factor * edge + shift for edge in each] for each in (edges if factor > 0 else reversed(edges))]


def _needs_fonts(page: "pymupdf.Page", found: Sequence[_Word]) -> bool:
    """Reading them takes long. The sizes in a layer that OCR has made vary from word to word, and tell nothing."""
    fonts = {font[3] for font in page.get_fonts()}
    if any(map(meanings_in, fonts)):
        return True
    if len(fonts) == 1 and len(found) > 100:
        heights = {round(word[3] - word[1], 1) for word in found[::3]}
        if fonts == {"Courier"} or len(heights) >= _SIZES_OF_OCR:
            return False
    return _has_raised_word(found)


def _has_raised_word(found: Sequence[_Word]) -> bool:
    """One that reaches higher than its neighbour in the line, and has a digit."""
    return (
        any(
            not (one if one[1] < other[1] else other)[4].isalpha() or one[4][-1].isdigit()
            for one, other in pairwise(found)
            if one[1] != other[1] and one[6] == other[6] and one[5] == other[5] and abs(one[1] - other[1]) > 0.3
        )
        or len(found) < 30
    )


def _by_font(
    blocks: Iterable[dict[str, Any]], texts: Sequence[str], keys: Sequence[tuple[int, int]]
) -> tuple[str, ...]:
    """The words with the meaning of their symbols, and with their superscripts."""
    words = list(texts)
    for block in blocks:
        for index, line in enumerate(block.get("lines", ())):
            spans, key = line["spans"], (block["number"], index)
            if len(spans) == 1 and not meanings_in(spans[0]["font"]):
                continue
            first, end = bisect_left(keys, key), bisect_right(keys, key)
            read = _line_text(spans, line["dir"])
            if len(read) == end - first:
                words[first:end] = read
    return tuple(words)


def _line_text(spans: Sequence[dict[str, Any]], direction: tuple[float, float]) -> list[str]:
    """What is raised and stands by itself is a note or a misfit, and no exponent."""
    heights = _raised_ones(spans, *direction)
    parts = [
        (is_raised, "".join(span["text"].translate(meanings_in(span["font"]) or {}) for _, span in group))
        for is_raised, group in groupby(zip(heights, spans, strict=True), itemgetter(0))
    ]
    text = ""
    for (is_raised, part), (_, following) in pairwise([*parts, (False, " ")]):
        attached = (text[-1:] + part[:1]).split() == [text[-1:] + part[:1]] and text
        isotope = part.strip().isdigit() and part[-1] != " " and following[:1].isupper()
        text += raised(part, text) if is_raised and (attached or isotope) and len(part) < _LONGEST_SUPERSCRIPT else part
    return text.split()


def _raised_ones(spans: Sequence[dict[str, Any]], cosine: float, sine: float) -> list[bool]:
    """Whether each is smaller than the text, and stands above its line."""
    base = max(spans, key=lambda span: span["size"] if span["text"].strip() and not meanings_in(span["font"]) else 0)
    size, (x, y) = base["size"], base["origin"]
    heights = ((span["origin"][0] - x) * sine - (span["origin"][1] - y) * cosine for span in spans)
    return [span["size"] < 0.9 * size and height > 0.18 * size for span, height in zip(spans, heights, strict=True)]
