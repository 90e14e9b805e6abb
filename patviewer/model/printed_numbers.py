"""Publication numbers as their offices print them, which is how a report cites them."""

import re

from patviewer.model.numbers import PublicationNumber

_FIRST_WO_WITH_CENTURY = "2004"
_FIRST_WO_OF_SIX_DIGITS = "2002051231"  # the series grew a digit in mid-year


def as_printed(number: PublicationNumber) -> str:
    serial = _serial(number.country, number.serial)
    if number.country == "KR" and len(serial) == 11 and number.kind[:1] in ("A", "U"):
        serial = f"{10 if number.kind[0] == 'A' else 20}-{serial[:4]}-{serial[4:]}"
    return " ".join(filter(None, (number.country, serial, number.kind)))


def _serial(country: str, serial: str) -> str:
    if not (match := re.fullmatch(r"([A-Z]*)([0-9]+)", serial)):
        return serial
    letters, digits = match.groups()
    match country, letters, len(digits):
        case "US", "", 11:
            return f"{digits[:4]}/{digits[4:]}"
        case "US", _, _:
            return letters + _grouped(digits, ",")
        case "DE", "", 12:
            return f"{digits[:2]} {digits[2:6]} {_grouped(digits[6:])}"
        case "DE", "", length if length == 8 or (length == 7 and digits >= "1400000"):
            return f"{digits[:-5]} {digits[-5:-3]} {digits[-3:]}"
        case "EP" | "DE" | "GB" | "FR" | "CH" | "CA" | "ES" | "RU", "", length if length <= 7:
            return _grouped(digits)
        case "WO", "", 10 if digits < _FIRST_WO_WITH_CENTURY:
            return f"{digits[2:4]}/{digits[5 if digits < _FIRST_WO_OF_SIX_DIGITS and digits[4] == '0' else 4 :]}"
        case "WO", "", 10:
            return f"{digits[:4]}/{digits[4:]}"
        case "JP", "", 10:
            return f"{digits[:4]}-{int(digits[4:])}"
        case "JP", "H" | "S", length if length > 2:
            return f"{letters}{digits[:2]}-{digits[2:]}"
        case "KR", "", 9:
            return f"{digits[:2]}-{digits[2:]}"
    return serial


def _grouped(digits: str, separator: str = " ") -> str:
    return re.sub(r"(?<=\d)(?=(?:\d{3})+$)", separator, digits)
