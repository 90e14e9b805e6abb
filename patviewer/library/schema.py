"""The library's tables, version by version. A migration works on the stored JSON, and knows none of today's classes."""

import hashlib
import json
import sqlite3
import zlib
from typing import Any

from patviewer.library import search_index
from patviewer.system.database import Migration

_VERSION_1 = (
    """CREATE TABLE document (
            id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, stem TEXT NOT NULL, published TEXT NOT NULL)""",
    "CREATE INDEX document_stem ON document (stem)",
    "CREATE INDEX document_published ON document (published)",
    """CREATE TABLE content (
            document INTEGER PRIMARY KEY REFERENCES document ON DELETE CASCADE,
            record TEXT NOT NULL, standing TEXT NOT NULL, text BLOB NOT NULL)""",
    """CREATE TABLE page (
            document INTEGER REFERENCES document ON DELETE CASCADE, number INTEGER, file TEXT, position INTEGER,
            PRIMARY KEY (document, number)) WITHOUT ROWID""",
    "CREATE INDEX page_file ON page (file)",
    "CREATE TABLE origin (digest TEXT PRIMARY KEY, document INTEGER REFERENCES document ON DELETE CASCADE)",
    "CREATE INDEX origin_document ON origin (document)",
    "CREATE TABLE hit_list (digest TEXT PRIMARY KEY, name TEXT NOT NULL, size INTEGER NOT NULL, record BLOB)",
    *search_index.SCHEMA,
)

_VERSION_2 = (
    "ALTER TABLE content RENAME TO content_1",
    "ALTER TABLE page RENAME TO page_1",
    # `record` is what the files and the corrections merge into, kept so that a hit list needs no merging.
    """CREATE TABLE content (
        document INTEGER PRIMARY KEY REFERENCES document ON DELETE CASCADE,
        record TEXT NOT NULL, corrections TEXT NOT NULL, chosen TEXT NOT NULL)""",
    """CREATE TABLE file (
        position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, digest TEXT NOT NULL UNIQUE,
        document INTEGER NOT NULL REFERENCES document ON DELETE CASCADE,
        record TEXT NOT NULL, provenance TEXT NOT NULL, text BLOB NOT NULL)""",
    "CREATE INDEX file_document ON file (document)",
    """CREATE TABLE page (
        file TEXT REFERENCES file (id) ON DELETE CASCADE, number INTEGER, copy TEXT, position INTEGER,
        PRIMARY KEY (file, number)) WITHOUT ROWID""",
    "CREATE INDEX page_copy ON page (copy)",
    "CREATE TABLE original (file TEXT PRIMARY KEY REFERENCES file (id) ON DELETE CASCADE, content BLOB NOT NULL)",
    "CREATE TABLE move (position INTEGER PRIMARY KEY, record TEXT NOT NULL)",
    "CREATE TABLE index_version (version INTEGER NOT NULL)",
    "INSERT INTO index_version VALUES (1)",
)

_VERSION_3 = (
    # `version` is NULL for a document without a facsimile.
    """CREATE TABLE gap (
        document INTEGER PRIMARY KEY REFERENCES document ON DELETE CASCADE, lacks INTEGER NOT NULL, version INTEGER)""",
    "CREATE INDEX gap_lacks ON gap (lacks)",
    "CREATE INDEX gap_version ON gap (version) WHERE version IS NOT NULL",
    "CREATE TABLE gap_count (lacks INTEGER PRIMARY KEY, documents INTEGER NOT NULL)",
    """CREATE TRIGGER gap_added AFTER INSERT ON gap BEGIN
        INSERT INTO gap_count VALUES (new.lacks, 1) ON CONFLICT DO UPDATE SET documents = documents + 1; END""",
    """CREATE TRIGGER gap_changed AFTER UPDATE ON gap BEGIN
        UPDATE gap_count SET documents = documents - 1 WHERE lacks = old.lacks;
        INSERT INTO gap_count VALUES (new.lacks, 1) ON CONFLICT DO UPDATE SET documents = documents + 1; END""",
    """CREATE TRIGGER gap_removed AFTER DELETE ON gap BEGIN
        UPDATE gap_count SET documents = documents - 1 WHERE lacks = old.lacks; END""",
    "UPDATE index_version SET version = 0",  # the rebuilding of the index fills them
)

_OFFICE = 4
_ID_LENGTH = 12
_NO_TEXT = zlib.compress(b"[[], [], false]")
_EMPTY_FIELDS: dict[str, Any] = {
    **dict.fromkeys(("published", "filed")),
    **dict.fromkeys(("language", "application_country", "application_number", "application_kind"), ""),
    **dict.fromkeys(("ipc_version", "correction", "family"), ""),
}


def _to_files(db: sqlite3.Connection) -> None:
    """Version 1 kept one merged record for a publication, and of its files only the digests, in `origin`.

    That table stays: it tells which files were once imported, and their old ids go on working.
    """
    for statement in _VERSION_2:
        db.execute(statement)
    for row, record, standing, text in db.execute("SELECT * FROM content_1 ORDER BY document"):
        _convert(db, row, json.loads(record), json.loads(standing), text)
    db.execute("DROP TABLE page_1")
    db.execute("DROP TABLE content_1")


def _convert(db: sqlite3.Connection, row: int, record: dict[str, Any], standing: dict[str, Any], text: bytes) -> None:
    corrected = standing.pop("corrected", [])
    known = record.get("bibliography", {})
    corrections = {name: known.get(name, _EMPTY_FIELDS.get(name, [])) for name in corrected if name != "structure"}
    standing["structure_corrected"] = "structure" in corrected
    origins = [digest for (digest,) in db.execute("SELECT digest FROM origin WHERE document = ?", [row])]
    pages = db.execute("SELECT number, file, position FROM page_1 WHERE document = ?", [row]).fetchall()
    copies = {name.replace("/", "") for _, name, _ in pages}
    of_pages = next((each for each in origins if len(copies) == 1 and each[-64:] in copies), "")
    count = 1
    if len(origins) > 1 and of_pages and _OFFICE in (standing.get("front"), standing.get("text")):
        # The office's data came in another file than the pages, and must outlast them.
        data = {"key": record["key"], "bibliography": known, "facsimile": "no"}
        official = standing.get("text") == _OFFICE
        stated = {"number": _OFFICE, "front": standing.get("front", 0), "text": _OFFICE if official else 0}
        _insert(db, row, _made_up(origins, "data"), data, stated, text if official else _NO_TEXT)
        standing |= {"front": 0, "text": 0} if official else {"front": 0}
        known, text, count = {}, _NO_TEXT if official else text, 2
    digest = origins[0] if len(origins) == 1 else of_pages or _made_up(origins, str(row))
    file_id = _insert(db, row, digest, record | {"bibliography": known}, standing, text)
    db.executemany("INSERT INTO page VALUES (?, ?, ?, ?)", ((file_id, *page) for page in pages))
    merged = record | {"file": file_id if pages else "", "files": count}
    db.execute("INSERT INTO content VALUES (?, ?, ?, '')", [row, json.dumps(merged), json.dumps(corrections)])
    db.execute("DELETE FROM origin WHERE digest = ?", [digest])


def _insert(
    db: sqlite3.Connection, row: int, digest: str, record: dict[str, Any], provenance: dict[str, Any], text: bytes
) -> str:
    file_id = free_file_id(db, digest)
    values = [file_id, digest, row, json.dumps(record | {"file": file_id}), json.dumps(provenance), text]
    db.execute("INSERT INTO file VALUES (NULL, ?, ?, ?, ?, ?, ?)", values)
    return file_id


def _made_up(origins: list[str], salt: str) -> str:
    """The digest of a record that was merged from several files, and is none of them."""
    return hashlib.sha256(" ".join([salt, *origins]).encode()).hexdigest()


def free_file_id(db: sqlite3.Connection, digest: str) -> str:
    """The start of the digest, unless another file has that: two PDFs may differ only in their middle."""
    taken = db.execute("SELECT 1 FROM file WHERE id = ?", [digest[:_ID_LENGTH]]).fetchone()
    return (hashlib.sha256(digest.encode()).hexdigest() if taken else digest)[:_ID_LENGTH]


MIGRATIONS: tuple[Migration, ...] = (_VERSION_1, _to_files, _VERSION_3)
