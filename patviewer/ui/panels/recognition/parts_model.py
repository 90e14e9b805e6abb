"""The Qt model of the parts list."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QGuiApplication

from patviewer.model.language import tr, tr_noop
from patviewer.model.parts import Part, PartsList
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.tables import TableModel


class PartsModel(TableModel[Part]):
    headings = (tr_noop("Sign"), tr_noop("Part"), tr_noop("Pages"))

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._absences = "", "", ""

    def show(self, parts: Sequence[Part], among: PartsList) -> bool:
        """True if anything changed. That a sign is missing from one side is said only once that side has been read."""
        absences = "", tr("only in the drawings") * among.has_text, tr("only in the text") * (not among.unread_sheets)
        if changed := (parts, absences) != (self.rows, self._absences):
            self._absences = absences
            self.replace(parts)
        return changed

    def cell(self, part: Part, column: int, role: int) -> object:
        text = (part.sign, part.name, ", ".join(map(str, part.pages)))[column]
        if role == Qt.ItemDataRole.DisplayRole:
            return text or self._absences[column]
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip(text)
        if role == Qt.ItemDataRole.ForegroundRole and not text:
            return QGuiApplication.palette().placeholderText()
        return None
