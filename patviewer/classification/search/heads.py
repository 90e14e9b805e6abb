"""A scheme cut at its main groups. A head is a main group or a level above, and stands for its subgroups."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from patviewer.classification.storage import token_of
from patviewer.classification.tree import Tree
from patviewer.model.symbols import Scheme

Places = NDArray[np.intp]

_REMEMBERED = 4
_known: dict[str, "Heads"] = {}  # by the build of a tree


@dataclass(frozen=True)
class Heads:
    ids: Places  # rising, from a 0 that is no entry
    of_entry: Places  # for each entry, the place of its head
    subclass: Places  # for each head, the place of its subclass's head; its own for a section or a class
    is_subclass: NDArray[np.bool_]  # also one whose groups have not been imported
    is_secondary: NDArray[np.bool_]
    indexing_codes: Places  # the entries of the CPC's 2000 series


def heads_of(tree: Tree) -> Heads:
    if (heads := _known.get(token := token_of(tree.db))) is None:
        query = "SELECT name, numbers FROM shape WHERE name IN ('dots', 'branch')"
        shape = {name: np.frombuffer(numbers, np.int32) for name, numbers in tree.db.execute(query)}
        is_head = shape["dots"] <= (0 if tree.scheme is Scheme.USPC else -1)
        is_head[[0, *tree.fitting("*/00")]] = True
        ids, of_entry = np.flatnonzero(is_head), np.cumsum(is_head) - 1
        branches = np.where(shape["branch"][ids] > 0, shape["branch"][ids], ids)
        # Section Y and the indexing schemes only ever add to a class that is given elsewhere.
        subclasses = tree.by_ids(np.unique(branches).tolist())
        secondary = [
            e.id for e in subclasses if e.symbol.text[0] == "Y" or e.title.upper().startswith("INDEXING SCHEME")
        ]
        proper = [e.id for e in subclasses if tree.scheme is Scheme.USPC or len(e.symbol.text) >= len("A01B")]
        codes = np.array(tree.fitting("????2???/*"), np.intp)
        if len(_known) >= _REMEMBERED:
            _known.clear()
        heads = _known[token] = Heads(
            ids, of_entry, of_entry[branches], np.isin(ids, proper), np.isin(branches, secondary), codes
        )
    return heads
