"""EQL text to tokens. It never fails, so that an editor can colour and complete a query that is half typed."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from patviewer.eql.keywords import PREAMBLE, SCOPES
from patviewer.eql.tree import Scope, ScopeKind, Span


class Sort(StrEnum):
    OPEN = "OPEN"
    CLOSE = "CLOSE"
    AND = "AND"
    OR = "OR"
    NOT = "NOT"
    NEAR = "NEAR"
    SCOPE = "SCOPE"
    PHRASE = "PHRASE"
    UNCLOSED = "UNCLOSED"  # a phrase without its second quotation mark
    WORD = "WORD"


class Token(NamedTuple):
    sort: Sort
    text: str
    span: Span
    keyword: str  # of the scope in force, in lower case; empty in free-form text
    sign: str  # what followed the keyword: a colon, or a comparison

    @property
    def value(self) -> str:
        """Without quotation marks."""
        return {Sort.PHRASE: self.text[1:-1], Sort.UNCLOSED: self.text[1:]}.get(self.sort, self.text)

    @property
    def scopes(self) -> tuple[Scope, ...]:
        return SCOPES.get(self.keyword, ())


# One character for one, so that positions hold.
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("“”„‟«»″＂〝〞", '"')
    | dict.fromkeys("‘’‚‛‹›", "'")
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("\u200b\ufeff\u200e\u200f\u202a\u202c", " ")
    | dict(zip("（）：＝＊？＃", "():=*?#", strict=True))
)
_END = r'(?![^\s()"|])'
_VALUE = rf"""(?P<PHRASE>"[^"]*"|'[^'"()]+'{_END})|(?P<UNCLOSED>".*)|(?P<WORD>[^\s()"|]+)"""
PROXIMITY = rf"(?:near/(?:\d*|sentence|paragraph)|before/\d+){_END}"
MINUS = r"""(?<![^\s(:=|])-(?=[*?#]*[^\W\d_]|["(])"""  # as in -word, but not in (R)-isomer or -40
_SIGNED = MINUS.replace("-", "[-!]", 1)
COMPARISON = r"<>|=?[<>]=?|[=≥≤]"
_SIGN = r"(?::\s?|=)?[<>]=?|(?::\s?)?[≥≤]|[:=]"
_TOKEN = re.compile(
    rf"(?P<OPEN>\()|(?P<CLOSE>\))|(?P<AND>(?:and|&&){_END})|(?P<OR>or{_END}|\|\|?)|(?P<NOT>not{_END}|{_SIGNED})"
    rf"|(?P<NEAR>{PROXIMITY})|(?P<SCOPE>(?P<keyword>[^\W\d_]+)\s*(?P<sign>{_SIGN}))|{_VALUE}",
    re.IGNORECASE | re.DOTALL,
)
_PREAMBLE_VALUE = re.compile(rf"(?P<OPEN>\()|(?P<CLOSE>\))|(?P<OR>\|)|{_VALUE}", re.DOTALL)
_NOT_BLANK = re.compile(r"\S")

# Numbers, symbols and ranges are printed with blanks inside, and so that is how they are typed.
_DIGITS = (
    r"(?:\d\d\s\d{4}\s\d{6}|(?:19|20)\d\d\s?[AU]\s?\d{3,6}|\d{1,5}/[A-Z]{3,5}/\d{4}|\d{4}\s\d{5,7}"
    r"|\d{1,4}(?:\s\d{2,4}){0,3}\s\d{3}|\d[\d,./*?#-]*)(?:\.[\dX])?"
)
_SERIES = r"(?:(?:RE|PP|D|H|S)\s?|(?-i:[A-Z]{1,2})(?=\d{4}))?"
_SERIAL = rf"\s?{_SERIES}{_DIGITS}(?:\s?(?:(?-i:[A-EHPSTUY])\d?|[ABCTU]\d))?[,;]?{_END}"
_SUBCLASS = r"[A-HY]\s?\d\d\s?[A-Z]"
_SUBGROUP = r"\s*\d{1,4}\s?/\s?[\d*][\w*/]*(?:\s?\(\d{4}\.\d\d\))?"
_DAY = r"\d[\d./-]{3,9}"
_RANGE = rf"\[\s?(?:{_DAY}|\*)\s(?:to|bis|-)\s(?:{_DAY}|\*)\s?\]|{_DAY}\s+(?:to|bis|-|\.\.)\s+{_DAY}"
_SPACED = {
    ScopeKind.NUMBER: re.compile(rf"(?:[A-Z]{{2}})?{_SERIAL}", re.IGNORECASE),
    ScopeKind.CLASS: re.compile(rf"{_SUBCLASS}(?:{_SUBGROUP}|\s+\d{{1,3}}(?:/low)?)?[,;]?{_END}", re.IGNORECASE),
    ScopeKind.DATE: re.compile(rf"(?:{_RANGE}|{_DAY}\s?[<≤]=?\s?{_DAY}){_END}", re.IGNORECASE),
    None: re.compile(
        rf"(?:(?-i:[A-Z]{{2}})|[A-Z]{{2}}(?=\d))(?=(?:[\s,./-]?[A-Z]{{0,2}}\s?\d){{5}})(?!\s(?:19|20)\d\d\s(?:19|20)\d\d\b)"
        rf"{_SERIAL}|{_SUBCLASS}{_SUBGROUP}[,;]?{_END}|(?=\[?\s?(?:\*|[\d./]{{0,6}}(?:19|20)\d\d))(?:{_RANGE}){_END}",
        re.IGNORECASE,
    ),
}
_FREE = ("", ":")


def scan(text: str) -> Iterator[Token]:
    """A scope holds for the one term or bracket after it, and on across `near`."""
    text = plain(text)
    brackets = [_FREE]
    scope = previous = _FREE
    position = 0
    while start := _NOT_BLANK.search(text, position):
        sort, found = _next(text, start.start(), scope[0])
        position = found.end()
        if sort is Sort.SCOPE:
            scope = found["keyword"].lower(), read_sign(found["sign"])
        yield Token(sort, found[0], Span(*found.span()), *scope)
        if sort is Sort.OPEN:
            brackets.append(scope)
        elif sort is Sort.NEAR:
            scope = previous
        elif sort not in (Sort.SCOPE, Sort.NOT):
            previous = brackets.pop() if sort is Sort.CLOSE and len(brackets) > 1 else scope
            scope = brackets[-1]


def plain(text: str) -> str:
    """With the keyboard's characters for those of print."""
    return text.translate(_TYPOGRAPHY)


def read_sign(written: str) -> str:
    """A colon, or one of < <= > >=."""
    direction = "<" if "<" in written or "≤" in written else ">" if ">" in written or "≥" in written else ":"
    return direction + "=" * (direction != ":" and any(each in written for each in "=≥≤"))


def spaced(kind: ScopeKind | None) -> re.Pattern[str] | None:
    """Matches a value of that kind that may hold blanks. None is free-form text."""
    return _SPACED.get(kind)


def _next(text: str, start: int, keyword: str) -> tuple[Sort, re.Match[str]]:
    found = (_PREAMBLE_VALUE if keyword in PREAMBLE else _TOKEN).match(text, start)
    assert found, "any character that is not blank starts a token"
    sort = Sort(str(found.lastgroup))
    if sort is Sort.WORD and (not keyword or keyword in SCOPES) and keyword not in (Scope.COUNTRY, Scope.KIND):
        pattern = spaced(SCOPES[keyword][0].kind if keyword else None)
        if pattern and (longer := pattern.match(text, start)):
            return sort, longer
    return sort, found
