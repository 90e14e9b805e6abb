"""How likely each place of a scheme is for a plain text.

A subclass and a main group are each scored as one document made of their titles, definitions and catchwords (BM25), by
the path in them that shares most with the text, by the model, and by the classes of similar documents.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from patviewer.classification.annexes import Annex, AnnexKind
from patviewer.classification.lexicon import LexiconColumn
from patviewer.classification.search.evidence import ClassifiedDocument
from patviewer.classification.search.heads import Heads, Places, heads_of
from patviewer.classification.search.query import ClassTerm
from patviewer.classification.search.term_arrays import Scores, TermArrays
from patviewer.classification.search.text_terms import TextTerms
from patviewer.classification.tree import Tree, coarser_symbols
from patviewer.model.symbols import ClassSymbol

# What a word counts in each place, as so many subgroup titles.
_IN_TITLE = (8.0, 2.0, 1.0)  # of a subclass, a main group and a subgroup
_IN_ANNEX = {AnnexKind.DEFINITIONS: 0.5, AnnexKind.CATCHWORDS: 2.0}
_SUBCLASS_SATURATION, _GROUP_SATURATION = 3.0, 1.5
_PAIR = 0.5
# The weights of the evidence. Scores by words are shares of the best, and those by the model cosines.
_AS_SUBCLASS, _AS_GROUP, _BY_PATH = 3.0, 4.0, 1.3
_SUBCLASS_MEANING, _GROUP_MEANING, _GROUPS_MEANING = 3.0, 5.0, 4.0
_SOFTNESS = 0.06  # of the maximum over a subclass's groups
_BY_SIZE = 0.4  # everyday things have large subclasses
_SECONDARY = 2.0
_BY_DOCUMENTS, _GROUP_BY_DOCUMENTS, _ENTRY_BY_DOCUMENTS = 12.0, 14.0, 1.0
_MERIT_SCALE = 2.0  # standard deviations, over which a document's say falls to a third
_DOUBT = 0.1  # the say of an imagined document without classes, so that a few far ones decide nothing
_LEAST_COSINE = 0.3


@dataclass(frozen=True)
class Likelihoods:
    heads: Heads
    of_subclass: Scores  # for each head, its subclass's; comparable across the scheme
    of_head: Scores  # comparable within a subclass; 0 without any evidence
    of_entry: Scores  # comparable under one head
    cosines: Scores  # for each head
    votes: Scores  # for each head, the root of its share among the similar documents
    documents: dict[int, list[str]]  # the similar ones under each head, by its place


def likelihoods(
    field: TermArrays,
    terms: TextTerms,
    annexes: Sequence[Annex],
    cosines: Scores | None,
    documents: Sequence[ClassifiedDocument],
) -> Likelihoods:
    heads = heads_of(field.tree)
    count, subclass = len(heads.ids), heads.subclass
    as_subclass, as_group, by_path = _by_words(field, heads, terms, annexes)
    best_path = greatest(by_path, heads.of_entry, count)
    of_head = _AS_GROUP * as_group + _BY_PATH * best_path
    of_subclass = _AS_SUBCLASS * as_subclass - _SECONDARY * heads.is_secondary
    of_subclass += _AS_GROUP * greatest(as_group, subclass, count) + _BY_PATH * greatest(best_path, subclass, count)
    if terms.is_name:
        of_subclass += _BY_SIZE * np.log1p(np.bincount(subclass[heads.of_entry], minlength=count))
    if cosines is not None:
        in_context = (cosines + 0.6 * cosines[subclass]) / 1.4
        soft_best = _SOFTNESS * np.log(np.bincount(subclass, np.exp(in_context / _SOFTNESS), count) + 1e-9)
        of_subclass += _SUBCLASS_MEANING * cosines + _GROUPS_MEANING * soft_best
        of_subclass += _GROUP_MEANING * greatest(cosines, subclass, count)
        of_head += _GROUP_MEANING * np.maximum(cosines, 0) * ((of_head > 0) | (cosines >= _LEAST_COSINE))
    votes, names = _by_documents(field, heads, documents)
    of_subclass += _BY_DOCUMENTS * np.sqrt(votes[0])
    of_head += _GROUP_BY_DOCUMENTS * np.sqrt(votes[1])
    of_entry = by_path + _ENTRY_BY_DOCUMENTS * np.sqrt(votes[2])
    if not terms.is_name:  # an invention cannot be filed under an indexing code
        of_entry[heads.indexing_codes] = 0
    return Likelihoods(
        heads,
        np.asarray(of_subclass[subclass], np.float32),
        np.asarray(of_head, np.float32),
        np.asarray(of_entry, np.float32),
        np.zeros(count, np.float32) if cosines is None else cosines,
        np.sqrt(votes[1]),
        names,
    )


def greatest(scores: Scores, places: Places, count: int) -> Scores:
    """Of the scores that fall to each place."""
    best, some = np.zeros(count, np.float32), np.flatnonzero(scores > 0)
    np.maximum.at(best, places[some], scores[some])
    return best


def _by_words(
    field: TermArrays, heads: Heads, terms: TextTerms, annexes: Sequence[Annex]
) -> tuple[Scores, Scores, Scores]:
    count = len(heads.ids)
    sizes = np.bincount(heads.of_entry)
    totals = np.bincount(heads.subclass, sizes, count)
    subclasses = np.count_nonzero(totals)
    subclass_damping = _SUBCLASS_SATURATION * (1 + totals * subclasses / field.size) / 2
    group_damping = _GROUP_SATURATION * (1 + sizes / sizes.mean()) / 2
    as_subclass, as_group, by_path = (np.zeros(size, np.float32) for size in (count, count, field.size))
    has_own_word = np.zeros(field.size, np.bool_)

    def add(term: ClassTerm, weight: float, *, is_pair: bool) -> None:
        titled = own = field.in_tree(term, LexiconColumn.SUBJECT)
        in_titles = np.choose(np.sign(field.dots[titled]) + 1, _IN_TITLE)
        in_group = np.bincount(heads.of_entry[titled], in_titles, count).astype(np.float64)
        for annex in annexes:
            ids = field.in_annex(annex, term, LexiconColumn.SUBJECT)
            in_group += _IN_ANNEX[annex.kind] * np.bincount(heads.of_entry[ids], minlength=count)
            own = np.concatenate([own, ids]) if annex.kind is AnnexKind.CATCHWORDS else own
        if not in_group.any():
            return
        in_subclass = np.bincount(heads.subclass, in_group, count)
        weight *= math.log(1 + subclasses / (1 + np.count_nonzero(in_subclass)))
        np.add(as_group, weight * in_group / (in_group + group_damping), out=as_group)
        if not is_pair:
            np.add(as_subclass, weight * in_subclass / (in_subclass + subclass_damping), out=as_subclass)
            on_path = field.under(titled)
            on_path[own] = has_own_word[own] = True
            np.add(by_path, np.float32(weight), out=by_path, where=on_path)

    for term, weight in terms.words.items():
        add(term, weight, is_pair=False)
    for term in terms.pairs:
        add(term, _PAIR, is_pair=True)
    return _shares(as_subclass), _shares(as_group), _shares(by_path * has_own_word)


def _shares(scores: Scores) -> Scores:
    return scores / scores.max() if scores.any() else scores


def _by_documents(
    field: TermArrays, heads: Heads, documents: Sequence[ClassifiedDocument]
) -> tuple[list[Scores], dict[int, list[str]]]:
    """The share of the documents' say that each subclass, each head and each entry has."""
    votes = [np.zeros(size, np.float32) for size in (len(heads.ids), len(heads.ids), field.size)]
    names: dict[int, list[str]] = defaultdict(list)
    says = [each.closeness**3 * math.exp((each.merit - documents[0].merit) / _MERIT_SCALE) for each in documents]
    for document, say in zip(documents, says, strict=True):
        ids = np.array(list(filter(None, (_id_of(field.tree, symbol) for symbol in document.symbols))), np.intp)
        places = np.unique(heads.of_entry[ids])
        for tally, chosen in zip(votes, (heads.subclass[places], places, ids), strict=True):
            tally[np.unique(chosen)] += say / (sum(says) + _DOUBT)
        for place in places.tolist():
            names[place].append(document.name)
    return votes, dict(names)


def _id_of(tree: Tree, symbol: ClassSymbol) -> int:
    """Of the nearest place that this edition has; 0 for none."""
    group = ClassSymbol(symbol.text.partition("/")[0])
    tried = (*coarser_symbols(symbol), group, *([] if symbol.is_uspc else [ClassSymbol(symbol.text[:4])]))
    return next((entry.id for entry in map(tree.get, tried) if entry), 0)
