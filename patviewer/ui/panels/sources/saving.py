"""The dialog that asks which pages of a document to save or print."""

from functools import partial
from pathlib import PurePath

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QRadioButton, QVBoxLayout

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.sources.context import SourcesContext
from patviewer.ui.panels.sources.destination import save_as

_Button = QDialogButtonBox.StandardButton
_INDENT = 24


class PagesDialog(QDialog):
    def __init__(self, context: SourcesContext, document: Document, *, printing: bool) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("Print") if printing else tr("Save as PDF"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(320)
        self._context, self._document, self._page = context, document, context.cursor.page
        self._name = str(document.number or PurePath(document.label).stem or document.key)
        self.whole, self.single = QRadioButton(tr("The whole document")), QRadioButton(tr("This page"))
        self.chosen = QRadioButton(tr("These sections:"))
        self.sections = {
            section: QCheckBox(f"{section.label} ({len(pages)})") for section, pages in document.structure.parts
        }
        self._count = plain_label(quiet=True)
        self._buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        column, indented = QVBoxLayout(self), QVBoxLayout()
        indented.setContentsMargins(_INDENT, 0, 0, 0)
        column.addWidget(plain_label(self._name))
        for option in (self.whole, self.single, self.chosen):
            column.addWidget(option)
            option.toggled.connect(self._recount)
        for box in self.sections.values():
            indented.addWidget(box)
            box.toggled.connect(self._tick)
        column.addLayout(indented)
        column.addWidget(self._count)
        column.addWidget(self._buttons)
        self.chosen.setVisible(bool(self.sections))
        self.whole.setChecked(True)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.accepted.connect(self._print if printing else self._save)

    def _pages(self) -> list[int]:
        if self.chosen.isChecked():
            ticked = (section for section, box in self.sections.items() if box.isChecked())
            return sorted({page for section in ticked for page in self._document.structure.pages(section)})
        return [self._page] if self.single.isChecked() else list(range(1, self._document.page_count + 1))

    def _tick(self) -> None:
        self.chosen.setChecked(True)
        self._recount()

    def _recount(self) -> None:
        self._count.setText(tr("Pages: {count}", count=len(self._pages())))
        self._buttons.button(_Button.Ok).setEnabled(bool(self._pages()))

    def _save(self) -> None:
        context = self._context
        produce = partial(context.pages.excerpt, context.metadata.route, self._document, self._pages())
        save_as(context, self._name, "pdf", produce)

    def _print(self) -> None:
        from patviewer.ui.panels.sources.printing import ask_and_print

        ask_and_print(self._context, self._name, self._document, self._pages())
