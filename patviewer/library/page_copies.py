"""The library's own copies of page files, each under its digest."""

import functools
import hashlib
import re
import shutil
import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from patviewer.formats.parsed_document import PageImages
from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.page_files import PageFile
from patviewer.system.atomic import SCRATCH_FOLDERS, write_atomically
from patviewer.system.failures import writing_to

NAME = re.compile(r"[0-9a-f]{2}/[0-9a-f]{62}")


class PageCopies:
    """A copy is on disk before its row is committed, and is deleted only after: a kill cannot leave a hole.

    Whoever writes or deletes one holds the database's write lock.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def page(self, db: sqlite3.Connection, file_id: str, number: int) -> PageFile | None:
        query = "SELECT copy, position FROM page WHERE file = ? AND number = ?"
        found = db.execute(query, [file_id, number]).fetchone()
        return PageFile(self.folder / found[0], found[1]) if found else None

    def keep(self, db: sqlite3.Connection, file_id: str, images: Sequence[PageImages]) -> None:
        names = ((self.write(_content(image)), image.count) for image in images)
        self.assign(db, file_id, [(name, position) for name, count in names for position in range(count)])

    def assign(self, db: sqlite3.Connection, file_id: str, pages: Sequence[tuple[str, int]]) -> None:
        if pages:
            rows = ((file_id, number, *page) for number, page in enumerate(pages, 1))
            db.executemany("INSERT INTO page VALUES (?, ?, ?, ?)", rows)

    def write(self, content: bytes) -> str:
        """Unless a sound copy is there. Returns its name."""
        if not is_sound(path := self.folder / (name := name_of(content))):
            with writing_to(self.folder):
                write_atomically(path, content, tidy=False)
        return name

    def mend(self, db: sqlite3.Connection, images: Sequence[PageImages]) -> list[str]:
        """Returns the names of the copies that were damaged or missing, and whose place they have taken."""
        contents = {name_of(content): content for content in map(_content, images)}
        lost = [name for name in contents if self.is_needed(db, name) and not is_sound(self.folder / name)]
        for name in lost:
            self.write(contents[name])
        return lost

    def names(self, db: sqlite3.Connection, file_id: str) -> set[str]:
        return {name for (name,) in db.execute("SELECT copy FROM page WHERE file = ?", [file_id])}

    def on_disk(self) -> list[str]:
        names = (f"{path.parent.name}/{path.name}" for path in self.folder.glob("*/*"))
        return sorted(filter(NAME.fullmatch, names))

    def is_needed(self, db: sqlite3.Connection, name: str) -> bool:
        return db.execute("SELECT 1 FROM page WHERE copy = ?", [name]).fetchone() is not None

    def are_of(self, db: sqlite3.Connection, file_id: str, images: Sequence[PageImages]) -> bool:
        return self.names(db, file_id) == {name_of(_content(image)) for image in images}

    def sweep(self, db: sqlite3.Connection, names: Iterable[str]) -> None:
        """Deletes those that no page needs."""
        for name in names:
            if not self.is_needed(db, name):
                with suppress(OSError):  # Windows refuses while a render worker has it open
                    (self.folder / name).unlink()

    def leftovers(self) -> list[Path]:
        """Scratch folders. Those that are there while the write lock is held are a killed import's."""
        return [*self.folder.glob(SCRATCH_FOLDERS), *self.folder.glob(f"*/{SCRATCH_FOLDERS}")]

    def remove_leftovers(self) -> list[Path]:
        for folder in (found := self.leftovers()):
            shutil.rmtree(folder, ignore_errors=True)
        return [folder for folder in found if not folder.exists()]


def is_sound(copy: Path, *, afresh: bool = False) -> bool:
    """Whether it is there and has the digest in its name. It is read once, and again when it has been written to."""
    try:
        status = copy.stat()
        read = _has_its_digest.__wrapped__ if afresh else _has_its_digest
        return read(copy, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    except OSError:
        return False


def describe_loss(document: Document, copy: Path) -> str:
    """`document` is a file's own, under the number of its publication."""
    if copy.exists():
        found = tr("The library’s copy of the pages of {document} is damaged.", document=document.key)
    else:
        found = tr("The library’s copy of the pages of {document} is missing.", document=document.key)
    if document.label:
        return f"{found} {tr('Import the original ({file}) again, or restore a backup.', file=document.label)}"
    return f"{found} {tr('Import the original again, or restore a backup.')}"


def name_of(content: bytes) -> str:
    digest = hashlib.sha256(content).hexdigest()
    return f"{digest[:2]}/{digest[2:]}"


@functools.lru_cache(maxsize=4096)
def _has_its_digest(copy: Path, *version: int) -> bool:
    with copy.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() == copy.parent.name + copy.name


def _content(image: PageImages) -> bytes:
    return image.content.read_bytes() if isinstance(image.content, Path) else image.content
