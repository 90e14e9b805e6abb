"""Application and priority numbers, which each office prints one way, and DOCDB and epodoc keep in two others."""

import re
from collections.abc import Callable, Iterator

_Reading = tuple[int, str, str]  # the year, letters and the serial

_CHECK_DIGIT = re.compile(r"(?<=\d{3})\.[\dX]$")
_PCT = re.compile(r"(?:WO\W*)?PCT\W*([A-Z]{2})\W*((?:19|20)\d\d(?=\W*\d{5})|\d\d)\W*(\d{5,6})")
_EPODOC_EP = re.compile(r"EP(?:19|20)(\d\d)0(\d{6})")
# Forms that only one office has, so that its code is often left out.
_OWN_FORMS = {"US": re.compile(r"\d\d/\d{3},?\d{3}"), "IT": re.compile(r"[A-Z]{2} ?(?:19|20)?\d\d ?[AU] ?\d{3,6}")}
# A PCT number, a check digit, and epodoc's forms with letters after the year.
_ONLY_FILINGS = re.compile(
    r"PCT/[A-Z]{2} ?\d[\d /]*|(?:[A-Z]{2})?[\d\s]{8,}\.[\dX]"
    r"|[A-Z]{2}(?:19|20)\d\d[A-Z]{2}\d{5,6}|IT ?[A-Z]{2} ?\d{2,4} ?[AU] ?\d{3,6}"
)
_JAPANESE = re.compile(r"JP ?([HS]?) ?(\d\d?|(?:19|20)\d\d)[-/](\d{1,6})")
_ERAS = {"H": 1988, "S": 1925}
_LAST_HEISEI = 12  # Japan went over to western years in 2000
_FIRST_YEAR = 60  # of the 1900s, where a year has two digits
_YEAR = r"((?:19|20)\d\d)"
_INTERNATIONAL = (
    re.compile(r"(?:PCT|WO)(?P<office>[A-Z]{2})(?P<year>\d{4}|\d\d)(?P<serial>\d{5,6})W?"),
    re.compile(r"WO(?P<year>\d{4})(?P<office>[A-Z]{2})(?P<serial>\d{4,6})W?"),
    re.compile(r"(?P<office>[A-Z]{2})(?P<year>\d{4}|\d\d)(?P<serial>\d{5,6})W"),
)
# The first and the last year of filing in each series of US applications. From 60 on they are provisional.
_US_SERIES = (
    {4: (1960, 1969), 5: (1970, 1978), 6: (1979, 1987), 7: (1987, 1993), 8: (1993, 1998), 9: (1997, 2002)}
    | {10: (2001, 2007), 11: (2004, 2008), 12: (2007, 2011), 13: (2011, 2014), 14: (2013, 2016), 15: (2015, 2019)}
    | {16: (2018, 2021), 17: (2020, 2023), 18: (2022, 2025), 19: (2024, 2099), 29: (0, 0), 35: (0, 0)}
    | {60: (1995, 2008), 61: (2007, 2014), 62: (2014, 2020), 63: (2020, 2099)}
)
_FIRST_PROVISIONAL = 60
_INDIAN_OFFICES = {"DELNP": "DN", "MUMNP": "MN", "CHENP": "CN", "KOLNP": "KN"}  # the others by their first letters


def pack(text: str) -> str:
    return re.sub(r"[^\w*?#]|_", "", text.upper())


def filing_number(text: str) -> str:
    """An application or priority number without punctuation and check digit, however it was written."""
    written = text.strip().upper()
    if pct := _PCT.fullmatch(written):
        return f"PCT{pct[1]}{_year(pct[2])}{pct[3]:0>6}"
    if japanese := _JAPANESE.fullmatch(written):
        era, year, serial = japanese.groups()
        return f"JP{year if len(year) == 4 else _western(era, year)}{serial:0>6}"
    country = next((code for code, form in _OWN_FORMS.items() if form.fullmatch(written)), "")
    packed = country + pack(_CHECK_DIGIT.sub("", written))
    return f"EP{epodoc[1]}{epodoc[2]}" if (epodoc := _EPODOC_EP.fullmatch(packed)) else packed


def has_filing_form(text: str) -> bool:
    """Whether it is written as only an application's number is."""
    written = text.strip().upper()
    return bool(_ONLY_FILINGS.fullmatch(written) or any(form.fullmatch(written) for form in _OWN_FORMS.values()))


def international_number(number: str) -> str:
    """`PCTEP2003012345` for any form of that number; empty for a national one."""
    for form in _INTERNATIONAL:
        if found := form.fullmatch(number):
            return f"PCT{found['office']}{_year(found['year'])}{found['serial']:0>6}"
    return ""


def printed_form(number: str) -> str:
    """For the DPMA's databases: a PCT or German number as it is printed, if it can be only one, and else as it is."""
    keys = filing_keys(number) if number.startswith("DE") else ()
    return international_number(number) or (min(keys) if len(keys) == 1 else number)


def filing_keys(number: str, filed: int = 0) -> set[str]:
    """Two forms of one `filing_number` share a key. The year of filing, where it is known, rules readings out."""
    if international := international_number(number):
        return {international}
    country, rest = number[:2], number[2:]
    if not country.isalpha() or not re.fullmatch(r"[A-Z]{0,4}\d[A-Z\d]{0,20}", rest):
        return set()
    if country in _YEARLESS:
        return {country + key for key in _YEARLESS[country](rest, filed)}
    rest = re.sub(r"(?<=\d)[AU]$", "", rest)  # DOCDB's kind of application
    readings = list(_dated(country, rest))
    if filed:
        agreeing = [each for each in readings if each[0] == filed]
        plain = re.fullmatch(r"([A-Z]*)(\d+)", rest)
        readings = (agreeing or readings) + ([(filed, plain[1], plain[2])] if plain else [])
    return {f"{country}{year}{letters}/{int(serial)}" for year, letters, serial in readings}


def _year(digits: str) -> int:
    return int(digits) + (0 if len(digits) == 4 else 1900 if int(digits) >= _FIRST_YEAR else 2000)


def _western(era: str, year: str) -> int:
    return _ERAS[era or ("H" if int(year) <= _LAST_HEISEI else "S")] + int(year)


def _dated(country: str, rest: str) -> Iterator[_Reading]:
    """Each way in which the number can be a year and a serial."""
    if country == "KR":
        rest = re.sub(r"^[12]0(?=\d{11}$)", "", rest)
    if country == "CN" and (found := re.fullmatch(rf"{_YEAR}(\d)(\d{{6,7}})", rest)):
        yield int(found[1]), "", found[2] + found[3].zfill(7)
    elif found := re.fullmatch(rf"{_YEAR}([A-Z]{{0,2}})(\d{{4,8}})", rest):  # epodoc
        yield int(found[1]), found[2], found[3]
    if found := re.fullmatch(rf"([A-Z]{{1,2}})[AU]?{_YEAR}[AU]?(\d{{4,6}})", rest):  # MI2001A000123, PA/a/2005/006297
        yield int(found[2]), found[1], found[3]
    if country == "JP" and (found := re.fullmatch(r"([HS]?)(\d\d?)(\d{6})", rest)):
        yield _western(found[1], found[2]), "", found[3]
    elif found := re.fullmatch(r"([A-Z]{0,2})(\d\d)[AU]?(\d{4,6})", rest):  # GB0320567, MI92A000123
        yield _year(found[2]), found[1], found[3]
    if country in ("AT", "AU", "CH", "DK", "JP") and (found := re.fullmatch(rf"(\d{{1,6}}?)({_YEAR}|\d\d)", rest)):
        yield _year(found[2]), "", found[1]  # DOCDB's 31580695
    if country == "IN" and (found := re.fullmatch(rf"(\d+)([A-Z]{{2,5}}){_YEAR}", rest)):  # 1234/DEL/2005
        yield int(found[3]), _INDIAN_OFFICES.get(found[2], found[2][:2]), found[1]


def _american(rest: str, filed: int) -> Iterator[str]:
    """The series and the serial. Where the series is not given, the year tells which it can be."""
    if not (found := re.fullmatch(r"(\d+)([APF]?)", rest)):
        return
    digits, is_provisional = found[1], found[2] == "P"
    series = int(digits[-8:-6] or 0)
    is_docdb = len(digits) <= 8 and filed and digits.endswith(str(filed)[2:])  # the serial, and then the year
    if len(digits) in (7, 8, 12) and series in _US_SERIES:
        yield f"{series}/{int(digits[-6:])}"
        if not is_docdb:
            return
    years = []
    if len(digits) in (10, 11):
        years.append((int(digits[:4]), digits[4:]))
    elif len(digits) in (7, 8) or (is_docdb and len(digits) > 2):
        years.append((_year(digits[-2:]), digits[:-2]))
    if len(digits) <= 6:
        years.append((filed, digits))
    for year, serial in years:
        for code, (first, last) in _US_SERIES.items():
            if year and first <= year <= last and (code >= _FIRST_PROVISIONAL) is is_provisional:
                yield f"{code}/{int(serial)}"


def _german(rest: str, filed: int) -> Iterator[str]:
    """The number as the DPMA prints it. Epodoc puts the year first, and leaves it out of the rest."""
    digits = rest.strip("PGAUTD")
    if not digits.isdecimal():
        return
    epodoc = re.fullmatch(rf"{_YEAR}(\d)(\d?)(\d{{6}})|{_YEAR}(\d)()(\d{{5}})", digits)
    if not epodoc or re.fullmatch(r"2[01]20\d{8}", digits):  # since 2004 utility models start with 20 too
        yield digits.lstrip("0")
    if epodoc:
        year, kind, second, serial = (each for each in epodoc.groups() if each is not None)
        if filed and filed != int(year):
            return
        if year >= "2004":
            yield f"{kind}{second or 0}{year}{serial:0>6}"
        else:
            yield f"{kind}{year[2:]}{serial[-5:]}" if year >= "1995" else kind + second + serial


_YEARLESS: dict[str, Callable[[str, int], Iterator[str]]] = {
    "US": _american,
    "DE": _german,
    "EP": lambda rest, _: iter([rest[:8]] if re.fullmatch(r"\d{8}[\dA]?", rest) else []),
}
