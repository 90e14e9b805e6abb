"""Message boxes that block nothing and show their text as plain text."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget


def inform(parent: QWidget, text: str, detail: str) -> None:
    _box(parent, text, detail, QMessageBox.StandardButton.Ok).open()


def ask(parent: QWidget, text: str, detail: str, choices: Mapping[str, Callable[[], object]]) -> None:
    """Cancel is the default, since each choice can lose something."""
    box = _box(parent, text, detail, QMessageBox.StandardButton.Cancel)
    for title, action in choices.items():
        box.addButton(title, QMessageBox.ButtonRole.DestructiveRole).clicked.connect(lambda _=False, run=action: run())
    box.setDefaultButton(QMessageBox.StandardButton.Cancel)
    box.open()


def _box(parent: QWidget, text: str, detail: str, button: QMessageBox.StandardButton) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, "patviewer", f"{text}\n\n{detail}", button, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box
