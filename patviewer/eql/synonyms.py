"""The term-enhancement step: a word also finds the synonyms and translations that the user has listed for it."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from patviewer.eql.keywords import SCOPES
from patviewer.eql.printer import print_phrase
from patviewer.eql.spelling import has_wildcard, pattern_of, tokens, with_digraphs
from patviewer.eql.terms import read_words
from patviewer.eql.tree import (
    PROSE_SCOPES,
    TEXT_SCOPES,
    Near,
    Node,
    Phrase,
    Query,
    QueryError,
    Scope,
    Span,
    Term,
    Words,
    any_of,
    rewrite,
    rewrite_inner,
)
from patviewer.model.errors import InputError
from patviewer.model.language import tr

_SCOPE = re.compile(r"""(["\s]*)([A-Za-z]+)\s*:""")
_SEPARATOR_HINT = re.compile(r'"?sep=.?"?', re.IGNORECASE)  # Excel's
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"'))


@dataclass(frozen=True)
class SynonymGroup:
    """Wordings of one thing."""

    phrases: tuple[Phrase, ...]
    scopes: tuple[Scope, ...] = PROSE_SCOPES

    def __str__(self) -> str:
        """As a line of a list."""
        keyword = next((name for name, scopes in SCOPES.items() if scopes == self.scopes != PROSE_SCOPES), "")
        return (f"{keyword}: " if keyword else "") + ", ".join(" ".join(phrase) for phrase in self.phrases)


@dataclass(frozen=True)
class SynonymAddition:
    term: Phrase
    added: tuple[Phrase, ...]

    def __str__(self) -> str:
        return f"{print_phrase(self.term)} + {', '.join(map(print_phrase, self.added))}"


def read_groups(text: str) -> Iterator[SynonymGroup]:
    """A group a line, parted by tabs, semicolons or commas. A line may start with a scope, or with # as a remark."""
    for number, line in enumerate(text.translate(_QUOTES).splitlines(), 1):
        if line.lstrip(' \t"').startswith("#") or _SEPARATOR_HINT.fullmatch(line.strip()):
            continue
        try:
            group = _group(line)
        except (QueryError, csv.Error) as error:
            reason = error.reason if isinstance(error, QueryError) else f"{error}."
            raise InputError(tr("Line {line} of the synonyms: {reason}", line=number, reason=reason)) from error
        if len(group.phrases) > 1:
            yield group


def _group(line: str) -> SynonymGroup:
    scopes: tuple[Scope, ...] = PROSE_SCOPES
    if named := _SCOPE.match(line):
        scopes, line = SCOPES.get(named[2].lower(), ()), named[1] + line[named.end() :]
        if not scopes or scopes[0] not in TEXT_SCOPES:
            raise QueryError(tr("“{name}” is not a scope of text, such as title or applicant.", name=named[2]), Span())
    unquoted = re.sub(r'"[^"]*"', "", line).strip()
    separator = next((each for each in "\t;|" if each in unquoted.strip(each)), ",")
    cells = next(csv.reader([line.strip()], delimiter=separator, skipinitialspace=True), [])
    phrases = [read_words(cell, Span()) for cell in cells if tokens([cell])]
    return SynonymGroup(tuple(dict.fromkeys(phrases)), scopes)


class Thesaurus:
    def __init__(self, groups: Iterable[SynonymGroup]) -> None:
        self._groups: dict[Phrase, list[SynonymGroup]] = {}
        self._patterns: list[tuple[Phrase, SynonymGroup]] = []
        for group in groups:
            for phrase in map(_key, group.phrases):
                self._groups.setdefault(phrase, []).append(group)
                if any(map(has_wildcard, phrase)):
                    self._patterns.append((phrase, group))

    def enhance(self, query: Query) -> tuple[Query, tuple[SynonymAddition, ...]]:
        additions: dict[Phrase, dict[Phrase, None]] = {}

        def wordings(scope: Scope, phrase: Phrase) -> list[Phrase]:
            if added := self._others(scope, phrase):
                additions.setdefault(phrase, {}).update(dict.fromkeys(added))
            return [phrase, *added]

        def enhanced(term: Term) -> Node:
            match term:
                case Words(scope, words):
                    return any_of(replace(term, words=each) for each in wordings(scope, words))
                case Near(scope, left, right, _):
                    lefts, rights = wordings(scope, left), wordings(scope, right)
                    return any_of(replace(term, left=one, right=other) for one in lefts for other in rights)
                case _:
                    return rewrite_inner(term, enhanced)

        root = rewrite(query.root, enhanced)
        return replace(query, root=root), tuple(
            SynonymAddition(term, tuple(added)) for term, added in additions.items()
        )

    def _others(self, scope: Scope, phrase: Phrase) -> list[Phrase]:
        """`bolt*` is looked up as bolt too, and an entry `schraub*` is found by Schraube."""
        key = _key(phrase)
        stem = (*key[:-1], key[-1].rstrip("*?"))
        groups = [*self._groups.get(key, ()), *self._groups.get(stem, ())]
        groups += [group for patterns, group in self._patterns if _covers(patterns, stem)]
        others = {_key(each): each for group in groups if scope in group.scopes for each in group.phrases}
        return [each for other, each in others.items() if other not in (key, stem)]


def _key(phrase: Phrase) -> Phrase:
    return tuple(map(with_digraphs, tokens(phrase)))


def _covers(patterns: Phrase, words: Phrase) -> bool:
    pairs = zip(patterns, words, strict=True)
    return len(patterns) == len(words) and all(pattern_of(pattern).fullmatch(word) for pattern, word in pairs)
