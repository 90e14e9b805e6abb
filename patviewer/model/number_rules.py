"""How each office numbers its publications: from what was written to the one normal serial."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date

from patviewer.model.language import tr

# The codes of WIPO ST.3 that occur on patent documents, former states included. XX is its "unknown office",
# and RD the databases' code for the journal Research Disclosure.
OFFICES = frozenset(
    re.findall(
        "..",
        "ADAEAGALAMAOAPARATAUAZBABBBDBEBGBHBNBOBRBTBWBXBYBZCACHCLCNCOCRCSCUCYCZDDDEDKDODZEAECEEEGEMEPESETFIFRGBGCGEGH"
        "GRGTHKHNHRHUIBIDIEILINIQIRISITJMJOJPKEKGKHKPKRKWKZLALBLILKLSLTLULVLYMAMCMDMEMGMKMNMOMTMUMWMXMYMZNANGNINLNONP"
        "NZOAOMPAPEPHPKPLPTPYQARDRORSRURWSASDSESGSISKSMSUSVSYTHTJTMTNTRTTTWTZUAUGUSUYUZVEVNWOXXYEYUZAZMZW",
    )
)

# The letters that may stand between the office's code and the digits.
SERIES = {
    "AT": {"A", "E"},
    "BR": {"PI", "MU", "DI", "MI", "PP"},
    "DO": {"P", "U"},
    "EC": {"SP", "SMU"},
    "HU": {"P", "T", "U"},
    "JP": {"H", "S", "HEI", "SHO", "P", "WO", "D"},
    "MX": {"PA", "NL", "JL", "GT", "YU"},
    "TW": {"I", "M", "D"},
    "US": {"D", "DES", "RE", "PP", "H", "T", "X", "RX", "AI"},
}
# The first letters of kind codes. Offices that are not listed may use any.
KIND_LETTERS = {
    "CN": "ABCDKSUY",
    "DE": "ABCDITU",
    "EP": "ABCT",
    "FR": "ABCEFMT",
    "GB": "ABCD",
    "JP": "ABCKSUYZ",
    "KR": "ABCKSUY",
    "US": "ABCEFHIJKPS",
    "WO": "AB",
}
# The most digits, without leading zeros, for offices that need no rule of their own.
_MOST_DIGITS = dict.fromkeys(("BE", "CA", "CH", "DD", "FR", "IL", "NZ", "SU"), 7)
_MOST_DIGITS |= dict.fromkeys(("AT", "CS", "CZ", "DK", "EA", "ES", "FI", "NL", "NO", "PL", "SE", "TW"), 9)
_MOST_DIGITS |= {"AU": 10, "RU": 10}
_LONGEST_SERIAL = 14
_THIS_YEAR = max(date.today().year, 2026)  # a clock that is behind must not refuse real numbers

_FIRST_WO_YEAR = 78
_LAST_HEISEI_NUMBER = 12  # Japan went over to western years in 2000
_FIRST_SHOWA_APPLICATION = 46
# Registered utility models count from 3,000,001. From here on, JP03…U cannot be an application of Heisei 3.
_FIRST_SURE_JP_MODEL = 3_135_000
_JP_ERA_DIGITS = {"3": "S", "4": "H"}
_US_SERIES_DIGITS = {"D": 7, "RE": 5, "PP": 5, "H": 4, "T": 6, "X": 5, "RX": 3, "AI": 3}
_US_SERIES_OF_KIND = {"S": "D", "E": "RE"}
# Grants passed 12,200,000 in January 2025, and grow by less than 400,000 a year. What lies beyond is an application.
_LAST_US_GRANT = 12_200_000 + 400_000 * (_THIS_YEAR - 2024)
_DE_OF_EIGHT = re.compile(r"1[0-29]|2[0-29]|5[089]|6[089]")
_DE_TYPES = ("10", "11", "12", "20", "21", "22", "50", "60")


class ImpossibleNumberError(Exception):
    """The office has no such publication. Its text is the reason, as a clause."""


class NotPublishedError(ImpossibleNumberError):
    """The digits are those of an application."""


@dataclass(frozen=True)
class NumberParts:
    """A number as it was written: the office, letters, the groups of digits as they were separated, and the kind."""

    country: str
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


def serial_of(written: NumberParts) -> str:
    """Raises `ImpossibleNumberError` where the office has no such number."""
    if written.kind == "W":  # DOCDB's mark of an international application
        raise NotPublishedError
    if not 0 < len(written.bare) <= _LONGEST_SERIAL - len(written.letters):
        raise _wrong_length(written)
    if written.kind[:1] not in KIND_LETTERS.get(written.country, written.kind):
        raise ImpossibleNumberError(tr("{office} has no kind code {kind}", office=written.country, kind=written.kind))
    return _RULES.get(written.country, _plain)(written)


def _wrong_length(written: NumberParts) -> ImpossibleNumberError:
    """Such digits are a year and seven more in the EPO's spelling of an application."""
    if len(written.digits) == 11 and _is_year(written.digits[:4]) and not written.kind:
        return NotPublishedError()
    office = written.country + written.letters
    if not written.bare:
        return ImpossibleNumberError(tr("no publication has the number 0"))
    return ImpossibleNumberError(
        tr("{office} has no such number of {count} digits", office=office, count=len(written.bare))
    )


def _wrong_year(written: NumberParts, year: object) -> ImpossibleNumberError:
    return ImpossibleNumberError(tr("{office} has no numbers of the year {year}", office=written.country, year=year))


def _wrong_series(written: NumberParts, series: str) -> ImpossibleNumberError:
    return ImpossibleNumberError(tr("{office} has no series {series}", office=written.country, series=series))


def _is_year(digits: str, first: int = 1970) -> bool:
    return len(digits) == 4 and first <= int(digits) <= _THIS_YEAR + 1


def _plain(written: NumberParts) -> str:
    if len(written.bare) > _MOST_DIGITS.get(written.country, _LONGEST_SERIAL):
        raise _wrong_length(written)
    if written.letters and written.country in ("CA", "CN", "DE", "FR", "KR"):
        raise _wrong_series(written, written.letters)
    # Zeros after letters are often a year: BRPI0507004.
    return written.letters + written.digits if written.letters else written.bare


def _br(written: NumberParts) -> str:
    """A publication has its application's number, which is printed with a check digit, and a kind."""
    digits = written.digits
    if len(written.groups[-1]) == 1 and len(digits) in (8, 13):
        if not written.kind:
            raise NotPublishedError
        written = replace(written, groups=written.groups[:-1])
    length = len(written.bare)
    if length == 13:
        raise NotPublishedError
    if length > 7 and length != 12 and not (length == 9 and written.kind and _is_year(written.bare[:4])):
        raise _wrong_length(written)
    return _plain(written)


def _cn(written: NumberParts) -> str:
    digits = written.bare
    if len(digits) in (12, 13):
        raise NotPublishedError
    if len(digits) == 10 and digits[:3] == "198" and written.kind:  # Derwent writes the century
        return digits[2:]
    if len(digits) == 8 and not 85 <= int(digits[:2]) <= 88:  # only until 1988 was an application's number kept
        raise NotPublishedError if digits[0] in "89" else _wrong_length(written)
    if not 7 <= len(digits) <= 9 or (len(digits) != 8 and digits[0] not in "123"):
        raise _wrong_length(written)
    return _plain(written)


def _de(written: NumberParts) -> str:
    digits = written.bare
    if written.letters == "P" and not written.kind:
        raise NotPublishedError
    if len(digits) == 9 and _is_year(digits[:4], 1960) and written.kind.startswith("U"):  # Derwent writes the century
        return digits[2:]
    if len(digits) == 12 and digits[:2] not in _DE_TYPES:
        raise _wrong_series(written, digits[:2])
    if len(digits) == 12 and not _is_year(digits[2:6]):
        raise _wrong_year(written, digits[2:6])
    if len(digits) == 8 and not _DE_OF_EIGHT.match(digits):
        raise _wrong_series(written, digits[:3])
    if len(digits) > 8 and len(digits) != 12:
        raise _wrong_length(written)
    return _plain(written)


def _ep(written: NumberParts) -> str:
    # EP00962770 is an application of 2000, and must not become EP0962770.
    if len(written.digits) in (8, 9) and len(written.kind) < 2 and not written.digits.startswith("000"):
        raise NotPublishedError
    if written.letters:
        raise _wrong_series(written, written.letters)
    if len(written.bare) == 8:
        raise NotPublishedError
    if len(written.bare) > 7 or (len(written.digits) < 5 and written.after_first):  # EP 1 000 has lost its end
        raise _wrong_length(written)
    return written.bare.zfill(7)


def _fr(written: NumberParts) -> str:
    if len(written.bare) == 7 and written.bare[0] > "4":  # the year comes first: 99 12345
        raise NotPublishedError
    return _plain(written)


def _gb(written: NumberParts) -> str:
    """GB0913605 is the application 13605 of 2009, and GB913605 a patent of 1962."""
    digits = written.bare
    if len(digits) > 7 and not (len(digits) == 9 and _is_year(digits[:4], 1850)):
        raise _wrong_length(written)
    is_filing = written.kind.startswith("D") or (len(written.digits) == 7 and not written.letters)
    return digits.zfill(7) if is_filing else _plain(written)


def _it(written: NumberParts) -> str:
    return written.letters + written.bare  # DEPATIS pads after the province


def _kr(written: NumberParts) -> str:
    """10-2015-0124192 is a published application, 10-1602379 a grant."""
    digits = written.bare
    if len(digits) == 13 and digits[:2] in ("10", "20"):
        digits = digits[2:]
    if len(digits) in (10, 11) and not written.letters:
        if not _is_year(digits[:4]):
            raise _wrong_year(written, digits[:4])
        return digits[:4] + digits[4:].zfill(7)
    if len(digits) > 9:
        raise _wrong_length(written)
    return _plain(written)


def _jp(written: NumberParts) -> str:
    if written.letters in ("H", "S", "HEI", "SHO"):
        return _jp_era(written.letters[0], written)
    if written.letters == "WO":  # the Japanese edition of an international publication
        return "WO" + _wo(replace(written, letters=""))
    if written.letters == "D":
        return _plain(written)
    if written.letters not in ("", "P"):
        raise _wrong_series(written, written.letters)
    return _jp_digits(written)


def _jp_digits(written: NumberParts) -> str:
    first, digits = written.groups[0], written.bare
    if len(first) == 4 and 0 < len(written.after_first) <= 6 and _is_year(first):
        return first + written.after_first.zfill(6)
    if len(written.digits) > 6 and len(first) > 2 and written.after_first and _is_year(written.groups[-1], 1926):
        return _jp_year_last(written)
    if len(digits) in (9, 10) and _is_year(digits[:4]):
        return digits[:4] + digits[4:].zfill(6)
    if len(digits) == 9 and digits[0] in _JP_ERA_DIGITS:  # JP361118513A, as the USPTO cites it
        return _jp_era(_JP_ERA_DIGITS[digits[0]], replace(written, groups=(digits[1:],)))
    if len(digits) > 8:
        raise _wrong_year(written, digits[:4]) if len(digits) == 10 else _wrong_length(written)
    if len(written.groups) == 2 and len(first) <= 2:
        return _jp_era("", written)
    if written.kind == "U" and len(digits) == 7 and _FIRST_SURE_JP_MODEL <= int(digits) < 4_000_000:
        return digits
    if len(digits) == 8 or (len(digits) == 7 and (written.kind == "A" or _jp_zero_is_a_year(written))):
        return _jp_era("", replace(written, groups=(digits.zfill(8),)))
    return digits


def _jp_year_last(written: NumberParts) -> str:
    """Translations cite 平7-23484 as 23484/1995."""
    year, serial = int(written.groups[-1]), "".join(written.groups[:-1])
    if year >= 2000:
        if len(serial) > 6:
            raise _wrong_length(written)
        return f"{year}{serial:0>6}"
    era, first_year = ("H", 1989) if year >= 1989 else ("S", 1926)
    return _jp_era(era, replace(written, groups=(str(year - first_year + 1), serial)))


def _jp_zero_is_a_year(written: NumberParts) -> bool:
    return len(written.digits) == 8 and not written.kind.startswith("B")  # JP06349734B2 is a padded grant


def _jp_era(era: str, written: NumberParts) -> str:
    digits = written.digits
    is_parted = written.after_first and len(written.groups[0]) <= 2
    cut = len(written.groups[0]) if is_parted else 1 if era == "H" and int(digits[:2]) > 31 else 2
    year, serial = int(digits[:cut]), digits[cut:].lstrip("0")
    if not era and written.kind == "A" and _LAST_HEISEI_NUMBER < year < _FIRST_SHOWA_APPLICATION:
        raise NotPublishedError  # JP22746395A: DOCDB's serial and year
    era = era or ("H" if year <= _LAST_HEISEI_NUMBER else "S")
    if not 0 < year <= (31 if era == "H" else 64):
        raise _wrong_year(written, f"{era}{year}")
    if not 0 < len(serial) <= 6:
        raise _wrong_length(written)
    return f"{era}{year:02}{serial}"


def _us(written: NumberParts) -> str:
    first, digits = written.groups[0], written.bare
    if series := written.letters.replace("DES", "D") or _US_SERIES_OF_KIND.get(written.kind[:1], ""):
        if series not in _US_SERIES_DIGITS:
            raise _wrong_series(written, series)
        if len(digits) > _US_SERIES_DIGITS[series]:
            raise _wrong_length(replace(written, letters=series))
        return series + digits
    is_parted = len(first) == 4 and first[:2] in ("19", "20") and len(written.after_first) > 3
    if is_parted or len(digits) in (10, 11):
        year, serial = digits[:4], digits[4:]
        if len(serial) not in (6, 7):
            raise _wrong_length(written)
        if not _is_year(year, 2001):
            raise NotPublishedError if _is_year(year, 1900) and not is_parted else _wrong_year(written, year)
        return year + serial.zfill(7)
    if len(digits) == 8 and int(digits) > _LAST_US_GRANT and len(written.groups) > 1:
        raise ImpossibleNumberError(tr("US patents have not reached that number"))
    if len(digits) == 12 or (len(digits) == 8 and (written.kind == "A" or int(digits) > _LAST_US_GRANT)):
        raise NotPublishedError
    if len(digits) > 8:
        raise _wrong_length(written)
    return digits


def _wo(written: NumberParts) -> str:
    first, digits = written.groups[0], written.digits
    if written.letters:
        raise _wrong_series(written, written.letters)
    if written.after_first and len(first) in (2, 4):
        year, serial = first, written.after_first
    elif len(written.bare) in (9, 10):
        year, serial = written.bare[:4], written.bare[4:]
    else:
        # Serials had five digits until 2002, so that a zero before 9937368 is padding.
        padded = len(digits) > 8 or (len(digits) == 8 and digits[0] == "0" and int(digits[1:3]) >= _FIRST_WO_YEAR)
        digits = written.bare.zfill(7) if padded else digits
        year, serial = digits[:2], digits[2:]
        if _is_year(digits[:4]) or (len(digits) == 7 and 2 < int(year) < _FIRST_WO_YEAR):
            raise _wrong_length(written)  # WO2004123 has lost digits, and is nothing of 2020
    if len(serial) < 5 or not 0 < len(serial.lstrip("0")) <= 6:
        raise _wrong_length(written)
    if len(year) == 2:
        year = ("19" if int(year) >= _FIRST_WO_YEAR else "20") + year
    if not _is_year(year, 1900 + _FIRST_WO_YEAR):
        raise _wrong_year(written, year)
    return year + serial.lstrip("0").zfill(6)


_RULES: dict[str, Callable[[NumberParts], str]] = {
    "BR": _br,
    "CN": _cn,
    "DE": _de,
    "EP": _ep,
    "FR": _fr,
    "GB": _gb,
    "IT": _it,
    "JP": _jp,
    "KR": _kr,
    "US": _us,
    "WO": _wo,
}
