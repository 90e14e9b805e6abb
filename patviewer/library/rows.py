"""Reads publications from the library's tables, and writes them back."""

import json
import sqlite3
import zlib

from patviewer.library import gaps, search_index
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.library.records import PROVENANCE, pack_text, read_corrections, unpack_text, write_corrections
from patviewer.model.documents import Document, FullText
from patviewer.model.number_matching import is_unique_without_kind
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber
from patviewer.model.records import DOCUMENT
from patviewer.system.database import corruption

_REBUILT_AT_ONCE = 200


def exact_row(db: sqlite3.Connection, key: DocumentKey) -> int | None:
    return _first(db, "SELECT id FROM document WHERE key = ?", str(key))


def find_row(db: sqlite3.Connection, key: DocumentKey) -> int | None:
    """A number with no kind finds its latest publication, and a local id its file under any later number."""
    if row := exact_row(db, key):
        return row
    if isinstance(key, LocalId):
        of_version_1 = "SELECT document FROM origin WHERE digest >= ? AND digest < ?"
        return row_of_file(db, key) or _first(db, of_version_1, key.digest, key.digest + "~")
    if key.kind:
        others = (*key.aliases(), *([key.without_kind()] if is_unique_without_kind(key) else []))
        return next(filter(None, (exact_row(db, other) for other in others)), None) or _row_of_letter(db, key)
    return _first(db, "SELECT id FROM document WHERE stem = ? ORDER BY published DESC, key DESC", str(key))


def _row_of_letter(db: sqlite3.Connection, key: PublicationNumber) -> int | None:
    """EP-A stands for A1 or A2, which have the text, before A3, which is the search report."""
    query = "SELECT id FROM document WHERE stem = ? AND key GLOB ? ORDER BY key"
    return _first(db, query, str(key.without_kind()), f"{key}[1-9]") if len(key.kind) == 1 else None


def same_row(db: sqlite3.Connection, key: DocumentKey) -> int | None:
    """Of the document that is surely the same publication."""
    if isinstance(key, PublicationNumber) and (key.kind or is_unique_without_kind(key)):
        row = find_row(db, key)
        is_guess = row and row == _row_of_letter(db, key) and not is_unique_without_kind(key)
        return next(filter(None, (exact_row(db, each) for each in key.aliases())), None) if is_guess else row
    return exact_row(db, key)


def row_of_file(db: sqlite3.Connection, key: DocumentKey) -> int | None:
    return _first(db, "SELECT document FROM file WHERE id = ?", key.digest) if isinstance(key, LocalId) else None


def file_with(db: sqlite3.Connection, digest: str) -> tuple[int, str] | None:
    """The row of its publication, and its id."""
    found: tuple[int, str] | None = db.execute("SELECT document, id FROM file WHERE digest = ?", [digest]).fetchone()
    return found


def origin_row(db: sqlite3.Connection, digest: str) -> int | None:
    """Where version 1 merged that file, of which it may have kept all, some or nothing."""
    return _first(db, "SELECT document FROM origin WHERE digest = ?", digest)


def document_at(db: sqlite3.Connection, row: int) -> Document:
    return DOCUMENT.read(json.loads(_content_at(db, row)[0]))


def publication_at(db: sqlite3.Connection, row: int, *, with_text: bool = True) -> Publication:
    head = _content_at(db, row)
    query = (
        f"SELECT record, provenance, {'text' if with_text else 'NULL'} FROM file WHERE document = ? ORDER BY position"
    )
    files = tuple(
        LibraryFile(
            DOCUMENT.read(json.loads(record)),
            PROVENANCE.read(json.loads(provenance)),
            unpack_text(text) if text else FullText(),
        )
        for record, provenance, text in db.execute(query, [row]).fetchall()
    )
    return Publication(DOCUMENT.read(json.loads(head[0])).key, files, read_corrections(head[1]), head[2])


def has_original(db: sqlite3.Connection, file_id: str) -> bool:
    return db.execute("SELECT 1 FROM original WHERE file = ?", [file_id]).fetchone() is not None


def original_of(db: sqlite3.Connection, file_id: str) -> bytes | None:
    found = db.execute("SELECT content FROM original WHERE file = ?", [file_id]).fetchone()
    return zlib.decompress(found[0]) if found else None


def rebuild_index(db: sqlite3.Connection) -> None:
    """From the files alone, so it needs nothing of the rules by which the old index was made."""
    search_index.clear(db)
    gaps.clear(db)
    index = search_index.IndexWriter(db)
    for done, (row,) in enumerate(db.execute("SELECT id FROM document").fetchall(), 1):
        publication = publication_at(db, row)
        _write_content(db, row, publication, document := publication.document())
        index.remember(row, document, text := publication.text())
        gaps.remember(db, row, publication, document, text)
        if done % _REBUILT_AT_ONCE == 0:
            index.flush()
    index.flush()


class PublicationWriter:
    """Keeps the tables and the search index in step. `flush` comes before the commit."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.written: set[int] = set()  # rows
        self.new_originals: set[str] = set()  # by the ids of their files
        self._db = db
        self._index = search_index.IndexWriter(db)

    def write(self, row: int | None, old: Publication | None, new: Publication, digest: str = "") -> int:
        """`digest` is that of the one file that the library does not have yet. The others may come from any row."""
        if row and old == new:
            return row
        document = new.document()
        if row and old:
            self._index.forget(row, document_at(self._db, row), old.text())
        else:
            row = self._db.execute("INSERT INTO document VALUES (NULL, ?, ?, ?)", _columns(document)).lastrowid
            assert row is not None
        _write_content(self._db, row, new, document, is_new=old is None)
        for file in new.files:
            if not old or file != old.file(file.id):
                self._write_file(row, file, digest)
        self._index.remember(row, document, text := new.text())
        gaps.remember(self._db, row, new, document, text)
        self.written.add(row)
        return row

    def keep_original(self, file_id: str, compressed: bytes) -> None:
        self._db.execute("INSERT INTO original VALUES (?, ?)", [file_id, compressed])
        self.new_originals.add(file_id)

    def delete(self, row: int, publication: Publication) -> None:
        """With the files that have not been written to another row."""
        self._index.forget(row, document_at(self._db, row), publication.text())
        self._db.execute("DELETE FROM document WHERE id = ?", [row])

    def flush(self) -> None:
        self._index.flush()

    def _write_file(self, row: int, file: LibraryFile, digest: str) -> None:
        records = json.dumps(DOCUMENT.write(file.document)), json.dumps(PROVENANCE.write(file.provenance))
        self._db.execute(
            """INSERT INTO file VALUES (NULL, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET
            document = excluded.document, record = excluded.record, provenance = excluded.provenance,
            text = excluded.text""",
            [file.id, digest, row, *records, pack_text(file.text)],
        )


def _content_at(db: sqlite3.Connection, row: int) -> tuple[str, str, str]:
    query = "SELECT record, corrections, chosen FROM content WHERE document = ?"
    found: tuple[str, str, str] | None = db.execute(query, [row]).fetchone()
    if found is None or None in found:
        raise corruption()
    return found


def _write_content(
    db: sqlite3.Connection, row: int, publication: Publication, document: Document, *, is_new: bool = False
) -> None:
    if not is_new:
        db.execute("UPDATE document SET key = ?, stem = ?, published = ? WHERE id = ?", [*_columns(document), row])
    record, corrections = json.dumps(DOCUMENT.write(document)), write_corrections(publication.corrections)
    db.execute("INSERT OR REPLACE INTO content VALUES (?, ?, ?, ?)", [row, record, corrections, publication.chosen])


def _columns(document: Document) -> tuple[str, str, str]:
    stem = document.number.without_kind() if document.number else document.key
    return str(document.key), str(stem), str(document.bibliography.published or "")


def _first(db: sqlite3.Connection, sql: str, *values: str) -> int | None:
    row = db.execute(sql, values).fetchone()
    return int(row[0]) if row else None
