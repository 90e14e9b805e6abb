"""Words into lines, and lines into reading order: down the left column, then down the right."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

from patviewer.model.geometry import Box, PageWord
from patviewer.text.boxes import around

LINE_NUMBERS = frozenset(str(number) for number in range(5, 80, 5))
_STEPS = 500  # across the page
_HALF_GUTTER = 0.002
_WIDEST_BLANK = 0.011
_HEADLINE = 0.019  # high
# On a front page only the data stands in columns, between a masthead and the abstract or the figure.
_BANDS = ((0, 1), (0, 0.55), (0.18, 0.45))
_LEFT, _RIGHT, _ACROSS = range(3)


@dataclass(frozen=True)
class TextLine:
    words: tuple[PageWord, ...]

    @cached_property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @cached_property
    def box(self) -> Box:
        return around(word.box for word in self.words)

    @property
    def middle(self) -> float:
        return (self.box.top + self.box.bottom) / 2


def lines_of(words: Sequence[PageWord]) -> list[TextLine]:
    """Without the line numbers in the margin or the gutter, which would pass for reference numerals."""
    body = [word for word in words if word.text not in LINE_NUMBERS]
    if not body:
        return []
    bands = ([word for word in body if top <= word.box.top <= bottom] for top, bottom in _BANDS)
    gutter = next(filter(None, map(_gutter, bands)), None)
    left, right = _margins(body)
    pieces: dict[int, list[PageWord]] = defaultdict(list)
    for word in words:
        centre = (word.box.left + word.box.right) / 2
        in_gutter = gutter is not None and gutter[0] <= centre <= gutter[1]
        if not (word.text in LINE_NUMBERS and (in_gutter or not left <= centre <= right)):
            pieces[word.line].append(word)
    if gutter is None:
        return _rows(TextLine(tuple(piece)) for piece in pieces.values())
    return _by_column(pieces.values(), sum(gutter) / 2)


def words_of(lines: Iterable[TextLine]) -> tuple[PageWord, ...]:
    return tuple(replace(word, line=number) for number, line in enumerate(lines) for word in line.words)


def _margins(words: Sequence[PageWord]) -> tuple[float, float]:
    """Of the body of the text, which a header or a speck may overhang."""
    stray = len(words) // 60
    return sorted(word.box.left for word in words)[stray], sorted(word.box.right for word in words)[-1 - stray]


def _gutter(words: Sequence[PageWord]) -> tuple[float, float] | None:
    """The white strip near the middle that few words cross."""
    changes = [0] * (_STEPS + 2)
    for word in words:
        changes[min(_STEPS, max(0, round((word.box.left - _HALF_GUTTER) * _STEPS)))] += 1
        changes[min(_STEPS, max(0, round((word.box.right + _HALF_GUTTER) * _STEPS))) + 1] -= 1
    crossing = list(accumulate(changes))
    rows = sorted(crossing)[-_STEPS // 8]
    start = end = min(range(_STEPS * 2 // 5, _STEPS * 3 // 5), key=lambda x: (crossing[x], abs(x - _STEPS / 2)))
    if rows < 3 or crossing[start] > (0.45 if rows >= 15 else 0.15) * rows:
        return None
    white = crossing[start] + 0.1 * rows
    while start > _STEPS * 0.38 and crossing[start - 1] <= white:
        start -= 1
    while end < _STEPS * 0.62 and crossing[end + 1] <= white:
        end += 1
    if rows < 15 and (end - start) / _STEPS < _WIDEST_BLANK:  # in a few lines, blanks may line up by chance
        return None
    return start / _STEPS - _HALF_GUTTER, end / _STEPS + _HALF_GUTTER


def _by_column(pieces: Iterable[list[PageWord]], gutter: float) -> list[TextLine]:
    """A line across the gutter, such as a title, ends both columns above it."""
    placed: list[tuple[int, TextLine]] = []
    for piece in pieces:
        before = tuple(word for word in piece if word.box.right < gutter - _HALF_GUTTER)
        after = tuple(word for word in piece if word.box.left > gutter + _HALF_GUTTER)
        blank = before and after and after[0].box.left - before[-1].box.right < _widest_blank(after[0])
        if blank or (len(before) + len(after) < len(piece) and len(piece) > 1):
            placed.append((_ACROSS, TextLine(tuple(piece))))
        elif before or after:
            placed += [(side, TextLine(part)) for side, part in ((_LEFT, before), (_RIGHT, after)) if part]
        else:
            placed.append((_LEFT, TextLine(tuple(piece))))
    placed = _with_neighbours(placed)
    placed.sort(key=lambda entry: entry[1].middle)
    ordered: list[TextLine] = []
    columns: tuple[list[TextLine], list[TextLine]] = [], []
    for side, line in placed:
        if side == _ACROSS and _stands_alone(line, placed):
            ordered += [*_rows(columns[_LEFT]), *_rows(columns[_RIGHT]), line]
            columns = [], []
        elif side == _ACROSS:
            for each, part in enumerate(_split(line, gutter)):
                columns[each].extend([part] if part.words else [])
        else:
            columns[side].append(line)
    return [*ordered, *_rows(columns[_LEFT]), *_rows(columns[_RIGHT])]


def _widest_blank(word: PageWord) -> float:
    height = word.box.bottom - word.box.top
    return 2 * height if height > _HEADLINE else _WIDEST_BLANK


def _with_neighbours(placed: list[tuple[int, TextLine]]) -> list[tuple[int, TextLine]]:
    """What stands beside a line across the gutter belongs to it, as an INID code to the title."""
    across = [line for side, line in placed if side == _ACROSS]
    others = []
    for side, line in placed:
        if side != _ACROSS and not any(_beside(line, each) for each in across):
            others.append((side, line))
    kept = {id(line) for _, line in others}
    return [*others, *((_ACROSS, row) for row in _rows(line for _, line in placed if id(line) not in kept))]


def _stands_alone(line: TextLine, placed: Sequence[tuple[int, TextLine]]) -> bool:
    """False for a line in the midst of two columns that only a misread line number has joined."""
    reach = 1.6 * (line.box.bottom - line.box.top)
    near = {(side, other.middle > line.middle) for side, other in placed if 0 < abs(other.middle - line.middle) < reach}
    return len({(side, below) for side, below in near if side != _ACROSS}) < 3


def _split(line: TextLine, gutter: float) -> tuple[TextLine, TextLine]:
    before = tuple(word for word in line.words if word.box.left + word.box.right < 2 * gutter)
    return TextLine(before), TextLine(tuple(word for word in line.words if word not in before))


def _rows(pieces: Iterable[TextLine]) -> list[TextLine]:
    """Pieces that stand side by side are one line."""
    rows: list[list[TextLine]] = []
    for piece in sorted(pieces, key=lambda piece: piece.middle):
        if rows and _beside(rows[-1][-1], piece):
            rows[-1].append(piece)
        else:
            rows.append([piece])
    return [
        TextLine(tuple(word for piece in sorted(row, key=lambda piece: piece.box.left) for word in piece.words))
        for row in rows
    ]


def _beside(one: TextLine, other: TextLine) -> bool:
    height = min(one.box.bottom - one.box.top, other.box.bottom - other.box.top)
    shared = min(one.box.right, other.box.right) - max(one.box.left, other.box.left)
    return abs(other.middle - one.middle) < height / 2 and shared < 0.01
