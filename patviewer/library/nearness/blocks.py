"""The index of nearness: a derived file that holds the library in blocks of consecutive rows, as ready arrays."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from enum import IntEnum
from pathlib import Path

import numpy as np

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.system.failures import writing_to

# Raise it with any change to the tables, to gists or to their terms.
VERSION = 1
BLOCK = 1024

# A block has one of these for each of its rows. `published` is an ordinal, and `digest` that of the gist.
ENTRY = np.dtype(
    [("state", "u1"), ("german", "?"), ("classified", "?"), ("published", "<i4"), ("length", "<f4"), ("digest", "<u8")]
)
POSTING = np.dtype([("place", "<u2"), ("amount", "<f2")])
CLASS_MARK = "§"

_SCHEMA = """
CREATE TABLE IF NOT EXISTS block (id INTEGER PRIMARY KEY, fingerprint INTEGER, entries BLOB);
CREATE TABLE IF NOT EXISTS vectors (block INTEGER PRIMARY KEY, packed BLOB);
CREATE TABLE IF NOT EXISTS posting (block INTEGER, term TEXT, packed BLOB, PRIMARY KEY (block, term)) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS checked (stamp TEXT);
"""
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


class EntryState(IntEnum):
    ABSENT = 0  # the library has no such row
    WORDLESS = 1
    WORDS_ONLY = 2  # in a language that cannot be put to the model
    WAITING = 3
    EMBEDDED = 4


class DamagedIndexError(PatviewerError):
    """The file has been deleted, so another try makes it anew."""


@contextmanager
def opened(folder: Path) -> Iterator[sqlite3.Connection]:
    path = folder / f"documents-{VERSION}.sqlite"
    with writing_to(path):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as db:
                if not db.execute("SELECT 1 FROM sqlite_schema WHERE name = 'checked'").fetchone():
                    db.executescript(f"PRAGMA page_size = 16384; BEGIN IMMEDIATE; {_SCHEMA} COMMIT;")
                yield db
        except sqlite3.DatabaseError as error:
            if getattr(error, "sqlite_errorcode", 0) & 0xFF not in _DAMAGE:
                raise
            path.unlink(missing_ok=True)
            raise DamagedIndexError(tr("The index of similar documents was damaged, and is made again.")) from error


@contextmanager
def transaction(db: sqlite3.Connection, *, writing: bool = False) -> Iterator[None]:
    db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
    with db:
        yield
