"""The words of a document's pages as rows, in the order in which they are read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, groupby, pairwise
from operator import attrgetter
from statistics import median

from patviewer.model.geometry import PageText, PageWord
from patviewer.model.places import LEFT, RIGHT
from patviewer.text.boxes import turned_box
from patviewer.text.line_numbers import Scale, lone_scale, scales_among, without_scale
from patviewer.text.rows import TextRow, pieces_of, side_by_side
from patviewer.text.running_heads import Margins, repeated_lines, split_margins

_BAND = (0.37, 0.63)  # in which a gutter lies
_STEPS = 130  # across that band
_NARROWEST_GUTTER = 0.011
_ARTICLES = frozenset(("the", "der", "die", "la", "le", "и"))
_ROWS_OF_A_TEXT = 15
_WORDS_OF_A_TEXT = 150


@dataclass
class PrintedPage:
    number: int  # in the file
    words: Sequence[PageWord]  # upright, and without line numbers
    turn: int = 0
    recognised: bool = False
    scales: list[Scale] = field(default_factory=list)
    gutter: float = 0.0
    margins: Margins = field(default_factory=Margins)
    blocks: list[list[TextRow]] = field(default_factory=list)  # each a column, or what runs across both

    @property
    def rows(self) -> list[TextRow]:
        return [row for block in self.blocks for row in block]


def lay_out(texts: Sequence[PageText]) -> list[PrintedPage]:
    """What one page leaves in doubt is settled by the others."""
    pages = [_upright(number, text) for number, text in enumerate(texts, 1)]
    _take_scales(pages)
    _find_gutters(pages)
    pieces = [pieces_of(page.words) for page in pages]
    repeated = repeated_lines(pieces)
    for page, found in zip(pages, pieces, strict=True):
        page.margins, body = split_margins(found, repeated)
        page.blocks = [
            block for block in (_columns(body, page.gutter) if page.gutter else [side_by_side(body)]) if block
        ]
        for block in page.blocks:
            _measure(block, page)
    _number_other_columns(pages)
    return pages


def lacks_margins(text: PageText) -> bool:
    """A page of text with neither running head nor line numbers, which its layer may have left out."""
    (page,) = lay_out([text])
    return not (page.margins.head or page.scales) and sum(map(is_prose, page.rows)) >= _ROWS_OF_A_TEXT


def is_prose(row: TextRow) -> bool:
    """Long, and without the wide blanks of a table."""
    width = row.right - row.left
    return width > 0.26 and len(row.text) > (70 if row.text.isascii() else 40) * width


def _upright(number: int, text: PageText) -> PrintedPage:
    words = text.words
    step = 1 + len(words) // 60
    votes = dict.fromkeys((0, 90, 180, 270), 0)
    for one, other in zip(words[::step], words[1::step], strict=False):
        if one.line == other.line:
            across, down = other.box.left - one.box.left, other.box.top - one.box.top
            votes[(0 if across > 0 else 180) if abs(across) >= abs(down) else 270 if down > 0 else 90] += 1
    if turn := max(votes, key=votes.__getitem__):
        words = tuple(replace(word, box=turned_box(word.box, turn)) for word in words)
    return PrintedPage(number, words, turn, text.recognised)


def _take_scales(pages: Sequence[PrintedPage]) -> None:
    for page in pages:
        page.scales = scales_among(page.words)
    sure = sorted(
        (scale for page in pages for scale in page.scales if len(scale.marks) > 2 or len(pages) < 6),
        key=attrgetter("centre"),
    )
    # A sequence listing counts in fives too, but not in the same place as the margins of the pages of text do.
    prose = [
        page
        for page in pages
        if len(page.words) > _WORDS_OF_A_TEXT and any(word.text in _ARTICLES for word in page.words[:300])
    ]
    usual = [scale for page in prose for scale in page.scales if len(scale.marks) > 2]
    if len(prose) > 4:
        sure = [each for each in usual if sum(_is_alike(each, other) for other in usual[:60]) > min(len(prose), 60) / 6]
        sure.sort(key=attrgetter("centre"))
    for page in pages:
        page.scales = [
            scale
            for scale in page.scales
            if len(pages) < 3
            or (len(prose) <= 4 and len(scale.marks) > 2)
            or any(_is_alike(scale, each) for each in sure)
        ]
        if sure and not page.scales and (scale := lone_scale(page.words, sure[len(sure) // 2])):
            page.scales = [scale]
        for scale in page.scales:
            page.words = without_scale(page.words, scale)


def _is_alike(one: Scale, other: Scale) -> bool:
    return abs(one.centre - other.centre) < 0.05 and 0.7 < one.pitch / other.pitch < 1.45


def _find_gutters(pages: Sequence[PrintedPage]) -> None:
    found = [_gutter(page.words) for page in pages]
    clear = [place for place, rows, crossing in found if rows >= 12 and crossing < 0.3 * rows]
    usual = (
        median(clear) if 4 * len(clear) >= sum(len(page.words) > _WORDS_OF_A_TEXT for page in pages) and clear else 0
    )
    for page, (place, rows, crossing) in zip(pages, found, strict=True):
        between = next((scale.centre for scale in page.scales if _BAND[0] < scale.centre < _BAND[1]), 0)
        own = rows >= (4 if usual else 8) and crossing < (0.45 if usual and rows >= 30 else 0.3) * rows
        page.gutter = between or (place if own and (not usual or rows >= 12 or abs(place - usual) < 0.03) else usual)


def _gutter(words: Sequence[PageWord]) -> tuple[float, int, int]:
    """The whitest strip near the middle; how many rows stand on its emptier side; and how many cross it."""
    low, high = _BAND
    scale = _STEPS / (high - low)
    changes = [0] * (_STEPS + 2)
    for box in [word.box for word in words if word.box.right > low and word.box.left < high and len(word.text) > 2]:
        changes[int((box.left - low) * scale) if box.left > low else 0] += 1
        changes[int((box.right - low) * scale) + 1 if box.right < high else _STEPS + 1] -= 1
    crossing = list(accumulate(changes))[:_STEPS]
    least = min(crossing[10:-10])
    white = least + max(1, max(crossing) // 10)
    runs = [list(run) for is_white, run in groupby(range(_STEPS), lambda x: crossing[x] <= white) if is_white]
    runs = [run for run in runs if len(run) >= 3 and run[0] and run[-1] < _STEPS - 1]
    if not runs:
        return 0.0, 0, 0
    # A table has white strips too, but fewer rows reach up to them.
    flanks = [max(crossing[max(run[0] - 12, 0) : run[0]]) + max(crossing[run[-1] : run[-1] + 13]) for run in runs]
    run = max((run for run, rows in zip(runs, flanks, strict=True) if rows >= 0.8 * max(flanks)), key=len)
    return low + (run[0] + run[-1] + 1) / 2 / scale, min(max(crossing[: run[0]]), max(crossing[run[-1] :])), least


def _columns(pieces: Sequence[TextRow], gutter: float) -> Iterator[list[TextRow]]:
    """A row across the gutter, such as a title or a table, ends both columns above it."""
    left: list[TextRow] = []
    right: list[TextRow] = []
    across: list[TextRow] = []
    for piece in pieces:
        if piece.right < gutter + 0.004:
            left.append(piece)
        elif piece.left > gutter - 0.004:
            right.append(piece)
        else:
            before, after = _halves(piece, gutter)
            if before and after and after[0].box.left - before[-1].box.right >= _NARROWEST_GUTTER:
                left.append(TextRow(before))
                right.append(TextRow(after))
            else:
                across.append(piece)
    for piece in [piece for piece in across if _is_amid(piece, left, gutter) and _is_amid(piece, right, gutter)]:
        across.remove(piece)
        for side, words in zip((left, right), _halves(piece, gutter), strict=True):
            side.extend([TextRow(words)] if words else [])
    top = -1.0
    wide: list[TextRow] = []
    for bottom, divider in [*sorted(((each.middle, each) for each in across), key=lambda pair: pair[0]), (9.0, None)]:
        sides = [side_by_side([row for row in side if top < row.middle <= bottom - 0.005]) for side in (left, right)]
        if any(map(is_prose, sides[0])) or any(map(is_prose, sides[1])) or not (across or all(sides)):
            yield side_by_side(wide)
            wide = []
            for name, rows in zip((LEFT, RIGHT), sides, strict=True):
                for row in rows:
                    row.side = name
                yield rows
        else:
            wide += (*sides[0], *sides[1])
        if divider:
            top = max(top, bottom - 0.005)
            wide += (divider, *(row for row in (*left, *right) if top < row.middle <= bottom + 0.005))
            top = bottom + 0.005
    yield side_by_side(wide)


def _halves(piece: TextRow, gutter: float) -> tuple[list[PageWord], list[PageWord]]:
    twice = 2 * gutter
    before = [word for word in piece.words if word.box.left + word.box.right < twice]
    return before, [word for word in piece.words if word.box.left + word.box.right >= twice]


def _is_amid(piece: TextRow, side: Sequence[TextRow], gutter: float) -> bool:
    """The column's text goes on above and below, so that only a speck or a misread number lies in the gutter."""
    near = [
        row.middle > piece.middle for row in side if 0.006 < abs(row.middle - piece.middle) < 0.04 and is_prose(row)
    ]
    return len(set(near)) == 2 or (len(near) >= 2 and not 0.12 < piece.middle < 0.88)


def _measure(rows: Sequence[TextRow], page: PrintedPage) -> None:
    edge = sorted([row.right for row in rows])[len(rows) * 9 // 10]
    if rows[0].side == LEFT:
        edge = max(edge, page.gutter - 0.04)
    elif len(rows) < 8:
        edge = max(edge, 0.8)
    steps = [lower.middle - upper.middle for upper, lower in pairwise(rows)]
    wide = 1.4 * sorted(steps)[len(steps) // 3] if steps else 0
    for row, step in zip(rows, [0.0, *steps], strict=True):
        row.page, row.turn, row.room, row.spaced = page.number, page.turn, edge - row.right, step > wide
    if scale := _scale_of(rows[0].side, page):
        scale.number_rows(rows)


def _number_other_columns(pages: Sequence[PrintedPage]) -> None:
    """Where one outer margin is illegible. Until the 1930s the right column counted on; later both start at 1."""
    outer = [scale for page in pages if page.gutter for scale in page.scales if scale.centre > _BAND[1]]
    if not outer:
        return
    goes_on = any(scale.marks[-1][1] > 80 for scale in outer)
    for page in pages:
        sides = [[row for row in page.rows if row.side == side] for side in (LEFT, RIGHT)]
        if len(page.scales) == 1 and all(sides) and bool(sides[0][0].number) != bool(sides[1][0].number):
            known, other = sides if sides[0][0].number else sides[::-1]
            page.scales[0].number_rows(other)
            shift = 0 if not goes_on else known[-1].number if known is sides[0] else 1 - known[0].number
            for row in other:
                row.number = max(row.number + shift, 1)


def _scale_of(side: int, page: PrintedPage) -> Scale | None:
    """Numbers in the gutter serve both columns. Old patents number each column in its outer margin."""
    for scale in sorted(page.scales, key=lambda scale: -len(scale.marks)):
        if not side or _BAND[0] < scale.centre < _BAND[1] or (scale.centre < 0.5) == (side == LEFT):
            return scale
    return None
