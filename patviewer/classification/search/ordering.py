"""The order of the classes for a plain text: the exact matches, then the candidates, then the other matches."""

from itertools import chain, islice

import numpy as np

from patviewer.classification.search.candidates import Likelihoods, greatest
from patviewer.classification.search.heads import Places
from patviewer.classification.search.term_arrays import Mask, Scores

_SUBCLASSES = 10
_GROUPS_EACH = 3
_BY_MATCH, _HEAD_BY_MATCH, _ENTRY_BY_MATCH = 0.3, 3.0, 3.0  # for the best entry that has all the words
_BY_VOTES = 8.0
# A subclass's further main groups wait for the other subclasses, unless similar documents are often in them.
_PER_ROUND, _PER_ROUND_OF_USUAL, _USUAL = 100.0, 5.0, 0.3
_EXACT_BY_MATCH = 5.0
_PER_EARLIER = 3.0  # what an exact match loses to the first of its subclass; the later ones lose little more


def ordered(likely: Likelihoods, matches: Scores, exact: Mask, span: range, limit: int) -> tuple[dict[int, float], int]:
    """The first entries with their scores, and how many there are. `matches` scores those that have all the words."""
    inside = np.zeros(len(matches), np.bool_)
    inside[max(span.start, 1) : span.stop] = True
    matches = matches * inside / max(float((matches * inside).max()), 1e-9)
    subclass_of = likely.heads.subclass[likely.heads.of_entry]
    first = _exact(likely, matches, np.flatnonzero(exact & inside), subclass_of)
    candidates = _candidates(likely, matches, inside)
    others = np.flatnonzero(matches)
    others = others[np.argsort(-matches[others], kind="stable")]
    ids = dict.fromkeys(chain(first.tolist(), candidates, others.tolist()))
    return {each: float(likely.of_subclass[likely.heads.of_entry[each]]) for each in islice(ids, limit)}, len(ids)


def _exact(likely: Likelihoods, matches: Scores, ids: Places, subclass_of: Places) -> Places:
    merits = likely.of_subclass[likely.heads.of_entry[ids]] + _EXACT_BY_MATCH * matches[ids]
    order = np.lexsort((-merits, subclass_of[ids]))
    ids, merits = ids[order], merits[order]
    earlier = np.arange(len(ids)) - np.searchsorted(subclass_of[ids], subclass_of[ids])
    return ids[np.argsort(_PER_EARLIER * np.log2(1 + earlier) - merits, kind="stable")]


def _candidates(likely: Likelihoods, matches: Scores, inside: Mask) -> list[int]:
    """The best main group of each likely subclass, then the second best, and so on. Its best entry stands for it."""
    heads = likely.heads
    count = len(heads.ids)
    by_match = greatest(matches, heads.of_entry, count)
    of_entry = (likely.of_entry + _ENTRY_BY_MATCH * matches) * inside
    of_head = (likely.of_head + _HEAD_BY_MATCH * by_match) * (
        inside[heads.ids] | (greatest(of_entry, heads.of_entry, count) > 0)
    )
    merits = likely.of_subclass + _BY_MATCH * greatest(by_match, heads.subclass, count)
    subclasses = np.flatnonzero((greatest(of_head, heads.subclass, count) > 0) & heads.is_subclass)
    scores: dict[int, float] = {}
    for subclass in subclasses[np.argsort(-merits[subclasses], kind="stable")[:_SUBCLASSES]]:
        members = np.flatnonzero((heads.subclass == subclass) & (of_head > 0))
        members = members[members != subclass] if len(members) > 1 else members
        members = members[np.argsort(-of_head[members], kind="stable")[:_GROUPS_EACH]]
        for place, head in enumerate(members):
            start, stop = heads.ids[head], heads.ids[head + 1] if head + 1 < count else len(matches)
            behind = of_head[members[0]] - of_head[head]
            waiting = place * (_PER_ROUND_OF_USUAL if likely.votes[head] >= _USUAL else _PER_ROUND)
            score = merits[subclass] + _BY_VOTES * likely.votes[head] - behind - waiting
            scores[int(start + of_entry[start:stop].argmax())] = float(score)
    return sorted(scores, key=lambda entry: -scores[entry])
