"""What fills the viewer: the pages, a grid or the text, with thumbnails and the second pane beside it."""

from collections.abc import Callable
from enum import Enum, auto
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QApplication, QHBoxLayout, QSplitter, QStackedWidget, QWidget

from patviewer.model.geometry import Box
from patviewer.model.numbers import DocumentKey
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.page_view import PageView
from patviewer.ui.panels.viewer.render_scheduler import RenderScheduler
from patviewer.ui.panels.viewer.view_options import ViewOptions

if TYPE_CHECKING:
    from patviewer.ui.panels.viewer.grid import SheetGrid
    from patviewer.ui.panels.viewer.overviews import Thumbnails
    from patviewer.ui.panels.viewer.side_pane import SidePane


class ViewMode(Enum):
    PAGES = auto()
    MOSAIC = auto()
    HITS = auto()


class ViewStack(QWidget):
    """Only the canvas is built at launch; the rest when it is first asked for."""

    changed = Signal()

    def __init__(self, context: ViewerContext, options: ViewOptions) -> None:
        super().__init__()
        self._context = context
        self._options = options
        self.scheduler = RenderScheduler(context)
        self.mode = ViewMode.PAGES
        self.grids: dict[ViewMode, SheetGrid] = {}
        self.thumbnails: Thumbnails | None = None
        self.side: SidePane | None = None
        self.make_text_view: Callable[[], QWidget | None] = lambda: None
        self._text_view: QWidget | None = None
        self._side_in_hand = False
        context.cursor.placed.connect(self.bring_forward)  # before the canvas, which paints only if it is in front
        self.canvas = PageView(context, context.cursor, self.scheduler, options)
        self.canvas.focused.connect(lambda: self._take_in_hand(side=False))

        self._stack = QStackedWidget()
        self._stack.addWidget(self.canvas)
        self._splitter = QSplitter(childrenCollapsible=False)
        main = QWidget()
        self._main_row = _row(main, self._stack)
        self._splitter.addWidget(main)
        self._row = _row(self, self._splitter)
        options.changed.connect(self._show_thumbnails)
        context.overlays.place_wanted.connect(self._reveal)
        self._show_thumbnails()

    @property
    def current_view(self) -> QWidget:
        return self._stack.currentWidget() or self.canvas

    @property
    def split(self) -> bool:
        return self.side is not None and not self.side.isHidden()

    @property
    def pane(self) -> PageView:
        """The one that page keys act on: that which had the focus last."""
        return self.side.canvas if self.side and self.split and self._side_in_hand else self.canvas

    @property
    def grid(self) -> "SheetGrid | None":
        """The grid, if keys act on one."""
        grid = self.grids.get(self.mode)
        return grid if grid is self.current_view and self.pane is self.canvas else None

    def add_strip(self, widget: QWidget) -> None:
        self._main_row.addWidget(widget)

    def set_mode(self, mode: ViewMode) -> None:
        self.mode = mode
        self.bring_forward()
        self._show_thumbnails()
        self.take_focus()
        self.changed.emit()

    def take_focus(self) -> None:
        self._side_in_hand = False
        self.current_view.setFocus()

    def open_side(self, *, hold: bool) -> None:
        if self.side is None:
            from patviewer.ui.panels.viewer.side_pane import SidePane

            self.side = SidePane(self._context, self.scheduler, self._options, lambda: self.make_text_view())
            self.side.close_wanted.connect(self.close_side)
            self.side.canvas.focused.connect(lambda: self._take_in_hand(side=True))
            self._splitter.addWidget(self.side)
            self._splitter.setSizes([self.width()] * 2)
        self.side.show()
        if hold:
            self.side.hold()
        else:
            self.side.accompany()
        self.changed.emit()

    def close_side(self) -> None:
        if self.side:
            self.side.hide()
        self.take_focus()
        self.changed.emit()

    def bring_forward(self) -> None:
        document, current_view = self._context.cursor.document, self.current_view
        wanted: QWidget = self.canvas
        if self.mode is ViewMode.HITS or (self.mode is ViewMode.MOSAIC and document and document.page_count):
            wanted = self._grid_for(self.mode)
        elif document and not document.page_count:
            wanted = self._text() or self.canvas
        if wanted is not current_view:
            focus = QApplication.focusWidget()
            had_focus = focus is not None and (focus is current_view or current_view.isAncestorOf(focus))
            self._stack.setCurrentWidget(wanted)
            if had_focus:
                wanted.setFocus()

    def _take_in_hand(self, *, side: bool) -> None:
        self._side_in_hand = side

    def _text(self) -> QWidget | None:
        if self._text_view is None and (view := self.make_text_view()):
            self._text_view = view
            self._stack.addWidget(view)
        return self._text_view

    def _grid_for(self, mode: ViewMode) -> "SheetGrid":
        if mode not in self.grids:
            from patviewer.ui.panels.viewer.overviews import HitGrid, Mosaic

            grid = self.grids[mode] = (Mosaic if mode is ViewMode.MOSAIC else HitGrid)(
                self._context, self.scheduler, self._options
            )
            for signal in (grid.opened, grid.left):
                signal.connect(lambda: self.set_mode(ViewMode.PAGES))
            self._stack.addWidget(grid)
        return self.grids[mode]

    def _show_thumbnails(self) -> None:
        wanted = self._options.now.thumbnails and self.mode is ViewMode.PAGES
        if wanted and self.thumbnails is None:
            from patviewer.ui.panels.viewer.overviews import Thumbnails

            self.thumbnails = Thumbnails(self._context, self.scheduler, self._options)
            for signal in (self.thumbnails.opened, self.thumbnails.left):
                signal.connect(self.take_focus)
            self._row.insertWidget(0, self.thumbnails)
        if self.thumbnails:
            self.thumbnails.setVisible(wanted)

    def _reveal(self, key: DocumentKey, page: int, box: Box) -> None:
        """A figure is shown in the second pane if that has the drawings, so that the reader keeps the place."""
        side = self.side.place if self.side and self.split else None
        beside = side and side.key == key and side.lock and side.document and side.document.structure.pages(side.lock)
        if (
            self.side
            and beside
            and page in beside
            and (key, page) != (self._context.cursor.key, self._context.cursor.page)
        ):
            self.side.canvas.reveal(key, page, box)
            return
        if self.mode is not ViewMode.PAGES:
            self.set_mode(ViewMode.PAGES)
        self.canvas.reveal(key, page, box)


def _row(parent: QWidget, first: QWidget) -> QHBoxLayout:
    row = QHBoxLayout(parent)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(0)
    row.addWidget(first, 1)
    return row
