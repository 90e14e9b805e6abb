"""The databases beside the library's: how each is verified, and how it is made anew from the rows that are left."""

import sqlite3
import zlib
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from pathlib import Path

from patviewer.casework import rescuing
from patviewer.model.codecs import MISFIT
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.symbols import Scheme
from patviewer.services.stores import Stores
from patviewer.system.atomic import scratch_folder
from patviewer.system.database import Database, copy_database
from patviewer.system.salvage import (
    Row,
    SalvagedTable,
    copy_with_first_page_of,
    has_tables,
    opened_for_salvage,
    salvage,
)


@dataclass(frozen=True)
class SmallStore:
    database: Database
    decode: Callable[[str, Row], object]  # takes a table's name and a row, and raises if that is damaged
    insert: Callable[[sqlite3.Connection, str, Row], object] | None = None  # where a plain INSERT will not do
    settle: Callable[[sqlite3.Connection], object] = lambda db: None  # makes rescued rows agree with each other

    @property
    def name(self) -> str:
        return self.database.path.name

    def verify(self) -> None:
        """Raises a `DamagedError` unless every row can be read."""
        self.database.verify()
        with self.database.consistent() as db:
            if not all(self._is_sound(table, row) for table in _tables(db) for row in _rows(db, table)):
                raise self.database.damage(tr("a record in it is damaged"))

    def at(self, path: Path) -> "SmallStore":
        """Another file of the same kind."""
        database = Database(path, self.database.migrations, self.database.work)
        return SmallStore(database, self.decode, self.insert, self.settle)

    def take_rows_of(self, other: "SmallStore") -> int:
        """Those whose keys are free here. Returns how many."""
        with other.database.consistent() as theirs, self.database.writing() as db:
            before = db.total_changes
            for table in _tables(theirs):
                for row in _rows(theirs, table):
                    self._insert(db, table, row)
            return db.total_changes - before

    def rebuild(self, copies: list[Path]) -> "Rescue":
        """A table that has lost rows is filled up from the first of the copies that is sound."""
        path = self.database.path
        self.database.close()
        with scratch_folder(path) as folder:
            with ExitStack() as stack:
                new = stack.enter_context(closing(Database(folder / path.name, self.database.migrations)))
                found = self._salvaged(stack, new, folder)
                is_whole = all(table.is_whole for table in found.values())
                copy, copied = (None, {}) if is_whole else self._first_sound(copies, folder)
                with new.writing() as db:
                    db.execute("PRAGMA defer_foreign_keys = ON")
                    for name, table in found.items():
                        for row in (*table.rows, *(() if table.is_whole else copied.get(name, ()))):
                            self._insert(db, name, row)
                    self.settle(db)
            aside = self.database.replace_with(folder / path.name)
        return Rescue(is_whole, sum(len(table.rows) for table in found.values()), copy, aside)

    def _salvaged(self, stack: ExitStack, new: Database, folder: Path) -> dict[str, SalvagedTable]:
        path = self.database.path
        with new.reading() as db:
            tables = _tables(db)
            copy_database(db, model := folder / "model")
        old = stack.enter_context(opened_for_salvage(path))
        if not has_tables(old) and path.exists() and path.stat().st_size:
            copy_with_first_page_of(model, path, folder / "grafted")
            old, is_guess = stack.enter_context(opened_for_salvage(folder / "grafted")), True
        else:
            is_guess = False
        found = {}
        for name in tables:
            table = salvage(old, name)
            sound = [row for row in table.rows if self._is_sound(name, row)]
            found[name] = SalvagedTable(sound, table.is_whole and len(sound) == len(table.rows) and not is_guess)
        return found

    def _first_sound(self, copies: list[Path], folder: Path) -> tuple[Path | None, dict[str, list[Row]]]:
        for number, copy in enumerate(copies):
            with suppress(PatviewerError, OSError):
                (scratch := folder / f"{number}.sqlite").write_bytes(copy.read_bytes())  # it may need migrating
                with closing((store := self.at(scratch)).database):
                    store.verify()
                    with store.database.reading() as db:
                        return copy, {table: _rows(db, table).fetchall() for table in _tables(db)}
        return None, {}

    def _insert(self, db: sqlite3.Connection, table: str, row: Row) -> None:
        if not (self.insert and self.insert(db, table, row)):
            # A damaged file may be of an earlier version, which lacks the last columns.
            names = [name for (name,) in db.execute("SELECT name FROM pragma_table_info(?)", [table])][: len(row)]
            db.execute(f"INSERT OR IGNORE INTO {table} ({','.join(names)}) VALUES ({','.join('?' * len(row))})", row)

    def _is_sound(self, table: str, row: Row) -> bool:
        if any(value is None or (isinstance(value, str) and "\0" in value) for value in row):
            return False
        try:
            self.decode(table, row)
        except (*MISFIT, KeyError, zlib.error, sqlite3.DatabaseError, PatviewerError):
            return False
        return True


@dataclass(frozen=True)
class Rescue:
    is_whole: bool  # every row could be read
    rows: int  # that came from the damaged file
    copy: Path | None  # the daily copy that gave the rest
    aside: Path | None


def cases_of(stores: Stores) -> SmallStore:
    return SmallStore(stores.cases.database, rescuing.decode, rescuing.insert, rescuing.settle)


def marks_of(stores: Stores) -> list[SmallStore]:
    """Turned pages and bookmarks: rows that stand each by itself."""
    return [
        SmallStore(stores.rotations.database, lambda _, row: [int(each) for each in row[1:]]),
        SmallStore(stores.bookmarks.database, lambda _, row: Scheme(row[0])),
    ]


def recognised_of(stores: Stores) -> SmallStore:
    def decode(table: str, row: Row) -> object:
        return table == "finding" and zlib.decompress(row[-1])

    return SmallStore(stores.recognised.database, decode)


def all_of(stores: Stores) -> list[SmallStore]:
    return [cases_of(stores), *marks_of(stores), recognised_of(stores)]


def _tables(db: sqlite3.Connection) -> list[str]:
    query = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY rowid"
    return [name for (name,) in db.execute(query)]


def _rows(db: sqlite3.Connection, table: str) -> sqlite3.Cursor:
    return db.execute(f"SELECT * FROM {table}")
