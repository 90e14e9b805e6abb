"""The dialog that shows each field beside its crop from the page."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QListWidget, QPushButton, QVBoxLayout, QWidget

from patviewer.model.bibliography import ATTRIBUTES, EarlierPublication, Priority
from patviewer.model.documents import Document
from patviewer.model.field_origins import FieldOrigin, FrontField
from patviewer.model.language import tr
from patviewer.ui.framework.controls import LinkedText, as_html, plain_label
from patviewer.ui.framework.page_crop import PageCrop
from patviewer.ui.panels.details.context import DetailsContext
from patviewer.ui.panels.details.markup import WARNING_SIGN


class FieldCheckDialog(QDialog):
    """Not modal, so that the page itself can be looked at too."""

    def __init__(self, parent: QWidget, context: DetailsContext, document: Document, field: FrontField | None) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Check {document} against its page", document=document.number or document.label))
        self._context = context
        self._document = document
        self._origins = list(document.bibliography.origins)
        self.fields = QListWidget()
        self.fields.setAccessibleName(tr("Fields"))
        self.fields.addItems(
            [f"{each.field.label} {WARNING_SIGN * bool(each.doubt)}".strip() for each in self._origins]
        )
        self.fields.setFixedWidth(self.fields.sizeHintForColumn(0) + 40)
        self.reason = plain_label(wrap=True)
        self.value = LinkedText(tr("As read"), lambda _: None)
        self.crop = PageCrop(context.tasks)
        self._where = plain_label(quiet=True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self._buttons.rejected.connect(self.reject)
        self.confirm = self._button(tr("It is &right"), self._confirm)
        self.correct = self._button(tr("&Correct…"), self._correct)
        self._to_page = self._button(tr("Show the &page"), self._show_page)
        self._lay_out()
        self.fields.currentRowChanged.connect(self._show_field)
        wanted = field or next(iter(document.bibliography.uncertain), None)
        self.fields.setCurrentRow(next((n for n, each in enumerate(self._origins) if each.field is wanted), 0))

    @property
    def _origin(self) -> FieldOrigin:
        return self._origins[self.fields.currentRow()]

    def _button(self, text: str, action: Callable[[], object]) -> QPushButton:
        button = self._buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: action())
        return button

    def _lay_out(self) -> None:
        right = QVBoxLayout()
        for widget, stretch in ((self._where, 0), (self.crop, 3), (plain_label(tr("As read"), quiet=True), 0)):
            right.addWidget(widget, stretch)
        right.addWidget(self.value, 2)
        right.addWidget(self.reason)
        row = QHBoxLayout()
        row.addWidget(self.fields)
        row.addLayout(right, 1)
        column = QVBoxLayout(self)
        column.addLayout(row)
        column.addWidget(self._buttons)
        self.resize(860, 520)

    def _show_field(self) -> None:
        origin, document, context = self._origin, self._document, self._context
        text = _as_text(document, origin.field)
        self._where.setText(tr("As printed on page {page}", page=origin.page))
        self.value.setHtml(as_html(text) or f"<i>{as_html(tr('Left empty'))}</i>")
        self.reason.setText(f"{WARNING_SIGN} {origin.doubt.reason}" if origin.doubt else "")
        self.confirm.setEnabled(bool(origin.doubt and text))
        self._to_page.setEnabled(origin.file_id in ("", document.file_id))
        route = context.metadata.route
        self.crop.load(partial(context.pages.crop, route, document, origin.page, origin.box, file_id=origin.file_id))

    def _confirm(self) -> None:
        """Goes on to the next doubt, or closes."""
        field, row = self._origin.field, self.fields.currentRow()
        self._context.events.confirmation_wanted.emit(self._document, field)
        self._origins[row] = replace(self._origin, doubt=None)
        self.fields.item(row).setText(field.label)
        if doubtful := [n for n, each in enumerate(self._origins) if each.doubt]:
            self.fields.setCurrentRow(next((n for n in doubtful if n > row), doubtful[0]))
        else:
            self.accept()

    def _correct(self) -> None:
        self._context.events.correction_wanted.emit(self._document.key, self._origin.field)
        self.accept()

    def _show_page(self) -> None:
        self._context.cursor.show(self._document.key, self._origin.page)


def _as_text(document: Document, field: FrontField) -> str:
    bibliography = document.bibliography
    shown = {
        FrontField.NUMBER: document.number,
        FrontField.TITLE: bibliography.title,
        FrontField.ABSTRACT: bibliography.abstract,
    }
    value = shown[field] if field in shown else getattr(bibliography, ATTRIBUTES[field][0])
    return "; ".join(map(_item, value)) if isinstance(value, tuple) else str(value or "")


def _item(item: object) -> str:
    parts = vars(item).values() if isinstance(item, Priority | EarlierPublication) else [item]
    return " ".join(str(part) for part in parts if part)
