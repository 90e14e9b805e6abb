"""Searches the library.

Each term is one small statement, and the operators work on sets of rows. So a query of any length or depth stays
within SQLite's limits, and one that runs out of time still knows some of its hits.
"""

import json
import sqlite3
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from patviewer.eql.matching import concept_of, find
from patviewer.eql.proximity_matching import needs_text
from patviewer.eql.rules import ready
from patviewer.eql.shapes import gather, in_scope
from patviewer.eql.spelling import tokens
from patviewer.eql.targets import RULES, Target
from patviewer.eql.tree import And, Class, Node, Not, Or, Query, Scope, TextTerm, Words, all_of, terms
from patviewer.library.search_checks import checked_batches
from patviewer.library.search_terms import TermFinder, ids
from patviewer.library.store import Library
from patviewer.model.hits import Cut, HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import stored_key
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme

_STEPS_BETWEEN_CHECKS = 20_000
_NAME_SAMPLE = SearchLimits(hits=200, seconds=2)


def search(library: Library, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
    """Newest first. When time runs out, the hits are those that are certain by then."""
    root = ready(query, RULES[Target.LIBRARY])
    library.update_index()
    with library.database.reading() as db:
        evaluation = _Evaluation(db, time.monotonic() + limits.seconds, progress)
        with evaluation.interruptible():
            rows, inverted = evaluation.select(root, wanted=True)
        progress.check()
        if inverted:
            rows = set(ids(db, "id", "document")) - rows
        keys = _newest(db, rows, limits.hits)
    cut = Cut.TIME if evaluation.expired else Cut.HITS if len(rows) > len(keys) else None
    untold = len(evaluation.finder.untold)
    warning = tr(
        "Documents that do not say which part of the IPC they mean count for every part: {count}.", count=untold
    )
    return HitList(tuple(map(stored_key, keys)), len(rows), cut, (warning,) if untold else ())


def count_in_classes(library: Library, scheme: Scheme, symbols: Sequence[ClassSymbol]) -> int:
    """The documents that have any of the symbols, or one that is autoposted under them."""
    library.update_index()
    with library.database.reading() as db:
        finder = TermFinder(db, Progress().check)
        return len(set[int]().union(*(rows for each in symbols for rows in finder.batches(Class(Scope(scheme), each)))))


def complete_name(library: Library, scope: Scope, typed: str, limit: int, progress: Progress) -> list[str]:
    """The applicants or inventors with words that start like those typed, the most frequent of late first."""
    starts = [f"{token.rstrip('*?#')}*" for token in tokens([typed])]
    if not starts:
        return []
    hits = search(library, Query(all_of(Words(scope, (start,)) for start in starts)), _NAME_SAMPLE, progress)
    bibliographies = [document.bibliography for document in library.documents(hits.keys).values()]
    names = Counter(
        name for each in bibliographies for name in (each.inventors if scope is Scope.INVENTOR else each.applicants)
    )
    wanted = [concept_of(start) for start in starts]
    return [name for name, _ in names.most_common() if all(find([each], name) for each in wanted)][:limit]


def _newest(db: sqlite3.Connection, rows: set[int], count: int) -> list[str]:
    sql = """SELECT document.key FROM json_each(?) AS hit CROSS JOIN document ON document.id = hit.value
             ORDER BY published DESC, document.key LIMIT ?"""
    return [key for (key,) in db.execute(sql, [json.dumps(sorted(rows)), min(count, len(rows))])]


class _Selection(NamedTuple):
    rows: set[int]
    inverted: bool  # all documents but these

    def flipped(self) -> "_Selection":
        return _Selection(self.rows, not self.inverted)

    def narrowed(self, other: "_Selection") -> "_Selection":
        """To what is in the other too. It uses up both, since copying would make a long `or` quadratic."""
        rows = self.rows
        if self.inverted and not other.inverted:
            return other.narrowed(self)
        if self.inverted:
            rows |= other.rows
        elif other.inverted:
            rows -= other.rows
        else:
            rows &= other.rows
        return self


class _OutOfTimeError(Exception):
    pass


class _Evaluation:
    def __init__(self, db: sqlite3.Connection, deadline: float, progress: Progress) -> None:
        self.expired = False
        self._db = db
        self._deadline = deadline
        self._progress = progress
        self.finder = TermFinder(db, self._check)

    @contextmanager
    def interruptible(self) -> Iterator[None]:
        self._db.set_progress_handler(self._must_stop, _STEPS_BETWEEN_CHECKS)
        try:
            yield
        finally:
            self._db.set_progress_handler(None, 0)

    def select(
        self, node: Node, wanted: bool, scopes: Sequence[Scope] = (), among: set[int] | None = None
    ) -> _Selection:
        """The documents of which the node is known to be true, or with `wanted` off, known to be false.

        The answer need only be right for those `among`, which spares reading the text of the others.
        """
        if isinstance(node, Not):
            return self.select(node.part, not wanted, (), among)
        if not isinstance(node, And | Or):
            return self._term(node, wanted, scopes or gather([node])[0][1], among)
        parts = gather(node.parts) if isinstance(node, Or) else [(part, ()) for part in node.parts]
        parts.sort(key=lambda part: any(map(needs_text, terms(part[0]))))
        # A union is the complement of the complements' intersection.
        is_union = isinstance(node, Or) is wanted
        result = _Selection(set(), True)
        for part, its_scopes in parts:
            selection = self.select(part, wanted, its_scopes, among if result.inverted else result.rows)
            result = result.narrowed(selection.flipped() if is_union else selection)
            if not result.rows and not result.inverted:
                break
        return result.flipped() if is_union else result

    def _term(self, term: Node, wanted: bool, scopes: Sequence[Scope], among: set[int] | None) -> _Selection:
        rows: set[int] = set()
        try:
            for batch in self._batches(term, scopes, among):
                rows.update(batch)
        except (_OutOfTimeError, sqlite3.OperationalError):
            if not self._must_stop():
                raise
            self._progress.check()
            self.expired = True
            return _Selection(rows if wanted else set(), False)
        return _Selection(rows, not wanted)

    def _batches(self, term: Node, scopes: Sequence[Scope], among: set[int] | None) -> Iterator[Iterable[int]]:
        checked = [scope for scope in scopes if needs_text(in_scope(term, scope))]
        if len(checked) < len(scopes) or not scopes:
            yield from self.finder.batches(term, [scope for scope in scopes if scope not in checked])
        if checked and isinstance(term, TextTerm):
            yield from checked_batches(self._db, self.finder, term, checked, among, self._check)

    def _must_stop(self) -> bool:
        return self._progress.cancelled or time.monotonic() >= self._deadline

    def _check(self) -> None:
        if self._must_stop():
            raise _OutOfTimeError
