"""A printed line of one column, while a document is being read."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from itertools import groupby
from operator import attrgetter

from patviewer.model.geometry import PageWord


class Opening(IntEnum):
    """What a row starts."""

    NOTHING = 0
    LINE = 1  # an item of a list, a row of a table, a feature of a claim
    PARAGRAPH = 2


class TextRow:
    """Not frozen, unlike the model: each step adds what it finds, and a long document has 30,000 of them."""

    __slots__ = (
        "after_gap",
        "bottom",
        "column",
        "left",
        "middle",
        "number",
        "opens",
        "page",
        "right",
        "room",
        "side",
        "spaced",
        "text",
        "top",
        "turn",
        "words",
    )

    def __init__(self, words: Sequence[PageWord]) -> None:
        first, last = words[0].box, words[-1].box
        self.words = words
        self.text = " ".join([word.text for word in words])
        self.left, self.right = first.left, last.right
        self.top, self.bottom = first.top, first.bottom
        if first.top != last.top or first.bottom != last.bottom:
            # The median of three words, since a subscript or a speck may be among them.
            inner = words[len(words) // 2].box
            self.top = sorted((first.top, inner.top, last.top))[1]
            self.bottom = sorted((first.bottom, inner.bottom, last.bottom))[1]
        self.middle = (self.top + self.bottom) / 2
        self.page = 0
        self.turn = 0  # degrees by which its page was turned to be read
        self.side = 0  # LEFT or RIGHT on a page of two columns
        self.column = 0
        self.number = 0
        self.room = 0.0  # left free at its end
        self.spaced = False  # set off from the row above
        self.after_gap = False  # the page before it has not been read
        self.opens = Opening.NOTHING


def pieces_of(words: Iterable[PageWord]) -> list[TextRow]:
    """The lines as the layer or OCR gave them, which may be parts of a row, or run across two columns."""
    return [TextRow(list(line)) for _, line in groupby(words, attrgetter("line"))]


def side_by_side(pieces: Sequence[TextRow]) -> list[TextRow]:
    """Pieces at one height become one row, from the top down."""
    groups: list[list[TextRow]] = []
    anchor = None
    for piece in sorted(pieces, key=_middle):
        if anchor and _is_level(anchor, piece):
            groups[-1].append(piece)
            anchor = piece if len(piece.text) > len(anchor.text) else anchor
        else:
            groups.append([piece])
            anchor = piece
    return [group[0] if len(group) == 1 else _joined(group) for group in groups]


def _middle(row: TextRow) -> float:
    return row.middle


def _is_level(upper: TextRow, lower: TextRow) -> bool:
    distance = lower.middle - upper.middle
    if distance > 0.012:
        return False
    height = max(upper.bottom - upper.top, lower.bottom - lower.top)
    stacked = min(upper.right, lower.right) - max(upper.left, lower.left) > 0.03
    return distance < (0.2 if stacked else 0.42) * min(height, 0.02) + 0.001


def _joined(group: list[TextRow]) -> TextRow:
    longest = max(group, key=lambda piece: len(piece.text))
    words = [word for piece in group if not _is_echo(piece, longest) for word in piece.words]
    row = TextRow(sorted(words, key=lambda word: word.box.left))
    row.top, row.bottom, row.middle = longest.top, longest.bottom, longest.middle
    return row


def _is_echo(piece: TextRow, row: TextRow) -> bool:
    """Some layers have a letter a second time, on top of the word that holds it."""
    if len(piece.text) > 1 or piece is row:
        return False
    centre = (piece.left + piece.right) / 2
    return any(word.box.left - 0.002 < centre < word.box.right + 0.002 for word in row.words)
