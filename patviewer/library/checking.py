"""Finds damage in the library: in its tables, its search index, its page files and the copies of its records."""

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from patviewer.library import rows, saved_lists, search_index, search_vocabulary
from patviewer.library.page_copies import describe_loss, is_sound
from patviewer.library.store import Library
from patviewer.library.stored_files import files_of
from patviewer.model.codecs import MISFIT
from patviewer.model.errors import PatviewerError
from patviewer.model.faults import Fault
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.database import corruption, is_damage, verify_tables

UNREADABLE = (sqlite3.DatabaseError, zlib.error, PatviewerError, KeyError, *MISFIT)  # what decoding damage may raise

_AT_ONCE = 200


def verify_records(library: Library, progress: Progress) -> None:
    """Raises a `DamagedError` unless every table is in order, and every record can be read."""
    library.database.close()  # a connection would answer from the pages that it remembers
    with library.database.consistent() as db:
        verify_tables(db)
        if db.execute("PRAGMA foreign_key_check").fetchone():
            raise corruption()
        for row, key in _documents(db, progress, tr("Records")):
            if not _is_readable(db, row):
                raise library.database.damage(tr("the record of {document} is damaged", document=key))
        for name, record in db.execute("SELECT name, record FROM hit_list"):
            try:
                saved_lists.unpack(record)
            except UNREADABLE as error:
                raise library.database.damage(tr("the hit list {name} is damaged", name=name)) from error


def is_index_sound(library: Library, progress: Progress) -> bool:
    """Whether it holds what the records give when they are indexed afresh. One of another version is not in use."""
    with library.database.consistent() as db, closing(sqlite3.connect("")) as fresh:
        if not search_index.is_current(db):
            return True
        for statement in search_index.SCHEMA:
            fresh.execute(statement)
        index = search_index.IndexWriter(fresh)
        for done, (row, _) in enumerate(_documents(db, progress, tr("Search index")), 1):
            text = rows.publication_at(db, row).text()
            index.remember(row, search_index.IndexEntry.of(rows.document_at(db, row), text))
            if done % _AT_ONCE == 0:
                index.flush()
        index.flush()
        try:
            return all(_agree(db, fresh, *table) for table in _tables(fresh))
        except sqlite3.DatabaseError as error:
            if is_damage(error):
                return False
            raise


def lost_pages(library: Library, progress: Progress) -> list[Fault]:
    """One fault for each file of which a page is damaged or missing."""
    names, lost = library.page_names(), []
    for done, name in enumerate(names):
        progress.report(done, len(names), tr("Page files"))
        if not is_sound(library.copies.folder / name, afresh=True):
            lost.append(name)
    return faults_of_pages(library, lost)


def faults_of_pages(library: Library, names: list[str]) -> list[Fault]:
    """For those of the copies that the library still needs."""
    faults: dict[str, Fault] = {}
    query = "SELECT DISTINCT id, document FROM page JOIN file ON id = page.file WHERE copy = ?"
    with library.database.consistent() as db:
        for name in names:
            copy: Path = library.copies.folder / name
            for file_id, row in db.execute(query, [name]).fetchall():
                publication = rows.publication_at(db, row, with_text=False)
                if file := publication.file(file_id):
                    detail = describe_loss(replace(file.document, key=publication.key), copy)
                    faults.setdefault(file_id, Fault(str(copy), detail))
    return list(faults.values())


def _documents(db: sqlite3.Connection, progress: Progress, label: str) -> Iterator[tuple[int, str]]:
    (total,) = db.execute("SELECT count(*) FROM document").fetchone()
    for done, document in enumerate(db.execute("SELECT id, key FROM document ORDER BY id")):
        if done % _AT_ONCE == 0:
            progress.report(done, total, label)
        yield document


def _is_readable(db: sqlite3.Connection, row: int) -> bool:
    try:
        rows.document_at(db, row)
        for file in (files := files_of(db, row)):
            file.verify()
    except UNREADABLE:
        return False
    return bool(files)


def _tables(db: sqlite3.Connection) -> list[tuple[str, bool]]:
    """Each with whether it is FTS5's. The vocabulary's helpers hold nothing that lasts."""
    query = """SELECT name, type FROM pragma_table_list
        WHERE schema = 'main' AND type != 'shadow' AND name NOT LIKE 'sqlite%'"""
    helpers = set(search_vocabulary.TABLES) - {"vocabulary"}
    return [(name, kind == "virtual") for name, kind in db.execute(query) if name not in helpers]


def _agree(db: sqlite3.Connection, fresh: sqlite3.Connection, table: str, is_fts: bool) -> bool:
    if table == "vocabulary":  # it keeps the words of documents that have been removed
        query = "SELECT 1 FROM vocabulary WHERE skeleton = ? AND word = ?"
        words = fresh.execute("SELECT skeleton, word FROM vocabulary")
        return all(db.execute(query, each).fetchone() for each in words)
    return _checksum(db, table, is_fts) == _checksum(fresh, table, is_fts)


def _checksum(db: sqlite3.Connection, table: str, is_fts: bool) -> int:
    """Of the rows in any order. For FTS5, a row is a word with how often it stands in a column."""
    query = f"SELECT * FROM {table}"
    if is_fts:
        db.execute(f"CREATE VIRTUAL TABLE IF NOT EXISTS temp.{table}_counts USING fts5vocab(main, {table}, col)")
        query = f"SELECT CAST(term AS BLOB), col, doc, cnt FROM temp.{table}_counts"
    return sum(map(hash, db.execute(query)))
