"""The numbers in a page's margin or gutter, and the number that they give each line."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from patviewer.model.geometry import PageWord
from patviewer.text.rows import TextRow

_FIVES = {
    spelling: number
    for number in range(5, 135, 5)
    for spelling in (str(number), str(number).replace("0", "O"), str(number).replace("0", "o"), f"{number}.")
    if spelling != f"{number}." or number > 50  # "5." starts a claim
} | {"I0": 10, "IO": 10, "lo": 10, "l0": 10, "I5": 15, "l5": 15}
_PITCHES = (0.0075, 0.05)  # of the page's height
_SHORT_WORDS = frozenset("a an as at be by if in is it of on or to the and im zu de la le et à".split())  # noqa: SIM905

_Mark = tuple[float, int]  # height on the page, and number


@dataclass(frozen=True)
class Scale:
    """The line numbers down one margin."""

    left: float
    right: float
    marks: tuple[_Mark, ...]
    pitch: float

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    def number_rows(self, rows: Sequence[TextRow]) -> None:
        """Counts the rows between two numbers where that works out, and else measures."""
        heights = [height for height, _ in self.marks]
        middles = [row.middle for row in rows]
        for row in rows:
            after = bisect_left(heights, row.middle)
            height, number = self.marks[max(after - 1, 0)]
            pitch = self.pitch
            if 0 < after < len(heights):
                pitch = (heights[after] - height) / (self.marks[after][1] - number)
            row.number = max(1, round(number + (row.middle - height) / pitch))
        level = [(self._row_at(middles, height), number) for height, number in self.marks]
        for (first, low), (last, high) in pairwise([(-1, 0), *level]):
            if first is not None and last is not None and last - first == high - low:
                for step in range(1, last - first + 1):
                    rows[first + step].number = low + step

    def _row_at(self, middles: Sequence[float], height: float) -> int | None:
        index = bisect_left(middles, height - 0.3 * self.pitch)
        return index if index < len(middles) and middles[index] < height + 0.3 * self.pitch else None


def scales_among(words: Sequence[PageWord]) -> list[Scale]:
    """Those that have two numbers or more."""
    return [scale for group in _in_one_strip(words) if len(group) > 1 and (scale := _scale(group, words))]


def lone_scale(words: Sequence[PageWord], usual: Scale) -> Scale | None:
    """A single number where the document's other pages have theirs."""
    for word in words:
        box = word.box
        if word.text in _FIVES and abs((box.left + box.right) / 2 - usual.centre) < 0.015 and box.top > 0.1:
            number, height = _FIVES[word.text], (box.top + box.bottom) / 2
            top = usual.marks[0][0] - usual.marks[0][1] * usual.pitch
            if abs(height - top - number * usual.pitch) < 3 * usual.pitch and _is_clear(box.left, box.right, words):
                return Scale(box.left, box.right, ((height, number),), usual.pitch)
    return None


def without_scale(words: Sequence[PageWord], scale: Scale) -> list[PageWord]:
    """Whatever is short and stands in its strip is one of its numbers, however it was read."""
    left, right = scale.left - 0.004, scale.right + 0.004
    return [
        word
        for word in words
        if not left < word.box.left < right
        or word.box.right > right
        or len(word.text) > 3
        or (word.text in _SHORT_WORDS and not scale.left < (word.box.left + word.box.right) / 2 < scale.right)
    ]


def _in_one_strip(words: Sequence[PageWord]) -> Iterator[list[PageWord]]:
    fives = [(word.box.left + word.box.right, word) for word in words if word.text in _FIVES]
    group: list[PageWord] = []
    last = -1.0
    for twice, word in sorted(fives, key=lambda pair: pair[0]):
        if 0.44 < twice < 0.8 or 1.2 < twice < 1.56:  # within a column
            continue
        if twice - last > 0.016 and group:
            yield group
            group = []
        group.append(word)
        last = twice
    yield group


def _scale(group: Sequence[PageWord], words: Sequence[PageWord]) -> Scale | None:
    found = sorted(
        (((word.box.top + word.box.bottom) / 2, _FIVES[word.text]), index) for index, word in enumerate(group)
    )
    marks = [mark for mark, _ in found]
    slopes = [slope for step in (1, 2) for pair in zip(marks, marks[step:], strict=False) if (slope := _slope(*pair))]
    if not slopes:
        return None
    pitch = median(slopes)
    chains: list[list[int]] = []
    for index, mark in enumerate(marks):
        fitting = (chain for chain in chains if 0.72 * pitch < _slope(marks[chain[-1]], mark) < 1.4 * pitch)
        chains.append([*max(fitting, key=len, default=[]), index])
    best = max(chains, key=len)
    boxes = [group[found[index][1]].box for index in best]
    centre = median(box.left + box.right for box in boxes) / 2
    boxes = [box for box in boxes if abs((box.left + box.right) / 2 - centre) < 0.012] or boxes
    if len(best) < 2 or not _is_clear(centre, centre, words):
        return None
    left, right = min(box.left for box in boxes), max(box.right for box in boxes)
    return Scale(left, right, tuple(marks[index] for index in best), pitch)


def _slope(upper: _Mark, lower: _Mark) -> float:
    """0 where the two cannot both be line numbers."""
    slope = (lower[0] - upper[0]) / (lower[1] - upper[1]) if lower[1] > upper[1] else 0
    return slope if _PITCHES[0] < slope < _PITCHES[1] else 0


def _is_clear(left: float, right: float, words: Sequence[PageWord]) -> bool:
    """Of text, apart from a title or a table that runs across it."""
    centre = (left + right) / 2
    crossing = [word for word in words if word.box.left < centre < word.box.right and len(word.text) > 3]
    return len(crossing) <= 2 + len(words) // 50 and (len(crossing) <= 2 or 0.4 < centre < 0.6)
