"""Classes for a pasted abstract or claim.

Each subclass is scored as one document made of its titles, definitions and catchwords (BM25), and by its group whose
path shares most with the text. That group stands for it.
"""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from patviewer.classification.annexes import Annex, AnnexKind
from patviewer.classification.entries import Entry
from patviewer.classification.lexicon import LexiconColumn, stems_of, words_of
from patviewer.classification.search.query import ClassTerm, stop_words
from patviewer.classification.search.term_arrays import Ids, Scores, TermArrays

# What every patent says, whatever it is about.
_BOILERPLATE = frozenset(
    words_of(
        """and or not invention disclosure disclosed discloses described relates related relating present provided
        provides provide providing comprising comprises comprise comprised including includes include included having
        has have wherein whereby thereof thereby therein said claim claims characterised characterized according
        embodiment embodiments aspect aspects example first second third one two least more plurality each such may
        can also further when where while then than there between through within configured adapted arranged based
        method methods system systems apparatus device devices means use used using portion respective other"""
    )
)
_MOST_TERMS = 48
_BRANCHES = 10
_GROUPS_EACH = 3
_SUBCLASS_TITLE = 8.0  # as so many subgroup titles
_MAIN_GROUP_TITLE = 2.0
_IN_ANNEX = {AnnexKind.DEFINITIONS: 0.5, AnnexKind.CATCHWORDS: 2.0}
_SATURATION = 3.0
_SIZE_WEIGHT = 0.5
_PATH_WEIGHT = 0.5


def terms_of(text: str, language: str) -> dict[ClassTerm, int]:
    """The words that tell the subject, one for each stem, with how often it occurs."""
    idle = _BOILERPLATE.union(stop_words(language))
    words = [word for word in words_of(text) if len(word) > 2 and word.isalpha() and word not in idle]
    stems = stems_of(words, language)
    spelling = dict(zip(stems, words, strict=True))
    return {ClassTerm((spelling[stem],)): count for stem, count in Counter(stems).most_common(_MOST_TERMS)}


def candidates(
    field: TermArrays, terms: dict[ClassTerm, int], annexes: Sequence[Annex], span: range
) -> dict[int, float]:
    """Entries with their scores: the best group of each likely subclass, then the second best, and so on."""
    sizes = np.bincount(field.branch)
    branches = np.flatnonzero(sizes > 1)
    slots = np.zeros(field.size, np.int32)  # from an entry to its place in `branches`, counted from 1
    slots[branches] = np.arange(1, len(branches) + 1)
    slots = slots[field.branch]
    as_document, by_path = _scores(field, terms, annexes, slots)
    by_path[: span.start] = by_path[span.stop :] = 0
    best_path = np.zeros(len(as_document), np.float32)
    np.maximum.at(best_path, slots, by_path)
    best_path[0] = 0
    if not best_path.any():
        return {}
    merit = (as_document / as_document.max() + _PATH_WEIGHT * best_path / best_path.max()) * (best_path > 0)
    likely = np.argsort(-merit, kind="stable")[: min(_BRANCHES, np.count_nonzero(merit))]
    secondary = {entry.id for entry in field.tree.by_ids(branches[likely - 1].tolist()) if _is_secondary(entry)}
    chosen = []
    for slot in sorted(likely, key=lambda slot: branches[slot - 1] in secondary):
        members = np.flatnonzero((slots == slot) & (by_path > 0))
        best = members[np.argsort(-by_path[members], kind="stable")[:_GROUPS_EACH]]
        chosen += [(place, int(entry), float(merit[slot]) / (1 + place)) for place, entry in enumerate(best)]
    return {entry: score for _, entry, score in sorted(chosen, key=lambda each: each[0])}


def _is_secondary(subclass: Entry) -> bool:
    """Section Y and the indexing schemes only ever add to a class that is given elsewhere."""
    return subclass.symbol.text.startswith("Y") or subclass.title.upper().startswith("INDEXING SCHEME")


def _scores(
    field: TermArrays, terms: dict[ClassTerm, int], annexes: Sequence[Annex], slots: Ids
) -> tuple[Scores, Scores]:
    sizes = np.bincount(slots)
    damping = _SATURATION * (1 - _SIZE_WEIGHT + _SIZE_WEIGHT * sizes / sizes.mean())
    as_document, by_path = np.zeros(len(sizes), np.float32), np.zeros(field.size, np.float32)
    has_own_word = np.zeros(field.size, np.bool_)
    for term, count in terms.items():
        titled = field.in_tree(term, LexiconColumn.SUBJECT)
        weights = np.choose(np.sign(field.dots[titled]) + 1, (_SUBCLASS_TITLE, _MAIN_GROUP_TITLE, 1.0))
        frequency = np.bincount(slots[titled], weights, len(sizes)).astype(np.float64)
        for annex in annexes:
            ids = field.in_annex(annex, term, LexiconColumn.SUBJECT)
            frequency += _IN_ANNEX[annex.kind] * np.bincount(slots[ids], minlength=len(sizes))
        weight = math.sqrt(count) * math.log(1 + len(sizes) / (1 + np.count_nonzero(frequency)))
        as_document += weight * frequency / (frequency + damping)
        by_path += field.under(titled) * np.float32(weight)
        has_own_word[titled] = True
    return as_document, by_path * has_own_word
