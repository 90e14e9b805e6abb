"""Writes files so that a crash leaves the old one or the new one, never a part."""

import glob
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

if sys.platform != "win32":
    import fcntl

SCRATCH_FOLDERS = ".*.part"
_OWNER = ".owner"  # held open, and locked, for as long as the folder is in use
_SECONDS_TO_LOCK = 10


@contextmanager
def scratch_folder(beside: Path, *, tidy: bool = True) -> Iterator[Path]:
    """A folder that goes when the block ends. With `tidy`, so do those that killed processes left for that name."""
    beside.parent.mkdir(parents=True, exist_ok=True)
    prefix = f".{beside.name[:50]}."
    if tidy:
        remove_abandoned(beside.parent.glob(f"{glob.escape(prefix)}*.part"))
    with (
        tempfile.TemporaryDirectory(".part", prefix, beside.parent, ignore_cleanup_errors=True) as folder,
        (Path(folder) / _OWNER).open("wb") as owner,
    ):
        with suppress(OSError):  # some network drives have no locks
            _lock(owner)
        yield Path(folder)


@contextmanager
def replacing(target: Path, *, tidy: bool = True) -> Iterator[Path]:
    """Yield a scratch file that takes the target's place in one step, if the block succeeds."""
    with scratch_folder(target, tidy=tidy) as folder:
        yield (scratch := folder / target.name)
        put_in_place(scratch, target)


def write_atomically(target: Path, content: bytes, *, tidy: bool = True) -> None:
    with replacing(target, tidy=tidy) as scratch:
        scratch.write_bytes(content)


def put_in_place(scratch: Path, target: Path) -> None:
    """The content is on disk before it has the name, and the name is before this returns."""
    with scratch.open("rb+") as file:
        _flush(file.fileno())
    scratch.replace(target)
    with suppress(OSError):  # Windows opens no folder, and some file systems flush none
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def remove_abandoned(folders: Iterable[Path]) -> list[Path]:
    """Of those scratch folders, the ones whose process has ended. Returns what was removed."""
    removed = []
    for folder in list(folders):
        with suppress(OSError):  # it is in use, or has gone meanwhile
            is_bare = {each.name for each in folder.iterdir()} <= {_OWNER}
            if is_bare and abs(time.time() - folder.stat().st_mtime) < _SECONDS_TO_LOCK:
                continue
            with suppress(FileNotFoundError), (folder / _OWNER).open("rb+") as owner:
                _lock(owner)
            (folder / _OWNER).unlink(missing_ok=True)  # which Windows refuses while it is open
            shutil.rmtree(folder)
            removed.append(folder)
    return removed


def _lock(file: IO[bytes]) -> None:
    if sys.platform != "win32":
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _flush(descriptor: int) -> None:
    if sys.platform == "darwin":  # its fsync leaves the data in the drive's own cache
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)
