"""Counts the library's documents for many classes at once, as a search for each with all under it would."""

from collections import defaultdict
from collections.abc import Mapping

from patviewer.library.store import Library
from patviewer.model.symbols import Scheme

_LEVELS = ("1", "3", "4")  # the lengths of a section, a class and a subclass
_US_LEVELS = ("instr(value || '/', '/') - 1",)


def count_upper_levels(library: Library, scheme: Scheme) -> dict[str, int]:
    """By symbol, for all that stand above the groups and have documents."""
    library.update_index()
    counts: dict[str, int] = {}
    with library.database.reading() as db:
        for length in _US_LEVELS if scheme is Scheme.USPC else _LEVELS:
            query = f"""SELECT substr(value, 1, {length}), count(DISTINCT document) FROM label
                        WHERE scope = ? AND length(value) >= {length} GROUP BY 1"""
            counts.update(db.execute(query, [str(scheme)]))
    return counts


def count_groups(library: Library, scheme: Scheme, parents: Mapping[str, str]) -> dict[str, int]:
    """`parents` has the groups of one subclass, each after the one above it, which for a main group is empty."""
    library.update_index()
    first = next(iter(parents))
    prefix = f"{first.partition('/')[0]}/" if scheme is Scheme.USPC else first[: len("A01B")]
    documents: defaultdict[str, set[int]] = defaultdict(set)
    with library.database.reading() as db:
        query = "SELECT value, document FROM label WHERE scope = ? AND value BETWEEN ? AND ?"
        for symbol, document in db.execute(query, [str(scheme), prefix, f"{prefix}~"]):
            documents[symbol].add(document)
            if scheme is not Scheme.USPC:  # a main group also has the subgroups that this edition does not know
                documents[f"{symbol.partition('/')[0]}/00"].add(document)
    for symbol, parent in reversed(list(parents.items())):
        if parent and symbol in documents:
            documents[parent] |= documents[symbol]
    return {symbol: len(found) for symbol, found in documents.items()}
