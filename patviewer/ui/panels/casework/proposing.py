"""Proposes passages for the current cell of the chart. They live here alone, until the examiner accepts one."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from patviewer.casework.document_notes import Passage
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.casework.annotating import Annotator
from patviewer.ui.panels.casework.charting import Charting
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.state.overlays import Overlay

if TYPE_CHECKING:
    from patviewer.services.finding.passages import ProposedPassage

_LAYER = "proposal"
_COLOUR = "#8a5cf6"
_SHOWN = 5


class Proposing(QObject):
    """While it is on, it follows the feature and the document."""

    changed = Signal()

    def __init__(self, context: CaseworkContext, charting: Charting, annotator: Annotator) -> None:
        super().__init__(context.events)
        self._context, self._charting, self._annotator = context, charting, annotator
        self.proposals: list[ProposedPassage] = []
        self.index = 0
        self.note = ""
        self._cell: tuple[object, ...] | None = None
        self._judged: set[tuple[object, ...]] = set()  # cells with the words of a proposal, until the window closes
        self._working = Progress()
        command = partial(Command, menu=Menu.CASE, submenu=tr("Features"))
        context.commands.add(
            command(
                "feature.propose",
                tr("Propose passages"),
                run=self._switch,
                keys=("Alt+P",),
                icon="lightbulb-outline",
                checkable=True,
            ),
            command(
                "feature.accept",
                tr("Accept the proposal"),
                run=self._accept,
                keys=("Alt+Y",),
                icon="thumb-up-outline",
            ),
            command(
                "feature.reject",
                tr("Reject the proposal"),
                run=self._reject,
                keys=("Alt+Backspace",),
                icon="thumb-down-outline",
            ),
        )
        for signal in (
            charting.moved,
            context.cursor.document_changed,
            context.case.features_changed,
            context.case.opened,
        ):
            signal.connect(self._follow)
        context.events.text_changed.connect(self._renew)
        self._show()

    @property
    def is_on(self) -> bool:
        return self._context.commands.action("feature.propose").isChecked()

    @property
    def current(self) -> "ProposedPassage | None":
        return self.proposals[self.index] if self.proposals else None

    def choose(self, index: int) -> None:
        """And shows it in the document."""
        self.index = max(min(index, len(self.proposals) - 1), 0)
        self._show()
        if (proposal := self.current) and (key := self._context.cursor.key):
            if proposal.passage.boxes:
                self._context.overlays.place_wanted.emit(key, proposal.passage.page, proposal.passage.boxes[0])
            elif proposal.span[0] >= 0:
                self._context.passages.wanted.emit(key, *proposal.span)

    def _switch(self) -> None:
        if self.is_on:
            self._context.docks.show("features")
        self._renew(go_there=True)

    def _follow(self) -> None:
        if self.is_on and self._current_cell() != self._cell:
            is_same_document = self._cell and self._cell[:2] == (self._current_cell() or ())[:2]
            self._renew(go_there=bool(is_same_document))

    def _current_cell(self) -> tuple[object, ...] | None:
        row, document = self._charting.row, self._context.cursor.document
        if row and document and self._charting.notes() is not None:
            return self._context.case.id, document.file_key, row.feature.id, row.feature.shown_text
        return None

    def _renew(self, _: object = None, *, go_there: bool = False) -> None:
        context, row, document = self._context, self._charting.row, self._context.cursor.document
        self._working.cancel()
        self._cell, self.proposals, self.index = self._current_cell() if self.is_on else None, [], 0
        if self._cell and row and document:
            self.note = tr("Looking for passages…")
            work = partial(self._read, document, row.feature.shown_text, self._cell)
            self._working = context.tasks.run(work, partial(self._take, go_there), self._fail, lane=TaskLane.NETWORK)
        else:
            self.note = tr("Proposals need a feature, and a document other than the application.")
        self._show()

    def _read(
        self, document: Document, feature: str, cell: tuple[object, ...], progress: Progress
    ) -> "tuple[list[ProposedPassage], tuple[str, ...]]":
        count = _SHOWN + sum(each[:-1] == cell for each in tuple(self._judged))
        return self._context.finding.proposed_passages(self._context.metadata.route, document, feature, count, progress)

    def _take(self, go_there: bool, found: "tuple[list[ProposedPassage], tuple[str, ...]]") -> None:
        notes, row, cell = self._charting.notes(), self._charting.row, self._cell or ()
        taken = {each.text for each in notes.passages_of(notes.cell(row.feature.id))} if notes and row else set()
        self.proposals = [
            each
            for each in found[0]
            if each.passage.text not in taken and (*cell, each.passage.text) not in self._judged
        ]
        self.note = " ".join(found[1])
        if go_there:
            self.choose(0)
        else:
            self._show()

    def _fail(self, error: PatviewerError) -> None:
        self.note = str(error)
        self._show()

    def _accept(self) -> None:
        notes, row = self._charting.notes(), self._charting.row
        if notes is not None and row and (passage := self._judge()):
            self._annotator.add(notes, passage, row.feature.id)
            self._show()

    def _reject(self) -> None:
        if passage := self._judge():
            self._judged.add((*(self._cell or ()), passage.text))
            self.choose(self.index)

    def _judge(self) -> Passage | None:
        """Takes the current proposal off the list."""
        if not self.proposals or self._cell != self._current_cell():
            return None
        passage = self.proposals.pop(self.index).passage
        self.index = max(min(self.index, len(self.proposals) - 1), 0)
        return passage

    def _show(self) -> None:
        context, proposal = self._context, self.current
        context.overlays.clear(_LAYER)
        if proposal and context.cursor.key:
            frames = [Overlay(box, _COLOUR, outline=True, tip=tr("Proposal")) for box in proposal.passage.boxes]
            context.overlays.set(_LAYER, context.cursor.key, proposal.passage.page, frames)
        self.changed.emit()
