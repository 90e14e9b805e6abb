"""Makes every case follow a file that the library has given another number, or no longer shows."""

from dataclasses import replace
from sqlite3 import Connection
from typing import TypeVar

from patviewer.casework import records, rows
from patviewer.casework.cases import Revision
from patviewer.casework.document_notes import ChartCell, Citation, DocumentNotes, Finding, Passage
from patviewer.casework.keys import pack
from patviewer.model.documents import FileRef
from patviewer.model.moves import Move
from patviewer.sources.local import LibrarySource, OpenedFiles

_Marked = TypeVar("_Marked", Passage, Citation)
_LOCAL_SOURCES = ("", LibrarySource.name, OpenedFiles.name)


def apply_move(connection: Connection, move: Move) -> None:
    query = "SELECT DISTINCT case_id FROM entries WHERE document = ?"
    for (case,) in connection.execute(query, (pack(move.old),)).fetchall():
        _move_notes(connection, case, move)
        rows.settle_labels(connection, case)
    if move.old != move.new and not move.only_file:
        _move_listings(connection, move)
        _move_applications(connection, move)


def _move_notes(connection: Connection, case: str, move: Move) -> None:
    old = rows.read_notes(connection, case, move.old)
    is_local = old.reference.source in _LOCAL_SOURCES
    staying = _bound(old, move.shown) if is_local else old
    if move.old != move.new:
        staying, leaving = _divided(staying, move, is_local)
        if leaving:
            there = rows.read_notes(connection, case, move.new)
            rows.write_change(connection, case, Revision(there, _joined(there, leaving)))
    rows.write_change(connection, case, Revision(old, staying))
    if not staying:
        connection.execute("DELETE FROM entries WHERE case_id = ? AND document = ?", (case, pack(move.old)))


def _bound(notes: DocumentNotes, shown: FileRef | None) -> DocumentNotes:
    """What names no file yet was made on the pages that have been shown until now."""
    passages = tuple(replace(each, file=each.file or shown) if each.page else each for each in notes.passages)
    citations = tuple(replace(each, file=each.file or shown) for each in notes.citations)
    return replace(notes, passages=passages, citations=citations)


def _divided(notes: DocumentNotes, move: Move, is_local: bool) -> tuple[DocumentNotes, DocumentNotes]:
    """What stays with the number, and what goes with the file. Work on a service's pages belongs to the number."""
    if not move.changes_identity:
        return DocumentNotes(notes.key), notes
    takes_all = is_local and not move.only_file
    leaving_file = move.only_file or (move.shown.id if move.shown else "")

    def leaves(part: _Marked) -> bool:
        return part.file.id == leaving_file or (takes_all and bool(part.file.id)) if part.file else takes_all

    cited_as = "" if move.by_user else str(move.old)
    gone = DocumentNotes(
        move.new,
        notes.reference,
        passages=tuple(filter(leaves, notes.passages)),
        citations=tuple(replace(each, cited_as=each.cited_as or cited_as) for each in notes.citations if leaves(each)),
    )
    left = replace(
        notes,
        passages=tuple(each for each in notes.passages if not leaves(each)),
        citations=tuple(each for each in notes.citations if not leaves(each)),
    )
    leaving = {each.id for each in gone.passages}
    cells = tuple(
        cell for cell in notes.cells if leaving.intersection(cell.passages) or (takes_all and not cell.passages)
    )
    gone, left = replace(gone, cells=cells), replace(left, cells=tuple(c for c in notes.cells if c not in cells))
    if not left.citations and (gone.citations or takes_all):
        gone, left = replace(gone, d_number=notes.d_number), replace(left, d_number=0)
    if takes_all:
        gone = replace(gone, tags=notes.tags, note=notes.note, literature=notes.literature)
        left = replace(left, tags=(), note="", literature=None)
    return left, gone


def _joined(there: DocumentNotes, arriving: DocumentNotes) -> DocumentNotes:
    """Where both have a note, neither is lost. A citation that gets its first number back is no longer in doubt."""
    citations = (replace(each, cited_as="") if each.cited_as == str(there.key) else each for each in arriving.citations)
    cells = {cell.feature: cell for cell in there.cells}
    for cell in arriving.cells:
        own = cells.get(cell.feature, ChartCell(cell.feature))
        finding = cell.finding if own.finding is Finding.UNCHECKED else own.finding
        comment = "\n".join(filter(None, (own.comment, cell.comment)))
        cells[cell.feature] = ChartCell(cell.feature, finding, (*own.passages, *cell.passages), comment)
    return DocumentNotes(
        there.key,
        there.reference if there else arriving.reference,
        tuple(sorted({*there.tags, *arriving.tags})),
        "\n\n".join(filter(None, (there.note, arriving.note))),
        (*there.passages, *arriving.passages),
        (*there.citations, *citations),
        tuple(cells.values()),
        there.d_number or arriving.d_number,
        there.literature or arriving.literature,
    )


def _move_listings(connection: Connection, move: Move) -> None:
    """Seen marks, sets and the place on screen. A hit that a service gave is that number's, whatever the file is."""
    old, new = pack(move.old), pack(move.new)
    connection.execute("UPDATE OR REPLACE seen SET document = ? WHERE document = ?", (new, old))
    sets = connection.execute("SELECT rowid, record, hits FROM sets WHERE instr(hits, ?)", (old,)).fetchall()
    for row, record, hits in sets:
        found = rows.read_set(record, hits)
        if not move.changes_identity or set(found.sources or [found.source]) <= set(_LOCAL_SOURCES):
            renamed = dict.fromkeys(new if hit == old else hit for hit in found.packed)
            connection.execute("UPDATE sets SET hits = ? WHERE rowid = ?", ("\n".join(renamed), row))
    query = "SELECT id, listing, place FROM cases WHERE instr(listing || place, ?)"
    for case, listed, placed in connection.execute(query, (max(old.split(), key=len),)).fetchall():
        listing, place = rows.load(records.LISTING, listed), rows.load(records.POSITION, placed)
        rows.write_change(connection, case, replace(listing, hits=listing.hits.replacing(move.old, move.new)))
        rows.write_change(connection, case, replace(place, key=move.new) if place.key == move.old else place)


def _move_applications(connection: Connection, move: Move) -> None:
    query = "SELECT id, particulars FROM cases WHERE instr(particulars, ?)"
    for case, record in connection.execute(query, (max(pack(move.old).split(), key=len),)).fetchall():
        details = rows.load(records.DETAILS, record)
        if details.application.key == move.old and details.application.source in _LOCAL_SOURCES:
            rows.write_change(
                connection, case, replace(details, application=replace(details.application, key=move.new))
            )
