"""Adds what a backup holds to a home. Nothing there is replaced, so it can be run again after an interruption."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from patviewer.casework.cases import FIRST_CASE, Case
from patviewer.casework.rescuing import holds_all_of
from patviewer.classification.storage import is_intact, sole_writer
from patviewer.library import checking, saved_lists
from patviewer.library.page_copies import NAME, is_sound, name_of
from patviewer.library.store import Library
from patviewer.library.stored_files import files_of
from patviewer.model.errors import DamagedError, InputError
from patviewer.model.faults import Fault
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.backup import small_stores
from patviewer.services.backup.archive import BackupContents, damaged_member, opened_backup
from patviewer.services.backup.checking import check_records, check_store
from patviewer.services.backup.layout import CASES, LIBRARY, PAGES, SCHEMES, SETTINGS, SYNONYMS, WINDOW
from patviewer.services.backup.writing import BackupReport
from patviewer.services.search.synonyms import load_synonyms, save_synonyms
from patviewer.services.stores import Stores
from patviewer.system.atomic import put_in_place, scratch_folder, write_atomically
from patviewer.system.encodings import decoded
from patviewer.system.failures import writing_to
from patviewer.system.home import Home

_AT_ONCE = 200
_SCHEME_FILE = re.compile(rf"{SCHEMES}([a-z_-]+\.sqlite)")


def restore_backup(home: Home, source: Path, progress: Progress) -> BackupReport:
    """Takes a home, so that it can run in another process."""
    with (
        opened_backup(source) as contents,
        writing_to(home.data),
        scratch_folder(home.data / "restore") as folder,
        Stores(home) as stores,
        Stores(Home.under(folder)) as backup,
    ):
        return _Restore(contents, backup, stores, progress).run()


class _Restore:
    def __init__(self, contents: BackupContents, backup: Stores, stores: Stores, progress: Progress) -> None:
        self._contents = contents
        self._backup = backup  # its databases, unpacked
        self._stores = stores
        self._progress = progress
        self._report = BackupReport()

    def run(self) -> BackupReport:
        backup, stores = self._backup, self._stores
        sound = self._unpack()
        backup.follow_moves()
        pairs = zip(small_stores.all_of(stores), small_stores.all_of(backup), strict=True)
        wanted = [(mine, theirs) for mine, theirs in pairs if theirs.name in sound]
        for mine, _ in wanted:
            self._tell_of_repair(check_store(stores.home, mine, repair=True))
        if LIBRARY in sound:
            self._add_library(backup.library, stores.library)
        stores.follow_moves()
        for mine, theirs in wanted:
            self._progress.report(0, 0, mine.name)
            if mine.name == CASES:
                self._add_cases()
            else:
                mine.take_rows_of(theirs)
        for name in self._contents.members:
            with self._passed_over_if_damaged(name):
                self._add_file(name)
        return self._report

    def _unpack(self) -> set[str]:
        """The databases that are sound. One from a newer release ends the restore before anything is changed."""
        checks = {each.name: each.verify for each in small_stores.all_of(self._backup)}
        checks[LIBRARY] = lambda: checking.verify_records(self._backup.library, self._progress)
        sound = set()
        for name in (name for name in checks if name in self._contents.members):
            self._progress.report(0, 0, name)
            with self._passed_over_if_damaged(name):
                self._contents.extract(name, self._backup.home.data / name)
                checks[name]()
                sound.add(name)
        return sound

    def _add_library(self, theirs: Library, mine: Library) -> None:
        self._tell_of_repair(check_records(mine, True, self._progress))
        mine.remove_leftovers()
        names, lost = theirs.page_names(), []
        for done, name in enumerate(names):
            self._progress.report(done, len(names), tr("Page files"))
            if not (NAME.fullmatch(name) and (is_sound(mine.copies.folder / name) or self._add_pages(name))):
                lost.append(name)
        with theirs.database.consistent() as db:
            rows = [row for (row,) in db.execute("SELECT id FROM document ORDER BY id")]
            for start in range(0, len(rows), _AT_ONCE):
                self._progress.report(start, len(rows), tr("Records"))
                self._report.documents += mine.adopt(files_of(db, row) for row in rows[start : start + _AT_ONCE])
        for each in reversed(saved_lists.contents(theirs)):
            saved_lists.keep(mine, saved_lists.load(theirs, each.digest))
        self._report.faults += checking.faults_of_pages(mine, lost)

    def _add_pages(self, name: str) -> bool:
        library = self._stores.library
        with suppress(KeyError, InputError):
            if name_of(content := self._contents.read(PAGES + name)) == name:
                with library.changing() as change:
                    change.forget_failures([library.copies.write(content)])
                return True
        return False

    def _add_cases(self) -> None:
        mine, theirs = self._stores.cases, self._backup.cases
        present = {each.id: mine.load(each.id) for each in mine.summaries()}
        for summary in reversed(theirs.summaries()):  # the last is the one that was open
            case = theirs.load(summary.id)
            if not any(_is_version_of(each, case) and holds_all_of(each, case) for each in present.values()):
                added = self._add_case(case, present)
                self._report.cases += 1
                if not present:
                    mine.use(added)

    def _add_case(self, case: Case, present: dict[str, Case]) -> str:
        """One that has gone two ways since the backup is there twice afterwards."""
        mine, label, same = self._stores.cases, case.details.label, present.get(case.id)
        is_behind = same and same.details.name in ("", case.details.name) and holds_all_of(case, same)
        is_name_taken = any(
            each.details.label.casefold() == label.casefold() and not (is_behind and each is same)
            for each in present.values()
        )
        if same and is_behind and not is_name_taken and mine.extend(same, case):
            return case.id
        if is_name_taken:
            name = tr("{name} (backup of {day})", name=label, day=self._contents.day)
            case = replace(case, details=replace(case.details, name=name))
            message = tr("The case “{name}” differs from the backup’s, which is now “{copy}”.")
            self._report.notes.append(message.format(name=label, copy=name))
        return mine.add(case, keep_id=same is None)

    def _add_file(self, name: str) -> None:
        home = self._stores.home
        if name == SETTINGS:
            self._add_settings()
        elif name == SYNONYMS:
            mine, theirs = load_synonyms(home), decoded(self._contents.read(name))[0]
            known = set(mine.splitlines())
            if new := [line for line in theirs.splitlines() if line not in known]:
                save_synonyms(home, "\n".join([*mine.splitlines(), *new, ""]) if mine else theirs)
        elif name == WINDOW and not (home.config / name).exists():
            write_atomically(home.config / name, self._contents.read(name))
        elif scheme_file := _SCHEME_FILE.fullmatch(name):
            self._add_scheme(name, self._stores.classes.folder / scheme_file[1])

    def _add_settings(self) -> None:
        content, differing = self._contents.read(SETTINGS), list[str]()
        try:
            theirs = dict(json.loads(decoded(content)[0]))
        except (ValueError, TypeError) as error:
            raise damaged_member(SETTINGS) from error
        self._stores.settings.revise(lambda mine: _completed(mine, theirs, "", differing))
        if differing:
            write_atomically(kept := self._stores.home.config / "settings.restored.json", content)
            message = tr("These settings stay as they are here: {names}. The backup’s are in {file}.")
            self._report.notes.append(message.format(names=", ".join(differing), file=kept))

    def _add_scheme(self, name: str, target: Path) -> None:
        classes = self._stores.classes
        self._progress.report(0, 0, target.name)
        if not target.exists() or not is_intact(target) or classes.is_starter(target):
            self._contents.extract(name, scratch := self._backup.home.data / name)
            with sole_writer(classes.folder, self._progress):
                put_in_place(scratch, target)

    def _tell_of_repair(self, faults: Iterator[Fault]) -> None:
        """What a repair could not recover may well be in the backup, so it is no fault of the restore."""
        if found := next(iter(list(faults)), None):
            message = tr("{file} was damaged, and has been rebuilt first. What could still be read was kept.")
            self._report.notes.append(message.format(file=found.file))

    @contextmanager
    def _passed_over_if_damaged(self, name: str) -> Iterator[None]:
        try:
            yield
        except (InputError, DamagedError) as error:
            detail = damaged_member(name) if isinstance(error, DamagedError) else error
            self._report.faults.append(Fault(name, str(detail)))


def _is_version_of(mine: Case, theirs: Case) -> bool:
    """The same case, perhaps renamed, or what an earlier restore made of it. Every home's first case has one id."""
    label = theirs.details.label
    has_its_id = mine.id == theirs.id and (mine.id != FIRST_CASE or bool(theirs.sets or theirs.document_notes))
    return has_its_id or mine.details.label == label or mine.details.label.startswith(f"{label} (")


def _completed(mine: Any, theirs: Any, name: str, differing: list[str]) -> Any:
    """With what only the backup has: settings, their fields, and the named items of lists, such as sources."""
    if isinstance(mine, dict) and isinstance(theirs, dict):
        shared = {key: _completed(mine[key], theirs[key], name or key, differing) for key in mine if key in theirs}
        return mine | shared | {key: value for key, value in theirs.items() if key not in mine}
    if _is_named_list(mine) and _is_named_list(theirs):
        by_name = ({each["name"]: each for each in items} for items in (mine, theirs))
        merged = (ours := next(by_name)) | {key: each for key, each in next(by_name).items() if key not in ours}
        if any(each not in merged.values() for each in theirs) and name not in differing:
            differing.append(name)
        return list(merged.values())
    if mine != theirs and name not in differing:
        differing.append(name)
    return mine


def _is_named_list(value: object) -> bool:
    return isinstance(value, list) and all(
        isinstance(each, dict) and isinstance(each.get("name"), str) for each in value
    )
