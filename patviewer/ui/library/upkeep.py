"""Looking after the library: listing, correcting and removing."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox

from patviewer.library import shelf
from patviewer.model.documents import Document
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.ui.desk import Desk
from patviewer.ui.library.hit_keys import replace_hit
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu
from patviewer.workspace.opening import Opened, open_saved_lists

if TYPE_CHECKING:
    from patviewer.ui.library.correction import CorrectionDialog
    from patviewer.ui.library.correction_form import Correction


class LibraryCommands(QObject):
    def __init__(
        self,
        desk: Desk,
        show_from: Callable[[Callable[[], Opened]], object],
        once_imported: Callable[[DocumentKey, Callable[[], object]], object],
        show_report: Callable[[], object],
    ) -> None:
        super().__init__(desk)
        self._desk = desk
        self._library = desk.workspace.library
        self._show_from = show_from
        self._once_imported = once_imported
        command = partial(Command, menu=Menu.FILE, submenu=tr("Library"))
        desk.commands.add(
            command("library.all", tr("List every document"), run=self._show_all, icon="bookshelf"),
            command("library.lists", tr("Imported hit lists…"), run=self._choose_list),
            command("library.report", tr("Import report"), run=show_report),
            command("library.correct", tr("Correct this document…"), run=self._correct, keys=("F2",), icon="pencil"),
            command("library.remove", tr("Remove this document…"), run=self._remove, keys=("Shift+Del",)),
        )

    def show_lists(self, digests: Sequence[str]) -> None:
        workspace = self._desk.workspace
        self._show_from(lambda: workspace.workers.run(partial(open_saved_lists, workspace.home, digests)))

    def _show_all(self) -> None:
        def show(keys: tuple[DocumentKey, ...]) -> None:
            if keys:
                self._desk.results.show(HitList.of(keys))
                self._desk.page_focus_wanted.emit()
            else:
                self._desk.notice.emit(tr("The library is empty. Drop files on this window to import them."))

        self._desk.tasks.run(lambda _: self._library.keys(), show)

    def _choose_list(self) -> None:
        from patviewer.ui.library.shelf import ShelfDialog

        def discard(digest: str) -> None:
            self._desk.tasks.run(lambda _: shelf.discard(self._library, digest), lambda _: None)

        def show(lists: list[shelf.Shelved]) -> None:
            ShelfDialog(self._desk.window, lists, self.show_lists, discard).open()

        self._desk.tasks.run(lambda _: shelf.contents(self._library), show)

    def _with_stored(self, key: DocumentKey, use: Callable[[DocumentKey, Document], object]) -> None:
        def found(documents: dict[DocumentKey, Document]) -> None:
            if key in documents:
                use(key, documents[key])
            else:
                self._desk.notice.emit(tr("{document} is not in the library.", document=key))

        self._desk.tasks.run(lambda _: self._library.documents([key]), found)

    def _correct(self) -> None:
        """A correction needs a place to stay, so an open file is imported first."""
        if key := self._desk.cursor.key:
            self._once_imported(key, partial(self._with_stored, key, self._ask_correction))

    def _ask_correction(self, key: DocumentKey, document: Document) -> None:
        from patviewer.ui.library.correction import CorrectionDialog

        dialog = CorrectionDialog(self._desk.window, document)
        dialog.submitted.connect(lambda correction: self._save(dialog, key, correction))
        dialog.show()

    def _save(self, dialog: "CorrectionDialog", key: DocumentKey, correction: "Correction") -> None:
        desk, seen = self._desk, dialog.document

        def work(_: Progress) -> DocumentKey:
            new = self._library.correct(key, correction.number, correction.bibliography, correction.structure, seen)
            new = key if new == seen.key else new
            desk.workspace.cases.rename_document(key, new)
            return new

        def done(new: DocumentKey) -> None:
            dialog.accept()
            desk.workspace.sources.opened.discard([key, new])
            desk.stores_changed.emit()
            if new != key:
                desk.case.reload()
                replace_hit(self._desk, key, new)

        desk.tasks.run(work, done, lambda error: dialog.refuse(str(error)))

    def _remove(self) -> None:
        if key := self._desk.cursor.key:
            self._with_stored(key, self._ask_removal)

    def _ask_removal(self, key: DocumentKey, document: Document) -> None:
        def removed(_: None) -> None:
            replace_hit(self._desk, key, None)
            self._desk.stores_changed.emit()
            self._desk.notice.emit(tr("{document} was removed from the library.", document=name))

        name = document.number or document.label
        box = QMessageBox(self._desk.window, textFormat=Qt.TextFormat.PlainText, icon=QMessageBox.Icon.Question)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(tr("Library"))
        box.setText(tr("Remove {document} from the library?", document=name))
        box.setInformativeText(
            tr("Its copy of the pages and your corrections go. The original file and your notes stay.")
        )
        remove = box.addButton(tr("Remove"), QMessageBox.ButtonRole.DestructiveRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        remove.clicked.connect(lambda: self._desk.tasks.run(lambda _: self._library.remove(key), removed))
        box.open()
