"""The dialog that lists the imported hit lists."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QListWidget, QVBoxLayout, QWidget

from patviewer.library.saved_lists import SavedListSummary
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label


class SavedListsDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        lists: Sequence[SavedListSummary],
        show: Callable[[Sequence[str]], object],
        discard: Callable[[str], object],
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Imported hit lists…").rstrip("…"))
        self._lists = list(lists)
        self._discard = discard
        self.names = QListWidget()
        self.names.setAccessibleName(self.windowTitle())
        self.names.addItems([f"{each.name} ({each.size})" for each in lists])
        self.names.setCurrentRow(0)
        self._hint = plain_label(
            tr("Import a hit list from Espacenet, DEPATISnet, Lens or Google Patents to keep it here."), wrap=True
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self._open = buttons.addButton(QDialogButtonBox.StandardButton.Open)
        self.remove = buttons.addButton(tr("Remove"), QDialogButtonBox.ButtonRole.ActionRole)
        column = QVBoxLayout(self)
        for widget in (self._hint, self.names, buttons):
            column.addWidget(widget)
        self.names.itemDoubleClicked.connect(self.accept)
        self.remove.clicked.connect(self._remove)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.accepted.connect(lambda: show([self._lists[self.names.currentRow()].digest]))
        self._update()
        self.resize(520, 320)

    def _remove(self) -> None:
        row = self.names.currentRow()
        self.names.takeItem(row)
        self._discard(self._lists.pop(row).digest)
        self._update()

    def _update(self) -> None:
        self._hint.setVisible(not self._lists)
        for button in (self._open, self.remove):
            button.setEnabled(bool(self._lists))
