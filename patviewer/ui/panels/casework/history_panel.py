"""The case's sets: to go back to, to combine and to run again."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QToolButton, QTreeView, QVBoxLayout, QWidget

from patviewer.casework.sets import SearchSet, source_label
from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.tables import TableModel
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.state.case import OpenCase

_COLUMNS = (tr_noop("Set"), tr_noop("Query"), tr_noop("Source"), tr_noop("Date"), tr_noop("Hits"), tr_noop("Seen"))
_NUMBER, _QUERY, _SOURCE, _DATE, _HITS, _SEEN = range(len(_COLUMNS))
_WIDE = 520


class SetModel(TableModel[SearchSet]):
    """The newest first."""

    headings = _COLUMNS

    def __init__(self, case: OpenCase) -> None:
        super().__init__(case)
        self._case = case
        case.sets_changed.connect(self._reset)

    def _reset(self) -> None:
        if self.rows != self._case.sets[::-1]:
            self.replace(self._case.sets[::-1])

    def cell(self, found: SearchSet, column: int, role: int) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self._text(found, column)
        if role == Qt.ItemDataRole.ToolTipRole:
            when = f"{self._text(found, _SOURCE)}, {found.searched[:16].replace('T', ' ')}"
            return plain_tip("\n".join([found.query[:1000], when, *found.remarks()]))
        if role == Qt.ItemDataRole.DecorationRole and column == _QUERY and found.number in self._case.details.reviewed:
            return icon("check-all")
        if role == Qt.ItemDataRole.DecorationRole and column == _QUERY and (found.cut or found.since):
            return icon("content-cut" if found.cut else "update")
        if role == Qt.ItemDataRole.TextAlignmentRole and column in (_NUMBER, _HITS, _SEEN):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def _text(self, found: SearchSet, column: int) -> str:
        if column == _SEEN:
            return str(found.count_seen(self._case.seen))
        sources = ", ".join(map(source_label, found.sources))
        return str(
            (found.number, " ".join(found.query[:300].split()), sources, found.shown_day, found.total_text)[column]
        )


class HistoryPanel(QWidget):
    set_wanted = Signal(SearchSet)
    rerun_wanted = Signal(SearchSet)

    def __init__(self, context: CaseworkContext) -> None:
        super().__init__()
        self._context = context
        self.model = SetModel(context.case)
        self.view = QTreeView(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        self.view.setAccessibleName(tr("History"))
        self.view.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        self.view.setModel(self.model)
        self._size_columns()
        self.empty = plain_label(tr("Each search is kept here as a numbered set."), wrap=True, quiet=True)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.view.viewport()).addWidget(self.empty)
        self.setFocusProxy(self.view)

        self.joins = {
            word: _button(word, tr("Select two or more sets to combine them")) for word in ("and", "or", "not")
        }
        self.rerun = _button(tr("Find new hits"), tr("Run the search again, and show only the new hits"))
        row = QHBoxLayout()
        row.setContentsMargins(6, 0, 0, 0)
        row.addWidget(label := plain_label(tr("Combine:"), quiet=True))
        label.setMinimumWidth(1)  # in a large font it gives way, so that the dock does not push the page aside
        for word, button in self.joins.items():
            button.clicked.connect(partial(self._combine, word))
            row.addWidget(button)
        row.addStretch()
        row.addWidget(self.rerun)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.view, 1)
        column.addLayout(row)

        self.rerun.clicked.connect(lambda: self.rerun_wanted.emit(self._selected()[0]))
        self.view.activated.connect(lambda index: self.set_wanted.emit(self.model.rows[index.row()]))
        self.view.selectionModel().selectionChanged.connect(self._enable)
        self.model.modelReset.connect(self._enable)
        context.case.seen_changed.connect(self.view.viewport().update)
        context.case.details_changed.connect(self.view.viewport().update)
        self._enable()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view.setColumnHidden(_DATE, event.size().width() < _WIDE)

    def _size_columns(self) -> None:
        header, measure = self.view.header(), self.fontMetrics().horizontalAdvance
        header.setStretchLastSection(False)
        header.setSectionResizeMode(_QUERY, QHeaderView.ResizeMode.Stretch)
        samples = {_NUMBER: "00", _SOURCE: tr("Library"), _DATE: "0000-00-00", _HITS: "00000", _SEEN: "000"}
        for column, sample in samples.items():
            header.resizeSection(column, max(measure(sample), measure(tr(_COLUMNS[column]))) + 12)

    def _selected(self) -> list[SearchSet]:
        """In the order in which they were selected, which is what `not` goes by."""
        rows = [index.row() for index in self.view.selectionModel().selectedRows()]
        rows.sort(key=lambda row: row == self.view.currentIndex().row())  # Qt gives a range from the top down
        return [self.model.rows[row] for row in rows]

    def _enable(self) -> None:
        count = len(self._selected())
        self.rerun.setEnabled(count == 1)
        for button in self.joins.values():
            button.setEnabled(count > 1)
        self.empty.setVisible(not self.model.rows)

    def _combine(self, word: str) -> None:
        self._context.events.search_wanted.emit(f" {word} ".join(f"set:{found.number}" for found in self._selected()))


def _button(text: str, tip: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(text)
    button.setAccessibleName(text)
    button.setToolTip(plain_tip(tip))
    return button
