"""A scheme laid out for searching: where a term occurs, as arrays with a place for every entry."""

import itertools
import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from patviewer.classification.annexes import Annex
from patviewer.classification.entries import MAIN_GROUP_LEVEL
from patviewer.classification.index import symbol_prefix
from patviewer.classification.lexicon import Lexicon, LexiconColumn
from patviewer.classification.search.query import ClassTerm, LevelFilter, SymbolFilter
from patviewer.classification.storage import token_of
from patviewer.classification.tree import Tree
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme

Ids = NDArray[np.int32]
Mask = NDArray[np.bool_]
Scores = NDArray[np.float32]

_MOST_PHRASE_FORMS = 60
_MOST_PHRASES = 3000
_BATCH = 200  # phrases in one query
_REMEMBERED_JOINS = 8
_joins: dict[tuple[str, str], Ids] = {}  # by the builds of a tree and an annex


class TermArrays:
    def __init__(self, tree: Tree, *, stemming: bool) -> None:
        self.tree = tree
        self.lexicon = Lexicon(tree.db, tree.language)
        self.stemming = stemming
        shape = {name: np.frombuffer(numbers, np.int32) for name, numbers in tree.db.execute("SELECT * FROM shape")}
        self.branch, self.dots, self.length = shape["branch"], shape["dots"], shape["length"]
        self._reach = shape["reach"]
        self.size = len(self._reach)

    def in_tree(self, term: ClassTerm, *columns: LexiconColumn) -> Ids:
        return self._rows(self.lexicon, term, columns)

    def in_annex(self, annex: Annex, term: ClassTerm, *columns: LexiconColumn) -> Ids:
        ids = self._join(annex)[self._rows(Lexicon(annex.db, annex.language), term, columns)]
        return ids[ids > 0]

    def under(self, ids: Ids) -> Mask:
        """These entries, and all that are read with their titles."""
        ends = np.zeros(self.size, np.int32)
        ends[ids] = self._reach[ids] + 1
        return np.maximum.accumulate(ends) > np.arange(self.size, dtype=np.int32)

    def breadth(self, ids: Ids) -> Ids:
        """How many entries are read with the title of each."""
        return self._reach[ids] - ids

    def with_symbol(self, wanted: SymbolFilter) -> Mask:
        mask = np.zeros(self.size, np.bool_)
        if wanted.last:
            first = 1 if wanted.first == "*" else self._id_of(wanted.first) + (not wanted.with_ends[0])
            stop = self.size if wanted.last == "*" else self._id_of(wanted.last) + wanted.with_ends[1]
            mask[first:stop] = True
        elif {"*", "?"} & set(wanted.first):
            mask[self.tree.fitting(symbol_prefix(wanted.first) + "*" * wanted.first.endswith("*"))] = True
        elif entry := self.tree.get(ClassSymbol.parse(wanted.first)):
            mask[entry.id] = True
        return mask

    def at_level(self, wanted: LevelFilter) -> Mask:
        if self.tree.scheme is Scheme.USPC:
            levels = self.dots + 1
        else:
            levels = MAIN_GROUP_LEVEL + np.maximum(self.dots, 1)
            levels[self.tree.fitting("*/00")] = MAIN_GROUP_LEVEL
            for entry in self.tree.by_ids(np.flatnonzero(self.dots < 0).tolist()):
                levels[entry.id] = entry.level
        return (levels >= wanted.levels.start) & (levels < wanted.levels.stop) & (np.arange(self.size) > 0)

    def rarity(self, count: int) -> float:
        return math.log(1 + self.size / (1 + count))

    def _id_of(self, written: str) -> int:
        return self.tree.entry(ClassSymbol.parse(written)).id

    def _rows(self, lexicon: Lexicon, term: ClassTerm, columns: Sequence[LexiconColumn]) -> Ids:
        if any(each is not None and not each for each in term.choices):
            return np.zeros(0, np.int32)
        stemming = self.stemming and not term.is_exact
        plain = {n: lexicon.forms(word) if stemming else [word] for n, word in enumerate(term.words)}
        if term.is_prefix:
            plain[len(plain) - 1] = [term.words[-1]]
        chosen = {n: sorted(words) for n, words in enumerate(term.choices) if words}
        plain = {n: forms for n, forms in plain.items() if n not in chosen}
        while math.prod(map(len, plain.values())) > _MOST_PHRASE_FORMS:
            max(plain.values(), key=len).pop()
        forms = [(plain | chosen)[n] for n in range(len(term.words))]
        if math.prod(map(len, forms)) > _MOST_PHRASES:
            raise InputError(tr("“{pattern}” stands for too many words.", pattern=" ".join(term.words)))
        # FTS5 has no alternatives inside a phrase. Words hold only letters and digits, so nothing needs escaping.
        phrases = [_phrase(words, term) for words in itertools.product(*forms)]
        batches = (" OR ".join(phrases[at : at + _BATCH]) for at in range(0, len(phrases), _BATCH))
        found = [np.fromstring(lexicon.rows(match, columns), np.int32, sep=",") for match in batches]
        return found[0] if len(found) == 1 else np.unique(np.concatenate(found))

    def _join(self, annex: Annex) -> Ids:
        """For each row of the annex its entry, or 0 where this edition lacks the symbol."""
        key = token_of(self.tree.db), token_of(annex.db)
        if (join := _joins.get(key)) is None:
            symbols = annex.db.execute("SELECT json_group_array(symbol) FROM annotation NOT INDEXED").fetchone()
            query = "SELECT j.key + 1, e.id FROM json_each(?) j JOIN entry e ON e.symbol = j.value"
            pairs = np.array(self.tree.db.execute(query, symbols).fetchall(), np.int32).reshape(-1, 2)
            join = np.zeros(symbols[0].count(",") + 2, np.int32)
            join[pairs[:, 0]] = pairs[:, 1]
            if len(_joins) >= _REMEMBERED_JOINS:
                _joins.clear()
            _joins[key] = join
        return join


def _phrase(words: Sequence[str], term: ClassTerm) -> str:
    star = " *" if term.is_prefix else ""
    if not term.slop:
        return f'"{" ".join(words)}"{star}'
    quoted = " ".join(f'"{word}"' for word in words)
    return f"NEAR({quoted}{star}, {term.slop + len(words) - 2})"  # it counts the phrase's inner words too
