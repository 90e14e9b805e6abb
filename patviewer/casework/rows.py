"""How a case lies in SQLite."""

import json
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from sqlite3 import Connection
from typing import Any, TypeVar

from patviewer.casework import records
from patviewer.casework.cases import (
    Case,
    CaseDetails,
    Change,
    ChangeGroup,
    Listing,
    ReadingPosition,
    Revision,
    SeenChange,
)
from patviewer.casework.document_notes import DocumentNotes, Reference
from patviewer.casework.features import Breakdown
from patviewer.casework.keys import pack, unpack
from patviewer.casework.sets import SearchSet
from patviewer.model.codecs import INTEGER, TEXT, Codec
from patviewer.model.numbers import DocumentKey
from patviewer.system.database import corruption

T = TypeVar("T")

_COLUMNS: dict[type, tuple[str, Codec[Any]]] = {
    CaseDetails: ("particulars", records.DETAILS),
    Listing: ("listing", records.LISTING),
    ReadingPosition: ("place", records.POSITION),
    Breakdown: ("features", records.BREAKDOWN),
}
ENTRIES: dict[str, Codec[Any]] = {
    "reference": records.REFERENCE,
    "note": TEXT,
    "tag": INTEGER,
    "passage": records.PASSAGE,
    "citation": records.CITATION,
    "cell": records.CELL,
    "label": INTEGER,
    "literature": records.LITERATURE,
}


def dump(codec: Codec[T], value: T) -> str:
    return json.dumps(codec.write(value))


def load(codec: Codec[T], text: str) -> T:
    return codec.read(json.loads(text))


def provide_case(connection: Connection, case: str) -> None:
    """Also brings back a case that another instance deleted, so that work on it is not lost."""
    connection.execute("INSERT OR IGNORE INTO cases (id) VALUES (?)", (case,))


def write_change(connection: Connection, case: str, change: Change) -> None:
    if isinstance(change, ChangeGroup):
        for each in change.changes:
            write_change(connection, case, each)
    elif isinstance(change, Revision):
        _write_revision(connection, case, change)
    elif isinstance(change, SeenChange):
        add, remove = "INSERT OR IGNORE INTO seen VALUES (?, ?)", "DELETE FROM seen WHERE case_id = ? AND document = ?"
        connection.executemany(add if change.seen else remove, ((case, pack(key)) for key in change.keys))
    else:
        column, codec = _COLUMNS[type(change)]
        connection.execute(f"UPDATE cases SET {column} = ? WHERE id = ?", (dump(codec, change), case))


def write_set(connection: Connection, case: str, found: SearchSet) -> None:
    row = (case, found.number, dump(records.SEARCH_SET, replace(found, packed=())), "\n".join(found.packed))
    connection.execute("INSERT INTO sets VALUES (?, ?, ?, ?)", row)


def read_set(record: str, hits: str) -> SearchSet:
    if "\0" in hits:
        raise corruption()
    return replace(load(records.SEARCH_SET, record), packed=tuple(hits.splitlines()))


def read_case(connection: Connection, case: str) -> Case:
    def rows(query: str) -> list[tuple[str, ...]]:
        return connection.execute(query, (case,)).fetchall()

    head = rows("SELECT particulars, listing, place, features FROM cases WHERE id = ?")
    details, listing, place, features = head[0] if head else ("{}",) * 4
    entries = rows(
        """SELECT document, kind, record FROM entries WHERE case_id = ?
        ORDER BY min(id) OVER (PARTITION BY document), id"""
    )
    document_notes = (_read_notes(document, parts) for document, parts in groupby(entries, lambda entry: entry[0]))
    return Case(
        case,
        load(records.DETAILS, details),
        tuple(read_set(*row) for row in rows("SELECT record, hits FROM sets WHERE case_id = ? ORDER BY number")),
        tuple(unpack(document) for (document,) in rows("SELECT document FROM seen WHERE case_id = ?")),
        tuple(filter(None, document_notes)),
        load(records.LISTING, listing),
        load(records.POSITION, place),
        load(records.BREAKDOWN, features),
    )


def entries_of(notes: DocumentNotes) -> dict[tuple[str, str], object]:
    entries: dict[tuple[str, str], object] = {("reference", ""): notes.reference} if notes else {}
    single = {"note": notes.note, "label": notes.d_number, "literature": notes.literature}
    entries |= {(kind, ""): value for kind, value in single.items() if value}
    entries |= {("cell", cell.feature): cell for cell in notes.cells}
    entries |= {("tag", str(tag)): tag for tag in notes.tags}
    entries |= {("passage", passage.id): passage for passage in notes.passages}
    return entries | {("citation", citation.id): citation for citation in notes.citations}


def _write_revision(connection: Connection, case: str, revision: Revision) -> None:
    before, after, document = entries_of(revision.before), entries_of(revision.after), pack(revision.after.key)
    connection.executemany(
        "DELETE FROM entries WHERE case_id = ? AND document = ? AND kind = ? AND name = ?",
        # The reference stays, since another instance may have entries that need it.
        ((case, document, *entry) for entry in before if entry not in after and entry[0] != "reference"),
    )
    connection.executemany(
        """INSERT INTO entries (case_id, document, kind, name, record) VALUES (?, ?, ?, ?, ?)
        ON CONFLICT (case_id, document, kind, name) DO UPDATE SET record = excluded.record""",
        (
            (case, document, *entry, dump(ENTRIES[entry[0]], value))
            for entry, value in after.items()
            if value != before.get(entry)
        ),
    )


def settle_labels(connection: Connection, case: str) -> None:
    """Every cited document has a label of its own, also where two instances gave the same one at once."""
    query = "SELECT document, kind, record FROM entries WHERE case_id = ? AND kind IN ('label', 'citation') ORDER BY id"
    entries = connection.execute(query, (case,)).fetchall()
    holders: dict[int, str] = {}
    for document, kind, record in entries:
        if kind == "label":
            holders.setdefault(int(record), document)
    settled = set(holders.values())
    waiting = dict.fromkeys(document for document, _, _ in entries if document not in settled)
    connection.executemany(
        "INSERT OR REPLACE INTO entries (case_id, document, kind, name, record) VALUES (?, ?, 'label', '', ?)",
        ((case, document, str(number)) for number, document in enumerate(waiting, max(holders, default=0) + 1)),
    )


def read_notes(connection: Connection, case: str, key: DocumentKey) -> DocumentNotes:
    query = "SELECT document, kind, record FROM entries WHERE case_id = ? AND document = ? ORDER BY id"
    return _read_notes(pack(key), connection.execute(query, (case, pack(key))))


def _read_notes(document: str, entries: Iterable[tuple[str, ...]]) -> DocumentNotes:
    stored = [(kind, record) for _, kind, record in entries]

    def each(kind: str) -> tuple[Any, ...]:
        return tuple(load(ENTRIES[kind], record) for name, record in stored if name == kind)

    return DocumentNotes(
        unpack(document),
        next(iter(each("reference")), Reference()),
        tuple(sorted(each("tag"))),
        "".join(each("note")),
        each("passage"),
        each("citation"),
        each("cell"),
        next(iter(each("label")), 0),
        next(iter(each("literature")), None),
    )
