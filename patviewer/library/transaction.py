"""The changes of one transaction on the library. `rekey` is the one path by which a file gets another number."""

import json
import os
import sqlite3
from collections.abc import Iterable
from dataclasses import replace

from patviewer.formats.parsed_document import Authority, ParsedDocument
from patviewer.library import rows
from patviewer.library.additions import Addition
from patviewer.library.encoding import EncodedDocument, compressed
from patviewer.library.files import LibraryFile, is_misnamed
from patviewer.library.merging import Publication
from patviewer.library.page_copies import PageCopies
from patviewer.library.records import MOVE
from patviewer.library.schema import free_file_id
from patviewer.model.bibliography import filled
from patviewer.model.errors import NotFoundError
from patviewer.model.language import tr
from patviewer.model.moves import Move
from patviewer.model.number_matching import contradicts, settled_number
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber


class Transaction:
    """Whatever other stores have to follow is journalled as a `Move`, in the same commit."""

    def __init__(self, db: sqlite3.Connection, copies: PageCopies) -> None:
        self.writer = rows.PublicationWriter(db)
        self.released: set[str] = set()  # page copies that may be unused after the commit
        self.removed: set[str] = set()  # the ids of files
        self.db = db
        self.copies = copies

    def publication(self, key: DocumentKey) -> tuple[int, Publication]:
        if row := rows.row_of_file(self.db, key) or rows.find_row(self.db, key):
            return row, rows.publication_at(self.db, row)
        raise NotFoundError(tr("{document} is not in the library.", document=key))

    def add(self, parsed: ParsedDocument) -> Addition:
        if known := rows.file_with(self.db, parsed.digest):
            mended = self._mend(parsed)
            if parsed.original and not rows.has_original(self.db, known[1]):
                self._read_again(*known, parsed)
            return Addition(rows.document_at(self.db, known[0]).key, known[1], is_new=False, mended=mended)
        file = LibraryFile.of(parsed, free_file_id(self.db, parsed.digest))
        if earlier := self._known_from_version_1(parsed, file):
            return replace(earlier, mended=self._mend(parsed))
        row = rows.same_row(self.db, file.document.key)
        old = rows.publication_at(self.db, row) if row else None
        if old and is_misnamed(file, (*old.files, file)):
            self._store(None, None, Publication(LocalId(file.id), (file.numbered_by(Authority.NOBODY),)), parsed)
            return Addition(LocalId(file.id), file.id, refused=parsed.number)
        misnamed = [each for each in old.files if is_misnamed(each, (*old.files, file))] if old else []
        misnamed = [each for each in misnamed if old and each.id != old.chosen]
        if misnamed:
            for each in misnamed:
                self.rekey(*self.publication(LocalId(each.id)), LocalId(each.id), Authority.NOBODY, only=each)
            return replace(self.add(parsed), set_apart=tuple(each.document for each in misnamed))
        new = (old or Publication(file.document.key)).with_file(file)
        numbered_by_user = any(each.provenance.number is Authority.USER for each in new.files)
        if parsed.number and parsed.number.kind and file.states_number and not numbered_by_user:
            new = replace(new, key=parsed.number)
        self._store(row, old, new, parsed)
        before, after = old.shown if old else None, new.shown
        return Addition(
            new.key,
            file.id,
            by_name=file.provenance.number is Authority.FILE_NAME,
            replaced=before.document if before and after is file else None,
            behind=after.document if after and after is not file and file.is_facsimile else None,
        )

    def add_encoded(self, new: EncodedDocument, vocabulary: frozenset[str]) -> Addition | None:
        """None if it has to be merged with what is there, which `add` does."""
        if known := rows.file_with(self.db, new.digest):
            if new.original and not rows.has_original(self.db, known[1]):
                return None
            return Addition(rows.document_at(self.db, known[0]).key, known[1], is_new=False)
        is_id_taken = free_file_id(self.db, new.digest) != new.file.id
        if is_id_taken or rows.origin_row(self.db, new.digest) or rows.same_row(self.db, new.key):
            return None
        self.writer.insert(new, vocabulary)
        return Addition(new.key, new.file.id, by_name=new.is_numbered_by_name)

    def forget_failures(self, copies: Iterable[str]) -> None:
        """For page copies that have been mended: what could not be read of them is read again."""
        query = "SELECT DISTINCT file FROM page WHERE copy = ?"
        for file_id in {file_id for name in copies for (file_id,) in self.db.execute(query, [name])}:
            row, old = self.publication(LocalId(file_id))
            if file := old.file(file_id):
                self.update(row, old, old.with_file(file.without_failures()))

    def update(self, row: int, old: Publication, new: Publication) -> None:
        self.journal(old, new)
        self.writer.write(row, old, new)

    def take_printed_number(
        self, row: int, old: Publication, file: LibraryFile, number: PublicationNumber
    ) -> DocumentKey:
        """The number that OCR has read beats the file's name, but does not by itself displace another facsimile."""
        if number != file.document.key or not contradicts(number, old.key):  # else the key was an earlier misreading
            number = settled_number(number, old.key)
        is_other = contradicts(number, old.key)
        target = rows.same_row(self.db, number)
        if target and target != row and file.is_facsimile:
            theirs = rows.document_at(self.db, target)
            name_agrees = file.document.number is not None and not contradicts(number, file.document.key)
            if theirs.page_count and not theirs.drawings_only and not name_agrees:
                if is_other and file.provenance.number is Authority.FILE_NAME:
                    return self.rekey(row, old, LocalId(file.id), Authority.NOBODY, only=file)
                return old.key
        if is_other:
            return self.rekey(row, old, number, Authority.RECOGNITION, only=file)
        if any(each.provenance.number > Authority.RECOGNITION for each in old.files):
            number = old.key if isinstance(old.key, PublicationNumber) else number
        self.update(row, old, new := old.with_file(file.numbered_by(Authority.RECOGNITION)))
        return new.key if number == new.key else self.rekey(row, new, number, None)

    def rekey(
        self, row: int, old: Publication, key: DocumentKey, authority: Authority | None, only: LibraryFile | None = None
    ) -> DocumentKey:
        """Moves the publication, or `only` one of its files. Where the key is taken, the two become one."""
        only = only if len(old.files) > 1 else None
        if only and key == old.key:  # the publication goes by the id of the file that leaves
            rest = old.without_file(only.id)
            row, old = self.publication(self.rekey(row, old, LocalId((rest.shown or rest.files[0]).id), None))
        files = tuple(each if authority is None else each.numbered_by(authority) for each in old.files)
        moved = replace(old, key=key, files=files)
        if only:
            moved = Publication(key, tuple(each for each in files if each.id == only.id))
        target = rows.same_row(self.db, key)
        theirs = rows.publication_at(self.db, target) if target and target != row else None
        if theirs:
            moved = self._joined(theirs, moved)
        by_user, only_file = authority is Authority.USER, only.id if only else ""
        self._record(old, moved.key, only_file=only_file, by_user=by_user)
        if only:
            self.writer.write(row, old, old.without_file(only.id))
        if theirs:
            self.journal(theirs, moved)
            self.writer.write(target, theirs, moved)
            if not only:
                self.db.execute("UPDATE origin SET document = ? WHERE document = ?", [target, row])
                self.writer.delete(row, old)
        else:
            self.writer.write(None if only else row, None if only else old, moved)
        return moved.key

    def remove(self, row: int, old: Publication, only: LibraryFile | None = None) -> None:
        for file in [only] if only else old.files:
            self.released |= self.copies.names(self.db, file.id)
            self.removed.add(file.id)
        if only and len(old.files) > 1:
            self.update(row, old, old.without_file(only.id))
            self.db.execute("DELETE FROM file WHERE id = ?", [only.id])
        else:
            self._record(old, old.key)
            self.writer.delete(row, old)

    def _mend(self, parsed: ParsedDocument) -> bool:
        self.forget_failures(mended := self.copies.mend(self.db, parsed.images))
        return bool(mended)

    def _joined(self, theirs: Publication, moved: Publication) -> Publication:
        has_kind = isinstance(moved.key, PublicationNumber) and moved.key.kind
        ids = [each.id for each in (*theirs.files, *moved.files)]
        query = f"SELECT id, position FROM file WHERE id IN ({','.join('?' * len(ids))})"
        positions = dict(self.db.execute(query, ids).fetchall())
        return Publication(
            moved.key if has_kind else theirs.key,
            tuple(sorted((*theirs.files, *moved.files), key=lambda file: positions[file.id])),
            theirs.corrections | moved.corrections,
            theirs.chosen or moved.chosen,
        )

    def _store(self, row: int | None, old: Publication | None, new: Publication, parsed: ParsedDocument) -> None:
        file_id = new.files[-1].id
        if old:
            self.journal(old, new)
        self.writer.write(row, old, new, parsed.digest)
        self.copies.keep(self.db, file_id, parsed.images)
        if parsed.original:
            self.writer.keep_original(file_id, compressed(parsed.original))

    def _read_again(self, row: int, file_id: str, parsed: ParsedDocument) -> None:
        """Release 0.1 did not keep the XML, so its text can be made again only when the file comes once more."""
        old = rows.publication_at(self.db, row)
        if file := old.file(file_id):
            document = replace(file.document, bibliography=filled(parsed.bibliography, file.document.bibliography))
            file = replace(file, document=document, text=parsed.text or file.text)
            if parsed.text:
                file = replace(file, provenance=replace(file.provenance, text=parsed.authority))
            self.update(row, old, old.with_file(file))
            self.writer.keep_original(file_id, compressed(parsed.original))
            self.writer.written.add(row)

    def _known_from_version_1(self, parsed: ParsedDocument, file: LibraryFile) -> Addition | None:
        """A file that version 1 took in is taken again only if it brings back what was dropped then."""
        if not (row := rows.origin_row(self.db, parsed.digest)):
            return None
        old = rows.publication_at(self.db, row)
        new = old.with_file(file)
        has_pages = not file.is_facsimile or any(
            self.copies.are_of(self.db, each.id, parsed.images) for each in old.files
        )
        if has_pages and (new.document().bibliography, new.text()) == (old.document().bibliography, old.text()):
            return Addition(old.key, (old.shown or old.files[0]).id, is_new=False)
        return None

    def journal(self, old: Publication, new: Publication) -> None:
        before, after = old.shown, new.shown
        if old.key != new.key or (before and (not after or after.id != before.id)):
            self._record(old, new.key)

    def _record(self, old: Publication, key: DocumentKey, *, only_file: str = "", by_user: bool = False) -> None:
        shown = old.shown.document.file if old.shown else None
        move = Move(os.urandom(8).hex(), old.key, key, shown, only_file, by_user)
        self.db.execute("INSERT INTO move VALUES (NULL, ?)", [json.dumps(MOVE.write(move))])
