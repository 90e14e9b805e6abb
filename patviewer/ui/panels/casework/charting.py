"""The current feature, and the commands that fill in the chart and change the features."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from patviewer.casework.chart import carried_over
from patviewer.casework.document_notes import ChartCell, DocumentNotes, Finding, Passage
from patviewer.casework.features import Breakdown, NumberedFeature
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.casework.annotating import Annotator
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.saved_marks import SavedMarks


class Charting(QObject):
    """The current cell is that of the current feature and the document on screen."""

    moved = Signal()

    def __init__(self, context: CaseworkContext, annotator: Annotator, marks: SavedMarks) -> None:
        super().__init__(context.events)
        self._context, self._annotator, self._marks = context, annotator, marks
        self._index = 0
        context.case.opened.connect(partial(self.choose, 0))
        command = partial(Command, submenu=tr("Features"))
        findings = (
            (Finding.SHOWN, tr("Feature is shown"), "Alt+1", "check"),
            (Finding.PARTLY, tr("Partly shown"), "Alt+2", "circle-half-full"),
            (Finding.NOT_SHOWN, tr("Not shown"), "Alt+3", "close"),
            (Finding.UNCHECKED, tr("Not yet checked"), "Alt+0", "eraser"),
        )
        context.commands.add(
            command("feature.next", tr("Next feature"), Menu.CASE, partial(self._step, 1), (".",)),
            command("feature.previous", tr("Previous feature"), Menu.CASE, partial(self._step, -1), (",",)),
            command("feature.mark", tr("Mark for this feature"), Menu.CASE, self._mark, ("Shift+F",), "marker-check"),
            *(
                command(f"feature.{finding}", title, Menu.CASE, partial(self._find, finding), (key,), sign)
                for finding, title, key, sign in findings
            ),
        )
        context.commands.add(
            command("feature.split", tr("Split the feature…"), Menu.CASE, self._split, (), "arrow-split-horizontal"),
            command(
                "feature.join", tr("Join with the next feature"), Menu.CASE, self._join, (), "arrow-collapse-vertical"
            ),
            command("feature.reword", tr("Reword the feature…"), Menu.CASE, self._reword, (), "pencil-outline"),
            command(
                "feature.highlight",
                tr("Highlight the feature’s words"),
                Menu.CASE,
                self._highlight,
                (),
                "format-color-highlight",
            ),
            command(
                "feature.search",
                tr("Add the feature’s words to the query"),
                Menu.CASE,
                self._offer,
                (),
                "magnify-plus-outline",
            ),
        )

    @property
    def index(self) -> int:
        return min(self._index, len(self._context.case.breakdown.rows) - 1)

    @property
    def row(self) -> NumberedFeature | None:
        return self._context.case.breakdown.rows[self.index] if self.index >= 0 else None

    def notes(self) -> DocumentNotes | None:
        """None while the application itself is on screen."""
        notes = self._annotator.current()
        return None if notes is None or notes.key == self._context.case.details.application.key else notes

    def choose(self, index: int) -> None:
        if index != self._index:
            self._index = index
            self.moved.emit()

    def open_cell(self, key: DocumentKey) -> None:
        """Shows the document at the first passage of the current feature."""
        notes, row = self._context.case.notes_on(key), self.row
        if row and (passages := notes.passages_of(notes.cell(row.feature.id))):
            self._marks.go_to(passages[0], key)
        elif (current := self._annotator.current()) is None or current.key != key:
            self._context.cursor.show(key)

    def go_to(self, passage: Passage) -> None:
        self._marks.go_to(passage)

    def revise_cell(self, key: DocumentKey, cell: ChartCell, *, typing: bool = False) -> None:
        self._annotator.revise(self._context.case.notes_on(key).with_cell(cell), tr("Chart"), typing=typing)

    def highlight_term(self, row: NumberedFeature) -> str:
        from patviewer.text.claim_features import key_words

        return ", ".join(f"{word}*" if len(word) > 3 else word for word in key_words(row.feature.shown_text))

    def _wanted(self) -> NumberedFeature | None:
        if self.row is None:
            self._tell(tr("The case has no features; give it its application or the text of its claims."))
        return self.row

    def _wanted_cell(self) -> tuple[NumberedFeature, DocumentNotes] | None:
        row, notes = self._wanted(), self.notes()
        if row and notes is None:
            self._tell(tr("Open a document other than the application first."))
        return (row, notes) if row and notes is not None else None

    def _step(self, direction: int) -> None:
        rows = self._context.case.breakdown.rows
        ahead = range(self.index + direction, len(rows) if direction > 0 else -1, direction)
        self.choose(next((index for index in ahead if not rows[index].feature.is_reference), self._index))
        if row := self._wanted():
            self._tell(f"{row.number} {row.feature.shown_text}")

    def _mark(self) -> None:
        """Without a selection, the page: a figure, as a rule."""
        if (wanted := self._wanted_cell()) and not self._annotator.take_selection(wanted[0].feature.id):
            self._annotator.mark_page(wanted[0].feature.id)

    def _find(self, finding: Finding) -> None:
        if wanted := self._wanted_cell():
            row, notes = wanted
            self.revise_cell(notes.key, replace(notes.cell(row.feature.id), finding=finding))
            self._tell(f"{row.number}: {finding.word}")

    def _split(self) -> None:
        from patviewer.ui.panels.casework.feature_dialogs import SplitDialog

        def split(row: NumberedFeature, position: int) -> None:
            self._restructure(tr("Split the feature"), self._context.case.breakdown.split(row, position), [row], 2)

        if row := self._wanted():
            SplitDialog(row, partial(split, row), self._context.window).open()

    def _join(self) -> None:
        breakdown = self._context.case.breakdown
        try:
            if row := self._wanted():
                self._restructure(
                    tr("Join with the next feature"), breakdown.joined(row), [row, breakdown.following(row)], 1
                )
        except InputError as error:
            self._tell(str(error))

    def _restructure(self, title: str, breakdown: Breakdown, old: list[NumberedFeature], count: int) -> None:
        case, before = self._context.case, [row.feature for row in old]
        after = [row.feature for row in breakdown.rows[self.index : self.index + count]]
        notes = [carried_over(each, before, after) for each in case.document_notes.values()]
        if notes != list(case.document_notes.values()):
            self._tell(tr("The findings were carried over; check that they still hold."))
        case.change(title, breakdown, *notes)

    def _reword(self) -> None:
        from patviewer.ui.panels.casework.feature_dialogs import RewordDialog

        def reword(row: NumberedFeature, wording: str) -> None:
            self._context.case.change(tr("Reword the feature"), self._context.case.breakdown.reworded(row, wording))

        if row := self._wanted():
            RewordDialog(row, partial(reword, row), self._context.window).open()

    def _highlight(self) -> None:
        """Or takes the highlight away."""
        highlights = self._context.highlights
        if (row := self._wanted()) and (term := self.highlight_term(row)):
            if known := next((each for each in highlights.terms if each.own == term), None):
                highlights.remove(known)
            else:
                highlights.add(term)

    def _offer(self) -> None:
        from patviewer.text.claim_features import key_words

        if (row := self._wanted()) and (words := key_words(row.feature.shown_text)):
            quoted = (f'"{word}"' if "-" in word else word for word in words)
            self._context.events.term_offered.emit(f"fullText:({' and '.join(quoted)})")

    def _tell(self, notice: str) -> None:
        self._context.events.notice.emit(notice)
