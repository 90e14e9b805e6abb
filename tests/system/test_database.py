import sqlite3
import threading
from contextlib import closing
from pathlib import PurePosixPath

import pytest

from patviewer.model.errors import DamagedError, PatviewerError
from patviewer.system.database import Database, UserWork
from patviewer.system.drives import is_remote_on_linux, is_remote_on_mac

FIRST = ["CREATE TABLE note (text)", "INSERT INTO note VALUES ('kept')"]
SECOND = ["ALTER TABLE note ADD COLUMN colour DEFAULT 'red'"]


def notes(path, *migrations):
    database = Database(path, migrations)
    try:
        with database.reading() as db:
            return db.execute("SELECT * FROM note").fetchall()
    finally:
        database.close()


def test_an_older_file_is_copied_and_then_migrated(tmp_path):
    notes(tmp_path / "a.sqlite", FIRST)
    assert notes(tmp_path / "a.sqlite", FIRST, SECOND) == [("kept", "red")]
    assert notes(tmp_path / "a.v1.backup", FIRST) == [("kept",)]


def test_a_newer_file_is_refused_and_left_as_it_is(tmp_path):
    notes(path := tmp_path / "a.sqlite", FIRST, SECOND)
    before = path.read_bytes()
    with pytest.raises(PatviewerError, match="newer patviewer"):
        notes(path, FIRST)
    assert path.read_bytes() == before


def test_a_failed_migration_changes_nothing(tmp_path):
    notes(path := tmp_path / "a.sqlite", FIRST)
    with pytest.raises(PatviewerError, match=r"a\.sqlite"):
        notes(path, FIRST, [*SECOND, "NONSENSE"])
    assert notes(path, FIRST) == [("kept",)]


@pytest.fixture
def no_room(monkeypatch):
    """Call it, and SQLite can no longer make the files that it needs beside a database. Root ignores permissions."""

    def connect(target, *rest, real=sqlite3.connect, **options):
        return real(target if isinstance(target, str) else target.parent / "absent" / target.name, *rest, **options)

    return lambda: monkeypatch.setattr(sqlite3, "connect", connect)


@pytest.mark.parametrize("written", [(FIRST, SECOND), (FIRST,), ()], ids=["current", "older", "missing"])
def test_a_file_is_read_where_nothing_can_be_written(tmp_path, no_room, written):
    path = tmp_path / "a #%.sqlite"
    if written:
        notes(path, *written)
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    no_room()
    assert notes(path, FIRST, SECOND) == [("kept", "red")]
    with pytest.raises(PatviewerError, match="cannot be used"), Database(path, [FIRST, SECOND]).writing():
        pass
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_file_is_not_read_without_its_latest_changes(tmp_path, no_room):
    with closing(Database(path := tmp_path / "a.sqlite", [FIRST])) as other:
        with other.writing() as db:
            db.execute("INSERT INTO note VALUES ('still in the log')")
        no_room()
        with pytest.raises(PatviewerError, match="cannot be used"):
            notes(path, FIRST)


def test_making_the_file_waits_for_another_instance(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "a.sqlite", check_same_thread=False)) as other:
        other.execute("BEGIN IMMEDIATE")
        (release := threading.Timer(0.1, other.rollback)).start()
        try:
            assert notes(path, FIRST) == [("kept",)]
        finally:
            release.join()


def setting(database, name):
    with database.reading() as db:
        return db.execute(f"PRAGMA {name}").fetchone()[0]


def test_the_journal_follows_the_drive(tmp_path, monkeypatch):
    for is_remote, mode in ((True, "delete"), (False, "wal"), (True, "delete")):
        monkeypatch.setattr("patviewer.system.database.is_on_network", lambda _, answer=is_remote: answer)
        with closing(Database(tmp_path / "a.sqlite", [FIRST])) as database:
            assert (setting(database, "journal_mode"), setting(database, "fullfsync")) == (mode, 1)
            assert setting(database, "synchronous") >= 2


@pytest.mark.parametrize(
    ("folder", "is_remote"),
    [("/home/a b/x", True), ("/home/a b/local/x", False), ("/home/a", False), ("/home/a bc", False)],
)
def test_a_network_drive_is_told_from_the_list_of_mounts(folder, is_remote):
    linux = "/dev/sda / ext4 rw 0 0\nsystemd-1 /home/a\\040b autofs rw\nsrv:/h /home/a\\040b nfs4 rw 0 0\n"
    linux += "tmpfs /home/a\\040b/local tmpfs rw 0 0\n"
    mac = "/dev/disk3 on / (apfs, local)\n//a@srv/h on /home/a b (smbfs, nodev)\nd on /home/a b/local (hfs, local)\n"
    place = PurePosixPath(folder)
    assert (is_remote_on_linux(place, linux), is_remote_on_mac(place, mac)) == (is_remote, is_remote)


def test_the_log_is_moved_into_the_file_only_while_nobody_can_write(tmp_path, monkeypatch):
    path, could_write = tmp_path / "a.sqlite", []

    def watch(statement, real=sqlite3.connect):
        if "wal_checkpoint" in statement:
            with closing(real(path, timeout=0)) as other:
                could_write.append(False)
                other.execute("BEGIN IMMEDIATE")
                could_write[-1] = True

    def connect(*arguments, real=sqlite3.connect, **options):
        (connection := real(*arguments, **options)).set_trace_callback(watch)
        return connection

    monkeypatch.setattr(sqlite3, "connect", connect)
    with closing(Database(path, [FIRST])) as database:
        for _ in range(4):
            with database.writing() as db:
                db.execute("INSERT INTO note VALUES (zeroblob(3000000))")
        assert (setting(database, "wal_autocheckpoint"), could_write) == (0, [False, False])
        assert path.stat().st_size > 12_000_000 > 2 * path.with_name("a.sqlite-wal").stat().st_size - 1_000_000


def test_a_file_whose_making_was_interrupted_is_not_taken_for_an_emptied_one(tmp_path):
    path, work = tmp_path / "a.sqlite", UserWork("The notes")
    with pytest.raises(PatviewerError), Database(path, [["NONSENSE"]], work).reading():
        pass
    with closing(Database(path, [FIRST], work)) as database:
        assert setting(database, "user_version") == 1
        database.close()
        path.write_bytes(b"")
        with pytest.raises(DamagedError, match=r"The notes .* emptied"):
            setting(database, "user_version")
