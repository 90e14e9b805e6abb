"""The one way from a document's words to its number and bibliography."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Protocol

from patviewer.model.bibliography import ATTRIBUTES, Bibliography
from patviewer.model.field_origins import Doubt, FieldOrigin, FrontField
from patviewer.model.geometry import PageText
from patviewer.model.numbers import PublicationNumber
from patviewer.text.front import early_us, references
from patviewer.text.front.comparing import compared
from patviewer.text.front.fields import FieldPage, carry_over, continues_us_front, fields_of
from patviewer.text.front.own_number import (
    Dates,
    Numbers,
    dates_on_front,
    elected_date,
    elected_number,
    numbers_on_front,
    running_head,
)
from patviewer.text.front.parties import parties_of
from patviewer.text.front.symbols import symbols_of
from patviewer.text.front.values import FieldValue
from patviewer.text.front.wordings import abstracts_of, continues_abstract, titles_of

VERSION = 2  # raise it when the same words give another result

_Values = dict[FrontField, FieldValue[object] | None]
_FEWEST_CODES = 3
_COVER_SHEETS = 2
_EARLY_SHEETS = 60
_PAGES_OF_CLAIMS = 2
_HEADS = 2  # are enough
_PAGES_FOR_HEADS = 5
_ALWAYS_SCANS = ("US", "WO")  # so that a text layer is somebody's OCR
_FIRST_TYPESET = 2004  # the year from which the other offices' PDFs have their own text
_EARLY_WORDS = re.compile(r"PATENT\W*OFFICE|States Patent Office|Letters Patent|To all whom")
_MASTHEAD_CODE = re.compile(r"\((?:12|19|21|22)\) [A-Z]")
_REST_OF_ABSTRACT = 0.35  # of the next page's height
_WORDS_OF_A_FRONT = 130  # with fewer, the rest may be in a script that the first engine does not know
_UNKNOWN_TO_OCR = ("KR", "RU")  # by their script
_IN_ANY_SCRIPT = (FrontField.IPC, FrontField.CPC, FrontField.FILED, FrontField.APPLICATION, FrontField.EARLIER)


class Pages(Protocol):
    """The words of each page, counted from 0. Only a few are looked at, so they may be read on demand."""

    def __len__(self) -> int: ...

    def __getitem__(self, index: int, /) -> PageText: ...


@dataclass(frozen=True)
class FrontPage:
    number: PublicationNumber | None = None  # None where the pages do not state one
    bibliography: Bibliography = field(default_factory=Bibliography)


@dataclass
class _Evidence:
    """What one reading of the pages gives, before number and date are settled."""

    pages: list[FieldPage] = field(default_factory=list)  # the front page, and those that continue it
    numbers: Numbers = field(default_factory=list)
    dates: Dates = field(default_factory=list)
    early: dict[FrontField, FieldValue[object]] = field(default_factory=dict)
    page: int = 1

    @property
    def is_early(self) -> bool:
        return not self.pages and bool(self.numbers or self.dates)

    @property
    def is_front(self) -> bool:
        return bool(self.numbers or self.dates or (self.pages and self.pages[0].is_front))


def read_front(
    pages: Pages,
    named: PublicationNumber | None = None,
    name: str = "",
    second: Mapping[int, PageText] | None = None,
) -> FrontPage:
    """`named` is the number that the file's name, folder or source gives, and `name` the file's name.

    `second` has another engine's reading of the `front_part` of some pages, by their numbers.
    """
    readings = [_evidence(pages)]
    again = [_overlaid(pages[n], (second or {}).get(n + 1)) for n in range(len(pages) if second else 0)]
    others = (_on_page(text, page, again) for page, text in sorted((second or {}).items()) if text.words)
    readings += [
        each for each in others if each.is_front and (each.page == readings[0].page or not readings[0].is_front)
    ][:1]
    numbers = [each for reading in reversed(readings) for each in reading.numbers]
    dates = [each for reading in reversed(readings) for each in reading.dates]
    first = next((each for each in readings if each.is_front), readings[0])
    country = numbers[0].value.country if numbers else ""
    for more_numbers, more_dates in _heads(pages, first.page, country, is_early=first.is_early):
        numbers, dates = numbers + more_numbers, dates + more_dates
    is_typeset = country not in _ALWAYS_SCANS and all(each.value.year >= _FIRST_TYPESET for each in dates)
    exact = is_typeset and bool(first.numbers) and not second and not pages[first.page - 1].recognised
    number = elected_number(numbers, dates, named, name, exact=exact)
    published = elected_date(dates, number, exact=exact)
    own, day = number.value if number else None, published.value if published else None
    values: _Values = {FrontField.NUMBER: number, FrontField.PUBLISHED: published}
    # The claims share the abstract's words, and so tell which of those a line's end has broken.
    claims = (
        range(max(first.page, len(pages) - _PAGES_OF_CLAIMS), len(pages)) if country == "US" and first.pages else ()
    )
    more = [line for index in claims for line in pages[index].lines.split("\n")]
    for reading in readings:
        for each, value in _values(reading, own, day, more).items():
            values[each] = compared(each, values.get(each), value)
    language = next((found for each in readings if (found := _language(each, own))), "")
    return FrontPage(own, _bibliography(values, own, language))


def front_part(text: PageText, *, is_first: bool) -> float:
    """How much of the page's height, from the top, is worth a second reading."""
    if continues_us_front(text):
        return _REST_OF_ABSTRACT if continues_abstract(fields_of(text, 2, "US")) else 0
    top = " ".join(word.text for word in text.words if word.box.top < early_us.HEADING)
    is_early = _EARLY_WORDS.search(top) or early_us.text_heading(text, 1)
    if not (is_first or is_early or _MASTHEAD_CODE.search(top)):
        return 0
    page = fields_of(text, 1)
    if sum(each.start.coded for each in page.fields) < _FEWEST_CODES and is_early:
        return early_us.HEADING
    return 1 if page.is_front or (is_first and len(text.words) < _WORDS_OF_A_FRONT) or (is_first and page.office) else 0


def _overlaid(first: PageText, second: PageText | None) -> PageText:
    """The second reading as far down as it goes, and below that the first."""
    if not second or not second.words:
        return first
    end = max(word.box.top for word in second.words) + 0.008
    rest = (replace(word, line=-1 - word.line) for word in first.words if word.box.top > end)
    return replace(second, words=(*second.words, *rest))


def _evidence(pages: Pages) -> _Evidence:
    if not pages:
        return _Evidence()
    first = _on_page(pages[0], 1, pages)
    if first.is_early or (first.pages and first.pages[0].is_front):
        return first
    opening = (pages[index] for index in range(min(len(pages), 1 + _COVER_SHEETS)))
    is_sheet = not first.numbers and any(not each.words or early_us.sheet_heading(each, 1) for each in opening)
    for index in range(1, min(len(pages), _EARLY_SHEETS if is_sheet else 1 + _COVER_SHEETS)):
        if len(pages[index].words) < 30 or (index > _COVER_SHEETS and len(pages[index].words) < 200):
            continue
        found = _on_page(pages[index], index + 1, pages)
        if found.is_early or (index <= _COVER_SHEETS and found.pages and found.pages[0].is_front and not first.numbers):
            return found
        if index >= _COVER_SHEETS and len(pages[index].words) > 500:
            break
    return first


def _on_page(text: PageText, page: int, pages: Pages) -> _Evidence:
    front = fields_of(text, page)
    if sum(each.start.coded for each in front.fields) < _FEWEST_CODES and (
        heading := early_us.text_heading(text, page)
    ):
        return _Evidence([], heading.numbers, heading.dates, heading.values, page)
    numbers = numbers_on_front(front)
    office = front.office or (numbers[0].value.country if numbers else "")
    if office == "US" and not front.office:
        front = fields_of(text, page, office)
    front.office = office
    found = _Evidence([front], numbers, dates_on_front(front, numbers[0].value if numbers else None), page=page)
    for index in range(page, len(pages)) if front.is_front else ():
        if not (continues_us_front(pages[index]) if office == "US" else index == page and front.is_continued):
            break
        found.pages.append(fields_of(pages[index], index + 1, office))
        if office in ("EP", "WO"):
            carry_over(front, found.pages[-1])
    return found


def _heads(pages: Pages, front: int, country: str, *, is_early: bool) -> list[tuple[Numbers, Dates]]:
    found: list[tuple[Numbers, Dates]] = []
    for page in range(1, min(len(pages), max(front, _PAGES_FOR_HEADS)) + 1):
        if page == front and country:
            continue
        sheet = early_us.sheet_heading(pages[page - 1], page) if is_early or not country else None
        head = (
            (sheet.numbers, sheet.dates)
            if sheet
            else running_head(pages[page - 1], page, country)
            if page > 1
            else None
        )
        found += [head] if head and (head[0] or is_early) else []
        if len(found) >= _HEADS and (country != "US" or any(dates for _, dates in found)):
            break
    return found


def _values(
    reading: _Evidence, number: PublicationNumber | None, published: date | None, more: Sequence[str]
) -> _Values:
    if not reading.pages:
        filed = reading.early.get(FrontField.FILED)
        if filed and isinstance(filed.value, date) and not references.may_precede(filed.value, published):
            return {**reading.early, FrontField.FILED: replace(filed, value=None, doubt=Doubt.IMPLAUSIBLE)}
        return dict(reading.early)
    pages, front = reading.pages, reading.pages[0]
    if not (front.is_front or reading.numbers or any(each.start.coded for each in front.all(54))):
        return {}
    office = number.country if number else front.office
    language = front.language
    applicants, inventors = parties_of(pages, office)
    filed = references.filing_date_of(front, published)
    values: _Values = {
        FrontField.TITLE: titles_of(
            next((page for page in pages if page.all(54) and office != "US"), front), office, language
        ),
        FrontField.APPLICANTS: applicants,
        FrontField.INVENTORS: inventors,
        FrontField.APPLICATION: references.application_of(front),
        FrontField.FILED: filed,
        FrontField.PRIORITIES: references.priorities_of(pages, office, (filed and filed.value) or published),
        FrontField.EARLIER: references.earlier_of(pages, number, published),
        FrontField.IPC: symbols_of([each for page in pages for each in page.all(51)]),
        FrontField.CPC: symbols_of([each for page in pages for each in page.all(52)], named="CPC" * (office == "US")),
        FrontField.ABSTRACT: abstracts_of(pages, office, language, more),
        FrontField.CITATIONS: references.citations_of(pages, office),
    }
    is_legible = not (front.recognised and office in _UNKNOWN_TO_OCR)
    return {name: value for name, value in values.items() if is_legible or name in _IN_ANY_SCRIPT}


def _language(reading: _Evidence, number: PublicationNumber | None) -> str:
    """WIPO prints the English title and abstract first, and they are the ones to show."""
    if not reading.pages:
        return "en"
    language = reading.pages[0].language
    return "" if number and number.country == "WO" and language != "en" else language


def _bibliography(values: _Values, number: PublicationNumber | None, language: str) -> Bibliography:
    found = [(name, value) for name in FrontField if (value := values.get(name)) and (value.value or value.doubt)]
    fields: dict[str, Any] = {
        ATTRIBUTES[name][0]: each.value for name, each in found if each.value and ATTRIBUTES[name]
    }
    if number and "application_number" in fields:
        fields["application_country"] = number.country
    origins = tuple(FieldOrigin(name, each.page, each.box, each.doubt) for name, each in found)
    return Bibliography(**fields, language=language if found else "", origins=origins)
