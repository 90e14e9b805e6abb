"""The mouse, the wheel and the arrow keys on a canvas."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QNativeGestureEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.panels.viewer.canvas import ZOOM_STEP, Canvas
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.framing import Fitting
from patviewer.ui.panels.viewer.render_scheduler import RenderScheduler
from patviewer.ui.panels.viewer.sheets import Sheet
from patviewer.ui.panels.viewer.view_options import ViewOptions
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.overlays import Overlay

_WHEEL_NOTCH = 120
_CLOSE_LOOK = 2.5
_SLACK = 2  # pixels around a mark that count as on it
_ARROWS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Left: -1, Qt.Key.Key_Down: 1, Qt.Key.Key_Right: 1}


@dataclass
class _Drag:
    start: QPointF
    last: QPointF
    sheet: Sheet | None
    shares: tuple[float, float]
    pans: bool
    region: bool
    moved: bool = False


class PageView(Canvas):
    """A canvas that answers to them."""

    def __init__(
        self, context: ViewerContext, cursor: Cursor, scheduler: RenderScheduler, options: ViewOptions
    ) -> None:
        super().__init__(context, cursor, scheduler, options)
        self._drag: _Drag | None = None
        self._wheel = 0
        self.viewport().setMouseTracking(True)

    def viewportEvent(self, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Leave:
            self._hover(None)
        elif kind == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            found = self._mark_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), plain_tip(found[1].tip) if found else "", self)
            return True
        elif isinstance(event, QNativeGestureEvent) and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self.zoom_by(1 + event.value(), event.position())
            return True
        return super().viewportEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if self.framing.zoom is Fitting.PAGE:
            self.zoom_by(_CLOSE_LOOK, event.position())
        else:
            self.fit(Fitting.PAGE)

    def _pans(self, event: QMouseEvent) -> bool:
        selecting = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier
        return self.overflows and not self._options.now.select and not event.modifiers() & selecting

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() not in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
            event.ignore()
            return
        position, point = event.position(), self.point_at(event.position())
        sheet = self.sheet_near(point)
        pans = event.button() == Qt.MouseButton.MiddleButton or self._pans(event)
        region = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        self._drag = _Drag(position, position, sheet, sheet.shares_at(point) if sheet else (0, 0), pans, region)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        drag, position = self._drag, event.position()
        if drag is None:
            self._hover(found := self._mark_at(position))
            shape = Qt.CursorShape.OpenHandCursor if self._pans(event) else Qt.CursorShape.ArrowCursor
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if found and found[1].on_click else shape)
            return
        drag.moved = drag.moved or (position - drag.start).manhattanLength() >= QApplication.startDragDistance() / 2
        if not drag.moved:
            return
        if drag.pans:
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self.scroll_to(self.area.topLeft() + ((drag.last - position) * self.devicePixelRatioF()).toPoint())
        elif (
            drag.sheet
            and (sheet := self.sheet_of(drag.sheet.page))
            and sheet.render_key.page_ref == drag.sheet.render_key.page_ref
        ):
            end = sheet.shares_at(self.point_at(position))
            self._marks.dragged.emit(self.key, sheet.page, drag.shares, end, drag.region)
        drag.last = position

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag = self._drag, None
        self.viewport().unsetCursor()
        if drag is None or drag.moved or event.button() != Qt.MouseButton.LeftButton:
            return
        if (found := self._mark_at(event.position())) and found[1].on_click:
            found[1].on_click()
            return
        if self._marks.selection:
            self._marks.select(None)
        if drag.sheet:
            self.choose(drag.sheet.page)

    def wheelEvent(self, event: QWheelEvent) -> None:
        delta = event.angleDelta().y()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (delta / _WHEEL_NOTCH), event.position())
        elif self.verticalScrollBar().maximum() or not delta:
            super().wheelEvent(event)
        else:
            # A touchpad sends a notch in many small parts.
            self._wheel = delta + (self._wheel if self._wheel * delta > 0 else 0)
            if abs(self._wheel) >= _WHEEL_NOTCH:
                self._wheel = 0
                self.turn(-1 if delta > 0 else 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """An arrow turns the page where there is nothing to scroll in its direction."""
        upright = event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down)
        if (
            event.key() in _ARROWS
            and not (self.verticalScrollBar() if upright else self.horizontalScrollBar()).maximum()
        ):
            self.turn(_ARROWS[event.key()])
        else:
            super().keyPressEvent(event)

    def _mark_at(self, position: QPointF) -> tuple[int, Overlay] | None:
        point = self.point_at(position)
        if sheet := self.sheet_near(point):
            for mark in reversed(self.marks_on(sheet)):
                responds = mark.tip or mark.on_click or not mark.colour
                if responds and sheet.area_of(mark.box).adjusted(-_SLACK, -_SLACK, _SLACK, _SLACK).contains(point):
                    return sheet.page, mark
        return None

    def _hover(self, found: tuple[int, Overlay] | None) -> None:
        if found != self.hovered:
            self.hovered = found
            self.viewport().update()
