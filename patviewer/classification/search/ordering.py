"""The order of the classes for a plain text: the exact matches, then the candidates, then the other matches."""

from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from patviewer.classification.search.candidates import Likelihoods, greatest
from patviewer.classification.search.heads import Places
from patviewer.classification.search.term_arrays import Mask, Scores

_SUBCLASSES = 10
_GROUPS_EACH = 3
_BY_MATCH, _HEAD_BY_MATCH, _ENTRY_BY_MATCH = 0.3, 3.0, 3.0  # for the best entry that has all the words
_EXACT_BY_MATCH = 5.0
_PER_EARLIER = 3.0  # what an exact match loses to the first of its subclass; the later ones lose little more


def ordered(likely: Likelihoods, matches: Scores, exact: Mask, span: range, limit: int) -> tuple[dict[int, float], int]:
    """The first entries with their scores, and how many there are. `matches` scores those that have all the words."""
    inside = np.zeros(len(matches), np.bool_)
    inside[max(span.start, 1) : span.stop] = True
    matches = matches * inside / max(float((matches * inside).max()), 1e-9)
    subclass_of = likely.heads.subclass[likely.heads.of_entry]
    first = _exact(likely, matches, np.flatnonzero(exact & inside), subclass_of)
    candidates = list(_candidates(likely, matches, inside))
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


def _candidates(likely: Likelihoods, matches: Scores, inside: Mask) -> Iterator[int]:
    """The best main group of each likely subclass, then the second best, and so on. Its best entry stands for it."""
    heads = likely.heads
    count = len(heads.ids)
    by_match = greatest(matches, heads.of_entry, count)
    of_entry = (likely.of_entry + _ENTRY_BY_MATCH * matches) * inside
    of_head = (likely.of_head + _HEAD_BY_MATCH * by_match) * (
        inside[heads.ids] | (greatest(of_entry, heads.of_entry, count) > 0)
    )
    has_groups = np.bincount(heads.subclass, minlength=count) > 1
    merits = likely.of_subclass + _BY_MATCH * greatest(by_match, heads.subclass, count)
    subclasses = np.flatnonzero((greatest(of_head, heads.subclass, count) > 0) & has_groups)
    rounds: list[list[int]] = [[] for _ in range(_GROUPS_EACH)]
    for subclass in subclasses[np.argsort(-merits[subclasses], kind="stable")[:_SUBCLASSES]]:
        members = np.flatnonzero((heads.subclass == subclass) & (of_head > 0))
        members = members[members != subclass] if len(members) > 1 else members
        for chosen, head in zip(rounds, members[np.argsort(-of_head[members], kind="stable")], strict=False):
            start, stop = heads.ids[head], heads.ids[head + 1] if head + 1 < count else len(matches)
            chosen.append(int(start + of_entry[start:stop].argmax()))
    return chain(*rounds)
