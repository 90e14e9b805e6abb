"""A document's text, from the words of its pages: columns, lines, paragraphs, claims and figures."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from statistics import median

from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.geometry import Box, PageText
from patviewer.model.places import EDGE_STEPS, RIGHT, pack_lines
from patviewer.model.structure import Section, Structure
from patviewer.text.boxes import turned_box
from patviewer.text.claim_splitting import ClaimSpan, split_claims, without_heading
from patviewer.text.claims import completed
from patviewer.text.figure_labels import figures_on
from patviewer.text.line_joining import Vocabulary, join_lines
from patviewer.text.page_columns import PrintedPage, is_prose, lay_out
from patviewer.text.page_roles import PageRole, roles_of
from patviewer.text.paragraphs import is_short, mark_openings, paragraphs_of
from patviewer.text.rows import Opening, TextRow
from patviewer.text.running_heads import column_numbers, page_numbers

# Raise it with any change that would read a document otherwise. Stored text is then made again.
VERSION = 5

_US_GRANT = re.compile(r"^(?:US ?)?(?:RE ?)?\d{1,2} ?[,.] ?\d{3} ?[,.] ?\d{3}(?: ?[BE][\dlI]?)?$", re.MULTILINE)
_US_APPLICATION = re.compile(r"US ?20\d\d ?/ ?\d{7}")
# The row of stars under a US patent's last claim, as layers read it, and the note under a German one's.
_CLOSING = re.compile(r"[*k](?: [*k.:]){2,5}$|(?:Es folg|Hierzu)\w* \w+ (?:Seite|Blatt)\S* Zeichnung\w*$")
_JOINT = re.compile(r"(?:[:;：；]|[;,] ?(?:and|or|und|oder|et|ou|and/or|wherein|및)[,:]?)$")
_ITEM = re.compile(r"[-–•·] |\(?(?:[a-z]|[ivx]{1,4})\) ")


def full_text_of(pages: Sequence[PageText], structure: Structure) -> FullText:
    """`pages` has an entry for each page of the file, drawing sheets too; an empty one where nothing was read."""
    printed = lay_out(pages)
    roles = roles_of(printed, structure)
    written = [page for page, role in zip(printed, roles, strict=True) if role is PageRole.TEXT]
    numbers = _number(written)
    rows: list[TextRow] = []
    for page in written:
        own = [row for row in page.rows if not _CLOSING.match(row.text)]
        if own and rows:
            own[0].after_gap = PageRole.UNREAD in roles[rows[-1].page : page.number - 1]
        rows += own
    _close_up(rows)
    mark_openings(rows)
    vocabulary = Vocabulary([row.text for row in rows])
    described, claims = _split(rows, structure, vocabulary)
    description = tuple(_description(described, vocabulary))
    sheets = {
        page.number: pages[page.number - 1].words
        for page, role in zip(printed, roles, strict=True)
        if role is PageRole.SHEET
    }
    unread = [page for page, role in enumerate(roles, 1) if role is PageRole.UNREAD]
    return FullText(
        description,
        completed(claims),
        recognised=any(page.recognised for page in written),
        figures=figures_on(sheets, " ".join(paragraph.text for paragraph in description), unread),
        printed_pages=tuple(numbers.get(page.number, 0) for page in printed) if numbers else (),
        version=VERSION,
    )


def _close_up(rows: Sequence[TextRow]) -> None:
    """Some layers make a word of every comma, bracket and hyphen."""
    sample = " ".join([row.text for row in rows[:: 1 + len(rows) // 200]])
    if sample.count(" ,") > 3 + sample.count(",") // 2:
        text = "\n".join([row.text for row in rows])
        for mark in ",.;:)]%°":
            text = text.replace(f" {mark}", mark)
        for apart, closed in (
            ("( ", "("),
            ("[ ", "["),
            (" - ", "-"),
            (" / ", "/"),
            ("“ ", "“"),
            (" ”", "”"),
            (" ' s ", "'s "),
        ):
            text = text.replace(apart, closed)
        for row, closed in zip(rows, text.split("\n"), strict=True):
            row.text = closed


def _number(pages: Sequence[PrintedPage]) -> dict[int, int]:
    """Gives each row its column, and returns the number that is printed on each page."""
    margins = {page.number: page.margins for page in pages}
    in_gutter = [scale for page in pages for scale in page.scales if 0.4 < scale.centre < 0.6]
    is_grant = sum(bool(_US_GRANT.search(page.margins.text)) for page in pages) > len(pages) / 2
    is_application = sum(bool(_US_APPLICATION.search(page.margins.text)) for page in pages) > len(pages) / 2
    split = {page.number: page.margins for page in pages if (page.gutter or is_grant) and not is_application}
    split = split if 3 * len(split) >= len(pages) else {}  # else they are tables
    columns = column_numbers(split, expected=is_grant and bool(in_gutter) and _is_whole(pages))
    for page in pages:
        left, rows = columns.get(page.number), page.rows
        for row in rows:
            row.column = left + (row.side == RIGHT) if left else row.side
        if left and rows and not page.scales:
            _count_lines(rows, median(scale.pitch for scale in in_gutter) if in_gutter else 0)
    return {} if is_grant and columns else page_numbers(margins, columns)


def _is_whole(pages: Sequence[PrintedPage]) -> bool:
    """From the title on, without a page missing."""
    return pages[-1].number - pages[0].number == len(pages) - 1 and any(
        row.text.isupper() and len(row.text) > 6 for row in pages[0].rows[:3]
    )


def _count_lines(rows: Sequence[TextRow], pitch: float) -> None:
    """Numbered columns have numbered lines, on an even grid from the top, even if a layer leaves the numbers out."""
    full = [row for row in rows if row.side and is_prose(row)]
    steps = [lower.middle - upper.middle for upper, lower in pairwise(full)]
    steps = [step for step in steps if 0.009 < step < 0.016]
    top = min(row.middle for row in rows)
    if (pitch or len(steps) > 20) and top < 0.135:
        pitch = pitch or sum(usual := [step for step in steps if step < 1.12 * median(steps)]) / len(usual)
        for row in rows:
            row.number = 1 + round((row.middle - top) / pitch)


def _split(
    rows: list[TextRow], structure: Structure, vocabulary: Vocabulary
) -> tuple[list[list[TextRow]], list[Claim]]:
    """The stretches of rows that are no claims, and the claims."""
    run = "\n".join([row.text for row in rows])
    starts = list(accumulate([len(row.text) + 1 for row in rows], initial=0))
    stated = structure.pages(Section.CLAIMS)
    first = next((index for index, row in enumerate(rows) if row.page in stated), None)
    sets = split_claims(run, in_lines=True, among_description=True, expected=None if first is None else starts[first])
    described, claims, done = [], [], 0
    for cuts in sets:
        start = bisect_right(starts, cuts[0].start) - 1
        kept = starts[done] + len(without_heading(run[starts[done] : cuts[0].start]).rstrip())
        described.append(rows[done : min(start, bisect_right(starts, kept - 1))])
        for cut in cuts:
            first, done = bisect_right(starts, cut.body) - 1, bisect_right(starts, cut.end - 1)
            # What follows an unread page may be any claim's.
            gap = next((index for index in range(first + 1, done) if rows[index].after_gap), done)
            described.append(rows[gap:done])
            if first < gap:
                claims.append(_claim(cut, rows[first:gap], cut.body - starts[first], vocabulary))
    return [*described, rows[done:]], claims


def _claim(cut: ClaimSpan, rows: Sequence[TextRow], skip: int, vocabulary: Vocabulary) -> Claim:
    for before, row in pairwise(rows):
        row.opens = Opening.LINE if _starts_feature(before, row) else Opening.NOTHING
    # A range of cancelled claims keeps its numbers.
    text, lines, breaks = _joined(rows, 0 if cut.last > cut.number and rows[0].text[0].isdigit() else skip, vocabulary)
    return Claim(cut.number, text, page=rows[0].page, lines=lines, breaks=breaks)


def _starts_feature(before: TextRow, row: TextRow) -> bool:
    if before.text[-1] == "-":
        return False
    if is_short(before, row) or row.spaced or _JOINT.search(before.text[-12:]) or row.text[0] == "\u3000":
        return True
    beside = before.page == row.page and before.side == row.side
    outdented = beside and before.left - row.left > 0.008 and not before.text[0].isdigit()
    return before.text.endswith((",", " and")) and (outdented or bool(_ITEM.match(row.text)))


def _description(stretches: Sequence[Sequence[TextRow]], vocabulary: Vocabulary) -> Iterator[Paragraph]:
    for rows in stretches:
        for group in paragraphs_of(rows) if rows else ():
            text, lines, breaks = _joined(group.rows, group.skip, vocabulary)
            if text:
                yield Paragraph(text, group.number, group.heading, group.rows[0].page, lines, breaks)


def _joined(rows: Sequence[TextRow], skip: int, vocabulary: Vocabulary) -> tuple[str, bytes, tuple[int, ...]]:
    texts = [row.text.strip() or row.text for row in rows]
    texts[0] = texts[0][skip:].lstrip()
    if not texts[0]:
        rows, texts = rows[1:], texts[1:]
    if not texts:
        return "", b"", ()
    text, starts, breaks = join_lines(texts, vocabulary, [row.opens for row in rows])
    lines = [(start, row.page, row.column, row.number, *_edges(row)) for start, row in zip(starts, rows, strict=True)]
    return text, pack_lines(lines), breaks


def _edges(row: TextRow) -> tuple[int, ...]:
    """As the file shows the page."""
    edges = row.left, row.top, row.right, row.bottom
    if row.turn:
        box = turned_box(Box(*edges), -row.turn)
        edges = box.left, box.top, box.right, box.bottom
    if not (-1 < edges[0] <= edges[2] < 2 and -1 < edges[1] <= edges[3] < 2):
        edges = Box.spanning(edges[:2], edges[2:]).edges
    return (
        int(edges[0] * EDGE_STEPS),
        int(edges[1] * EDGE_STEPS),
        int(edges[2] * EDGE_STEPS),
        int(edges[3] * EDGE_STEPS),
    )
