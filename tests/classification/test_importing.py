import itertools
import os
import sqlite3
import subprocess
import sys

import pytest

from patviewer.classification import index as index_module
from patviewer.classification import storage
from patviewer.classification.index import ClassIndex
from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from tests.support import schemes as files

FULL = {"full.zip": files.zipped(files.cpc_files())}
TITLES = {"CPCTitleList203105/a.txt": files.CPC_TITLES}
OLD_PART = {"old.xml": files.cpc_files("2016-05-01", "Old spades")["cpc-scheme-A01B.xml"]}
NEWER = files.cpc_files("2032-01-01", "New spades")


@pytest.mark.parametrize("order", [*itertools.permutations([FULL, TITLES, OLD_PART]), [FULL | TITLES | OLD_PART]])
def test_the_best_of_each_wins_in_any_order(schemes, order):
    for each in order:
        schemes.bring(each)
    assert schemes.title("cpc", "A01B1/02") == "Spades"
    assert [(part.label, count) for part, count in schemes.index.contents(Scheme.CPC).parts] == [
        ("CPC 2030.02", 13),
        ("CPC 2031.05 (title list)", 3),
    ]
    assert schemes.article("cpc", "A01C1/00").edition.name == "2031.05"


def test_the_import_says_what_it_passed_over(schemes):
    outcomes = schemes.bring(FULL | TITLES | OLD_PART)
    assert {(outcome.result, outcome.detail) for outcome in outcomes} == {
        (Result.IMPORTED, "CPC 2030.02, entries: 13."),
        (Result.SKIPPED, "CPC 2016.05 was passed over. CPC 2030.02 is newer."),
        (
            Result.IMPORTED,
            "CPC 2031.05 (title list) only fills gaps, entries: 3 (A01C, A01P). "
            "The rest was passed over. CPC 2030.02 is richer.",
        ),
    }


def test_a_newer_edition_replaces_the_older_with_what_it_abolished(schemes):
    schemes.bring(FULL | TITLES)
    (outcome,) = schemes.bring(NEWER)
    assert "It replaces CPC 2030.02." in outcome.detail
    assert schemes.title("cpc", "A01B1/02") == "New spades"
    assert schemes.title("cpc", "A01P") is None
    assert schemes.title("cpc", "A01C1/00") == "Seeds"


def test_a_newer_part_takes_nothing_else_away(schemes):
    schemes.bring(FULL | TITLES)
    schemes.bring({"part.xml": NEWER["cpc-scheme-A01B.xml"]})
    assert [schemes.title("cpc", s) for s in ("A01", "A01B1/02", "A01P1/00")] == ["FARMING", "New spades", "For snails"]


def test_definitions_and_catchwords_may_come_first_and_outlast_the_tree(schemes):
    schemes.bring({"d": files.definitions(), "c": files.CATCHWORDS})
    schemes.bring(FULL)
    schemes.bring(NEWER)
    (older,) = schemes.bring({"d": files.definitions("2020-01-01", "Outdated.")})
    assert older.result is Result.SKIPPED
    assert "lifting peat" in schemes.article("cpc", "A01B1/02").definition
    assert schemes.article("cpc", "A01B1/06").catchwords == ("MATTOCKS: light ones",)


@pytest.mark.parametrize(
    ("broken", "told"),
    [
        ({"cut.zip": files.zipped(NEWER)[:-200]}, "cut.zip"),
        (NEWER | {"cpc-scheme-A01B.xml": NEWER["cpc-scheme-A01B.xml"][:900]}, "cpc-scheme-A01B.xml: The XML is not"),
        ({"empty.xml": files.cpc_xml("2040-01-01")}, "empty.xml: The file holds no classes"),
        ({"odd.xml": files.cpc_xml("2040-01-01", files.item(7, "spade", "x"))}, "odd.xml: “spade” is not a class"),
        ({"ipc.xml": files.ipc_xml()[:700]}, "ipc.xml: The XML is not"),
        ({"c.xml": files.uspc_files()["classdefs201308/class_14.xml"][:900]}, "c.xml: The file breaks off"),
        ({"t.txt": files.CPC_TITLES.replace("\t2\t", "\tn/a\t")}, "t.txt: Line 6 lacks"),
        ({"d.xml": files.definitions()[:400]}, "d.xml: The XML is not"),
    ],
)
def test_a_bad_file_is_named_and_changes_nothing(schemes, broken, told):
    schemes.bring(FULL)
    before = snapshot(schemes.index)
    (outcome,) = schemes.bring(broken)
    assert outcome.result is Result.FAILED
    assert told in f"{outcome.file}: {outcome.detail}"
    assert snapshot(schemes.index) == before


def test_an_archive_with_one_damaged_member_changes_nothing(schemes):
    schemes.bring(FULL)
    before = snapshot(schemes.index)
    archive = bytearray(files.zipped(NEWER))
    archive[archive.index(b"cpc-scheme-A01B.xml") + 200] ^= 0xFF
    outcomes = schemes.bring({"new.zip": bytes(archive)})
    assert {outcome.result for outcome in outcomes} == {Result.FAILED}
    assert "cpc-scheme-A01B.xml" in outcomes[0].file + outcomes[0].detail
    assert snapshot(schemes.index) == before


def snapshot(index):
    return {path.name: path.read_bytes() for path in index.folder.iterdir()}


def test_a_full_disk_changes_nothing(schemes, monkeypatch):
    def connect(path, *rest, real=sqlite3.connect, **options):
        connection = real(path, *rest, **options)
        if ".part" in str(path):
            connection.execute("PRAGMA max_page_count = 12")
        return connection

    schemes.bring(FULL)
    before = snapshot(schemes.index)
    monkeypatch.setattr(sqlite3, "connect", connect)
    (outcome,) = schemes.bring(NEWER)
    assert "cpc-en.sqlite cannot be written: database or disk is full" in outcome.detail
    assert not outcome.file_at_fault
    assert snapshot(schemes.index) == before


def test_a_first_import_that_fails_leaves_no_tree_behind(schemes, monkeypatch):
    def fill(*_):
        raise sqlite3.OperationalError("database or disk is full")

    monkeypatch.setattr("patviewer.classification.lexicon.fill", fill)
    assert {outcome.result for outcome in schemes.bring(FULL)} == {"failed"}
    assert schemes.index.languages(Scheme.CPC) == []


def test_damaged_figures_cost_no_text_and_are_mended_by_an_import(schemes):
    schemes.bring({"en": files.ipc_xml()} | files.illustration_files())
    figures = schemes.article("ipc", "A01B1/04").figures
    (schemes.index.folder / "pictures.sqlite").write_bytes(b"not SQLite" * 99)
    assert schemes.article("ipc", "A01B1/04").figures != figures
    schemes.bring(files.illustration_files())
    assert schemes.article("ipc", "A01B1/04").figures == figures


def test_a_cancel_at_the_last_moment_changes_nothing(schemes):
    class CancelledWhileWriting(Progress):
        @property
        def cancelled(self):
            return any(schemes.index.folder.glob(".*.part"))

    schemes.bring(FULL)
    before = snapshot(schemes.index)
    with pytest.raises(CancelledError):
        schemes.bring(NEWER, CancelledWhileWriting())
    assert snapshot(schemes.index) == before


def test_a_kill_changes_nothing_and_the_next_import_tidies_up(schemes, tmp_path):
    schemes.bring(FULL)
    dying = (
        "import os, sys; from patviewer.classification import lexicon; from patviewer.cli.main import main;"
        "lexicon.fill = lambda *_: os._exit(9); main(['import', sys.argv[1]])"
    )
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    killed = subprocess.run([sys.executable, "-c", dying, files.write(tmp_path / "new", NEWER)], env=environment)
    assert killed.returncode == 9
    assert any(schemes.index.folder.glob(".*.part"))
    assert schemes.title("cpc", "A01B1/02") == "Spades"
    schemes.bring(NEWER)
    assert schemes.title("cpc", "A01B1/02") == "New spades"
    assert not any(schemes.index.folder.glob(".*.part"))


def test_an_import_waits_for_another(schemes):
    waiting = Progress(lambda step: waiting.cancel())
    with storage.sole_writer(schemes.index.folder, Progress()), pytest.raises(CancelledError):
        schemes.index.provide_starter(waiting)
    assert schemes.index.edition(Scheme.IPC) is None


def test_a_damaged_index_says_so_and_is_mended_by_an_import(schemes):
    schemes.bring(FULL)
    schemes.index.tree_path(Scheme.CPC, "en").write_bytes(b"not SQLite" * 99)
    with pytest.raises(PatviewerError, match="import its source again"):
        schemes.article("cpc", "A01B")
    schemes.bring(FULL)
    assert schemes.title("cpc", "A01B") == "DIGGING"


def test_the_bundled_list_is_flat_and_says_so(schemes, with_starter):
    assert schemes.index.edition(Scheme.IPC).flat
    assert schemes.path("ipc", "A01B1/04") == ["A", "A01", "A01B", "A01B1/00", "A01B1/04"]
    assert schemes.article("ipc", "A01B3/00").entry.heading == "Ploughs"


def test_a_desktop_builds_index_is_adopted_once_and_never_over_the_users(schemes, tmp_path, monkeypatch):
    schemes.bring(FULL | {"ipc": files.ipc_xml()})
    monkeypatch.setattr(index_module, "resource", lambda name: schemes.index.folder)
    own = ClassIndex(tmp_path / "own")
    own.folder.mkdir()
    own.tree_path(Scheme.IPC, "en").write_bytes(b"the user's")
    own.provide_starter()
    assert own.title(Scheme.CPC, ClassSymbol("A01B")) == "DIGGING"
    assert own.tree_path(Scheme.IPC, "en").read_bytes() == b"the user's"
    own.remove(Scheme.CPC)
    own.provide_starter()
    assert own.edition(Scheme.CPC) is None
