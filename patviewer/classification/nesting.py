"""Gives a flat IPC the levels that its groups have in the CPC, in a copy of its file that is made for each pair."""

import re
import shutil
import sqlite3
from array import array
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from patviewer.classification.drafts import in_2000_series
from patviewer.classification.entries import EntryFlag
from patviewer.classification.tree import Tree
from patviewer.system.atomic import replacing
from patviewer.system.failures import writing_to

_BRACES = re.compile(r"\{[^{}]*\}")
_FLAT_SUBGROUPS = """
SELECT e.parent, e.id, e.symbol FROM entry e JOIN entry p ON p.id = e.parent
WHERE p.symbol GLOB '*/00' AND e.source IN (SELECT value FROM json_each(?)) ORDER BY e.id
"""
_CPC_GROUP = """
SELECT e.id, e.parent, e.symbol, e.title, e.concordance, e.source FROM entry top JOIN entry e
ON e.id BETWEEN top.id AND top.last WHERE top.symbol = ?
"""


class _NestedPlace(NamedTuple):
    parent: int
    dots: int  # 0 where the CPC does not tell


def write_nested(ipc: Tree, cpc: Tree, flat: Path, target: Path) -> None:
    """A flat list has its groups in the scheme's order, so every entry keeps its id."""
    sources = [key for key, (edition, _) in ipc.sources().items() if edition.flat]
    dotted = {key for key, (edition, _) in cpc.sources().items() if not edition.flat}
    places: dict[int, _NestedPlace] = {}
    for main, rows in groupby(ipc.db.execute(_FLAT_SUBGROUPS, [str(sources)]), lambda row: row[0]):
        ids = {symbol: key for _, key, symbol in rows}
        places |= _places(main, list(ids.values()), _parents_in_cpc(cpc, dotted, main, ids))
    with writing_to(target), replacing(target) as scratch:
        shutil.copyfile(flat, scratch)
        with closing(sqlite3.connect(scratch)) as db:
            db.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            _rewrite(db, places)
            db.commit()


def _parents_in_cpc(cpc: Tree, dotted: set[int], main: int, ids: dict[str, int]) -> dict[int, int]:
    """For each subgroup that both schemes have, the nearest such group above it in the CPC."""
    group = next(iter(ids)).partition("/")[0]
    for twin in (group, in_2000_series(f"{group}/00").removesuffix("/00")):
        if rows := cpc.db.execute(_CPC_GROUP, [f"{twin}/00"]).fetchall():
            break
    nearest: dict[int, int] = {}  # by the CPC's id, the IPC's of that entry or of the first shared one above it
    parents = {}
    for key, parent, symbol, title, concordance, source in rows:
        above = nearest[key] = nearest.get(parent, main)
        written = symbol.replace(f"{twin}/", f"{group}/")
        if source in dotted and written in ids and _is_from_ipc(written, title, concordance):
            parents[ids[written]], nearest[key] = above, ids[written]
    return parents


def _is_from_ipc(symbol: str, title: str, concordance: str) -> bool:
    """The CPC's own groups are wholly in braces. The IPC may have given such a number to another subject."""
    if concordance == symbol:
        return True
    removed = 1
    while removed:
        title, removed = _BRACES.subn("", title)
    return any(map(str.isalnum, re.sub(r"\(.*\)", "", title)))


def _places(main: int, subgroups: list[int], parents: dict[int, int]) -> dict[int, _NestedPlace]:
    places: dict[int, _NestedPlace] = {}
    path, waiting = [main], []
    for key in subgroups:
        if parents.get(key) not in path:  # the CPC lacks it, or has it in another order
            waiting.append(key)
            continue
        del path[path.index(parents[key]) + 1 :]
        # What stands between a group and one of its subgroups lies under that group, at a depth that is not known.
        places |= dict.fromkeys(waiting, _NestedPlace(path[-1], 0))
        places[key] = _NestedPlace(path[-1], len(path))
        path.append(key)
        waiting = []
    return places


def _rewrite(db: sqlite3.Connection, places: dict[int, _NestedPlace]) -> None:
    shape = {name: array("i", numbers) for name, numbers in db.execute("SELECT * FROM shape")}
    last = {key: key for key in places}
    for key in sorted(places, reverse=True):
        if (parent := places[key].parent) in last:
            last[parent] = max(last[parent], last[key])
    nested = {key for key, place in places.items() if place.dots}
    for key in nested:
        reach = last[key]
        while reach < shape["reach"][key] and reach + 1 not in nested:  # the flat list's guess holds for the others
            reach += 1
        shape["reach"][key], shape["dots"][key] = reach, places[key].dots
    flag = EntryFlag.NESTED_BY_CPC.value
    db.executemany(
        "UPDATE entry SET parent = ?, dots = ?, last = ?, traits = traits | ? WHERE id = ?",
        [(*place, last[key], flag if place.dots else 0, key) for key, place in sorted(places.items())],
    )
    db.executemany("UPDATE shape SET numbers = ? WHERE name = ?", [(shape[name].tobytes(), name) for name in shape])
