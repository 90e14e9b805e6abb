"""A versioned SQLite file that any thread may use."""

import errno
import os
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from urllib.parse import quote

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr

# Step n takes a file from version n to n + 1: SQL statements, or a function for what SQL cannot say.
Migration = Sequence[str] | Callable[[sqlite3.Connection], None]

_BUSY_SECONDS = 30
_POLL_SECONDS = 0.01
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
_NOT_WRITABLE = (sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR)


class DamagedError(PatviewerError):
    """The file does not hold what was written to it."""


class Database:
    """Opened on first use. A file is copied before it is migrated, and a newer one is left untouched."""

    def __init__(self, path: Path, migrations: Sequence[Migration]) -> None:
        self.path = path
        self._migrations = migrations
        self._idle: list[sqlite3.Connection] = []
        self._lock = threading.Lock()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """Borrow a connection. It reads on a full or read-only disk too."""
        with self._explaining(), self._lent(or_snapshot=True) as connection:
            yield connection

    @contextmanager
    def consistent(self) -> Iterator[sqlite3.Connection]:
        """As `reading`, and every statement sees one state of the file, though another instance writes meanwhile."""
        with self.reading() as connection:
            connection.execute("BEGIN")
            try:
                yield connection
            finally:
                connection.rollback()

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """One transaction: all of it is on disk when the block ends, or none."""
        with self._explaining(), self._lent(or_snapshot=False) as connection, _transaction(connection):
            yield connection

    def close(self) -> None:
        with self._lock:
            while self._idle:
                self._idle.pop().close()

    def is_sound(self) -> bool:
        """Reads the whole file."""
        with suppress(DamagedError), self.reading() as connection:
            return connection.execute("PRAGMA quick_check(1)").fetchall() == [("ok",)]
        return False

    def discard(self) -> Path:
        """Set a damaged file aside, so that the next use starts an empty one. Returns where it went."""
        self.close()
        aside = self.path.replace(self.path.with_suffix(".damaged"))
        for suffix in ("-wal", "-shm"):
            self._beside(suffix).unlink(missing_ok=True)
        return aside

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        """SQLite's failures leave as sentences that name the file."""
        try:
            yield
        except sqlite3.DatabaseError as error:
            kind = DamagedError if _code(error) in _DAMAGE else PatviewerError
            raise kind(tr("{file} cannot be used: {cause}.", file=self.path, cause=self._cause(error))) from error

    def _cause(self, error: sqlite3.DatabaseError) -> str:
        """SQLite's own words for these two are "disk I/O error" and "unable to open database file"."""
        if getattr(error, "sqlite_errorcode", 0) == sqlite3.SQLITE_IOERR_SHMSIZE:
            return os.strerror(errno.ENOSPC)
        if _code(error) in _NOT_WRITABLE and not os.access(self.path.parent, os.W_OK):
            return tr("its folder is read-only") if self.path.parent.is_dir() else tr("its folder cannot be made")
        return str(error)

    @contextmanager
    def _lent(self, *, or_snapshot: bool) -> Iterator[sqlite3.Connection]:
        give_back: Callable[[sqlite3.Connection], None] = self._idle.append
        try:
            connection = self._borrow()
        except sqlite3.OperationalError as error:
            if not (or_snapshot and _code(error) in _NOT_WRITABLE and (snapshot := self._snapshot())):
                raise
            # Not kept, since it would miss what is written once there is room again.
            connection, give_back = snapshot, sqlite3.Connection.close
        try:
            yield connection
        finally:
            give_back(connection)

    def _borrow(self) -> sqlite3.Connection:
        with self._lock:
            if self._idle:
                return self._idle.pop()
            with suppress(OSError):  # connecting then fails, in the same way as on a read-only disk
                self.path.parent.mkdir(parents=True, exist_ok=True)
            connection = _connect(self.path)
            try:
                self._ready(connection)
            except BaseException:
                connection.close()
                raise
            return connection

    def _ready(self, connection: sqlite3.Connection) -> None:
        found = self._version_of(connection)  # the first read, which is what fails on a full disk
        if found < len(self._migrations):
            if found:
                with closing(sqlite3.connect(self.path.with_suffix(f".v{found}.backup"))) as backup:
                    connection.backup(backup)
            _use_log(connection)
            self._migrate(connection)
        connection.execute("PRAGMA foreign_keys = ON")

    def _snapshot(self) -> sqlite3.Connection | None:
        """The file as it lies there, without the two files that SQLite otherwise makes beside it even to read."""
        if _size(self._beside("-wal")):
            return None  # the file alone lacks the latest changes
        stored = _size(self.path)
        connection = _connect(frozen_uri(self.path) if stored else ":memory:")
        try:
            if self._version_of(connection) < len(self._migrations):
                with closing(connection) as outdated:
                    outdated.backup(connection := _connect(":memory:"))
                self._migrate(connection)
        except BaseException:
            connection.close()
            raise
        return connection

    def _version_of(self, connection: sqlite3.Connection) -> int:
        found = int(connection.execute("PRAGMA user_version").fetchone()[0])
        if found > len(self._migrations):
            raise PatviewerError(tr("{file} was written by a newer patviewer; please update.", file=self.path))
        return found

    def _migrate(self, connection: sqlite3.Connection) -> None:
        with _transaction(connection):
            # Another instance may have migrated while this one waited for the lock.
            for step in self._migrations[self._version_of(connection) :]:
                if callable(step):
                    step(connection)
                else:
                    for statement in step:
                        connection.execute(statement)
            connection.execute(f"PRAGMA user_version = {len(self._migrations)}")

    def _beside(self, suffix: str) -> Path:
        return self.path.with_name(self.path.name + suffix)


def frozen_uri(path: Path) -> str:
    """For reading without locks. Without the mode, SQLite would create a file that is missing."""
    # SQLite takes no host in a URI, so a Windows share goes into the path: file:////server/share.
    return f"file:///{quote(os.fsencode(path.absolute().as_posix().removeprefix('/')), '/:')}?mode=ro&immutable=1"


def _connect(target: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(target, _BUSY_SECONDS, isolation_level=None, check_same_thread=False, uri=True)


def _use_log(connection: sqlite3.Connection) -> None:
    """When two instances make the file at once, SQLite fails one of them here without waiting."""
    deadline = time.monotonic() + _BUSY_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
        except sqlite3.OperationalError as error:
            if _code(error) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(_POLL_SECONDS)
        else:
            return


def _code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0


@contextmanager
def _transaction(connection: sqlite3.Connection) -> Iterator[None]:
    connection.execute("BEGIN IMMEDIATE")
    try:
        yield
        connection.commit()
    except BaseException:
        connection.rollback()
        raise
