"""What may be another search tool's syntax, and would be searched as words without a murmur.

These are warnings, not errors: Al/Ti is an alloy, lb/in a unit, and "with" a word.
"""

import re
from collections.abc import Iterator, Sequence

from patviewer.eql.freeform import guess_scopes
from patviewer.eql.keywords import SCOPES
from patviewer.eql.lexer import Sort, Token
from patviewer.eql.tree import ScopeKind
from patviewer.model.language import tr

_IKOFAX = re.compile(r"(.*)/(ti|ab|pa|in|pn|ic)", re.IGNORECASE)
_CQL_JOINS = {"all": " and ", "any": " or ", "within": "-"}
# Operators of other tools, and how EQL writes them. They count only between two terms.
_OPERATORS = tuple(
    (re.compile(pattern, re.IGNORECASE), eql)
    for pattern, eql in (
        ("und", "and"),
        ("oder", "or"),
        ("nicht|andnot|butnot", "not"),
        ("xor", "(a not b) or (b not a)"),
        ("with", "near/sentence"),
        ("same", "near/paragraph"),
        (r"(?:adj|pre|onear)[/-]?\d*(?<!pre)|\d\d?w", "before/3"),
        (r"near[-~]?\d*|prox(?:/.*)?|w(?:ithin)?/\w+|wd?\d\d?", "near/3"),
    )
)
_SIGNS = re.compile(
    r"[~^${}\[\]<>≤≥=\\]|^@|\w!|^[-!][\d']"  # ranges, weights, comparisons, wildcards, a minus before a number
    r"|[a-z]{3}\+$|[^\W\d_]%"  # truncation in Orbit and elsewhere
    r"|\.(?i:[a-z]{2,5},?){1,4}\.$"  # word.field.
    r"|[a-z]{3}[*?#]*\.(?i:ti|ab|clm|pn|cpc|ipc|ccls)$"  # the same without its last stop
    r"|^[A-Z]+_[A-Z_]+:|^AROUND$"  # PATENTSCOPE's fields, and Google's operator
    r"|^/[A-Za-z]|[a-z]{3}[*?#]*/[A-Z]{2,4}(?:$|[,/])|^[A-Z]{2,5}/(?:$|[A-Za-z][a-z]{2})|^(?:in|an)/[a-z]{4}"
)
_BRACKETED = re.compile(r"\d*[WAND]|[PLS]|NOTW")
_TERM_ENDS = (Sort.WORD, Sort.PHRASE, Sort.CLOSE)
_TERM_STARTS = (Sort.WORD, Sort.PHRASE, Sort.OPEN, Sort.SCOPE, Sort.NOT)
_LONGEST_QUOTED = 60
_MOST = 10


def foreign_habits(tokens: Sequence[Token]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_warnings(tokens)))[:_MOST]


def is_between_terms(tokens: Sequence[Token], place: int, *, reach: int = 1, start: int | None = None) -> bool:
    """Of the token at `place`, those from `start` up to it, or with a `reach` of 2 the token and its brackets."""
    before, after = (place if start is None else start) - reach, place + reach
    return (
        before >= 0 and after < len(tokens) and tokens[before].sort in _TERM_ENDS and tokens[after].sort in _TERM_STARTS
    )


def _warnings(tokens: Sequence[Token]) -> Iterator[str]:
    words = [token for token in tokens if token.sort in (Sort.WORD, Sort.PHRASE)]
    if len(words) > 1 and all(re.fullmatch(r"L\d{1,3}", token.text) and not token.keyword for token in words):
        yield tr(
            "“{text}” is searched as words; as a scope it is written {eql}.",
            text=words[0].text,
            eql=f"set:{words[0].text[1:]}",
        )
    for place, token in enumerate(tokens):
        is_text = token.scopes[0].kind is ScopeKind.TEXT if token.scopes else not token.keyword
        if token.sort is not Sort.WORD or not is_text or (not token.keyword and guess_scopes(token.text, ())):
            continue
        text = token.text[:_LONGEST_QUOTED]
        if not token.keyword and (scoped := _as_scope(tokens, place)):
            yield tr("“{text}” is searched as words; as a scope it is written {eql}.", text=scoped[0], eql=scoped[1])
        elif eql := _as_operator(tokens, place):
            yield tr("“{text}” is searched as a word; as an operator it is written {eql}.", text=text, eql=eql)
        elif text.lower() in _CQL_JOINS and is_between_terms(tokens, place):
            field = tokens[place - 1].text.lower()
            is_relation = tokens[place + 1].sort is Sort.PHRASE or (field in SCOPES and field != "in")
            if is_relation and not _as_scope(tokens, place - 1):
                yield _looks_foreign(text)
        else:
            yield from stray_signs(text)


def stray_signs(word: str) -> list[str]:
    """The warning for a word with signs that mean something in another tool, if it has any."""
    return [_looks_foreign(word[:_LONGEST_QUOTED])] if _SIGNS.search(word[:_LONGEST_QUOTED]) else []


def _looks_foreign(text: str) -> str:
    return tr("“{text}” looks like the syntax of another tool, but is searched as words.", text=text)


def _as_scope(tokens: Sequence[Token], place: int) -> tuple[str, str] | None:
    token = tokens[place]
    if ikofax := _IKOFAX.fullmatch(token.text):
        return token.text, f"{ikofax[2].lower()}:{ikofax[1] or '(…)'}"
    if token.text.lower() in SCOPES and len(following := tokens[place + 1 : place + 3]) == 2:
        relation, value = following
        if value.sort is Sort.PHRASE and (join := _CQL_JOINS.get(relation.text.lower())):
            return f"{token.text} {relation.text} {value.text}", f"{token.text}:({join.join(value.value.split())})"
    return None


def _as_operator(tokens: Sequence[Token], place: int) -> str:
    text = tokens[place].text
    if is_between_terms(tokens, place, reach=2) and (tokens[place - 1].sort, tokens[place + 1].sort) == (
        Sort.OPEN,
        Sort.CLOSE,
    ):
        return "near/3" if _BRACKETED.fullmatch(text) else ""
    if not is_between_terms(tokens, place):
        return ""
    # Orbit's 3D, S and P, which are ordinary words unless a bracket or a wildcard stands beside them.
    beside = tokens[place - 1].text[-1] + tokens[place + 1].text[0]
    if re.fullmatch(r"\d*[DW]|[SP]", text) and re.search(r"[()*?+]", beside):
        return "near/3"
    return next((eql for pattern, eql in _OPERATORS if pattern.fullmatch(text)), "")
