"""What a check, a repair and a restore need to know of the cases' rows."""

from dataclasses import replace
from sqlite3 import Connection

from patviewer.casework import records, rows
from patviewer.casework.cases import Case
from patviewer.casework.features import Breakdown
from patviewer.casework.keys import unpack
from patviewer.casework.sets import SearchSet
from patviewer.model.hits import Cut
from patviewer.model.language import tr
from patviewer.sources.source import LIBRARY
from patviewer.system.salvage import Row


def decode(table: str, row: Row) -> object:
    """Raises if the row is damaged."""
    match table, row:
        case "cases", (_, _, *columns):
            codecs = records.DETAILS, records.LISTING, records.POSITION, records.BREAKDOWN
            return list(map(rows.load, codecs, columns))  # type: ignore[arg-type]
        case "sets", (_, _, record, hits, *_):
            return rows.read_set(record, hits)
        case "seen", (_, document):
            return unpack(document)
        case "entries", (_, _, document, kind, _, record):
            return unpack(document), rows.load(rows.ENTRIES[kind], record)
    return None


def insert(db: Connection, table: str, row: Row) -> bool:
    """Whether it has dealt with the row. An entry of an older copy may have an id that another has taken since."""
    if is_taken := table == "entries" and bool(db.execute("SELECT 1 FROM entries WHERE id = ?", row[:1]).fetchone()):
        db.execute("INSERT OR IGNORE INTO entries VALUES (NULL, ?, ?, ?, ?, ?)", row[1:])
    return is_taken


def settle(db: Connection) -> None:
    """Rows whose case is lost get one, and a set that is lost keeps its number, by which others refer to it."""
    for table in ("sets", "seen", "entries"):
        db.execute(f"INSERT OR IGNORE INTO cases (id) SELECT DISTINCT case_id FROM {table}")
    for (case,) in db.execute("SELECT id FROM cases").fetchall():
        rows.settle_labels(db, case)
    for case, last in db.execute("SELECT case_id, max(number) FROM sets GROUP BY case_id").fetchall():
        present = {number for (number,) in db.execute("SELECT number FROM sets WHERE case_id = ?", [case])}
        for number in set(range(1, last)) - present:
            warning = tr("This set was lost when the file of the cases was damaged.")
            rows.write_set(db, case, SearchSet(number, "", LIBRARY, "", 0, cut=Cut.HITS, warnings=(warning,)))


def holds_all_of(whole: Case, part: Case) -> bool:
    """Whether `part` has no work that `whole` lacks. Their names, and where the user stood, do not count."""
    details = replace(part.details, name=whole.details.name)
    return (
        details in (whole.details, type(details)(whole.details.name))
        and part.breakdown in (whole.breakdown, Breakdown())
        and whole.sets[: len(part.sets)] == part.sets
        and set(part.seen) <= set(whole.seen)
        and _entries(part).items() <= _entries(whole).items()
    )


def _entries(case: Case) -> dict[object, object]:
    """Without the references, which follow the library."""
    return {
        (notes.key, *name): value
        for notes in case.document_notes
        for name, value in rows.entries_of(notes).items()
        if name[0] != "reference"
    }
