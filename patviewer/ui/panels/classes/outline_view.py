"""The scheme as a page. Only the lines in sight are laid out, so its place is a line and an offset, not a pixel."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QImage, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.ui.panels.classes.browsing import ClassLocation, ClassNavigator
from patviewer.ui.panels.classes.class_page import ClassFigure, read_figure
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.outline import LineKind, OutlineLine, OutlineNode
from patviewer.ui.panels.classes.outline_model import OutlineModel
from patviewer.ui.panels.classes.typesetting import PADDING, WHOLE_NOTES, SetLine, Typesetter

_KEPT_LINES = 400
_WHEEL_LINES = 3
_LINES_AT_ONCE = 8


class OutlineView(QAbstractScrollArea):
    moved = Signal()  # other lines are in sight
    link_clicked = Signal(str)
    link_hovered = Signal(str)
    figure_clicked = Signal(str, object)  # its name, and the ClassFigure
    count_clicked = Signal(object, ClassSymbol)  # with its Scheme

    def __init__(self, context: ClassesContext, browsing: ClassNavigator, model: OutlineModel) -> None:
        super().__init__()
        self._context, self._browsing, self.model = context, browsing, model
        self._lines = model.lines
        self._first = self._offset = 0  # the line at the top, and how much of it is out of sight
        self._laid: dict[int, SetLine] = {}  # by the line's identity, which the SetLine keeps alive
        self._whole: set[int] = set()
        self._figures: dict[str, ClassFigure | None] = {}  # None while it is being read
        self._hovered = ""
        self._ahead = range(0)
        self._idle = QTimer(self, singleShot=True, interval=1)
        self._idle.timeout.connect(self._lay_out_ahead)
        self.typesetter = self._new_typesetter()
        self.setAccessibleName(tr("The scheme"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.viewport().setMouseTracking(True)
        self.verticalScrollBar().valueChanged.connect(lambda line: self._place(line, 0))
        model.reset.connect(self._reset)
        model.lines_changed.connect(self._take_lines)
        model.chosen_changed.connect(self._show_chosen)
        model.counts_changed.connect(self.viewport().update)
        context.case.details_changed.connect(self.viewport().update)

    def in_sight(self) -> Iterator[tuple[int, SetLine]]:
        """Each line with the height at which it starts."""
        top = self._head - self._offset
        for number in range(self._first, len(self._lines)):
            if top >= self.viewport().height():
                return
            yield top, (laid := self._set(number))
            top += laid.height

    def number_of(self, node: OutlineNode | None) -> int | None:
        """Of its title's line."""
        return self._number(OutlineLine(node, LineKind.ENTRY, node.row)) if node else None

    def scroll_by(self, pixels: int) -> None:
        self._place(self._first, self._offset + pixels)

    def scroll_screens(self, screens: int) -> None:
        self.scroll_by(screens * (self._room - 2 * self.typesetter.line_height))

    def toggle_notes(self, line: OutlineLine) -> None:
        self._whole ^= {id(line)}
        self._laid.pop(id(line), None)
        self._place(self._first, 0 if self._lines[self._first] is line else self._offset)

    def paintEvent(self, event: QPaintEvent) -> None:
        basket = {
            each.symbol for each in self._context.case.details.basket.classes if each.scheme is self._browsing.scheme
        }
        width, tint = self.viewport().width(), QColor(self.palette().highlight().color())
        tint.setAlpha(44 if self.hasFocus() else 24)
        with QPainter(self.viewport()) as painter:
            if self._lines:
                self.typesetter.paint_head(painter)
            painter.setClipRect(QRect(0, self._head, width, self._room))
            for top, laid in self.in_sight():
                painter.translate(0, top)
                if laid.line.node is self.model.chosen and laid.line.kind is LineKind.ENTRY:
                    painter.fillRect(0, 0, width, laid.height, tint)
                    painter.fillRect(0, 0, 3, laid.height, self.palette().highlight())
                self.typesetter.paint(painter, laid, self.model.counts, in_basket=laid.line.node.symbol in basket)
                painter.translate(0, -top)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.viewport().width() != self.typesetter.width:
            self._restyle()
        else:
            self.scroll_by(0)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._restyle()
        super().changeEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        notch = _WHEEL_LINES * (self.typesetter.line_height + 2 * PADDING)
        self.scroll_by(-(event.pixelDelta().y() or round(event.angleDelta().y() * notch / 120)))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        laid, link = self._at(event.position().toPoint())
        is_link = link or (laid and self._count_at(laid, event.position().x()))
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if is_link else Qt.CursorShape.ArrowCursor)
        if link != self._hovered:
            self._hovered = link
            self.link_hovered.emit(link)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        laid, link = self._at(event.position().toPoint())
        if laid is None:
            return
        node, is_left = laid.line.node, event.button() == Qt.MouseButton.LeftButton
        if is_left and link:
            self._follow(laid, link)
        elif is_left and (counted := self._count_at(laid, event.position().x())):
            self.count_clicked.emit(*counted)
        elif laid.line.kind is LineKind.ENTRY:
            self.model.choose(node)
            if is_left and node.can_open and event.position().x() < self.typesetter.symbol_left:
                self.model.set_open(node, not node.is_open)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        laid, link = self._at(event.position().toPoint())
        if laid and not link and laid.line.kind is LineKind.ENTRY and laid.line.node is self.model.chosen:
            self.model.set_open(laid.line.node, not laid.line.node.is_open)

    @property
    def _head(self) -> int:
        return self.typesetter.line_height + 2 * PADDING

    @property
    def _room(self) -> int:
        return self.viewport().height() - self._head

    def _new_typesetter(self) -> Typesetter:
        return Typesetter(self._browsing.scheme, self.font(), self.palette(), self.viewport().width(), self._figure)

    def _restyle(self) -> None:
        self.typesetter = self._new_typesetter()
        self._laid.clear()
        self.scroll_by(0)

    def _reset(self) -> None:
        self._lines, self._first, self._offset, self._whole, self._figures = self.model.lines, 0, 0, set(), {}
        self._restyle()

    def _take_lines(self) -> None:
        """The chosen class stays where it is if it is in sight, and otherwise the line at the top does."""
        sight = [(laid.line, top) for top, laid in self.in_sight()]
        anchors = [each for each in sight if each[0].node is self.model.chosen and each[0].kind is LineKind.ENTRY]
        self._lines = self.model.lines
        for line, top in anchors + sight[:1]:
            if (number := self._number(line)) is not None:
                self._place(number, self._head - top)
                return
        above = map(self.number_of, reversed(sight[0][0].node.path)) if sight else ()
        self._place(next((number for number in above if number is not None), 0), 0)

    def _number(self, line: OutlineLine) -> int | None:
        return self._lines.index(line) if line in self._lines else None

    def _lay_out_ahead(self) -> None:
        """A few lines at a time while nothing else happens, so that the next screen only has to be painted."""
        waiting = [number for number in self._ahead if id(self._lines[number]) not in self._laid]
        for number in waiting[:_LINES_AT_ONCE]:
            self._set(number)
        if waiting[_LINES_AT_ONCE:]:
            self._idle.start()

    def _show_chosen(self, from_elsewhere: bool) -> None:
        if (number := self.number_of(node := self.model.chosen)) is None or node is None:
            return
        self.setAccessibleDescription(f"{node.symbol.printed} {node.row.entry.title}")
        laid = self._set(number)
        top = next((top - self._head for top, each in self.in_sight() if each.line is laid.line), None)
        if from_elsewhere and (top is None or not 0 <= top < self._room // 2):
            self._place(number, -self._room // 5)  # with a little of what leads to it
        elif number <= self._first:
            self._place(number, 0)
        elif top is None or top + laid.height > self._room:
            self._place(number, min(laid.height - self._room, 0))
        else:
            self.scroll_by(0)

    def _place(self, first: int, offset: int) -> None:
        last = len(self._lines) - 1
        first, offset = self._normalised(min(first, last), offset) if self._lines else (0, 0)
        filled, number = -offset, first
        while number <= last and filled < self._room:
            filled, number = filled + self._set(number).height, number + 1
        if self._lines and filled < self._room:
            first, offset = self._normalised(first, offset - (self._room - filled))
        self._first, self._offset = first, offset
        self._ahead = range(min(number, last + 1), min(2 * number - first, last + 1))
        self._idle.start()
        bar = self.verticalScrollBar()
        bar.blockSignals(True)
        if not bar.isSliderDown():
            bar.setPageStep(max(number - first - 1, 1))
            bar.setMaximum(first if number > last and filled <= self._room else max(last, 0))
            bar.setValue(first)
        bar.blockSignals(False)
        self.viewport().update()
        self.moved.emit()

    def _normalised(self, first: int, offset: int) -> tuple[int, int]:
        while offset < 0 < first:
            first -= 1
            offset += self._set(first).height
        while first < len(self._lines) - 1 and offset >= self._set(first).height:
            offset -= self._set(first).height
            first += 1
        return first, max(offset, 0)

    def _set(self, number: int) -> SetLine:
        line = self._lines[number]
        laid = self._laid.pop(id(line), None) or self.typesetter.set_line(line, whole=id(line) in self._whole)
        self._laid[id(line)] = laid
        if len(self._laid) > _KEPT_LINES:
            del self._laid[next(iter(self._laid))]
        return laid

    def _figure(self, name: str) -> QImage | None:
        def take(figure: ClassFigure) -> None:
            self._figures[name] = figure
            self._laid = {key: laid for key, laid in self._laid.items() if name not in laid.figures}
            self.viewport().update()

        if name not in self._figures:
            self._figures[name] = None
            read = partial(read_figure, self._context.schemes, (name,))
            self._context.tasks.run(lambda _: read(), take, lane=self._context.lane)
        if figure := self._figures[name]:
            return figure.image
        (blank := QImage(1, 1, QImage.Format.Format_ARGB32)).fill(0)
        return blank

    def _at(self, point: QPoint) -> tuple[SetLine | None, str]:
        for top, laid in self.in_sight():
            if max(top, self._head) <= point.y() < top + laid.height:
                return laid, laid.link_at(QPointF(point.x(), point.y() - top))
        return None, ""

    def _count_at(self, laid: SetLine, x: float) -> ClassLocation | None:
        (node, kind, row, _), counts = laid.line, self.model.counts
        if x >= self.typesetter.ipc_left:
            symbol = {LineKind.ENTRY: node.in_ipc, LineKind.IPC_ONLY: row.entry.symbol}.get(kind)
            return (Scheme.IPC, symbol) if symbol and symbol.text in counts.ipc else None
        is_count = kind is LineKind.ENTRY and x >= self.typesetter.count_left and node.symbol.text in counts.own
        return (row.entry.scheme, node.symbol) if is_count else None

    def _follow(self, laid: SetLine, link: str) -> None:
        if link == WHOLE_NOTES:
            self.toggle_notes(laid.line)
        elif not link.startswith("figure:"):
            self.link_clicked.emit(link)
        elif figure := self._figures.get(name := laid.figures[int(link.partition(":")[2])]):
            self.figure_clicked.emit(name, figure)
