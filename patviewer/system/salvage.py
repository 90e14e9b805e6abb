"""Reads what is left in a damaged SQLite file."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr

Row = tuple[Any, ...]

_BUSY_SECONDS = 30
_ROWS_TRIED_PAST_THE_LAST = 50_000
_PAGE_SIZE, _COUNTS = slice(16, 18), slice(28, 40)  # in the header; the counts are those of all and of free pages


@dataclass(frozen=True)
class SalvagedTable:
    rows: list[Row]
    is_whole: bool


@contextmanager
def opened_for_salvage(path: Path) -> Iterator[sqlite3.Connection]:
    """With other writers kept out, where the file still allows that. A missing file reads as one without tables."""
    target = path if path.exists() and path.stat().st_size else ":memory:"
    with closing(sqlite3.connect(target, _BUSY_SECONDS, isolation_level=None)) as db:
        try:
            db.execute("PRAGMA writable_schema = ON")  # which makes SQLite bear with a file that is cut short
            db.execute("BEGIN IMMEDIATE")
        except sqlite3.DatabaseError as error:
            if getattr(error, "sqlite_errorcode", 0) == sqlite3.SQLITE_BUSY:
                raise PatviewerError(tr("Another patviewer does not let go of {file}.", file=path)) from error
        yield db


def has_tables(db: sqlite3.Connection) -> bool:
    with suppress(sqlite3.DatabaseError, UnicodeDecodeError):
        return db.execute("SELECT 1 FROM sqlite_schema").fetchone() is not None
    return False


def copy_with_first_page_of(model: Path, damaged: Path, target: Path) -> None:
    """The first page says where the tables start, which is the same in all files that the same statements made."""
    content = model.read_bytes()
    page = bytearray(content[: int.from_bytes(content[_PAGE_SIZE])])
    page[_COUNTS] = bytes(len(page[_COUNTS]))
    shutil.copyfile(damaged, target)
    with target.open("rb+") as file:
        file.write(page)


def salvage(db: sqlite3.Connection, table: str, columns: str = "*") -> SalvagedTable:
    """Reads from both ends up to the damage, and then asks for each row in between."""
    try:
        return SalvagedTable(db.execute(f"SELECT {columns} FROM {table} NOT INDEXED").fetchall(), True)
    except (sqlite3.DatabaseError, UnicodeDecodeError):
        pass
    keys = [
        name for (name,) in _until_damage(db, f"SELECT name FROM pragma_table_info('{table}') WHERE pk ORDER BY pk")
    ]
    if any(_until_damage(db, f"SELECT 1 FROM pragma_table_list('{table}') WHERE wr")):
        orders = (", ".join(f"{key} {way}" for key in keys) for way in ("ASC", "DESC"))
        ends = (_until_damage(db, f"SELECT {columns} FROM {table} ORDER BY {order}") for order in orders)
        return SalvagedTable(list(dict.fromkeys(row for end in ends for row in end)), False)
    if not keys:
        return SalvagedTable([], False)
    select = f"SELECT rowid, {columns} FROM {table} NOT INDEXED"
    first, last = (list(_until_damage(db, f"{select} ORDER BY rowid {way}")) for way in ("ASC", "DESC"))
    start = first[-1][0] + 1 if first else 1
    end = last[-1][0] if last else start + _ROWS_TRIED_PAST_THE_LAST
    between = (row for rowid in range(start, end) for row in _until_damage(db, f"{select} WHERE rowid = ?", rowid))
    found = {row[0]: row[1:] for row in (*first, *between, *reversed(last))}
    return SalvagedTable(list(found.values()), False)


def _until_damage(db: sqlite3.Connection, query: str, *values: object) -> Iterator[Row]:
    with suppress(sqlite3.DatabaseError, UnicodeDecodeError):
        yield from db.execute(query, values)
