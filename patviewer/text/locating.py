"""Finds words in a document's text, in spite of misread letters, and gives the place of a passage."""

import re
import unicodedata
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import accumulate, pairwise

from patviewer.model.documents import Claim, Figure, FullText, Paragraph
from patviewer.model.geometry import Box
from patviewer.model.places import Place, PrintedLine, last_page_in, lines_in

Span = tuple[int, int, int]  # which of `FullText.pieces`, and the start and the end in its text

_WHOLE_PAGE = Box(0, 0, 1, 1)
_SEED = 6  # letters
_MOST_SEEDS = 24
_MOST_PLACES = 50
_LIKENESS = 0.85
_OWN_NUMBER = re.compile(r"^(?:\[\d{1,5}\]|\d{1,3}\.)\s+|\[\d{4,5}\]", re.MULTILINE)
_NO_LETTERS = bytes(code for code in range(128) if not chr(code).isalnum())
_BEYOND_ASCII = re.compile("[^\\x00-\\x7f]+")


@dataclass(frozen=True)
class TextMatch:
    spans: tuple[Span, ...]
    likeness: float  # 1 where every letter agrees


class _Letters(dict[int, str]):
    def __missing__(self, code: int) -> str:
        self[code] = "".join(filter(str.isalnum, unicodedata.normalize("NFKD", chr(code)).casefold()))
        return self[code]


_LETTERS = _Letters()


def letters_of(text: str) -> str:
    """Without case, accents, blanks and punctuation, in which a quotation and a layer differ most."""
    if not text.isascii():
        text = _BEYOND_ASCII.sub(lambda run: run[0].translate(_LETTERS), text)
    return text.encode().translate(None, _NO_LETTERS).lower().decode()


def find_words(texts: Sequence[str], words: str, *, within_words: bool = False) -> list[TextMatch]:
    """Best first, and then in the order of the text. The words may run on from one text into the next."""
    pieces = list(map(letters_of, texts))
    run, starts = "".join(pieces), list(accumulate(map(len, pieces), initial=0))
    readings = [wanted for wanted in dict.fromkeys(map(letters_of, (words, _OWN_NUMBER.sub("", words)))) if wanted]
    found = next(filter(None, (list(_exact(run, wanted)) for wanted in readings)), [])
    if not found and readings:
        found = list(_similar(run, readings[-1]))
    matches: list[tuple[float, bool, int, TextMatch]] = []
    for start, end, likeness in found:
        first, last = bisect_right(starts, start) - 1, bisect_right(starts, end - 1) - 1
        spans = tuple(
            (index, *_offsets(texts[index], max(start - starts[index], 0), min(end, starts[index + 1]) - starts[index]))
            for index in range(first, last + 1)
            if pieces[index]
        )
        match = TextMatch(spans, likeness)
        whole = _is_whole(match, texts)
        if whole or within_words or end - start >= 2 * _SEED:
            matches.append((-likeness, not whole, len(matches), match))
        if len(matches) == _MOST_PLACES:
            break
    return [match for *_, match in sorted(matches)]


def lines_of_spans(text: FullText, spans: Sequence[Span]) -> list[PrintedLine]:
    pieces, found = text.pieces, []
    for index, start, end in spans:
        lines = lines_in(pieces[index].lines)
        starts = [line.start for line in lines]
        found += lines[max(bisect_right(starts, start) - 1, 0) : bisect_right(starts, max(start, end - 1))]
    return found


def place_of_spans(text: FullText, spans: Sequence[Span]) -> Place:
    pieces = text.pieces
    return _place(text, [pieces[index] for index, _, _ in spans], lines_of_spans(text, spans))


def spans_at(text: FullText, page: int, boxes: Sequence[Box]) -> list[Span]:
    """The lines of a page that those boxes cover."""
    spans = []
    pieces = text.pieces
    for index, piece in enumerate(pieces):
        lines = lines_in(piece.lines) if 0 < piece.page <= page <= last_page_in(piece.lines) else []
        ends = [*(line.start for line in lines[1:]), len(piece.text)]
        covered = [
            (line.start, end)
            for line, end in zip(lines, ends, strict=False)
            if line.page == page and any(covers(box, line.box) for box in boxes)
        ]
        if covered:
            spans.append((index, covered[0][0], covered[-1][1]))
    return spans


def place_on_page(text: FullText, page: int, boxes: Sequence[Box]) -> Place:
    """Of words, of a region, or with no boxes of the whole page. On a drawing sheet that is the figure."""
    if figures := [figure for figure in text.figures if figure.page == page]:
        return Place(page, figures=_figures_at(figures, Box.around(boxes or [_WHOLE_PAGE])))
    if not (spans := spans_at(text, page, boxes or [_WHOLE_PAGE])):
        return Place(page, printed_page=_printed_page(text, page))
    place = place_of_spans(text, spans)
    if boxes:
        return place
    columns = [line.column for line in lines_of_spans(text, spans) if line.column > 0] or [0]
    if columns[0] or place.printed_page:
        return Place(
            page,
            column=columns[0],
            printed_page=place.printed_page,
            last_page=page,
            last_column=columns[-1],
            last_printed_page=place.printed_page,
        )
    return Place(page)


def covers(box: Box, line: Box) -> bool:
    """The boxes of successive lines overlap, so it takes the line's middle."""
    if line.bottom - line.top > 3 * (line.right - line.left):  # on a page that lies sideways
        return box.left <= (line.left + line.right) / 2 <= box.right and box.top < line.bottom and line.top < box.bottom
    return box.top <= (line.top + line.bottom) / 2 <= box.bottom and box.left < line.right and line.left < box.right


def _figures_at(figures: Sequence[Figure], region: Box) -> tuple[str, ...]:
    """Those whose captions it holds, or the one that is clearly nearest. In doubt, all on the sheet."""

    def distance(figure: Figure) -> float:
        box = figure.box
        across, down = (
            max(box.left - region.right, region.left - box.right, 0),
            max(box.top - region.bottom, region.top - box.bottom, 0),
        )
        return float((across**2 + down**2) ** 0.5)

    ranked = sorted(figures, key=distance)
    if all(figure.is_read for figure in figures):
        if inside := [figure for figure in figures if not distance(figure)]:
            figures = inside
        elif len(ranked) > 1 and 3 * distance(ranked[0]) < distance(ranked[1]):
            figures = ranked[:1]
    return tuple(figure.label for figure in figures)


def _printed_page(text: FullText, page: int) -> int:
    return text.printed_pages[page - 1] if 0 < page <= len(text.printed_pages) else 0


def _place(text: FullText, pieces: Sequence[Paragraph | Claim], lines: Sequence[PrintedLine]) -> Place:
    paragraphs = [piece for piece in pieces if isinstance(piece, Paragraph) and not piece.heading]
    numbers = [paragraph.number if paragraph.number.strip("0") else "" for paragraph in paragraphs]
    # A range needs both of its ends. On a page, the lines say it better than half a range would.
    ends = (numbers[0], numbers[-1]) if numbers and numbers[0] and numbers[-1] else ()
    known = ends or (() if lines else tuple(filter(None, numbers)))
    first, last = (lines[0], lines[-1]) if lines else (PrintedLine(0, pieces[0].page, 0, 0, 0, 0, 0, 0),) * 2
    return Place(
        first.page,
        paragraphs=tuple(dict.fromkeys((known[0], known[-1]))) if known else (),
        claims=tuple(dict.fromkeys(piece.number for piece in pieces if isinstance(piece, Claim) and piece.number)),
        column=first.column,
        line=first.number,
        printed_page=_printed_page(text, first.page),
        last_page=last.page,
        last_column=last.column,
        last_line=last.number,
        last_printed_page=_printed_page(text, last.page),
    )


def _exact(run: str, wanted: str) -> Iterator[tuple[int, int, float]]:
    position = run.find(wanted)
    while position >= 0:
        yield position, position + len(wanted), 1.0
        position = run.find(wanted, position + len(wanted))


def _similar(run: str, wanted: str) -> Iterator[tuple[int, int, float]]:
    """Short stretches of the words vote for where they start, and the best places are compared letter by letter."""
    if len(wanted) < 2 * _SEED:
        return
    seed = _SEED if len(wanted) > 4 * _SEED else 4
    slack = 4 + len(wanted) // 12
    origins = []
    for offset in range(0, len(wanted) - seed + 1, max(seed // 2, len(wanted) // _MOST_SEEDS)):
        places = [
            start - offset
            for (start, _, _), _ in zip(_exact(run, wanted[offset : offset + seed]), range(300), strict=False)
        ]
        origins += places if len(places) < 300 else []
    votes = Counter(band for origin in origins for band in (origin // slack, origin // slack - 1))
    taken: list[int] = []
    for band, count in votes.most_common(16):
        if any(abs(band - other) * slack < len(wanted) / 2 for other in taken) or 2 * count < max(votes.values()):
            continue
        taken.append(band)
        low = max(0, (band - 1) * slack)
        if found := _compared(run[low : (band + 3) * slack + len(wanted)], wanted):
            yield low + found[0], low + found[1], found[2]


def _compared(window: str, wanted: str) -> tuple[int, int, float] | None:
    blocks = [block for block in _common(window, wanted) if block[2] >= 2]
    # A chance pair of letters far ahead of the rest, or far behind it, is no part of the match.
    while len(blocks) > 1 and blocks[0][2] < 4 and abs(blocks[1][0] - blocks[0][0] - blocks[1][1] + blocks[0][1]) > 3:
        del blocks[0]
    while (
        len(blocks) > 1 and blocks[-1][2] < 4 and abs(blocks[-1][0] - blocks[-2][0] - blocks[-1][1] + blocks[-2][1]) > 3
    ):
        del blocks[-1]
    if not blocks:
        return None
    start, end = blocks[0][0], blocks[-1][0] + blocks[-1][2]
    likeness = sum(size for _, _, size in blocks) / max(len(wanted), end - start)
    return (start, end, min(likeness, 0.999)) if likeness >= _LIKENESS else None


def _common(window: str, wanted: str) -> Iterator[tuple[int, int, int]]:
    """The stretches that both have. A long passage goes in parts, since comparing takes the square of the length."""
    position = 0
    cuts = [*range(0, max(len(wanted) - 40, 1), 80), len(wanted)]
    for first, last in pairwise(cuts):
        reach = len(window) - len(wanted) + 20 if not position else 40
        part = window[position : position + last - first + reach]
        blocks = SequenceMatcher(None, part, wanted[first:last], autojunk=False).get_matching_blocks()[:-1]
        yield from ((position + here, first + there, size) for here, there, size in blocks)
        solid = [block for block in blocks if block.size >= 4]
        position += solid[-1].a + solid[-1].size if solid else last - first


def _offsets(text: str, start: int, end: int) -> tuple[int, int]:
    """In the text itself, of a stretch of its letters."""
    return _offset(text, start + 1) - 1, _offset(text, end)


def _offset(text: str, count: int) -> int:
    """The length of the shortest start of the text that has so many letters."""
    position = 0
    while count > 0 and position < len(text):
        step = max(1, count // 3)  # no character gives more than three letters
        count -= len(letters_of(text[position : position + step]))
        position += step
    return min(position, len(text))


def _is_whole(match: TextMatch, texts: Sequence[str]) -> bool:
    """It neither starts nor ends within a word."""
    (first, start, _), (last, _, end) = match.spans[0], match.spans[-1]
    outside = texts[first][max(start - 1, 0) : start] + texts[last][end : end + 1]
    return not any(letter.isalnum() and letter < "\u3000" for letter in outside)
