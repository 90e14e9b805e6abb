"""What each document lacks, and which version read its pages. Derived, like the search index.

Triggers keep a count for each combination of lacks, so a search learns what it missed without visiting a document.
"""

import json
import sqlite3
from collections.abc import Iterator, Sequence

from patviewer.library.merging import Publication
from patviewer.model.documents import Document, FullText
from patviewer.model.numbers import DocumentKey, stored_key
from patviewer.model.structure import Section
from patviewer.model.unsearched import Lack

_FRONT_PAGES = 2


def gap_of(publication: Publication, document: Document, text: FullText) -> tuple[int, int | None]:
    """`document` and `text` are what the publication merges into."""
    return int(sum(_lacks(publication, document, text))), publication.version


def remember(db: sqlite3.Connection, row: int, gap: tuple[int, int | None]) -> None:
    db.execute(
        "INSERT INTO gap VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET lacks = excluded.lacks, version = excluded.version",
        [row, *gap],
    )


def clear(db: sqlite3.Connection) -> None:
    db.execute("DELETE FROM gap")
    db.execute("DELETE FROM gap_count")


def count(db: sqlite3.Connection, lacks: Lack, also: Lack | None = None) -> int:
    """Of the documents with any of those lacks, and with `also`."""
    query = "SELECT total(documents) FROM gap_count WHERE lacks & ? AND lacks & ?"
    return int(db.execute(query, [int(lacks), int(also or lacks)]).fetchone()[0])


def keys(db: sqlite3.Connection, lacks: Lack, most: int, also: Lack | None = None) -> list[DocumentKey]:
    """Of those that `count` counts."""
    query = """SELECT key FROM document WHERE id IN (
        SELECT document FROM gap WHERE lacks IN (SELECT lacks FROM gap_count WHERE lacks & ? AND lacks & ?) LIMIT ?)
        ORDER BY id DESC"""
    return [stored_key(key) for (key,) in db.execute(query, [int(lacks), int(also or lacks), most])]


def files_lacking(db: sqlite3.Connection, file_ids: Sequence[str], lack: Lack) -> list[str]:
    """Those of the files that have pages, and whose document lacks that."""
    query = """SELECT file.id FROM json_each(?) CROSS JOIN file ON file.id = value JOIN gap USING (document)
        WHERE lacks & ? AND version IS NOT NULL AND EXISTS (SELECT 1 FROM page WHERE page.file = file.id)"""
    return [file_id for (file_id,) in db.execute(query, [json.dumps(file_ids), int(lack)])]


def has_facsimiles(db: sqlite3.Connection) -> bool:
    return db.execute("SELECT 1 FROM gap WHERE version IS NOT NULL").fetchone() is not None


def count_older(db: sqlite3.Connection, version: int) -> int:
    """Of the documents whose pages an earlier version has read."""
    return int(db.execute("SELECT count(*) FROM gap WHERE version < ?", [version]).fetchone()[0])


def older(db: sqlite3.Connection, version: int, most: int) -> list[DocumentKey]:
    query = "SELECT key FROM gap CROSS JOIN document ON id = document WHERE version < ? LIMIT ?"
    return [stored_key(key) for (key,) in db.execute(query, [version, most])]


def _lacks(publication: Publication, document: Document, text: FullText) -> Iterator[Lack]:
    known, unread = document.bibliography, publication.unread_pages()
    waiting = {each.page for each in unread if each.reason.awaits_ocr}
    first = {*range(1, _FRONT_PAGES + 1), *document.structure.pages(Section.CLAIMS)}
    has = {
        Lack.TITLE: known.titles,
        Lack.ABSTRACT: known.abstracts,
        Lack.CLAIMS: text.claims and not unread,
        Lack.DESCRIPTION: text.description and not unread,
        Lack.INVENTORS: known.inventors,
        Lack.APPLICANTS: known.applicants,
        Lack.PUBLISHED: known.published,
        Lack.FILED: known.filed,
        Lack.PRIORITY_DATE: all(each.filed for each in known.priorities) if known.priorities else known.filed,
        Lack.IPC: known.ipc or known.all_ipc,
        Lack.CPC: known.cpc,
        Lack.USPC: known.uspc,
        Lack.FIRST_OCR: not waiting or (text.claims and not waiting & first),
        Lack.OCR: not waiting and not publication.has_outdated_ocr,
    }
    return (lack for lack, present in has.items() if not present)
