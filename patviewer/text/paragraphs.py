"""Rows into paragraphs and headings, by the printed numbers or else by indents and spacing."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from patviewer.text.rows import Opening, TextRow

_INDENT = 0.008
_ENDS = ".:!?。：．"
_BRACKETED = re.compile(
    r"[\[【] ?(\d{1,5}|[0O][\dOoSlI]{3,4}) ?[\]】)}|J]\.?\s?|[({|] ?([0O][\dOo]{2,4}|\d{1,4}(?=\])) ?[\]})|J] ?"
)
# Layers lose a bracket or both, or make a 1 of it.
_BARE = re.compile(r"[\[1Il|fTr(]?([0O][\dOo]{3})(?:[\]1Il|J)]|\.)?(?: |$)")
_LOOKALIKES = str.maketrans("OolI", "0011")
_OPENERS = frozenset("[【({|0O1IlfTr")
_NAMED_HEADING = re.compile(r"【[^\d】]{2,20}】$|[<\[(][A-Z][^\d\])>]{3,50}[>\])]$")
_TITLES = frozenset(("Description", "Beschreibung", "DESCRIPTION", "명 세 서", "발명의 설명", "【発明の詳細な説明】"))
_LONGEST_HEADING = 3  # rows


@dataclass(frozen=True)
class RowGroup:
    rows: Sequence[TextRow]
    number: str = ""
    heading: bool = False
    skip: int = 0  # letters at the start, which hold the number


def mark_openings(rows: Sequence[TextRow]) -> None:
    for before, row, after in zip(rows, rows[1:], [*rows[2:], None], strict=False):
        if before.room > 0.02 or row.spaced or before.text[-1] in _ENDS or row.room > 0.05:
            row.opens = _opening(before, row, after)


def paragraphs_of(rows: Sequence[TextRow]) -> Iterator[RowGroup]:
    marks = _numbers(rows)
    cuts = sorted({0, *marks, len(rows)})
    for start, end in pairwise(cuts):
        if start not in marks:
            yield from _unnumbered(rows[start:end])
            continue
        number, skip = marks[start]
        # With the next number in sequence, all between belongs to this one. Otherwise numbers may have been lost.
        whole = end in marks and int(marks[end][0]) == int(number) + 1
        last = end if whole else _first_break(rows, start, end, is_last=end not in marks)
        if whole or end not in marks:
            last = _without_headings(rows, start, last)
        yield RowGroup(rows[start:last], number, skip=skip)
        rest = list(_unnumbered(rows[last:end], headings=whole))
        yield from _with_lost_numbers(rest, number, marks[end][0]) if end in marks and not whole else rest


def is_short(before: TextRow, row: TextRow) -> bool:
    """The first word of the next row would have fitted into this one."""
    first = row.words[0].box
    return before.room > (first.right - first.left if row.text[0] < "\u3000" else 0.02) + 0.025


def _opening(before: TextRow, row: TextRow, after: TextRow | None) -> Opening:
    text, ended = row.text, before.text.rstrip(')"”’')[-1:] in _ENDS
    if before.text[-1] == "-" and text[0].islower():
        return Opening.NOTHING
    short = is_short(before, row)
    indented = any(
        other and other.side == row.side and other.page == row.page and row.left - other.left > _INDENT
        for other in (before, after)
    )
    if text[0].islower() and not ended:
        return Opening.LINE if short and (row.spaced or before.text[-1] in ";," or indented) else Opening.NOTHING
    capitals, were_capitals = _is_capitals(row), _is_capitals(before)
    if capitals and were_capitals and not row.spaced:
        return Opening.NOTHING
    if row.spaced and (short or ended or capitals):
        return Opening.PARAGRAPH
    if (ended and (short or indented)) or (capitals != were_capitals and short):
        return Opening.LINE if text[0].islower() or before.text[-1] in ":：" else Opening.PARAGRAPH
    if short and indented and before.room > 0.08 and len(before.words) < 8 and after and row.room < 0.02:
        return Opening.PARAGRAPH  # under a heading
    return Opening.LINE if short else Opening.NOTHING


def _is_capitals(row: TextRow) -> bool:
    return row.text.isupper() and any(len(word.text) > 3 and word.text.isalpha() for word in row.words)


def _numbers(rows: Sequence[TextRow]) -> dict[int, tuple[str, int]]:
    """By the row: the number as printed, and its length there. Only those count that run in sequence."""
    found = []
    for index, row in enumerate(rows):
        if row.text[0] in _OPENERS and (match := _BRACKETED.match(row.text) or _BARE.match(row.text)):
            digits = match[match.lastindex or 1].translate(_LOOKALIKES)
            mention = (
                index
                and row.opens < Opening.PARAGRAPH
                and rows[index - 1].text.endswith(("paragraph", "paragraphs", "Absatz"))
            )
            # An S is an 8 or a 5. With the higher first, a rising run cannot take both.
            for reading in map("".join, product(*("85" if digit == "S" else digit for digit in digits))):
                if int(reading) and not mention:
                    found.append((int(reading), index, str(int(reading)).zfill(len(reading)), match.end()))
    chain = _rising(found)
    steps = sum(other[0] - one[0] == 1 for one, other in pairwise(chain))
    padded = sum(number.startswith("00") and rows[index].text[0] in "[【" for _, index, number, _ in chain)
    if not padded and (steps < 3 or 2 * steps < len(chain) or _is_a_list(chain, rows)):
        return {}
    values = [value for value, *_ in chain]
    return {
        index: (number, skip)
        for place, (value, index, number, skip) in enumerate(chain)
        if len(chain) < 3 or any(0 < abs(value - other) <= 4 for other in values[max(place - 1, 0) : place + 2])
    }


def _is_a_list(chain: Sequence[tuple[int, int, str, int]], rows: Sequence[TextRow]) -> bool:
    """Of references or embodiments, which takes up a small part of the text."""
    return len(chain[0][2]) < 3 and chain[-1][1] - chain[0][1] < len(rows) / 2


def _rising(found: Sequence[tuple[int, int, str, int]]) -> list[tuple[int, int, str, int]]:
    """The longest run of rising numbers. Of two equal ones, a bracketed first stays."""
    ends: list[int] = []
    places: list[int] = []
    before = [-1] * len(found)
    for place, (value, *_) in enumerate(found):
        length = bisect_left(ends, value)
        if length < len(ends) and ends[length] == value:
            continue
        before[place] = places[length - 1] if length else -1
        ends[length : length + 1], places[length : length + 1] = [value], [place]
    chain, place = [], places[-1] if places else -1
    while place >= 0:
        chain.append(found[place])
        place = before[place]
    return chain[::-1]


def _first_break(rows: Sequence[TextRow], start: int, end: int, *, is_last: bool) -> int:
    for index in range(start + 1, end):
        row = rows[index]
        alone = index == start + 1 and len(rows[start].words) == 1  # the number has a row of its own
        if row.after_gap or (
            row.opens is Opening.PARAGRAPH and not alone and (not is_last or _starts_anew(rows, index))
        ):
            return index
    return end


def _starts_anew(rows: Sequence[TextRow], index: int) -> bool:
    return rows[index].page != rows[index - 1].page or _is_heading(rows[index : index + 1]) or rows[index].spaced


def _without_headings(rows: Sequence[TextRow], start: int, end: int) -> int:
    """Where the paragraph ends, before the headings of the next."""
    last = end
    for index in range(end - 1, max(start, end - 2 * _LONGEST_HEADING), -1):
        if rows[index].opens:
            if not _is_heading(rows[index:last]) or (index == start + 1 and len(rows[start].words) == 1):
                break
            last = index
            if rows[index - 1].text[-1] in ".。":
                return last
    return last if rows[min(last, end - 1)].spaced else end


def _unnumbered(rows: Sequence[TextRow], *, headings: bool = False) -> Iterator[RowGroup]:
    least = Opening.LINE if headings else Opening.PARAGRAPH
    starts = [index for index, row in enumerate(rows) if not index or row.opens >= least or row.after_gap]
    for start, end in pairwise([*starts, len(rows)]):
        group = rows[start:end]
        if len(group) > 1 or group[0].text not in _TITLES:
            yield RowGroup(group, heading=headings or (_is_heading(group) and _introduces(rows, end)))


def _introduces(rows: Sequence[TextRow], index: int) -> bool:
    """Text follows, and not the next row of a table."""
    return index >= len(rows) - 1 or any(row.room < 0.06 and len(row.text) > 30 for row in rows[index : index + 4])


def _is_heading(rows: Sequence[TextRow]) -> bool:
    if len(rows) > _LONGEST_HEADING:
        return False
    text = " ".join(row.text for row in rows)
    if _NAMED_HEADING.match(text):
        return True
    if text[-1] in ".,;。-" or text[0].islower() or "=" in text or 10 * sum(map(str.isalpha, text)) < 6 * len(text):
        return False
    capitals = all(map(_is_capitals, rows))
    return capitals or (len(text) > 3 and len(rows) < 3 and len(text) < 90 and rows[-1].room > 0.04 and text[-1] != ":")


def _with_lost_numbers(groups: Sequence[RowGroup], before: str, after: str) -> Iterator[RowGroup]:
    """If as many paragraphs start with the remains of a number as are missing, those are they."""
    remains = [
        None if group.heading else re.match(r"(?=\S*[\d\[\]])\S{3,7} (?=\W?[A-Z])", group.rows[0].text)
        for group in groups
    ]
    certain = sum(map(bool, remains)) == int(after) - int(before) - 1 and not any(
        row.after_gap for g in groups for row in g.rows
    )
    number = int(before)
    for group, match in zip(groups, remains, strict=True):
        number += bool(match)
        yield RowGroup(group.rows, str(number).zfill(len(before)), skip=match.end()) if match and certain else group
