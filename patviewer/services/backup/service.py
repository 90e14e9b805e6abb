"""Backs up, restores, checks and repairs a home."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from patviewer.model.errors import DamagedError
from patviewer.model.faults import Fault
from patviewer.model.progress import Progress
from patviewer.services.lanes import JOBS
from patviewer.services.stores import Stores

if TYPE_CHECKING:
    from patviewer.services.backup.writing import BackupReport

T = TypeVar("T")

SUFFIX = ".patbackup"


class BackupService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores

    def on_damage(self, listener: Callable[[DamagedError], object]) -> None:
        """It hears, in any thread, of each use of a damaged store: also of one that its caller can do without."""
        for database in (self._stores.library.database, *self._stores.small_databases()):
            database.on_damage = listener

    def back_up(self, target: Path, progress: Progress) -> "BackupReport":
        from patviewer.services.backup.writing import write_backup

        return self._stores.pool.run_in_steps(JOBS, partial(write_backup, self._stores.home, target), progress)

    def restore(self, source: Path, progress: Progress) -> "BackupReport":
        from patviewer.services.backup.restoring import restore_backup

        return self._changing(partial(restore_backup, self._stores.home, source), progress)

    def check(self, progress: Progress, *, repair: bool = False) -> list[Fault]:
        from patviewer.services.backup.checking import check_home

        work = partial(check_home, self._stores.home, repair)
        return self._changing(work, progress) if repair else self._stores.pool.run_in_steps(JOBS, work, progress)

    def keep_daily_copies(self) -> None:
        from patviewer.services.backup.daily import keep_daily_copies

        keep_daily_copies(self._stores, date.today())

    def _changing(self, work: Callable[[Progress], T], progress: Progress) -> T:
        stores = self._stores
        for database in (stores.library.database, stores.recognised.database, *stores.small_databases()):
            database.close()  # Windows replaces no file that is open
        try:
            return stores.pool.run_in_steps(JOBS, work, progress)
        finally:
            stores.settings.reload()
            stores.cases.forget_current()
            stores.follow_moves()
