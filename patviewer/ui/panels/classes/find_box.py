"""The box that finds classes. The likely rest of a word stands greyed after it, and Tab or → takes it."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit

from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.controls import plain_tip

_HELP = tr_noop(
    'A symbol or its start; words, "a phrase", prefix*, and, or, not; or a whole abstract or claim, pasted in.'
)


class FindBox(QLineEdit):
    down_pressed = Signal()

    def __init__(self) -> None:
        super().__init__(placeholderText=tr("Symbol, words or an abstract"), clearButtonEnabled=True)
        self.setAccessibleName(tr("Find a class"))
        self.setToolTip(plain_tip(tr(_HELP)))
        self._completion = ""
        self.textChanged.connect(lambda: self.offer(""))

    def offer(self, completion: str) -> None:
        self._completion = completion
        self.setAccessibleDescription(self.text() + completion if completion else "")
        self.update()

    @property
    def _is_offering(self) -> bool:
        return bool(self._completion) and self.cursorPosition() == len(self.text()) and not self.hasSelectedText()

    def event(self, event: QEvent) -> bool:
        # Here, because Tab never reaches keyPressEvent.
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Right) and self._is_offering:
                self.insert(self._completion)
                return True
            if event.key() == Qt.Key.Key_Down:
                self.down_pressed.emit()
                return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._is_offering and self.hasFocus():
            room = self.rect().adjusted(self.cursorRect().center().x() + 1, 0, -24, 0)
            with QPainter(self) as painter:
                painter.setPen(self.palette().placeholderText().color())
                painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, self._completion)
