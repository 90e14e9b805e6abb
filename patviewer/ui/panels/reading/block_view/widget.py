"""Paints the blocks with their highlights and links."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QTextCharFormat,
)
from PySide6.QtWidgets import QToolTip

from patviewer.model.language import tr
from patviewer.text.outline import Block, BlockKind
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.panels.reading.block_view.block_layout import Styled
from patviewer.ui.panels.reading.block_view.scroll import Point
from patviewer.ui.panels.reading.block_view.selection import SelectableScroll
from patviewer.ui.panels.reading.term_matcher import CURRENT_FRAME, SOUGHT, TermMatch, TermMatcher
from patviewer.ui.state.highlights import INK
from patviewer.ui.state.passages import Link

_SPOKEN_LETTERS = 2000
_MARKED = QColor(255, 138, 31, 80)


class BlockView(SelectableScroll):
    def __init__(self, links_in: Callable[[Block], Iterable[Link]]) -> None:
        super().__init__()
        self.setAccessibleName(tr("Text"))
        self.viewport().setMouseTracking(True)
        self.message = ""  # stands in for blocks
        self.match: tuple[int, TermMatch] | None = None
        self._links_in = links_in
        self._matcher = TermMatcher()
        self._marked: Sequence[tuple[int, int]] = ()
        self._links: dict[int, list[Link]] = {}
        self.scrolled.connect(self._describe)

    def show_blocks(self, blocks: Sequence[Block]) -> None:
        self.anchor = self.caret = Point(0, 0)
        self.match, self._links = None, {}
        super().show_blocks(blocks)

    def use(self, matcher: TermMatcher) -> None:
        self._matcher, self.match = matcher, None
        self.lay_out_anew()

    def refresh_links(self) -> None:
        self._links = {}
        self.lay_out_anew()

    def show_marked(self, stretches: Sequence[tuple[int, int]]) -> None:
        """They count as `Block.start` does."""
        self._marked = stretches
        self.viewport().update()

    def show_match(self, block: int, span: TermMatch) -> None:
        self.match = block, span
        self.select(Point(block, span.start), Point(block, span.start))
        self.bring_into_view(self.caret)

    def step_origin(self, direction: int) -> tuple[int, TermMatch | None]:
        """Where the next step starts: at the last match while that is in view, and else at the edge of the view."""
        if self.match and self.caret_at(Point(self.match[0], self.match[1].start)):
            return self.match
        edge = QPointF(0, 0) if direction > 0 else QPointF(self.width(), self.viewport().height() - 1)
        block, position = self.point_at(edge)
        return block, TermMatch(position, 0, 0)

    def styles_of(self, index: int) -> Iterator[Styled]:
        if (block := self.blocks[index]).kind is not BlockKind.SECTION:
            link = QTextCharFormat()
            link.setForeground(self.palette().link())
            link.setFontUnderline(True)
            yield from ((start, end, link) for start, end, _, _ in self._links_of(index))
            spans = sorted(self._matcher.find(block.text, block.breaks), key=lambda span: span.term == SOUGHT)
            styles = {term: _style(QColor(INK), QColor(self._matcher.colour(term))) for term in {s.term for s in spans}}
            yield from ((start, end, styles[term]) for start, end, term in spans)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            if not self.blocks:
                painter.setPen(self.palette().placeholderText().color())
                room = self.viewport().rect().adjusted(16, 0, -16, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.message)
                return
            for index, y in self.in_view():
                painter.resetTransform()
                painter.translate(0, y)
                self._wash_marked(painter, index)
                self.set_block(index).draw(painter, self.palette(), self._selection_in(index))
                if self.match and self.match[0] == index:
                    painter.setPen(QPen(QColor(CURRENT_FRAME), 2))
                    painter.drawRects(list(self.set_block(index).boxes(self.match[1].start, self.match[1].end)))
            painter.resetTransform()
            if self.hasFocus() and self.caret != Point(0, 0) and (caret := self.caret_at(self.caret)):
                painter.fillRect(caret, self.palette().text())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        over_link = not event.buttons() and self._link_under(event.position())
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if over_link else Qt.CursorShape.IBeamCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        clicked = event.button() is Qt.MouseButton.LeftButton and self.anchor == self.caret
        if clicked and (link := self._link_under(event.position())):
            link[3]()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.blocks and (link := self._link_at(self.caret)):
            link[3]()
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() is QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            link = self._link_under(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), plain_tip(link[2]) if link else "", self)
            return True
        return super().viewportEvent(event)

    def _describe(self) -> None:
        """For screen readers, which cannot see what is painted."""
        text = "\n".join(self.blocks[index].text for index, _ in self.in_view())
        self.setAccessibleDescription(text[:_SPOKEN_LETTERS] or self.message)

    def _links_of(self, index: int) -> list[Link]:
        if index not in self._links:
            self._links[index] = list(self._links_in(self.blocks[index]))
        return self._links[index]

    def _link_at(self, point: Point) -> Link | None:
        return next((link for link in self._links_of(point.block) if link[0] <= point.position <= link[1]), None)

    def _link_under(self, place: QPointF) -> Link | None:
        return self._link_at(self.point_at(place)) if self.blocks and self.has_text_at(place) else None

    def _wash_marked(self, painter: QPainter, index: int) -> None:
        block = self.blocks[index]
        for start, end in self._marked:
            if 0 <= block.start < end and start < block.start + len(block.text):
                for box in self.set_block(index).boxes(max(start - block.start, 0), end - block.start):
                    painter.fillRect(box, _MARKED)

    def _selection_in(self, index: int) -> Iterator[Styled]:
        block, palette = self.blocks[index], self.palette()
        first, last = self.selection
        if first != last and first.block <= index <= last.block:
            start = first.position if index == first.block else 0
            end = last.position if index == last.block else len(block.text)
            yield start, end, _style(palette.highlightedText(), palette.highlight())


def _style(ink: QBrush | QColor, ground: QBrush | QColor) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setForeground(ink)
    style.setBackground(ground)
    return style
