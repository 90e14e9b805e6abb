"""The dialog that reports what became of each file, or of each row of a hit list."""

from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QResizeEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTableView, QVBoxLayout, QWidget

from patviewer.model.language import tr, tr_noop
from patviewer.model.outcomes import Outcome, Result
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.tables import TableModel

# In the order in which they are listed.
_RESULTS = {
    Result.FAILED: (tr_noop("Failed"), "alert-circle-outline"),
    Result.SKIPPED: (tr_noop("Skipped"), "debug-step-over"),
    Result.IMPORTED: (tr_noop("Imported"), "check"),
    Result.UNCHANGED: (tr_noop("Already there"), "equal"),
}
_PADDING = 6


def summary(outcomes: Sequence[Outcome]) -> str:
    """One file speaks for itself. Of several, the good news comes first."""
    if len(outcomes) == 1 and (only := outcomes[0]).result is Result.IMPORTED and only.told:
        return f"{tr('Imported')}: {only.told}"
    counts = Counter(outcome.result for outcome in outcomes)
    told = [f"{tr(_RESULTS[result][0])}: {counts[result]}" for result in Result if counts[result]]
    if unread := sum(bool(outcome.unread) for outcome in outcomes):
        told.append(tr("With unread pages: {count}", count=unread))
    return " · ".join(told) or tr("Nothing has been imported.")


class ImportReport(QDialog):
    document_wanted = Signal(object)
    list_wanted = Signal(str)
    all_wanted = Signal()

    def __init__(self, parent: QWidget, title: str, outcomes: Sequence[Outcome]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self._outcomes = [each for result in _RESULTS for each in outcomes if each.result is result]
        self.table = table = _Table(showGrid=False)
        table.setAlternatingRowColors(True)
        table.setTabKeyNavigation(False)
        table.setAccessibleName(title)
        table.setModel(_Rows(self, self._outcomes))
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.verticalHeader().hide()
        table.horizontalHeader().setStretchLastSection(True)
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for column, width in enumerate((140, 260, 400)):
            table.setColumnWidth(column, width)
        table.setColumnHidden(1, not any(each.file for each in outcomes))
        table.horizontalHeader().setHighlightSections(False)
        table.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.activated.connect(self._go_to)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        buttons.addButton(tr("Copy"), QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._copy)
        if any(each.key or each.hit_list for each in outcomes):
            show = buttons.addButton(tr("Show as the hit list"), QDialogButtonBox.ButtonRole.ActionRole)
            show.clicked.connect(self.all_wanted)
            show.clicked.connect(self.accept)
        layout = QVBoxLayout(self)
        for widget in (plain_label(summary(outcomes)), table, buttons):
            layout.addWidget(widget)
        buttons.button(QDialogButtonBox.StandardButton.Close).setDefault(True)  # which needs the dialog as its parent
        self.resize(940, 460)

    def _go_to(self, index: QModelIndex) -> None:
        outcome = self._outcomes[index.row()]
        if outcome.key:
            self.document_wanted.emit(outcome.key)
        elif outcome.hit_list:
            self.list_wanted.emit(outcome.hit_list)

    def _copy(self) -> None:
        lines = (f"{tr(_RESULTS[each.result][0])}\t{each.file}\t{each.told}" for each in self._outcomes)
        QGuiApplication.clipboard().setText("\n".join(lines))


class _Table(QTableView):
    """Wraps the rows as they come into sight, since there may be many thousands."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._wrap()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self._wrap()

    def _wrap(self) -> None:
        row, least = max(self.rowAt(0), 0), self.fontMetrics().height()
        while row < self.model().rowCount() and self.rowViewportPosition(row) < self.viewport().height():
            self.setRowHeight(row, max(self.sizeHintForRow(row), least) + _PADDING)
            row += 1


class _Rows(TableModel[Outcome]):
    headings = (tr_noop("Result"), tr_noop("File"), tr_noop("Details"))

    def cell(self, outcome: Outcome, column: int, role: int) -> Any:
        name, symbol = _RESULTS[outcome.result]
        if role == Qt.ItemDataRole.DisplayRole:
            return (tr(name), PurePath(outcome.file).name, outcome.told)[column]
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip(("", outcome.file, outcome.told)[column])
        return icon(symbol) if role == Qt.ItemDataRole.DecorationRole and column == 0 else None
