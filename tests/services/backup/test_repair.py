import json
import os
import shutil
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import pytest

from patviewer.model.progress import Progress
from patviewer.model.unread import UnreadReason
from patviewer.services.backup.checking import check_home
from patviewer.services.backup.daily import KEPT, keep_daily_copies
from patviewer.services.stores import Stores
from patviewer.services.text.concluding import read_for_library
from patviewer.system.atomic import scratch_folder
from tests.support.cases import search_set
from tests.support.homes import SCAN, execute, work_in, zero, zero_table

LIBRARY, CASES = "library/library.sqlite", "cases.sqlite"
LOSSES = {
    "emptied": lambda path: path.write_bytes(b""),
    "deleted": lambda path: path.unlink(),
    "cut short": lambda path: os.truncate(path, 8192),
    "no header": lambda path: zero(path, 0),
}


def check(home, *, repair=False):
    return check_home(home, repair, Progress())


def copy_today(home, day=date(2030, 1, 2)):
    with Stores(home) as stores:
        keep_daily_copies(stores, day)


def page_copy(home):
    with Stores(home) as stores:
        return stores.library.page(SCAN, 1).content


def test_a_sound_home_and_an_empty_one_have_no_fault(home, run, request):
    assert run("check", "--json")[:2] == (0, '{\n  "faults": []\n}\n')
    assert not home.data.exists()
    work = request.getfixturevalue("work")
    assert check(home) == check(home, repair=True) == []
    assert work_in(home) == work


@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize(("name", "command"), [(LIBRARY, ("info", "EP0000001A1")), (CASES, ("case",))])
def test_a_lost_store_is_named_and_comes_back_whole(home, work, run, name, command, loss):
    copy_today(home)
    LOSSES[loss](home.data / name)
    for _ in range(2):
        status, _, error = run(*command)
        assert status == 1
        assert str(home.data / name) in error
        assert "patviewer check --repair" in error
    status, output, _ = run("check", "--json")
    assert (status, [(each["file"], each["repaired"]) for each in json.loads(output)["faults"]]) == (
        1,
        [(str(home.data / name), False)],
    )
    assert run("check", "--repair")[0] == 0
    assert work_in(home) == work
    assert (home.data / name).with_suffix(".damaged").exists() == (loss in ("cut short", "no header"))


@pytest.mark.parametrize(
    "damage",
    [
        *(partial(zero_table, table=table) for table in ("content", "file", "page", "words_data", "hit_list")),
        partial(execute, statement="UPDATE file SET text = zeroblob(40)"),
        partial(execute, statement="UPDATE original SET content = zeroblob(40)"),
        partial(execute, statement="UPDATE words_data SET block = zeroblob(length(block)) WHERE id > 10"),
        partial(execute, statement="INSERT INTO words (words) VALUES ('delete-all')"),
        partial(execute, statement="DELETE FROM label WHERE scope = 'ipc'"),
        partial(execute, statement="DELETE FROM vocabulary WHERE word = 'wedge'"),
        partial(execute, statement="DROP TABLE label"),
        lambda path: [zero(each, 30, 8) for each in path.parent.glob("records/??")],
    ],
)
def test_damage_within_the_library_is_found_and_repaired(home, work, damage):
    damage(home.data / LIBRARY)
    assert [fault.repaired for fault in check(home)] == [False]
    assert [fault.repaired for fault in check(home, repair=True)] == [True]
    assert check(home) == []
    assert work_in(home) == work


def test_a_search_says_why_titles_are_blank(home, work, run):
    execute(home.data / LIBRARY, "UPDATE content SET record = substr(record, 1, 20) || zeroblob(50)")
    assert "patviewer check --repair" in run("search", "claims:peg")[2]


def test_with_page_files_alone_the_repair_says_what_is_missing(home, work):
    shutil.rmtree(home.data / "library/records")
    (home.data / LIBRARY).write_bytes(b"")
    rebuilt, *losses = check(home, repair=True)
    assert (rebuilt.repaired, "documents: 4" in rebuilt.detail) == (True, True)
    assert [(each.repaired, "restore a backup" in each.detail) for each in losses] == [(False, True)] * 2


def test_a_removed_document_leaves_no_copy_and_stays_removed(home, work):
    with Stores(home) as stores:
        stores.library.remove(SCAN)
    assert not any(b"EP0000001A1.tif" in each.read_bytes() for each in home.data.glob("library/records/*"))
    (home.data / LIBRARY).unlink()
    check(home, repair=True)
    assert work_in(home)["library"][0] == [each for each in work["library"][0] if each[0] != SCAN]


def test_cases_without_a_copy_keep_what_can_be_read(home, work):
    execute(home.data / CASES, "UPDATE sets SET hits = hits || zeroblob(9) WHERE number = 1")
    (fault,) = check(home, repair=True)
    assert (fault.repaired, "restore a backup" in fault.detail) == (False, True)
    (case,), (before,) = work_in(home)["cases"], work["cases"]
    assert (case.document_notes, case.sets[1]) == (before.document_notes, before.sets[1])
    assert "was lost" in case.sets[0].warnings[0]


def test_work_since_the_daily_copy_outlives_damage_elsewhere(home, work):
    copy_today(home)
    with Stores(home) as stores:
        stores.cases.add_set(stores.cases.current(), search_set(0, [SCAN], "title:later"))
    later = work_in(home)
    zero_table(home.data / CASES, "entries")
    assert [fault.repaired for fault in check(home, repair=True)] == [True]
    assert work_in(home) == later


@pytest.mark.parametrize("name", ["rotations.sqlite", "class-bookmarks.sqlite", "settings.json", "synonyms.txt"])
def test_marks_and_settings_come_back_from_the_daily_copy(home, work, name):
    copy_today(home)
    zero(home.data / name, 0, 8192)
    assert [fault.repaired for fault in check(home) + check(home, repair=True)] == [False, True]
    assert work_in(home) == work


def test_a_few_daily_copies_are_kept_and_damage_pushes_none_out(home, work):
    days = [date(2030, 1, 1) + timedelta(number) for number in range(KEPT + 3)]
    for day in days[:-1]:
        copy_today(home, day)
    execute(home.data / CASES, "UPDATE entries SET record = '{'")
    copy_today(home, days[-1])
    assert sorted(each.parent.name for each in home.data.glob(f"daily/*/{CASES}")) == list(map(str, days[2:-1]))
    assert len(list(home.data.glob("daily/*/settings.json"))) == KEPT


def test_a_command_keeps_the_copy_of_today_current(home, run):
    for name in ("first", "second"):
        run("case", name, "--use")
    (home.data / CASES).write_bytes(b"")
    run("check", "--repair")
    assert [each["name"] for each in json.loads(run("case", "--json")[1])["cases"]] == ["second", "first"]


@pytest.mark.parametrize("damage", [lambda path: zero(path, 20, 30), lambda path: path.unlink()])
def test_importing_the_original_mends_its_pages(home, work, originals, run, tmp_path, damage):
    damage(page_copy(home))
    status, _, error = run("page", "EP0000001A1", 1, "-o", tmp_path / "page.png")
    assert (status, "EP0000001A1 is" in error, "(EP0000001A1.tif)" in error) == (2, True, True)
    assert [(each.repaired, each.detail) for each in check(home, repair=True)] == [(False, error.strip())]
    status, _, warnings = run("case", "--cited", tmp_path / "cited.pdf")
    assert (status, error.strip() in warnings, (tmp_path / "cited.pdf").exists()) == (0, True, True)
    (mended,) = json.loads(run("import", originals, "--json")[1])["imported"]
    assert (mended["id"], "mended" in mended["detail"]) == ("EP0000001A1", True)
    assert work_in(home) == work


@pytest.mark.parametrize("command", ["import", "check"])
def test_what_a_killed_import_left_is_removed(home, work, originals, run, command):
    (left := page_copy(home).with_name(".abc.xyz.part")).mkdir()
    assert run(command, originals / "hits.txt" if command == "import" else "--repair")[0] == 0
    assert not left.exists()


def test_a_scratch_folder_is_removed_only_once_its_process_has_gone(home, work):
    (left := home.data / ".settings.json.old.part").mkdir()
    (left / "settings.json").touch()
    with scratch_folder(home.data / "restore") as in_use:
        (in_use / "file").touch()
        assert [fault.file for fault in check(home, repair=True)] == [str(left)]
        assert (in_use.exists(), left.exists()) == (True, False)


def test_an_open_instance_goes_on_with_the_repaired_file(home, work):
    with Stores(home) as stores:
        case = stores.cases.current()
        execute(home.data / CASES, "INSERT INTO seen VALUES ('x', zeroblob(1) || '')")
        check(home, repair=True)
        stores.cases.add_set(case, search_set(0, [SCAN], "title:later"))
    assert work_in(home)["cases"][0].sets[-1].query == "title:later"


def test_a_damaged_scheme_is_named_and_set_aside(home, with_starter):
    zero(path := home.data / "schemes/ipc-en.sqlite", 40960)
    assert [(each.file, each.repaired) for each in check(home, repair=True)] == [(str(path), False)]
    assert check(home) == []


def test_cases_of_an_earlier_release_are_rescued_too(home):
    shutil.unpack_archive(Path(__file__).parents[2] / "released/0.1.0.zip", home.data)
    zero(home.data / CASES, 0, 100)
    check(home, repair=True)
    (case,) = work_in(home)["cases"]
    assert (case.details.name, case.document_notes[0].note, case.document_notes[0].d_number) == (
        "XX 2030 1",
        "Prüfen",
        1,
    )


def test_pages_that_failed_while_their_copy_was_damaged_are_read_again(home, work, originals, run):
    zero(page_copy(home), 20, 30)
    with Stores(home) as stores:
        read_for_library(stores, stores.library.documents([SCAN])[SCAN].file_id, {})
        assert {each.reason for each in stores.library.unread_pages(SCAN)} == {UnreadReason.FAILED}
        run("import", originals)
        assert {each.reason for each in stores.library.unread_pages(SCAN)} == {UnreadReason.NO_LAYER}
        assert stores.library.publication(SCAN).shown.is_outdated
