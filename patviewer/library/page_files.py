"""The library's own copies of page files, each under its digest."""

import hashlib
import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from patviewer.library.reading import PageImages
from patviewer.model.page_files import PageFile
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to


class PageFiles:
    """A file is on disk before its row is committed, and is deleted only after: a kill cannot leave a hole."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def page(self, db: sqlite3.Connection, row: int | None, number: int) -> PageFile | None:
        found = db.execute(
            "SELECT file, position FROM page WHERE document = ? AND number = ?", [row, number]
        ).fetchone()
        return PageFile(self._folder / found[0], found[1]) if found else None

    def keep(self, db: sqlite3.Connection, row: int, images: Sequence[PageImages]) -> None:
        pages = []
        for image in images:
            content = image.content.read_bytes() if isinstance(image.content, Path) else image.content
            digest = hashlib.sha256(content).hexdigest()
            name = f"{digest[:2]}/{digest[2:]}"
            if not (self._folder / name).exists():
                with writing_to(self._folder):
                    write_atomically(self._folder / name, content)
            pages += [(name, position) for position in range(image.count)]
        db.executemany("INSERT INTO page VALUES (?, ?, ?, ?)", ((row, n, *page) for n, page in enumerate(pages, 1)))

    def release(self, db: sqlite3.Connection, row: int) -> set[str]:
        """Take a document's pages away. The names are for `sweep`, once that is committed."""
        return {name for (name,) in db.execute("DELETE FROM page WHERE document = ? RETURNING file", [row]).fetchall()}

    def sweep(self, db: sqlite3.Connection, names: Iterable[str]) -> None:
        """Needs the write lock, or an import could be about to use one of them."""
        for name in names:
            if not db.execute("SELECT 1 FROM page WHERE file = ?", [name]).fetchone():
                with suppress(OSError):  # Windows refuses while a render worker has it open
                    (self._folder / name).unlink()
