"""A report as PDF. Each cell is set on its own, since MuPDF's tables neither repeat a head nor keep a row together."""

import html
import io
import re
from collections.abc import Sequence
from itertools import accumulate, pairwise

import pymupdf

from patviewer.casework.export import blocks
from patviewer.casework.export.blocks import (
    MARGIN_POINTS,
    TEXT_POINTS,
    Cell,
    Report,
    ReportLine,
    Style,
    Table,
    printable,
)

_PAGE = pymupdf.Rect(0, 0, *blocks.PAGE_POINTS)
_BOTTOM = _PAGE.height - MARGIN_POINTS
_PADDING = 3.5
_ROOM_UNDER_HEADING = 110
_ROOM_FOR_A_LINE = 30
_CSS = (
    "body { margin: 0; font-family: sans-serif } p { margin: 0; line-height: 1.3; overflow-wrap: break-word }"
    + "".join(
        f".{style} {{ font-size: {blocks.POINTS[style]}px; font-weight: {'bold' if style in blocks.BOLD else 'normal'};"
        f" color: #{blocks.QUIET_COLOUR if style is Style.QUIET else '000000'} }}"
        for style in Style
    )
)


def render_pdf(report: Report) -> bytes:
    sheets = _Sheets(report.title)
    for block in report.blocks:
        if isinstance(block, Table):
            sheets.add_table(block)
        else:
            sheets.add_line(block)
    return sheets.finish()


def _story(lines: Cell) -> pymupdf.Story:
    return pymupdf.Story("".join(f'<p class="{line.style}">{_markup(line.text)}</p>' for line in lines), _CSS)


def _markup(text: str) -> str:
    # A span keeps "fi" two letters: a query that is copied from the record must not hold a ligature. It also parts
    # an ampersand from what follows, since MuPDF resolves entities a second time.
    escaped = re.sub("f(?=[fil])|&amp;", r"<span>\g<0></span>", html.escape(printable(text)))
    return re.sub(r"\r\n?|\n", "<br>", escaped)


def _rgb(colour: str) -> list[float]:
    return [part / 255 for part in bytes.fromhex(colour)]


class _Sheets:
    def __init__(self, title: str) -> None:
        self._title = title
        self._content = io.BytesIO()
        self._writer = pymupdf.DocumentWriter(self._content)
        self._frames: list[list[tuple[pymupdf.Rect, bool]]] = []  # by page: each cell, and whether it is shaded
        self._outline: list[list[object]] = []
        self._y: float = MARGIN_POINTS
        self._begin_page()

    def add_line(self, line: ReportLine) -> None:
        if line.style is Style.HEADING:
            self._y += 10
            self._need(_ROOM_UNDER_HEADING)
            self._outline.append([1, line.text, len(self._frames)])
        self._add_row(Table((1,), (), ()), ((line,),))

    def add_table(self, table: Table) -> None:
        self._need(2 * _ROOM_FOR_A_LINE)
        self._add_head(table)
        for row in table.rows:
            self._add_row(table, row)
        self._y += 6

    def finish(self) -> bytes:
        self._writer.end_page()
        self._writer.close()
        with pymupdf.open("pdf", self._content.getvalue()) as pdf:
            for number, frames in enumerate(self._frames):
                shape = pdf[number].new_shape()
                for frame, shaded in frames:
                    shape.draw_rect(frame)
                    shape.finish(0.5, _rgb(blocks.RULE_COLOUR), _rgb(blocks.HEAD_COLOUR) if shaded else None)
                shape.commit(overlay=False)
            pdf.set_metadata({"title": printable(self._title), "creator": "patviewer"})
            pdf.set_toc(self._outline)
            pdf.subset_fonts()
            return bytes(pdf.tobytes(garbage=4, deflate=True))

    def _begin_page(self) -> None:
        self._device = self._writer.begin_page(_PAGE)
        self._frames.append([])
        self._y = MARGIN_POINTS
        left, right = MARGIN_POINTS + _PADDING, MARGIN_POINTS + TEXT_POINTS
        for text, start, end in ((self._title, left, right - 40), (str(len(self._frames)), right - 20, right)):
            story = _story((ReportLine(text, Style.QUIET),))
            story.place(pymupdf.Rect(start, _BOTTOM + 16, end, _BOTTOM + 42))
            story.draw(self._device)

    def _turn(self) -> None:
        self._writer.end_page()
        self._begin_page()

    def _need(self, height: float) -> None:
        if self._y + height > _BOTTOM:
            self._turn()

    def _add_head(self, table: Table) -> None:
        if table.head:
            stories = [_story((ReportLine(name, Style.STRONG),)) for name in table.head]
            self._draw(table, stories, self._place(table, stories)[1], shaded=True)

    def _add_row(self, table: Table, cells: Sequence[Cell]) -> None:
        """A row moves to the next page whole, and is split only if it is longer than a page."""
        stories = list(map(_story, cells))
        more, bottom = self._place(table, stories)
        if any(more) or self._y + _ROOM_FOR_A_LINE > _BOTTOM:
            self._turn()
            self._add_head(table)
            more, bottom = self._place(table, stories)
        self._draw(table, stories, bottom)
        while any(more):
            stories = [story if unfinished else _story(()) for story, unfinished in zip(stories, more, strict=True)]
            self._turn()
            self._add_head(table)
            more, bottom = self._place(table, stories)
            self._draw(table, stories, bottom)

    def _place(self, table: Table, stories: Sequence[pymupdf.Story]) -> tuple[list[bool], float]:
        """Whether each has more than fits on this page, and where the longest ends."""
        top = self._y + _PADDING
        placed = [
            story.place(pymupdf.Rect(left + _PADDING, top, right - _PADDING, max(top + 1, _BOTTOM - _PADDING)))
            for story, (left, right) in zip(stories, _columns(table), strict=True)
        ]
        return [bool(more) for more, _ in placed], max(filled[3] for _, filled in placed) + _PADDING

    def _draw(self, table: Table, stories: Sequence[pymupdf.Story], bottom: float, *, shaded: bool = False) -> None:
        for story, (left, right) in zip(stories, _columns(table), strict=True):
            story.draw(self._device)
            if table.head:
                self._frames[-1].append((pymupdf.Rect(left, self._y, right, bottom), shaded))
        self._y = bottom


def _columns(table: Table) -> list[tuple[float, float]]:
    return list(pairwise(accumulate((share * TEXT_POINTS for share in table.shares), initial=float(MARGIN_POINTS))))
