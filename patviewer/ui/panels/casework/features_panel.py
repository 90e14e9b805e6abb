"""The Features panel: the application's features against the document on screen, and the current cell."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QColor, QIcon, QKeySequence, QPixmap, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QPlainTextEdit, QVBoxLayout, QWidget

from patviewer.casework.chart import Chart
from patviewer.casework.document_notes import ChartCell, DocumentNotes, Finding, Passage
from patviewer.model.language import tr
from patviewer.ui.framework.commands import native
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.panels.casework.charting import Charting
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.finding_signs import SIGNS, WASHES
from patviewer.ui.panels.casework.proposal_list import ProposalList
from patviewer.ui.panels.casework.proposing import Proposing
from patviewer.ui.panels.casework.refreshing import Refresher

_FEATURE_COMMANDS = ("feature.split", "feature.join", "feature.reword", "feature.highlight", "feature.search")
_CELL_COMMANDS = (
    "feature.mark",
    "feature.shown",
    "feature.partly",
    "feature.not_shown",
    "feature.unchecked",
    "feature.propose",
)


class FeaturesPanel(QWidget):
    def __init__(self, context: CaseworkContext, charting: Charting, proposing: Proposing) -> None:
        super().__init__()
        self._context, self._charting = context, charting
        self._editing: tuple[DocumentNotes, ChartCell] | None = None
        self._passages: list[Passage] = []
        self.features, self.passages = _list(tr("Features")), _list(tr("Passages"))
        self.empty = plain_label(
            tr("Open the application and choose Case > Examine this application; its features then stand here."),
            wrap=True,
            quiet=True,
        )
        self._hint = plain_label(wrap=True, quiet=True)
        for label, view in ((self.empty, self.features), (self._hint, self.passages)):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            QVBoxLayout(view.viewport()).addWidget(label)
        self.summary = plain_label(wrap=True)
        self.summary.setMinimumWidth(1)
        self.comment = QPlainTextEdit(tabChangesFocus=True, placeholderText=tr("Your comment on this cell"))
        self.comment.setAccessibleName(tr("Comment"))
        for widget in (self.comment, self.passages):
            widget.setMaximumHeight(4 * self.fontMetrics().height() + 12)
        self.proposals = ProposalList(context.commands, proposing)
        self.setFocusProxy(self.features)

        column = QVBoxLayout(self)
        column.setContentsMargins(6, 2, 6, 6)
        column.setSpacing(3)
        column.addLayout(self._buttons(_FEATURE_COMMANDS))
        column.addWidget(self.features, 1)
        column.addWidget(self.summary)
        column.addLayout(self._buttons(_CELL_COMMANDS))
        column.addWidget(self.passages)
        column.addWidget(self.proposals)
        column.addWidget(self.comment)

        self.refresher = Refresher(self.refresh, self)
        self.features.currentRowChanged.connect(charting.choose)
        self.features.itemActivated.connect(lambda: self._go_to(0))
        self.passages.itemActivated.connect(lambda: self._go_to(self.passages.currentRow()))
        self.passages.itemClicked.connect(lambda: self._go_to(self.passages.currentRow()))
        self.comment.textChanged.connect(self._write_comment)
        delete = QShortcut(QKeySequence(Qt.Key.Key_Delete), self.passages, context=Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self._detach)
        back = QShortcut(QKeySequence(Qt.Key.Key_Escape), self, context=Qt.ShortcutContext.WidgetWithChildrenShortcut)
        back.activated.connect(context.events.page_focus_wanted)
        back.activatedAmbiguously.connect(context.events.page_focus_wanted)
        context.cursor.document_changed.connect(self.refresher.soon)
        context.highlights.changed.connect(self.refresher.soon)
        for signal in (context.case.notes_changed, context.case.features_changed):
            signal.connect(self.refresher.now)
        charting.moved.connect(self.refresher.soon)  # the page of the cell comes first

    def refresh(self) -> None:
        rows, notes = self._context.case.breakdown.rows, self._charting.notes()
        colours = {term.own: term.colour for term in self._context.highlights.shown if term.own}
        with QSignalBlocker(self.features):
            while self.features.count() > len(rows):
                self.features.takeItem(len(rows))
            for index, row in enumerate(rows):
                item = self.features.item(index) or QListWidgetItem(self.features)
                finding = notes.cell(row.feature.id).finding if notes else Finding.UNCHECKED
                item.setText("  ".join(filter(None, (SIGNS[finding], row.number, row.feature.shown_text))))
                item.setData(Qt.ItemDataRole.BackgroundRole, WASHES.get(finding))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, finding.word)
                item.setToolTip(plain_tip(row.feature.text.strip() if row.feature.wording else ""))
                quiet = self.palette().placeholderText() if row.feature.is_reference else None
                item.setData(Qt.ItemDataRole.ForegroundRole, quiet)
                colour = colours and colours.get(self._charting.highlight_term(row))
                item.setData(Qt.ItemDataRole.DecorationRole, _swatch(colour) if colour else None)
            self.features.setCurrentRow(self._charting.index)
        self.empty.setVisible(not rows)
        self._show_cell(notes)

    def _show_cell(self, notes: DocumentNotes | None) -> None:
        row = self._charting.row
        self._editing = (notes, notes.cell(row.feature.id)) if row and notes is not None else None
        cell = self._editing[1] if self._editing else ChartCell("")
        if row and notes is not None:
            summary = Chart(self._context.case.snapshot()).summary(row.claim, notes)
            self.summary.setText(f"{notes.short_label}, {tr('claim {number}', number=row.claim)} · {summary}")
        self.summary.setVisible(bool(self._editing))
        self._passages = notes.passages_of(cell) if notes else []
        self.passages.clear()
        self.passages.addItems([each.summary for each in self._passages])
        key = native(next(iter(self._context.commands.keys("feature.mark")), ""))
        self._hint.setText(tr("Select words or a region, and press {key}.", key=key))
        self._hint.setVisible(bool(self._editing and key and not self._passages))
        if cell.comment != self.comment.toPlainText():
            with QSignalBlocker(self.comment):
                self.comment.setPlainText(cell.comment)
        for widget in (self.comment, self.passages):
            widget.setEnabled(bool(self._editing))

    def _buttons(self, commands: tuple[str, ...]) -> QHBoxLayout:
        row = QHBoxLayout()
        row.setSpacing(0)
        for name in commands:
            row.addWidget(self._context.commands.button(name))
        row.addStretch()
        return row

    def _go_to(self, index: int) -> None:
        if 0 <= index < len(self._passages):
            self._charting.go_to(self._passages[index])

    def _write_comment(self) -> None:
        if self._editing:
            notes, cell = self._editing
            self._charting.revise_cell(notes.key, replace(cell, comment=self.comment.toPlainText()), typing=True)

    def _detach(self) -> None:
        """The mark itself stays."""
        if self._editing and self._passages:
            (notes, cell), gone = self._editing, self._passages[self.passages.currentRow()].id
            self._charting.revise_cell(notes.key, replace(cell, passages=tuple(e for e in cell.passages if e != gone)))


def _list(name: str) -> QListWidget:
    view = QListWidget()
    view.setAccessibleName(name)
    view.setWordWrap(True)
    view.setTextElideMode(Qt.TextElideMode.ElideNone)
    view.setSpacing(1)
    view.setResizeMode(QListWidget.ResizeMode.Adjust)
    view.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return view


def _swatch(colour: str) -> QIcon:
    pixmap = QPixmap(10, 10)
    pixmap.fill(QColor(colour))
    return QIcon(pixmap)
