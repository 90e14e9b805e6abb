"""The strip that shows warnings above a panel."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_tip

_WASH, _EDGE = QColor(255, 170, 0, 48), QColor(224, 142, 0)  # right on a light and on a dark ground


def clipped(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[:most]}…"


class WarningBanner(QLabel):
    """Warnings, as many as there is room for; the tooltip has them all. It is hidden while there are none."""

    def __init__(self, room: int) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self._room = room
        self.setContentsMargins(9, 2, 4, 2)
        self.setMinimumWidth(1)  # or one long word would widen the panel
        self.hide()

    def set_room(self, room: int) -> None:
        self._room = room

    def warn(self, warnings: Sequence[str]) -> None:
        bullet = "• " if len(warnings) > 1 else ""
        lines = [bullet + clipped(warning, 400) for warning in warnings[: self._room]]
        if len(warnings) > self._room:
            lines[-1] += " " + tr("(More in the tooltip: {count})", count=len(warnings) - self._room)
        self.setText("\n".join(lines))
        self.setToolTip(plain_tip("\n".join(warnings[:30])))
        self.setVisible(bool(warnings))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), _WASH)
            painter.fillRect(0, 0, 3, self.height(), _EDGE)
        super().paintEvent(event)
