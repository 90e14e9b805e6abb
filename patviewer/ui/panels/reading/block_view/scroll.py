"""Scrolls through blocks of which only those in view are ever laid out."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QAbstractSlider, QFrame

from patviewer.text.outline import Block
from patviewer.ui.panels.reading.block_view.block_layout import BlockLayout, Styled

_BLOCKS_KEPT = 200
_LINES_PER_NOTCH = 3
_WHEEL_NOTCH = 120
_FOOT = 12
_Action = QAbstractSlider.SliderAction


class Point(NamedTuple):
    block: int
    position: int


class BlockScroll(QAbstractScrollArea):
    """The place is a block and the pixels of it that are above the top. The scroll bar counts letters."""

    scrolled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # its coming would rewrap the text
        self.blocks: Sequence[Block] = ()
        self._starts = [0]
        self._set: dict[int, BlockLayout] = {}
        self._top = 0, 0
        self._end = 0, 0  # the place at which the last line is at the bottom
        self._leading = False
        self.verticalScrollBar().actionTriggered.connect(self._on_bar_action)

    @property
    def length(self) -> int:
        return self._starts[-1]

    @property
    def position(self) -> int:
        """Of the top edge, in letters."""
        return self._letters(*self._top)

    def show_blocks(self, blocks: Sequence[Block]) -> None:
        self.blocks, self._top = blocks, (0, 0)
        self._starts = list(accumulate((len(block.text) for block in blocks), initial=0))
        self.lay_out_anew()

    def set_block(self, index: int) -> BlockLayout:
        if index not in self._set:
            if len(self._set) >= _BLOCKS_KEPT:
                del self._set[next(iter(self._set))]
            self._set[index] = BlockLayout(
                self.blocks[index], self.font(), self.viewport().width(), self.styles_of(index)
            )
        return self._set[index]

    def styles_of(self, index: int) -> Iterable[Styled]:
        """A later one lies over an earlier one."""
        return ()

    def in_view(self) -> Iterator[tuple[int, int]]:
        """Each block, with the y of its top."""
        index, y = self._top[0], -self._top[1]
        while index < len(self.blocks) and y < self.viewport().height():
            yield index, y
            y += self.set_block(index).height
            index += 1

    def point_at(self, place: QPointF) -> Point:
        index, y = self._block_at(place.y())
        return Point(index, self.set_block(index).position_at(place - QPointF(0, y)))

    def has_text_at(self, place: QPointF) -> bool:
        index, y = self._block_at(place.y())
        return self.set_block(index).covers(place - QPointF(0, y))

    def caret_at(self, point: Point) -> QRectF | None:
        """None where it is out of view."""
        if (y := dict(self.in_view()).get(point.block)) is None:
            return None
        caret = self.set_block(point.block).caret_at(point.position).translated(0, y)
        return caret if caret.top() >= 0 and caret.bottom() <= self.viewport().height() else None

    def letters_before(self, point: Point) -> int:
        return self._starts[point.block] + point.position

    def scroll_by(self, pixels: int) -> None:
        self.scroll_to(self._top[0], self._top[1] + pixels)

    def scroll_to(self, index: int, pixels: int = 0) -> None:
        if self.blocks:
            self._top = min(self._settled(index, pixels), self._end)
        self._leading = True
        self.verticalScrollBar().setValue(self.position)
        self._leading = False
        self.viewport().update()
        self.scrolled.emit()

    def scroll_to_letter(self, letters: int) -> None:
        if self.blocks:
            index = min(bisect_right(self._starts, letters), len(self.blocks)) - 1
            share = (letters - self._starts[index]) / len(self.blocks[index].text)
            self.scroll_to(index, round(share * self.set_block(index).height))

    def bring_into_view(self, point: Point, share_above: float = 0.3) -> None:
        if self.caret_at(point) is None:
            caret = self.set_block(point.block).caret_at(point.position)
            self.scroll_to(point.block, round(caret.top() - share_above * (self.viewport().height() - caret.height())))

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        bar = self.verticalScrollBar()
        if self._leading or bar.value() == self.position:
            return
        if bar.value() == bar.maximum():
            self.scroll_to(*self._end)
        else:
            self.scroll_to_letter(bar.value())

    def wheelEvent(self, event: QWheelEvent) -> None:
        line = self.fontMetrics().height()
        self.scroll_by(-(event.pixelDelta().y() or event.angleDelta().y() * _LINES_PER_NOTCH * line // _WHEEL_NOTCH))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.lay_out_anew(rewrap=event.size().width() != event.oldSize().width())

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.FontChange, QEvent.Type.PaletteChange):
            self.lay_out_anew()
        super().changeEvent(event)

    def _on_bar_action(self, action: int) -> None:
        line = self.fontMetrics().height()
        page = self.viewport().height() - 2 * line
        steps = {
            _Action.SliderSingleStepAdd: 2 * line,
            _Action.SliderSingleStepSub: -2 * line,
            _Action.SliderPageStepAdd: page,
            _Action.SliderPageStepSub: -page,
        }
        if pixels := steps.get(_Action(action)):
            self.scroll_by(pixels)

    def lay_out_anew(self, *, rewrap: bool = True) -> None:
        index, pixels = self._top
        share = pixels / self._set[index].height if pixels and index in self._set else 0
        if rewrap:
            self._set.clear()
        self._end = 0, 0
        if self.blocks:
            last = len(self.blocks) - 1
            self._end = self._settled(last, self.set_block(last).height + _FOOT - self.viewport().height())
            pixels = round(share * self.set_block(index).height)
        bar, reach = self.verticalScrollBar(), self._letters(*self._end)
        self._leading = True
        bar.setRange(0, reach)
        bar.setPageStep(max(self.length - reach, 1))
        self.scroll_to(index, pixels)

    def _settled(self, index: int, pixels: int) -> tuple[int, int]:
        while pixels < 0 and index > 0:
            index -= 1
            pixels += self.set_block(index).height
        while index < len(self.blocks) - 1 and pixels >= self.set_block(index).height:
            pixels -= self.set_block(index).height
            index += 1
        return index, max(pixels, 0)

    def _block_at(self, y: float) -> tuple[int, int]:
        index, pixels = self._settled(self._top[0], self._top[1] + round(y))
        return index, round(y) - pixels

    def _letters(self, index: int, pixels: int) -> int:
        if not pixels:
            return self._starts[index]
        return self._starts[index] + len(self.blocks[index].text) * pixels // self.set_block(index).height
