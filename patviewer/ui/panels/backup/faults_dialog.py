"""The dialog that lists what a check has found, and what a repair has made of it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from patviewer.model.faults import Fault
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label


class FaultsDialog(QDialog):
    repair_wanted = Signal()

    def __init__(self, parent: QWidget, faults: Sequence[Fault], *, after_repair: bool) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Check and repair"))
        remaining = sum(not each.repaired for each in faults)
        if not faults:
            summary = tr("No damage was found in the library, the cases, the schemes or the settings.")
        elif after_repair:
            summary = tr("Repaired: {done} · Not repaired: {left}", done=len(faults) - remaining, left=remaining)
        else:
            summary = tr("Faults found: {count}", count=remaining)
        self.summary = plain_label(summary)
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(summary)
        ordered = sorted(faults, key=lambda each: each.repaired)
        self.details.setPlainText("\n\n".join(_paragraph(each, after_repair) for each in ordered))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.summary, self.details, buttons):
            layout.addWidget(widget)
        default = buttons.button(QDialogButtonBox.StandardButton.Close)
        if faults and not after_repair:
            default = buttons.addButton(tr("Repair"), QDialogButtonBox.ButtonRole.AcceptRole)
            default.clicked.connect(self.repair_wanted)
            default.clicked.connect(self.accept)
        default.setDefault(True)
        default.setFocus()
        self.details.setVisible(bool(faults))
        if faults:
            self.resize(760, 380)


def _paragraph(fault: Fault, after_repair: bool) -> str:
    verdict = (tr("Repaired:") if fault.repaired else tr("Not repaired:")) if after_repair else ""
    return f"{verdict} {fault.detail}".strip() + ("" if fault.file in fault.detail else f"\n{fault.file}")
