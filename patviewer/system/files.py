"""Files, folders and archives, walked as one tree. Nothing is ever unpacked under a name from an archive."""

import io
import re
import shutil
import tarfile
import tempfile
import weakref
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path, PurePath
from typing import IO, cast

from patviewer.model.errors import InputError
from patviewer.model.language import tr

MEGABYTE = 1_000_000
MAX_NESTING = 4
MAX_UNPACKED = 50_000 * MEGABYTE  # of one archive
MAX_WHOLE = 1_000 * MEGABYTE  # of a file that is read into memory at once
MAX_RATIO = 200  # of an archive with all those inside it; patent XML packs to about a seventh
_RATIO_FROM = 50 * MEGABYTE
_IN_MEMORY = 32 * MEGABYTE
HEAD_BYTES = 16384
_OFFICE_MEMBERS = ("[Content_Types].xml", "mimetype")
# Python unpacks the other methods with no bound on memory.
_ZIP_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_OTHER_ARCHIVES = (b"\x1f\x8b\x08", b"7z\xbc\xaf\x27\x1c", b"Rar!\x1a\x07", b"\xfd7zXZ\0")


@dataclass(frozen=True)
class File:
    """A file on disk or in an archive. The path is for names and messages: only `open` reads it."""

    path: PurePath
    size: int
    opener: Callable[[], AbstractContextManager[IO[bytes]]]
    place: Path | None = None  # where it lies, unless that is in an archive
    share: float = 1.0  # bytes on disk for each of its own, by which progress is measured

    @classmethod
    def on_disk(cls, path: Path) -> "File":
        return cls(path, path.stat().st_size, lambda: path.open("rb"), path.absolute())

    def holding(self, content: bytes) -> "File":
        """With that content in memory, so that it can be sent to another process."""
        return File(self.path, len(content), partial(io.BytesIO, content), self.place, self.share)

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with self.opener() as stream:
                yield stream
        except (zipfile.BadZipFile, tarfile.TarError, zlib.error, EOFError) as error:
            raise InputError(tr("The archive is damaged: {cause}.", cause=error)) from error

    def read(self) -> bytes:
        if self.size > MAX_WHOLE:
            raise too_large(MAX_WHOLE)
        with self.open() as stream:
            return stream.read(self.size)  # an archive may hold far more than it states

    @cached_property
    def head(self) -> bytes:
        """Enough of the start to tell what kind of file it is."""
        with self.open() as stream:
            return stream.read(HEAD_BYTES)


# The files that lie side by side in one folder, in natural order. The head of each can be read.
Folder = tuple[File, ...]
OnFailure = Callable[[PurePath, str], None]


@dataclass
class _Allowance:
    """What one archive on disk may unpack to. Those inside it draw on the same, or each would multiply it."""

    limit: int
    used: int = 0

    def spend(self, size: int) -> None:
        if size > MAX_UNPACKED or self.used + size > self.limit:
            total = (self.used + size) // MEGABYTE
            raise InputError(tr("The archive would unpack to {size} MB, beyond the limit.", size=total))
        self.used += size


def natural_key(name: str) -> list[str]:
    """Sorts page2 before page10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", name.lower())]


def too_large(limit: int) -> InputError:
    return InputError(tr("The document is larger than the limit of {limit} MB.", limit=limit // MEGABYTE))


def cause_of(error: InputError | OSError) -> str:
    return f"{error.strerror}." if isinstance(error, OSError) and error.strerror else str(error)


def walk(paths: Iterable[Path], on_failure: OnFailure) -> Iterator[Folder]:
    """Every folder under the paths, archives included. An archive stays open while one of its files is in use."""
    loose: dict[Path, list[Path]] = {}
    for path in dict.fromkeys(paths):
        if path.is_dir():
            yield from _walk_folder(path, on_failure)
        else:
            loose.setdefault(path.parent, []).append(path)
    for siblings in loose.values():
        yield from _walk_files(_on_disk(siblings, on_failure), 0, on_failure)


def size_on_disk(paths: Iterable[Path]) -> int:
    """Of the files that `walk` would start from."""
    files = (file for path in paths for file in (path.rglob("[!.]*") if path.is_dir() else [path]))
    return sum(file.stat().st_size for file in files if file.is_file())


def _walk_folder(folder: Path, on_failure: OnFailure) -> Iterator[Folder]:
    try:
        children = [child for child in folder.iterdir() if not _is_hidden(child.name)]
    except OSError as error:
        on_failure(folder, cause_of(error))
        return
    yield from _walk_files(_on_disk([child for child in children if not child.is_dir()], on_failure), 0, on_failure)
    for child in sorted(children, key=lambda child: natural_key(child.name)):
        if child.is_dir() and not child.is_symlink():
            yield from _walk_folder(child, on_failure)


def _is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in ("__macosx", "thumbs.db", "desktop.ini")


def _on_disk(paths: Iterable[Path], on_failure: OnFailure) -> Iterator[File]:
    for path in sorted(paths, key=lambda path: natural_key(path.name)):
        try:
            file = File.on_disk(path)
        except OSError as error:
            on_failure(path, cause_of(error))
            continue
        if path.is_file():
            yield file
        else:
            on_failure(path, tr("This is not an ordinary file."))  # reading a pipe would never end


def _walk_files(
    files: Iterable[File], depth: int, on_failure: OnFailure, outer: _Allowance | None = None
) -> Iterator[Folder]:
    plain = []
    for file in files:
        allowance = outer or _Allowance(max(_RATIO_FROM, MAX_RATIO * file.size))
        try:
            members = _members(file, depth, allowance)
        except (InputError, OSError) as error:
            on_failure(file.path, cause_of(error))
            continue
        if members is None:
            plain.append(file)
            continue
        folders: dict[PurePath, list[File]] = {}
        share = file.share * file.size / max(sum(member.size for member in members), 1)
        for member in sorted(members, key=lambda member: natural_key(str(member.path))):
            folders.setdefault(member.path.parent, []).append(replace(member, share=share))
        for folder in folders.values():
            yield from _walk_files(folder, depth + 1, on_failure, allowance)
    if plain:
        yield tuple(plain)


def _members(file: File, depth: int, allowance: _Allowance) -> list[File] | None:
    """None if it is no archive. A spreadsheet is a ZIP too, and stays a file."""
    if file.head.startswith(_OTHER_ARCHIVES):
        raise _unread_method()
    is_zip = file.head.startswith((b"PK\x03\x04", b"PK\x05\x06"))
    if not is_zip and file.head[257:262] != b"ustar":
        return None
    if depth >= MAX_NESTING:
        raise InputError(tr("Archives are nested deeper than the limit of {limit}.", limit=MAX_NESTING))
    stream = _seekable(file)
    try:
        archive = zipfile.ZipFile(stream) if is_zip else tarfile.TarFile(fileobj=stream)
        weakref.finalize(archive, stream.close)
        if isinstance(archive, zipfile.ZipFile):
            members = _zip_members(file, archive, allowance)
        else:
            members = _tar_members(file, archive, stream)
    except (zipfile.BadZipFile, tarfile.TarError, ValueError, NotImplementedError) as error:
        stream.close()
        raise InputError(tr("The archive is truncated or damaged.")) from error
    if members == []:
        raise InputError(tr("The archive is empty."))
    return members


def _seekable(file: File) -> IO[bytes]:
    if file.place:
        return file.place.open("rb")
    if file.size <= _IN_MEMORY:
        return io.BytesIO(file.read())
    copy = tempfile.TemporaryFile()  # noqa: SIM115 - closed with its archive
    with file.open() as stream:
        shutil.copyfileobj(stream, copy)
    copy.seek(0)
    return copy


def _zip_members(file: File, archive: zipfile.ZipFile, allowance: _Allowance) -> list[File] | None:
    entries = [entry for entry in archive.infolist() if entry.filename and not entry.is_dir()]
    allowance.spend(sum(entry.file_size for entry in entries))
    if any(entry.filename in _OFFICE_MEMBERS for entry in entries):
        return None
    if any(entry.flag_bits & 1 for entry in entries):
        raise InputError(tr("The archive is encrypted and needs a password."))
    if any(entry.compress_type not in _ZIP_METHODS for entry in entries):
        raise _unread_method()
    return [
        File(path, entry.file_size, partial(_open_member, archive, entry))
        for entry in entries
        if (path := _inside(file, entry.filename))
    ]


def _open_member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    try:
        return archive.open(entry)
    except NotImplementedError as error:
        raise _unread_method() from error
    except ValueError as error:  # a name that is not the UTF-8 it claims to be, or an offset before the start
        raise InputError(tr("The archive is truncated or damaged.")) from error


def _unread_method() -> InputError:
    return InputError(tr("The archive is packed by a method that is not read; unpack it first."))


def _tar_members(file: File, archive: tarfile.TarFile, stream: IO[bytes]) -> list[File]:
    entries = archive.getmembers()
    stream.seek(archive.offset)
    if any(stream.read(tarfile.BLOCKSIZE)):  # tarfile takes a broken header for the end
        raise tarfile.ReadError
    return [
        File(path, entry.size, cast(Callable[[], IO[bytes]], partial(archive.extractfile, entry)))
        for entry in entries
        if entry.isfile() and not entry.issparse() and (path := _inside(file, entry.name))
    ]


def _inside(archive: File, name: str) -> PurePath | None:
    parts = [part for part in re.split(r"[/\\:]", name) if part not in ("", ".", "..")]
    return archive.path.joinpath(*parts) if parts and not any(map(_is_hidden, parts)) else None
