"""A grid of page thumbnails. Only the cells in view, and the next screenful, are ever rendered."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, QStringListModel, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QHideEvent, QKeyEvent, QPainter, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.pages.rasters import A4, Fit
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.painting import paint_image
from patviewer.ui.panels.viewer.render_keys import PageRef, RenderKey
from patviewer.ui.panels.viewer.render_scheduler import RenderScheduler
from patviewer.ui.panels.viewer.view_options import ViewOptions

_PADDING = 5
_BAND = 4
_UPRIGHT = A4.height_inches / A4.width_inches
_SMALLEST = QSize(48, 80)
_AT_ONCE = (2, 4, 6, 12, 20, 35, 60)
_FOLLOW_MS = 12  # after the page, where both are on screen


@dataclass(frozen=True)
class Cell:
    page_ref: PageRef | None
    detail: str = ""  # under the caption, or in the place of a page that there is not
    colours: tuple[str, ...] = ()  # a band above the caption


class SheetGrid(QListView):
    """A subclass says what the cells are, and how they go with the cursor."""

    opened = Signal()
    left = Signal()

    def __init__(self, name: str, context: ViewerContext, scheduler: RenderScheduler, options: ViewOptions) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(name)
        self._context = context
        self._scheduler = scheduler
        self._options = options
        self._captions = QStringListModel(self)
        self._at_once = 12
        self._glanced: DocumentKey | None = None
        self._following = False
        self.setModel(self._captions)
        self.setItemDelegate(_CellPainter(self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setUniformItemSizes(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self.refresh)
        self._scrolled = QTimer(self, singleShot=True, interval=0)
        self._scrolled.timeout.connect(self._request)
        self.verticalScrollBar().valueChanged.connect(lambda: self._scrolled.start())
        self.clicked.connect(self._open)
        scheduler.delivered.connect(self._on_delivered)
        context.metadata.arrived.connect(self._repaint_and_order)
        for signal in (options.changed, context.rotations.changed, scheduler.invalidated):
            signal.connect(self._repaint_and_order)

    def captions(self) -> list[str] | None:
        """None if they are as they were."""
        raise NotImplementedError

    def cell(self, row: int) -> Cell:
        raise NotImplementedError

    def row_of_cursor(self) -> int | None:
        raise NotImplementedError

    def go_to(self, row: int) -> None:
        raise NotImplementedError

    def render_keys_beyond(self) -> list[RenderKey]:
        return []

    def cell_size(self, count: int) -> QSize:
        """The largest that lets that many, or as many as the user wants at once, fit the view."""
        room, count = self.viewport().size() - QSize(2, 0), max(1, min(count, self._at_once))
        sizes = (QSize(room.width() // n, room.height() // math.ceil(count / n)) for n in range(1, count + 1))
        best = max(sizes, key=lambda size: A4.dpi_at(self._fit(size), 0))
        # No taller than an upright page needs, or the captions would drift away from their pages.
        return best.boundedTo(QSize(best.width(), round(best.width() * _UPRIGHT) + self._foot())).expandedTo(_SMALLEST)

    def render_keys(self, page_refs: Sequence[PageRef], cell_size: QSize) -> list[RenderKey]:
        fit, options, degrees = self._fit(cell_size), self._options.now, self._context.rotations.degrees
        return [
            RenderKey(page_ref, fit, degrees(page_ref.document, page_ref.page), options.crop, options.invert)
            for page_ref in page_refs
        ]

    def refresh(self) -> None:
        if not self.isVisible():
            return
        self._following = True
        if (captions := self.captions()) is not None:
            self._captions.setStringList(captions)
        if (size := self.cell_size(self._captions.rowCount())) != self.gridSize():
            self.setGridSize(size)
        self.executeDelayedItemsLayout()
        self.verticalScrollBar().setSingleStep(size.height() // 6)
        row = self.row_of_cursor()
        self.setCurrentIndex(QModelIndex() if row is None else self._captions.index(row))
        self._following = False
        self.viewport().update()
        self._request()

    def refresh_soon(self) -> None:
        if self.isVisible() and not self._soon.isActive():
            self._soon.start(_FOLLOW_MS)

    def zoom(self, steps: int) -> None:
        self._at_once = _AT_ONCE[min(max(_AT_ONCE.index(self._at_once) - steps, 0), len(_AT_ONCE) - 1)]
        self.refresh()
        self.scrollTo(self.currentIndex())

    def turn(self, direction: int) -> bool:
        """By a screenful; False at the end."""
        bar, size = self.verticalScrollBar(), self.gridSize()
        if bar.value() == (bar.maximum() if direction > 0 else 0):
            return False
        lines = max(1, self.viewport().height() // size.height())
        bar.setValue((round(bar.value() / size.height()) + direction * lines) * size.height())
        self.go_to(min(math.ceil(bar.value() / size.height()) * self._columns(), self._captions.rowCount() - 1))
        return True

    def go_to_end(self, direction: int) -> None:
        if count := self._captions.rowCount():
            self.go_to(count - 1 if direction > 0 else 0)

    def currentChanged(
        self, current: QModelIndex | QPersistentModelIndex, previous: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().currentChanged(current, previous)
        if current.isValid() and not self._following and self.state() != QListView.State.DragSelectingState:
            self.go_to(current.row())

    def focusInEvent(self, event: QFocusEvent) -> None:
        # Qt makes the first cell current if none is, which must not move the cursor.
        following, self._following = self._following, True
        super().focusInEvent(event)
        self._following = following

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open(self.currentIndex())
        elif event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Letters are commands here."""

    def showEvent(self, event: QShowEvent) -> None:
        self._soon.start(0)

    def hideEvent(self, event: QHideEvent) -> None:
        self._scheduler.want(self, ())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._soon.start(0)

    def paint_cell(self, painter: QPainter, rect: QRect, row: int, caption: str, chosen: bool) -> None:
        cell, palette, metrics = self.cell(row), self.palette(), self.fontMetrics()
        if chosen:
            painter.fillRect(rect, palette.highlight())
        painter.setPen((palette.highlightedText() if chosen else palette.text()).color())
        room = rect.adjusted(_PADDING, _PADDING, -_PADDING, -self._foot())
        centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        if cell.page_ref is None:
            painter.drawText(room, centred, cell.detail)
        elif not self._paint_page(painter, room, render_key := self.render_keys([cell.page_ref], self.gridSize())[0]):
            failed = self._scheduler.error(render_key)
            painter.drawText(
                room, centred, tr("Page {page} cannot be shown.", page=render_key.page_ref.page) if failed else "…"
            )
        for index, colour in enumerate(cell.colours):
            width = room.width() // len(cell.colours)
            painter.fillRect(room.x() + index * width, room.bottom() + 2, width, _BAND, QColor(colour))
        line = QRect(room.x(), room.bottom() + _BAND + 2, room.width(), metrics.height())
        for text in (caption, cell.detail if cell.page_ref else ""):
            painter.drawText(
                line, Qt.AlignmentFlag.AlignCenter, metrics.elidedText(text, Qt.TextElideMode.ElideRight, line.width())
            )
            line.translate(0, metrics.height())

    def _paint_page(self, painter: QPainter, room: QRect, render_key: RenderKey) -> bool:
        picture = self._scheduler.images.get(render_key)
        if picture is None:
            return False  # a larger picture, scaled here, would cost the window more than waiting does
        ratio, rect = self.devicePixelRatioF(), picture.image.rect()
        rect.moveCenter(room.center() * ratio)
        painter.save()
        painter.scale(1 / ratio, 1 / ratio)
        painter.fillRect(rect.adjusted(-1, -1, 1, 1), self.palette().mid())
        paint_image(painter, rect, picture.image)
        painter.restore()
        return True

    def _foot(self) -> int:
        return 2 * self.fontMetrics().height() + _BAND + _PADDING

    def _fit(self, cell_size: QSize) -> Fit:
        sides = cell_size.width() - 2 * _PADDING - 2, cell_size.height() - _PADDING - self._foot() - 2
        return Fit(*(max(8, round(side * self.devicePixelRatioF())) for side in sides))

    def _columns(self) -> int:
        return max(1, (self.viewport().width() - 1) // max(1, self.gridSize().width()))

    def _request(self) -> None:
        size = self.gridSize()
        if not self.isVisible() or size.isEmpty():
            return
        top, columns, rows = self.verticalScrollBar().value(), self._columns(), range(self._captions.rowCount())
        first = top // size.height() * columns
        end = math.ceil((top + self.viewport().height()) / size.height()) * columns
        near = [*rows[end : end + 2 * (end - first)], *rows[max(0, 2 * first - end) : first]]
        now, soon = (
            [page_ref for row in part if (page_ref := self.cell(row).page_ref)] for part in (rows[first:end], near)
        )
        on_screen = self.render_keys(now, size)
        self._scheduler.want(self, on_screen, [*self.render_keys(soon, size), *self.render_keys_beyond()])
        for render_key in filter(self._scheduler.images.get, on_screen):
            self._note_glance(render_key)

    def _on_delivered(self, render_key: RenderKey) -> None:
        if self.isVisible():
            self.viewport().update()
            if self._scheduler.images.get(render_key):
                self._note_glance(render_key)

    def _note_glance(self, render_key: RenderKey) -> None:
        cursor = self._context.cursor
        if cursor.document and render_key.page_ref.key == cursor.document.key and cursor.key != self._glanced:
            self._glanced = cursor.key
            self._context.overlays.glanced.emit(self._glanced)

    def _repaint_and_order(self) -> None:
        if self.isVisible():
            self.viewport().update()
            self._scrolled.start()

    def _open(self, index: QModelIndex) -> None:
        if index.isValid():
            self.go_to(index.row())
            self.opened.emit()


class _CellPainter(QStyledItemDelegate):
    def __init__(self, grid: SheetGrid) -> None:
        super().__init__(grid)
        self._grid = grid

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return self._grid.gridSize()

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        chosen = bool(option.state & QStyle.StateFlag.State_Selected)
        self._grid.paint_cell(painter, option.rect, index.row(), index.data(), chosen)
