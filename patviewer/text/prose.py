"""The words of a page as running text, from which a stretch leads back to its boxes."""

from array import array
from bisect import bisect_left, bisect_right
from itertools import accumulate, groupby

from patviewer.model.geometry import Box, PageText
from patviewer.text.boxes import turned_box
from patviewer.text.line_joining import Vocabulary, join_lines
from patviewer.text.page_columns import lay_out
from patviewer.text.rows import TextRow, pieces_of, side_by_side

_LINE_WEIGHT = 20  # beside a short line, the pointer still means that line and not the one above
_WORDS_OF_A_TEXT_PAGE = 40  # a drawing has fewer, and its numerals are no line numbers


class Prose:
    """Kept in arrays, since a long document has a quarter of a million words."""

    def __init__(self, page: PageText, *, in_columns: bool = True) -> None:
        self.recognised = page.recognised
        self._starts, self._ends, self._lines, self._edges = array("i"), array("i"), array("i"), array("f")
        rows, turn = _rows(page) if in_columns else (side_by_side(pieces_of(page.words)), 0)
        lines = [row.text for row in rows]
        self.text, starts, self.breaks = join_lines(lines, Vocabulary(lines)) if lines else ("", [], ())
        for index, (row, first, limit) in enumerate(zip(rows, starts, [*starts[1:], len(self.text)], strict=False)):
            offsets = accumulate((len(word.text) + 1 for word in row.words), initial=first)
            for word, start in zip(row.words, offsets, strict=False):
                self._starts.append(min(start, limit))
                self._ends.append(min(start + len(word.text), limit))
                self._lines.append(index)
                self._edges.extend(turned_box(word.box, -turn).edges)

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


def _rows(text: PageText) -> tuple[list[TextRow], int]:
    """Column by column and without line numbers, between the running head and the foot; and the page's turn."""
    if len(text.words) < _WORDS_OF_A_TEXT_PAGE:
        return pieces_of(text.words), 0
    (page,) = lay_out([text])
    return [*page.margins.head, *page.rows, *page.margins.foot], page.turn
