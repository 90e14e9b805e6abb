"""The case that is being worked on. It answers from memory, and every change goes on to the store."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from patviewer.casework.cases import (
    Case,
    CaseDetails,
    CaseSummary,
    Change,
    ChangeGroup,
    Listing,
    ReadingPosition,
    Revision,
    SeenChange,
)
from patviewer.casework.document_notes import DocumentNotes, Reference
from patviewer.casework.features import Breakdown
from patviewer.casework.labels import labelled
from patviewer.casework.sets import SearchSet
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.services.cases import CaseService
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.saving import BackgroundSaver

_Choice = Callable[[CaseService], object]  # makes another case the store's current one


class OpenCase(QObject):
    opened = Signal()  # another case; the signals below come first
    details_changed = Signal()
    sets_changed = Signal()
    seen_changed = Signal()
    notes_changed = Signal()
    features_changed = Signal()

    def __init__(self, cases: CaseService, tasks: Tasks) -> None:
        super().__init__(tasks)
        self._cases = cases
        self._tasks = tasks
        self.saver = BackgroundSaver(cases, tasks)
        self.undo = QUndoStack(self)
        self.id = ""  # until the first one has been read
        self.all: list[CaseSummary] = []
        self.details = CaseDetails()
        self.breakdown = Breakdown()
        self.sets: tuple[SearchSet, ...] = ()
        self.seen: set[DocumentKey] = set()
        self.document_notes: dict[DocumentKey, DocumentNotes] = {}
        self.listing = Listing()
        self.place = ReadingPosition()
        self._reading = False
        self._wanted: list[_Choice | None] = []
        self._meanwhile: list[Change] = []

    def snapshot(self) -> Case:
        """With the changes that are not yet saved, so that a full disk cannot keep them from an export."""
        seen, document_notes = tuple(self.seen), tuple(self.document_notes.values())
        return Case(self.id, self.details, self.sets, seen, document_notes, self.listing, self.place, self.breakdown)

    def notes_on(self, key: DocumentKey) -> DocumentNotes:
        return self.document_notes.get(key) or DocumentNotes(key)

    def search_set(self, number: int) -> SearchSet | None:
        return next((each for each in self.sets if each.number == number), None)

    def open(self, case: str) -> None:
        if case != self.id:
            self._read(lambda cases: cases.use(case))

    def add(self, case: Case) -> None:
        self._read(lambda cases: cases.use(cases.add(case)))

    def delete(self) -> None:
        case = self.id
        self._read(lambda cases: cases.delete(case))

    def reload(self) -> None:
        """Take in what the command line or another window has changed."""
        if None not in self._wanted:
            self._read(None)

    def change(self, title: str, *values: CaseDetails | Breakdown | DocumentNotes) -> None:
        """One undoable step, which is saved whole."""
        forward: list[Change] = []
        back: list[Change] = []
        for value in values:
            if isinstance(value, DocumentNotes):
                if value != (before := self.notes_on(value.key)):
                    forward.append(Revision(before, value))
                    back.append(Revision(value, before))
            elif value != (old := self.details if isinstance(value, CaseDetails) else self.breakdown):
                forward.append(value)
                back.append(old)
        if forward:
            self.undo.push(_ChangeCommand(self._perform, ChangeGroup(tuple(forward)), ChangeGroup(tuple(back)), title))

    def see(self, keys: Iterable[DocumentKey], seen: bool = True) -> None:
        if changed := tuple(key for key in keys if (key in self.seen) != seen):
            self._change(SeenChange(changed, seen), urgent=False)
            self.seen_changed.emit()

    def remember(self, position: Listing | ReadingPosition) -> None:
        if position not in (self.listing, self.place):
            self._change(position, urgent=False)

    def revise(self, notes: DocumentNotes, title: str, *, typing: bool = False) -> None:
        """An undoable change. Typing in one note is undone as one step."""
        notes = labelled(notes, self.document_notes.values())
        if notes != (before := self.notes_on(notes.key)):
            self.undo.push(_ReviseCommand(self._perform, Revision(before, notes), title, typing))

    def complete(self, notes: DocumentNotes) -> None:
        """What the program has found out, which is no step of the user's to undo."""
        if notes != (before := self.notes_on(notes.key)):
            self._perform(Revision(before, notes))

    def take_set(self, case: str, found: SearchSet) -> None:
        if case == self.id and found.number == len(self.sets) + 1:
            self.sets += (found,)
            self.sets_changed.emit()
            if not self._reading:
                return
        self.reload()

    def _perform(self, change: Revision | ChangeGroup) -> None:
        self._change(change, urgent=True)
        kinds = set(map(type, change.changes if isinstance(change, ChangeGroup) else [change]))
        signals = {CaseDetails: self.details_changed, Breakdown: self.features_changed, Revision: self.notes_changed}
        for kind, signal in signals.items():
            if kind in kinds:
                signal.emit()

    def _change(self, change: Change, *, urgent: bool) -> None:
        self._apply(change)
        if self._reading:
            self._meanwhile.append(change)
        self.saver.put(self.id, change, urgent=urgent)

    def _apply(self, change: Change) -> None:
        match change:
            case ChangeGroup(changes):
                for each in changes:
                    self._apply(each)
            case Breakdown():
                self.breakdown = change
            case Revision(after=notes) if notes:
                self.document_notes[notes.key] = notes
            case Revision(after=notes):
                self.document_notes.pop(notes.key, None)
            case SeenChange(keys, seen):
                (self.seen.update if seen else self.seen.difference_update)(keys)
            case CaseDetails():
                self.details = change
            case Listing():
                self.listing = change
            case ReadingPosition():
                self.place = change

    def _read(self, choose: _Choice | None) -> None:
        """One at a time, so that the case on screen is always the one that the store takes as current."""
        self._wanted.append(choose)
        self._read_next()

    def _read_next(self) -> None:
        if self._reading or not self._wanted:
            return
        choose = self._wanted.pop(0)

        def work(_: Progress) -> tuple[Case, list[CaseSummary]]:
            self.saver.queue.flush()
            if choose:
                choose(self._cases)
            return self._cases.load(self._cases.current()), self._cases.summaries()

        def finish(outcome: Callable[[], object]) -> None:
            self._reading = False
            outcome()
            self._read_next()

        self._reading, self._meanwhile = True, []
        self._tasks.run(
            work,
            lambda result: finish(lambda: self._take(*result, another=bool(choose) or not self.id)),
            lambda error: finish(lambda: self._tasks.failed.emit(str(error))),
        )

    def _take(self, case: Case, summaries: list[CaseSummary], *, another: bool) -> None:
        same, before = not (another and self.id), self._own_work()
        self.breakdown = case.breakdown
        self.id, self.all, self.details, self.sets = case.id, summaries, case.details, case.sets
        self.seen, self.document_notes = set(case.seen), {notes.key: notes for notes in case.document_notes}
        self.listing, self.place = case.listing, case.place
        for change in self._meanwhile if same else ():
            self._apply(change)
        if another or self._own_work() != before:
            self.undo.clear()  # its steps lead from a state that is gone
        for signal in (
            self.details_changed,
            self.features_changed,
            self.sets_changed,
            self.seen_changed,
            self.notes_changed,
        ):
            signal.emit()
        if another:
            self.opened.emit()

    def _own_work(self) -> object:
        """Without the references, which the library keeps up to date."""
        notes = {key: replace(notes, reference=Reference()) for key, notes in self.document_notes.items()}
        return self.details, self.breakdown, notes


class _ChangeCommand(QUndoCommand):
    def __init__(
        self, perform: Callable[[ChangeGroup], None], forward: ChangeGroup, back: ChangeGroup, title: str
    ) -> None:
        super().__init__(title)
        self._perform, self._forward, self._back = perform, forward, back

    def redo(self) -> None:
        self._perform(self._forward)

    def undo(self) -> None:
        self._perform(self._back)


class _ReviseCommand(QUndoCommand):
    def __init__(self, perform: Callable[[Revision], None], revision: Revision, title: str, typing: bool) -> None:
        super().__init__(title)
        self._perform = perform
        self._revision = revision
        self._typing = typing

    def id(self) -> int:
        return 1 if self._typing else -1

    def redo(self) -> None:
        self._perform(self._revision)

    def undo(self) -> None:
        self._perform(Revision(self._revision.after, self._revision.before))

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _ReviseCommand) or other._revision.before != self._revision.after:
            return False
        self._revision = replace(self._revision, after=other._revision.after)
        return True
