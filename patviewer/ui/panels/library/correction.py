"""The dialog in which the user corrects a document."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.structure import Section
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.library.correction_form import FIELDS, NUMBER, FieldError, correction_of, texts_of

_LONGEST_LINE = 1_000_000  # Qt's default would cut a long list of citations


class CorrectionDialog(QDialog):
    """Not modal, so that the pages can be turned while the sections are entered."""

    submitted = Signal(object)  # a Correction; the answer is `accept` or `refuse`

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Correct {document}", document=document.number or document.label))
        self.document = document
        self.editors: dict[str, QLineEdit | QPlainTextEdit] = {}
        self._texts = texts_of(document)
        labels = {NUMBER: tr("Number")} | {name: tr(label) for name, (label, _) in FIELDS.items()}
        boxes = QHBoxLayout()
        boxes.addWidget(self._box(tr("Front page"), labels, tr("Separate several with semicolons.")), 2)
        sections = {section.value: section.label for section in Section}
        pages = self._box(
            tr("Sections"), sections, tr("Pages from 1 to {count}, such as 2-5, 9", count=document.page_count)
        )
        boxes.addWidget(pages, 1)
        pages.setVisible(bool(document.page_count))
        self.complaint = plain_label(wrap=True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        self._buttons.accepted.connect(self._submit)
        self._buttons.rejected.connect(self.reject)
        foot = QHBoxLayout()
        foot.addWidget(self.complaint, 1)
        foot.addWidget(self._buttons)
        column = QVBoxLayout(self)
        column.addLayout(boxes)
        column.addLayout(foot)
        self.resize(860, 580)

    def refuse(self, message: str, field: str = NUMBER) -> None:
        self._buttons.setEnabled(True)
        self.complaint.setText(message)
        self.editors[field].setFocus()

    def reject(self) -> None:
        if self._buttons.isEnabled():  # not while it is being saved
            super().reject()

    def _box(self, title: str, labels: dict[str, str], hint: str) -> QGroupBox:
        box = QGroupBox(title)
        form = QFormLayout(box)
        for name, label in labels.items():
            self.editors[name] = editor = self._editor(name)
            editor.setAccessibleName(label)
            form.addRow(label, editor)
        form.addRow(plain_label(hint, quiet=True))
        return box

    def _editor(self, name: str) -> QLineEdit | QPlainTextEdit:
        if name == "abstracts":
            return QPlainTextEdit(self._texts[name], tabChangesFocus=True)
        line = QLineEdit(maxLength=_LONGEST_LINE)
        line.setText(self._texts[name])
        line.home(False)
        return line

    def _submit(self) -> None:
        texts = {name: self._text(name) for name in self.editors}
        try:
            correction = correction_of(self.document, texts)
        except FieldError as error:
            self.refuse(str(error), error.field)
        else:
            self._buttons.setEnabled(False)
            self.submitted.emit(correction)

    def _text(self, name: str) -> str:
        editor = self.editors[name]
        if isinstance(editor, QLineEdit):
            return editor.text()
        return editor.toPlainText() if editor.document().isUndoAvailable() else self._texts[name]
