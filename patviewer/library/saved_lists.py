"""The hit lists that the library keeps."""

import json
import sqlite3
import zlib
from dataclasses import dataclass

from patviewer.formats.saved_list import Rejected, Row, SavedList
from patviewer.library.store import Library
from patviewer.model.codecs import FLAG, INTEGER, TEXT, ListOf, Record, Stored
from patviewer.model.errors import NotFoundError
from patviewer.model.language import tr
from patviewer.model.records import BIBLIOGRAPHY, NUMBER, TEXTS

_ROW = Record(Row, number=Stored("number", NUMBER), bibliography=Stored("bibliography", BIBLIOGRAPHY))
_REJECTED = Record(
    Rejected,
    line=Stored("line", INTEGER),
    text=Stored("text", TEXT),
    reason=Stored("reason", TEXT, ""),
    sheet=Stored("sheet", TEXT, ""),
)
_RECORD = Record(
    SavedList,
    rows=Stored("rows", ListOf(_ROW), []),
    rejected=Stored("rejected", ListOf(_REJECTED), []),
    warnings=Stored("warnings", TEXTS, []),
    name=Stored("name", TEXT, ""),
    digest=Stored("digest", TEXT, ""),
    is_chosen=Stored("chosen", FLAG, False),
    in_doubt=Stored("in_doubt", FLAG, False),
)


@dataclass(frozen=True)
class SavedListSummary:
    digest: str
    name: str
    size: int


def keep(library: Library, saved: SavedList) -> bool:
    """False if the library has it already. A better reading of the same file takes the place of the old one."""
    record = _packed(saved)
    with library.database.writing() as db:
        if is_new := insert(db, saved, record):
            library.records.keep_list(saved.digest, record)
    if (
        not is_new
        and not saved.in_doubt
        and (old := load(library, saved.digest)).rows != saved.rows
        and not old.is_chosen
    ):
        renew(library, saved)
    return is_new


def renew(library: Library, saved: SavedList) -> None:
    """If the library has that file's list."""
    record = _packed(saved)
    with library.database.writing() as db:
        values = [len(saved.rows), record, saved.digest]
        if db.execute("UPDATE hit_list SET size = ?, record = ? WHERE digest = ?", values).rowcount:
            library.records.keep_list(saved.digest, record)


def insert(db: sqlite3.Connection, saved: SavedList, record: bytes) -> bool:
    values = [saved.digest, saved.name.encode(errors="replace").decode(), len(saved.rows), record]
    return bool(db.execute("INSERT OR IGNORE INTO hit_list VALUES (?, ?, ?, ?)", values).rowcount)


def unpack(record: bytes) -> SavedList:
    return _RECORD.read(json.loads(zlib.decompress(record)))


def _packed(saved: SavedList) -> bytes:
    return zlib.compress(json.dumps(_RECORD.write(saved)).encode(), 1)


def contents(library: Library) -> list[SavedListSummary]:
    """The last one imported first."""
    with library.database.reading() as db:
        return [
            SavedListSummary(*row) for row in db.execute("SELECT digest, name, size FROM hit_list ORDER BY rowid DESC")
        ]


def load(library: Library, digest: str) -> SavedList:
    with library.database.reading() as db:
        row = db.execute("SELECT record FROM hit_list WHERE digest = ?", [digest]).fetchone()
        if row is None:
            raise NotFoundError(tr("That hit list is no longer in the library."))
        return unpack(row[0])


def discard(library: Library, digest: str) -> None:
    with library.database.writing() as db:
        db.execute("DELETE FROM hit_list WHERE digest = ?", [digest])
        library.records.erase([digest])
