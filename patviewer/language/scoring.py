"""BM25, and how scores of different kinds are put on one scale."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from patviewer.language.texts import Terms

Merits = NDArray[np.float32]

_SATURATION = 1.5
_LENGTH_WEIGHT = 0.8
_MEANING_WEIGHT = 1.7
_REPETITION = 0.75  # the power by which a word counts for being repeated in the query


def damping(lengths: Merits) -> Merits:
    mean = max(float(lengths.mean()), 1) if len(lengths) else 1
    return np.asarray(_SATURATION * (1 - _LENGTH_WEIGHT + _LENGTH_WEIGHT * lengths / mean), np.float32)


def bm25(weight: float, amounts: Merits, damped: Merits, texts: int) -> Merits:
    """What one term of a query adds to each text that has it, among so many texts."""
    having = float(np.minimum(amounts, 1).sum())
    rarity = math.log(1 + (texts - having + 0.5) / (having + 0.5))
    return np.asarray(weight**_REPETITION * rarity * amounts / (amounts + damped), np.float32)


def by_words(query: Terms, texts: Sequence[Terms], lengths: Sequence[int]) -> Merits:
    """For texts that are few enough to need no index."""
    damped, merits = damping(np.array(lengths, np.float32)), np.zeros(len(texts), np.float32)
    for term, weight in query.items():
        merits += bm25(weight, np.array([each.get(term, 0) for each in texts], np.float32), damped, len(texts))
    return merits


def standardised(merits: Merits) -> Merits:
    """In standard deviations from their mean."""
    spread = float(merits.std()) if len(merits) else 0
    return np.asarray((merits - merits.mean()) / spread if spread > 1e-9 else merits * 0, np.float32)


def fused(words: Merits, cosines: Merits) -> Merits:
    """A text that the model could not read has no number for a cosine, and counts by its words, on the same scale."""
    merits, known = standardised(words), ~np.isnan(cosines)
    meaning = merits.copy()
    meaning[known] = standardised(cosines[known])
    return np.asarray((merits + _MEANING_WEIGHT * meaning) / (1 + _MEANING_WEIGHT), np.float32)


def best_first(merits: Merits, count: int) -> NDArray[np.intp]:
    """Equal ones keep their order."""
    if count >= len(merits):
        return np.argsort(-merits, kind="stable")
    leading = np.flatnonzero(merits >= np.partition(merits, -count)[-count])
    return leading[np.argsort(-merits[leading], kind="stable")][:count]
