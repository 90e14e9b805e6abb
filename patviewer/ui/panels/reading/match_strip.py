"""A narrow map of the document: one lane a term, so that one sees where several of them meet."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.panels.reading.term_matcher import SOUGHT, Matches, TermMatcher

_WIDTH = 22
_TICK = 3
_REACH = 6


class MatchStrip(QWidget):
    picked = Signal(float)  # a share of the document's length

    def __init__(self) -> None:
        super().__init__()
        self.setFixedWidth(_WIDTH)
        self.setAccessibleName(tr("Where the highlights fall"))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self._matcher = TermMatcher()
        self._bands: frozenset[tuple[float, int]] = frozenset()
        self._window = 0.0, 0.0
        self._ticks: QPixmap | None = None

    def show_bands(self, matcher: TermMatcher, finds: Iterable[Matches]) -> None:
        bands = frozenset[tuple[float, int]]().union(*(each.bands for each in finds))
        if (matcher, bands) != (self._matcher, self._bands):
            self._matcher, self._bands, self._ticks = matcher, bands, None
            self.update()

    def show_window(self, start: float, end: float) -> None:
        """The part of the document that is on screen."""
        self._window = start, end
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._ticks = self._ticks or self._draw_ticks()
        top, bottom = (share * self.height() for share in self._window)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            painter.drawPixmap(0, 0, self._ticks)
            if bottom > top:
                painter.setPen(self.palette().placeholderText().color())
                painter.drawRect(QRectF(0, top, _WIDTH - 1, max(bottom - top - 1, _TICK)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._ticks = None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.picked.emit(min(max(event.position().y() / self.height(), 0), 1))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() is QEvent.Type.ToolTip:
            near = {term for share, term in self._bands if abs(share * self.height() - event.y()) <= _REACH}
            tip = "\n".join(map(self._matcher.label, sorted(near))) or self.accessibleName()
            QToolTip.showText(event.globalPos(), plain_tip(tip), self)
            return True
        return super().event(event)

    def _draw_ticks(self) -> QPixmap:
        ratio = self.devicePixelRatioF()
        ticks = QPixmap(self.size() * ratio)
        ticks.setDevicePixelRatio(ratio)
        ticks.fill(Qt.GlobalColor.transparent)
        terms = [*range(len(self._matcher.terms)), *([SOUGHT] if self._matcher.sought else [])]
        width = (_WIDTH - 4) / max(len(terms), 1)
        rows = {(round(share * (self.height() - _TICK) / 2) * 2, term) for share, term in self._bands}
        with QPainter(ticks) as painter:
            for lane, term in enumerate(terms):
                colour = QColor(self._matcher.colour(term)).darker(125)  # the washes are too pale for so small a mark
                for row in (row for row, other in rows if other == term):
                    painter.fillRect(QRectF(2 + lane * width, row, max(width, 1), _TICK), colour)
        return ticks
