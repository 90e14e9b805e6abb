"""Copies of the cases, marks and settings that are made unasked, one for each day of use."""

import json
import time
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.model.errors import PatviewerError
from patviewer.services.backup.layout import SETTINGS, SYNONYMS, daily_copies, daily_folder
from patviewer.services.stores import Stores
from patviewer.system.atomic import SCRATCH_FOLDERS, remove_abandoned, replacing
from patviewer.system.database import Database, copy_database
from patviewer.system.encodings import decoded

if TYPE_CHECKING:
    from patviewer.services.backup.small_stores import SmallStore

KEPT = 7  # copies of each file

_QUICK_BYTES = 1 << 20  # today's copy of a larger file is renewed only after a pause
_PAUSE_SECONDS = 3600


def keep_daily_copies(stores: Stores, today: date) -> None:
    """Never fails: on a full disk there is no copy. A damaged file is not copied, and so pushes no good copy out."""
    home = stores.home
    writers: dict[Path, Callable[[Path], object]] = {
        **{each.path: partial(_copy_store, stores, each) for each in stores.small_databases()},
        **{home.config / name: partial(_copy_text, home.config / name) for name in (SETTINGS, SYNONYMS)},
    }
    for source, write in writers.items():
        with suppress(PatviewerError, OSError, ValueError):
            if _is_due(source, target := daily_folder(home, today.isoformat()) / source.name):
                with replacing(target) as scratch:
                    write(scratch)
                for old in [each for each in daily_copies(home, source.name) if each != target][KEPT - 1 :]:
                    old.unlink()
                    remove_abandoned(old.parent.glob(SCRATCH_FOLDERS))
                    with suppress(OSError):  # it has copies of other files
                        old.parent.rmdir()


def _is_due(source: Path, copy: Path) -> bool:
    parts = [each.stat() for each in (source, source.with_name(f"{source.name}-wal")) if each.exists()]
    if not source.exists() or not parts[0].st_size or not copy.exists():
        return source.exists() and parts[0].st_size > 0
    made = copy.stat().st_mtime
    is_changed = any(part.st_size and part.st_mtime >= made for part in parts)
    return is_changed and (parts[0].st_size <= _QUICK_BYTES or time.time() - made > _PAUSE_SECONDS)


def _copy_store(stores: Stores, database: Database, target: Path) -> None:
    from patviewer.services.backup.small_stores import all_of

    (store,) = (each for each in all_of(stores) if each.database is database)
    copy_verified(store, target)


def copy_verified(store: "SmallStore", target: Path) -> None:
    """It is the copy that is verified, since that is what will be relied on."""
    with closing(store.at(store.database.path).database) as source, source.consistent() as db:
        copy_database(db, target)
    with closing((copy := store.at(target)).database):
        copy.verify()


def _copy_text(source: Path, target: Path) -> None:
    content = source.read_bytes()
    if b"\0\0\0\0" in content or (source.name == SETTINGS and not isinstance(json.loads(decoded(content)[0]), dict)):
        raise ValueError
    target.write_bytes(content)
