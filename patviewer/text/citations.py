"""The publications that a text names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from patviewer.model.numbers import PublicationNumber

_OFFICES = "AT|AU|BE|BR|CA|CH|CN|DD|DE|DK|EP|ES|FI|FR|GB|IT|JP|KR|NL|RU|SE|SU|TW|US|WO|XX"
_US_PATENT = r"\d{1,2}\s?,\s?\d{3}\s?,\s?\d{3}"
_SERIAL = (
    rf"(?P<serial>{_US_PATENT}|\d{{4}}\s?[/-]\s?\d{{4,7}}|\d\d\s?/\s?\d{{5,6}}|\d{{5,12}}"
    r"|\d{1,4}(?:[ .\u00a0]\d{2,4}){0,2}[ .,\u00a0]\d{3})"
    r"(?![\d/]|[.,]\d)(?:[ \u00a0-]?(?P<kind>[ABCTU]\d|[ABCU](?=[,.;:)]|$|\s(?![a-z]{4})|(?<=\d[ABCU])))(?!\w))?"
)
_CITATION = re.compile(
    rf"(?<![\w/])(?:(?P<office>{_OFFICES})(?:[ -](?P<early_kind>[ABCU]\d?)(?=[ -])|-(?:OS|PS|AS))?[\s-]{{0,2}}"
    r"|(?:U\s?\.\s?S\s?\.?|US|United States)\s*(?P<words>(?:(?:Pat(?:ents?|\s?\.)|Pub(?:lications?|\s?\.)"
    rf"|Appl?(?:ications?|\s?\.)|Published|Nos?\s?\.?)\s*)*)){_SERIAL}"
)
# "U.S. Pat. Nos. 1,234,567, 2,345,678 and 3,456,789" names the office once.
_FURTHER = re.compile(rf"\s?(?:[,;]\s*(?:and\s+)?|and\s+)(?P<serial>{_US_PATENT})(?!\d)")
_FEWEST_DIGITS = 6


@dataclass(frozen=True)
class CitedNumber:
    start: int
    end: int
    number: PublicationNumber


def citations_in(text: str) -> Iterator[CitedNumber]:
    for match in _CITATION.finditer(text):
        office, serial = match["office"] or "US", re.sub(r"[\s.,]", "", match["serial"])
        is_application = office == "US" and re.match(r"\d\d/", serial)
        if is_application or len(serial) < _FEWEST_DIGITS:
            continue
        # A lone letter is not the whole of a kind code that has a digit, and would find nothing.
        kind = next((code for code in (match["kind"], match["early_kind"]) if code and len(code) == 2), "")
        if number := PublicationNumber.try_parse(f"{office} {serial} {kind}".strip()):
            yield CitedNumber(*match.span(), number)
        end = match.end()
        while office == "US" and (further := _FURTHER.match(text, end)):
            if number := PublicationNumber.try_parse("US" + re.sub(r"\D", "", further["serial"])):
                yield CitedNumber(*further.span("serial"), number)
            end = further.end()
