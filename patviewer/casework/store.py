"""Every case of one home. Each method is one transaction, which is on disk when it returns."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from sqlite3 import Connection

from patviewer.casework import records, rows, schema
from patviewer.casework.cases import FIRST_CASE, Case, CaseSummary, Change, Revision, SeenChange
from patviewer.casework.document_notes import DocumentNotes, new_id
from patviewer.casework.labels import with_labels
from patviewer.casework.moving import apply_move
from patviewer.casework.sets import SearchSet
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.model.moves import Move
from patviewer.system.database import Database, UserWork


class CaseStore:
    def __init__(self, path: Path, has_existed: Callable[[], bool] = lambda: False) -> None:
        self.database = Database(path, schema.MIGRATIONS, UserWork(tr_noop("The store of cases"), has_existed))
        self._current = ""

    def close(self) -> None:
        self.database.close()

    def current(self) -> str:
        """The case that was opened last. An instance then keeps to it, whatever another one opens."""
        if not self._current:
            with self.database.reading() as connection:
                row = connection.execute("SELECT id FROM cases ORDER BY opened DESC, rowid LIMIT 1").fetchone()
            self._current = row[0] if row else FIRST_CASE
        return self._current

    def forget_current(self) -> None:
        """Unless it is still there, after a repair or a restore."""
        with suppress(PatviewerError):
            if self._current and all(each.id != self._current for each in self.summaries()):
                self._current = ""

    def use(self, case: str) -> None:
        with self.database.writing() as connection:
            rows.provide_case(connection, case)
            connection.execute("UPDATE cases SET opened = (SELECT max(opened) + 1 FROM cases) WHERE id = ?", (case,))
        self._current = case

    def summaries(self) -> list[CaseSummary]:
        """The one opened last comes first."""
        with self.database.reading() as connection:
            return _summaries(connection)

    def load(self, case: str) -> Case:
        with self.database.consistent() as connection:
            return rows.read_case(connection, case)

    def add(self, case: Case, *, keep_id: bool = False) -> str:
        """Keep it as a new case, under a name that is free. Returns its id."""
        added = case.id if keep_id else new_id()
        with self.database.writing() as connection:
            taken = {summary.details.label.casefold() for summary in _summaries(connection)}
            label = case.details.label
            names = (label if number == 1 else f"{label} ({number})" for number in count(1))
            details = replace(case.details, name=next(name for name in names if name.casefold() not in taken))
            _write_case(connection, added, replace(case, details=details))
        return added

    def extend(self, stored: Case, fuller: Case) -> bool:
        """Puts a case that has all of its work in its place. False if it has changed since it was read."""
        with self.database.writing() as connection:
            if is_unchanged := rows.read_case(connection, stored.id) == stored:
                for table in ("sets", "seen", "entries"):
                    connection.execute(f"DELETE FROM {table} WHERE case_id = ?", (stored.id,))
                _write_case(connection, stored.id, fuller)
        return is_unchanged

    def delete(self, case: str) -> None:
        with self.database.writing() as connection:
            connection.execute("DELETE FROM cases WHERE id = ?", (case,))
        if case == self._current:
            self._current = ""

    def save(self, case: str, changes: Iterable[Change]) -> None:
        with self.database.writing() as connection:
            rows.provide_case(connection, case)
            for change in changes:
                rows.write_change(connection, case, change)
            rows.settle_labels(connection, case)

    def add_set(self, case: str, found: SearchSet) -> SearchSet:
        """Gives it the case's next number."""
        with self.database.writing() as connection:
            rows.provide_case(connection, case)
            last = connection.execute("SELECT max(number) FROM sets WHERE case_id = ?", (case,)).fetchone()[0]
            numbered = replace(found, number=(last or 0) + 1)
            rows.write_set(connection, case, numbered)
        return numbered

    def search_set(self, case: str, number: int) -> SearchSet:
        with self.database.reading() as connection:
            # As text, since a number that was typed can be beyond SQLite's integers.
            query = "SELECT record, hits FROM sets WHERE case_id = ? AND number = ?"
            row = connection.execute(query, (case, str(number))).fetchone()
            if row is None:
                raise InputError(tr("This case has no set {number}.", number=number))
            return rows.read_set(*row)

    def follow(self, moves: Sequence[Move]) -> None:
        """Applies the library's whole journal to every case. A move that comes again after a crash is passed over."""
        if not self.database.is_in_use:
            return
        with self.database.writing() as connection:
            applied = {each for (each,) in connection.execute("DELETE FROM applied_move RETURNING id").fetchall()}
            connection.executemany("INSERT INTO applied_move VALUES (?)", ((move.id,) for move in moves))
            for move in moves:
                if move.id not in applied:
                    apply_move(connection, move)


def _write_case(connection: Connection, case_id: str, case: Case) -> None:
    rows.provide_case(connection, case_id)
    revisions = (Revision(DocumentNotes(notes.key), notes) for notes in with_labels(case.document_notes))
    changes: list[Change] = [case.details, case.breakdown, case.listing, case.place, SeenChange(case.seen), *revisions]
    for change in changes:
        rows.write_change(connection, case_id, change)
    for found in case.sets:
        rows.write_set(connection, case_id, found)


def _summaries(connection: Connection) -> list[CaseSummary]:
    found = connection.execute(
        """SELECT id, particulars, (SELECT count(*) FROM sets WHERE case_id = cases.id),
            (SELECT count(DISTINCT document) FROM entries WHERE case_id = cases.id AND kind = 'citation')
        FROM cases ORDER BY opened DESC, rowid"""
    )
    return [CaseSummary(case, rows.load(records.DETAILS, text), sets, cited) for case, text, sets, cited in found]
