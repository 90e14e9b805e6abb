"""A report, apart from its file format. All its text is plain."""

import re
from dataclasses import dataclass
from enum import StrEnum

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Style(StrEnum):
    TITLE = "title"
    HEADING = "heading"
    PLAIN = "plain"
    STRONG = "strong"
    QUIET = "quiet"


POINTS = {Style.TITLE: 20, Style.HEADING: 12, Style.PLAIN: 9.5, Style.STRONG: 9.5, Style.QUIET: 8.5}
BOLD = {Style.TITLE, Style.HEADING, Style.STRONG}
QUIET_COLOUR, HEAD_COLOUR, RULE_COLOUR = "555555", "E8ECF1", "B4BAC2"
PAGE_POINTS, MARGIN_POINTS = (595, 842), 56  # A4
TEXT_POINTS = PAGE_POINTS[0] - 2 * MARGIN_POINTS


@dataclass(frozen=True)
class ReportLine:
    text: str
    style: Style = Style.PLAIN


Cell = tuple[ReportLine, ...]


@dataclass(frozen=True)
class Table:
    shares: tuple[float, ...]  # of the width of the text, for each column
    head: tuple[str, ...]  # repeated on each page; a table without one has no rules either
    rows: tuple[tuple[Cell, ...], ...]


@dataclass(frozen=True)
class Report:
    title: str
    blocks: tuple[ReportLine | Table, ...]


def printable(text: str) -> str:
    """Text from PDFs and from the clipboard holds control characters, which the office formats cannot."""
    return _NOT_IN_XML.sub(" ", text)
