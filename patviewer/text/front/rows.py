"""A page's words as pieces of lines, and pieces that stand side by side as rows."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from statistics import median

from patviewer.model.geometry import Box, PageText, PageWord

_WIDEST_BLANK = 0.02
_LEVEL = 0.0055  # just under half the distance of two lines
_OVERLAP = 0.012
_ASPECT = 1.8  # the square of a page's height over its width
# Full-width forms and ligatures. Raised digits and µ stay as they are.
_COMPATIBLE = re.compile("[\u3000\ufb00-\uffef\xa0]+")
_LEGIBLE = re.compile(r"\w\S|\S\w|\w \d|[^\0-\u2fff]|^[(\[]\*")
_REPAIRS = (  # one much-used OCR engine makes a word of every sign, and all confuse l and I
    (re.compile(r" (?=[,.;:)\]](?!\d))|(?<=[(\[]) "), ""),
    (re.compile(r"(?<=[A-Z]{2})l(?=[A-Z]{3})"), "I"),
    (re.compile(r"(?<=\w) / ?(?=\w)|(?<=\w)/ (?=\d)"), "/"),
)


@dataclass(frozen=True)
class FrontRow:
    words: tuple[PageWord, ...]
    y: float  # of its middle, as if the scan were straight
    shift: float = 0  # what straightening adds to its x

    @cached_property
    def text(self) -> str:
        text = " ".join(word.text for word in self.words)
        if not text.isascii():
            text = " ".join(_COMPATIBLE.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text).split())
        if " , " in text or " ." in text or "( " in text:
            text = re.sub(r"(?<=[^\W\d]) - (?=\w)", "-", text)
        for pattern, replacement in _REPAIRS:
            text = pattern.sub(replacement, text)
        return text

    @cached_property
    def box(self) -> Box:
        return Box.around(word.box for word in self.words)

    @property
    def left(self) -> float:
        return self.words[0].box.left + self.shift

    @property
    def right(self) -> float:
        return self.words[-1].box.right + self.shift

    def part(self, start: int, end: int | None = None) -> "FrontRow":
        return FrontRow(self.words[start:end], self.y, self.shift)


def pieces_of(page: PageText, down_to: float = 1) -> tuple[list[FrontRow], list[FrontRow]]:
    """The runs of words with no wide gap in them, and apart from those the lines that run up a margin."""
    lines: dict[int, list[PageWord]] = defaultdict(list)
    for word in page.words:
        if word.box.top < down_to:
            lines[word.line].append(word)
    upright = [FrontRow(tuple(line), _middle(line[0])) for line in lines.values() if _is_upright(line)]
    level = (sorted(line, key=attrgetter("box.left")) for line in lines.values() if not _is_upright(line))
    runs = [run for line in level for run in _runs(line)]
    slope = _slope(runs)
    pieces = []
    for run in runs:
        middles = sorted([(word.box.top + word.box.bottom) / 2 - slope * (word.box.left - 0.5) for word in run])
        y = (middles[len(run) // 2] + middles[(len(run) - 1) // 2]) / 2
        pieces.append(FrontRow(tuple(run), y, slope * _ASPECT * (y - 0.5)))
    return sorted(pieces, key=lambda piece: piece.y), upright


def rows_of(pieces: Iterable[FrontRow]) -> list[FrontRow]:
    """From the top. Specks and rows of dots are left out."""
    groups: list[list[FrontRow]] = []
    for piece in sorted(pieces, key=lambda piece: piece.y):
        near = [group for group in groups[-2:] if piece.y - group[-1].y < _OVERLAP and _is_beside(piece, group)]
        if near:
            near[-1].append(piece)
        else:
            groups.append([piece])
    return [row for row in map(_joined, groups) if _LEGIBLE.search(row.text)]


def box_of(rows: Iterable[FrontRow]) -> Box:
    return Box.around(row.box for row in rows)


def _middle(word: PageWord) -> float:
    return (word.box.top + word.box.bottom) / 2


def _is_upright(line: Sequence[PageWord]) -> bool:
    first, last = line[0].box, line[-1].box
    if len(line) == 1:
        return len(line[0].text) > 4 and first.bottom - first.top > 2 * (first.right - first.left)
    return abs(last.top - first.top) > max(0.012, 2 * abs(last.left - first.left))


def _runs(line: Sequence[PageWord]) -> Iterator[list[PageWord]]:
    run = [line[0]]
    for word in line[1:]:
        if word.box.left - run[-1].box.right > _WIDEST_BLANK:
            yield run
            run = []
        run.append(word)
    yield run


def _slope(runs: Iterable[Sequence[PageWord]]) -> float:
    ends = [(run[0], run[-1]) for run in runs if run[-1].box.left - run[0].box.left > 0.2]
    slopes = [(_middle(last) - _middle(first)) / (last.box.left - first.box.left) for first, last in ends]
    return median(slopes) if len(slopes) > 5 else 0


def _is_beside(piece: FrontRow, group: Sequence[FrontRow]) -> bool:
    longest = group[0] if len(group) == 1 else max(group, key=lambda each: each.right - each.left)
    height = min(each.words[0].box.bottom - each.words[0].box.top for each in (piece, longest))
    if abs(piece.y - longest.y) > max(_LEVEL, 0.28 * height):
        return False
    return all(min(piece.right, each.right) - max(piece.left, each.left) < _OVERLAP for each in group)


def _joined(group: Sequence[FrontRow]) -> FrontRow:
    if len(group) == 1:
        return group[0]
    longest = max(group, key=lambda each: each.right - each.left)
    words = (word for each in sorted(group, key=lambda each: each.left) for word in each.words)
    return FrontRow(tuple(words), longest.y, longest.shift)
