"""Makes the library's database anew: from what it still holds, from the copies of its records, and from page files."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import TypeVar

from patviewer.formats.detection import read_folder
from patviewer.formats.import_items import ReadOptions
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.library import saved_lists, schema
from patviewer.library.adopting import adopt
from patviewer.library.checking import UNREADABLE
from patviewer.library.page_copies import is_sound
from patviewer.library.record_copies import CopiedRecords, CopyKind
from patviewer.library.records import MOVE
from patviewer.library.store import Library
from patviewer.library.stored_files import StoredFile, stored_file
from patviewer.library.transaction import Transaction
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import scratch_folder
from patviewer.system.database import Database
from patviewer.system.files import File
from patviewer.system.salvage import opened_for_salvage, salvage

_T = TypeVar("_T")
_AT_ONCE = 200


@dataclass
class Rebuilt:
    documents: int = 0
    from_pages: int = 0  # of them, those of which nothing but a page file was left
    lost: list[str] = field(default_factory=list)  # the documents and hit lists that are known to be gone
    without_text: list[str] = field(default_factory=list)
    is_certain: bool = True  # that there were no others
    aside: Path | None = None  # where the damaged file is kept


def rebuild(library: Library, progress: Progress) -> Rebuilt:
    """The damaged file stays in its place until the new one is whole."""
    result, path = Rebuilt(), library.database.path
    library.database.close()
    with scratch_folder(path) as folder:
        with opened_for_salvage(path) as old, closing(Database(folder / path.name, schema.MIGRATIONS)) as new:
            remains = _Remains(old, library.records.contents(), result)
            publications = remains.publications(progress)
            result.is_certain = remains.is_whole or library.records.is_complete
            for done, batch in enumerate(_batches(publications)):
                progress.report(done * _AT_ONCE, len(publications), tr("Rebuilding the library"))
                with new.writing() as db:
                    change = Transaction(db, library.copies)
                    for ids in batch:
                        adopt(change, list(filter(None, map(remains.file, ids))))
                    change.writer.flush()
            with new.writing() as db:
                remains.copy_lists_and_moves(db)
                result.from_pages = _add_stray_pages(library, db, progress)
                keys = {key for (key,) in db.execute("SELECT key FROM document")}
            result.documents = len(keys)
            result.lost += [key for (key,) in salvage(old, "document", "key").rows if key and key not in keys]
        result.aside = library.database.replace_with(folder / path.name)
    return result


def adopt_copied(library: Library) -> int:
    """The files that only the copies of the records know: from a killed import, or from a log that was lost."""
    copied = library.records.contents()
    with library.database.reading() as db:
        known = {file_id for (file_id,) in db.execute("SELECT id FROM file")}
    files = (_verified(copied.file(each)) for each in copied.of_kind(CopyKind.RECORD) if each not in known)
    whole = (file for file in files if file and all(is_sound(library.copies.folder / name) for name, _ in file.pages))
    return sum(library.adopt([file] for file in batch) for batch in _batches(whole))


class _Remains:
    """The damaged tables, and behind them the copies."""

    def __init__(self, db: sqlite3.Connection, copied: CopiedRecords, result: Rebuilt) -> None:
        self._db = db
        self._copied = copied
        self._result = result
        ids = salvage(db, "file", "id")
        self.is_whole = ids.is_whole
        self._ids = dict.fromkeys([*(each for (each,) in ids.rows if each), *copied.of_kind(CopyKind.RECORD)])

    def publications(self, progress: Progress) -> list[list[str]]:
        """The ids of each one's files, all in the order of their import."""
        found = []
        for done, file_id in enumerate(self._ids):
            if done % _AT_ONCE == 0:
                progress.report(done, len(self._ids), tr("Records"))
            if file := self.file(file_id):
                found.append((file.position, json.dumps(file.key), file_id))
                if not self._whole(file_id):
                    self._result.without_text.append(str(file.publication().key))
        publications: dict[str, list[str]] = {}
        for _, key, file_id in sorted(found):
            publications.setdefault(key, []).append(file_id)
        return list(publications.values())

    def file(self, file_id: str) -> StoredFile | None:
        if whole := self._whole(file_id):
            return whole
        parts = filter(None, (self._in_tables(file_id), self._copied.file(file_id)))
        return next(filter(None, (_verified(each.without_text()) for each in parts)), None)

    def copy_lists_and_moves(self, db: sqlite3.Connection) -> None:
        lists = {digest: (name, record) for digest, name, _, record in salvage(self._db, "hit_list").rows}
        for digest in dict.fromkeys([*lists, *self._copied.of_kind(CopyKind.HIT_LIST)]):
            name, stored = lists.get(digest, (digest, b""))
            for record in (stored, self._copied.content(CopyKind.HIT_LIST, digest)):
                with suppress(*UNREADABLE):
                    saved_lists.insert(db, saved_lists.unpack(record), record)
                    break
            else:
                self._result.lost.append(str(name))
        for (record,) in salvage(self._db, "move", "record").rows:
            with suppress(*UNREADABLE):
                MOVE.read(json.loads(record))
                db.execute("INSERT INTO move VALUES (NULL, ?)", [record])

    def _whole(self, file_id: str) -> StoredFile | None:
        in_tables = self._in_tables(file_id)
        return (
            _verified(in_tables)
            or _verified(self._copied.file(file_id))
            or _verified(in_tables and replace(in_tables, text=b""))
            or _verified(in_tables and replace(in_tables, original=b""))
        )

    def _in_tables(self, file_id: str) -> StoredFile | None:
        with suppress(*UNREADABLE):
            return stored_file(self._db, file_id)
        return None


def _verified(file: StoredFile | None) -> StoredFile | None:
    with suppress(*UNREADABLE):
        if file:
            file.verify()
            return file
    return None


def _add_stray_pages(library: Library, db: sqlite3.Connection, progress: Progress) -> int:
    """Reads the page files that no record names, as an import would. Their names were in the records."""
    change, added = Transaction(db, library.copies), 0
    strays = [name for name in library.copies.on_disk() if not library.copies.is_needed(db, name)]
    for done, name in enumerate(strays):
        progress.report(done, len(strays), tr("Page files"))
        if is_sound(path := library.copies.folder / name):
            file = replace(File.on_disk(path), path=Path(tr("recovered")), place=None)
            for item in read_folder((file,), ReadOptions(known=lambda *_: None)):
                if isinstance(item.what, ParsedDocument):
                    added += change.add(item.what).is_new
            change.writer.flush()
    return added


def _batches(items: Iterable[_T]) -> Iterator[list[_T]]:
    rest = iter(items)
    return iter(lambda: list(islice(rest, _AT_ONCE)), [])
