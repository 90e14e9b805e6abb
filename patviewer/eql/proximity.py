"""Builds the terms that ask for words near each other, and loosens them for a target that cannot."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from patviewer.eql.shapes import check_depth, span_of
from patviewer.eql.tree import (
    NAME_SCOPES,
    And,
    Near,
    NestedNear,
    Node,
    Not,
    Or,
    Phrase,
    QueryError,
    Scope,
    Span,
    TextTerm,
    TextUnit,
    Together,
    Words,
    all_of,
    alternatives,
    any_of,
    terms,
)
from patviewer.model.language import tr

MAX_DISTANCE = 99
MAX_PAIRS = 1000
MAX_NESTING = 20


def read_distance(digits: str, operator: Span) -> int:
    if not digits.isascii() or not 0 < len(digits) <= len(str(MAX_DISTANCE)):
        reason = tr("Expected the number of words that may stand between, from 0 to {count}.", count=MAX_DISTANCE)
        raise QueryError(reason, operator, "near/3")
    return int(digits)


def near(left: Node, right: Node, distance: int, *, ordered: bool = False) -> Node:
    """Where each side is a word, a phrase or alternatives of them, the result has a term for each pair in one scope."""
    for side in (left, right):
        if not all(isinstance(part, Words | Near | NestedNear) for part in alternatives(side)):
            raise QueryError(tr("“near” joins words, phrases, or alternatives such as (bolt or screw)."), span_of(side))
    span = span_of(And((left, right)))
    found = [list(_pairs(scope, sides, distance, ordered, span)) for scope, sides in _by_scope([left, right], span)]
    is_even = len(set(map(len, found))) == 1
    return any_of(chain.from_iterable(zip(*found, strict=True) if is_even else found))


def together(parts: Sequence[Node], unit: TextUnit) -> Node:
    span = span_of(And(tuple(parts)))
    found = [Together(scope, unit, tuple(_flat(each, unit)), span=span) for scope, each in _by_scope(parts, span)]
    if not all(map(_needed, found)):
        raise QueryError(tr("Say what the sentence or paragraph must hold, and not only what it must lack."), span)
    return any_of(found)


def loosened(term: TextTerm) -> Node:
    """Single names, phrases and unordered pairs that find all that the term does, and perhaps more."""
    needed = _needed(term)
    assert needed, "`together` refuses a term that needs nothing"
    return needed


def _needed(node: Node) -> Node | None:
    match node:
        case Words(scope, words) if scope in NAME_SCOPES:
            return all_of(replace(node, words=(word,)) for word in words)
        case Near():
            return replace(node, ordered=False)
        case NestedNear(_, left, right):
            return _needed(And((left, right)))
        case And(parts) | Together(_, _, parts):
            conjuncts = list(filter(None, map(_needed, parts)))
            return all_of(conjuncts) if conjuncts else None
        case Or(parts):
            options = list(filter(None, map(_needed, parts)))
            return any_of(options) if len(options) == len(parts) else None
        case Not():
            return None
        case _:
            return node


def _pairs(scope: Scope, sides: Sequence[Node], distance: int, ordered: bool, span: Span) -> Iterator[Node]:
    lefts, rights = (list(filter(None, map(_phrase, alternatives(side)))) for side in sides)
    if len(lefts) + len(rights) < sum(len(alternatives(side)) for side in sides):
        yield NestedNear(scope, sides[0], sides[1], distance, ordered, span=span)
        return
    if len(lefts) * len(rights) > MAX_PAIRS:
        raise QueryError(tr("“near” has too many alternatives; the limit is {count} pairs.", count=MAX_PAIRS), span)
    is_phrase = ordered and not distance and scope not in NAME_SCOPES
    for one in lefts:
        for other in rights:
            yield (
                Words(scope, one + other, span=span)
                if is_phrase
                else Near(scope, one, other, distance, ordered, span=span)
            )


def _phrase(node: Node) -> Phrase:
    """Empty if the node is none."""
    match node:
        case Words(_, words):
            return words
        case Near(_, left, right, 0, True):
            return left + right
        case _:
            return ()


def _by_scope(parts: Sequence[Node], span: Span) -> Iterator[tuple[Scope, list[Node]]]:
    for part in parts:
        check_depth(part, MAX_NESTING)
    scopes: dict[Scope, None] = {}
    for term in terms(And(tuple(parts))):
        if not isinstance(term, TextTerm):
            raise QueryError(tr("“near” joins words, phrases, or alternatives such as (bolt or screw)."), term.span)
        scopes[term.scope] = None
    for scope in scopes:
        within = list(filter(None, (_within(part, scope) for part in parts)))
        if len(within) < len(parts):
            raise QueryError(tr("Both sides of “near” must be in the same scope."), span)
        yield scope, within


def _within(node: Node, scope: Scope) -> Node | None:
    """What the node asks of one scope; None if that scope cannot answer it."""
    match node:
        case Or(parts):
            options = list(filter(None, (_within(part, scope) for part in parts)))
            return any_of(options) if options else None
        case And(parts):
            conjuncts = list(filter(None, (_within(part, scope) for part in parts)))
            return all_of(conjuncts) if len(conjuncts) == len(parts) else None
        case Not(part):
            inner = _within(part, scope)
            return inner and Not(inner)
        case _:
            return node if isinstance(node, TextTerm) and node.scope is scope else None


def _flat(parts: Sequence[Node], unit: TextUnit) -> Iterator[Node]:
    for part in parts:
        if isinstance(part, And) or (isinstance(part, Together) and part.unit is unit):
            yield from _flat(part.parts, unit)
        else:
            yield part
