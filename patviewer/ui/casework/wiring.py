"""Enters the case's commands and panels."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from patviewer.casework.cases import TAGS, Case, Particulars
from patviewer.casework.dossiers import Category
from patviewer.model.language import tr
from patviewer.ui.casework.annotating import Annotator
from patviewer.ui.casework.case_files import EXPORTS, CaseFiles
from patviewer.ui.casework.case_panel import CasePanel
from patviewer.ui.casework.messages import ask
from patviewer.ui.casework.notes_panel import NotesPanel
from patviewer.ui.casework.saved_marks import SavedMarks
from patviewer.ui.casework.session import Session
from patviewer.ui.casework.title import WindowTitle
from patviewer.ui.desk import Desk
from patviewer.ui.hits.history import HistoryPanel
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu


class CaseTools(QObject):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self._giving_up = False
        self.session = Session(desk)
        WindowTitle(desk)
        self._annotator = Annotator(desk)
        self._add_document_commands()
        self._add_case_commands()
        self.files = CaseFiles(desk, self._annotator.up_to_date)
        self._add_undo_commands()

        self.history = HistoryPanel(desk)
        self.notes = NotesPanel(desk, self._annotator, SavedMarks(desk, self._annotator))
        self.overview = CasePanel(desk, EXPORTS)
        desk.docks.fill("history", self.history)
        desk.docks.fill("notes", self.notes, self.notes.refresher.set_shown)
        desk.docks.fill("case", self.overview, self.overview.refresher.set_shown)
        self.history.set_wanted.connect(self.session.show_set)
        self.history.rerun_wanted.connect(self.session.rerun)
        desk.results.found.connect(self._uncover_hits)
        desk.case.particulars_changed.connect(self._show_names)
        desk.close_guards.append(self._may_close)

    def _add_document_commands(self) -> None:
        annotator, cite, tags = self._annotator, tr("Cite"), tr("Tags")
        self._desk.commands.add(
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
                for tag, name in zip(TAGS, map(Particulars().tag_name, TAGS), strict=True)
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
        self._desk.commands.add(
            listing("case.list_all", tr("All with a tag, note, mark or citation"), Menu.CASE, self._list, ("Shift+U",)),
            *(
                listing(f"case.list_{tag}", Particulars().tag_name(tag), Menu.CASE, partial(self._list, tag))
                for tag in TAGS
            ),
        )

    def _add_case_commands(self) -> None:
        self._desk.commands.add(
            Command("case.new", tr("New case…"), Menu.CASE, self._new, ("Ctrl+N",), "briefcase-plus-outline"),
            Command("case.open", tr("Open a case"), Menu.CASE, self._choose, ("Ctrl+Shift+O",), "briefcase-outline"),
            Command("case.edit", tr("Case details…"), Menu.CASE, self._edit, ("Ctrl+Shift+N",), "pencil-outline"),
            Command("case.delete", tr("Delete this case…"), Menu.CASE, self._delete),
        )
        self._desk.commands.add(Command("case.rerun", tr("Find new hits"), Menu.SEARCH, self._rerun, (), "update"))

    def _add_undo_commands(self) -> None:
        commands, stack = self._desk.commands, self._desk.case.undo
        commands.add(
            Command("case.undo", tr("Undo"), Menu.EDIT, self._undo, ("Ctrl+Z",), "undo"),
            Command("case.redo", tr("Redo"), Menu.EDIT, self._redo, ("Ctrl+Y", "Ctrl+Shift+Z"), "redo"),
        )
        for name, signal in (("case.undo", stack.canUndoChanged), ("case.redo", stack.canRedoChanged)):
            commands.action(name).setEnabled(False)
            signal.connect(commands.action(name).setEnabled)

    def _uncover_hits(self) -> None:
        if not self.history.visibleRegion().isEmpty():
            self._desk.docks.show("hits")

    def _undo(self) -> None:
        self._desk.notice.emit(tr("Undone: {change}", change=self._desk.case.undo.undoText()))
        self._desk.case.undo.undo()

    def _redo(self) -> None:
        self._desk.notice.emit(tr("Done again: {change}", change=self._desk.case.undo.redoText()))
        self._desk.case.undo.redo()

    def _show_names(self) -> None:
        particulars = self._desk.case.particulars
        for tag in TAGS:
            for command in (f"case.tag_{tag}", f"case.list_{tag}"):
                self._desk.commands.action(command).setText(particulars.tag_name(tag).replace("&", "&&"))

    def _write_note(self) -> None:
        self.notes.refresh()
        self._desk.docks.show("notes", focus=True)

    def _list(self, tag: int = 0) -> None:
        dossiers = self._desk.case.dossiers.values()
        self.session.show_documents(tuple(each.key for each in dossiers if not tag or tag in each.tags))

    def _rerun(self) -> None:
        if found := self._desk.results.set:
            self.session.rerun(found)
        else:
            self._desk.docks.show("history", focus=True)

    def _choose(self) -> None:
        self._desk.docks.show("case")
        self.overview.refresh()
        self.overview.cases.setFocus()
        self.overview.cases.showPopup()

    def _new(self) -> None:
        from patviewer.ui.casework.case_dialog import CaseDialog

        def keep(particulars: Particulars) -> None:
            # A file that is open is most likely the application itself, so it comes along.
            start = Case("", listing=case.listing, place=case.place) if case.listing.files else Case("")
            case.add(replace(start, particulars=particulars))

        case = self._desk.case
        taken = [case.particulars.label, *(each.particulars.label for each in case.all if each.id != case.id)]
        CaseDialog(tr("New case…"), Particulars(), taken, keep, self._desk.window).open()

    def _edit(self, *, tags: bool = False) -> None:
        from patviewer.ui.casework.case_dialog import CaseDialog

        case = self._desk.case
        taken = [each.particulars.label for each in case.all if each.id != case.id]
        dialog = CaseDialog(tr("Case details…"), case.particulars, taken, case.describe, self._desk.window)
        if tags:
            dialog.tags[0].setFocus()
        dialog.open()

    def _name_tags(self) -> None:
        self._edit(tags=True)

    def _delete(self) -> None:
        case = self._desk.case
        question = tr("Delete the case “{name}”?", name=case.particulars.label)
        detail = tr("Its sets, tags, notes, marks and citations go with it. This cannot be undone.")
        ask(self._desk.window, question, detail, {tr("Delete"): case.delete})

    def _may_close(self) -> bool:
        def give_up() -> None:
            self._giving_up = True
            self._desk.window.close()

        saver = self._desk.case.saver
        if self._giving_up or saver.finish():
            return True
        choices = {tr("Export the case…"): self.files.export_case, tr("Quit without them"): give_up}
        ask(self._desk.window, tr("Your latest changes are not saved."), saver.problem, choices)
        return False
