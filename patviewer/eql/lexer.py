"""EQL text to tokens. It never fails, so that an editor can colour and complete a query that is half typed."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from patviewer.eql.keywords import PREAMBLE, SCOPES, is_keyword
from patviewer.eql.tree import PUBLICATION_SCOPES, Scope, ScopeKind, Span
from patviewer.model.numbers import ApplicationNumberError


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
    r"|\d{1,4}(?:\s\d{2,4}){0,3}\s\d{3}|\d\d\s\d{5}|[A-Z]{2}/[AU]/\d{4}/\d+|\d[\d,./*?#-]*)(?:\.[\dX])?"
)
_SERIES = r"(?:(?:RE|PP|D|H|S)\s?|(?-i:[A-Z]{1,2})(?=\d{4}))?"
_SERIAL = rf"\s?{_SERIES}{_DIGITS}(?:\s?(?:(?-i:[A-EHPSTUY])\d?|[ABCTU]\d))?[,;]?{_END}"
_PCT = rf"PCT\s?/\s?[A-Z]{{2}}\s?\d{{2,4}}\s?/\s?\d{{5,6}}[,;]?{_END}"
_SUBCLASS = r"[A-HY]\s?\d\d\s?[A-Z]"
_SUBGROUP = r"\s*\d{1,4}\s?/\s?[\d*][\w*/]*(?:\s?\(\d{4}\.\d\d\))?"
_DAY = r"\d[\d./-]{3,9}"
_RANGE = rf"\[\s?(?:{_DAY}|\*)\s(?:to|bis|-)\s(?:{_DAY}|\*)\s?\]|{_DAY}\s+(?:to|bis|-|\.\.)\s+{_DAY}"
_SPACED = {
    ScopeKind.NUMBER: re.compile(rf"{_PCT}|(?:[A-Z]{{2}})?{_SERIAL}", re.IGNORECASE),
    ScopeKind.CLASS: re.compile(rf"{_SUBCLASS}(?:{_SUBGROUP}|\s+\d{{1,3}}(?:/low)?)?[,;]?{_END}", re.IGNORECASE),
    ScopeKind.DATE: re.compile(rf"(?:{_RANGE}|{_DAY}\s{{0,2}}[<≤]=?\s{{0,2}}{_DAY}){_END}", re.IGNORECASE),
    None: re.compile(
        rf"(?:(?-i:[A-Z]{{2}})|[A-Z]{{2}}(?=\d))(?=(?:[\s,./-]?[A-Z]{{0,2}}\s?\d){{5}})(?!\s(?:19|20)\d\d\s(?:19|20)\d\d\b)"
        rf"{_SERIAL}|{_SUBCLASS}{_SUBGROUP}[,;]?{_END}|(?=\[?\s?(?:\*|[\d./]{{0,6}}(?:19|20)\d\d))(?:{_RANGE}){_END}",
        re.IGNORECASE,
    ),
}
_LINK = re.compile(r'(?:https?://|www\.)[^\s()"|]+', re.IGNORECASE)
# What the number finder is shown: up to a bracket or an operator, if it starts with a capital and has digits.
_CITATION = re.compile(r'(?=[^\W\da-z_])(?=[^()"|]*\d\d)(?:(?!\s(?i:and|or|not|und|oder)\s)[^()"|])+')
_AFTER_CITATION = re.compile(rf"[,;]?{_END}")
_LONGEST_CITATION = 70
_FREE = ("", ":")


def scan(text: str) -> Iterator[Token]:
    """A scope holds for the one term or bracket after it, and on across `near`."""
    text = plain(text)
    brackets = [_FREE]
    scope = previous = _FREE
    position = 0
    while start := _NOT_BLANK.search(text, position):
        sort, found, position = _next(text, start.start(), scope[0])
        if sort is Sort.SCOPE:
            scope = found["keyword"].lower(), read_sign(found["sign"])
        yield Token(sort, text[start.start() : position], Span(start.start(), position), *scope)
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


def spaced_end(scope: Scope | None, text: str, start: int, stop: int | None = None) -> int:
    """Where a number, a symbol or a range ends that starts there and may hold blanks; 0 if none does.

    Without a `scope` it is free-form text. The value may end at `stop`, whatever follows.
    """
    if scope in (Scope.COUNTRY, Scope.KIND) or not (pattern := _SPACED.get(scope.kind if scope else None)):
        return 0
    stop = len(text) if stop is None else stop
    if (scope is None or scope in PUBLICATION_SCOPES) and (end := _citation_end(text, start, stop, scope is None)):
        return end
    found = pattern.match(text, start, stop)
    return found.end() if found else 0


def _citation_end(text: str, start: int, stop: int, is_free: bool) -> int:
    """As in U.S. Pat. No. 5,123,456, EP-A-1 000 000 or a link."""
    if link := _LINK.match(text, start, stop):
        return link.end()
    ahead = _CITATION.match(text, start, min(stop, start + _LONGEST_CITATION))
    if not ahead:
        return 0
    from patviewer.model.number_finder import mentions_in  # slow to load, and the editor colours the first key

    found = next(mentions_in(ahead[0]), None)
    if not found or found.start or not _AFTER_CITATION.match(text, start + found.end, stop):
        return 0
    # US 2007 2008 is no number, but may well be a word and two years.
    is_other = is_free and found.error and not isinstance(found.error, ApplicationNumberError)
    return 0 if is_other else start + found.end


def _next(text: str, start: int, keyword: str) -> tuple[Sort, re.Match[str], int]:
    found = (_PREAMBLE_VALUE if keyword in PREAMBLE else _TOKEN).match(text, start)
    assert found, "any character that is not blank starts a token"
    sort = Sort(str(found.lastgroup))
    # The colon of a link, or of US:3625104, starts no scope.
    is_value = sort is Sort.WORD or (sort is Sort.SCOPE and not is_keyword(found["keyword"]))
    if is_value and (not keyword or keyword in SCOPES):
        end = spaced_end(SCOPES[keyword][0] if keyword else None, text, start)
        if end >= found.end():
            return Sort.WORD, found, end
    return sort, found, found.end()
