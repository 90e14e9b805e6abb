"""Where words stand in a document, and how an examiner cites that."""

import struct
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from patviewer.model.geometry import Box
from patviewer.model.language import tr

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


def last_page_in(packed: bytes) -> int:
    return int(_LINE.unpack_from(packed, -_LINE.size)[1]) if packed else 0


def lines_in(packed: bytes) -> list[PrintedLine]:
    return list(map(PrintedLine._make, _LINE.iter_unpack(packed)))


@dataclass(frozen=True)
class Place:
    """What the document does not print is 0, or empty."""

    page: int = 0  # of the file
    paragraphs: tuple[str, ...] = ()  # the first, and the last if that is another
    claims: tuple[int, ...] = ()
    figures: tuple[str, ...] = ()
    abstract: bool = False
    column: int = 0  # as in `PrintedLine`
    line: int = 0
    printed_page: int = 0
    last_page: int = 0
    last_column: int = 0
    last_line: int = 0
    last_printed_page: int = 0

    @property
    def citation(self) -> str:
        """By what the document prints. Empty where that leaves only the file's page, which the caller knows."""
        named = [tr("abstract")] if self.abstract else []
        if self.paragraphs:
            first, last = f"[{self.paragraphs[0]}]", f"[{self.paragraphs[-1]}]"
            one = tr("paragraph {number}", number=first)
            named.append(one if first == last else tr("paragraphs {numbers}", numbers=f"{first}-{last}"))
        if self.claims:
            several = tr("claims {numbers}", numbers=ranges(self.claims))
            named.append(several if len(self.claims) > 1 else tr("claim {number}", number=self.claims[0]))
        if self.figures:
            several = tr("figures {numbers}", numbers=", ".join(self.figures))
            named.append(several if len(self.figures) > 1 else tr("figure {number}", number=self.figures[0]))
        return ", ".join(named) or self._by_lines()

    def _by_lines(self) -> str:
        if not (self.column > 0 or self.printed_page or self.line):
            return ""
        start = _area(self.page, self.printed_page, self.column)
        end = _area(self.last_page, self.last_printed_page, self.last_column) if self.last_page else start
        if start != end:
            ends = ((start, self.line), (end, self.last_line))
            first, last = (f"{area}, {tr('line {number}', number=line)}" if line else area for area, line in ends)
            return tr("{first} to {last}", first=first, last=last)
        if self.last_line > self.line > 0:
            return f"{start}, {tr('lines {numbers}', numbers=f'{self.line}-{self.last_line}')}"
        return f"{start}, {tr('line {number}', number=self.line)}" if self.line else start


def _area(page: int, printed_page: int, column: int) -> str:
    if column > 0:
        return tr("column {number}", number=column)
    sheet = tr("page {page}", page=printed_page) if printed_page else tr("page {page} of the file", page=page)
    return f"{sheet}, {tr('left column') if column == LEFT else tr('right column')}" if column else sheet


def ranges(numbers: Iterable[int]) -> str:
    """`1–3, 5`."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
