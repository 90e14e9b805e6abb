"""Asks what the library's documents should be similar to."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from patviewer.casework.cases import parse_day
from patviewer.casework.sets import SimilarQuery
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label


class SimilarDialog(QDialog):
    def __init__(
        self,
        points: Sequence[SimilarQuery],
        before: date | None,
        find: Callable[[SimilarQuery], object],
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self._points, self._find = points, find
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Similar documents"))
        self.start = QComboBox()
        self.start.addItems([point.label or tr("a text of your own") for point in points])
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.before = QLineEdit(before.isoformat() if before else "", placeholderText=tr("Any date"))
        self.remark = plain_label(tr("The library is ranked on this computer; nothing is sent."), wrap=True, quiet=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Search"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        form = QFormLayout(self)
        for title, field in (
            (tr("Similar to"), self.start),
            (tr("Text"), self.text),
            (tr("Published before"), self.before),
        ):
            field.setAccessibleName(title)
            form.addRow(title, field)
        form.addRow(self.remark)
        form.addRow(buttons)
        self.resize(620, 340)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        QShortcut(QKeySequence("Ctrl+Return"), self).activated.connect(self.accept)
        self.start.currentIndexChanged.connect(self._fill)
        self._fill()
        (self.start if points[0].text else self.text).setFocus()

    def accept(self) -> None:
        point, text, day = self._points[self.start.currentIndex()], self.text.toPlainText(), self.before.text().strip()
        try:
            if not any(map(str.isalpha, text)):
                raise InputError(tr("Give some words that tell the subject."))
            before = parse_day(day) if day else None
        except InputError as error:
            self.remark.setText(str(error))
            return
        is_edited = point.label and text.split() != point.text.split()
        label = tr("{text}, reworded", text=point.label) if is_edited else point.label
        super().accept()
        self._find(replace(point, text=text, label=label, before=before))

    def _fill(self) -> None:
        self.text.setPlainText(self._points[self.start.currentIndex()].text)
