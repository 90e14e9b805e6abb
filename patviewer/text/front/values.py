"""A field's value as it was read, and the repairs that all fields share."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from typing import Generic, TypeVar

from patviewer.model.field_origins import Doubt
from patviewer.model.geometry import Box
from patviewer.text.front.fields import CodedField
from patviewer.text.notation import date_in

T_co = TypeVar("T_co", covariant=True)
T = TypeVar("T")

AS_DIGITS = str.maketrans("OoIl", "0011")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_LONG_MONTHS = ("january", "february", "march", "april", "august", "september", "october", "november", "december")
_US_DATE = re.compile(r"([A-Za-z01]{3,9})[.,; ]*([\dOIl] ?[\dOIl]?) ?[.,;] ?([12Il] ?[\dO] ?[\dOIl] ?[\dOIl])(?!\d)")
_ODD_SIGNS = re.compile(r"[|?~^\\{}_¢£¥§«»�]|[a-z]\d[a-z]{2}|^[^\"“„]*\w[\"”]\W|\d{3}[a-z]{2}")


@dataclass(frozen=True)
class FieldValue(Generic[T_co]):
    value: T_co  # empty where something illegible stands there
    page: int
    box: Box
    doubt: Doubt | None = None


def value_of(value: T, fields: Sequence[CodedField], doubt: Doubt | None = None) -> FieldValue[T]:
    """Its place is that of the fields on the first one's page."""
    page = fields[0].page
    return FieldValue(value, page, Box.around(each.box for each in fields if each.page == page), doubt)


def printed_date(text: str) -> date | None:
    """The first date, also where OCR has taken digits for letters or letters for digits."""
    text = re.sub(r"年 ?\((\d{4})\) ?", r" \1年", " ".join(text.split()))  # the western year after the era's
    if found := date_in(text):
        return found
    for match in _US_DATE.finditer(text):
        name = match[1].lower().replace("0", "o").replace("1", "l").replace("jui", "jul").replace("dee", "dec")
        month = name if name[:3] in _MONTHS else next(iter(get_close_matches(name, _LONG_MONTHS, 1, 0.75)), "")
        day, year = (each.replace(" ", "").translate(AS_DIGITS) for each in match.groups()[1:])
        if month and (found := date_in(f"{month} {day}, {year}")):
            return found
    return date_in(re.sub(r"(?<=[\d.,]) (?=[\d.])", "", text).replace(",", ".")) if "." in text else None


def is_garbled(text: str) -> bool:
    return bool(_ODD_SIGNS.search(text))


def letters_of(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
