"""What was fetched, on disk and within a size. Whatever goes wrong here costs a download and nothing more."""

import logging
import sqlite3
import threading
import time
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from patviewer.model.errors import DamagedError, PatviewerError
from patviewer.model.language import tr
from patviewer.system.database import Database

T = TypeVar("T")
_log = logging.getLogger(__name__)

_MIGRATIONS = (
    (
        """CREATE TABLE item (
            id INTEGER PRIMARY KEY, source TEXT NOT NULL, document TEXT NOT NULL, name TEXT NOT NULL,
            fetched REAL NOT NULL, checksum INTEGER NOT NULL, content BLOB NOT NULL,
            UNIQUE (source, document, name))""",
        # A table of its own, or every use would write the content again.
        "CREATE TABLE use (item INTEGER PRIMARY KEY REFERENCES item ON DELETE CASCADE, at REAL NOT NULL)",
        "CREATE INDEX use_at ON use (at)",
    ),
)


@dataclass(frozen=True)
class CacheEntry:
    content: bytes = field(repr=False)
    age: float  # in seconds


class Cache:
    """What has lain unused for longest goes first."""

    def __init__(self, path: Path, limit: Callable[[], int]) -> None:
        self.on_notice: Callable[[str], object] = _log.warning
        self._path = path
        self._limit = limit
        self._database = Database(path, _MIGRATIONS)
        self._lock = threading.Lock()
        self._used: dict[int, float] = {}  # written with the next change, so that reading writes nothing

    def get(self, source: str, document: str, name: str) -> CacheEntry | None:
        def read() -> CacheEntry | None:
            with self._database.reading() as db:
                row = db.execute(
                    "SELECT id, fetched, checksum, content FROM item WHERE source = ? AND document = ? AND name = ?",
                    (source, document, name),
                ).fetchone()
            if row is None or not isinstance(row[3], bytes) or zlib.crc32(row[3]) != row[2]:
                return None
            self._used[row[0]] = time.time()
            return CacheEntry(row[3], time.time() - row[1])

        return self._guarded(read) if self._path.exists() else None

    def put(self, source: str, items: Mapping[tuple[str, str], bytes]) -> None:
        """The items go by document and name."""
        limit = self._limit()

        def write() -> None:
            with self._database.writing() as db:
                self._record_uses(db)
                for (document, name), content in items.items():
                    if len(content) < limit:
                        row = (source, document, name, time.time(), zlib.crc32(content), content)
                        added = db.execute("INSERT OR REPLACE INTO item VALUES (NULL, ?, ?, ?, ?, ?, ?)", row)
                        db.execute("INSERT OR REPLACE INTO use VALUES (?, ?)", (added.lastrowid, time.time()))
                _evict(db, limit)

        if items and limit:
            self._guarded(write)

    def drop(self, source: str, document: str) -> None:
        def write() -> None:
            with self._database.writing() as db:
                db.execute("DELETE FROM item WHERE source = ? AND document = ?", (source, document))

        self._guarded(write)

    def size(self) -> int:
        def read() -> int:
            with self._database.reading() as db:
                return _size(db)

        return (self._guarded(read) if self._path.exists() else 0) or 0

    def shrink(self, limit: int) -> None:
        """Also gives the room back to the disk, and leaves no trace of what went."""

        def write() -> None:
            with self._database.writing() as db:
                self._record_uses(db)
                _evict(db, limit)
            self._database.compact()

        if self._path.exists():
            self._guarded(write)

    def close(self) -> None:
        def write() -> None:
            with self._database.writing() as db:
                self._record_uses(db)

        if self._used:
            self._guarded(write)
        self._database.close()

    def _record_uses(self, db: sqlite3.Connection) -> None:
        db.executemany("UPDATE use SET at = ? WHERE item = ?", [(at, item) for item, at in self._used.items()])
        self._used.clear()

    def _guarded(self, work: Callable[[], T]) -> T | None:
        with self._lock:
            try:
                return work()
            except DamagedError:
                self._set_aside()
            except (PatviewerError, OSError) as error:  # a full disk, or a newer release's file
                _log.info("The cache is not used: %s", error)
            return None

    def _set_aside(self) -> None:
        self._used.clear()
        try:
            aside = self._database.discard()
        except OSError as error:
            _log.info("The damaged cache cannot be moved: %s", error)
            return
        self.on_notice(tr("The cache was damaged and has been set aside as {file}.", file=aside))


def _size(db: sqlite3.Connection) -> int:
    used = """SELECT (page_count - freelist_count) * page_size
        FROM pragma_page_count, pragma_freelist_count, pragma_page_size"""
    return int(db.execute(used).fetchone()[0])


def _evict(db: sqlite3.Connection, limit: int) -> None:
    while _size(db) > limit:
        if not db.execute("DELETE FROM item WHERE id = (SELECT item FROM use ORDER BY at LIMIT 1)").rowcount:
            return
