"""A second copy of the library's records, outside SQLite, from which a lost database is rebuilt.

Entries are appended to a few files, and the last under a name counts. Each has a mark and a checksum, so damage costs
only the entries that it hits. They are written before the commit and not flushed: a check finds what a power cut lost.
"""

import sqlite3
import struct
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from patviewer.library.stored_files import StoredFile, files_of, stored_file
from patviewer.system.atomic import replacing
from patviewer.system.failures import writing_to

_FILES = 64
_MARK = b"\x89pvr"
_HEAD = struct.Struct("<4sBBII")  # mark, kind, length of the name, length of the content, CRC-32 of both


class CopyKind(IntEnum):
    """The values are stored."""

    RECORD = 1
    ORIGINAL = 2
    HIT_LIST = 3


_Name = tuple[CopyKind, str]
_Entry = tuple[CopyKind, str, bytes]


@dataclass(frozen=True, slots=True)
class _Extent:
    start: int
    content: int
    end: int


class RecordCopies:
    """Whoever changes them holds the database's write lock."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._complete = folder / "complete"

    @property
    def is_complete(self) -> bool:
        """Not so in a library from a release that made no copies."""
        return self._complete.exists()

    def keep(self, db: sqlite3.Connection, rows: Iterable[int], new_originals: Collection[str]) -> None:
        """Of those publications, as they are now."""
        files = (file for row in rows for file in files_of(db, row))
        self._append(entry for file in files for entry in _entries(file, with_original=file.id in new_originals))

    def keep_list(self, digest: str, record: bytes) -> None:
        self._append([(CopyKind.HIT_LIST, digest, record)])

    def erase(self, names: Collection[str]) -> None:
        """In place, which a full disk allows."""
        for path in set(map(self._path_of, names)):
            with suppress(OSError), path.open("rb+") as file:
                for (_, name), extent in _scan(file.read()):
                    if name in names:
                        file.seek(extent.start)
                        file.write(bytes(extent.end - extent.start))

    def renew(self, db: sqlite3.Connection, check: Callable[[], object] = lambda: None) -> None:
        """Writes them all from the tables, which drops the entries that later ones have outdated."""
        wanted: dict[Path, list[_Name]] = {path: [] for path in self._paths()}
        for kind, name in _names_in(db):
            wanted.setdefault(self._path_of(name), []).append((kind, name))
        with writing_to(self.folder):
            self.folder.mkdir(exist_ok=True)
            for path, names in wanted.items():
                check()
                with replacing(path) as scratch, scratch.open("wb") as file:
                    file.writelines(_framed(*entry) for name in names for entry in _read_from(db, *name))
            self._complete.touch()

    def lacking(self, db: sqlite3.Connection) -> set[str]:
        """The files and hit lists in the tables that have no whole copy."""
        wanted = set(_names_in(db))
        return {name for _, name in wanted - self.contents().names} if self.is_complete else set()

    def contents(self) -> "CopiedRecords":
        extents = {name: extent for path in self._paths() for name, extent in _scan(path.read_bytes())}
        return CopiedRecords(extents, self._path_of)

    def _append(self, entries: Iterable[_Entry]) -> None:
        framed: dict[Path, list[bytes]] = {}
        for entry in entries:
            framed.setdefault(self._path_of(entry[1]), []).append(_framed(*entry))
        with writing_to(self.folder):
            self.folder.mkdir(exist_ok=True)
            for path, pieces in framed.items():
                with path.open("ab") as file:
                    file.write(b"".join(pieces))

    def _paths(self) -> list[Path]:
        return sorted(self.folder.glob("[0-9][0-9]"))

    def _path_of(self, name: str) -> Path:
        return self.folder / f"{zlib.crc32(name.encode()) % _FILES:02}"


class CopiedRecords:
    """The entries that were whole when the files were read."""

    def __init__(self, extents: dict[_Name, _Extent], path_of: Callable[[str], Path]) -> None:
        self.names = extents.keys()
        self._extents = extents
        self._path_of = path_of

    def of_kind(self, wanted: CopyKind) -> list[str]:
        return [name for kind, name in self._extents if kind == wanted]

    def file(self, file_id: str) -> StoredFile | None:
        packed = self.content(CopyKind.RECORD, file_id)
        return StoredFile.unpacked(file_id, packed, self.content(CopyKind.ORIGINAL, file_id)) if packed else None

    def content(self, kind: CopyKind, name: str) -> bytes:
        if not (extent := self._extents.get((kind, name))):
            return b""
        with self._path_of(name).open("rb") as file:
            file.seek(extent.content)
            return file.read(extent.end - extent.content)


def _names_in(db: sqlite3.Connection) -> Iterator[_Name]:
    queries = "SELECT id FROM file", "SELECT file FROM original", "SELECT digest FROM hit_list"
    return ((kind, name) for kind, query in zip(CopyKind, queries, strict=True) for (name,) in db.execute(query))


def _read_from(db: sqlite3.Connection, kind: CopyKind, name: str) -> Iterator[_Entry]:
    if kind is CopyKind.RECORD:
        yield from _entries(stored_file(db, name), with_original=True)
    elif kind is CopyKind.HIT_LIST:
        yield kind, name, db.execute("SELECT record FROM hit_list WHERE digest = ?", [name]).fetchone()[0]


def _entries(file: StoredFile, *, with_original: bool) -> Iterator[_Entry]:
    if with_original and file.original:
        yield CopyKind.ORIGINAL, file.id, file.original
    yield CopyKind.RECORD, file.id, file.packed()


def _framed(kind: CopyKind, name: str, content: bytes) -> bytes:
    label = name.encode()
    return _HEAD.pack(_MARK, kind, len(label), len(content), zlib.crc32(content, zlib.crc32(label))) + label + content


def _scan(data: bytes) -> Iterator[tuple[_Name, _Extent]]:
    view, start, kinds = memoryview(data), data.find(_MARK), {kind.value: kind for kind in CopyKind}
    while 0 <= start <= len(data) - _HEAD.size:
        _, kind, name_length, length, checksum = _HEAD.unpack_from(data, start)
        name = start + _HEAD.size
        content, end = name + name_length, name + name_length + length
        is_whole = kind in kinds and name_length and end <= len(data) and zlib.crc32(view[name:end]) == checksum
        if is_whole:
            yield (kinds[kind], data[name:content].decode()), _Extent(start, content, end)
        start = data.find(_MARK, end if is_whole else start + 1)
