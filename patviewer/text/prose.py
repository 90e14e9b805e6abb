"""The words of a page as running text, from which a stretch leads back to its boxes."""

import re
from array import array
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.text.outline import claim_place, paragraph_place

_UNSPACED = re.compile("[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]{2}")
_HYPHENS = "-\u00ad\u2010"
_PARAGRAPH_NUMBER = re.compile(r"[\[【]\s?(\d{4,5})\s?[\]】]")
_CLAIM_NUMBER = re.compile(r"(\d{1,3})\s?\.(?!\d)")
_LINE_NUMBER = re.compile(r"[1-6][05]|5")
_WORDS_OF_A_TEXT_PAGE = 100
_LINE_WEIGHT = 20  # beside a short line, the pointer still means that line and not the one above


class Prose:
    """Kept in arrays, since a long document has a quarter of a million words."""

    def __init__(self, page: PageText) -> None:
        self.recognised = page.recognised
        self._starts, self._ends, self._lines, self._edges = array("i"), array("i"), array("i"), array("f")
        words = _without_line_numbers(page.words)
        vocabulary = Counter(_bare(word.text) for word in words)
        pieces, length = [], 0
        for word, following in zip(words, [*words[1:], None], strict=False):
            text, gap = _joined(word, following, vocabulary)
            self._starts.append(length)
            self._ends.append(length + len(text))
            self._lines.append(word.line)
            self._edges.extend((word.box.left, word.box.top, word.box.right, word.box.bottom))
            pieces.append(text + gap)
            length += len(text + gap)
        self.text = "".join(pieces)

    def boxes(self, start: int, end: int) -> tuple[Box, ...]:
        """One for each line that the stretch touches."""
        words = range(bisect_right(self._ends, start), bisect_left(self._starts, end))
        lines = groupby(words, self._lines.__getitem__)
        return tuple(Box.around(self._part(word, start, end) for word in line) for _, line in lines)

    def height_at(self, position: int) -> float:
        """How far down the page that letter is."""
        return self._edges[4 * (bisect_right(self._starts, position) - 1) + 1]

    def between(self, one: tuple[float, float], other: tuple[float, float]) -> tuple[int, int]:
        """The stretch of whole words that a drag from one point to the other takes in."""
        first, last = sorted((self._nearest(*one), self._nearest(*other)))
        return self._starts[first], self._ends[last]

    def has_words_in(self, region: Box) -> bool:
        return any(self._box(word).overlaps(region) for word in range(len(self._starts)))

    def paragraphs_at(self, start: int, end: int) -> str:
        """As one cites them; empty where the page does not show their numbers."""
        marks = [(mark.start(), f"{int(mark[1]):04}") for mark in _PARAGRAPH_NUMBER.finditer(self.text)]
        marks = [(position, number) for position, number in marks if self._opens_line(position)]
        if marks and start < marks[0][0] and int(marks[0][1]) > 1:
            marks.insert(0, (0, f"{int(marks[0][1]) - 1:04}"))  # runs on from the page before
        numbers = _covering(marks, start, end)
        return paragraph_place(numbers) if numbers else ""

    def claims_at(self, start: int, end: int) -> str:
        marks = [
            (mark.start(), mark[1]) for mark in _CLAIM_NUMBER.finditer(self.text) if self._opens_line(mark.start())
        ]
        numbers = _covering(marks, start, end)
        return claim_place([int(number) for number in numbers]) if numbers else ""

    def _opens_line(self, position: int) -> bool:
        word = bisect_right(self._starts, position) - 1
        return self._starts[word] == position and (word == 0 or self._lines[word] != self._lines[word - 1])

    def _box(self, word: int) -> Box:
        return Box(*self._edges[4 * word : 4 * word + 4])

    def _part(self, word: int, start: int, end: int) -> Box:
        """Letters are taken to be equally wide. A word that runs up the page is not divided."""
        box, first, length = self._box(word), self._starts[word], self._ends[word] - self._starts[word]
        width = box.right - box.left
        if width < box.bottom - box.top or not length:
            return box
        left, right = max(0, start - first) / length, min(length, end - first) / length
        return Box(box.left + width * left, box.top, box.left + width * right, box.bottom)

    def _nearest(self, x: float, y: float) -> int:
        edges = self._edges

        def distance(word: int) -> float:
            left, top, right, bottom = edges[4 * word : 4 * word + 4]
            return max(left - x, 0, x - right) + _LINE_WEIGHT * max(top - y, 0, y - bottom)

        return min(range(len(self._starts)), key=distance)


def _without_line_numbers(words: Sequence[PageWord]) -> Sequence[PageWord]:
    """They would break the phrases beside them, and catch drags that start in the margin."""
    if len(words) < _WORDS_OF_A_TEXT_PAGE:
        return words
    lengths = Counter(word.line for word in words)
    fives = [word for word in words if lengths[word.line] == 1 and _LINE_NUMBER.fullmatch(word.text)]
    column = max(([b for b in fives if abs(a.box.right - b.box.right) < 0.01] for a in fives[:40]), key=len, default=[])
    lines = {word.line for word in column} if len({word.text for word in column}) >= 4 else set()
    return [word for word in words if word.line not in lines]


def _covering(marks: list[tuple[int, str]], start: int, end: int) -> list[str]:
    before = [number for position, number in marks if position <= start]
    return [*before[-1:], *(number for position, number in marks if start < position < end)]


def _bare(word: str) -> str:
    return word.strip(".,;:()").lower()


def _joined(word: PageWord, following: PageWord | None, vocabulary: Counter[str]) -> tuple[str, str]:
    """The word as it runs, and what separates it from the next."""
    text = word.text
    if following is None:
        return text, ""
    if word.line == following.line:
        return text, " "
    if len(text) > 1 and text[-1] in _HYPHENS and following.text not in ("und", "oder", "and", "or", "bzw."):
        head, tail = _bare(text[:-1]), _bare(following.text)
        # "high-" and "speed" stay two words if the page has each of them elsewhere, but never the two as one.
        apart = len(head) > 3 and vocabulary[head] and vocabulary[tail] > 1 and not vocabulary[head + tail]
        compound = apart or vocabulary[f"{head}-{tail}"]
        return (text[:-1] if following.text[:1].islower() and text[-2].isalpha() and not compound else text), ""
    return text, "" if _UNSPACED.match(text[-1:] + following.text[:1]) else " "
