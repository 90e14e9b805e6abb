"""Enters the case's commands and panels."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from patviewer.casework.cases import TAGS, Case, CaseDetails
from patviewer.casework.claims import claim_texts
from patviewer.casework.document_notes import Category
from patviewer.casework.features import Breakdown
from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.message_boxes import ask
from patviewer.ui.panels.casework.annotating import Annotator
from patviewer.ui.panels.casework.application_commands import ApplicationCommands
from patviewer.ui.panels.casework.case_files import EXPORTS, CaseFiles
from patviewer.ui.panels.casework.case_panel import CasePanel
from patviewer.ui.panels.casework.chart_panel import ChartPanel
from patviewer.ui.panels.casework.charting import Charting
from patviewer.ui.panels.casework.citing_commands import CitingCommands
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.features_panel import FeaturesPanel
from patviewer.ui.panels.casework.history_panel import HistoryPanel
from patviewer.ui.panels.casework.notes_panel import NotesPanel
from patviewer.ui.panels.casework.proposing import Proposing
from patviewer.ui.panels.casework.saved_marks import SavedMarks
from patviewer.ui.panels.casework.session import ReadingTracker
from patviewer.ui.panels.casework.title import WindowTitle


class CaseTools(QObject):
    def __init__(self, context: CaseworkContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._giving_up = False
        self.session = ReadingTracker(context)
        WindowTitle(context)
        self._annotator = Annotator(context)
        self._add_document_commands()
        self._add_case_commands()
        self.application = ApplicationCommands(context)
        CitingCommands(context, self._annotator)
        self.charting = Charting(context, self._annotator, marks := SavedMarks(context, self._annotator))
        self.files = CaseFiles(context, self._annotator.up_to_date)
        self._add_undo_commands()

        self.history = HistoryPanel(context)
        self.notes = NotesPanel(context, self._annotator, marks)
        self.proposing = Proposing(context, self.charting, self._annotator)
        self.features = FeaturesPanel(context, self.charting, self.proposing)
        self.chart = ChartPanel(context, self.charting)
        self.overview = CasePanel(context, EXPORTS)
        context.docks.fill("history", self.history)
        context.docks.fill("notes", self.notes, self.notes.refresher.set_shown)
        context.docks.fill("case", self.overview, self.overview.refresher.set_shown)
        context.docks.fill("features", self.features, self.features.refresher.set_shown)
        context.docks.fill("chart", self.chart, self.chart.refresher.set_shown)
        self.history.set_wanted.connect(self.session.show_set)
        self.history.rerun_wanted.connect(self.session.rerun)
        context.results.found.connect(self._uncover_hits)
        context.case.details_changed.connect(self._show_names)
        context.close_guards.append(self._may_close)

    def _add_document_commands(self) -> None:
        annotator, cite, tags = self._annotator, tr("Cite"), tr("Tags")
        self._context.commands.add(
            *(
                Command(
                    name,
                    title,
                    Menu.CASE,
                    partial(annotator.cite, category),
                    (key,),
                    "format-quote-close",
                    submenu=cite,
                )
                for name, title, category, key in (
                    ("case.cite_x", tr("Cite as X…"), Category.X, "X"),
                    ("case.cite_y", tr("Cite as Y…"), Category.Y, "Y"),
                    ("case.cite_a", tr("Cite as A…"), Category.A, "Shift+X"),
                )
            ),
            *(
                Command(
                    f"case.tag_{tag}", name, Menu.CASE, partial(annotator.toggle_tag, tag), (str(tag),), submenu=tags
                )
                for tag, name in zip(TAGS, map(CaseDetails().tag_name, TAGS), strict=True)
            ),
            Command(
                "case.name_tags", tr("Name the tags…"), Menu.CASE, self._name_tags, (), "tag-outline", submenu=tags
            ),
            Command("case.mark", tr("Mark the selection"), Menu.CASE, annotator.mark_selection, ("M",), "marker"),
            Command("case.mark_page", tr("Mark this page"), Menu.CASE, annotator.mark_page, ("Shift+M",)),
            Command("case.note", tr("Write a note"), Menu.CASE, self._write_note, ("Ctrl+M",), "note-text-outline"),
            Command("case.seen", tr("Seen or not seen"), Menu.CASE, annotator.toggle_seen, ("U",), "eye-outline"),
        )
        listing = partial(Command, submenu=tr("List as hits"))
        self._context.commands.add(
            listing("case.list_all", tr("All with a tag, note, mark or citation"), Menu.CASE, self._list, ("Shift+U",)),
            *(
                listing(f"case.list_{tag}", CaseDetails().tag_name(tag), Menu.CASE, partial(self._list, tag))
                for tag in TAGS
            ),
        )

    def _add_case_commands(self) -> None:
        self._context.commands.add(
            Command("case.new", tr("New case…"), Menu.CASE, self._new, ("Ctrl+N",), "briefcase-plus-outline"),
            Command("case.open", tr("Open a case"), Menu.CASE, self._choose, ("Ctrl+Shift+O",), "briefcase-outline"),
            Command("case.edit", tr("Case details…"), Menu.CASE, self._edit, ("Ctrl+Shift+N",), "pencil-outline"),
            Command("case.delete", tr("Delete this case…"), Menu.CASE, self._delete),
        )
        self._context.commands.add(
            Command("case.rerun", tr("Find new hits"), Menu.SEARCH, self._rerun, (), "update"),
            Command(
                "case.reviewed", tr("Declare the set reviewed in full"), Menu.SEARCH, self._declare, (), "check-all"
            ),
        )

    def _add_undo_commands(self) -> None:
        commands, stack = self._context.commands, self._context.case.undo
        commands.add(
            Command("case.undo", tr("Undo"), Menu.EDIT, self._undo, ("Ctrl+Z",), "undo"),
            Command("case.redo", tr("Redo"), Menu.EDIT, self._redo, ("Ctrl+Y", "Ctrl+Shift+Z"), "redo"),
        )
        for name, signal in (("case.undo", stack.canUndoChanged), ("case.redo", stack.canRedoChanged)):
            commands.action(name).setEnabled(False)
            signal.connect(commands.action(name).setEnabled)

    def _uncover_hits(self) -> None:
        if not self.history.visibleRegion().isEmpty():
            self._context.docks.show("hits")

    def _undo(self) -> None:
        self._context.events.notice.emit(tr("Undone: {change}", change=self._context.case.undo.undoText()))
        self._context.case.undo.undo()

    def _redo(self) -> None:
        self._context.events.notice.emit(tr("Done again: {change}", change=self._context.case.undo.redoText()))
        self._context.case.undo.redo()

    def _show_names(self) -> None:
        details = self._context.case.details
        for tag in TAGS:
            for command in (f"case.tag_{tag}", f"case.list_{tag}"):
                self._context.commands.action(command).setText(details.tag_name(tag).replace("&", "&&"))

    def _write_note(self) -> None:
        self.notes.refresh()
        self._context.docks.show("notes", focus=True)

    def _list(self, tag: int = 0) -> None:
        document_notes = self._context.case.document_notes.values()
        self.session.show_documents(tuple(each.key for each in document_notes if not tag or tag in each.tags))

    def _rerun(self) -> None:
        if found := self._context.results.set:
            self.session.rerun(found)
        else:
            self._context.docks.show("history", focus=True)

    def _declare(self) -> None:
        """Or takes that back."""
        case, found, tell = self._context.case, self._context.results.set, self._context.events.notice.emit
        if found is None:
            tell(tr("Show a search set first."))
        elif found.cut and found.number not in case.details.reviewed:
            tell(tr("Set {number} was cut, so it cannot have been reviewed in full.", number=found.number))
        else:
            reviewed = tuple(sorted({*case.details.reviewed} ^ {found.number}))
            case.change(tr("Reviewed in full."), replace(case.details, reviewed=reviewed))
            declared = tr("The report will say that set {number} was reviewed in full.", number=found.number)
            tell(declared if found.number in reviewed else tr("The declaration is taken back."))

    def _choose(self) -> None:
        self._context.docks.show("case")
        self.overview.refresh()
        self.overview.cases.setFocus()
        self.overview.cases.showPopup()

    def _new(self) -> None:
        from patviewer.ui.panels.casework.case_dialog import CaseDialog

        def keep(details: CaseDetails) -> None:
            # A file that is open is most likely the application itself, so it comes along.
            start = Case("", listing=case.listing, place=case.place) if case.listing.files else Case("")
            case.add(replace(start, details=details, breakdown=Breakdown().amended(claim_texts(details.claims))))

        case = self._context.case
        taken = [case.details.label, *(each.details.label for each in case.all if each.id != case.id)]
        CaseDialog(tr("New case…"), CaseDetails(), taken, keep, self._context.window).open()

    def _edit(self, *, tags: bool = False) -> None:
        from patviewer.ui.panels.casework.case_dialog import CaseDialog

        def keep(details: CaseDetails) -> None:
            same = details.claims == case.details.claims
            breakdown = case.breakdown if same else case.breakdown.amended(claim_texts(details.claims))
            case.change(tr("Case details"), details, breakdown)

        case = self._context.case
        taken = [each.details.label for each in case.all if each.id != case.id]
        dialog = CaseDialog(tr("Case details…"), case.details, taken, keep, self._context.window)
        if tags:
            dialog.tags[0].setFocus()
        dialog.open()

    def _name_tags(self) -> None:
        self._edit(tags=True)

    def _delete(self) -> None:
        case = self._context.case
        question = tr("Delete the case “{name}”?", name=case.details.label)
        detail = tr("Its sets, tags, notes, marks and citations go with it. This cannot be undone.")
        ask(self._context.window, question, detail, {tr("Delete"): case.delete})

    def _may_close(self) -> bool:
        def give_up() -> None:
            self._giving_up = True
            self._context.window.close()

        saver = self._context.case.saver
        if self._giving_up or saver.finish():
            return True
        choices = {tr("Export the case…"): self.files.export_case, tr("Quit without them"): give_up}
        ask(self._context.window, tr("Your latest changes are not saved."), saver.problem, choices)
        return False
