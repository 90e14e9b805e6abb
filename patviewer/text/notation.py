"""Dates, classes and cited numbers as front pages, XML and exported lists write them."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import TypeVar

from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol

T = TypeVar("T")

_MONTHS = ("jan", "feb|fév", "mar|mär|mrz", "apr|avr", "ma[yi]", "jun|juin", "jul|juil", "aug|aoû", "sep", "o[ck]t")
_MONTH = "|".join(f"(?P<m{n}>{name})" for n, name in enumerate((*_MONTHS, "nov", "de[cz]|déc"), 1))
_DATES = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(?<!\d)(?P<y>[12]\d{3})\)? ?[-./年년] ?(?P<m>\d\d?) ?[-./月월] ?(?P<d>\d\d?)(?!\d)",
        r"(?<![\d.])(?P<d>\d\d?) ?\. ?(?P<m>\d\d?) ?\. ?(?P<y>[12]\d{3}|\d\d)(?!\d)",
        rf"(?<!\d)(?P<d>\d\d?)[. -]+(?:{_MONTH})[^\W\d]*[., -]+(?P<y>[12]\d{{3}}|\d\d)(?![\d,]| ,)",
        rf"\b(?:{_MONTH})[a-z]*[., ]*(?P<d>\d\d?)(?:st|nd|rd|th)?[., ]+(?P<y>[12]\d{{3}})(?!\d)",
        r"(?<!\d)(?P<y>(?:1[89]|20)\d\d)(?P<m>[01]\d)(?P<d>[0-3]\d)(?![\d.])",
    )
)
# Derwent writes A01B-001/02, and its exports A01B000102.
_SYMBOL = re.compile(r"([A-HY]) ?(\d\d) ?([A-Z])[\s-]*(\d{1,4}(?= ?/)|\d{4}(?=\d{2,6}\b))(?: ?/\s*)?(\d{2,6})")
_COLUMNS = re.compile(r"([A-H]\d\d[A-Z])([ \d]{2}\d)(\d{2,5})")
_KIND = re.compile("[A-Z][0-9]?")
_US_PUBLISHED = re.compile("20[0-9]{2}/[0-9]{7}")
_US_CLASS = re.compile(r" D\d|D[ \d]\d|PLT|G9B|[ \d]{2}\d")
_US_SUBCLASS = re.compile(
    r"(?P<series>(?:DIG|FOR)[ .]*|E(?=\d{5})|)(?P<whole>(?<=E)\d\d|[ \d]{0,3})\.?"
    r"(?P<decimals>\d{0,3})(?P<letters> *[A-Z]{0,2})"
)


def distinct(values: Iterable[T | None]) -> tuple[T, ...]:
    """In their order, without the empty ones."""
    return tuple(dict.fromkeys(filter(None, values)))


def iso_date(text: str | None) -> date | None:
    try:
        return date.fromisoformat((text or "").strip())
    except ValueError:
        return None


def date_in(text: str) -> date | None:
    """The first date in any spelling whose order of day and month is beyond doubt."""
    if len(text) == len("2000-01-31") and (plain := iso_date(text)):
        return plain
    for match in sorted(filter(None, (pattern.search(text) for pattern in _DATES)), key=re.Match.start):
        month = next(int(name[1:] or value) for name, value in match.groupdict().items() if name[0] == "m" and value)
        if found := calendar_date(int(match["y"]), month, int(match["d"])):
            return found
    return None


def calendar_date(year: int, month: int, day: int) -> date | None:
    """A year of two digits is the latest that is not in the future."""
    if year < 100:
        year += 2000 if 2000 + year <= date.today().year else 1900
    try:
        return date(year, month, day)
    except ValueError:
        return None


def symbols_in(text: str) -> tuple[ClassSymbol, ...]:
    """The IPC or CPC groups among versions, flags and office codes."""
    return distinct(ClassSymbol.try_parse("{}{}{}{}/{}".format(*parts)) for parts in _SYMBOL.findall(text))


def old_ipc(lines: Iterable[str]) -> tuple[ClassSymbol, ...]:
    """Also in the USPTO's columns with no stroke: `G06F 1516` is G06F 15/16."""
    written = ("{}{}/{}".format(*m.groups()) if (m := _COLUMNS.fullmatch(line.strip())) else line for line in lines)
    return symbols_in(";".join(written))


def us_classes(fields: Iterable[str]) -> tuple[ClassSymbol, ...]:
    """Three columns of class, three of subclass, then decimals and letters: `  2322` is 2/322.

    Of a range, such as `715700-866`, both ends: which subclasses lie between them only the scheme knows.
    """
    return distinct(symbol for field in fields for symbol in _us_field(field))


def _us_field(field: str) -> Iterator[ClassSymbol | None]:
    if "/" in field:
        yield ClassSymbol.try_parse(field)
    elif main := _US_CLASS.match(field):
        for subclass in filter(None, map(_US_SUBCLASS.fullmatch, field[3:].rstrip().split("-")[:2])):
            series, whole, decimals, letters = (
                part.strip() for part in subclass.group("series", "whole", "decimals", "letters")
            )
            if whole or decimals:
                yield ClassSymbol.try_parse(f"{main[0]}/{series}{whole}.{decimals}{letters}")


def number_of(country: str, serial: str, kind: str = "") -> PublicationNumber | None:
    """From fields of their own. What is not a kind code is left out."""
    kind = kind.strip().upper()
    serial = serial.strip().removeprefix(country)
    if country == "US" and _US_PUBLISHED.fullmatch(serial):  # the commonest that would need the slow scanner
        serial = serial.replace("/", "")
    text = f"{country} {serial} {kind if _KIND.fullmatch(kind) else ''}"
    return PublicationNumber.try_parse(text.strip(), is_field=True)


def cited_number(text: str) -> PublicationNumber | None:
    """Of a field that holds one citation, such as the EPO's `US-A- 5 948 634`."""
    return PublicationNumber.try_parse(text, is_field=True)
