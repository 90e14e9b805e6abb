"""The scrolled area that sheets lie on: its geometry and its painting."""

from bisect import bisect_left
from dataclasses import dataclass

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPalette, QRegion
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from patviewer.model.numbers import DocumentKey
from patviewer.ui.panels.viewer.image_cache import ImageCache
from patviewer.ui.panels.viewer.images import ground
from patviewer.ui.panels.viewer.painting import paint_loading, paint_marks, paint_sheet
from patviewer.ui.panels.viewer.sheets import Sheet
from patviewer.ui.panels.viewer.spacing import place
from patviewer.ui.state.overlays import Overlay, Overlays

_LINE = 48
_SELECTION_ALPHA = 90


@dataclass(frozen=True)
class Anchor:
    """A spot on a page that stays under the same spot of the view while the sheets are laid out anew."""

    page: int
    across: float
    down: float
    in_view: QPointF


class Surface(QAbstractScrollArea):
    def __init__(self, images: ImageCache, marks: Overlays) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._images = images
        self._marks = marks
        self.sheets: list[Sheet] = []
        self.key: DocumentKey | None = None  # as the cursor has it, which may be without the document's kind
        self.hovered: tuple[int, Overlay] | None = None  # with its page
        self.framed_page = 0  # the one that keys act on, where several are in view
        self.dark = False
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def room(self) -> QSize:
        return self.viewport().size() * self.devicePixelRatioF()

    @property
    def area(self) -> QRect:
        """The part that is in view."""
        return QRect(QPoint(self.horizontalScrollBar().value(), self.verticalScrollBar().value()), self.room)

    @property
    def overflows(self) -> bool:
        return bool(self.horizontalScrollBar().maximum() or self.verticalScrollBar().maximum())

    def in_view(self) -> list[Sheet]:
        area, sheets = self.area, self.sheets
        if len(sheets) > 2:
            first = bisect_left(sheets, area.top(), key=lambda sheet: sheet.rect.bottom())
            sheets = sheets[first : bisect_left(sheets, area.bottom(), key=lambda sheet: sheet.rect.top())]
        return [sheet for sheet in sheets if sheet.rect.intersects(area)]

    def sheet_of(self, page: int) -> Sheet | None:
        return next((sheet for sheet in self.sheets if sheet.page == page), None)

    def point_at(self, position: QPointF) -> QPointF:
        """From a position in the viewport, as events give it."""
        return position * self.devicePixelRatioF() + QPointF(self.area.topLeft())

    def in_viewport(self, rect: QRect | QRectF) -> QRectF:
        shifted, ratio = QRectF(rect).translated(-QPointF(self.area.topLeft())), self.devicePixelRatioF()
        return QRectF(shifted.topLeft() / ratio, shifted.size() / ratio)

    def sheet_near(self, point: QPointF) -> Sheet | None:
        def distance(sheet: Sheet) -> float:
            rect, x, y = sheet.rect, point.x(), point.y()
            return max(rect.left() - x, x - rect.right(), 0) + max(rect.top() - y, y - rect.bottom(), 0)

        return min(self.in_view(), key=distance, default=None)

    def anchor_at(self, position: QPointF) -> Anchor | None:
        point = self.point_at(position)
        if sheet := self.sheet_near(point):
            rect = sheet.rect
            across, down = (point.x() - rect.x()) / rect.width(), (point.y() - rect.y()) / rect.height()
            return Anchor(sheet.page, across, down, position * self.devicePixelRatioF())
        return None

    def lay_out(self, sheets: list[Sheet], columns: int, gap: int, anchor: Anchor | None) -> None:
        room = self.room
        self.sheets, whole = sheets, place([sheet.rect for sheet in sheets], columns, room, gap)
        for bar, needed, offered in (
            (self.horizontalScrollBar(), whole.width(), room.width()),
            (self.verticalScrollBar(), whole.height(), room.height()),
        ):
            bar.setRange(0, needed - offered)
            bar.setPageStep(offered)
            bar.setSingleStep(round(_LINE * self.devicePixelRatioF()))
        if anchor and (sheet := self.sheet_of(anchor.page)):
            rect = sheet.rect
            location = QPointF(rect.x() + anchor.across * rect.width(), rect.y() + anchor.down * rect.height())
            self.scroll_to((location - anchor.in_view).toPoint())

    def scroll_to(self, corner: QPoint) -> None:
        self.horizontalScrollBar().setValue(corner.x())
        self.verticalScrollBar().setValue(corner.y())

    def covered(self) -> QRect:
        """What the sheets and their frame take up of the viewport: all that a page turn has to paint."""
        whole = QRect()
        for sheet in self.in_view():
            whole = whole.united(sheet.rect)
        return self.in_viewport(whole).toAlignedRect().adjusted(-3, -3, 3, 3)

    def marks_on(self, sheet: Sheet) -> list[Overlay]:
        keys = dict.fromkeys((self.key, sheet.render_key.page_ref.key))
        return [mark for key in keys if key for mark in self._marks.on(key, sheet.page)]

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio, area, sheets = self.devicePixelRatioF(), self.area, self.in_view()
        with QPainter(self.viewport()) as painter:
            painter.scale(1 / ratio, 1 / ratio)
            painter.translate(-area.topLeft())
            bare = QRegion(area.adjusted(0, 0, 1, 1))
            for sheet in sheets:
                bare -= QRegion(sheet.rect)
            painter.setClipRegion(bare)
            painter.fillRect(bare.boundingRect(), ground(self.palette(), self.dark))
            painter.setClipping(False)
            for sheet in sheets:
                if len(sheets) > 1 and sheet.page == self.framed_page:
                    edge = round(2 * ratio)
                    painter.fillRect(sheet.rect.adjusted(-edge, -edge, edge, edge), self.palette().highlight())
                if not paint_sheet(painter, sheet, self._images, area):
                    self.paint_absence(painter, sheet)
                elif marks := self._to_paint(sheet):
                    paint_marks(painter, sheet, marks, ratio)

    def paint_absence(self, painter: QPainter, sheet: Sheet) -> None:
        paint_loading(painter, sheet, self.area, self.devicePixelRatioF())

    def _sizes_are_stale(self) -> bool:
        """Whether a sheet in view was laid out on a guess, and its true size has come since."""
        shapes = ((sheet, self._images.shape(sheet.render_key)) for sheet in self.in_view())
        return any(shape and not (sheet.measured and shape == sheet.shape) for sheet, shape in shapes)

    def _to_paint(self, sheet: Sheet) -> list[Overlay]:
        marks = [mark for mark in self.marks_on(sheet) if mark.colour]
        accent = self.palette().color(QPalette.ColorRole.Highlight)
        if self.hovered and self.hovered[0] == sheet.page:
            marks.append(Overlay(self.hovered[1].box, accent.name(), outline=True))
        selection = self._marks.selection
        if selection and selection.page == sheet.page and selection.key in (self.key, sheet.render_key.page_ref.key):
            if not selection.text:
                marks += [Overlay(box, accent.name(), outline=True) for box in selection.boxes]
            accent.setAlpha(_SELECTION_ALPHA)
            marks += [Overlay(box, accent.name(QColor.NameFormat.HexArgb)) for box in selection.boxes]
        return marks
