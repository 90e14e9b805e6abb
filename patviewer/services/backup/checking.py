"""Checks every store of a home, and repairs what can be repaired."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from patviewer.classification.storage import is_intact, sole_writer
from patviewer.library import checking, rebuilding
from patviewer.library.store import Library
from patviewer.model.errors import CancelledError, DamagedError, PatviewerError
from patviewer.model.faults import Fault
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.backup import small_stores
from patviewer.services.backup.layout import SETTINGS, SYNONYMS, daily_copies
from patviewer.services.backup.small_stores import Rescue, SmallStore
from patviewer.services.stores import Stores
from patviewer.system.atomic import SCRATCH_FOLDERS, remove_abandoned, write_atomically
from patviewer.system.database import way_out
from patviewer.system.failures import sentence_of
from patviewer.system.home import Home

_MOST_NAMED = 20


def check_home(home: Home, repair: bool, progress: Progress) -> list[Fault]:
    """Takes a home, so that it can run in another process. A store that cannot be reached costs only its own check."""
    faults: list[Fault] = []
    with Stores(home) as stores:
        checks = (
            *((each.database.path, check_store(home, each, repair)) for each in small_stores.all_of(stores)),
            (stores.library.database.path, _check_library(stores.library, repair, progress)),
            (stores.classes.folder, _check_schemes(stores.classes.folder, repair, progress)),
            (home.config, _check_settings(home, repair)),
            (home.data, _remove_leftovers(stores) if repair else iter(())),
        )
        for path, check in checks:
            progress.report(0, 0, path.name)
            try:
                faults.extend(check)
            except CancelledError:
                raise
            except (PatviewerError, OSError) as error:
                faults.append(Fault(str(path), sentence_of(error) if isinstance(error, OSError) else str(error)))
    return faults


def check_store(home: Home, store: SmallStore, repair: bool) -> Iterator[Fault]:
    path = store.database.path
    try:
        if store.database.is_in_use:
            store.verify()
    except DamagedError as error:
        if not repair:
            yield Fault(str(path), str(error) if store.database.work else f"{error} {way_out()}")
            return
        rescue = store.rebuild(daily_copies(home, store.name))
        found = tr("{file} could not be used: {cause}.", file=store.name, cause=error.cause)
        if not store.database.work:
            yield Fault(str(path), f"{found} {tr('What it has lost is made again when it is needed.')}", True)
            return
        is_made_good = rescue.is_whole or rescue.copy is not None
        yield Fault(str(path), " ".join([found, _account_of(rescue), *_kept_as(rescue.aside)]), is_made_good)


def check_records(library: Library, repair: bool, progress: Progress) -> Iterator[Fault]:
    path = str(library.database.path)
    try:
        checking.verify_records(library, progress)
    except DamagedError as error:
        if not repair:
            yield Fault(path, str(error))
            return
        rebuilt = rebuilding.rebuild(library, progress)
        message = tr("The library could not be used: {cause}. It has been rebuilt; documents: {count}.")
        found = message.format(cause=error.cause, count=rebuilt.documents)
        yield Fault(path, " ".join([found, *_kept_as(rebuilt.aside)]), True)
        yield from (Fault(path, loss) for loss in _losses(rebuilt))
        with library.database.writing() as db:
            library.records.renew(db, progress.check)


def _check_library(library: Library, repair: bool, progress: Progress) -> Iterator[Fault]:
    if not library.database.is_in_use:
        return
    yield from (faults := list(check_records(library, repair, progress)))
    if not faults:
        yield from _check_index(library, repair, progress)
        yield from _check_record_copies(library, repair, progress)
    if repair or not faults:
        yield from checking.lost_pages(library, progress)


def _check_index(library: Library, repair: bool, progress: Progress) -> Iterator[Fault]:
    if checking.is_index_sound(library, progress):
        return
    path, found = str(library.database.path), tr("The library’s search index does not agree with its documents.")
    if not repair:
        yield Fault(path, f"{found} {tr('Searches may miss some.')} {way_out()}")
        return
    progress.report(0, 0, tr("Search index"))
    try:
        library.rebuild_index()
    except DamagedError:  # so badly that its tables cannot be dropped
        rebuilding.rebuild(library, progress)
    yield Fault(path, f"{found} {tr('It has been rebuilt.')}", True)


def _check_record_copies(library: Library, repair: bool, progress: Progress) -> Iterator[Fault]:
    path = str(library.records.folder)
    with library.database.consistent() as db:
        lacking = library.records.lacking(db)
    if repair:
        if adopted := rebuilding.adopt_copied(library):
            message = tr("Files that an interrupted change had left out of the library were added: {count}.")
            yield Fault(path, message.format(count=adopted), True)
        if lacking or not library.records.is_complete:
            with library.database.writing() as db:
                library.records.renew(db, progress.check)
    if lacking:
        found = tr("The second copy of the library’s records is damaged; files affected: {count}.", count=len(lacking))
        yield Fault(path, f"{found} {tr('It has been rebuilt.') if repair else way_out()}", repair)


def _check_schemes(folder: Path, repair: bool, progress: Progress) -> Iterator[Fault]:
    for path in sorted(folder.glob("*.sqlite")):
        progress.report(0, 0, path.name)
        if not is_intact(path):
            found = tr("{file}, a part of the classification schemes, is damaged.", file=path.name)
            if repair:
                with sole_writer(folder, progress):
                    path.replace(path.with_suffix(".damaged"))
                found += f" {tr('It has been set aside.')}"
            yield Fault(str(path), f"{found} {tr('Import or download that scheme again, or restore a backup.')}")


def _check_settings(home: Home, repair: bool) -> Iterator[Fault]:
    """Damaged settings have been set aside by now, when they were first read."""
    settings, synonyms = home.config / SETTINGS, home.config / SYNONYMS
    lost = [settings] if not settings.exists() and settings.with_suffix(".damaged").exists() else []
    if synonyms.exists() and b"\0\0\0\0" in synonyms.read_bytes():
        lost.append(synonyms)
    for path in lost:
        found, copy = tr("{file} was damaged.", file=path.name), next(iter(daily_copies(home, path.name)), None)
        if copy and repair:
            if path.exists():
                write_atomically(path.with_suffix(".damaged"), path.read_bytes())
            write_atomically(path, copy.read_bytes())
            yield Fault(str(path), f"{found} {_taken_from(copy)}", True)
        elif copy:
            yield Fault(str(path), f"{found} {way_out()}")
        elif path.exists():
            yield Fault(str(path), f"{found} {tr('Correct it in an editor, or delete it and restore a backup.')}")


def _remove_leftovers(stores: Stores) -> Iterator[Fault]:
    home, removed = stores.home, []
    with suppress(DamagedError):  # which has been told
        removed = stores.library.remove_leftovers()
    patterns = (f"{'*/' * depth}{SCRATCH_FOLDERS}" for depth in range(3))
    places = [*(each for pattern in patterns for each in home.data.glob(pattern)), *home.config.glob(SCRATCH_FOLDERS)]
    for folder in (*removed, *remove_abandoned(dict.fromkeys(places))):
        yield Fault(str(folder), tr("Work that was interrupted had left this folder. It has been removed."), True)


def _account_of(rescue: Rescue) -> str:
    if rescue.is_whole:
        return tr("It has been rebuilt, and nothing was lost.")
    rescued = f"{tr('Records that could still be read, and were kept: {count}.', count=rescue.rows)} " * bool(
        rescue.rows
    )
    if rescue.copy:
        return rescued + _taken_from(rescue.copy)
    return rescued + tr("What was lost is in no daily copy; restore a backup to get it back.")


def _taken_from(copy: Path) -> str:
    time = f"{copy.parent.name} {datetime.fromtimestamp(copy.stat().st_mtime):%H:%M}"
    return tr("What was lost has been taken from the daily copy of {time}; later changes to it are gone.", time=time)


def _kept_as(aside: Path | None) -> list[str]:
    return [tr("The damaged file is kept as {file}.", file=aside.name)] if aside else []


def _losses(rebuilt: rebuilding.Rebuilt) -> Iterator[str]:
    advice = tr("Import the originals again, or restore a backup.")
    if rebuilt.lost:
        yield f"{tr('These could not be recovered: {documents}.', documents=_listed(rebuilt.lost))} {advice}"
    if rebuilt.without_text:
        names = _listed(rebuilt.without_text)
        yield tr("The text of these is lost: {documents}. Remove them, and import them again.", documents=names)
    if rebuilt.from_pages:
        message = tr("Files read anew from their pages alone, without their names and your corrections: {count}.")
        yield f"{message.format(count=rebuilt.from_pages)} {advice}"
    if not rebuilt.is_certain:
        yield f"{tr('Documents without pages, corrections and imported hit lists may be missing.')} {advice}"


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" {tr('and {count} more', count=more)}" if more > 0 else "")
