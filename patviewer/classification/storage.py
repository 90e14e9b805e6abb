"""The index's SQLite files. Each is built beside its predecessor and takes its place in one step."""

import secrets
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import replacing
from patviewer.system.database import copy_database, frozen_uri, verify_tables
from patviewer.system.failures import writing_to

# The index can be made again from its sources, so a file of another format is imported anew and never migrated.
_FORMAT = 1
_LOCK_POLL_SECONDS = 0.1


class UnreadableIndexError(PatviewerError):
    """A file of the index is damaged, or of another format."""


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """A connection for one operation, so that nothing holds the file open when an import replaces it."""
    try:
        with closing(sqlite3.connect(frozen_uri(path), uri=True)) as db:
            if db.execute("PRAGMA user_version").fetchone()[0] != _FORMAT:
                raise sqlite3.DatabaseError(tr("it was written by another version"))
            yield db
    except sqlite3.DatabaseError as error:
        message = tr("{file} cannot be used: {cause}. Delete it, or import its source again.", file=path, cause=error)
        raise UnreadableIndexError(message) from error


@contextmanager
def building(path: Path, schema: str, progress: Progress) -> Iterator[sqlite3.Connection]:
    with writing_to(path), replacing(path) as scratch, closing(sqlite3.connect(scratch)) as db:
        db.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA user_version = {_FORMAT};")
        db.executescript(f"CREATE TABLE build (token TEXT); {schema}")
        db.execute("INSERT INTO build VALUES (?)", (secrets.token_hex(8),))
        yield db
        db.commit()
        progress.check()


def is_intact(path: Path) -> bool:
    """Reads the whole file. Damage within a long text leaves the tables in order, and shows as zeros in the text."""
    try:
        with closing(sqlite3.connect(frozen_uri(path), uri=True)) as db:
            verify_tables(db)
            tables = db.execute("SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage").fetchall()
            values = (value for (name,) in tables for row in db.execute(f'SELECT * FROM "{name}"') for value in row)
            return bool(tables) and not any(isinstance(value, str) and "\0\0" in value for value in values)
    except sqlite3.DatabaseError:
        return False


def copy_file(path: Path, target: Path) -> None:
    with closing(sqlite3.connect(path)) as db:  # the figures' file has a log
        copy_database(db, target)


def token_of(db: sqlite3.Connection) -> str:
    """Differs from build to build."""
    return str(db.execute("SELECT token FROM build").fetchone()[0])


@contextmanager
def sole_writer(folder: Path, progress: Progress) -> Iterator[None]:
    """Waits for other imports, whose work a merge would lose. SQLite's lock ends even with a killed process."""
    with writing_to(folder):
        folder.mkdir(parents=True, exist_ok=True)
        lock = sqlite3.connect(folder / "lock", _LOCK_POLL_SECONDS, isolation_level=None)
    with closing(lock):
        with writing_to(folder):
            while not _acquire(lock):
                progress.report(0, 0)
        for leftover in folder.glob(".*.part"):
            shutil.rmtree(leftover, ignore_errors=True)
        yield


def _acquire(lock: sqlite3.Connection) -> bool:
    try:
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return False
    return True
