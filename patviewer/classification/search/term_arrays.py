"""A scheme laid out for searching: where a term occurs, as arrays with a place for every entry."""

import itertools
import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from patviewer.classification.annexes import Annex
from patviewer.classification.lexicon import Lexicon, LexiconColumn
from patviewer.classification.search.query import ClassTerm
from patviewer.classification.storage import token_of
from patviewer.classification.tree import Tree

Ids = NDArray[np.int32]
Mask = NDArray[np.bool_]
Scores = NDArray[np.float32]

_MOST_PHRASE_FORMS = 60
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

    def rarity(self, count: int) -> float:
        return math.log(1 + self.size / (1 + count))

    def _rows(self, lexicon: Lexicon, term: ClassTerm, columns: Sequence[LexiconColumn]) -> Ids:
        forms = [lexicon.forms(word) if self.stemming else [word] for word in term.words]
        if term.is_prefix:
            forms[-1] = [term.words[-1]]
        while math.prod(map(len, forms)) > _MOST_PHRASE_FORMS:
            max(forms, key=len).pop()
        # FTS5 has no alternatives inside a phrase. Words hold only letters and digits, so nothing needs escaping.
        star = " *" if term.is_prefix else ""
        match = " OR ".join(f'"{" ".join(words)}"{star}' for words in itertools.product(*forms))
        return np.fromstring(lexicon.rows(match, columns), np.int32, sep=",")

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
