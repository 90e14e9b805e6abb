"""The backup file: a ZIP with a manifest, whose other members are laid out as a home."""

import json
import shutil
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from patviewer import __version__
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.services.backup.layout import BOOKMARKS, CASES, DAILY, ROTATIONS, SETTINGS, SYNONYMS
from patviewer.system.failures import sentence_of

MANIFEST = "patviewer-backup.json"  # the first member, so that the file's start tells what it is

_FORMAT = 1
_DAILY_FILES = CASES, ROTATIONS, BOOKMARKS, SETTINGS, SYNONYMS
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


def write_manifest(archive: zipfile.ZipFile, made: str) -> None:
    archive.writestr(MANIFEST, json.dumps({"format": _FORMAT, "release": __version__, "made": made}))


def starts_as_backup(path: Path) -> bool:
    with path.open("rb") as file:
        return MANIFEST.encode() in file.read(100)


@dataclass(frozen=True)
class BackupContents:
    """A name is only ever looked up, and never taken for a path."""

    day: str
    members: dict[str, Callable[[], IO[bytes]]]

    def read(self, name: str) -> bytes:
        with self._opened(name) as member:
            return member.read()

    def extract(self, name: str, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        with self._opened(name) as member, target.open("wb") as file:
            shutil.copyfileobj(member, file)

    @contextmanager
    def _opened(self, name: str) -> Iterator[IO[bytes]]:
        try:
            with self.members[name]() as member:
                yield member
        except _BROKEN as error:
            raise damaged_member(name) from error


def damaged_member(name: str) -> InputError:
    return InputError(tr("{file} is damaged in the backup, and was not restored. Try another backup.", file=name))


@contextmanager
def opened_backup(path: Path) -> Iterator[BackupContents]:
    """A backup file, also unpacked or packed again with its folder, or a daily copy or one of its files."""
    place = path.resolve()
    folder = place if place.is_dir() else place.parent
    if folder.parent.name == DAILY and place.exists() and (place == folder or place.name in _DAILY_FILES):
        names = [name for name in _DAILY_FILES if (folder / name).is_file()]
        yield BackupContents(folder.name, {name: partial(_open, folder / name) for name in names})
    elif place.is_dir():
        if not (place / MANIFEST).is_file():
            raise InputError(tr("{file} is a folder, but not that of a daily copy.", file=path))
        files = (each for each in place.rglob("*") if each.is_file())
        yield _contents(path, {each.relative_to(place).as_posix(): partial(_open, each) for each in files})
    else:
        with _zip_at(path) as archive:
            top = min((name for name in archive.namelist() if name.rpartition("/")[2] == MANIFEST), key=len, default="")
            entries = {each.filename.removeprefix(top.removesuffix(MANIFEST)): each for each in archive.infolist()}
            yield _contents(path, {name: partial(archive.open, each) for name, each in entries.items()})


def _contents(path: Path, members: dict[str, Callable[[], IO[bytes]]]) -> BackupContents:
    try:
        with members[MANIFEST]() as file:
            manifest = json.load(file)
        is_newer, day = manifest["format"] > _FORMAT, str(manifest["made"])[:10]
    except (KeyError, TypeError, OSError, *_BROKEN) as error:
        raise _refusal(path) from error
    if is_newer:
        raise InputError(tr("{file} was written by a newer patviewer; please update.", file=path))
    return BackupContents(day, members)


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def _zip_at(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except _BROKEN as error:
        raise _refusal(path) from error
    except OSError as error:
        raise InputError(sentence_of(error)) from error


def _refusal(path: Path) -> InputError:
    if path.is_dir() or starts_as_backup(path):
        return InputError(tr("The backup {file} is truncated or damaged. Nothing was changed.", file=path))
    return InputError(tr("{file} is not a backup of patviewer.", file=path))
