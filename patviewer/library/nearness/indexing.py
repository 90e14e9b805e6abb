"""Keeps the index of nearness in step with the library: first the words, and then, slowly, the model's vectors."""

import hashlib
import json
import sqlite3
import time
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from patviewer.language.data import LanguageAids
from patviewer.language.embedding import DIMENSIONS, packed
from patviewer.language.gists import Gist, gist_of
from patviewer.language.texts import OTHER
from patviewer.language.words import GERMAN
from patviewer.library import rows
from patviewer.library.nearness.blocks import BLOCK, CLASS_MARK, ENTRY, POSTING, EntryState, opened, transaction
from patviewer.library.store import Library
from patviewer.model.documents import Document, FullText
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.records import DOCUMENT

_SAVED_EVERY = 64  # vectors
_COARSEST_CLOCK = 2  # seconds; a file that changed as lately may change again under the same time
_LARGEST_AMOUNT = 1000


@dataclass(frozen=True)
class NearnessIndex:
    folder: Path
    library: Library
    aids: LanguageAids

    def update_words(self, progress: Progress, most_blocks: int | None = None) -> bool:
        """Whether the index is now in step. With more blocks out of step than `most_blocks`, none is touched."""
        with opened(self.folder) as db:
            stamp = self._stamp()
            if stamp and db.execute("SELECT stamp FROM checked").fetchone() == (stamp,):
                return True
            wanted, held = self._fingerprints(), dict(db.execute("SELECT id, fingerprint FROM block"))
            stale = sorted(block for block in wanted.keys() | held.keys() if wanted.get(block) != held.get(block))
            if most_blocks is not None and len(stale) > most_blocks:
                return False
            for done, block in enumerate(stale):
                progress.report(done, len(stale), tr("Indexing the library’s words"))
                self._write_block(db, block, wanted.get(block))
            if stamp:
                with transaction(db, writing=True):
                    db.execute("DELETE FROM checked")
                    db.execute("INSERT INTO checked VALUES (?)", [stamp])
        return True

    def waiting(self) -> int:
        """The documents that the model has yet to read."""
        with opened(self.folder) as db:
            return sum(len(places) for _, places in _waiting(db))

    def embed(self, progress: Progress) -> None:
        """Saves as it goes, so that it can be stopped at any time."""
        with opened(self.folder) as db:
            waiting = list(_waiting(db))
            done, total = 0, sum(len(places) for _, places in waiting)
            for block, places in waiting:
                for start in range(0, len(places), _SAVED_EVERY):
                    vectors = {}
                    for place, _, gist in self._gists(block, places[start : start + _SAVED_EVERY].tolist()):
                        progress.report(done := done + 1, total, tr("The model reads the library"))
                        if (vector := self.aids.vector(gist.text, gist.language)) is not None:
                            vectors[place, self._digest(gist)] = packed([vector])
                    _save_vectors(db, block, vectors)

    def _stamp(self) -> str:
        """Tells without reading the library that it has not changed. Empty if that cannot be told."""
        path, files = self.library.database.path, []
        for file in (path, path.with_name(f"{path.name}-wal")):
            with suppress(OSError):
                if (status := file.stat()).st_size:
                    if abs(time.time() - status.st_mtime) < _COARSEST_CLOCK:
                        return ""
                    files.append((status.st_size, status.st_mtime_ns))
        return f"{files} {self._recipe()}"

    def _recipe(self) -> str:
        dictionary = self.aids.reader.dictionary
        return f"{dictionary.version} {dictionary.size} {dictionary.is_damaged}" if dictionary else ""

    def _fingerprints(self) -> dict[int, int]:
        query = """SELECT document, CAST(record AS BLOB),
                       (SELECT sum(length(text)) FROM file WHERE file.document = content.document) FROM content"""
        found: dict[int, int] = defaultdict(lambda: zlib.crc32(self._recipe().encode()))
        with self.library.database.reading() as db:
            for row, record, text_size in db.execute(query):
                found[row // BLOCK] = zlib.crc32(
                    record, zlib.crc32(b"%d %d" % (row, text_size or 0), found[row // BLOCK])
                )
        return dict(found)

    def _gists(self, block: int, places: Iterable[int]) -> list[tuple[int, Document, Gist]]:
        query = "SELECT document, record FROM content WHERE document IN (SELECT value FROM json_each(?))"
        found = []
        with self.library.database.consistent() as db:
            for row, record in db.execute(query, [json.dumps([block * BLOCK + each for each in places])]).fetchall():
                document = DOCUMENT.read(json.loads(record))
                gist = gist_of(document.bibliography, self.aids.reader, partial(_text_at, db, row))
                found.append((row % BLOCK, document, gist))
        return found

    def _digest(self, gist: Gist) -> int:
        told = f"{gist.text} {self._recipe() if gist.language == GERMAN else ''}"
        return int.from_bytes(hashlib.blake2b(told.encode(errors="replace"), digest_size=8).digest())

    def _write_block(self, db: sqlite3.Connection, block: int, fingerprint: int | None) -> None:
        entries, reader = np.zeros(BLOCK, ENTRY), self.aids.reader
        postings: dict[str, list[tuple[int, float]]] = defaultdict(list)
        for place, document, gist in self._gists(block, range(BLOCK)):
            terms, classes = gist.terms(reader), class_terms(document)
            is_covered = gist.language != OTHER and (gist.language != GERMAN or reader.dictionary)
            state = EntryState.WAITING if is_covered else EntryState.WORDS_ONLY
            published = document.bibliography.published
            entries[place] = (
                state if terms else EntryState.WORDLESS,
                gist.language == GERMAN,
                bool(classes or document.bibliography.uspc),
                published.toordinal() if published else 0,
                gist.length,
                self._digest(gist),
            )
            for term, amount in (terms | classes).items():
                postings[term].append((place, min(amount, _LARGEST_AMOUNT)))
        with transaction(db, writing=True):
            vectors = _carried_over(db, block, entries)
            for table, column in (("block", "id"), ("vectors", "block"), ("posting", "block")):
                db.execute(f"DELETE FROM {table} WHERE {column} = ?", [block])
            db.execute("DELETE FROM checked")
            if fingerprint is not None:
                db.execute("INSERT INTO block VALUES (?, ?, ?)", [block, fingerprint, entries.tobytes()])
                db.executemany(
                    "INSERT INTO posting VALUES (?, ?, ?)",
                    ((block, term, np.array(postings[term], POSTING).tobytes()) for term in sorted(postings)),
                )
                if vectors.any():
                    db.execute("INSERT INTO vectors VALUES (?, ?)", [block, vectors.tobytes()])


def class_terms(document: Document) -> dict[str, float]:
    """Its symbols, as a vector of length 1."""
    symbols = {*document.bibliography.ipc, *document.bibliography.cpc}
    return {CLASS_MARK + symbol.text: len(symbols) ** -0.5 for symbol in symbols}


def _text_at(db: sqlite3.Connection, row: int) -> FullText:
    return rows.publication_at(db, row).text()


def _waiting(db: sqlite3.Connection) -> Iterator[tuple[int, NDArray[np.intp]]]:
    for block, entries in db.execute("SELECT id, entries FROM block").fetchall():
        yield block, np.flatnonzero(np.frombuffer(entries, ENTRY)["state"] == EntryState.WAITING)


def _stored(db: sqlite3.Connection, block: int) -> tuple[NDArray[np.void], NDArray[np.int8]]:
    query = "SELECT entries, packed FROM block LEFT JOIN vectors ON block = id WHERE id = ?"
    entries, vectors = db.execute(query, [block]).fetchone() or (bytes(BLOCK * ENTRY.itemsize), None)
    matrix = np.frombuffer(vectors or bytes(BLOCK * DIMENSIONS), np.int8).reshape(BLOCK, DIMENSIONS)
    return np.frombuffer(entries, ENTRY).copy(), matrix.copy()


def _carried_over(db: sqlite3.Connection, block: int, entries: NDArray[np.void]) -> NDArray[np.int8]:
    """The vectors of the gists that have not changed. Their entries are marked as embedded."""
    old, vectors = _stored(db, block)
    kept = (old["state"] == EntryState.EMBEDDED) & (entries["state"] == EntryState.WAITING)
    kept &= old["digest"] == entries["digest"]
    entries["state"][kept] = EntryState.EMBEDDED
    vectors[~kept] = 0
    return vectors


def _save_vectors(db: sqlite3.Connection, block: int, new: dict[tuple[int, int], bytes]) -> None:
    """The block may have been written anew meanwhile."""
    with transaction(db, writing=True):
        entries, vectors = _stored(db, block)
        for (place, digest), vector in new.items():
            if entries["digest"][place] == digest:
                entries["state"][place], vectors[place] = EntryState.EMBEDDED, np.frombuffer(vector, np.int8)
        if db.execute("UPDATE block SET entries = ? WHERE id = ?", [entries.tobytes(), block]).rowcount:
            db.execute("INSERT OR REPLACE INTO vectors VALUES (?, ?)", [block, vectors.tobytes()])
