"""Ranks the indexed documents for a text: by its words, by the model, and by their likeness to the best few."""

import sqlite3
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

from patviewer.language.embedding import DIMENSIONS, Vector, cosines, unpacked
from patviewer.language.scoring import Merits, best_first, bm25, damping, fused, standardised
from patviewer.language.texts import Terms
from patviewer.library import rows
from patviewer.library.nearness.blocks import BLOCK, ENTRY, POSTING, EntryState, opened, transaction
from patviewer.library.nearness.indexing import NearnessIndex, class_terms
from patviewer.model.documents import Document
from patviewer.model.numbers import DocumentKey, stored_key

_MOST_TERMS = 150
_LEAST_COSINE = 0.25  # below it, a document without a word in common has nothing to do with the text
_ENOUGH_FOR_FEEDBACK = 100  # documents; of fewer, the best are not likely to be near
_LEADERS, _LEADERS_WEIGHT = 3, 0.4
_CLASS_LEADERS, _CLASS_WEIGHT = 10, 2.0


@dataclass(frozen=True)
class Neighbour:
    key: DocumentKey
    merit: float  # comparable within one ranking only
    closeness: float  # from 0 to 1, whatever else the library has


@dataclass(frozen=True)
class Neighbours:
    found: tuple[Neighbour, ...] = ()
    waiting: int = 0  # documents that the model has yet to read; while there are any, words alone count
    wordless: int = 0
    uncovered: int = 0  # in a language that the model could not be given
    undated: int = 0
    has_german: bool = False


def nearest(
    index: NearnessIndex,
    text: str,
    count: int,
    *,
    before: date | None = None,
    without: Collection[DocumentKey] = (),
    classified: bool = False,
) -> Neighbours:
    """With `classified`, only documents that have classes."""
    language = index.aids.reader.language(text)
    with opened(index.folder) as db, transaction(db), index.library.database.consistent() as library:
        arrays = _Arrays(db)
        states, published = arrays.entries["state"], arrays.entries["published"]
        waiting = int((states == EntryState.WAITING).sum())
        vector = None if waiting else index.aids.vector(text, language)
        merits, closeness = _merits(arrays, index.aids.reader.terms(text, language), vector)
        allowed = closeness > 0
        if allowed.sum() >= _ENOUGH_FOR_FEEDBACK and not classified:
            merits = _with_feedback(arrays, library, merits, has_vectors=vector is not None)
        if classified:
            allowed &= arrays.entries["classified"]
        if before:
            allowed &= (published > 0) & (published < before.toordinal())
        places = np.flatnonzero(allowed)
        places = places[best_first(merits[places], count + len(without))]
        place_of = dict(zip(arrays.rows(places), places, strict=True))
        left_out = {rows.find_row(library, key) for key in without}
        found = [
            Neighbour(key, float(merits[place_of[row]]), float(closeness[place_of[row]]))
            for row, key in _keys(library, list(place_of))
            if row not in left_out
        ]
    return Neighbours(
        tuple(found[:count]),
        waiting,
        int((states == EntryState.WORDLESS).sum()),
        int((states == EntryState.WORDS_ONLY).sum()),
        int(((states != EntryState.ABSENT) & (published == 0)).sum()),
        bool(arrays.entries["german"].any()),
    )


def _merits(arrays: "_Arrays", terms: Terms, vector: Vector | None) -> tuple[Merits, Merits]:
    """For each place its merit, and its closeness, which is 0 for a document that has nothing to do with the text."""
    present = arrays.present
    merits, closeness = arrays.by_words(terms)
    by_model = np.full(len(merits), np.nan, np.float32)
    if vector is not None:
        by_model[arrays.embedded] = arrays.by_model(vector)[arrays.embedded]
        is_related = (closeness > 0) | (by_model >= _LEAST_COSINE)
        closeness = np.where(arrays.embedded, np.maximum(by_model, 0.01), closeness) * is_related
    merits[present] = fused(merits[present], by_model[present])
    merits[~present] = -np.inf
    return merits, closeness


def _with_feedback(arrays: "_Arrays", library: sqlite3.Connection, merits: Merits, *, has_vectors: bool) -> Merits:
    """Documents gain from being like the best few, and from sharing their classes."""
    leaders = best_first(merits, _CLASS_LEADERS)
    documents = [rows.document_at(library, row) for row, _ in _keys(library, arrays.rows(leaders))]
    gain = _CLASS_WEIGHT * arrays.by_classes(documents)
    places = np.flatnonzero(arrays.embedded)
    if has_vectors and len(places) >= _ENOUGH_FOR_FEEDBACK:
        best = arrays.mean_vector(places[best_first(merits[places], _LEADERS)])
        usual = arrays.mean_vector(places[:: len(places) // 1000 + 1])
        likeness = np.where(arrays.present, merits, 0)
        likeness[places] = standardised(arrays.by_model(best - usual)[places])
        gain += _LEADERS_WEIGHT * likeness
    return np.asarray(merits + gain, np.float32)


def _keys(library: sqlite3.Connection, wanted: Sequence[int]) -> list[tuple[int, DocumentKey]]:
    """In that order, and without those that have just been removed."""
    query = "SELECT document.id, document.key FROM json_each(?) AS hit CROSS JOIN document ON document.id = hit.value"
    return [(row, stored_key(key)) for row, key in library.execute(query, [str(list(wanted))])]


class _Arrays:
    """All blocks, one after the other."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        blocks = db.execute("SELECT id, entries FROM block ORDER BY id").fetchall()
        self._blocks: list[int] = [block for block, _ in blocks]
        self._starts = {block: place * BLOCK for place, block in enumerate(self._blocks)}
        self.entries = np.frombuffer(b"".join(entries for _, entries in blocks), ENTRY)
        self.present = self.entries["state"] > EntryState.WORDLESS
        self.embedded = self.entries["state"] == EntryState.EMBEDDED
        self._vectors: dict[int, bytes] = {}

    def rows(self, places: NDArray[np.intp]) -> list[int]:
        return [self._blocks[place // BLOCK] * BLOCK + place % BLOCK for place in places.tolist()]

    def by_words(self, terms: Terms) -> tuple[Merits, Merits]:
        """BM25, and the root of the share of the terms that each document has."""
        merits, shared, damped = (np.zeros(len(self.entries), np.float32) for _ in range(3))
        damped[self.present], count = damping(self.entries["length"][self.present]), int(self.present.sum())
        for term, weight in Counter(terms).most_common(_MOST_TERMS):
            places, amounts = self._postings(term)
            merits[places] += bm25(weight, amounts, damped[places], count)
            shared[places] += np.float32(weight / sum(terms.values()))
        return merits, np.sqrt(shared)

    def by_classes(self, leaders: Sequence[Document]) -> Merits:
        merits, shared = np.zeros(len(self.entries), np.float32), Counter[str]()
        for document in leaders:
            shared.update(class_terms(document))
        for term, weight in shared.most_common(_MOST_TERMS // 3):
            places, amounts = self._postings(term)
            merits[places] += amounts * np.float32(weight / len(leaders))
        return merits

    def by_model(self, vector: Vector) -> Merits:
        self._vectors = self._vectors or dict(self._db.execute("SELECT block, packed FROM vectors"))
        merits = np.zeros(len(self.entries), np.float32)
        for block, vectors in self._vectors.items():
            merits[self._starts[block] :][:BLOCK] = cosines(vectors, vector)
        return merits

    def mean_vector(self, places: NDArray[np.intp]) -> Vector:
        vectors = (
            memoryview(self._vectors[row // BLOCK])[row % BLOCK * DIMENSIONS :][:DIMENSIONS]
            for row in self.rows(places)
        )
        return np.asarray(unpacked(b"".join(vectors)).mean(axis=0), np.float32)

    def _postings(self, term: str) -> tuple[NDArray[np.intp], Merits]:
        query = "SELECT block, packed FROM block CROSS JOIN posting ON posting.block = block.id AND term = ?"
        found = self._db.execute(query, [term]).fetchall()
        postings = np.frombuffer(b"".join(packed for _, packed in found), POSTING)
        starts = np.array([self._starts[block] for block, _ in found], np.intp)
        sizes = np.array([len(packed) // POSTING.itemsize for _, packed in found], np.intp)
        return np.repeat(starts, sizes) + postings["place"], postings["amount"].astype(np.float32)
