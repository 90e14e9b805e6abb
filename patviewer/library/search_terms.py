"""One term of a query to the rows that it finds. Of the user's text, SQL and FTS5 see only bound, folded words."""

import itertools
import json
import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence

from patviewer.eql.filings import filing_keys
from patviewer.eql.printer import print_value
from patviewer.eql.spelling import has_wildcard, plain_regex, tokens
from patviewer.eql.tree import (
    FILING_SCOPES,
    NAME_SCOPES,
    PUBLICATION_SCOPES,
    Class,
    ClassReach,
    Dates,
    Near,
    Node,
    Number,
    Phrase,
    QueryError,
    Scope,
    Words,
)
from patviewer.library.search_labels import IPC_FLAGS, KIND_FLAGS, UNTOLD, digits_of
from patviewer.library.search_vocabulary import AFTER_ALL, expand
from patviewer.model.language import tr

MAX_EXPANSIONS = 20_000
# FTS5 visits every branch of an OR for every row, so a long list of words is asked for in parts.
_BRANCHES = 50
_UNCHECKED = 8  # so few beginnings of a phrase are cheaper to keep than to look up
_BETWEEN = "label WHERE scope = ? AND value BETWEEN ? AND ?"


class TermFinder:
    def __init__(self, db: sqlite3.Connection, check: Callable[[], None]) -> None:
        """`check` is called between statements, and raises to stop."""
        self._db = db
        self._check = check
        self._expansions: dict[tuple[str, bool], list[str]] = {}
        self.untold: set[int] = set()  # found in a part of the IPC, though they do not say which part they mean

    def batches(self, term: Node, scopes: Sequence[Scope] = ()) -> Iterable[Iterable[int]]:
        """Its rows, as they are found. Text is searched in all of `scopes`, and several words always as a phrase."""
        return self._text(term, scopes) if isinstance(term, Words | Near) else [self._rows(term)]

    def _rows(self, term: Node) -> Iterable[int]:
        match term:
            case Dates(Scope.PUBLICATION_DATE, first, last):
                return self._select(
                    "id", "document WHERE published BETWEEN ? AND ?", first.isoformat(), last.isoformat()
                )
            case Dates(scope, first, last):
                return self._select("document", _BETWEEN, scope, first.isoformat(), last.isoformat())
            case Number(Scope.KIND, text):
                glob = text.replace("?", "*").replace("#", "?")
                return self._select("id", "document WHERE substr(key, length(stem) + 1) GLOB ?", glob)
            case Number(Scope.COUNTRY, text):
                return self._select("id", "document WHERE key BETWEEN ? AND ?", text, text + AFTER_ALL)
            case Number(scope, text) if scope in FILING_SCOPES:
                return self._filing(scope, text)
            case Number(scope, text):
                return self._number(scope, text)
            case Class():
                return self._class(term)
        raise AssertionError(f"the rules let {term} through")

    def _text(self, term: Words | Near, scopes: Sequence[Scope]) -> Iterator[list[int]]:
        searches: dict[tuple[str, ...], list[Scope]] = {}
        for in_name in (False, True):
            if columns := [scope for scope in scopes if (scope in NAME_SCOPES) is in_name]:
                searches.setdefault(self._branches(term, columns), []).extend(columns)
        for branches, columns in searches.items():
            for start in range(0, len(branches), _BRANCHES):
                match = _within(columns, " OR ".join(branches[start : start + _BRANCHES]))
                yield self._select("rowid", "words WHERE words MATCH ?", match)

    def _branches(self, term: Words | Near, columns: Sequence[Scope]) -> tuple[str, ...]:
        if isinstance(term, Words):
            return tuple(self._phrases(term, term.words, columns))
        if term.ordered:
            assert not term.distance, "`search_checks` answers the others"
            return tuple(self._phrases(term, term.left + term.right, columns))
        pairs = _pairs(term, self._phrases(term, term.left, columns), self._phrases(term, term.right, columns))
        return tuple(f"NEAR({left} {right}, {term.distance})" for left, right in pairs)

    def _phrases(self, term: Words | Near, words: Phrase, columns: Sequence[Scope]) -> list[str]:
        """FTS5 has no alternatives within a phrase, so each combination is spelled out, as far as it occurs."""
        phrases = [""]
        for token in tokens(words):
            choices = self._choices(token, columns[0] in NAME_SCOPES)
            if len(choices) > 1 and len(phrases) > _UNCHECKED:
                phrases = [phrase for phrase in phrases if self._occurs(phrase, columns)]
            phrases = [f"{start} + {word}" if start else word for start, word in _pairs(term, phrases, choices)]
        return phrases

    def _occurs(self, phrase: str, columns: Sequence[Scope]) -> bool:
        first = "(SELECT rowid FROM words WHERE words MATCH ? LIMIT 1)"
        return bool(self._select("rowid", first, _within(columns, phrase)))

    def _choices(self, token: str, in_name: bool) -> list[str]:
        if (token, in_name) not in self._expansions:
            self._check()
            words = itertools.islice(expand(self._db, token, in_name), MAX_EXPANSIONS + 1)
            self._expansions[token, in_name] = [f'"{w[:-1]}"*' if w.endswith("*") else f'"{w}"' for w in words]
        return self._expansions[token, in_name]

    def _filing(self, scope: Scope, text: str) -> set[int]:
        """PCT/JP2019/044615 and JP 2019-044615 have the same letters and digits, so the first goes by its key alone."""
        keys = set() if has_wildcard(text) else filing_keys(text)
        found = {row for key in keys for row in self._select("document", _BETWEEN, scope, key, key)}
        return found if keys and text.startswith("PCT") else found | self._number(scope, text.removeprefix("PCT"))

    def _number(self, scope: Scope, text: str) -> set[int]:
        """The country, the kind or its digit may be left out, and without wildcards so may zeros at the start."""
        self._check()
        country = "(?:[A-Z]{2})?" if re.match(r"[A-Z]?\d", text) else ""
        sql = "SELECT written, document FROM label WHERE scope = ? AND "
        if has_wildcard(text):
            glob = "*" * bool(country) + re.sub(r"[*?#]+", "*", text) + "*"
            rows = self._db.execute(sql + "written GLOB ?", [scope, glob])
            body = plain_regex(text)
        else:
            rows = self._db.execute(sql + "value = ?", [scope, digits_of(text)])
            body = re.sub(r"(?=\d)0*", "0*", text, count=1)
        kind = r"\d?" if re.search(r"\d[A-Z]$", text) else r"(?:[A-Z]\d?)?"
        pattern = re.compile(country + body + (kind if scope in PUBLICATION_SCOPES else ""))
        return {row for written, row in rows if written and pattern.fullmatch(written)}

    def _class(self, term: Class) -> list[int]:
        text = term.symbol.text
        # The slash sorts before the digits, so this takes in F16B3/02 and leaves out F16B35.
        last = text if "/" in text else f"{text}/{AFTER_ALL}"
        if term.reach is ClassReach.TRUNCATED or (len(text) <= len("F16B") and term.scope is not Scope.USPC):
            last = text + AFTER_ALL
        if not (flags := IPC_FLAGS.get(term.scope)):
            return self._select("document", _BETWEEN, term.scope, text, last)
        source = f"{_BETWEEN} AND written GLOB ?"
        if flags[0] in KIND_FLAGS:
            self.untold.update(self._select("document", source, Scope.IPC, text, last, f"*[{UNTOLD}]*[{flags}]*"))
        return self._select("document", source, Scope.IPC, text, last, f"*[{flags}]*")

    def _select(self, column: str, source: str, *values: str) -> list[int]:
        self._check()
        return ids(self._db, column, source, values)


def _within(columns: Sequence[Scope], match: str) -> str:
    return f"{{{' '.join(columns)}}} : ({match})"


def _pairs(term: Words | Near, firsts: Sequence[str], seconds: Sequence[str]) -> Iterable[tuple[str, str]]:
    if len(firsts) * len(seconds) > MAX_EXPANSIONS:
        reason = tr(
            "{term} stands for more than {count} words or phrases; add letters.",
            term=print_value(term),
            count=MAX_EXPANSIONS,
        )
        raise QueryError(reason, term.span)
    return itertools.product(firsts, seconds)


def ids(db: sqlite3.Connection, column: str, source: str, values: Iterable[str] = ()) -> list[int]:
    """As one JSON value, which is several times faster than a row for each."""
    (packed,) = db.execute(f"SELECT group_concat({column}) FROM {source}", list(values)).fetchone()
    found: list[int] = json.loads(f"[{packed or ''}]")
    return found
