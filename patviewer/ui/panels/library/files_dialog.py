"""The dialog that lists a publication's files, to show another, split one off or remove one."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHeaderView, QPushButton, QTreeView, QVBoxLayout

from patviewer.formats.parsed_document import Authority
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import DocumentKey, LocalId
from patviewer.model.progress import Progress
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.message_boxes import ask
from patviewer.ui.framework.tables import TableModel
from patviewer.ui.panels.library.context import LibraryContext

_NUMBERED_BY = {
    Authority.NOBODY: tr_noop("None"),
    Authority.FILE_NAME: tr_noop("Its name only"),
    Authority.RECOGNITION: tr_noop("Recognised text"),
    Authority.FRONT_PAGE: tr_noop("Its front page"),
    Authority.OFFICE: tr_noop("The office’s data"),
    Authority.USER: tr_noop("You"),
}


class FilesDialog(QDialog):
    """Not modal, so that the pages of each file can be looked through."""

    def __init__(self, context: LibraryContext, document: Document) -> None:
        super().__init__(context.window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Files of {document}", document=document.number or document.label))
        self._context = context
        self._key = document.key
        self._task = Progress()
        self.model = _FileModel(self)
        self.view = QTreeView(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        self.view.setAccessibleName(self.windowTitle())
        self.view.setModel(self.model)
        self.view.header().setStretchLastSection(False)
        self.view.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.view.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.message = plain_label(tr("Marks, rotations and recognised text stay with their file."), wrap=True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.show_file = self._button(tr("&Show its pages"), self._show)
        self.split = self._button(tr("Split &off"), self._split)
        self.remove = self._button(tr("&Remove…"), self._remove)
        column = QVBoxLayout(self)
        for widget in (self.view, self.message, self._buttons):
            column.addWidget(widget)
        self.resize(720, 260)
        self._buttons.rejected.connect(self.reject)
        self.finished.connect(lambda: self._task.cancel())
        self.view.activated.connect(self.show_file.click)
        self.view.selectionModel().currentRowChanged.connect(self._enable)
        self._enable()
        self._change(lambda: "")

    def _button(self, text: str, run: Callable[[LibraryFile], None]) -> QPushButton:
        button = self._buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: run(self.model.rows[self.view.currentIndex().row()]))
        return button

    def _enable(self) -> None:
        index, files = self.view.currentIndex(), self.model.rows
        file = files[index.row()] if index.isValid() else None
        self.show_file.setEnabled(bool(file and file.document.page_count and file.id != self.model.shown))
        for button in (self.split, self.remove):
            button.setEnabled(file is not None and len(files) > 1)

    def _show(self, file: LibraryFile) -> None:
        def work() -> str:
            self._context.library.show_file(file.id)
            return tr("The pages of {file} are shown from now on.", file=_name(file))

        self._change(work)

    def _split(self, file: LibraryFile) -> None:
        def work() -> str:
            key = self._context.library.split_off(file.id)
            return tr("{file} is now a document of its own, without a number ({id}).", file=_name(file), id=key)

        self._change(work, leaving=file)

    def _remove(self, file: LibraryFile) -> None:
        def work() -> str:
            self._context.library.remove_file(file.id)
            return tr("{document} was removed from the library.", document=_name(file))

        question = tr("Remove {document} from the library?", document=_name(file))
        detail = tr("The library’s copy goes. The original file and your notes stay.")
        ask(self, question, detail, {tr("Remove"): lambda: self._change(work, leaving=file)})

    def _change(self, work: Callable[[], str], leaving: LibraryFile | None = None) -> None:
        """The publication is found again by a file that stays, since its key may change."""
        staying = (LocalId(file.id) for file in self.model.rows if file is not leaving)
        key: DocumentKey = next(staying, self._key)
        library = self._context.library
        self._task = self._context.tasks.run(lambda _: (work(), library.publication(key)), self._list, self._fail)

    def _list(self, result: tuple[str, Publication]) -> None:
        message, publication = result
        files, shown = publication.files, publication.shown
        self.model.shown = shown.id if shown else ""
        self.model.replace(files)
        self.view.setCurrentIndex(self.model.index(files.index(shown) if shown else 0, 0))
        if message:
            self.message.setText(message)
            self._context.events.stores_changed.emit()

    def _fail(self, error: PatviewerError) -> None:
        self.message.setText(str(error))


class _FileModel(TableModel[LibraryFile]):
    headings = (tr_noop("File"), tr_noop("Pages"), tr_noop("Number from"), tr_noop("Shown"))
    shown = ""

    def cell(self, file: LibraryFile, column: int, role: int) -> Any:
        document, is_shown = file.document, file.id == self.shown
        if role == Qt.ItemDataRole.DisplayRole:
            pages = str(document.page_count) if document.page_count else tr("none")
            pages = tr("{count}, drawings only", count=pages) if document.drawings_only else pages
            return (_name(file), pages, tr(_NUMBERED_BY[file.provenance.number]), tr("Shown") * is_shown)[column]
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip(f"{_name(file)}\n{document.file_key}")
        return icon("eye-outline") if role == Qt.ItemDataRole.DecorationRole and column == 3 and is_shown else None


def _name(file: LibraryFile) -> str:
    return file.document.label or str(file.document.file_key)
