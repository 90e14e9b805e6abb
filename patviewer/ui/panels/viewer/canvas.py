"""One pane of pages. It follows a cursor, paints what is ready at once, and orders the rest afterwards."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QPainter, QResizeEvent, QShowEvent

from patviewer.model.errors import PatviewerError
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.pages.rasters import Resolution
from patviewer.ui.panels.viewer.banner import MessageBanner, why_no_page
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.framing import Fitting, Framing
from patviewer.ui.panels.viewer.painting import loading_text
from patviewer.ui.panels.viewer.prefetch import pages_ahead
from patviewer.ui.panels.viewer.render_keys import RenderKey
from patviewer.ui.panels.viewer.render_scheduler import RenderScheduler
from patviewer.ui.panels.viewer.sheets import Sheet
from patviewer.ui.panels.viewer.surface import Anchor, Surface
from patviewer.ui.panels.viewer.view_options import ViewOptions
from patviewer.ui.state.cursor import Cursor

ZOOM_STEP = 1.25
_DPI_RANGE = (15, 1600)
_PAINT_FIRST_MS = 10  # the display server gets the processor before the workers do
_LINGER_MS = 700
_SCREENFUL = 0.88


class Canvas(Surface):
    focused = Signal()

    def __init__(
        self, context: ViewerContext, cursor: Cursor, scheduler: RenderScheduler, options: ViewOptions
    ) -> None:
        super().__init__(scheduler.images, context.overlays)
        self.setAccessibleName(tr("Page"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._context = context
        self._scheduler = scheduler
        self._options = options
        self.place = cursor
        self.framing = Framing(cursor, options, context.rotations, scheduler.images)
        self.banner = MessageBanner(self.viewport(), self.retry)
        self.crosses_documents = True
        self._contents: object = None
        self._answer: object = None
        self._at: tuple[DocumentKey | None, int] = (None, 0)
        self._to_reveal: tuple[DocumentKey, int, Box] | None = None
        self._steering = False  # the scroll bars move because of us, not the user
        self._choosing = False
        self._from_below = False
        self._plan = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._linger = QTimer(self, singleShot=True, interval=_LINGER_MS)
        self._plan.timeout.connect(self._request)
        self._linger.timeout.connect(self._request)
        cursor.placed.connect(self._follow)
        cursor.expected_changed.connect(self._plan_soon)
        scheduler.delivered.connect(self._on_delivered)
        for signal in (options.changed, context.rotations.changed, scheduler.invalidated):
            signal.connect(self._rearrange)
        context.metadata.arrived.connect(self._plan_soon)
        context.results.arranged.connect(self._plan_soon)
        context.overlays.changed.connect(self.viewport().update)
        context.overlays.selection_changed.connect(self.viewport().update)
        self._set_bars()

    @property
    def message(self) -> str:
        """What stands in the place of a page; empty once all that is in view has come."""
        if not self.banner.isHidden():
            return self.banner.label.text()
        return next((loading_text(sheet) for sheet in self.in_view() if not self._has_picture(sheet)), "")

    @property
    def sharp(self) -> bool:
        render_keys = self._on_screen()
        return bool(render_keys) and all(map(self._images.get, render_keys))

    @property
    def loading(self) -> bool:
        """Whether something that is to be in view has neither come nor failed."""
        if self.place.key and self.place.answer is None:
            return True
        return not all(
            self._images.get(render_key) or self._scheduler.error(render_key) for render_key in self._on_screen()
        )

    def turn(self, direction: int, *, run_on: bool = False) -> bool:
        return self.place.turn(direction, self.framing.columns, run_on=run_on)

    def read_on(self, direction: int) -> bool:
        """Down the page, then to the next one, then into the next document."""
        bar = self.verticalScrollBar()
        if abs((bar.maximum() if direction > 0 else 0) - bar.value()) > self.framing.gap:
            if self.framing.continuous and self.framing.zoom is Fitting.PAGE:
                return self.turn(direction, run_on=True)
            bar.setValue(bar.value() + round(direction * bar.pageStep() * _SCREENFUL))
            return True
        if self.framing.continuous:
            self.place.go_to_end(direction)
        self._from_below = direction < 0
        try:
            return self.turn(direction, run_on=True)
        finally:
            self._from_below = False

    def zoom_by(self, factor: float, position: QPointF | None = None) -> None:
        """Around that position in the viewport, or its middle."""
        anchor = self.anchor_at(QRectF(self.viewport().rect()).center() if position is None else position)
        if anchor and (sheet := self.sheet_of(anchor.page)):
            least, most = (dpi * self.devicePixelRatioF() for dpi in _DPI_RANGE)
            self.framing.zoom = Resolution(round(min(max(sheet.dpi * factor, least), most), 1))
            self._rearrange_around(anchor)

    def fit(self, fitting: Fitting) -> None:
        self.framing.zoom = fitting
        self._contents = None  # so that the view goes to the top of the page
        self._rearrange()

    def rotate(self, degrees: int) -> None:
        if self.place.document and self.sheets:
            self._context.rotations.turn(self.place.document, self.place.page, degrees)

    def reveal(self, key: DocumentKey, page: int, box: Box) -> None:
        if self.place.key and self.place.document and key in (self.place.key, self.place.document.key):
            self._to_reveal = self.place.key, page, box
            self.place.go_to_page(page)
        else:
            self._to_reveal = key, page, box
            self.place.show(key, page)
        self._rearrange()

    def choose(self, page: int) -> None:
        """Makes a page that is in view the current one, and moves nothing."""
        self._at, self._choosing = (self.place.key, page), True
        self.place.go_to_page(page)
        self._choosing = False
        self.viewport().update()

    def retry(self) -> None:
        self._scheduler.start_afresh()
        if self.place.key:
            self._context.metadata.refresh([self.place.key])

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        if self._steering:
            return
        reading_line = QPointF(self.viewport().width() / 2, self.viewport().height() / 3)
        if self.framing.continuous and (sheet := self.sheet_near(self.point_at(reading_line))):
            self.choose(sheet.page)
        self.viewport().update()
        self._plan_soon()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.DevicePixelRatioChange:
            self._rearrange()
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if not self._steering:
            self._rearrange()

    def showEvent(self, event: QShowEvent) -> None:
        self._rearrange()

    def hideEvent(self, event: QHideEvent) -> None:
        self._marks.note_shown(self, ())
        self._scheduler.want(self, ())

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.focused.emit()

    def paint_absence(self, painter: QPainter, sheet: Sheet) -> None:
        if not self._scheduler.error(sheet.render_key):
            super().paint_absence(painter, sheet)

    def _follow(self) -> None:
        """The path of a page turn: as little as can be, then the paint, then everything else."""
        self.framed_page = self.place.page
        if self._choosing or not self.isVisible():
            return
        before = self.covered()
        self._arrange(self._top_anchor(), only_if_other=True)
        self._explain()
        self.viewport().repaint(before.united(self.covered()))
        if all(map(self._images.is_fresh, self._on_screen())):
            self._announce()
            self._plan_soon()
        else:
            self._request()
        self._linger.start()

    def _rearrange(self) -> None:
        self._rearrange_around(self._top_anchor())

    def _rearrange_around(self, anchor: Anchor | None) -> None:
        if self.isVisible():
            self.dark, self.framed_page = self._options.now.invert, self.place.page
            self._arrange(anchor)
            self._explain()
            self.viewport().update()
            self._plan.start(0)

    def _top_anchor(self) -> Anchor | None:
        same = self.key == self.place.key
        return self.anchor_at(QPointF(self.viewport().width() / 2, 0)) if same and self.overflows else None

    def _arrange(self, anchor: Anchor | None, *, only_if_other: bool = False) -> None:
        framing, contents = self.framing, (self.place.key, self.framing.pages())
        other, moved = contents != self._contents, (self.place.key, self.place.page) != self._at
        self._contents, self._at = contents, (self.place.key, self.place.page)
        with self._steered():
            if other or not only_if_other or self.place.answer is not self._answer:
                self.key, self._answer, self.hovered = self.place.key, self.place.answer, None
                self._lay_out(anchor)
            if (other or (moved and framing.continuous)) and (sheet := self.sheet_of(self.place.page)):
                top, bottom = sheet.rect.y() - framing.gap, sheet.rect.y() + sheet.rect.height() + framing.gap
                self.verticalScrollBar().setValue(bottom - self.room.height() if self._from_below else top)
            if self._sizes_are_stale():
                self._lay_out(self._page_anchor())
            self._reveal()

    def _lay_out(self, anchor: Anchor | None) -> None:
        self._set_bars()
        self.framing.room, self.framing.ratio = self.room, self.devicePixelRatioF()
        self.lay_out(self.framing.sheets(), self.framing.columns, self.framing.gap, anchor)

    def _page_anchor(self) -> Anchor | None:
        """Holds the current page's top still, while guessed sizes give way to true ones around it."""
        if sheet := self.sheet_of(self.place.page):
            corner = self.area.topLeft()
            return Anchor(sheet.page, 0.5, 0, QPointF(sheet.rect.x() + sheet.rect.width() / 2, sheet.rect.y()) - corner)
        return None

    def _set_bars(self) -> None:
        """Never as needed: a bar that came and went with the page would change the size that pages are fitted to."""
        on, off, zoom = Qt.ScrollBarPolicy.ScrollBarAlwaysOn, Qt.ScrollBarPolicy.ScrollBarAlwaysOff, self.framing.zoom
        across = on if isinstance(zoom, Resolution) else off
        down = on if zoom is not Fitting.PAGE or self.framing.continuous else off
        if (across, down) != (self.horizontalScrollBarPolicy(), self.verticalScrollBarPolicy()):
            self.setHorizontalScrollBarPolicy(across)
            self.setVerticalScrollBarPolicy(down)

    def _reveal(self) -> None:
        if self._to_reveal is None:
            return
        key, page, box = self._to_reveal
        if (key, page) != self._at:
            self._to_reveal = None
        elif (sheet := self.sheet_of(page)) and sheet.measured:
            self._to_reveal, wanted = None, sheet.area_of(box).toAlignedRect()
            if not self.area.contains(wanted):
                self.scroll_to(wanted.center() - QPoint(self.room.width(), self.room.height()) / 2)

    @contextmanager
    def _steered(self) -> Iterator[None]:
        self._steering = True
        try:
            yield
        finally:
            self._steering = False

    def _on_screen(self) -> list[RenderKey]:
        area, sheets = self.area, self.in_view()
        return [
            *(sheet.render_key for sheet in sheets),
            *(render_key for sheet in sheets for render_key, _ in sheet.tiles(area)),
        ]

    def _plan_soon(self) -> None:
        if not self._plan.isActive():
            self._plan.start(_PAINT_FIRST_MS)

    def _request(self) -> None:
        if not self.isVisible():
            return
        self._take_true_sizes()
        reach = self.framing.gap * 60
        around = self.area.adjusted(-reach, -reach, reach, reach)
        tiles = [render_key for sheet in self.in_view() for render_key, _ in sheet.tiles(around)]
        columns, lingering = self.framing.columns, not self._linger.isActive()
        page_refs = pages_ahead(self._context, self.place, columns, across=self.crosses_documents, lingering=lingering)
        self._scheduler.want(self, self._on_screen(), [*tiles, *self.framing.render_keys(page_refs)])
        self._explain()
        self._announce()

    def _take_true_sizes(self) -> bool:
        if stale := self._sizes_are_stale():
            self._arrange(self._page_anchor())
            self.viewport().update()
        return stale

    def _on_delivered(self, render_key: RenderKey) -> None:
        if self.isVisible() and any(sheet.render_key.page_ref == render_key.page_ref for sheet in self.in_view()):
            if self._take_true_sizes():
                self._plan.start(0)
            self._explain()
            self.viewport().repaint()
            self._announce()

    def _has_picture(self, sheet: Sheet) -> bool:
        return bool(self._images.alike(sheet.render_key))

    def _announce(self) -> None:
        sheets = sorted(filter(self._has_picture, self.in_view()), key=lambda sheet: sheet.page != self.place.page)
        self._marks.note_shown(self, [(self.key, sheet.page) for sheet in sheets] if self.key else ())

    def _explain(self) -> None:
        if not self.sheets:
            self.banner.say(
                why_no_page(self.place.key, self.place.answer), failed=isinstance(self.place.answer, PatviewerError)
            )
            return
        for render_key in self._on_screen():
            if error := self._scheduler.error(render_key):
                self.banner.say(
                    tr("Page {page} cannot be shown.", page=render_key.page_ref.page) + f"\n{error}", failed=True
                )
                return
        self.banner.say("")
