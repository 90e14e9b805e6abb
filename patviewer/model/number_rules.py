"""How each office numbers its publications: from what was written to the one normal serial."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

# The codes of WIPO ST.3 that occur on patent documents, former states included. XX is its "unknown office".
OFFICES = frozenset(
    re.findall(
        "..",
        "ADAEAGALAMAOAPARATAUAZBABBBDBEBGBHBNBOBRBTBWBXBYBZCACHCLCNCOCRCSCUCYCZDDDEDKDODZEAECEEEGEMEPESETFIFRGBGCGEGH"
        "GRGTHKHNHRHUIBIDIEILINIQIRISITJMJOJPKEKGKHKPKRKWKZLALBLILKLSLTLULVLYMAMCMDMEMGMKMNMOMTMUMWMXMYMZNANGNINLNONP"
        "NZOAOMPAPEPHPKPLPTPYQARORSRURWSASDSESGSISKSMSUSVSYTHTJTMTNTRTTTWTZUAUGUSUYUZVEVNWOXXYEYUZAZMZW",
    )
)

_FIRST_WO_YEAR = 78
_LAST_HEISEI_NUMBER = 12  # Japan went over to western years in 2000
_FIRST_SHOWA_APPLICATION = 46
_JP_ERA_DIGITS = {"3": "S", "4": "H"}
_US_SERIES = {"": "", "D": "D", "DES": "D", "RE": "RE", "PP": "PP", "H": "H", "T": "T", "X": "X", "RX": "RX"}
_US_SERIES_OF_KIND = {"S": "D", "E": "RE"}


class NotPublishedError(Exception):
    """The digits are those of an application."""


@dataclass(frozen=True)
class NumberParts:
    """What stands after the country: letters, the groups of digits as they were separated, and the kind."""

    letters: str
    groups: tuple[str, ...]
    kind: str

    @property
    def digits(self) -> str:
        return "".join(self.groups)

    @property
    def bare(self) -> str:
        return self.digits.lstrip("0")

    @property
    def after_first(self) -> str:
        return "".join(self.groups[1:])


def serial_of(country: str, written: NumberParts) -> str:
    """Empty where the office has no such number."""
    if written.kind == "W":  # DOCDB's mark of an international application
        raise NotPublishedError
    return _RULES.get(country, _plain)(written) if written.bare else ""


def _plain(written: NumberParts) -> str:
    # Zeros after letters are often a year: BRPI0507004.
    return written.letters + written.digits if written.letters else written.bare


def _is_year(digits: str) -> bool:
    return len(digits) == 4 and 1970 <= int(digits) <= 2099


def _cn(written: NumberParts) -> str:
    if len(written.bare) >= 12:
        raise NotPublishedError
    return _plain(written)


def _ep(written: NumberParts) -> str:
    if len(written.digits) > 9 and len(written.groups) == 2 and len(written.groups[1]) == 4:
        return ""  # 000633755-0027 is a registered design, which US examiners cite under EP
    # EP00962770 is an application of 2000, and must not become EP0962770.
    filed = len(written.digits) in (8, 9) and len(written.kind) < 2 and not written.digits.startswith("000")
    if filed or len(written.bare) > 7:
        raise NotPublishedError
    return "" if written.letters else written.bare.zfill(7)


def _it(written: NumberParts) -> str:
    return written.letters + written.bare  # DEPATIS pads after the province


def _kr(written: NumberParts) -> str:
    """10-2015-0124192 is a published application, 10-1602379 a grant."""
    digits = written.bare
    if len(digits) == 13 and digits[:2] in ("10", "20") and _is_year(digits[2:6]):
        return digits[2:]
    return _plain(written)


def _jp(written: NumberParts) -> str:
    if written.letters in ("H", "S", "HEI", "SHO"):
        return _jp_era(written.letters[0], written)
    if written.letters not in ("", "P"):
        return _plain(written)
    first, digits = written.groups[0], written.bare
    if written.after_first and _is_year(first):
        return first + written.after_first.zfill(6)
    if len(digits) in (9, 10) and _is_year(digits[:4]):
        return digits[:4] + digits[4:].zfill(6)
    if len(digits) == 9 and digits[0] in _JP_ERA_DIGITS:  # JP361118513A, as the USPTO cites it
        return _jp_era(_JP_ERA_DIGITS[digits[0]], replace(written, groups=(digits[1:],)))
    if len(written.groups) == 2 and len(first) <= 2:
        return _jp_era("", written)
    if len(digits) == 8 or (len(digits) == 7 and (written.kind == "A" or _jp_zero_is_a_year(written))):
        return _jp_era("", replace(written, groups=(digits.zfill(8),)))
    return digits


def _jp_zero_is_a_year(written: NumberParts) -> bool:
    return len(written.digits) == 8 and not written.kind.startswith("B")  # JP06349734B2 is a padded grant


def _jp_era(era: str, written: NumberParts) -> str:
    digits = written.digits
    cut = len(written.groups[0]) if written.after_first else 1 if era == "H" and int(digits[:2]) > 31 else 2
    year, serial = int(digits[:cut]), digits[cut:].lstrip("0")
    if not era and written.kind == "A" and _LAST_HEISEI_NUMBER < year < _FIRST_SHOWA_APPLICATION:
        raise NotPublishedError  # JP22746395A: DOCDB's serial and year
    era = era or ("H" if year <= _LAST_HEISEI_NUMBER else "S")
    return f"{era}{year:02}{serial}" if serial and 0 < year <= (31 if era == "H" else 64) else ""


def _us(written: NumberParts) -> str:
    series = _US_SERIES.get(written.letters)
    if series is None:
        return ""
    first, digits = written.groups[0], written.bare
    if series := series or _US_SERIES_OF_KIND.get(written.kind[:1], ""):
        return series + digits
    if written.after_first and _is_year(first) and first > "2000" and 4 < len(written.after_first) <= 7:
        return first + written.after_first.zfill(7)
    if len(digits) in (10, 11) and _is_year(digits[:4]):
        return digits[:4] + digits[4:].zfill(7)
    if len(digits) > 8 or (len(digits) == 8 and (written.kind == "A" or digits[0] != "1")):
        raise NotPublishedError
    return digits


def _wo(written: NumberParts) -> str:
    first, digits = written.groups[0], written.digits
    if written.letters:
        return ""
    if written.after_first and len(first) in (2, 4):
        year, serial = first, written.after_first
    elif len(written.bare) in (9, 10) and _is_year(written.bare[:4]):
        year, serial = written.bare[:4], written.bare[4:]
    else:
        # Serials had five digits until 2002, so that a zero before 9937368 is padding.
        padded = len(digits) > 8 or (len(digits) == 8 and digits[0] == "0" and int(digits[1:3]) >= _FIRST_WO_YEAR)
        digits = written.bare.zfill(7) if padded else digits
        if len(digits) not in (7, 8):
            return ""
        year, serial = digits[:2], digits[2:]
    if len(year) == 2:
        year = ("19" if int(year) >= _FIRST_WO_YEAR else "20") + year
    serial = serial.lstrip("0")
    return year + serial.zfill(6) if _is_year(year) and 0 < len(serial) <= 6 else ""


_RULES: dict[str, Callable[[NumberParts], str]] = {
    "CN": _cn,
    "EP": _ep,
    "IT": _it,
    "JP": _jp,
    "KR": _kr,
    "US": _us,
    "WO": _wo,
}
