"""The case at a glance: which one it is, its citations against its claims, and what is still wrong with them."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QPushButton, QTableView, QVBoxLayout, QWidget

from patviewer.casework.cases import CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.document_notes import format_categories
from patviewer.casework.matrix import Matrix
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.tables import ROOT, Index
from patviewer.ui.framework.warning_banner import WarningBanner, clipped
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.refreshing import Refresher

_HARM, _COMBINED, _OTHER = QColor(230, 60, 50, 80), QColor(255, 170, 0, 80), QColor(128, 140, 155, 50)
_WASHES = {"X": _HARM, "N": _HARM, "I": _HARM, "Y": _COMBINED}
_LONGEST_LABEL = 18


class MatrixModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.matrix = Matrix.of(CaseDetails(), ())

    def show(self, matrix: Matrix) -> None:
        if matrix != self.matrix:
            self.beginResetModel()
            self.matrix = matrix
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.matrix.documents)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.matrix.claims)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        if not 0 <= section < len(self.matrix.claims if across else self.matrix.documents):
            return None
        if across:
            claim = self.matrix.claims[section]
            text, tip = str(claim), self.matrix.details.wordings.get(claim, "")
        else:
            notes = self.matrix.documents[section]
            text, tip = f"{notes.d_label} {clipped(notes.label, _LONGEST_LABEL)}", notes.reference.title
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip(clipped(tip, 1500))
        return text if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if not index.isValid():
            return None
        notes, claim = self.matrix.documents[index.row()], self.matrix.claims[index.column()]
        if role == Qt.ItemDataRole.DisplayRole:
            return self.matrix.cell(notes, claim)
        if role == Qt.ItemDataRole.BackgroundRole and (cell := self.matrix.cell(notes, claim)):
            return _WASHES.get(cell[0], _OTHER)
        if role == Qt.ItemDataRole.ToolTipRole:
            places = (place for each in notes.citations if claim in each.claims for place in notes.places(each))
            return plain_tip("; ".join(places))
        return Qt.AlignmentFlag.AlignCenter if role == Qt.ItemDataRole.TextAlignmentRole else None


class CasePanel(QWidget):
    def __init__(self, context: CaseworkContext, exports: tuple[str, ...]) -> None:
        super().__init__()
        self._context = context
        self.cases = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.cases.setAccessibleName(tr("Case"))
        self._choices: list[tuple[str, str]] = []
        self.facts = plain_label(wrap=True, quiet=True)
        self.facts.setMinimumWidth(1)
        self.model = MatrixModel(self)
        self.view = QTableView(cornerButtonEnabled=False, wordWrap=False)
        self.view.setTabKeyNavigation(False)
        self.view.setAccessibleName(tr("Documents against claims"))
        self.view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.view.setModel(self.model)
        self.view.horizontalHeader().setMinimumSectionSize(1)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.corner = plain_label(tr("Claim"), quiet=True)
        self.corner.setParent(self.view)
        self.corner.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.corner.setIndent(6)
        self.view.verticalHeader().geometriesChanged.connect(self._place_corner)
        self.empty = plain_label(
            tr("The documents that you cite appear here, against the claims."), wrap=True, quiet=True
        )
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.view.viewport()).addWidget(self.empty)
        self.warnings = WarningBanner(room=5)
        export = QPushButton(tr("Export"))
        export.setMenu(menu := QMenu(export))
        menu.addActions([context.commands.action(name) for name in exports])
        self.setFocusProxy(self.view)

        head = QHBoxLayout()
        head.setSpacing(2)
        head.addWidget(self.cases, 1)
        head.addWidget(context.commands.button("case.edit"))
        head.addWidget(context.commands.button("case.new"))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 6)
        column.addLayout(head)
        column.addWidget(self.facts)
        column.addWidget(self.view, 1)
        column.addWidget(self.warnings)
        column.addWidget(export, 0, Qt.AlignmentFlag.AlignRight)

        self.refresher = Refresher(self.refresh, self)
        self.cases.activated.connect(self._open)
        self.view.activated.connect(lambda index: self._show(index.row()))
        self.view.clicked.connect(lambda index: self._show(index.row()))
        self.view.verticalHeader().sectionClicked.connect(self._show)
        context.case.details_changed.connect(self.refresher.soon)
        context.case.notes_changed.connect(self.refresher.soon)

    def refresh(self) -> None:
        case, details = self._context.case, self._context.case.details
        choices = [(details.label, case.id), *((e.details.label, e.id) for e in case.all if e.id != case.id)]
        if choices != self._choices:  # or an open list would lose its place
            self._choices = choices
            self.cases.clear()
            for label, case_id in choices:
                self.cases.addItem(label, case_id)
        facts = (
            details.subject,
            tr("Priority date {date}", date=details.priority) if details.priority else tr("No priority date"),
            tr("Claims {claims}", claims=format_claims(details.wordings)) if details.wordings else "",
        )
        self.facts.setText(" · ".join(filter(None, facts)))
        self.model.show(matrix := Matrix.of(details, case.document_notes.values()))
        citations = (citation for notes in matrix.documents for citation in notes.citations)
        widest = max(["00", *(format_categories(each.categories) for each in citations)], key=len)
        self.view.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance(widest) + 10)
        self.empty.setVisible(not matrix.documents)
        self.warnings.warn(matrix.warnings())

    def _place_corner(self) -> None:
        """It says what the numbers across the top are."""
        frame, cells = self.view.frameWidth(), self.view.viewport().geometry()
        self.corner.setGeometry(frame, frame, cells.left() - frame, cells.top() - frame)

    def _open(self) -> None:
        self._context.case.open(self.cases.currentData())
        self.cases.setCurrentIndex(0)  # the open case, until the other one has been read

    def _show(self, row: int) -> None:
        if (key := self.model.matrix.documents[row].key) != self._context.cursor.key:
            self._context.history.follow(key)
