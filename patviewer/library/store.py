"""The library on disk: an SQLite file, and a copy of each page file. An import adds a file, and never replaces one."""

import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from patviewer.formats.parsed_document import Authority, ParsedDocument
from patviewer.library import rows, schema, search_index
from patviewer.library.additions import Addition
from patviewer.library.adopting import adopt
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.library.page_copies import PageCopies, describe_loss, is_sound
from patviewer.library.record_copies import RecordCopies
from patviewer.library.records import MOVE
from patviewer.library.stored_files import StoredFile
from patviewer.library.transaction import Transaction
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.language import tr, tr_noop
from patviewer.model.moves import Move
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber, stored_key
from patviewer.model.page_files import PageFile
from patviewer.model.recognition import ReadingStamp
from patviewer.model.structure import Structure
from patviewer.model.unread import UnreadPage
from patviewer.system.database import Database, UserWork

_CACHE_KILOBYTES = 16_000  # so that the pages of a batch are written once


class Library:
    """A key is a number, or the id of a file. The latter stands for its publication with that file's pages."""

    def __init__(self, folder: Path) -> None:
        self.copies = PageCopies(folder / "files")
        self.records = RecordCopies(folder / "records")
        work = UserWork(tr_noop("The library"), lambda: self.copies.folder.exists() or self.records.folder.exists())
        self.database = Database(folder / "library.sqlite", schema.MIGRATIONS, work)

    def close(self) -> None:
        self.database.close()

    def count(self) -> int:
        with self.database.reading() as db:
            return int(db.execute("SELECT count(*) FROM document").fetchone()[0])

    def keys(self) -> tuple[DocumentKey, ...]:
        """Of every document, the last one imported first."""
        with self.database.reading() as db:
            return tuple(stored_key(key) for (key,) in db.execute("SELECT key FROM document ORDER BY id DESC"))

    def documents(self, keys: Iterable[DocumentKey]) -> dict[DocumentKey, Document]:
        """Those that the library has. A number with no kind finds its latest publication."""
        found = {}
        with self.database.consistent() as db:
            for key in keys:
                if row := rows.find_row(db, key):
                    found[key] = document = rows.document_at(db, row)
                    if isinstance(key, LocalId) and key not in (document.key, document.file_key):
                        found[key] = rows.publication_at(db, row, with_text=False).showing(key.digest).document()
        return found

    def publication(self, key: DocumentKey, *, with_text: bool = False) -> Publication | None:
        with self.database.consistent() as db:
            row = rows.row_of_file(db, key) or rows.find_row(db, key)
            return rows.publication_at(db, row, with_text=with_text) if row else None

    def file(self, file_id: str) -> LibraryFile | None:
        """Without its text."""
        found = self.publication(LocalId(file_id))
        return found.file(file_id) if found else None

    def text(self, key: DocumentKey) -> FullText:
        found = self.publication(key, with_text=True)
        return (found.showing(key.digest) if isinstance(key, LocalId) else found).text() if found else FullText()

    def unread_pages(self, key: DocumentKey) -> tuple[UnreadPage, ...]:
        found = self.publication(key, with_text=True)
        return (found.showing(key.digest) if isinstance(key, LocalId) else found).unread_pages() if found else ()

    def page(self, key: DocumentKey, number: int) -> PageFile:
        with self.database.consistent() as db:
            page = self.copies.page(db, key.digest, number) if isinstance(key, LocalId) else None
            if not page and not rows.row_of_file(db, key) and (row := rows.find_row(db, key)):
                page = self.copies.page(db, rows.document_at(db, row).file_id, number)
        if page is None:
            raise NotFoundError(tr("The library has no page {page} of {document}.", page=number, document=key))
        if isinstance(page.content, Path) and not is_sound(page.content) and (found := self.publication(key)):
            raise InputError(describe_loss(replace(_file_of(found, key).document, key=found.key), page.content))
        return page

    def original(self, file_id: str) -> bytes | None:
        """The XML of that file, as it was imported."""
        with self.database.reading() as db:
            return rows.original_of(db, file_id)

    def known(self, digest: str) -> Addition | None:
        """What a file became, if it has been imported and its pages need no mending."""
        with self.database.consistent() as db:
            found = rows.file_with(db, digest)
            if not found or not all(is_sound(self.copies.folder / each) for each in self.copies.names(db, found[1])):
                return None
            return Addition(rows.document_at(db, found[0]).key, found[1], is_new=False)

    def add(self, parsed: ParsedDocument) -> Addition:
        return self.add_all([parsed])[0]

    def add_all(self, documents: Iterable[ParsedDocument]) -> list[Addition]:
        """Each becomes a file of the publication with its number. It is one transaction."""
        with self.changing() as change:
            return [change.add(parsed) for parsed in documents]

    def adopt(self, publications: Iterable[Sequence[StoredFile]]) -> int:
        """Those of another library, whose page files are here already. Returns how many brought a new file."""
        with self.changing() as change:
            return sum(adopt(change, files) for files in publications)

    def amend(
        self,
        key: DocumentKey,
        *,
        number: PublicationNumber | None = None,
        bibliography: Bibliography | None = None,
        structure: Structure | None = None,
        text: FullText | None = None,
        stamp: ReadingStamp | None = None,
    ) -> DocumentKey:
        """Takes what was worked out from a file's pages. The user's and the office's word stands.

        With a stamp, the pages were read whole, and that replaces the reading before.
        """
        with self.changing() as change:
            row, old = change.publication(key)
            was = (old.file(key.digest) if isinstance(key, LocalId) else None) or _file_of(old, key)
            file = was.with_structure(structure or Structure(), read_again=stamp is not None and was.is_outdated)
            if stamp or bibliography or text:
                bibliography = bibliography or was.document.bibliography
                file = file.with_reading(
                    bibliography, was.text if text is None else text, stamp or was.provenance.reading
                )
            is_misread = stamp and number and was.provenance.number is Authority.FRONT_PAGE and number != old.key
            if is_misread and number:
                file = replace(file.numbered_by(Authority.RECOGNITION), document=replace(file.document, key=number))
            change.update(row, old, new := old.with_file(file))
            if number and file.provenance.number <= Authority.RECOGNITION:
                return change.take_printed_number(row, new, file, number)
            return new.key

    def correct(
        self,
        key: DocumentKey,
        number: PublicationNumber | None,
        bibliography: Bibliography,
        structure: Structure,
        seen: Document | None = None,
    ) -> DocumentKey:
        """The user's changes, which win over every later import.

        `seen` is what they started from, if recognition or an import may have added to it since.
        """
        with self.changing() as change:
            row, old = change.publication(seen.file_key if seen else key)
            seen = seen or old.document()
            file = _file_of(old, seen.file_key)
            new = old.corrected(seen.bibliography, bibliography)
            if structure.parts != seen.structure.parts:
                new = new.with_file(file.with_corrected_structure(structure))
            change.update(row, old, new)
            if number == seen.number:
                return new.key
            return change.rekey(row, new, number or LocalId(file.id), Authority.USER)

    def choose(self, file_id: str) -> None:
        """Shows that file's pages from now on, whatever is imported later."""
        with self.changing() as change:
            row, old = change.publication(LocalId(file_id))
            change.update(row, old, old.showing(file_id))

    def split(self, file_id: str) -> DocumentKey:
        """Makes that file a document of its own, without a number."""
        with self.changing() as change:
            row, old = change.publication(key := LocalId(file_id))
            if len(old.files) == 1:
                raise InputError(tr("This is the document’s only file."))
            return change.rekey(row, old, key, Authority.USER, only=_named_file(old, file_id))

    def remove_file(self, file_id: str) -> None:
        """With its publication, if that has no other."""
        with self.changing() as change:
            row, old = change.publication(LocalId(file_id))
            change.remove(row, old, _named_file(old, file_id))

    def remove(self, key: DocumentKey) -> None:
        """With all its files."""
        with self.changing() as change:
            change.remove(*change.publication(key))

    def remove_leftovers(self) -> list[Path]:
        """The scratch folders of imports that were killed."""
        if not self.copies.leftovers():
            return []
        with self.database.locked():
            return self.copies.remove_leftovers()

    def page_names(self) -> list[str]:
        """Of the copies that some page needs."""
        with self.database.reading() as db:
            return [name for (name,) in db.execute("SELECT DISTINCT copy FROM page")]

    def has_moves(self) -> bool:
        if not self.database.path.exists():
            return False
        with self.database.reading() as db:
            return db.execute("SELECT 1 FROM move").fetchone() is not None

    @contextmanager
    def taking_moves(self) -> Iterator[list[Move]]:
        """The journal, oldest first. It is emptied only if the block ends well, and is locked meanwhile."""
        with self.database.writing() as db:
            records = db.execute("SELECT record FROM move ORDER BY position").fetchall()
            yield [MOVE.read(json.loads(record)) for (record,) in records]
            db.execute("DELETE FROM move")

    def update_index(self) -> None:
        """Rebuilds the search index if another release has made it."""
        with self.database.reading() as db:
            is_current = search_index.is_current(db)
        if not is_current:
            with self.changing():
                pass

    def rebuild_index(self) -> None:
        with self.database.writing() as db:
            rows.rebuild_index(db)

    @contextmanager
    def changing(self) -> Iterator[Transaction]:
        """One transaction, for this package alone."""
        with self.database.writing() as db:
            db.execute(f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
            if not search_index.is_current(db):
                rows.rebuild_index(db)
            if not self.records.is_complete:
                self.records.renew(db)
            yield (change := Transaction(db, self.copies))
            change.writer.flush()
            self.records.keep(db, change.writer.written, change.writer.new_originals)
        if change.removed:
            with self.database.writing() as db:
                self.records.erase([each for each in change.removed if not rows.row_of_file(db, LocalId(each))])
                self.copies.sweep(db, change.released)


def _file_of(publication: Publication, key: DocumentKey) -> LibraryFile:
    """The one that the key names, or else the one that is shown."""
    named = publication.showing(key.digest) if isinstance(key, LocalId) else publication
    return named.shown or publication.files[0]


def _named_file(publication: Publication, file_id: str) -> LibraryFile:
    if file := publication.file(file_id):
        return file
    raise NotFoundError(tr("{document} is not in the library.", document=LocalId(file_id)))
