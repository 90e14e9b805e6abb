"""Selects text in the blocks, by mouse and by keyboard."""

import re

from PySide6.QtCore import QEvent, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent

from patviewer.text.outline import Block
from patviewer.ui.panels.reading.block_view.scroll import BlockScroll, Point

_Key = Qt.Key
_SIDEWAYS = {_Key.Key_Left: -1, _Key.Key_Right: 1}
_UPRIGHT = {_Key.Key_Up: -1, _Key.Key_Down: 1}
_ENDS = (_Key.Key_Home, _Key.Key_End)
_OWN_KEYS = (*_SIDEWAYS, *_UPRIGHT, *_ENDS, _Key.Key_PageUp, _Key.Key_PageDown)
_DRAG_SCROLL_MS = 40


class SelectableScroll(BlockScroll):
    selected = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.anchor = self.caret = Point(0, 0)
        self._pointer = QPointF()
        self._drag_scroll = QTimer(self, interval=_DRAG_SCROLL_MS)
        self._drag_scroll.timeout.connect(self._drag)

    @property
    def selection(self) -> tuple[Point, Point]:
        return min(self.anchor, self.caret), max(self.anchor, self.caret)

    def select(self, anchor: Point, caret: Point) -> None:
        changed = (anchor, caret) != (self.anchor, self.caret) and (anchor != caret or self.anchor != self.caret)
        self.anchor, self.caret = anchor, caret
        self.viewport().update()
        if changed:
            self.selected.emit()

    def selected_parts(self) -> list[tuple[Block, str]]:
        first, last = self.selection
        parts = (
            (
                i,
                self.blocks[i].text[
                    first.position if i == first.block else 0 : last.position if i == last.block else None
                ],
            )
            for i in range(first.block, last.block + 1)
        )
        return [(self.blocks[index], text) for index, text in parts if text] if first != last else []

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.blocks and event.button() is Qt.MouseButton.LeftButton:
            point = self.point_at(event.position())
            self.select(self.anchor if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else point, point)
        else:
            event.ignore()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.blocks and event.buttons() & Qt.MouseButton.LeftButton:
            self._pointer = event.position()
            self._drag()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag_scroll.stop()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.blocks and event.button() is Qt.MouseButton.LeftButton:
            block, position = self.point_at(event.position())
            for word in re.finditer(r"\w+", self.blocks[block].text):
                if word.start() <= position <= word.end():
                    self.select(Point(block, word.start()), Point(block, word.end()))

    def event(self, event: QEvent) -> bool:
        # While the text has the focus, these keys move in it and not through the pages.
        if event.type() is QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and self._is_own(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, extend = _Key(event.key()), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if not self._is_own(event):
            event.ignore()
        elif event.matches(QKeySequence.StandardKey.SelectAll):
            self.select(Point(0, 0), Point(len(self.blocks) - 1, len(self.blocks[-1].text)))
        elif key in _SIDEWAYS:
            by_word = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
            self._move_caret(self._beside(self._caret_in_view(), _SIDEWAYS[key], by_word), extend)
        elif key in _UPRIGHT and extend:
            self._move_caret(self._above_or_below(self._caret_in_view(), _UPRIGHT[key]), extend)
        elif key in _ENDS:
            self.scroll_to_letter(0 if key is _Key.Key_Home else self.length)
        else:
            super().keyPressEvent(event)

    def _is_own(self, event: QKeyEvent) -> bool:
        plain = not event.modifiers() & Qt.KeyboardModifier.AltModifier
        own = (plain and event.key() in _OWN_KEYS) or event.matches(QKeySequence.StandardKey.SelectAll)
        return own and bool(self.blocks)

    def _drag(self) -> None:
        y = self._pointer.y()
        beyond = round(min(y, 0) + max(y - self.viewport().height(), 0))
        if beyond and self.blocks:
            self.scroll_by(beyond)
            self._drag_scroll.start()
        else:
            self._drag_scroll.stop()
        if self.blocks:
            self.select(self.anchor, self.point_at(QPointF(self._pointer.x(), y - beyond)))

    def _caret_in_view(self) -> Point:
        """After scrolling away from it, the caret starts again at the top of the view."""
        if self.anchor == self.caret and self.caret_at(self.caret) is None:
            self.anchor = self.caret = self.point_at(QPointF(0, self.fontMetrics().height()))
        return self.caret

    def _move_caret(self, point: Point, extend: bool) -> None:
        self.bring_into_view(point, 1 if point > self.caret else 0)
        self.select(self.anchor if extend else point, point)

    def _beside(self, point: Point, direction: int, by_word: bool) -> Point:
        position = self.set_block(point.block).next_position(point.position, direction, by_word)
        return Point(point.block, position) if position != point.position else self._in_next_block(point, direction)

    def _above_or_below(self, point: Point, direction: int) -> Point:
        block = self.set_block(point.block)
        caret = block.caret_at(point.position)
        position = block.position_at(caret.center() + QPointF(0, direction * caret.height() * 1.15))
        if block.caret_at(position).top() != caret.top():
            return Point(point.block, position)
        edge = len(block.block.text) if direction > 0 else 0
        return Point(point.block, edge) if point.position != edge else self._in_next_block(point, direction)

    def _in_next_block(self, point: Point, direction: int) -> Point:
        if not 0 <= (index := point.block + direction) < len(self.blocks):
            return point
        return Point(index, 0 if direction > 0 else len(self.blocks[index].text))
