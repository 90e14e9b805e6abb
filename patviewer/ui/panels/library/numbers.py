"""Asks for publication numbers."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label


class NumbersDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Open numbers…").rstrip("…"))
        self.editor = _Editor(tabChangesFocus=True, placeholderText="EP 1 000 000 A1, US 7,318,131, WO2004/059022")
        self.editor.setAccessibleName(tr("Publication numbers"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Open | QDialogButtonBox.StandardButton.Cancel)
        column = QVBoxLayout(self)
        column.addWidget(plain_label(tr("Type a number, or paste a list or any text with numbers in it."), wrap=True))
        column.addWidget(self.editor)
        column.addWidget(buttons)
        self.editor.entered.connect(self.accept)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.resize(460, 230)


class _Editor(QPlainTextEdit):
    entered = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.entered.emit()
        else:
            super().keyPressEvent(event)
