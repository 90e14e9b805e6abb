"""Which office a page names, and which dates go with that office's numbers."""

import re
from bisect import bisect_right
from datetime import date, timedelta

from patviewer.model.numbers import PublicationNumber

_MARKS = (
    ("US", r"(?i:United ?States(?: (?:Design |Plant )?Patent|$)|Patent Application Publication)|U\.S\. PATENT DOC"),
    ("DE", r"(?i:Deutsches\s+Patent|Bundesrepublik\s+Deutschland|Offenlegungs(?:schrift|tag)|Auslegeschrift)"),
    ("EP", r"European Patent Office|Europ.isches Patenta|EUROPEAN PATENT [AS]|EUROP.ISCHE PATENT|BREVET EUROP.EN"),
    ("WO", r"WIPO|(?i:World Intellectual|Weltorganisation|Organisation Mondiale)|\(PCT\)|世界知[的识]"),
    ("TW", r"中華民國"),
    ("CN", r"中华人民共和国|国家知识产权局"),
    ("JP", r"日本国特許庁"),
    ("KR", r"대한민국|^\(19\).*\(KR\)|(?:^|\) )10-(?:20\d\d-)?\d{7}$"),
    ("RU", r"РОССИЙСКАЯ ФЕДЕРАЦИЯ"),
    ("FR", r"R.PUBLIQUE FRAN.AISE"),
    ("GB", r"UK Patent"),
    ("CA", r"Canadian Intellectual|CANADIAN PATENT"),
    ("US", r"U\. ?S\. ?C[lI1]\.|Primary Examiner|Appl\. No"),
)
# As US front pages named them before they printed codes.
_COUNTRIES = (
    "AT Austria|AU Australia|BE Belgium|CA Canada|CH Switzerland|CN China|DD German Dem|DE Germany|DE Fed. Rep|"
    "DK Denmark|EP European Pat|ES Spain|FI Finland|FR France|GB Great Britain|GB United Kingdom|IL Israel|IT Italy|"
    "JP Japan|KR Rep. of Korea|NL Netherlands|NO Norway|SE Sweden|SU U.S.S.R|TW Taiwan|WO WIPO|WO PCT Int|WO World Int"
)
# About the first number of a year. Between two of them the numbers grow evenly enough.
_FIRST_NUMBERS = {
    "US": {
        1836: 1,
        1850: 7_000,
        1860: 26_600,
        1865: 45_700,
        1870: 98_500,
        1880: 223_200,
        1890: 418_700,
        1900: 640_200,
        1910: 945_000,
        1920: 1_326_900,
        1930: 1_742_200,
        1935: 1_985_900,
        1940: 2_185_200,
        1945: 2_366_200,
        1950: 2_492_900,
        1955: 2_698_400,
        1960: 2_919_400,
        1965: 3_163_900,
        1970: 3_487_500,
        1975: 3_858_200,
        1980: 4_180_900,
        1985: 4_490_900,
        1990: 4_890_300,
        1995: 5_377_400,
        2000: 6_009_600,
        2005: 6_836_900,
        2010: 7_640_600,
        2015: 8_925_100,
        2020: 10_524_400,
        2025: 12_185_000,
    },
    "EP": {1979: 1, 1985: 130_000, 1990: 349_000, 1995: 632_000, 2000: 969_000, 2010: 2_141_000, 2020: 3_589_000},
}
_WEEKDAYS = {"US": 1, "EP": 2}  # on which they publish, counted from Monday; US applications appear on Thursdays
_THURSDAY = 3
_YEAR_IN_SERIAL = {"US": r"(20\d\d)\d{7}", "WO": r"(\d{4})\d{6}", "KR": r"((?:19|20)\d\d)\d{7}", "JP": r"(20\d\d)\d{6}"}
_SLACK = 1.2  # years


def office_named(text: str) -> str:
    """The one that the text names first, since a front page goes on to name others."""
    found = ((match.start(), code) for code, marks in _MARKS if (match := re.search(marks, text, re.MULTILINE)))
    return min(found, default=(0, ""))[1]


def country_named(text: str) -> str:
    return next((entry[:2] for entry in _COUNTRIES.split("|") if entry[3:].lower() in text.lower()), "")


def fits_year(number: PublicationNumber, day: date) -> bool:
    """True also where the number says nothing about its year."""
    if day > date.today() + timedelta(days=14) or day.year < 1790:
        return False
    if match := re.fullmatch(_YEAR_IN_SERIAL.get(number.country, "$^"), number.serial):
        is_reprint = number.kind not in ("", "A", "A1") and number.kind + number.country != "A2WO"
        return day.year >= int(match[1]) if is_reprint else day.year == int(match[1])
    if number.country == "DE" and (match := re.fullmatch(r"[126][012](20\d\d)\d{6}", number.serial)):
        return day.year >= int(match[1])
    if number.country not in _FIRST_NUMBERS or not number.serial.isdecimal():
        return True
    years, firsts = zip(*_FIRST_NUMBERS[number.country].items(), strict=True)
    at = min(bisect_right(firsts, serial := int(number.serial)), len(firsts) - 1)
    year = years[at - 1] + (years[at] - years[at - 1]) * (serial - firsts[at - 1]) / (firsts[at] - firsts[at - 1])
    late: float = day.year + day.month / 12 - year
    slack: float = _SLACK + max(0, year - years[-1]) / 3
    is_first = number.kind in ("A1", "A2") if number.country == "EP" else not number.kind.startswith("C")
    return -slack < late and (late < slack or not is_first)


def fits_weekday(number: PublicationNumber, day: date) -> bool:
    if number.country not in _WEEKDAYS or day.year < 1850 or number.kind.startswith("C"):
        return True
    is_application = number.country == "US" and len(number.serial) == 11
    return day.weekday() == (_THURSDAY if is_application else _WEEKDAYS[number.country])
