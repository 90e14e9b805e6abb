"""Reads one scheme's tree, in one language, while its file is open."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from itertools import takewhile

from patviewer.classification.entries import Edition, Entry, EntryFlag, EntryText, SchemeRow, SourceRank, Subtree
from patviewer.model.errors import NotFoundError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme

_SELECT = """
SELECT e.id, e.symbol, e.title, e.dots, e.last > e.id, coalesce(h.title, ''), e.traits
FROM entry e LEFT JOIN heading h ON h.id = e.heading
"""
_UPWARDS = """
WITH RECURSIVE up (id) AS (VALUES (?) UNION ALL SELECT parent FROM entry JOIN up USING (id) WHERE parent)
SELECT id FROM up
"""
_DOWN_TO_SUBCLASSES = """
WITH RECURSIVE down (id, symbol) AS (
    SELECT id, symbol FROM entry WHERE parent = 0
    UNION ALL SELECT e.id, e.symbol FROM down JOIN entry e ON e.parent = down.id WHERE length(down.symbol) < ?)
SELECT id FROM down
"""


class Tree:
    def __init__(self, db: sqlite3.Connection, scheme: Scheme, language: str) -> None:
        self.db = db
        self.scheme = scheme
        self.language = language

    def sources(self) -> dict[int, tuple[Edition, int]]:
        """By id, with their numbers of entries, the largest first."""
        rows = self.db.execute("SELECT id, edition, grade, count FROM source ORDER BY count DESC")
        return {key: (Edition(self.scheme, name, SourceRank(grade), self.language), n) for key, name, grade, n in rows}

    def is_whole(self) -> bool:
        """Whether it has sections A to H, down to their groups, all from one source."""
        query = "SELECT count(*) FROM entry WHERE parent = 0 AND source IS NOT NULL AND last > id + 2"
        sections = self.db.execute(query).fetchone()[0]
        return len(self.sources()) == 1 and sections >= len("ABCDEFGH") and not self.lacking()

    def lacking(self) -> list[ClassSymbol]:
        """The subclasses that are listed without their groups."""
        query = """SELECT e.symbol FROM entry s JOIN entry c ON c.parent = s.id JOIN entry e ON e.parent = c.id
                   WHERE s.parent = 0 AND e.last = e.id ORDER BY e.id"""
        return [] if self.scheme is Scheme.USPC else [ClassSymbol(text) for (text,) in self.db.execute(query)]

    def not_imported(self, symbol: ClassSymbol) -> str:
        """A sentence if the imported files lack the part of the scheme that would have the symbol, or else empty."""
        if (part := self._lacking_part(symbol)) is None:
            return ""
        return tr(
            "{part} of the {scheme} has not been imported: the files lack it.", part=part, scheme=self.scheme.name
        )

    def get(self, symbol: ClassSymbol) -> Entry | None:
        """A main group needs no /00, and a design class may have the zero of D09."""
        text = re.sub("^D0", "D", symbol.text) if self.scheme is Scheme.USPC else symbol.text
        return next(iter(self._entries("WHERE e.symbol IN (?, ?)", [text, f"{text}/00"])), None)

    def entry(self, symbol: ClassSymbol) -> Entry:
        if entry := self.get(symbol):
            return entry
        raise NotFoundError(self.not_imported(symbol) or self.no_such_class(symbol))

    def no_such_class(self, symbol: ClassSymbol) -> str:
        return tr("The {scheme} has no class {symbol}.", scheme=self.scheme.name, symbol=symbol)

    def by_ids(self, ids: Sequence[int]) -> list[Entry]:
        """In the order given."""
        found = self._entries("WHERE e.id IN (SELECT value FROM json_each(?))", [str(list(ids))])
        by_id = {entry.id: entry for entry in found}
        return [by_id[each] for each in ids if each in by_id]

    def children(self, parent: int) -> list[Entry]:
        """Those of 0 are the top level."""
        return self._entries("WHERE e.parent = ? ORDER BY e.id", [parent])

    def path(self, entry: Entry) -> list[Entry]:
        """From the top down to the entry itself."""
        return self._entries(f"WHERE e.id IN ({_UPWARDS}) ORDER BY e.id", [entry.id])

    def with_titles_above(self, ids: Sequence[int]) -> list[tuple[Entry, list[str]]]:
        """For many entries at once. The titles run upwards, from the parent's."""
        query = """WITH RECURSIVE up (id) AS (
                       SELECT value FROM json_each(?) UNION SELECT parent FROM entry JOIN up USING (id))
                   SELECT id, parent, title FROM entry WHERE id IN up"""
        rows = {key: (parent, title) for key, parent, title in self.db.execute(query, [str(list(ids))])}

        def above(key: int) -> Iterator[str]:
            while key := rows[key][0]:
                yield rows[key][1]

        return [(entry, list(above(entry.id))) for entry in self.by_ids(ids)]

    def span(self, entry: Entry) -> range:
        """The ids of the entry and of everything under it."""
        return range(entry.id, self.db.execute("SELECT last FROM entry WHERE id = ?", [entry.id]).fetchone()[0] + 1)

    def below(self, entry: Entry) -> list[ClassSymbol]:
        span = self.span(entry)
        rows = self.db.execute("SELECT symbol FROM entry WHERE id >= ? AND id < ? ORDER BY id", [span.start, span.stop])
        return [ClassSymbol(text) for (text,) in rows]

    def subtree(self, entry: Entry) -> Subtree:
        symbols, edition = tuple(self.below(entry)), self.text(entry).edition
        if not (edition and edition.flat and "/" in entry.symbol.text) or entry.symbol.text.endswith("/00"):
            return Subtree(symbols)
        if EntryFlag.NESTED_BY_CPC not in entry.traits:
            return Subtree(symbols, is_flat=True)
        group = f"{entry.symbol.text.partition('/')[0]}/*"
        query = "SELECT symbol, dots FROM entry WHERE id >= ? AND symbol GLOB ? ORDER BY id"
        following = takewhile(lambda row: not row[1], self.db.execute(query, [self.span(entry).stop, group]))
        return Subtree(symbols, nested_by_cpc=True, undecided=tuple(ClassSymbol(row[0]) for row in following))

    def cover(self, entry: Entry) -> list[ClassSymbol]:
        """Few symbols that, with autoposting, stand for the entry and everything under it."""
        group, slash, subgroup = entry.symbol.text.partition("/")
        if not slash:
            return [entry.symbol]
        if subgroup != "00":
            return self.below(entry)
        # The CPC files indexing codes such as A01D2075/203 under A01D75/00.
        span, query = self.span(entry), "SELECT symbol FROM entry WHERE id >= ? AND id < ? AND symbol NOT GLOB ?"
        strays = self.db.execute(query, [span.start, span.stop, f"{group}/*"])
        return [ClassSymbol(group), *(ClassSymbol(text) for (text,) in strays)]

    def starting_with(self, prefix: str) -> list[int]:
        """Ids, those of the highest levels first."""
        query = "SELECT id FROM entry WHERE symbol BETWEEN ? AND ? ORDER BY length(symbol), id"
        return [row[0] for row in self.db.execute(query, [prefix, prefix + "~"])]

    def fitting(self, pattern: str) -> list[int]:
        """The ids of the symbols that a pattern with * and ? fits."""
        return [row[0] for row in self.db.execute("SELECT id FROM entry WHERE symbol GLOB ?", [pattern])]

    def text(self, entry: Entry) -> EntryText:
        query = """SELECT e.title_xml, e.notes_xml, h.title_xml, h.notes_xml, e.concordance, e.source
                   FROM entry e LEFT JOIN heading h ON h.id = e.heading WHERE e.id = ?"""
        title, notes, heading, heading_notes, concordance, source = self.db.execute(query, [entry.id]).fetchone()
        edition = None if source is None else self.sources()[source][0]
        return EntryText(title, notes, heading or "", heading_notes or "", concordance, edition)

    def upper_rows(self) -> list[SchemeRow]:
        """All that stands above the groups, in order. In the USPC, the classes."""
        return self._rows(f"WHERE e.id IN ({_DOWN_TO_SUBCLASSES})", [0 if self.scheme is Scheme.USPC else len("A01B")])

    def rows_under(self, entry: Entry) -> list[SchemeRow]:
        return self._rows("WHERE e.id > ? AND e.id < ?", [entry.id, self.span(entry).stop])

    def _rows(self, clause: str, values: Sequence[object]) -> list[SchemeRow]:
        query = f"""SELECT e.parent, e.source, e.title_xml, e.notes_xml, coalesce(h.title_xml, ''),
                           coalesce(h.notes_xml, ''), e.concordance
                    FROM entry e LEFT JOIN heading h ON h.id = e.heading {clause} ORDER BY e.id"""
        editions = {key: edition for key, (edition, _) in self.sources().items()}
        both = zip(self._entries(f"{clause} ORDER BY e.id", values), self.db.execute(query, values), strict=True)
        return [
            SchemeRow(entry, EntryText(title, notes, heading, heading_notes, concordance, editions.get(source)), parent)
            for entry, (parent, source, title, notes, heading, heading_notes, concordance) in both
        ]

    def _lacking_part(self, symbol: ClassSymbol) -> ClassSymbol | None:
        """Only a level that lists what is under it can say that a symbol does not exist."""
        if self.scheme is Scheme.USPC:
            main = ClassSymbol(symbol.text.partition("/")[0])
            is_possible = symbol.is_uspc or re.fullmatch(r"D\d+", symbol.text)
            return main if is_possible and not self.get(main) else None
        if symbol.is_uspc or (symbol.text[0] == "Y" and self.scheme is Scheme.IPC):
            return None
        levels = [each for each in symbol.levels() if len(each.text) <= len("A01B")]
        above = next(filter(None, map(self.get, reversed(levels))), None)
        query = "SELECT 1 FROM entry WHERE parent = ? AND source IS NOT NULL LIMIT 1"
        is_listed = above and self.text(above).edition and self.db.execute(query, [above.id]).fetchone()
        return None if is_listed else levels[-1]

    def _entries(self, clause: str, values: Sequence[object]) -> list[Entry]:
        return [
            Entry(key, self.scheme, ClassSymbol(symbol), title, dots, bool(has_children), heading, EntryFlag(traits))
            for key, symbol, title, dots, has_children, heading, traits in self.db.execute(_SELECT + clause, values)
        ]


def coarser_symbols(symbol: ClassSymbol) -> Iterator[ClassSymbol]:
    """B65D81/3825C2, B65D81/3825, B65D81/382, B65D81/38; and only for ECLA's symbols the main group."""
    yield symbol
    head, slash, tail = symbol.text.partition("/")
    digits = re.sub(r"(?<=\d)[A-Z].*", "", tail)
    if slash:
        shortest = len(digits) if symbol.is_uspc else 2
        yield from (ClassSymbol(f"{head}/{digits[:length]}") for length in range(len(digits), shortest - 1, -1))
    if digits != tail and not symbol.is_uspc:
        yield ClassSymbol(head)
