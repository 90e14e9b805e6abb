import json
import shutil
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from patviewer.casework.cases import Case, CaseDetails, Revision
from patviewer.casework.document_notes import DocumentNotes
from patviewer.model.bibliography import Wording
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.services.backup.checking import check_home
from patviewer.services.backup.restoring import restore_backup
from patviewer.services.backup.writing import write_backup
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.sources.configuration import CACHE_MEGABYTES
from patviewer.system.home import Home
from tests.support.cases import ep, search_set
from tests.support.homes import RENUMBERED, SCAN, work_in, zero
from tests.support.queries import reading


@pytest.fixture(scope="module")
def backup(model_home, tmp_path_factory):
    write_backup(model_home[0], path := tmp_path_factory.mktemp("backup") / "work.patbackup", Progress())
    return path


def restore(home, path):
    return restore_backup(home, path, Progress())


def test_all_work_arrives_in_an_empty_home_and_only_once(home, model_home, backup, run):
    for documents, cases in ((9, 1), (0, 0)):
        status, output, errors = run("restore", backup, "--json")
        assert (status, errors) == (0, "")
        assert json.loads(output) == {"file": str(backup), "documents": documents, "cases": cases, "warnings": []}
    assert work_in(home) == model_home[2]
    assert check_home(home, False, Progress()) == []


@pytest.mark.parametrize("name", ["0.1.0.zip", "0.1.0-every-field.zip", "stores-2.zip"])
def test_a_released_home_is_sound_and_is_restored_whole(home, tmp_path, name):
    shutil.unpack_archive(Path(__file__).parents[2] / "released" / name, home.data)
    assert check_home(home, False, Progress()) == []
    assert write_backup(home, tmp_path / "b", Progress()).is_whole
    assert restore(other := Home.under(tmp_path / "other"), tmp_path / "b").is_whole
    assert work_in(other) == work_in(home)


def test_what_was_done_since_stays_and_what_was_deleted_returns(home, work, backup):
    with Stores(home) as stores:
        case, library = stores.cases.load(stores.cases.current()), stores.library
        stores.cases.add_set(case.id, search_set(0, [SCAN], "title:later"))
        stores.cases.save(case.id, [Revision(case.document_notes[1], DocumentNotes(SCAN))])
        stores.cases.add(Case("", CaseDetails("Another")))
        later = stores.cases.load(case.id)
        library.remove(SCAN)
        library.add(reading(ep(77), "New"))
        seen = library.documents([RENUMBERED])[RENUMBERED]
        library.correct(seen.key, seen.number, replace(seen.bibliography, titles=(Wording("Newer"),)), seen.structure)
        stores.settings.set(CACHE_MEGABYTES, 88)
    reports = [restore(home, backup) for _ in range(2)]
    assert [(each.documents, each.cases, each.is_whole) for each in reports] == [(1, 1, True), (0, 0, True)]
    now = work_in(home)
    cases = {each.details.name.partition(" of ")[0]: each for each in now["cases"]}
    assert cases.keys() == {"Another", case.details.name, f"{case.details.name} (backup"}
    assert cases[case.details.name] == later
    assert cases[f"{case.details.name} (backup"].document_notes == case.document_notes
    documents = dict(now["library"][0])
    assert (SCAN in documents, ep(77) in documents, documents[RENUMBERED].bibliography.title) == (True, True, "Newer")
    assert now["settings"][0] == 88
    assert json.loads((home.config / "settings.restored.json").read_text())[CACHE_MEGABYTES.name] == 77


def test_a_case_that_has_only_lost_work_gets_it_back(home, work, backup):
    with Stores(home) as stores:
        case = stores.cases.load(stores.cases.current())
        stores.cases.save(case.id, [Revision(case.document_notes[1], DocumentNotes(SCAN))])
    restore(home, backup)
    assert work_in(home) == work


def test_files_that_were_imported_again_get_their_corrections_back(home, originals, backup, model_home):
    import_paths(home, [originals], Progress())
    restore(home, backup)
    assert work_in(home)["library"] == model_home[2]["library"]


def test_a_restore_is_a_way_out_of_any_damage(home, work, backup):
    shutil.rmtree(home.data / "library/records")
    for path in (
        home.data / "cases.sqlite",
        *home.data.glob("library/files/*/*"),
        home.data / "library/library.sqlite",
    ):
        zero(path, 0, 40960)
    assert restore(home, backup).is_whole
    assert work_in(home) == work
    assert (home.data / "cases.damaged").exists()


@pytest.mark.parametrize("chosen", ["daily/*", "daily/*/settings.json"])
def test_a_daily_copy_can_be_restored(home, work, run, chosen):
    run("case")
    with Stores(home) as stores:
        stores.cases.delete(stores.cases.current())
    assert run("restore", *home.data.glob(chosen))[0] == 0
    assert work_in(home) == work


def test_a_backup_is_of_one_moment_while_the_library_changes(home, work, tmp_path):
    def remove_once(step):
        if step.label == "Page files" and stores.library.documents([SCAN]):
            stores.library.remove(SCAN)

    with Stores(home) as stores:
        stores.cases.add_set(stores.cases.current(), search_set(0, [SCAN], "title:still_in_the_log"))
        assert write_backup(home, tmp_path / "b", Progress(remove_once)).is_whole
        stores.follow_moves()
    assert restore(other := Home.under(tmp_path / "other"), tmp_path / "b").is_whole
    assert work_in(other) == work_in(home)


def test_an_incomplete_backup_says_so_and_replaces_no_other(home, work, backup, run, tmp_path):
    (home.data / "library/library.sqlite").write_bytes(b"")
    status, _, error = run("backup", tmp_path / "new")
    assert (status, "check --repair" in error) == (1, True)
    assert restore(Home.under(tmp_path / "other"), tmp_path / "new").cases == 1
    shutil.copy(backup, earlier := tmp_path / "earlier")
    with pytest.raises(PatviewerError, match="was not replaced"):
        write_backup(home, earlier, Progress())
    assert earlier.read_bytes() == backup.read_bytes()


@pytest.mark.parametrize("name", ["cases.sqlite", "library", "absent/b"])
def test_a_backup_overwrites_nothing_else(home, work, run, name):
    assert run("backup", home.data / name)[0] == 2
    assert work_in(home) == work


def rezipped(backup, target, changes):
    with zipfile.ZipFile(backup) as old, zipfile.ZipFile(target, "w") as new:
        for name, content in ({name: old.read(name) for name in old.namelist()} | changes).items():
            new.writestr(name, content)


@pytest.mark.parametrize(
    ("write", "cause"),
    [
        (lambda _, path: None, "No such file"),
        (lambda _, path: path.mkdir(), "is a folder"),
        (lambda _, path: path.write_bytes(b""), "not a backup"),
        (lambda _, path: zipfile.ZipFile(path, "w").close(), "not a backup"),
        (lambda backup, path: path.write_bytes(backup.read_bytes()[:-300]), "truncated"),
        (lambda backup, path: rezipped(backup, path, {"patviewer-backup.json": '{"format":9,"made":""}'}), "newer"),
    ],
)
def test_what_is_no_whole_backup_changes_nothing(home, backup, run, tmp_path, write, cause):
    write(backup, tmp_path / "file")
    status, _, error = run("restore", tmp_path / "file")
    assert (status, cause in error, home.data.exists()) == (2, True, False)


def test_damage_in_a_backup_costs_only_the_part_that_it_hits(home, backup, run, tmp_path, model_home):
    rezipped(backup, path := tmp_path / "file", {"../outside": "x", "schemes/../../outside.sqlite": "x"})
    with zipfile.ZipFile(path) as archive:
        zero(path, archive.getinfo("cases.sqlite").header_offset + 60, 9)
    status, _, error = run("restore", path)
    assert (status, "cases.sqlite is damaged in the backup" in error) == (2, True)
    assert work_in(home) == model_home[2] | {"cases": []}
    assert not list(tmp_path.rglob("outside*"))


@pytest.mark.parametrize("is_packed_again", [False, True])
def test_a_backup_that_was_unpacked_is_restored_too(home, backup, model_home, tmp_path, is_packed_again):
    shutil.unpack_archive(backup, path := tmp_path / "outer/work", "zip")
    if is_packed_again:
        path = Path(shutil.make_archive(tmp_path / "again", "zip", path.parent))
    assert restore(home, path).is_whole
    assert work_in(home) == model_home[2]
