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
_END = r'(?![^\s()"])'
_VALUE = rf"""(?P<PHRASE>"[^"]*"|'[^'"()]+'{_END})|(?P<UNCLOSED>".*)|(?P<WORD>[^\s()"]+)"""
_TOKEN = re.compile(
    rf"(?P<OPEN>\()|(?P<CLOSE>\))|(?P<AND>and{_END})|(?P<OR>or{_END})|(?P<NOT>not{_END})|(?P<NEAR>near/\d*{_END})"
    rf"|(?P<SCOPE>(?P<keyword>[^\W\d_]+)\s*(?P<sign>[<>]=?|[:=]))|{_VALUE}",
    re.IGNORECASE | re.DOTALL,
)
_PREAMBLE_VALUE = re.compile(rf"(?P<OPEN>\()|(?P<CLOSE>\))|{_VALUE}", re.DOTALL)
_NOT_BLANK = re.compile(r"\S")

# Numbers, symbols and ranges are printed with blanks inside, and so that is how they are typed.
_DIGITS = r"(?:\d\d\s\d{4}\s\d{6}|\d{4}\s\d{5,7}|\d{1,4}(?:\s\d{2,4}){0,3}\s\d{3}|\d[\d,./*?#-]*)(?:\.[\dX])?"
_SERIAL = rf"\s?(?:(?:RE|PP|D|H|S)\s?)?{_DIGITS}(?:\s?(?:(?-i:[A-EHPSTUY])\d?|[ABCTU]\d))?[,;]?{_END}"
_SUBCLASS = r"[A-HY]\s?\d\d\s?[A-Z]"
_SUBGROUP = r"\s*\d{1,4}\s?/\s?[\d*][\w*/]*(?:\s?\(\d{4}\.\d\d\))?"
_SPACED = {
    ScopeKind.NUMBER: re.compile(rf"(?:[A-Z]{{2}})?{_SERIAL}", re.IGNORECASE),
    ScopeKind.CLASS: re.compile(rf"{_SUBCLASS}(?:{_SUBGROUP}|\s+\d{{1,3}}(?:/low)?)?[,;]?{_END}", re.IGNORECASE),
    ScopeKind.DATE: re.compile(rf"\d[\d./-]*\s+-\s+\d[\d./-]*{_END}"),
    None: re.compile(
        rf"(?:(?-i:[A-Z]{{2}})|[A-Z]{{2}}(?=\d))(?=(?:[\s,./-]?[A-Z]{{0,2}}\s?\d){{5}})(?!\s(?:19|20)\d\d\s(?:19|20)\d\d\b)"
        rf"{_SERIAL}|{_SUBCLASS}{_SUBGROUP}[,;]?{_END}",
        re.IGNORECASE,
    ),
}
_FREE = ("", ":")


def scan(text: str) -> Iterator[Token]:
    """A scope holds for the one term or bracket after it, and on across `near`."""
    text = text.translate(_TYPOGRAPHY)
    brackets = [_FREE]
    scope = previous = _FREE
    position = 0
    while start := _NOT_BLANK.search(text, position):
        sort, found = _next(text, start.start(), scope[0])
        position = found.end()
        if sort is Sort.SCOPE:
            scope = found["keyword"].lower(), ":" if found["sign"] == "=" else found["sign"]
        yield Token(sort, found[0], Span(*found.span()), *scope)
        if sort is Sort.OPEN:
            brackets.append(scope)
        elif sort is Sort.NEAR:
            scope = previous
        elif sort not in (Sort.SCOPE, Sort.NOT):
            previous = brackets.pop() if sort is Sort.CLOSE and len(brackets) > 1 else scope
            scope = brackets[-1]


def _next(text: str, start: int, keyword: str) -> tuple[Sort, re.Match[str]]:
    found = (_PREAMBLE_VALUE if keyword in PREAMBLE else _TOKEN).match(text, start)
    assert found, "any character that is not blank starts a token"
    sort = Sort(str(found.lastgroup))
    if sort is Sort.WORD and (not keyword or keyword in SCOPES) and keyword != Scope.COUNTRY:
        pattern = _SPACED.get(SCOPES[keyword][0].kind if keyword else None)
        if pattern and (longer := pattern.match(text, start)):
            return sort, longer
    return sort, found
