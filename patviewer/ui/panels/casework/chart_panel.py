"""The Chart panel: features against documents, with what follows for each claim."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QTableView, QVBoxLayout, QWidget

from patviewer.casework.cases import Case
from patviewer.casework.chart import Chart
from patviewer.casework.dating import Dating
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.features import NumberedFeature
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.sources.local import OpenedFiles
from patviewer.sources.source import LIBRARY
from patviewer.ui.framework.controls import plain_label, plain_tip, tool_button
from patviewer.ui.framework.tables import ROOT, Index
from patviewer.ui.framework.warning_banner import clipped
from patviewer.ui.panels.casework.charting import Charting
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.finding_signs import SIGNS, WASHES
from patviewer.ui.panels.casework.refreshing import Refresher

_Role = Qt.ItemDataRole
_NEIGHBOURS = ((1, 0), (0, 1), (-1, 0), (0, -1), (2, 0), (0, 2))
_FEATURE_LETTERS, _CELL_LETTERS = 70, 19


class ChartModel(QAbstractTableModel):
    """A row for each feature, and under each claim's features one for the claim. The features are the row heads."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.chart = Chart(Case(""))
        self.lines: list[NumberedFeature | int] = []
        self._heads: dict[tuple[int, Qt.Orientation, int], Any] = {}  # Qt asks thousands of times for each layout

    def show(self, chart: Chart) -> None:
        lines: list[NumberedFeature | int] = []
        for row, following in zip(chart.rows, (*chart.rows[1:], None), strict=False):
            lines += [row] if following and following.claim == row.claim else [row, row.claim]
        if (chart.rows, chart.documents, chart.details) == (self.chart.rows, self.chart.documents, self.chart.details):
            return
        self._heads = {}
        if lines == self.lines and len(chart.documents) == len(self.chart.documents):
            self.chart = chart
            if lines and chart.documents:
                self.dataChanged.emit(self.index(0, 0), self.index(len(lines) - 1, len(chart.documents) - 1))
                self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(chart.documents) - 1)
        else:
            self.beginResetModel()
            self.chart, self.lines, self._heads = chart, lines, {}
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.chart.documents)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if (asked := (section, orientation, role)) not in self._heads:
            self._heads[asked] = self._head(*asked)
        return self._heads[asked]

    def _head(self, section: int, orientation: Qt.Orientation, role: int) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        if not 0 <= section < len(self.chart.documents if across else self.lines):
            return None
        if role == _Role.FontRole and not across and isinstance(self.lines[section], int):
            return _bold()
        if role not in (_Role.DisplayRole, _Role.ToolTipRole):
            return None
        text, tip = self._document(self.chart.documents[section]) if across else self._line(self.lines[section])
        return text if role == _Role.DisplayRole else plain_tip(tip)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        line, notes = self.lines[index.row()], self.chart.documents[index.column()]
        if isinstance(line, int):
            if role in (_Role.DisplayRole, _Role.ToolTipRole):
                summary = self.chart.summary(line, notes)
                return summary if role == _Role.DisplayRole else plain_tip(summary)
            return _bold() if role == _Role.FontRole else None
        if role not in (_Role.DisplayRole, _Role.BackgroundRole, _Role.ToolTipRole, _Role.AccessibleTextRole):
            return None
        cell = notes.cell(line.feature.id)
        if role == _Role.BackgroundRole:
            return WASHES.get(cell.finding)
        passages = notes.passages_of(cell)
        if role == _Role.DisplayRole:
            return f"{SIGNS[cell.finding]} {'; '.join(each.locator for each in passages) or cell.comment}".strip()
        told = "\n".join(filter(None, (cell.finding.word, *(each.summary for each in passages), cell.comment)))
        return plain_tip(told) if role == _Role.ToolTipRole else told

    def _document(self, notes: DocumentNotes) -> tuple[str, str]:
        dating = self.chart.dating(notes)
        name = f"{notes.d_label} {clipped(notes.label, _CELL_LETTERS - 3)}".strip()
        second = " · ".join(filter(None, (notes.categories, dating.word)))
        return f"{name}\n{'⚠ ' * (dating is not Dating.PRIOR)}{second}", f"{notes.reference.title}\n{dating.meaning}"

    def _line(self, line: NumberedFeature | int) -> tuple[str, str]:
        if isinstance(line, int):
            return tr("Claim {number}", number=line), ""
        return f"{line.number}  {clipped(line.feature.shown_text, _FEATURE_LETTERS)}", line.feature.shown_text


def _bold() -> QFont:
    font = QFont()
    font.setBold(True)
    return font


class ChartPanel(QWidget):
    def __init__(self, context: CaseworkContext, charting: Charting) -> None:
        super().__init__()
        self._context, self._charting = context, charting
        self._following = False
        self.model = ChartModel(self)
        self.view = QTableView(cornerButtonEnabled=False, wordWrap=False)
        self.view.setTabKeyNavigation(False)
        self.view.setAccessibleName(tr("Features against documents"))
        self.view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.view.setModel(self.model)
        for header in (self.view.verticalHeader(), self.view.horizontalHeader()):
            header.setHighlightSections(False)  # or each step would paint both anew, ahead of the page
        self.view.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.view.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0") * _CELL_LETTERS)
        self.empty = plain_label(
            tr("A document appears here once it is cited, or checked for a feature."), wrap=True, quiet=True
        )
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.view.viewport()).addWidget(self.empty)
        self.conclusion = plain_label(wrap=True)
        self.conclusion.setMinimumWidth(1)
        self.setFocusProxy(self.view)

        head = QHBoxLayout()
        head.addWidget(self.conclusion, 1)
        head.addWidget(context.commands.button("case.export_chart"))
        head.addWidget(tool_button("close", tr("Close"), lambda: context.docks.hide("chart")))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 0, 6, 4)
        column.setSpacing(2)
        column.addLayout(head)
        column.addWidget(self.view, 1)

        self.refresher = Refresher(self.refresh, self)
        self.view.selectionModel().currentChanged.connect(self._open)
        self.view.activated.connect(self._open)
        case = context.case
        for signal in (case.notes_changed, case.features_changed, case.details_changed):
            signal.connect(self.refresher.now)
        charting.moved.connect(self.refresher.soon)
        context.cursor.document_changed.connect(self.refresher.soon)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view.verticalHeader().setMaximumWidth(max(90, event.size().width() * 2 // 5))

    def refresh(self) -> None:
        self.model.show(Chart(self._context.case.snapshot()))
        chart = self.model.chart
        self.empty.setVisible(not chart.documents)
        row, column, current = self._charting.row, self._column(), self.view.currentIndex()
        self.conclusion.setText(
            f"{tr('Claim {number}', number=row.claim)}: {chart.conclusion(row.claim)}" if row else ""
        )
        if row and column is not None:
            stays = current.isValid() and self.model.lines[current.row()] == row.claim
            line = current.row() if stays else self.model.lines.index(row)
            self._following = True
            self.view.setCurrentIndex(self.model.index(line, column))
            self._following = False
        else:
            self.view.selectionModel().clear()
        self._context.cursor.expect(self._pages_around())

    def _pages_around(self) -> tuple[tuple[DocumentKey, int], ...]:
        """Of the cells that the arrow keys lead to. A service is not asked for pages that nobody has chosen."""
        current, lines, documents = self.view.currentIndex(), self.model.lines, self.model.chart.documents
        pages = []
        for down, across in _NEIGHBOURS if current.isValid() and self.view.hasFocus() else ():
            if (index := current.sibling(current.row() + down, current.column() + across)).isValid():
                line, notes = lines[index.row()], documents[index.column()]
                passages = [] if isinstance(line, int) else notes.passages_of(notes.cell(line.feature.id))
                if notes.reference.source in (LIBRARY, OpenedFiles.name):
                    pages.append((notes.key, max(1, passages[0].page) if passages else 1))
        return tuple(dict.fromkeys(pages))

    def _open(self, index: Index) -> None:
        if self._following or not index.isValid() or not self.view.hasFocus():
            return
        above = self.model.lines[: index.row() + 1]
        self._charting.choose(sum(not isinstance(line, int) for line in above) - 1)
        if not isinstance(above[-1], int) or index.column() != self._column():
            self._charting.open_cell(self.model.chart.documents[index.column()].key)
        self.refresher.soon()

    def _column(self) -> int | None:
        """Of the document on screen."""
        notes, keys = self._charting.notes(), [each.key for each in self.model.chart.documents]
        return keys.index(notes.key) if notes is not None and notes.key in keys else None
