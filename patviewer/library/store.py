"""The library on disk: an SQLite file, and a copy of each page file."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from patviewer.library import merging, rows
from patviewer.library.merging import Entry
from patviewer.library.page_files import PageFiles
from patviewer.library.reading import LOCAL_ID_LENGTH, Authority, Reading
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber, parse_key
from patviewer.model.page_files import PageFile
from patviewer.model.structure import Structure
from patviewer.system.database import Database


class Library:
    def __init__(self, folder: Path) -> None:
        self.database = Database(folder / "library.sqlite", rows.MIGRATIONS)
        self._files = PageFiles(folder / "files")

    def close(self) -> None:
        self.database.close()

    def count(self) -> int:
        with self.database.reading() as db:
            return int(db.execute("SELECT count(*) FROM document").fetchone()[0])

    def keys(self) -> tuple[DocumentKey, ...]:
        """Of every document, the last one imported first."""
        with self.database.reading() as db:
            return tuple(parse_key(key) for (key,) in db.execute("SELECT key FROM document ORDER BY id DESC"))

    def documents(self, keys: Iterable[DocumentKey]) -> dict[DocumentKey, Document]:
        """Those that the library has. A number with no kind finds its latest publication."""
        with self.database.reading() as db:
            return {key: rows.document_at(db, row) for key in keys if (row := rows.find_row(db, key))}

    def text(self, key: DocumentKey) -> FullText:
        with self.database.reading() as db:
            row = rows.find_row(db, key)
            return rows.text_at(db, row) if row else FullText()

    def page(self, key: DocumentKey, number: int) -> PageFile:
        with self.database.reading() as db:
            page = self._files.page(db, rows.find_row(db, key), number)
        if page is None:
            raise NotFoundError(tr("The library has no page {page} of {document}.", page=number, document=key))
        return page

    def key_of(self, digest: str) -> DocumentKey | None:
        """The document that a file became, if it has been imported."""
        with self.database.reading() as db:
            row = rows.origin_row(db, digest)
            return rows.document_at(db, row).key if row else None

    def add(self, reading: Reading) -> tuple[DocumentKey, bool]:
        """Store it, merged with what is known under its number. False if it had been read before."""
        return self.add_all([reading])[0]

    def add_all(self, readings: Iterable[Reading]) -> list[tuple[DocumentKey, bool]]:
        """In one transaction."""
        with self._changing() as change:
            return [change.add(reading) for reading in readings]

    def amend(
        self,
        key: DocumentKey,
        *,
        number: PublicationNumber | None = None,
        bibliography: Bibliography | None = None,
        structure: Structure | None = None,
        text: FullText | None = None,
    ) -> DocumentKey:
        """Fill gaps with what was worked out from the pages. The user's and the office's word stands."""
        found = Reading(
            "",
            None,
            bibliography or Bibliography(),
            text or FullText(),
            structure=structure or Structure(),
            authority=Authority.RECOGNITION,
        )
        with self._changing() as change:
            row, old = change.entry(key)
            new = merging.merged(old, found)
            if number and old.standing.number <= Authority.RECOGNITION:
                number = merging.settled_number(number, old.document.key)
                if change.is_free(number, row, new):
                    return change.renumber(row, old, new, number, Authority.RECOGNITION)
                if old.standing.number is Authority.FILE_NAME and merging.contradicts(number, old.document.key):
                    # A second copy of what the library has. It must not go on passing for another publication.
                    return change.renumber(row, old, new, change.local_id(row), Authority.NOBODY)
            change.writer.update(row, old, new)
            return new.document.key

    def correct(
        self,
        key: DocumentKey,
        number: PublicationNumber | None,
        bibliography: Bibliography,
        structure: Structure,
        seen: Document | None = None,
    ) -> DocumentKey:
        """The user's changes, which win over every later import.

        `seen` is what they started from, if recognition or an import may have added to it since.
        """
        with self._changing() as change:
            row, old = change.entry(key)
            seen = seen or old.document
            new = merging.corrected(old, seen, bibliography, structure)
            if number == seen.number:
                change.writer.update(row, old, new)
                return new.document.key
            if number and not change.is_free(number, row, new):
                raise InputError(tr("The library already has the pages of {number}; remove it first.", number=number))
            return change.renumber(row, old, new, number or change.local_id(row), Authority.USER)

    def remove(self, key: DocumentKey) -> None:
        """With the library's copy of its pages."""
        with self._changing() as change:
            change.remove(*change.entry(key))

    @contextmanager
    def _changing(self) -> Iterator["_Change"]:
        with self.database.writing() as db:
            yield (change := _Change(db, self._files))
            change.writer.flush()
        if change.released:
            with self.database.writing() as db:
                self._files.sweep(db, change.released)


class _Change:
    """One transaction."""

    def __init__(self, db: sqlite3.Connection, files: PageFiles) -> None:
        self.db = db
        self.writer = rows.EntryWriter(db)
        self.released: set[str] = set()
        self._files = files

    def entry(self, key: DocumentKey) -> tuple[int, Entry]:
        if row := rows.find_row(self.db, key):
            return row, rows.entry_at(self.db, row)
        raise NotFoundError(tr("{document} is not in the library.", document=key))

    def add(self, reading: Reading) -> tuple[DocumentKey, bool]:
        if row := rows.origin_row(self.db, reading.digest):
            return rows.document_at(self.db, row).key, False
        row = self._row_of(reading.key)
        old = rows.entry_at(self.db, row) if row else Entry.blank(reading.key)
        if row and merging.is_another_facsimile(old, reading):
            # File names lie. The one that has only its name to go by is kept apart, so that no pages are lost.
            if reading.number_from_name:
                return self.add(replace(reading, number=None, number_from_name=False))
            if old.standing.number is Authority.FILE_NAME:
                self.renumber(row, old, old, self.local_id(row), Authority.NOBODY)
                return self.add(reading)
        new = merging.merged(old, reading)
        if row is None:
            row = self.writer.insert(new)
        else:
            is_surer = reading.number and reading.number.kind and not reading.number_from_name
            new = merging.renamed(new, reading.key) if is_surer and old.standing.number < Authority.USER else new
            self.writer.update(row, old, new)
        if merging.takes_pages(old, reading):
            self.released |= self._files.release(self.db, row)
            self._files.keep(self.db, row, reading.images)
        self.db.execute("INSERT INTO origin VALUES (?, ?)", [reading.digest, row])
        return new.document.key, True

    def remove(self, row: int, entry: Entry) -> None:
        self.released |= self._files.release(self.db, row)
        self.writer.delete(row, entry)

    def local_id(self, row: int) -> LocalId:
        (digest,) = self.db.execute("SELECT digest FROM origin WHERE document = ? ORDER BY rowid", [row]).fetchone()
        return LocalId(digest[:LOCAL_ID_LENGTH])

    def is_free(self, number: PublicationNumber, row: int, entry: Entry) -> bool:
        """Whether the entry can take that number without one of two facsimiles being lost."""
        other = self._row_of(number)
        if other is None or other == row:
            return True
        both = (entry.document, rows.document_at(self.db, other))
        return not all(document.page_count and not document.drawings_only for document in both)

    def renumber(self, row: int, old: Entry, new: Entry, key: DocumentKey, said_by: Authority) -> DocumentKey:
        """If another document has that number, the two become one."""
        if (other := self._row_of(key)) and other != row:
            theirs = rows.entry_at(self.db, other)
            if isinstance(key, PublicationNumber) and not key.kind:
                key = theirs.document.key
            said_by = max(said_by, theirs.standing.number)
            new, our_pages = merging.joined(theirs, new)
            if not our_pages:
                self.released |= self._files.release(self.db, row)
                self.db.execute("UPDATE page SET document = ? WHERE document = ?", [row, other])
            self.db.execute("UPDATE origin SET document = ? WHERE document = ?", [row, other])
            self.remove(other, theirs)
        self.writer.update(row, old, replace(merging.renamed(new, key), standing=replace(new.standing, number=said_by)))
        return key

    def _row_of(self, key: DocumentKey) -> int | None:
        """Of the document that is surely the same publication."""
        if isinstance(key, PublicationNumber) and (key.kind or merging.is_unique_without_kind(key)):
            return rows.find_row(self.db, key)
        return rows.exact_row(self.db, key)
