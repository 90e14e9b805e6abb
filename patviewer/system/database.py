"""A versioned SQLite file that any thread may use."""

import errno
import json
import os
import shutil
import sqlite3
import threading
import time
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from urllib.parse import quote

from patviewer.model.errors import DamagedError, PatviewerError
from patviewer.model.language import tr
from patviewer.system.atomic import put_in_place, replacing
from patviewer.system.drives import is_on_network

# Step n takes a file from version n to n + 1: SQL statements, or a function for what SQL cannot say.
Migration = Sequence[str] | Callable[[sqlite3.Connection], None]

_BUSY_SECONDS = 30
_POLL_SECONDS = 0.01
_LOG_BYTES = 4 << 20  # a longer write-ahead log is moved into the file
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
_NOT_WRITABLE = (sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR)
# SQLite has no checksums, so damage within a long value shows only when that is decoded.
_UNDECODABLE = (json.JSONDecodeError, zlib.error, UnicodeDecodeError)
_COMPANIONS = ("-wal", "-journal", "-shm")


@dataclass(frozen=True)
class UserWork:
    """Marks a file that cannot be made again, and so is never taken for a new one once it is emptied."""

    name: str  # as the subject of a sentence; marked for translation
    has_existed: Callable[[], bool] = lambda: False  # whether other files show that it should be there


class Database:
    """Opened on first use. A file is copied before it is migrated, and a newer one is left untouched."""

    def __init__(self, path: Path, migrations: Sequence[Migration], work: UserWork | None = None) -> None:
        self.path = path
        self.migrations = migrations
        self.work = work
        self.on_damage: Callable[[DamagedError], object] = lambda error: None  # also of what a caller passes over
        self._idle: list[sqlite3.Connection] = []
        self._inode = 0  # of the file that the idle connections have open
        self._lock = threading.Lock()

    @property
    def is_in_use(self) -> bool:
        """Whether the file is there, or should be."""
        return self.path.exists() or bool(self.work and self.work.has_existed())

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
                connection.execute("PRAGMA user_version")  # the first read fixes that state
                yield connection
            finally:
                connection.rollback()

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """One transaction: all of it is on disk when the block ends, or none."""
        with self._explaining(), self._lent(or_snapshot=False) as connection:
            inode = self._inode
            with _transaction(connection):
                yield connection
            if inode != _inode(self.path):
                raise PatviewerError(tr("{file} was replaced meanwhile; please try again.", file=self.path))
            if _size(self._beside("-wal")) > _LOG_BYTES:
                with suppress(sqlite3.Error, PatviewerError):  # the change is safe in the log
                    self._checkpoint(connection)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keeps every writer out, and writes nothing."""
        with ExitStack() as stack:
            with self._explaining():
                connection = stack.enter_context(self._lent(or_snapshot=False))
                connection.execute("BEGIN IMMEDIATE")
            stack.callback(connection.rollback)
            yield

    def close(self) -> None:
        with self._lock:
            self._close_idle()

    def verify(self) -> None:
        """Reads the whole file, and raises a `DamagedError` unless its tables and their indexes are in order."""
        self.close()  # a connection would answer from the pages that it remembers
        with self.reading() as connection:
            verify_tables(connection)

    def is_sound(self) -> bool:
        with suppress(DamagedError):
            self.verify()
            return True
        return False

    def compact(self) -> None:
        """Gives free room back to the disk, and leaves no trace of what was deleted."""
        with self._explaining(), self._lent(or_snapshot=False) as connection:
            connection.execute("VACUUM")
            connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")  # this kind keeps writers out by itself

    def discard(self) -> Path:
        """Set a damaged file aside, so that the next use starts an empty one. Returns where it went."""
        self.close()
        aside = self.path.replace(self.path.with_suffix(".damaged"))
        for suffix in _COMPANIONS:
            self._beside(suffix).unlink(missing_ok=True)
        return aside

    def replace_with(self, rebuilt: Path) -> Path | None:
        """Puts that closed file in the place of a damaged one, which is kept. Returns where, if it held anything."""
        self.close()
        places = (self.path.with_suffix(f".damaged{f'-{n}' if n > 1 else ''}") for n in count(1))
        aside = next(place for place in places if not place.exists())
        if _size(self.path):
            try:
                aside.hardlink_to(self.path)
            except OSError:
                shutil.copyfile(self.path, aside)
        for suffix in _COMPANIONS:
            with suppress(FileNotFoundError):
                self._beside(suffix).replace(aside.with_name(aside.name + suffix))
        put_in_place(rebuilt, self.path)
        return aside if aside.exists() else None

    def damage(self, cause: object) -> DamagedError:
        """The error that names this store and the way out."""
        if not self.work:
            return DamagedError(tr("{file} cannot be used: {cause}.", file=self.path, cause=cause), str(cause))
        found = tr("{store} ({file}) cannot be used: {cause}.", store=tr(self.work.name), file=self.path, cause=cause)
        self.on_damage(error := DamagedError(f"{found} {way_out()}", str(cause)))
        return error

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        """SQLite's failures leave as sentences that name the file."""
        try:
            yield
        except _UNDECODABLE as error:
            raise self.damage(tr("a record in it is damaged")) from error
        except sqlite3.DatabaseError as error:
            if is_damage(error):
                own_words = _code(error) == sqlite3.SQLITE_ERROR
                raise self.damage(error if own_words else tr("the file is damaged")) from error
            cause = self._cause(error)
            raise PatviewerError(tr("{file} cannot be used: {cause}.", file=self.path, cause=cause)) from error

    def _cause(self, error: sqlite3.DatabaseError) -> str:
        """SQLite's own words for these two are "disk I/O error" and "unable to open database file"."""
        if getattr(error, "sqlite_errorcode", 0) == sqlite3.SQLITE_IOERR_SHMSIZE:
            return os.strerror(errno.ENOSPC)
        if _code(error) in _NOT_WRITABLE and not os.access(self.path.parent, os.W_OK):
            return tr("its folder is read-only") if self.path.parent.is_dir() else tr("its folder cannot be made")
        return str(error)

    @contextmanager
    def _lent(self, *, or_snapshot: bool) -> Iterator[sqlite3.Connection]:
        try:
            connection, inode = self._borrow()
        except sqlite3.OperationalError as error:
            if not (or_snapshot and _code(error) in _NOT_WRITABLE and (snapshot := self._snapshot())):
                raise
            # Not kept, since it would miss what is written once there is room again.
            connection, inode = snapshot, None
        try:
            yield connection
        finally:
            if inode == self._inode:
                self._idle.append(connection)
            else:
                connection.close()

    def _borrow(self) -> tuple[sqlite3.Connection, int]:
        with self._lock:
            if self._inode != _inode(self.path):  # repaired by another instance, or emptied
                self._close_idle()
            if self._idle:
                return self._idle.pop(), self._inode
            with suppress(OSError):  # connecting then fails, in the same way as on a read-only disk
                self.path.parent.mkdir(parents=True, exist_ok=True)
            self._refuse_if_lost()
            connection = _connect(self.path)
            try:
                self._ready(connection)
            except BaseException:
                connection.close()
                raise
            self._inode = _inode(self.path)
            return connection, self._inode

    def _close_idle(self) -> None:
        while self._idle:
            self._idle.pop().close()

    def _refuse_if_lost(self) -> None:
        """A file that is being made is empty too. Until it has its tables, a mark lies beside it."""
        if not self.work or _size(self.path):
            return
        if self.work.has_existed() and not self.path.exists():
            raise self.damage(tr("the file is missing"))
        if not self.path.exists():
            with suppress(OSError):
                self._beside("-new").touch()
        elif not self._beside("-new").exists() and not _size(self.path):
            raise self.damage(tr("the file has been emptied"))

    def _ready(self, connection: sqlite3.Connection) -> None:
        is_being_made = not self.work or self._beside("-new").exists()
        found = self._version_of(connection)  # the first read, which is what fails on a full disk
        if not found and not is_being_made:
            raise self.damage(tr("the file has been emptied"))
        is_remote = is_on_network(self.path.parent)
        connection.execute(f"PRAGMA synchronous = {'EXTRA' if is_remote else 'FULL'}")
        connection.execute("PRAGMA fullfsync = ON")  # on macOS, a plain fsync leaves the data in the drive's cache
        connection.execute("PRAGMA wal_autocheckpoint = 0")  # see `_checkpoint`
        connection.execute(f"PRAGMA journal_size_limit = {_LOG_BYTES}")
        # A write-ahead log needs shared memory, which machines that share a drive do not have.
        journal = "delete" if is_remote else "wal"
        if found < len(self.migrations):
            if found:
                with replacing(self.path.with_suffix(f".v{found}.backup")) as scratch:
                    copy_database(connection, scratch)
            _set_journal(connection, journal)
            self._migrate(connection)
        elif connection.execute("PRAGMA journal_mode").fetchone()[0] != journal:
            with suppress(sqlite3.OperationalError), _without_waiting(connection):  # or the next to open it does
                connection.execute(f"PRAGMA journal_mode = {journal}")
        if self.work and is_being_made:
            with suppress(OSError):
                self._beside("-new").unlink()
        connection.execute("PRAGMA foreign_keys = ON")

    def _checkpoint(self, writer: sqlite3.Connection) -> None:
        """Moves the log into the file while nobody can write.

        SQLite's own checkpoints run after the write lock is released. Before 3.51.3, one that meets another
        connection's commit can lose pages ("the WAL-reset bug").
        """
        with _without_waiting(writer), _transaction(writer), self._lent(or_snapshot=False) as other:
            other.execute("PRAGMA wal_checkpoint(PASSIVE)")

    def _snapshot(self) -> sqlite3.Connection | None:
        """The file as it lies there, without the two files that SQLite otherwise makes beside it even to read."""
        if _size(self._beside("-wal")):
            return None  # the file alone lacks the latest changes
        stored = _size(self.path)
        connection = _connect(frozen_uri(self.path) if stored else ":memory:")
        try:
            if self._version_of(connection) < len(self.migrations):
                with closing(connection) as outdated:
                    outdated.backup(connection := _connect(":memory:"))
                self._migrate(connection)
        except BaseException:
            connection.close()
            raise
        return connection

    def _version_of(self, connection: sqlite3.Connection) -> int:
        found = int(connection.execute("PRAGMA user_version").fetchone()[0])
        if found > len(self.migrations):
            raise PatviewerError(tr("{file} was written by a newer patviewer; please update.", file=self.path))
        return found

    def _migrate(self, connection: sqlite3.Connection) -> None:
        with _transaction(connection):
            # Another instance may have migrated while this one waited for the lock.
            for step in self.migrations[self._version_of(connection) :]:
                if callable(step):
                    step(connection)
                else:
                    for statement in step:
                        connection.execute(statement)
            connection.execute(f"PRAGMA user_version = {len(self.migrations)}")

    def _beside(self, suffix: str) -> Path:
        return self.path.with_name(self.path.name + suffix)


def frozen_uri(path: Path) -> str:
    """For reading without locks. Without the mode, SQLite would create a file that is missing."""
    # SQLite takes no host in a URI, so a Windows share goes into the path: file:////server/share.
    return f"file:///{quote(os.fsencode(path.absolute().as_posix().removeprefix('/')), '/:')}?mode=ro&immutable=1"


def _connect(target: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(target, _BUSY_SECONDS, isolation_level=None, check_same_thread=False, uri=True)


def way_out() -> str:
    return tr("Run “patviewer check --repair”, or File > Backup > Check and repair.")


def is_damage(error: sqlite3.DatabaseError) -> bool:
    """Python itself raises the second kind, which has no code."""
    return _code(error) in _DAMAGE or str(error).startswith("Could not decode to UTF-8")


def verify_tables(connection: sqlite3.Connection) -> None:
    if connection.execute("PRAGMA integrity_check(1)").fetchall() != [("ok",)]:
        raise corruption()


def corruption() -> sqlite3.DatabaseError:
    """For tables that contradict each other. The `Database` that lent the connection explains it."""
    error = sqlite3.DatabaseError("database disk image is malformed")
    error.sqlite_errorcode = sqlite3.SQLITE_CORRUPT
    return error


def copy_database(connection: sqlite3.Connection, target: Path) -> None:
    """What the connection sees, as one file. It is not yet flushed to disk."""
    with closing(sqlite3.connect(target)) as copy:
        copy.executescript("PRAGMA synchronous = OFF; PRAGMA journal_mode = OFF")
        connection.backup(copy)


@contextmanager
def _without_waiting(connection: sqlite3.Connection) -> Iterator[None]:
    connection.execute("PRAGMA busy_timeout = 0")
    try:
        yield
    finally:
        connection.execute(f"PRAGMA busy_timeout = {_BUSY_SECONDS * 1000}")


def _set_journal(connection: sqlite3.Connection, mode: str) -> None:
    """When two instances make the file at once, SQLite fails one of them here without waiting."""
    deadline = time.monotonic() + _BUSY_SECONDS
    while True:
        try:
            connection.execute(f"PRAGMA journal_mode = {mode}")
        except sqlite3.OperationalError as error:
            if _code(error) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(_POLL_SECONDS)
        else:
            return


def _code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0


def _inode(path: Path) -> int:
    """0 for a file that is missing or empty."""
    try:
        status = path.stat()
    except OSError:
        return 0
    return status.st_ino if status.st_size else 0


@contextmanager
def _transaction(connection: sqlite3.Connection) -> Iterator[None]:
    connection.execute("BEGIN IMMEDIATE")
    try:
        yield
        connection.commit()
    except BaseException:
        connection.rollback()
        raise
