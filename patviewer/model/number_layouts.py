"""Tells where a number's digits end, by how offices group them, and whether a kind code follows."""

import re

from patviewer.model.language import tr
from patviewer.model.number_heads import WORD_END, Evidence, Head
from patviewer.model.number_rules import (
    KIND_LETTERS,
    ImpossibleNumberError,
)

# The layouts of digits. A group that begins a date, a class or a range is no part of the number.
_ENDS = r"(?!\d|[/-]\d|\.\d\d\.|,\d\d?\b)"
_ANY_OFFICE = (
    rf"\d{{1,3}}(?P<sign>[ ,.'_])\d{{3}}(?:(?P=sign)\d{{3}}){{0,2}}{_ENDS}(?!(?<=[ ,.]\d{{3}})[,.]\d{{3}}(?!\d))",
    rf"\d{{1,2}} ?[,.] ?\d{{3}} ?[,.] ?\d{{3}}{_ENDS}",
    rf"\d{{1,2}}[ ,]\d{{6}}{_ENDS}|\d{{4}}[ ,]\d{{3}}{_ENDS}",
    r"\d{1,20}",
)
_GERMAN = (
    rf"\d{{2,3}}[ ._]\d\d[ ._]?\d{{3}}{_ENDS}|\d{{4,5}} \d{{3}}{_ENDS}",
    rf"\d\d[ ._]?\d{{4}}[ ._]?\d{{3}}[ ._]?\d{{3}}{_ENDS}",
)
_YEAR_AND_SERIAL = r"(?:19|20)\d\d(?: ?[/_-] ?(?:\d{3,4}[ ,]\d{3}|\d{1,8})| \d{3,4} \d{3}| \d{5,7})(?!\d|[/-]\d\d?\b)"
_SHORT_YEAR = r"\d\d(?: ?[/_-] ?(?:\d{2,3}[ ,]\d{3}|\d{1,7})| \d{5,6})(?!\d|[/-]\d\d?\b)"
_OWN_LAYOUTS = {
    "AT": _GERMAN,
    "BR": (r"(?:\d\d ?\d{4} ?\d{6}|\d{7})(?:[ -]\d(?![\d/.-]))?(?!\d)",),
    "CH": (),
    "CN": (r"\d{4} ?\d ?\d{7}(?!\d)",),
    "DD": _GERMAN,
    "DE": _GERMAN,
    "EP": (r"\d{9}-\d{4}", r"\d\d \d\d \d{4}(?!\d)", *_GERMAN[:1]),
    "FR": (r"\d\d \d{5}(?!\d)", *_GERMAN[:1]),
    "GB": (),
    "JP": (
        _YEAR_AND_SERIAL,
        r"\d\d \d{4}(?= [ABUY])",
        r"(?:\d{1,3},)?\d{3,6}/(?:19|20)\d\d(?!\d)",
        _SHORT_YEAR.replace(r"\d\d", r"\d\d?", 1),
    ),
    "KR": (_YEAR_AND_SERIAL, r"[123]0[ -](?:\d{4}[ -]?)?\d{7}(?!\d)", _SHORT_YEAR),
    "US": (_YEAR_AND_SERIAL, r"\d\d ?/ ?\d{3},? ?\d{3}(?!\d)"),
    "WO": (_YEAR_AND_SERIAL, _SHORT_YEAR),
}
_COMMON = tuple(map(re.compile, _ANY_OFFICE))
_LAYOUTS = {office: (*_COMMON, *map(re.compile, own)) for office, own in _OWN_LAYOUTS.items()}
_OTHER_LAYOUTS = (*_COMMON, re.compile(_YEAR_AND_SERIAL))
# Digits in any groups are one number where a kind closes them and they have the office's full length: CN 1148 1562 2A.
_LOOSE = re.compile(rf"\d{{1,6}}(?: \d{{1,6}}){{1,5}}(?=[A-Z]\d?{WORD_END}| [A-Z]\d{WORD_END})")
_FIGURE_LABEL = re.compile(rf" \d[A-Z]{WORD_END}")
_FULL_LENGTHS = {"CN": (7, 9), "DE": (7, 8, 12), "EP": (7,), "JP": (7, 10), "US": (7, 8, 11), "WO": (10,)}
_MORE_DIGITS = re.compile(r"(?:[ ,./'-]\d{1,8}){1,6}")
_ATTACHED_DIGITS = re.compile(r"(?:[,./'-]\d{1,8}){1,6}")
DATE = r"(?:1[89]|20)\d\d[-./]?[01]\d[-./]?[0-3]\d|\d\d?[./-]\d\d?[./-](?:\d\d){1,2}|[01]?\d[/-](?:1[89]|20)\d\d"
_DATE_AFTER = re.compile(rf" (?:{DATE})(?!\d)")
_LAST_GROUP_IS_SHORT = re.compile(r" \d{1,2}(?![\d./-]| [A-Za-z]{3})")
CHECK_DIGIT = re.compile(r"\.[\dX](?![\d]|\.\d)(?:-\d\d)?")
_KIND = re.compile(
    r"(?:NW|W\d(?=[AB]))?(?P<gap>[ ._-]?[(\[]?| [(\[]| - )(?P<letter>[A-Za-z])(?P<digit>\d| \d(?=$|[;)]|[.,](?!\d)))?"
    rf"(?:{WORD_END}|(?<=\d)(?=(?:19|20)\d{{6}}(?!\d)|[A-Z]{{2}}\d{{5}}))",
    re.ASCII,
)
_NO_KIND = re.compile(
    r":|(?<!A)\. [A-Z][a-z]|\. ?[A-Z](?:[a-z]+(?:,| et al)|\.)|-[A-Za-z]{2}| \d\d?[-,] ?\d\d?\b(?![./-]\d)|/[A-Z]"
)
AFTER_WHOLE = re.compile(rf"""[\s)\]"'”“’.,;]*(?:\(?(?:{DATE})\)?[\s.,;]*)?""")


def end_of_digits(country: str, text: str, at: int) -> tuple[int, ImpossibleNumberError | None]:
    found = (layout.match(text, at) for layout in _LAYOUTS.get(country, _OTHER_LAYOUTS))
    end = max(match.end() for match in found if match)
    loose = _LOOSE.match(text, at)
    if loose and loose.end() > end and len(loose[0].replace(" ", "")) in _FULL_LENGTHS.get(country, ()):
        is_whole = sum(map(str.isdigit, text[at:end])) in _FULL_LENGTHS[country]
        if not (is_whole and _FIGURE_LABEL.match(text, end)):
            return loose.end(), None
    written = text[at:end]
    if country == "EP" and "-" in written:
        return end, ImpossibleNumberError(tr("it is a registered design"))
    # Digits that go on after a number which is not yet complete belong to it, in a way that is not understood.
    count = sum(map(str.isdigit, written))
    is_short = count < 5 or (count < 7 and country in _FULL_LENGTHS)
    more = (_MORE_DIGITS if count < 5 else _ATTACHED_DIGITS).match(text, end) if is_short else None
    if is_short and not more and count < 6:
        more = _LAST_GROUP_IS_SHORT.match(text, end)
    if more and not _DATE_AFTER.match(text, end) and not CHECK_DIGIT.match(text, end):
        return more.end(), ImpossibleNumberError(tr("its digits are not grouped as that office groups them"))
    return end, None


def kind_at(head: Head, text: str, at: int, known: Evidence) -> tuple[str, int]:
    """A letter that stands apart may be a category, a label such as D2, an initial or a word."""
    match = _KIND.match(text, at)
    if not match:
        return "", at
    letter, digit, end = match["letter"], (match["digit"] or "").strip(), match.end()
    kind = letter.upper() + digit
    if match["gap"][-1:] in ("(", "[") and text[end : end + 1] in (")", "]"):
        end += 1
    if not match["gap"]:
        return kind, end
    is_last = known <= Evidence.ALONE and AFTER_WHOLE.fullmatch(text, end)
    usual = KIND_LETTERS.get(head.country, "ABCELSTUY" if digit or is_last else "ABCELTU")
    is_label = kind[0] == "D" and kind != "D0" and not is_last
    is_page = kind[0] == "P" and not (head.letters == "PP" or kind == "P1" or is_last)
    is_word = letter.islower() and not digit and not is_last and " " in match["gap"]
    is_rare = kind[0] in "FIJK" and not digit
    if is_label or is_page or is_word or is_rare or _NO_KIND.match(text, end if not digit else len(text)):
        return "", at
    is_usual = kind[0] in usual or kind in ("W", "D0") or (is_last and head.country not in KIND_LETTERS and kind != "X")
    if head.country == "US" and kind in ("S", "E") and not (head.letters or is_last):
        is_usual = False
    return (kind, end) if is_usual else ("", at)
