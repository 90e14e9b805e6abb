"""The commands that make a case from an application, and that lead to it and back."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QFileDialog

from patviewer.casework.cases import Case, CaseDetails, Listing, ReadingPosition
from patviewer.casework.claims import claim_texts
from patviewer.casework.features import Breakdown
from patviewer.model.documents import Document
from patviewer.model.field_origins import FieldOrigin
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.sources.routing import Route
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.message_boxes import inform
from patviewer.ui.panels.casework.context import CaseworkContext

if TYPE_CHECKING:
    from patviewer.casework.application import ApplicationDocument


class ApplicationCommands(QObject):
    def __init__(self, context: CaseworkContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._left: tuple[DocumentKey, int] | None = None  # where the user was before going to the application
        self._page = 1  # in the application
        context.commands.add(
            Command(
                "case.examine",
                tr("Examine this application…"),
                Menu.CASE,
                self.examine,
                ("Ctrl+Shift+A",),
                "briefcase-search-outline",
            ),
            Command("case.examine_file", tr("Examine an application from a file…"), Menu.CASE, self._choose),
            Command("case.application", tr("To the application and back"), Menu.CASE, self.toggle, ("Shift+A",)),
            Command("case.list_cites", tr("List what the application cites"), Menu.CASE, self._list_cites),
        )
        context.case.opened.connect(self._on_opened)
        context.case.details_changed.connect(self._reopen)
        self._reopened: object = None

    def examine(self) -> None:
        if document := self._context.cursor.document:
            route = self._context.metadata.route
            self._read(lambda _: (route, document))
        else:
            self._choose()

    def examine_file(self, path: Path) -> None:
        self._read(partial(self._context.examining.find, str(path), self._context.metadata.source))

    def toggle(self) -> None:
        context, cursor = self._context, self._context.cursor
        key = context.case.details.application.key
        if key is None:
            context.events.notice.emit(tr("This case has no application; choose Case > Examine this application."))
        elif key not in (cursor.key, cursor.document and cursor.document.key):
            self._left = (cursor.key, cursor.page) if cursor.key else None
            context.metadata.also_use(context.sources.known([context.case.details.application.source], ""))
            cursor.show(key, self._page)
        elif self._left:
            self._page = cursor.page
            cursor.show(*self._left)
        context.events.page_focus_wanted.emit()

    def _choose(self) -> None:
        dialog = QFileDialog(self._context.window, tr("Examine an application"))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        dialog.fileSelected.connect(lambda name: self.examine_file(Path(name)))
        dialog.open()

    def _read(self, find: Callable[[Progress], tuple[Route, Document]]) -> None:
        def work(progress: Progress) -> "tuple[Route, ApplicationDocument]":
            route, document = find(progress)
            return route, context.examining.read_fully(route, document, progress)

        context = self._context
        failed = partial(inform, context.window, tr("The application could not be read."))
        context.jobs.run(
            tr("Reading the application"), work, lambda done: self._confirm(*done), lambda e: failed(str(e))
        )

    def _confirm(self, route: Route, application: "ApplicationDocument") -> None:
        """It goes into the open case if that has no application or has this one, and otherwise into a new case."""
        from patviewer.ui.framework.page_crop import PageCrop
        from patviewer.ui.panels.casework.case_dialog import CaseDialog

        context, case, document = self._context, self._context.case, application.document
        own = case.details.application.key
        is_blank = not (case.details.claims or case.details.earliest or case.document_notes or case.sets)
        fills = own == document.key or (own is None and is_blank)
        details = application.details(case.details if fills else CaseDetails())

        def keep(kept: CaseDetails) -> None:
            breakdown = application.breakdown(case.breakdown if fills else Breakdown())
            if kept.claims != details.claims:
                breakdown = breakdown.amended(claim_texts(kept.claims))
            files, hits = application.paths, HitList.of((document.key,))
            context.metadata.refresh([document.key])
            if not fills:
                start = Listing(0, hits, files), ReadingPosition(document.key)
                case.add(Case("", kept, listing=start[0], place=start[1], breakdown=breakdown))
            else:
                case.change(tr("Application"), kept, breakdown)
                if context.cursor.document is None:
                    context.results.show(hits, files=list(map(Path, files)))
            context.window.arrangements.show_page()
            context.docks.show("features")
            context.events.page_focus_wanted.emit()

        def show(origin: FieldOrigin) -> None:
            crop.show()
            crop.load(partial(context.pages.crop, route, document, origin.page, origin.box, file_id=origin.file_id))

        taken = [each.details.label for each in case.all if each.id != case.id] + [case.details.label] * (not fills)
        dialog = CaseDialog(tr("Examine this application…"), details, taken, keep, context.window)
        dialog.form.insertRow(0, crop := PageCrop(context.tasks))
        crop.setFixedHeight(110)
        crop.hide()
        dialog.mark_doubts(document.bibliography.origins, show)
        dialog.problem.set_room(4)
        dialog.problem.warn(application.missing(details))
        if application.uncertain and (origin := document.bibliography.origin(application.uncertain[0])):
            show(origin)
        dialog.open()

    def _list_cites(self) -> None:
        if cites := self._context.case.details.application.cites:
            self._context.results.show(HitList.of(cites))
            self._context.docks.show("hits")
        else:
            self._context.events.notice.emit(tr("No cited document was found in the application."))

    def _on_opened(self) -> None:
        self._left, self._page = None, 1

    def _reopen(self) -> None:
        """The application and the documents of the chart are at hand again, also where they were never imported."""
        context, case = self._context, self._context.case.snapshot()
        paths = case.id, case.details.application, {each.reference.paths for each in case.document_notes}
        if paths != self._reopened and (case.details.application.key or any(paths[2])):
            self._reopened = paths
            context.tasks.run(lambda _: context.examining.reopen(case), context.metadata.refresh)
