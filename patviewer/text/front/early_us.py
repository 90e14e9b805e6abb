"""US patents before 1971, which have no front page: the drawings come first, and a heading opens the text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import pairwise

from patviewer.model.bibliography import Priority, Wording
from patviewer.model.field_origins import Doubt, FrontField
from patviewer.model.geometry import PageText
from patviewer.text.front.offices import country_named
from patviewer.text.front.own_number import Dates, Numbers, bare_us_numbers
from patviewer.text.front.parties import without_place
from patviewer.text.front.rows import FrontRow, box_of, pieces_of, rows_of
from patviewer.text.front.symbols import symbols_in_print
from patviewer.text.front.values import FieldValue, is_garbled, printed_date
from patviewer.text.line_joining import flowed
from patviewer.text.notation import distinct

HEADING = 0.45  # of the page's height, at most
_TOP_MARGIN = 0.09
_HEADLINE = re.compile(r"(?i)^.{0,4}(?:UN\w\w?ED ?STATES\W*(?:PATENT)?|\w{5,7} \w{5,7} PATENT ?OFF)")
_FILING = re.compile(
    r"(?i)\bappl\w+ (?:\S+ )?\w{3,9}\W+\d|^application |\bfiled \w{3}|\bser(?:ial?|\.) n[o0]|no drawing"
)
_GRANT = re.compile(r"(?i)letter\w patent|\bpatented\b|^no\. ?\d|^[\d,. ]+$|^patent office\W*$")
_OPENING = re.compile(r"(?i)to a.{1,4} wh.m it may")
_SHEET = re.compile(r"(?i)\bpatent-?ed\b|\bfiled \w{3}|sheets?.{1,3}sheet|no model")
_ASSIGNOR = re.compile(r"(?i),? ?\bass\w{2,7}\b(?:.{0,50}?\b)?? ?to (?:the firm\w?(?: of|:)? )?")
_FOREIGN = re.compile(r"(?:\b[Ii]n|application) ([A-Z][a-z]+(?: [A-Z][a-z]+)?),? ([A-Z][a-z]+\.? \d\d?, ?\d{4})")


@dataclass
class EarlyHeading:
    numbers: Numbers = field(default_factory=list)
    dates: Dates = field(default_factory=list)
    values: dict[FrontField, FieldValue[object]] = field(default_factory=dict)


def sheet_heading(text: PageText, page: int) -> EarlyHeading | None:
    """Number and date above a drawing. The search room's copies also have the number stamped on them."""
    rows = rows_of(pieces_of(text, 0.22)[0])
    return _number_and_date(rows, page) if any(_SHEET.search(row.text) for row in rows) else None


def text_heading(text: PageText, page: int) -> EarlyHeading | None:
    pieces = pieces_of(text, HEADING)[0]
    rows = rows_of(pieces)
    headline = next((row for row in rows if row.y < 0.3 and _HEADLINE.match(row.text) and len(row.text) < 70), None)
    if not headline and not any(re.search(r"Speci\S+ of Letters Patent", row.text) for row in rows[:12]):
        return None
    top = headline.y + 0.015 if headline else _TOP_MARGIN
    below = [piece for piece in pieces if piece.y > top]
    block = rows_of(_left_column(below) or below)
    end = next((n for n, row in enumerate(block[:16]) if _FILING.search(row.text) or _OPENING.search(row.text)), None)
    if end is None:
        return None
    heading = _number_and_date([*(row for row in rows if row.y < top), *block[:end]], page)
    named = [row for row in block[:end] if not _GRANT.search(row.text) and len(re.findall("[A-Za-z]", row.text)) > 3]
    # Print of that age is worn, and one reading of it often has a wrong letter.
    for name, value in _title_and_parties(named, page):
        heading.values[name] = replace(value, doubt=value.doubt or Doubt.UNCONFIRMED)
    heading.values.update(_filing(block[end : end + 10], page))
    heading.values |= _abstract(block[end:], page)
    return heading if heading.numbers or heading.dates else None


def _number_and_date(rows: Sequence[FrontRow], page: int) -> EarlyHeading:
    heading = EarlyHeading()
    for row in rows:
        if not re.search(r"(?i)\bfiled\b|serial|application", row.text):
            heading.numbers += [FieldValue(number, page, row.box) for number in bare_us_numbers(row.text)]
            heading.dates += [FieldValue(day, page, row.box) for day in [printed_date(row.text)] if day]
    return heading


def _left_column(pieces: Sequence[FrontRow]) -> list[FrontRow]:
    """From 1953 on the heading stands in it, with the text going on to its right. Empty before that."""
    first = [word.box for piece in pieces if piece.y < pieces[0].y + 0.08 for word in piece.words] if pieces else []
    if len(first) < 30:
        return []
    middle = (min(box.left for box in first) + max(box.right for box in first)) / 2
    crossing = sum(box.left < middle - 0.006 and box.right > middle + 0.006 for box in first)
    prose = [
        word for piece in pieces[:30] if piece.y < pieces[0].y + 0.05 for word in piece.words if word.box.left > middle
    ]
    if crossing > 1 or sum(word.text.islower() for word in prose) < 12:
        return []
    parts = (piece.part(0, sum(word.box.right < middle - 0.004 for word in piece.words)) for piece in pieces)
    return [part for part in parts if part.words]


def _is_capitals(text: str) -> bool:
    return sum(map(str.islower, text)) < 0.3 * sum(map(str.isalpha, text))


def _title_and_parties(rows: Sequence[FrontRow], page: int) -> Iterator[tuple[FrontField, FieldValue[object]]]:
    """Until 1933 the parties come first, in capitals too; after that the title does."""
    if len(rows) < 2:
        return
    if all(_is_capitals(row.text) for row in rows):
        cut = max(range(1, len(rows)), key=lambda n: rows[n].y - rows[n - 1].y)
        cut = cut if rows[cut].y - rows[cut - 1].y > 0.016 else len(rows) - (rows[-1].left > rows[0].left + 0.1)
        parties, title = rows[:cut], rows[cut:]
    else:
        cut = next(n for n, row in enumerate(rows) if not _is_capitals(row.text))
        parties, title = rows[cut:], rows[:cut]
    if title:
        text = re.sub(r"[.,] \S{1,2}$", "", _joined(title)).strip(" .,'‘")
        doubt = Doubt.GARBLED if is_garbled(text) or not text.isupper() else None
        yield FrontField.TITLE, FieldValue((Wording(text, "en"),), page, box_of(title), doubt)
    people, *owners = _ASSIGNOR.split(_joined(parties), maxsplit=1)
    names = list(_inventors(people))
    is_legible = all(re.fullmatch(r"[^\W\d_][\w.'’ -]+(?:, [JS][Rr]\.?)?", name) for name in names) and names
    yield (
        FrontField.INVENTORS,
        FieldValue(tuple(names) if is_legible else (), page, box_of(parties), None if is_legible else Doubt.GARBLED),
    )
    if owners:
        owner = without_place(re.split(r"(?i)[,.] [o0]f |, a (?:corp|comp|firm)", owners[0])[0] + ", place")
        doubt = Doubt.GARBLED if is_garbled(owner) else None
        yield FrontField.APPLICANTS, FieldValue(() if doubt else (owner,), page, box_of(parties), doubt)


def _joined(rows: Sequence[FrontRow]) -> str:
    return flowed(re.sub(r"(?<=[A-Z]{2})-\n", "", "\n".join(row.text for row in rows)))


def _inventors(text: str) -> Iterator[str]:
    """`A AND B, OF PLACE, AND C, OF PLACE`, or `A, Place, B and C, Place, State`."""
    if re.search(r"(?i)[,.] [o0]f ", text):
        first, *others = re.split(r"(?i)[,.] [o0]f ", text)
        listed = [first, *(re.split(r"(?i), (?:and )?", each, maxsplit=1)[-1] for each in others[:-1])]
        parts = [part for each in listed for part in re.split(r"(?i),? and |, (?![JS]R\b)", each)]
        yield from (part.strip(" ,") for part in parts if " " in part.strip())
        return
    parts = re.split(r"(,? and |, (?![JS]r\b))", text.strip(" ."))
    places = 0
    for n in range(0, len(parts), 2):
        part, is_joined = parts[n], n > 0 and "and" in parts[n - 1]
        has_initial = re.search(r"^\w{2,} [A-Z]\. \w{2}|^[A-Z]\. \w{3}", part)
        starts_entry = (
            places > 0 and " " in part and "." not in part and parts[n + 1 : n + 2] == [", "] and n + 4 < len(parts)
        )
        is_person = n == 0 or ((is_joined or has_initial or starts_entry) and " " in part)
        places = 0 if is_person else places + 1
        if is_person:
            yield part


def _filing(rows: Sequence[FrontRow], page: int) -> Iterator[tuple[FrontField, FieldValue[object]]]:
    ends = (
        n for n, row in enumerate(rows) if n and re.search(r"(?i)claims?\b(?! pri)|to all|invention|abstract", row.text)
    )
    end = next(ends, min(3, len(rows)))
    text, box = flowed("\n".join(row.text for row in rows[:end])), box_of(rows[:end])
    own = re.split(r"(?i)divided and|this application", text)[-1]
    if _FILING.search(own) or own != text:
        filed: date | None = printed_date(_FOREIGN.sub("", own) if "Ser" in own else own)
        yield FrontField.FILED, FieldValue(filed, page, box, None if filed else Doubt.GARBLED)
    if serial := re.search(r"Ser\w*\.? No\.? ?(\d{1,3}[,.]\d{3})", own):
        yield FrontField.APPLICATION, FieldValue(serial[1].replace(".", ","), page, box)
    foreign = (Priority(country_named(name), "", printed_date(day)) for name, day in _FOREIGN.findall(text))
    if priorities := distinct(each for each in foreign if each.country and each.filed):
        yield FrontField.PRIORITIES, FieldValue(priorities, page, box)
    for row in rows:
        if re.search(r"Int\. ?C", row.text) and (symbols := distinct(symbols_in_print(row.text))):
            yield FrontField.IPC, FieldValue(symbols, page, row.box)


def _abstract(rows: Sequence[FrontRow], page: int) -> dict[FrontField, FieldValue[object]]:
    """From 1967 on. It ends at a rule, which leaves a gap, or at a heading."""
    start = next((n for n, row in enumerate(rows[:14], 1) if "ABSTRACT OF" in row.text), len(rows))
    lines = list(rows[start : start + 1])
    for above, row in pairwise(rows[start:]):
        if row.y - above.y > 0.02 or _is_capitals(row.text):
            break
        lines.append(row)
    if not lines:
        return {}
    text = flowed("\n".join(row.text for row in lines))
    doubt = None if text.endswith(".") else Doubt.INCOMPLETE
    return {FrontField.ABSTRACT: FieldValue((Wording(text, "en"),), page, box_of(lines), doubt)}
