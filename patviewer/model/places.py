"""Where words stand in a document, and how an examiner cites that."""

import struct
from collections.abc import Iterable
from typing import NamedTuple

from patviewer.model.geometry import Box

EDGE_STEPS = 10_000  # across a page
LEFT, RIGHT = -1, -2

# Stored with each paragraph and claim, so the layout never changes: a long document has 30,000 lines.
_LINE = struct.Struct("<IHhHhhhh")


class PrintedLine(NamedTuple):
    """The part of a paragraph or claim that stands in one line of a page."""

    start: int  # in its text
    page: int
    column: int  # as printed; LEFT or RIGHT where they have no numbers; 0 on a page of one column
    number: int  # by the numbers in the margin; 0 where there are none
    left: int
    top: int
    right: int
    bottom: int

    @property
    def box(self) -> Box:
        return Box(self.left / EDGE_STEPS, self.top / EDGE_STEPS, self.right / EDGE_STEPS, self.bottom / EDGE_STEPS)


def pack_lines(lines: Iterable[tuple[int, ...]]) -> bytes:
    return b"".join([_LINE.pack(*line) for line in lines])


def lines_in(packed: bytes) -> list[PrintedLine]:
    return list(map(PrintedLine._make, _LINE.iter_unpack(packed)))
