"""Reads publications from the library's tables, and writes them back."""

import json
import sqlite3
import zlib
from collections.abc import Sequence

from patviewer.library import gaps, search_index
from patviewer.library.encoding import EncodedDocument, EncodedFile, EncodedPublication
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.library.records import PROVENANCE, read_corrections, unpack_text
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


def text_at(db: sqlite3.Connection, row: int) -> FullText:
    """The text that is indexed. Where there is one file, and so nothing to merge, its records are not read."""
    texts = db.execute("SELECT text FROM file WHERE document = ? LIMIT 2", [row]).fetchall()
    return unpack_text(texts[0][0]) if len(texts) == 1 else publication_at(db, row).text()


def original_of(db: sqlite3.Connection, file_id: str) -> bytes | None:
    found = db.execute("SELECT content FROM original WHERE file = ?", [file_id]).fetchone()
    return zlib.decompress(found[0]) if found else None


def rebuild_index(db: sqlite3.Connection) -> None:
    """From the files alone, so it needs nothing of the rules by which the old index was made."""
    search_index.clear(db)
    gaps.clear(db)
    index = search_index.IndexWriter(db)
    for done, (row,) in enumerate(db.execute("SELECT id FROM document").fetchall(), 1):
        encoded = EncodedPublication.of(publication_at(db, row))
        _write_merged(db, row, encoded)
        index.remember(row, encoded.entry)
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
        if row and old:
            self._forget(row, old)
        files = [EncodedFile.of(file) for file in new.files if not old or file != old.file(file.id)]
        return self._write(row if old else None, EncodedPublication.of(new), files, digest)

    def insert(self, new: EncodedDocument, vocabulary: frozenset[str]) -> None:
        self._write(None, new.publication, [new.file], new.digest, vocabulary)
        if new.original:
            self.keep_original(new.file.id, new.original)

    def keep_original(self, file_id: str, compressed: bytes) -> None:
        self._db.execute("INSERT INTO original VALUES (?, ?)", [file_id, compressed])
        self.new_originals.add(file_id)

    def delete(self, row: int, publication: Publication) -> None:
        """With the files that have not been written to another row."""
        self._forget(row, publication)
        self._db.execute("DELETE FROM document WHERE id = ?", [row])

    def flush(self) -> None:
        self._index.flush()

    def _forget(self, row: int, publication: Publication) -> None:
        self._index.forget(row, search_index.IndexEntry.of(document_at(self._db, row), publication.text()))

    def _write(
        self,
        row: int | None,
        encoded: EncodedPublication,
        files: Sequence[EncodedFile],
        digest: str,
        vocabulary: frozenset[str] | None = None,
    ) -> int:
        row = _write_merged(self._db, row, encoded)
        for file in files:
            self._db.execute(
                """INSERT INTO file VALUES (NULL, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET
                document = excluded.document, record = excluded.record, provenance = excluded.provenance,
                text = excluded.text""",
                [file.id, digest, row, file.record, file.provenance, file.text],
            )
        self._index.remember(row, encoded.entry, vocabulary)
        self.written.add(row)
        return row


def _content_at(db: sqlite3.Connection, row: int) -> tuple[str, str, str]:
    query = "SELECT record, corrections, chosen FROM content WHERE document = ?"
    found: tuple[str, str, str] | None = db.execute(query, [row]).fetchone()
    if found is None or None in found:
        raise corruption()
    return found


def _write_merged(db: sqlite3.Connection, row: int | None, encoded: EncodedPublication) -> int:
    if row:
        db.execute("UPDATE document SET key = ?, stem = ?, published = ? WHERE id = ?", [*encoded.names, row])
    else:
        row = db.execute("INSERT INTO document VALUES (NULL, ?, ?, ?)", encoded.names).lastrowid
        assert row is not None
    db.execute("INSERT OR REPLACE INTO content VALUES (?, ?, ?, ?)", [row, *encoded.content])
    gaps.remember(db, row, encoded.gap)
    return row


def _first(db: sqlite3.Connection, sql: str, *values: str) -> int | None:
    row = db.execute(sql, values).fetchone()
    return int(row[0]) if row else None
