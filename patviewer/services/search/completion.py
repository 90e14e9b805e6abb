"""What the word at the cursor could become: a scope, a class, a name in the library, a source or a set."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from patviewer.eql.forms import SCOPE_TITLES
from patviewer.eql.keywords import FULL_TEXT, PREAMBLE, SET, SOURCE_KEYWORDS
from patviewer.eql.lexer import Sort, Token, scan
from patviewer.eql.printer import print_phrase, print_source
from patviewer.eql.terms import read_words
from patviewer.eql.tree import NAME_SCOPES, ScopeKind, Span
from patviewer.library.search import complete_name
from patviewer.model.language import tr, tr_noop
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.services.schemes import SchemeService
from patviewer.services.stores import Stores

_MOST = 30
_FEWEST_LETTERS = 2


@dataclass(frozen=True)
class Suggestion:
    span: Span  # what it replaces
    text: str
    detail: str = ""


def suggest(
    stores: Stores, text: str, cursor: int, sets: Mapping[int, str], progress: Progress, *, asked: bool = False
) -> list[Suggestion]:
    """`sets` has the case's queries by number. Unless `asked`, scopes wait for two letters."""
    tokens = list(scan(text[:cursor]))
    if tokens and tokens[-1].span.end == cursor and tokens[-1].sort in (Sort.WORD, Sort.UNCLOSED):
        token, typed = tokens[-1], tokens[-1].value
    else:
        # A stand-in makes a token of the word to come, which tells its scope.
        token, typed = list(scan(text[:cursor] + "_"))[-1], ""
        if token.span.start != cursor:
            return []
    rest = re.match(r'[^"]*"|' if token.sort is Sort.UNCLOSED else r'[^\s()":=]*[:=]?', text[cursor:])
    span = Span(token.span.start, cursor + (rest.end() if rest else 0))
    found = _options(stores, token, typed, sets, progress, asked)
    return [Suggestion(span, option, detail) for option, detail in found][:_MOST]


def _options(
    stores: Stores, token: Token, typed: str, sets: Mapping[int, str], progress: Progress, asked: bool
) -> Iterator[tuple[str, str]]:
    scope = token.scopes[0] if token.scopes else None
    if token.keyword == SET:
        yield from ((str(n), query) for n, query in sorted(sets.items(), reverse=True) if str(n).startswith(typed))
    elif PREAMBLE.get(token.keyword) in SOURCE_KEYWORDS:
        yield from ((print_source(name), "") for name in stores.sources.names() if _starts(name, typed))
    elif scope and scope.kind is ScopeKind.CLASS:
        yield from _classes(stores, scope.scheme, typed)
    elif scope in NAME_SCOPES and len(typed) >= _FEWEST_LETTERS:
        for each in token.scopes:
            for name in complete_name(stores.library, each, typed, _MOST, progress):
                yield print_phrase(read_words(re.sub(r"[*?#]", " ", name), Span())), ""
    elif not token.keyword and token.sort is Sort.WORD and (asked or len(typed) >= _FEWEST_LETTERS):
        titles = [
            *SCOPE_TITLES.items(),
            (FULL_TEXT, tr_noop("Full text")),
            (SOURCE_KEYWORDS[0], tr_noop("Source")),
            (SET, tr_noop("Earlier queries")),
        ]
        yield from ((f"{name}:", tr(title)) for name, title in titles if _starts(name, typed))
        if re.match(r"[A-HY]\d\d[A-Z]", typed, re.IGNORECASE):
            yield from _classes(stores, Scheme.CPC if SchemeService(stores).edition(Scheme.CPC) else Scheme.IPC, typed)


def _classes(stores: Stores, scheme: Scheme, typed: str) -> Iterator[tuple[str, str]]:
    for entry in SchemeService(stores).starting_with(scheme, typed, _MOST) if typed else ():
        # Who picks a main group wants all of it, unless they have typed its slash.
        whole = "/" not in typed and scheme is not Scheme.USPC
        yield entry.symbol.text.removesuffix("/00" if whole else ""), entry.title


def _starts(name: str, typed: str) -> bool:
    return name.casefold().startswith(typed.casefold())
