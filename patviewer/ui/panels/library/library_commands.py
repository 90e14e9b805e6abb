"""The commands that list, correct and remove the library's documents."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox

from patviewer.library import saved_lists
from patviewer.model.bibliography import ATTRIBUTES
from patviewer.model.documents import Document
from patviewer.model.field_origins import FrontField
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.services.documents import OpenResult
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.library.context import LibraryContext
from patviewer.ui.state.moves import replace_hit

if TYPE_CHECKING:
    from patviewer.ui.panels.library.correction import CorrectionDialog
    from patviewer.ui.panels.library.correction_form import Correction


class LibraryCommands(QObject):
    def __init__(
        self,
        context: LibraryContext,
        show_from: Callable[[Callable[[], OpenResult]], object],
        once_imported: Callable[[DocumentKey, Callable[[], object]], object],
        show_report: Callable[[], object],
    ) -> None:
        super().__init__(context.events)
        self._context = context
        self._library = context.library
        self._show_from = show_from
        self._once_imported = once_imported
        command = partial(Command, menu=Menu.FILE, submenu=tr("Library"))
        context.commands.add(
            command("library.all", tr("List every document"), run=self._show_all, icon="bookshelf"),
            command("library.lists", tr("Imported hit lists…"), run=self._choose_list),
            command("library.report", tr("Import report"), run=show_report),
            command("library.correct", tr("Correct this document…"), run=self._correct, keys=("F2",), icon="pencil"),
            command(
                "library.files",
                tr("Files of this document…"),
                run=self._files,
                keys=("Shift+F2",),
                icon="file-multiple-outline",
            ),
            command("library.remove", tr("Remove this document…"), run=self._remove, keys=("Shift+Del",)),
        )
        context.events.correction_wanted.connect(self._correct_field)
        context.events.confirmation_wanted.connect(self._confirm)

    def show_lists(self, digests: Sequence[str]) -> None:
        self._show_from(partial(self._context.documents.open_saved_lists, digests))

    def _show_all(self) -> None:
        def show(keys: tuple[DocumentKey, ...]) -> None:
            if keys:
                self._context.results.show(HitList.of(keys))
                self._context.events.page_focus_wanted.emit()
            else:
                self._context.events.notice.emit(tr("The library is empty. Drop files on this window to import them."))

        self._context.tasks.run(lambda _: self._library.keys(), show)

    def _choose_list(self) -> None:
        from patviewer.ui.panels.library.saved_lists_dialog import SavedListsDialog

        def discard(digest: str) -> None:
            self._context.tasks.run(lambda _: self._library.discard_list(digest), lambda _: None)

        def show(lists: list[saved_lists.SavedListSummary]) -> None:
            SavedListsDialog(self._context.window, lists, self.show_lists, discard).open()

        self._context.tasks.run(lambda _: self._library.saved_lists(), show)

    def _with_stored(self, key: DocumentKey, use: Callable[[DocumentKey, Document], object]) -> None:
        def found(documents: dict[DocumentKey, Document]) -> None:
            if key in documents:
                use(key, documents[key])
            else:
                self._context.events.notice.emit(tr("{document} is not in the library.", document=key))

        self._context.tasks.run(lambda _: self._library.documents([key]), found)

    def _correct(self) -> None:
        if key := self._context.cursor.key:
            self._correct_field(key, FrontField.NUMBER)

    def _correct_field(self, key: DocumentKey, field: FrontField) -> None:
        """A correction needs a place to stay, so an open file is imported first."""
        self._once_imported(key, partial(self._with_stored, key, partial(self._ask_correction, field)))

    def _confirm(self, seen: Document, field: FrontField) -> None:
        def save() -> None:
            stores_changed = self._context.events.stores_changed
            self._context.tasks.run(lambda _: self._library.confirm(seen, [field]), lambda _: stores_changed.emit())

        self._once_imported(seen.key, save)

    def _ask_correction(self, field: FrontField, key: DocumentKey, document: Document) -> None:
        from patviewer.ui.panels.library.correction import CorrectionDialog

        dialog = CorrectionDialog(self._context.window, document)
        dialog.submitted.connect(lambda correction: self._save(dialog, correction))
        dialog.show()
        dialog.editors[next(iter(ATTRIBUTES[field]), field.value)].setFocus()

    def _save(self, dialog: "CorrectionDialog", correction: "Correction") -> None:
        def work(_: Progress) -> None:
            self._library.correct(dialog.document, correction.number, correction.bibliography, correction.structure)

        def done(_: None) -> None:
            dialog.accept()
            self._context.events.stores_changed.emit()

        self._context.tasks.run(work, done, lambda error: dialog.refuse(str(error)))

    def _files(self) -> None:
        from patviewer.ui.panels.library.files_dialog import FilesDialog

        if key := self._context.cursor.key:
            self._with_stored(key, lambda _, document: FilesDialog(self._context, document).show())

    def _remove(self) -> None:
        if key := self._context.cursor.key:
            self._with_stored(key, self._ask_removal)

    def _ask_removal(self, key: DocumentKey, document: Document) -> None:
        def removed(_: None) -> None:
            replace_hit(self._context.results, self._context.cursor, key, None)
            self._context.events.stores_changed.emit()
            self._context.events.notice.emit(tr("{document} was removed from the library.", document=name))

        name = document.number or document.label
        box = QMessageBox(self._context.window, textFormat=Qt.TextFormat.PlainText, icon=QMessageBox.Icon.Question)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(tr("Library"))
        box.setText(tr("Remove {document} from the library?", document=name))
        box.setInformativeText(
            tr("Its copy of the pages and your corrections go. The original file and your notes stay.")
            if document.file_count == 1
            else tr(
                "Its copies of all {count} files and your corrections go. The originals and your notes stay.",
                count=document.file_count,
            )
        )
        remove = box.addButton(tr("Remove"), QMessageBox.ButtonRole.DestructiveRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        remove.clicked.connect(lambda: self._context.tasks.run(lambda _: self._library.remove(key), removed))
        box.open()
