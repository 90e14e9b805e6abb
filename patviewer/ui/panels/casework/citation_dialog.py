"""The dialogs that edit a citation and the place of a passage."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QListWidget, QListWidgetItem, QWidget

from patviewer.casework.claims import format_claims, parse_claims
from patviewer.casework.document_notes import AGAINST_PATENTABILITY, Category, Citation, DocumentNotes, Passage
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.ui.framework.commands import native
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.panels.casework.forms import FormDialog

_ACROSS = 6


class CitationDialog(FormDialog):
    def __init__(
        self, notes: DocumentNotes, citation: Citation, keep: Callable[[Citation], None], parent: QWidget
    ) -> None:
        super().__init__(tr("Cite {document}", document=notes.label), parent)
        self._citation, self._passages, self._keep = citation, notes.passages, keep
        self.claims = QLineEdit(format_claims(citation.claims), placeholderText="1-3, 7")
        self.add_field(tr("Claims"), self.claims)

        self.categories: dict[Category, QCheckBox] = {}
        self._meanings = plain_label(wrap=True, quiet=True)
        grid = QGridLayout(choices := QWidget())
        grid.setContentsMargins(0, 0, 0, 0)
        for index, category in enumerate(Category):
            box = self.categories[category] = QCheckBox(category.replace("&", "&&"))
            # Not a mnemonic: that ticks only after an animation, which a quick Return outruns.
            QShortcut(key := QKeySequence(f"Alt+{category}"), self).activated.connect(box.toggle)
            box.setChecked(category in citation.categories)
            box.setToolTip(plain_tip(f"{category.meaning} ({native(key.toString())})"))
            box.setAccessibleName(f"{category}: {category.meaning}")
            box.toggled.connect(self._explain)
            grid.addWidget(box, *divmod(index, _ACROSS))
        grid.addWidget(self._meanings, grid.rowCount(), 0, 1, _ACROSS)
        self.add_field(tr("Category"), choices)
        self._explain()

        self.passages = QListWidget()
        self.passages.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.passages.setMaximumHeight(130)
        for passage in notes.passages:
            item = QListWidgetItem(passage.summary, self.passages)
            cited = citation.passages is None or passage.id in citation.passages
            item.setCheckState(Qt.CheckState.Checked if cited else Qt.CheckState.Unchecked)
        self.add_field(tr("Marks"), self.passages)
        self.form.setRowVisible(self.passages, bool(notes.passages))
        if not notes.passages:
            self.form.addRow("", plain_label(tr("What you mark in this document will be cited too."), quiet=True))
        self.remark = QLineEdit(citation.remark, placeholderText=tr("column 3, lines 5-12; figure 2"))
        self.add_field(tr("Further passages"), self.remark)
        self.claims.setFocus()
        self.claims.selectAll()

    def submit(self) -> None:
        categories, claims = self._chosen(), parse_claims(self.claims.text())
        if not categories:
            raise InputError(tr("Choose a category."))
        if not claims and AGAINST_PATENTABILITY.intersection(categories):
            raise InputError(tr("Name the claims that this category is for."))
        ticked = tuple(
            passage.id
            for row, passage in enumerate(self._passages)
            if self.passages.item(row).checkState() is Qt.CheckState.Checked
        )
        passages = ticked if self._passages else None
        self._keep(Citation(self._citation.id, categories, claims, passages, self.remark.text().strip()))

    def _chosen(self) -> tuple[Category, ...]:
        return tuple(category for category, box in self.categories.items() if box.isChecked())

    def _explain(self) -> None:
        self._meanings.setText("\n".join(f"{category}: {category.meaning}" for category in self._chosen()))


class PlaceDialog(FormDialog):
    def __init__(self, passage: Passage, keep: Callable[[Passage], None], parent: QWidget) -> None:
        super().__init__(tr("Mark"), parent)
        self._passage, self._keep = passage, keep
        self.place = QLineEdit(passage.locator, placeholderText=tr("column 3, lines 5-12; figure 2"))
        self.add_field(tr("Cite it as"), self.place)
        self.place.setFocus()
        self.place.selectAll()

    def submit(self) -> None:
        self._keep(replace(self._passage, place=self.place.text().strip()))
