"""The commands that open and import files, also by drop and paste."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QWidget

from patviewer.casework.cases import ReadingPosition
from patviewer.formats.registry import SUFFIXES
from patviewer.model.codecs import TEXT
from patviewer.model.errors import PatviewerError
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.services.documents import OpenResult, describe
from patviewer.services.preloader import QUICK_TO_OPEN
from patviewer.system.settings import Setting
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.library.column_choice import ColumnChoice
from patviewer.ui.panels.library.context import LibraryContext
from patviewer.ui.panels.library.drops import DropFilter
from patviewer.ui.panels.library.library_commands import LibraryCommands

FOLDER = Setting("library.folder", TEXT, "")  # where the file dialogs start


class FileCommands(QObject):
    ended = Signal()  # an opening, well or badly

    def __init__(self, context: LibraryContext, window: QWidget) -> None:
        super().__init__(window)
        self._context = context
        self._opening = Progress()
        self._outcomes: Sequence[Outcome] = ()
        context.commands.add(
            Command("file.open", tr("Open…"), Menu.FILE, self._choose_to_open, ("Ctrl+O",), "folder-open-outline"),
            Command("file.open_number", tr("Open numbers…"), Menu.FILE, self._ask_numbers, ("Ctrl+G",), "pound"),
            Command("file.open_table", tr("Open a table, choosing its columns…"), Menu.FILE, self._choose_table),
            Command("file.paste", tr("Open numbers from the clipboard"), Menu.FILE, self._paste, ("Ctrl+Shift+V",)),
        )
        context.commands.add(
            Command("file.import", tr("Import files…"), Menu.FILE, self._choose_to_import, ("Ctrl+I",), "import"),
            Command("file.import_folder", tr("Import a folder…"), Menu.FILE, self._choose_folder),
            Command("file.keep", tr("Import the open file"), Menu.FILE, self._keep, ("Ctrl+Shift+I",)),
        )
        self.library = LibraryCommands(context, self.show_from, self._once_imported, self._show_last_report)
        self._columns = ColumnChoice(context, self.show_from)
        DropFilter(window, self._dropped, self.open_text)

    def open(self, names: Sequence[str]) -> None:
        """Files and numbers become the hit list."""
        if len(names) > 1 and names[0].lower().endswith(".pdf"):
            self._opening.cancel()
            self._opening = self._context.tasks.run(
                lambda _: self._opener(names[:1])(),
                partial(self._open_rest, names),
                lambda _: self.show_from(self._opener(names)),
            )
        elif names:
            self.show_from(self._opener(names))

    def open_text(self, text: str) -> None:
        self.show_from(partial(self._context.documents.open_text, text))

    def show_from(self, read: Callable[[], OpenResult], then: Callable[[OpenResult], object] | None = None) -> None:
        """Read in the background, and make it the hit list unless something else is opened meanwhile."""

        def work(_: Progress) -> OpenResult:
            opened = read()
            len(opened.hits.positions)  # worked out here, which for a long list spares the window a stall
            return opened

        def done(opened: OpenResult) -> None:
            self._show(opened)
            if then and opened.hits.keys:
                then(opened)

        def failed(error: PatviewerError) -> None:
            done(OpenResult(HitList(), problems=(Outcome("", Result.FAILED, str(error)),)))

        self._opening.cancel()
        self._context.results.say(tr("Opening…"))
        self._opening = self._context.tasks.run(work, done, failed)

    def import_paths(self, paths: Sequence[Path], then: Callable[[], object] | None = None) -> None:
        """What came in becomes the hit list, unless `then` is to follow or the user has read on meanwhile."""
        context = self._context
        place = context.cursor.key, context.cursor.page

        def done(outcomes: list[Outcome]) -> None:
            in_doubt = {outcome.file for outcome in outcomes if outcome.in_doubt}
            tables = [path for path in paths if str(path) in in_doubt]
            self._imported(outcomes, with_report=len(tables) < len(paths))
            self._columns.offer(tables, keep=True)
            if then:
                then()
            elif place == (context.cursor.key, context.cursor.page):
                self._show_imported(outcomes)

        context.jobs.run(
            tr("Importing"),
            partial(context.imports.import_paths, paths),
            done,
            on_cancel=context.events.stores_changed.emit,
        )

    def _opener(self, names: Sequence[str]) -> Callable[[], OpenResult]:
        return partial(self._context.documents.open, names)

    def _open_rest(self, names: Sequence[str], first: OpenResult) -> None:
        """The first document is on screen while the others are read."""
        context = self._context

        def extend(opened: OpenResult) -> None:
            if context.results.hits is first.hits or not first.hits.keys:
                stays = first.hits.keys and context.cursor.key in opened.hits.keys
                self._show(opened, ReadingPosition(context.cursor.key, context.cursor.page) if stays else None)

        self._show(replace(first, problems=()))
        self._opening = context.tasks.run(lambda _: self._opener(names)(), extend)

    def _show(self, opened: OpenResult, place: ReadingPosition | None = None) -> None:
        context = self._context
        context.results.say("")
        if opened.hits.keys:
            context.metadata.suggest(opened.bibliographies)
            context.metadata.refresh(self._context.documents.open_files() if opened.files else ())
            context.results.show(opened.hits, place=place, files=opened.files)
            context.events.page_focus_wanted.emit()
        if opened.in_doubt:  # the preview shows what is wrong with the rows
            self._columns.offer(opened.in_doubt)
        if opened.in_doubt and all(each.in_doubt or each.result is Result.SKIPPED for each in opened.problems):
            context.results.say("" if opened.hits.keys or not opened.problems else describe(opened.problems[0]))
        elif len(opened.problems) == 1 and not context.results.keys:
            context.results.say(describe(opened.problems[0]))
            context.events.notice.emit(describe(opened.problems[0]))
        elif opened.problems:
            self._report(tr("Not everything could be opened"), opened.problems)
        self.ended.emit()

    def _imported(self, outcomes: Sequence[Outcome], *, with_report: bool) -> None:
        from patviewer.ui.panels.library.import_report import summary

        self._outcomes = outcomes
        self._context.events.stores_changed.emit()
        self._context.events.notice.emit(summary(outcomes))
        if with_report and any(each.result in (Result.FAILED, Result.SKIPPED) or each.noteworthy for each in outcomes):
            self._show_last_report()

    def _show_imported(self, outcomes: Sequence[Outcome]) -> None:
        keys = tuple(dict.fromkeys(outcome.key for outcome in outcomes if outcome.key))
        lists = list(dict.fromkeys(outcome.hit_list for outcome in outcomes if outcome.hit_list))
        if keys:
            self._show(OpenResult(HitList.of(keys)))
        elif lists:
            self.library.show_lists(lists)

    def _show_last_report(self) -> None:
        self._report(tr("Import report"), self._outcomes)

    def _report(self, title: str, outcomes: Sequence[Outcome]) -> None:
        from patviewer.ui.panels.library.import_report import ImportReport

        report = ImportReport(self._context.window, title, outcomes)
        report.document_wanted.connect(self._context.history.follow)
        report.list_wanted.connect(lambda digest: self.library.show_lists([digest]))
        report.all_wanted.connect(lambda: self._show_imported(outcomes))
        report.show()

    def _once_imported(self, key: DocumentKey, then: Callable[[], object]) -> None:
        if paths := self._context.documents.open_files().get(key):
            self.import_paths(paths, then)
        else:
            then()

    def _keep(self) -> None:
        key = self._context.cursor.key
        if key and key in self._context.documents.open_files():
            self._once_imported(key, self._context.events.page_focus_wanted.emit)
        else:
            self._context.events.notice.emit(tr("The document on screen is not an open file."))

    def _dropped(self, paths: Sequence[Path]) -> None:
        if len(paths) == 1 and paths[0].suffix.lower() in QUICK_TO_OPEN:
            self.show_from(self._opener([str(paths[0])]), lambda _: self.import_paths(paths, lambda: None))
        else:
            self.import_paths(paths)

    def _paste(self) -> None:
        self.open_text(QGuiApplication.clipboard().text())

    def _ask_numbers(self) -> None:
        from patviewer.ui.panels.library.numbers import NumbersDialog

        dialog = NumbersDialog(self._context.window)
        dialog.accepted.connect(lambda: self.open_text(dialog.editor.toPlainText()))
        dialog.open()

    def _choose_to_open(self) -> None:
        self._choose(tr("Open…"), QFileDialog.FileMode.ExistingFiles, lambda paths: self.open(list(map(str, paths))))

    def _choose_table(self) -> None:
        self._choose(tr("Open a table, choosing its columns…"), QFileDialog.FileMode.ExistingFile, self._columns.offer)

    def _choose_to_import(self) -> None:
        self._choose(tr("Import files…"), QFileDialog.FileMode.ExistingFiles, self.import_paths)

    def _choose_folder(self) -> None:
        self._choose(tr("Import a folder…"), QFileDialog.FileMode.Directory, self.import_paths)

    def _choose(self, title: str, mode: QFileDialog.FileMode, use: Callable[[Sequence[Path]], object]) -> None:
        settings = self._context.settings

        def chosen(names: list[str]) -> None:
            settings.set(FOLDER, str(Path(names[0]).parent))
            use(list(map(Path, names)))

        dialog = QFileDialog(self._context.window, title.rstrip("…"), settings.get(FOLDER), fileMode=mode)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if mode is not QFileDialog.FileMode.Directory:
            patterns = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in SUFFIXES)
            dialog.setNameFilters([f"{tr('Patent files and hit lists')} ({patterns})", f"{tr('All files')} (*)"])
            dialog.setOption(QFileDialog.Option.HideNameFilterDetails)
        dialog.filesSelected.connect(chosen)
        dialog.open()
