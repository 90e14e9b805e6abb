"""Cuts a front page into coded fields: down the left column, on into the right, and across for title and abstract."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

from patviewer.model.geometry import Box, PageText
from patviewer.text.front.labels import ILLEGIBLE, OTHER, FieldStart, field_start
from patviewer.text.front.offices import office_named
from patviewer.text.front.rows import FrontRow, box_of, pieces_of, rows_of

MASTHEAD = 0.25  # of the page's height, at most
_OWN_NUMBER = (10, 11, 12, 13, 15, 19)
_HEADINGS = (*_OWN_NUMBER, 43, 45)
_BRIEF = (*_HEADINGS, 21, 22, 48, 51, 52, 86, 87, 88, 97)  # of a line or a few, with no gap in them
_ACROSS = (54, 57)
_NEW_BLOCK = 0.023  # from one row to the next
_LEVEL = 0.012
_GUTTERS = [x / 500 for x in range(220, 300)]
_CONTINUED = re.compile(
    r"(?i)[(\[1]? ?(?:(?:list )?continued(?: on (?:the )?next page)?|cont\. next page|forts\S* (?:auf der )?n.chste.*|"
    r"suite (?:sur la )?page suivante|続葉有|见续页|뒷면에 계속)\W*$"
)
_BEFORE_CLASSES = (OTHER, 22, 30, 60, 62, 63, 65, 87)
_CLASS_ROW = re.compile(r"[A-H]\w\w\w ?\d+/\d+ \(20\d\d\.\d\d\)")
_PARTY = re.compile(r"(?m)\([A-Z]{2}\)$|, [A-Z]{2}$|^[A-Z]{2}[ -][A-Z\d]")  # an address, a state or a citation
_US_PAGE = re.compile(r"(?m)\bPage ?\d+$")


@dataclass
class CodedField:
    start: FieldStart
    page: int
    blocks: list[list[FrontRow]]  # one for each column that it runs through; the first row has the code
    continued: bool = False  # on the next page
    beside: str = ""  # what stands level with its first row, in the other column

    @property
    def code(self) -> int:
        return self.start.code

    @property
    def rows(self) -> list[FrontRow]:
        return [row for block in self.blocks for row in block]

    @property
    def lines(self) -> list[tuple[str, FrontRow]]:
        """Without code and label, as far as they follow each other closely."""
        rows = [row for block in self.blocks for row in _until_gap(block, 2 * _NEW_BLOCK)]
        return [(text, row) for n, row in enumerate(rows) if (text := row.text if n else self.start.rest)]

    @property
    def text(self) -> str:
        return "\n".join(text for text, _ in self.lines)

    @property
    def box(self) -> Box:
        return box_of(row for block in self.blocks for row in _until_gap(block, 2 * _NEW_BLOCK))


@dataclass
class FieldPage:
    """A page as fields. Any page can be cut so; `is_front` tells whether that made sense."""

    number: int
    office: str = ""  # as its masthead names it
    gutter: float = 0.5
    fields: list[CodedField] = field(default_factory=list)
    loose: list[list[FrontRow]] = field(default_factory=list)  # the top of each column, before any code
    pieces: list[FrontRow] = field(default_factory=list)
    upright: list[FrontRow] = field(default_factory=list)
    recognised: bool = False

    def all(self, *codes: int) -> list[CodedField]:
        return [each for each in self.fields if each.code in codes]

    @property
    def codes(self) -> set[int]:
        return {each.code for each in self.fields} - {OTHER, ILLEGIBLE}

    @property
    def is_front(self) -> bool:
        return len({each.code for each in self.fields if each.start.label} & self.codes) >= 3 or (
            len(self.codes) >= 5 and bool(self.codes & {19, 12})
        )

    @property
    def language(self) -> str:
        votes = Counter(
            each.start.language for each in self.fields if each.start.language and each.code not in (51, 52)
        )
        return max(votes, key=votes.__getitem__, default="")

    @property
    def is_continued(self) -> bool:
        """It says so, or WIPO's abstract breaks off at its foot."""
        ends = [each.rows[-1] for each in self.all(57)[-1:] if self.office == "WO"]
        is_cut = any(row.y > 0.85 and row.right - row.left > 0.6 and not row.text.endswith(".") for row in ends)
        return is_cut or any(_CONTINUED.match(piece.text) for piece in self.pieces if len(piece.words) < 9)

    def masthead(self) -> list[FrontRow]:
        """The rows at the top, without the fields that may name other documents."""
        others = (each for each in self.fields if each.code not in _HEADINGS and each.code > ILLEGIBLE)
        taken = {id(word) for each in others for _, row in [*each.lines, ("", each.rows[0])] for word in row.words}
        return rows_of(piece for piece in self.pieces if piece.y < MASTHEAD and id(piece.words[-1]) not in taken)


def fields_of(text: PageText, number: int, office: str = "") -> FieldPage:
    pieces, upright = pieces_of(text)
    for down_to in (MASTHEAD, 0.6):
        office = office or office_named(
            "\n".join(row.text for row in rows_of(each for each in pieces if each.y < down_to))
        )
    page = FieldPage(number, office, loose=[[], []], pieces=pieces, upright=upright, recognised=text.recognised)
    if not pieces:
        return page
    page.gutter = gutter = _gutter(pieces)
    halves = [half for piece in pieces for half in _halves(piece, gutter, always=office == "US")]
    left, right = ([piece for side, piece in halves if side == each] for each in (0, 1))
    top, on_left = _cut(rows_of(_within_margin(left)), number)
    if office != "US":
        on_left = _with_title_named(on_left) if office in ("EP", "DE", "FR", "GB") else on_left
        right = _take_across(on_left, right)
    loose, on_right = _cut(rows_of(right), number)
    page.loose = [top, loose]
    page.fields = [*on_left, *on_right]
    _run_on(page, on_left, on_right)
    for each in page.all(10, 21) if office in ("EP", "DE") else ():
        if "internation" in each.start.label:  # which on WIPO's own page are (10) and (21)
            each.start = replace(each.start, code=87 if each.code == 10 else 86)
    for each in on_left:
        y = each.blocks[0][0].y
        each.beside = (
            " ".join(piece.text for piece in right if abs(piece.y - y) < _LEVEL / 2) if each.code in _BRIEF else ""
        )
    return page


def carry_over(front: FieldPage, following: FieldPage) -> None:
    """The EPO and WIPO go on with the field that ended the front page, and repeat no code."""
    last = next((each for each in reversed(front.fields) if each.code not in (OTHER, *_ACROSS, *_BRIEF)), None)
    rows = [row for row in following.loose[0] if row.y > 0.075 and row.left < 0.3]
    rows = list(
        _until_gap([row for row in rows if row.right - row.left < 0.42 and "WO " not in row.text[:3]], _NEW_BLOCK)
    )
    is_prose = front.all(57) and front.office == "EP" and rows and len(re.findall(r"\b[a-z]{2,}", rows[0].text)) > 3
    if last and rows and not is_prose:
        last.continued = False
        following.fields.insert(0, CodedField(replace(last.start, rest=rows[0].text), following.number, [rows]))
        following.loose[0] = [row for row in following.loose[0] if row not in rows]


def continues_us_front(text: PageText) -> bool:
    return bool(_US_PAGE.search("\n".join(row.text for row in rows_of(pieces_of(text, 0.11)[0]))))


def _until_gap(rows: Sequence[FrontRow], gap: float) -> Sequence[FrontRow]:
    return rows[: next((n for n, (above, row) in enumerate(pairwise(rows), 1) if row.y - above.y > gap), len(rows))]


def _gutter(pieces: Sequence[FrontRow]) -> float:
    """Just before the codes of the right column, or else where the fewest words stand."""
    coded = [
        word.box.left + piece.shift
        for piece in pieces
        for n, word in enumerate(piece.words)
        if 0.42 < word.box.left < 0.62
        and re.match(r"[(\[](?:5[1268]|7[1-6]|8[14-7])[)\]]", word.text)
        and (not n or word.box.left - piece.words[n - 1].box.right > 0.011)
    ]
    if len(coded) > 1 or (coded and coded[0] > 0.48):
        return sorted(coded)[(len(coded) - 1) // 2] - 0.009
    crossing = [0] * len(_GUTTERS)
    for piece in pieces:
        for word in piece.words if 0.14 < piece.y < 0.5 else ():
            first, last = (round((x + piece.shift - _GUTTERS[0]) * 500) for x in (word.box.left, word.box.right))
            for step in range(max(0, first - 2), min(len(crossing), last + 3)):
                crossing[step] += 1
    return min(zip(crossing, _GUTTERS, strict=True), key=lambda each: (each[0], abs(each[1] - 0.5)))[1]


def _halves(piece: FrontRow, gutter: float, *, always: bool) -> Iterator[tuple[int, FrontRow]]:
    """A line that runs over the gutter with no gap belongs to the left column."""
    x = gutter - piece.shift
    cut = sum(word.box.left + word.box.right < 2 * x for word in piece.words)
    if cut == 0:
        yield int(always or piece.left > gutter - 0.02), piece
    elif cut < len(piece.words) and (always or _is_gap(piece, cut, x)):
        yield from ((0, piece.part(0, cut)), (1, piece.part(cut)))
    else:
        yield 0, piece


def _is_gap(piece: FrontRow, cut: int, x: float) -> bool:
    before, after = piece.words[cut - 1].box, piece.words[cut].box
    return after.left - before.right > 0.0115 and before.right < x + 0.004


def _within_margin(pieces: Sequence[FrontRow]) -> list[FrontRow]:
    """Without what OCR makes of the number and the bar code in the margin."""
    lefts = sorted(piece.left for piece in pieces if piece.right - piece.left > 0.15)
    codes = [piece.left for piece in pieces if piece.words[0].text[0] in "([" and re.match(r".\d\d[)\]]", piece.text)]
    margin = min(lefts[len(lefts) // 10], median(codes) if codes else lefts[0] - 0.04) if lefts else 0
    return [piece for piece in pieces if piece.right > margin]


def _cut(rows: Iterable[FrontRow], page: int) -> tuple[list[FrontRow], list[CodedField]]:
    loose: list[FrontRow] = []
    fields: list[CodedField] = []
    for row in rows:
        last = fields[-1] if fields else None
        if _CONTINUED.match(row.text):
            if last:
                last.continued = True
            continue
        start = field_start(row.text)
        if not start and last and last.code in _BEFORE_CLASSES and _CLASS_ROW.fullmatch(row.text):
            start = FieldStart(51, row.text)  # OCR has lost the short row above it
        if start and last and not start.label and re.match("[a-z]{2}[^:]*$", start.rest) and last.code == ILLEGIBLE:
            start = None  # a reference sign, in what will turn out to be the abstract
        if start and last and start.code == ILLEGIBLE and row.text[0].isdigit() and row.y - last.rows[-1].y < 0.02:
            start = None  # the number of a house
        if start and last and last.code == 57 and not _ends_abstract(start, row, last, fields):
            start = None
        if start and last and start.code == last.code and not last.lines and row.y - last.rows[0].y < _LEVEL:
            last.start, last.blocks = (start if start.label or start.rest else last.start), [[row]]
        elif start:
            fields.append(CodedField(start, page, [[row]]))
        else:
            (last.blocks[-1] if last else loose).append(row)
    return loose, fields


def _ends_abstract(start: FieldStart, row: FrontRow, abstract: CodedField, fields: Sequence[CodedField]) -> bool:
    """Its reference signs look like codes, and its words like labels."""
    if start.label:
        return not row.text[0].islower() and (start.code in (57, OTHER) or ":" in row.text or not start.rest)
    is_new = start.code > ILLEGIBLE and start.code not in {each.code for each in fields}
    return (is_new or start.code == 57) and row.y - abstract.rows[-1].y > 0.018 and not start.rest[:1].islower()


def _with_title_named(fields: list[CodedField]) -> list[CodedField]:
    """Title and abstract have no label, so where their circled codes are lost, only the gap above tells them."""
    if any(each.code == 54 for each in fields) and any(each.code in (45, 57) for each in fields):
        return fields
    fields = [part for each in fields for part in _at_gaps(each)]
    for each in fields:
        is_unnamed = each.code == ILLEGIBLE and MASTHEAD < each.rows[0].y < 0.88 and ":" not in each.start.rest[:30]
        if is_unnamed and re.search("[A-Za-z]{3}", each.start.rest) and not _PARTY.search(each.text):
            code = 57 if len(each.lines) > 3 and not each.text.isupper() else 54
            if not any(other.code in (code, 57) for other in fields[: fields.index(each)]) and not any(
                other.code == code for other in fields
            ):
                each.start = FieldStart(code, each.start.rest)
    return fields


def _at_gaps(whole: CodedField) -> Iterator[CodedField]:
    rows = whole.rows
    starts = [n for n, (above, row) in enumerate(pairwise(rows), 1) if row.y - above.y > 0.021 and whole.code != 57]
    starts = [n for n in starts if not _PARTY.search("\n".join(row.text for row in _until_gap(rows[n:], 0.021)))]
    for first, end in pairwise([0, *starts, len(rows)]):
        yield CodedField(
            FieldStart(ILLEGIBLE, rows[first].text) if first else whole.start, whole.page, [rows[first:end]]
        )


def _take_across(fields: Sequence[CodedField], right: list[FrontRow]) -> list[FrontRow]:
    """Gives title and abstract what stands to their right, and returns the rest."""
    for each, following in pairwise([*fields, None]):
        if each is None or each.code not in _ACROSS:
            continue
        top, bottom = each.rows[0].y - _LEVEL / 2, following.rows[0].y - _LEVEL / 2 if following else 1
        beside = [piece for piece in right if top < piece.y < bottom]
        if each.code == 54 and any((start := field_start(piece.text)) and start.label for piece in beside):
            continue
        right = [piece for piece in right if not top < piece.y < bottom]
        reach = sorted(row.right for row in each.rows)[len(each.rows) * 3 // 4]
        if each.code == 57 and reach < 0.62:
            each.blocks += [rows] if (rows := rows_of(beside)) else []
        else:
            each.blocks = [rows_of([*each.rows, *beside])]
            each.start = _with_rest(each.start, each.rows[0].text)
    return right


def _with_rest(start: FieldStart, row: str) -> FieldStart:
    anew = field_start(row)
    return FieldStart(start.code, anew.rest, start.label, start.language, start.coded) if anew else start


def _run_on(page: FieldPage, left: Sequence[CodedField], right: Sequence[CodedField]) -> None:
    """What starts the right column with no code continues the field that ends the left one."""
    data = [each for each in left if each.code not in _HEADINGS and each.rows[0].y > 0.1]
    if not data:
        return
    is_us = page.office == "US"
    top = min([data[0].rows[0].y, *(row.y for row in title_before_codes(page) if is_us)]) - _LEVEL
    for block, owner in [(page.loose[1], None), *((each.blocks[0], each) for each in right)]:
        if owner and owner.code not in (_HEADINGS if is_us else _BRIEF):
            return
        gaps = (
            n
            for n, row in enumerate(block)
            if row.y > top and (row.y - block[n - 1].y > _NEW_BLOCK if n else not owner)
        )
        if (cut := next(gaps, None)) is not None:
            below = (each.rows[0].y for each in left if each.code in _ACROSS and each.rows[0].y > block[cut].y)
            end = 1 if is_us else next(below, 1)
            if ending := [each for each in data if each.rows[0].y < end and (is_us or each.code != OTHER)]:
                ending[-1].blocks.append(block[cut:])
                del block[cut:]
            return


def title_before_codes(page: FieldPage) -> list[FrontRow]:
    """A US title opens the left column, so that it can be told even where its code is lost."""
    headings = [each.rows for each in page.fields if each.code in (*_HEADINGS, ILLEGIBLE) and each.rows[0].left < 0.4]
    first = min((each.rows[0].y for each in page.all(71, 72, 75, 76)), default=0)
    rows = sorted((row for rows in (page.loose[0], *headings) for row in rows if row.y < first), key=lambda row: -row.y)
    title: list[FrontRow] = []
    for row in rows:
        if sum(map(str.islower, row.text)) > len(row.text) / 4 or (title and title[0].y - row.y > _NEW_BLOCK):
            break
        title.insert(0, row)
    return [] if page.all(54) else title
