"""Checks and changes of a tree's shape that several readers and compilers need."""

from collections.abc import Iterable
from dataclasses import replace

from patviewer.eql.tree import (
    And,
    Node,
    Not,
    Or,
    Phrase,
    QueryError,
    Scope,
    Span,
    TextTerm,
    all_of,
    any_of,
    inner_parts,
    negation,
    rewrite,
    rewrite_inner,
    terms,
)
from patviewer.model.language import tr

MAX_DEPTH = 110  # of brackets, typed or canonical: 50 typed levels of `a or b and (...)` print as 100


def expected_term() -> str:
    return tr("Expected a word, a phrase, a scope or an opening bracket.")


def too_deep(span: Span, limit: int = MAX_DEPTH) -> QueryError:
    return QueryError(tr("The query is nested too deeply; the limit is {count} levels.", count=limit), span)


def check_depth(root: Node, limit: int) -> None:
    """Compilers recurse, so a tree is measured before they see it."""
    waiting = [(root, 0)]
    while waiting:
        node, depth = waiting.pop()
        if isinstance(node, Not):
            waiting.append((node.part, depth))
        elif parts := node.parts if isinstance(node, And | Or) else inner_parts(node):
            if depth > limit:
                raise too_deep(span_of(node), min(limit, MAX_DEPTH))
            waiting += ((part, depth + 1) for part in parts)


def span_of(node: Node) -> Span:
    spans = [term.span for term in terms(node)]
    return Span(min(span.start for span in spans), max(span.end for span in spans))


def name_orders(words: Phrase) -> list[Phrase]:
    """For a target that has only phrases: as typed, with the last word first, and with the first word last."""
    return list(dict.fromkeys((words, words[-1:] + words[:-1], words[1:] + words[:1])))


def in_scope(node: Node, scope: Scope) -> Node:
    """The same text, searched somewhere else."""
    return rewrite(
        node,
        lambda term: (
            rewrite_inner(replace(term, scope=scope), lambda inner: in_scope(inner, scope))
            if isinstance(term, TextTerm)
            else term
        ),
    )


def gather(alternatives: Iterable[Node]) -> list[tuple[Node, tuple[Scope, ...]]]:
    """The same text in several scopes comes once, with all of them. Any other part has no scopes."""
    groups: dict[object, tuple[Node, list[Scope]]] = {}
    for place, part in enumerate(alternatives):
        if isinstance(part, TextTerm):
            groups.setdefault(in_scope(part, Scope.TITLE), (part, []))[1].append(part.scope)
        else:
            groups[place] = part, []
    return [(part, tuple(dict.fromkeys(scopes))) for part, scopes in groups.values()]


def subtractive(node: Node) -> Node:
    """For a language whose `not` only takes away: `c and (a or not b)` becomes `c and not (b and not a)`.

    In the result a `Not` is the last part of an `And`, or else the root, which such a language cannot say.
    """
    if isinstance(node, Not):
        return negation(subtractive(node.part))
    if not isinstance(node, And | Or):
        return node
    parts = list(map(subtractive, node.parts))
    if isinstance(node, And):
        return _difference(parts)
    return negation(_difference(map(negation, parts))) if any(isinstance(p, Not) for p in parts) else any_of(parts)


def _difference(conjuncts: Iterable[Node]) -> Node:
    parts = [each for part in conjuncts for each in (part.parts if isinstance(part, And) else (part,))]
    wanted = [part for part in parts if not isinstance(part, Not)]
    unwanted = [part.part for part in parts if isinstance(part, Not)]
    return all_of([*wanted, Not(any_of(unwanted))] if unwanted else wanted)
