"""Writes all of the user's work into one file, as it was at one moment, while other instances go on working."""

import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from patviewer.classification.storage import copy_file, is_intact
from patviewer.library import checking
from patviewer.library.page_copies import name_of
from patviewer.model.errors import DamagedError, InputError, PatviewerError
from patviewer.model.faults import Fault
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.backup import small_stores
from patviewer.services.backup.archive import starts_as_backup, write_manifest
from patviewer.services.backup.layout import LIBRARY, PAGES, SCHEMES, TEXT_FILES
from patviewer.services.stores import Stores
from patviewer.system.atomic import put_in_place, scratch_folder
from patviewer.system.database import Database, copy_database
from patviewer.system.failures import writing_to
from patviewer.system.home import Home

_ATTEMPTS = 3


@dataclass
class BackupReport:
    """What a backup holds, or what a restore has added."""

    documents: int = 0
    cases: int = 0
    faults: list[Fault] = field(default_factory=list)  # what had to be left out, and what was repaired on the way
    notes: list[str] = field(default_factory=list)

    @property
    def is_whole(self) -> bool:
        return all(fault.repaired for fault in self.faults)

    @property
    def warnings(self) -> list[str]:
        return [*(fault.detail for fault in self.faults), *self.notes]


class _PageRemovedError(Exception):
    """A document of the snapshot has been removed since, and its pages with it."""


def write_backup(home: Home, target: Path, progress: Progress) -> BackupReport:
    """Takes a home, so that it can run in another process. What is damaged is left out, and named."""
    target = target.resolve()
    _require_free(target)
    with Stores(home) as stores, writing_to(target):
        for _ in range(_ATTEMPTS):
            with suppress(_PageRemovedError), scratch_folder(target) as folder:
                report = _write(stores, folder / "home", folder / "backup", progress)
                if not report.is_whole and target.exists() and target.stat().st_size:
                    message = tr("{file} was not replaced, since it may hold what is damaged now.", file=target)
                    raise PatviewerError(f"{message} {report.faults[0].detail}")
                progress.report(1, 1)  # the last chance to cancel
                put_in_place(folder / "backup", target)
                return report
    raise PatviewerError(tr("Documents keep being removed from the library; please try again afterwards."))


def _require_free(target: Path) -> None:
    if not target.parent.is_dir():
        raise InputError(tr("There is no folder {folder}.", folder=target.parent))
    if target.exists() and not (target.is_file() and (not target.stat().st_size or starts_as_backup(target))):
        raise InputError(tr("{file} is there already and is no backup, so it is not replaced.", file=target))


def _write(stores: Stores, folder: Path, target: Path, progress: Progress) -> BackupReport:
    report, home = BackupReport(), stores.home
    with (
        Stores(Home.under(folder)) as snapshot,
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive,
    ):
        write_manifest(archive, datetime.now().astimezone().isoformat(timespec="seconds"))
        progress.report(0, 0, tr("Records"))
        for name in _take_snapshot(stores, snapshot, report, progress):
            progress.report(0, 0, name)
            archive.write(folder / name, name)
            if name == LIBRARY:
                report.faults += _write_pages(stores, snapshot, archive, progress)
        for name in TEXT_FILES:
            with suppress(FileNotFoundError):
                archive.writestr(name, (home.config / name).read_bytes())
        for path in sorted(stores.classes.folder.glob("*.sqlite")):
            progress.report(0, 0, path.name)
            if is_intact(path):
                copy_file(path, copy := folder.parent / path.name)
                archive.write(copy, SCHEMES + path.name)
                copy.unlink()
            else:
                report.notes.append(tr("{file}, a part of the classification schemes, is damaged.", file=path.name))
    return report


def _take_snapshot(stores: Stores, snapshot: Stores, report: BackupReport, progress: Progress) -> list[str]:
    """Copies each database, and verifies the copy. Returns the names of the sound ones."""
    names = []
    checks = {each.database.path: each.verify for each in small_stores.all_of(snapshot)}
    checks[snapshot.library.database.path] = lambda: checking.verify_records(snapshot.library, progress)
    pairs = list(zip(_databases(stores), _databases(snapshot), strict=True))
    snapshot.library.database.path.parent.mkdir(parents=True)
    with ExitStack() as stack:
        with _moves_held_up(stores.library.database):
            connections = {}
            for source, _ in pairs:
                with _left_out_if_damaged(source, report):
                    if source.is_in_use:
                        stack.enter_context(view := ExitStack())
                        connections[source] = view, view.enter_context(source.consistent())
        for source, copy in pairs:
            if source in connections:
                view, db = connections[source]
                with _left_out_if_damaged(source, report), view:
                    copy_database(db, copy.path)
    for source, copy in pairs:
        if copy.path.exists() and not any(fault.file == str(source.path) for fault in report.faults):
            with _left_out_if_damaged(source, report), closing(copy):
                checks[copy.path]()
                if copy is snapshot.library.database:
                    report.documents = snapshot.library.count()
                elif copy is snapshot.cases.database:
                    report.cases = len(snapshot.cases.summaries())
                names.append(copy.path.relative_to(snapshot.home.data).as_posix())
    return names


def _databases(stores: Stores) -> list[Database]:
    """The library's is last, so that the others are held for no longer than they take."""
    return [*(each.database for each in small_stores.all_of(stores)), stores.library.database]


@contextmanager
def _moves_held_up(library: Database) -> Iterator[None]:
    """A new number passes from the library to the other stores under the library's write lock."""
    with ExitStack() as stack:
        if library.path.exists():
            with suppress(PatviewerError):  # where it cannot be written, nothing moves
                stack.enter_context(library.locked())
        yield


@contextmanager
def _left_out_if_damaged(source: Database, report: BackupReport) -> Iterator[None]:
    try:
        yield
    except DamagedError as error:
        if source.work:  # the rest is made again when it is needed
            report.faults.append(Fault(str(source.path), str(source.damage(error.cause))))


def _write_pages(stores: Stores, snapshot: Stores, archive: zipfile.ZipFile, progress: Progress) -> list[Fault]:
    names, lost = snapshot.library.page_names(), []
    for done, name in enumerate(names):
        progress.report(done, len(names), tr("Page files"))
        content = b""
        with suppress(OSError):
            content = (stores.library.copies.folder / name).read_bytes()
        if name_of(content) == name:
            archive.writestr(PAGES + name, content, zipfile.ZIP_STORED)
        elif checking.faults_of_pages(stores.library, [name]):
            lost.append(name)
        else:
            raise _PageRemovedError
    return checking.faults_of_pages(stores.library, lost)
