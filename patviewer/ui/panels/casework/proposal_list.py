"""The proposed passages of the current cell, set apart from those that the examiner has marked."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Commands, native
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.panels.casework.proposing import Proposing

_COMMANDS = ("feature.accept", "feature.reject")


class ProposalList(QWidget):
    def __init__(self, commands: Commands, proposing: Proposing) -> None:
        super().__init__()
        self._commands, self._proposing = commands, proposing
        self.title, self.note = plain_label(wrap=True), plain_label(wrap=True, quiet=True)
        self.view = QListWidget()
        self.view.setAccessibleName(tr("Proposals"))
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.setMaximumHeight(6 * self.fontMetrics().height() + 12)
        font = self.view.font()
        font.setItalic(True)
        self.view.setFont(font)
        head = QHBoxLayout()
        head.setSpacing(0)
        head.addWidget(self.title, 1)
        for name in _COMMANDS:
            head.addWidget(commands.button(name))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(head)
        column.addWidget(self.view)
        column.addWidget(self.note)
        self.view.currentRowChanged.connect(proposing.choose)
        self.view.itemClicked.connect(lambda: proposing.choose(self.view.currentRow()))
        proposing.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        proposing = self._proposing
        accept, reject = (native(next(iter(self._commands.keys(name)), "")) for name in _COMMANDS)
        self.title.setText(tr("Proposals, unchecked: {accept} accepts, {reject} rejects", accept=accept, reject=reject))
        summaries = [f"?  {each.passage.summary}" for each in proposing.proposals]
        with QSignalBlocker(self.view):
            if summaries != [self.view.item(row).text() for row in range(self.view.count())]:
                self.view.clear()
                self.view.addItems(summaries)
                for row, each in enumerate(proposing.proposals):
                    self.view.item(row).setToolTip(plain_tip(each.passage.text))
            self.view.setCurrentRow(proposing.index)
        self.note.setText(proposing.note or ("" if summaries else tr("There are no further proposals.")))
        self.note.setVisible(bool(self.note.text()))
        self.setVisible(proposing.is_on)
