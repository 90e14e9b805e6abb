"""The library's own copies of page files, each under its digest."""

import hashlib
import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from patviewer.formats.parsed_document import PageImages
from patviewer.model.page_files import PageFile
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to


class PageCopies:
    """A copy is on disk before its row is committed, and is deleted only after: a kill cannot leave a hole."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def page(self, db: sqlite3.Connection, file_id: str, number: int) -> PageFile | None:
        query = "SELECT copy, position FROM page WHERE file = ? AND number = ?"
        found = db.execute(query, [file_id, number]).fetchone()
        return PageFile(self._folder / found[0], found[1]) if found else None

    def keep(self, db: sqlite3.Connection, file_id: str, images: Sequence[PageImages]) -> None:
        pages = []
        for image in images:
            name = _name_of(content := _content(image))
            if not (self._folder / name).exists():
                with writing_to(self._folder):
                    write_atomically(self._folder / name, content)
            pages += [(name, position) for position in range(image.count)]
        rows = ((file_id, number, *page) for number, page in enumerate(pages, 1))
        db.executemany("INSERT INTO page VALUES (?, ?, ?, ?)", rows)

    def names(self, db: sqlite3.Connection, file_id: str) -> set[str]:
        return {name for (name,) in db.execute("SELECT copy FROM page WHERE file = ?", [file_id])}

    def are_of(self, db: sqlite3.Connection, file_id: str, images: Sequence[PageImages]) -> bool:
        return self.names(db, file_id) == {_name_of(_content(image)) for image in images}

    def sweep(self, db: sqlite3.Connection, names: Iterable[str]) -> None:
        """Deletes those that no page needs. It needs the write lock, or an import could be about to use one."""
        for name in names:
            if not db.execute("SELECT 1 FROM page WHERE copy = ?", [name]).fetchone():
                with suppress(OSError):  # Windows refuses while a render worker has it open
                    (self._folder / name).unlink()


def _content(image: PageImages) -> bytes:
    return image.content.read_bytes() if isinstance(image.content, Path) else image.content


def _name_of(content: bytes) -> str:
    digest = hashlib.sha256(content).hexdigest()
    return f"{digest[:2]}/{digest[2:]}"
