"""Resolves a search's wildcards and ~ to the words that the index has."""

from collections.abc import Sequence
from dataclasses import replace

from patviewer.classification.lexicon import Lexicon
from patviewer.classification.search.query import ClassGroup, ClassNot, ClassTerm, Query
from patviewer.model.errors import InputError
from patviewer.model.language import tr

_MOST_WORDS = 3000
_WORTH_OF_AN_EDIT = 0.3


def expanded(query: Query, lexicons: Sequence[Lexicon], *, stemming: bool) -> Query:
    """With stemming, a pattern also stands for the forms of what it matches: `sp?de` finds "Spades"."""
    if isinstance(query, ClassNot):
        return ClassNot(expanded(query.operand, lexicons, stemming=stemming))
    if isinstance(query, ClassGroup):
        operands, optional = (
            tuple(expanded(each, lexicons, stemming=stemming) for each in part)
            for part in (query.operands, query.optional)
        )
        return ClassGroup(operands, query.any_of, optional)
    if not isinstance(query, ClassTerm):
        return query
    by_stem = stemming and not query.is_exact
    if query.edits:
        return _similar(query, lexicons, by_stem)
    choices = tuple(_matching(word, lexicons, by_stem) if {"*", "?"} & set(word) else None for word in query.words)
    return replace(query, choices=choices) if any(each is not None for each in choices) else query


def _matching(pattern: str, lexicons: Sequence[Lexicon], by_stem: bool) -> frozenset[str]:
    words = frozenset(word for lexicon in lexicons for word in lexicon.matching(pattern, by_stem=by_stem))
    if len(words) > _MOST_WORDS:
        raise InputError(tr("“{pattern}” stands for too many words.", pattern=pattern))
    return words


def _similar(term: ClassTerm, lexicons: Sequence[Lexicon], by_stem: bool) -> Query:
    """The word itself, then a term for each distance, so that the nearer words rank higher."""
    (word,) = term.words
    distances: dict[str, int] = {}
    for lexicon in lexicons:
        for known, stem in lexicon.about_as_long(word, term.edits):
            forms = {known, stem} if by_stem else {known}
            distances[known] = min(_distance(word, form, term.edits) for form in forms)
    itself = replace(term, edits=0)
    nearby = (
        replace(itself, choices=(frozenset(words),), boost=term.boost * _WORTH_OF_AN_EDIT**edits)
        for edits in range(1, term.edits + 1)
        if (words := [known for known, distance in distances.items() if distance == edits])
    )
    return ClassGroup((itself, *nearby), any_of=True)


def _distance(one: str, other: str, most: int) -> int:
    """Letters added, dropped, changed or swapped; anything above `most` for words that are further apart."""
    if abs(len(one) - len(other)) > most or len(set(one) ^ set(other)) > 2 * most:
        return most + 1
    same = next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), None)
    if same is None:
        return abs(len(one) - len(other))
    if not most:
        return 1
    one, other = one[same:], other[same:]
    rests = [(one[1:], other[1:]), (one[1:], other), (one, other[1:])]
    rests += [(one[2:], other[2:])] if one[:2] == other[1::-1] else []
    return 1 + min(_distance(*rest, most - 1) for rest in rests)
