"""Terms that the index can only narrow down: its candidates are checked against their stored text."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence

from patviewer.eql.proximity import loosened
from patviewer.eql.proximity_matching import holds_in
from patviewer.eql.shapes import in_scope, name_orders
from patviewer.eql.tree import And, Near, Node, Or, Scope, TextTerm, Words
from patviewer.library import rows
from patviewer.library.search_index import entries_of
from patviewer.library.search_terms import TermFinder
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import FullText

_IN_FULL_TEXT = (Scope.CLAIMS, Scope.DESCRIPTION)


def checked_batches(
    db: sqlite3.Connection,
    finder: TermFinder,
    term: TextTerm,
    scopes: Sequence[Scope],
    among: set[int] | None,
    check: Callable[[], None],
) -> Iterator[Iterable[int]]:
    """Its rows, as they are found. Only those `among` matter. `check` raises to stop."""
    candidates: dict[int, list[TextTerm]] = {}
    certain: set[int] = set()
    for scope in scopes:
        scoped = in_scope(term, scope)
        assert isinstance(scoped, TextTerm), "only the scope has changed"
        found = _rows(finder, loosened(scoped))
        if among is not None:
            found &= among
        if found:
            certain |= _rows(finder, Or(_sufficient(scoped)))
        for row in found:
            candidates.setdefault(row, []).append(scoped)
    yield certain
    for row in sorted(candidates.keys() - certain, reverse=True):
        check()
        wanted = candidates[row]
        needs_body = any(each.scope in _IN_FULL_TEXT for each in wanted)
        text = rows.text_at(db, row) if needs_body else FullText()
        needs_front = any(each.scope not in _IN_FULL_TEXT for each in wanted)
        entries = entries_of(rows.document_at(db, row).bibliography if needs_front else Bibliography(), text)
        if any(holds_in(each, entries[each.scope]) for each in wanted):
            yield (row,)


def _sufficient(term: TextTerm) -> tuple[Words, ...]:
    """Phrases that make the term true, so that a document with one of them needs no check."""
    match term:
        case Words(scope, words):
            return tuple(Words(scope, order, span=term.span) for order in name_orders(words))
        case Near(scope, left, right):
            return (Words(scope, left + right, span=term.span),)
        case _:
            return ()


def _rows(finder: TermFinder, node: Node) -> set[int]:
    if isinstance(node, Or):
        return set[int]().union(*(_rows(finder, part) for part in node.parts))
    if not isinstance(node, And):
        assert isinstance(node, Words | Near), "`loosened` leaves nothing else"
        return set[int]().union(*finder.batches(node, [node.scope]))
    found = _rows(finder, node.parts[0])
    for part in node.parts[1:]:
        found = found and found & _rows(finder, part)
    return found
