"""Takes publications into the library as another library stored them, with their numbers and corrections."""

from collections.abc import Sequence
from dataclasses import replace

from patviewer.formats.parsed_document import Authority
from patviewer.library import rows
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.library.schema import free_file_id
from patviewer.library.stored_files import StoredFile
from patviewer.library.transaction import Transaction
from patviewer.model.numbers import LocalId, PublicationNumber


def adopt(change: Transaction, files: Sequence[StoredFile]) -> bool:
    """The files of one publication. Whether any was new. Where the user has said something here, that stands."""
    db, new = change.db, []
    for stored in files:
        if known := rows.file_with(db, stored.digest):
            _complete(change, *known, stored.publication())
        else:
            new.append(stored)
    row, before, old = None, None, None
    for stored in new:
        theirs = stored.publication()
        if old is None and (row := rows.same_row(db, theirs.key)):
            before = old = rows.publication_at(db, row)
        if rows.row_of_file(db, LocalId(stored.id)):
            theirs = _renamed(theirs, free_file_id(db, stored.digest))
            row, old = (None, None) if isinstance(theirs.key, LocalId) else (row, old)
        (file,) = theirs.files
        joined = _with_word_of(old.with_file(file), theirs) if old else theirs
        if isinstance(theirs.key, PublicationNumber) and theirs.key.kind and not _is_numbered_by_user(old):
            joined = replace(joined, key=theirs.key)
        row, old = change.writer.write(row, old, joined, stored.digest), joined
        change.copies.assign(db, file.id, stored.pages)
        if stored.original:
            change.writer.keep_original(file.id, stored.original)
        db.executemany("INSERT OR IGNORE INTO origin VALUES (?, ?)", [(each, row) for each in stored.origins])
    if before and old:
        change.journal(before, old)
    return bool(new)


def _complete(change: Transaction, row: int, file_id: str, theirs: Publication) -> None:
    """Of a file that both have. It may have been imported again, and lack what the user and OCR had added."""
    old = rows.publication_at(change.db, row)
    mine, (other,) = old.file(file_id), theirs.files
    assert mine
    file = _completed(mine, other)
    change.update(row, old, new := _with_word_of(old.with_file(file), theirs))
    if _is_numbered_by_user(theirs) and not _is_numbered_by_user(old) and theirs.key != new.key:
        change.rekey(row, new, theirs.key, Authority.USER, only=file)


def _completed(mine: LibraryFile, other: LibraryFile) -> LibraryFile:
    if other.provenance.structure_corrected and not mine.provenance.structure_corrected:
        mine = mine.with_corrected_structure(other.document.structure)
    if other.text and not mine.text:
        mine = replace(mine, text=other.text, provenance=replace(mine.provenance, text=other.provenance.text))
    return mine


def _with_word_of(mine: Publication, theirs: Publication) -> Publication:
    chosen = theirs.chosen if mine.file(theirs.chosen) else ""
    return replace(mine, corrections=theirs.corrections | mine.corrections, chosen=mine.chosen or chosen)


def _is_numbered_by_user(publication: Publication | None) -> bool:
    return bool(publication and any(each.provenance.number is Authority.USER for each in publication.files))


def _renamed(theirs: Publication, file_id: str) -> Publication:
    """For a file whose id another has here."""
    (file,) = theirs.files
    key = LocalId(file_id) if theirs.key == LocalId(file.id) else theirs.key
    return Publication(key, (replace(file, document=replace(file.document, file_id=file_id)),), theirs.corrections)
