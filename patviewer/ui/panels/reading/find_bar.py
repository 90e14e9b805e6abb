"""Find in the document, as one types."""

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QToolBar

from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label, tool_button
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.stepping import MatchNavigator
from patviewer.ui.panels.reading.term_matcher import SOUGHT

_TYPING_MS = 200


class FindBar(QToolBar):
    sought_changed = Signal()
    left = Signal()

    def __init__(self, context: ReadingContext, stepper: MatchNavigator) -> None:
        super().__init__(tr("Find in document"), movable=False, iconSize=QSize(16, 16))
        self.setObjectName("find")
        self.toggleViewAction().setVisible(False)
        self._stepper = stepper
        self.sought = ""
        self.entry = QLineEdit(placeholderText=tr("Find in document"))
        self.entry.setFixedWidth(200)
        self.entry.setAccessibleName(tr("Find in document"))
        self.tally = plain_label(quiet=True)
        self.tally.setContentsMargins(6, 0, 6, 0)
        buttons = map(context.commands.button, ("find.previous", "find.next"))
        for widget in (self.entry, *buttons, self.tally, tool_button("close", tr("Close"), self._close)):
            self.addWidget(widget)
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._typing.timeout.connect(lambda: self.step(1))
        self.entry.textEdited.connect(lambda: self._typing.start())
        stepper.ranked.connect(self._count)

    def ask(self, suggestion: str) -> None:
        if suggestion:
            self.entry.setText(suggestion)
        self.show()
        self.activateWindow()
        self.entry.setFocus()
        self.entry.selectAll()
        self._seek(self.entry.text())

    def step(self, direction: int) -> None:
        self._typing.stop()
        self.show()
        self._seek(self.entry.text())
        if self.sought:
            self._stepper.step(direction, SOUGHT)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif event.key() == Qt.Key.Key_Escape:
            self._close()
        else:
            super().keyPressEvent(event)

    def _close(self) -> None:
        self._typing.stop()
        self._seek("")
        self.left.emit()
        self.hide()

    def _seek(self, text: str) -> None:
        if (sought := text if text.strip() else "") != self.sought:
            self.sought = sought
            self.sought_changed.emit()
            self.tally.clear()

    def _count(self) -> None:
        total, rank = self._stepper.sought_count, self._stepper.sought_rank
        if not self.sought:
            self.tally.clear()
        elif not self._stepper.complete:
            self.tally.setText(tr("{count} so far…", count=total))
        elif rank:
            self.tally.setText(tr("{position} of {total}", position=rank, total=total))
        else:
            self.tally.setText(tr("Matches: {count}", count=total))
