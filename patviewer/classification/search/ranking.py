"""Which entries a query matches, the best first. An entry is read together with the titles above it."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from patviewer.classification.annexes import Annex, AnnexKind
from patviewer.classification.lexicon import LexiconColumn
from patviewer.classification.search.query import (
    ClassGroup,
    ClassNot,
    ClassTerm,
    Query,
    SymbolFilter,
    TextField,
    neighbours,
    wanted_leaves,
)
from patviewer.classification.search.term_arrays import Mask, Scores, TermArrays

# What a word is worth in each place, where it is worth 1 and more in the entry's own title.
_IN_NOTES = 0.2
_IN_REFERENCE = 0.25
_IN_ANNEX = {AnnexKind.DEFINITIONS: 0.4, AnnexKind.CATCHWORDS: 0.7}
_IN_UPPER_LEVEL = 0.4
_IN_GROUP_ABOVE = 0.75
_BY_FILTER = 0.1
_WITH_OPTIONAL = 2.0
_AS_PHRASE = 1.3
_PER_DOT = 0.02
# Of two places with the same words, the one with subdivisions is the subject's home, and the other a use of it.
_PER_BREADTH = 0.2
_UPPER_BREADTH = 20  # entries at most, or a class would always beat its own main group


def rank(field: TermArrays, query: Query, annexes: Sequence[Annex], *, with_notes: bool) -> Scores:
    """A score for every entry: 0 unless it matches, with at least one of the words its own."""
    wanted = set(wanted_leaves(query))
    scores = np.zeros(field.size, np.float32)
    has_own_word = np.zeros(field.size, np.bool_)
    preferred: list[Mask] = []

    def matches(node: Query, beside_words: bool = False) -> Mask:
        if isinstance(node, ClassNot):
            return ~matches(node.operand, beside_words)
        if isinstance(node, ClassGroup):
            beside_words |= not node.any_of and any(map(_needs_words, node.operands))
            preferred.extend(matches(each, beside_words=True) for each in node.optional)
            masks = [matches(each, beside_words) for each in node.operands]
            return reduce(np.logical_or if node.any_of else np.logical_and, masks)
        if not isinstance(node, ClassTerm):
            mask = field.with_symbol(node) if isinstance(node, SymbolFilter) else field.at_level(node)
            if node in wanted:  # beside words it only narrows what they find
                np.logical_or(has_own_word, mask & (not beside_words), out=has_own_word)
                scores[mask] += _BY_FILTER
            return mask
        own, inherited = _worth(field, node, annexes, with_notes)
        worth = np.maximum(own, inherited)
        if node in wanted:
            np.logical_or(has_own_word, own > 0, out=has_own_word)
            np.add(scores, worth * np.float32(node.boost * field.rarity(int(np.count_nonzero(own)))), out=scores)
        return worth > 0

    found = matches(query) & has_own_word
    for mask in preferred:
        scores[mask] *= _WITH_OPTIONAL
    if np.count_nonzero(found) > 1:
        for pair in neighbours(query):  # "heat pump" says more than heat and pump
            scores[field.under(field.in_tree(pair, LexiconColumn.SUBJECT))] *= _AS_PHRASE
    ids = np.flatnonzero(found).astype(np.int32)
    breadth = np.minimum(field.breadth(ids), np.where(field.dots[ids] < 0, _UPPER_BREADTH, field.size))
    scores[ids] *= 1 + _PER_BREADTH * np.log1p(breadth)
    return np.where(found, scores / (1 + _PER_DOT * field.dots), 0).astype(np.float32)


def _needs_words(query: Query) -> bool:
    if isinstance(query, ClassGroup):
        return (all if query.any_of else any)(map(_needs_words, query.operands))
    return isinstance(query, ClassTerm)


def _worth(field: TermArrays, term: ClassTerm, annexes: Sequence[Annex], with_notes: bool) -> tuple[Scores, Scores]:
    """Later places are worth more, and so overwrite earlier ones."""
    own = np.zeros(field.size, np.float32)
    if term.field is not TextField.ANY:
        annexes, with_notes = (), term.field in (TextField.NOTES, TextField.TITLE_AND_NOTES)
    if with_notes:
        own[field.in_tree(term, LexiconColumn.NOTES)] = _IN_NOTES
    if term.field is TextField.NOTES:
        return own, own
    for annex in annexes:
        if annex.kind is AnnexKind.DEFINITIONS:
            own[field.in_annex(annex, term, LexiconColumn.ASIDE)] = _IN_NOTES
    own[field.in_tree(term, LexiconColumn.ASIDE)] = _IN_REFERENCE
    for annex in annexes:
        own[field.in_annex(annex, term, LexiconColumn.SUBJECT)] = _IN_ANNEX[annex.kind]
    titled = field.in_tree(term, LexiconColumn.SUBJECT)
    own[titled] = 0.8 + 0.7 / np.sqrt(field.length[titled])  # the shorter a title, the more it is about the word
    if term.field in (TextField.TITLE, TextField.TITLE_AND_NOTES):
        return own, own
    inherited = field.under(titled) * np.float32(_IN_UPPER_LEVEL)
    inherited[field.under(titled[field.dots[titled] >= 0])] = _IN_GROUP_ABOVE
    return own, inherited
