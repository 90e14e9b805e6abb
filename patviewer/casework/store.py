"""Every case of one home. Each method is one transaction, which is on disk when it returns."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from sqlite3 import Connection

from patviewer.casework import records, rows
from patviewer.casework.cases import FIRST_CASE, Case, CaseSummary, Change, Revision, SeenChange
from patviewer.casework.document_notes import DocumentNotes, new_id
from patviewer.casework.moving import apply_move
from patviewer.casework.sets import SearchSet
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.moves import Move
from patviewer.system.database import Database


class CaseStore:
    def __init__(self, path: Path) -> None:
        self._database = Database(path, rows.MIGRATIONS)
        self._current = ""

    def close(self) -> None:
        self._database.close()

    def current(self) -> str:
        """The case that was opened last. An instance then keeps to it, whatever another one opens."""
        if not self._current:
            with self._database.reading() as connection:
                row = connection.execute("SELECT id FROM cases ORDER BY opened DESC, rowid LIMIT 1").fetchone()
            self._current = row[0] if row else FIRST_CASE
        return self._current

    def use(self, case: str) -> None:
        with self._database.writing() as connection:
            rows.provide_case(connection, case)
            connection.execute("UPDATE cases SET opened = (SELECT max(opened) + 1 FROM cases) WHERE id = ?", (case,))
        self._current = case

    def summaries(self) -> list[CaseSummary]:
        """The one opened last comes first."""
        with self._database.reading() as connection:
            return _summaries(connection)

    def load(self, case: str) -> Case:
        with self._database.consistent() as connection:
            return rows.read_case(connection, case)

    def add(self, case: Case) -> str:
        """Keep it as a new case, under a name that is free. Returns its id."""
        added = new_id()
        with self._database.writing() as connection:
            taken = {summary.details.label.casefold() for summary in _summaries(connection)}
            label = case.details.label
            names = (label if number == 1 else f"{label} ({number})" for number in count(1))
            details = replace(case.details, name=next(name for name in names if name.casefold() not in taken))
            rows.provide_case(connection, added)
            revisions = (Revision(DocumentNotes(notes.key), notes) for notes in case.document_notes)
            changes: list[Change] = [details, case.listing, case.place, SeenChange(case.seen), *revisions]
            for change in changes:
                rows.write_change(connection, added, change)
            for found in case.sets:
                rows.write_set(connection, added, found)
        return added

    def delete(self, case: str) -> None:
        with self._database.writing() as connection:
            connection.execute("DELETE FROM cases WHERE id = ?", (case,))
        if case == self._current:
            self._current = ""

    def save(self, case: str, changes: Iterable[Change]) -> None:
        with self._database.writing() as connection:
            rows.provide_case(connection, case)
            for change in changes:
                rows.write_change(connection, case, change)

    def add_set(self, case: str, found: SearchSet) -> SearchSet:
        """Gives it the case's next number."""
        with self._database.writing() as connection:
            rows.provide_case(connection, case)
            last = connection.execute("SELECT max(number) FROM sets WHERE case_id = ?", (case,)).fetchone()[0]
            numbered = replace(found, number=(last or 0) + 1)
            rows.write_set(connection, case, numbered)
        return numbered

    def search_set(self, case: str, number: int) -> SearchSet:
        with self._database.reading() as connection:
            # As text, since a number that was typed can be beyond SQLite's integers.
            query = "SELECT record, hits FROM sets WHERE case_id = ? AND number = ?"
            row = connection.execute(query, (case, str(number))).fetchone()
        if row is None:
            raise InputError(tr("This case has no set {number}.", number=number))
        return rows.read_set(*row)

    def follow(self, moves: Sequence[Move]) -> None:
        """Applies the library's whole journal to every case. A move that comes again after a crash is passed over."""
        if not self._database.path.exists():
            return
        with self._database.writing() as connection:
            applied = {each for (each,) in connection.execute("DELETE FROM applied_move RETURNING id").fetchall()}
            connection.executemany("INSERT INTO applied_move VALUES (?)", ((move.id,) for move in moves))
            for move in moves:
                if move.id not in applied:
                    apply_move(connection, move)


def _summaries(connection: Connection) -> list[CaseSummary]:
    found = connection.execute(
        """SELECT id, particulars, (SELECT count(*) FROM sets WHERE case_id = cases.id),
            (SELECT count(DISTINCT document) FROM entries WHERE case_id = cases.id AND kind = 'citation')
        FROM cases ORDER BY opened DESC, rowid"""
    )
    return [CaseSummary(case, rows.load(records.DETAILS, text), sets, cited) for case, text, sets, cited in found]
