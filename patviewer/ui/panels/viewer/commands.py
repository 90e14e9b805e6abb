"""The viewer's commands. With Num Lock on, the number pad has those that going through a hit list needs."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPointF
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QAbstractButton, QApplication, QInputDialog

from patviewer.model.language import tr
from patviewer.model.structure import Section
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.viewer.canvas import ZOOM_STEP
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.framing import Fitting
from patviewer.ui.panels.viewer.number_pad import NumberPad
from patviewer.ui.panels.viewer.view_options import ViewOptions
from patviewer.ui.panels.viewer.view_settings import PageArrangement
from patviewer.ui.panels.viewer.view_stack import ViewMode, ViewStack

_Row = tuple[str, str, Callable[[], object], tuple[str, ...], str]  # name, title, what it does, keys, icon


class ViewerCommands(QObject):
    def __init__(self, context: ViewerContext, views: ViewStack, options: ViewOptions) -> None:
        super().__init__(views)
        self._context = context
        self._views = views
        self._options = options
        NumberPad(views)
        self._add_moves()
        self._add_views()
        for signal in (options.changed, views.changed, context.cursor.lock_changed):
            signal.connect(self._tick)
        self._tick()

    def _add(self, menu: Menu, *rows: _Row, submenu: str = "") -> None:
        ticked = self._states()
        self._context.commands.add(
            *(
                Command(
                    name,
                    title,
                    menu,
                    partial(self._run, name, run),
                    keys,
                    icon,
                    checkable=name in ticked,
                    submenu=submenu,
                )
                for name, title, run, keys, icon in rows
            )
        )

    def _run(self, name: str, run: Callable[[], object]) -> None:
        context = self._context
        if context.cursor.key is None and not context.results.keys and name not in self._states():
            context.events.notice.emit(tr("Open a document first."))
        run()

    def _add_moves(self) -> None:
        self._add(
            Menu.GO,
            ("go.next_page", tr("Next page"), partial(self._turn, 1), ("PgDown", "Num+3"), ""),
            ("go.previous_page", tr("Previous page"), partial(self._turn, -1), ("PgUp", "Num+9"), ""),
            ("go.read_on", tr("Read on"), partial(self._read_on, 1), ("Space", "Num+2"), ""),
            ("go.read_back", tr("Read back"), partial(self._read_on, -1), ("Shift+Space", "Num+8"), ""),
            ("go.first_page", tr("First page"), partial(self._go_to_end, -1), ("Home", "Num+7"), ""),
            ("go.last_page", tr("Last page"), partial(self._go_to_end, 1), ("End", "Num+1"), ""),
            ("go.page", tr("Go to page…"), self._ask_for_page, ("Shift+G",), ""),
        )
        self._add(
            Menu.GO,
            ("go.next_document", tr("Next document"), partial(self._step, 1), ("N", "Num+6"), ""),
            ("go.previous_document", tr("Previous document"), partial(self._step, -1), ("P", "Num+4"), ""),
        )
        self._add(
            Menu.GO,
            ("go.lock", tr("Stay on this section"), self._lock_here, ("L", "Num+0"), "lock-outline"),
            ("go.lock_drawings", tr("Stay on the drawings"), self._lock_drawings, ("Shift+L",), ""),
        )

    def _add_views(self) -> None:
        views, lay_out, switch = self._views, self._lay_out, self._switch
        self._add(
            Menu.VIEW,
            ("view.zoom_in", tr("Zoom in"), partial(self._zoom, 1), ("+", "="), "magnify-plus-outline"),
            ("view.zoom_out", tr("Zoom out"), partial(self._zoom, -1), ("-",), "magnify-minus-outline"),
            ("view.fit_page", tr("Fit page"), partial(self._fit, Fitting.PAGE), ("F", "Num+5"), "fit-to-page-outline"),
            ("view.fit_width", tr("Fit width"), partial(self._fit, Fitting.WIDTH), ("W",), "arrow-expand-horizontal"),
            submenu=tr("Zoom"),
        )
        self._add(
            Menu.VIEW,
            ("view.single", tr("Single page"), partial(lay_out, PageArrangement.SINGLE), (), ""),
            (
                "view.spread",
                tr("Two pages"),
                partial(lay_out, PageArrangement.SPREAD),
                ("Shift+T",),
                "book-open-outline",
            ),
            (
                "view.continuous",
                tr("Continuous"),
                partial(lay_out, PageArrangement.CONTINUOUS),
                ("Shift+O",),
                "view-day-outline",
            ),
            submenu=tr("Layout"),
        )
        self._add(
            Menu.VIEW,
            ("view.split", tr("Drawings beside the text"), self._split, ("V",), "view-split-vertical"),
            ("view.hold", tr("Hold this document beside"), self._hold, ("Shift+V",), "pin-outline"),
            ("view.side_next", tr("Next page in the second pane"), partial(self._turn_side, 1), ("Shift+N",), ""),
            ("view.side_back", tr("Previous page in the second pane"), partial(self._turn_side, -1), ("Shift+P",), ""),
            submenu=tr("Split view"),
        )
        self._add(
            Menu.VIEW,
            (
                "view.mosaic",
                tr("Mosaic of the drawings"),
                partial(self._mode, ViewMode.MOSAIC),
                ("O", "Num+/"),
                "view-grid-outline",
            ),
            (
                "view.hit_grid",
                tr("First drawing of every hit"),
                partial(self._mode, ViewMode.HITS),
                ("G",),
                "image-multiple-outline",
            ),
            ("view.thumbnails", tr("Thumbnails"), partial(switch, "thumbnails"), ("T",), "page-layout-sidebar-left"),
        )
        self._add(
            Menu.VIEW,
            ("view.rotate_right", tr("Rotate right"), lambda: views.pane.rotate(90), ("R", "Num+*"), "rotate-right"),
            ("view.rotate_left", tr("Rotate left"), lambda: views.pane.rotate(-90), ("Shift+R",), "rotate-left"),
            ("view.crop", tr("Crop the margins"), partial(switch, "crop"), ("K",), "crop"),
            ("view.invert", tr("Invert the pages"), partial(switch, "invert"), ("I",), "invert-colors"),
            ("view.select", tr("Dragging always selects"), partial(switch, "select"), ("Shift+I",), "cursor-text"),
            ("view.retry", tr("Retry"), lambda: views.pane.retry(), ("F5",), "refresh"),
        )

    def _states(self) -> dict[str, bool]:
        views, options, lock = self._views, self._options.now, self._context.cursor.lock
        return {
            "go.lock": lock is not None,
            "go.lock_drawings": lock is Section.DRAWINGS,
            "view.mosaic": views.mode is ViewMode.MOSAIC,
            "view.hit_grid": views.mode is ViewMode.HITS,
            "view.split": views.split,
            "view.hold": bool(views.split and views.side and views.side.held),
            "view.thumbnails": options.thumbnails,
            "view.crop": options.crop,
            "view.invert": options.invert,
            "view.select": options.select,
            **{f"view.{layout}": options.layout is layout for layout in PageArrangement},
        }

    def _tick(self) -> None:
        for name, state in self._states().items():
            self._context.commands.action(name).setChecked(state)

    def _turn(self, direction: int) -> None:
        view = self._views.grid or self._views.pane
        if view.turn(direction) or view is not self._views.canvas:
            return
        if self._context.cursor.lock:
            self._say_end(direction)
        elif self._context.cursor.key:
            self._context.events.notice.emit(
                tr("This is the last page.") if direction > 0 else tr("This is the first page.")
            )

    def _read_on(self, direction: int) -> None:
        if isinstance(button := QApplication.focusWidget(), QAbstractButton):
            button.click()  # Space is the key that presses a button
        elif grid := self._views.grid:
            grid.turn(direction)
        elif not self._views.pane.read_on(direction) and self._views.pane is self._views.canvas:
            self._say_end(direction)

    def _step(self, direction: int) -> None:
        if not self._context.cursor.step_document(direction):
            self._say_end(direction)

    def _say_end(self, direction: int) -> None:
        if self._context.cursor.key:
            self._context.events.notice.emit(tr("No later document.") if direction > 0 else tr("No earlier document."))

    def _go_to_end(self, direction: int) -> None:
        (self._views.grid or self._views.pane.place).go_to_end(direction)

    def _ask_for_page(self) -> None:
        place = self._views.pane.place
        if place.document and place.document.page_count:
            dialog = QInputDialog(self._views.window())
            dialog.setWindowTitle(tr("Page"))
            dialog.setLabelText(tr("Page, from 1 to {last}:", last=place.document.page_count))
            dialog.setIntRange(1, place.document.page_count)
            dialog.setIntValue(place.page)
            dialog.intValueSelected.connect(place.go_to_page)
            dialog.finished.connect(dialog.deleteLater)
            dialog.open()

    def _lock_here(self) -> None:
        cursor = self._context.cursor
        section = None if cursor.lock else cursor.section_at_hand()
        if section is None and cursor.lock is None:
            self._context.events.notice.emit(tr("It is not known which section this page belongs to."))
        cursor.set_lock(section)

    def _lock_drawings(self) -> None:
        cursor = self._context.cursor
        cursor.set_lock(None if cursor.lock is Section.DRAWINGS else Section.DRAWINGS)

    def _zoom(self, steps: int) -> None:
        if grid := self._views.grid:
            grid.zoom(steps)
            return
        viewport = self._views.pane.viewport()
        position = QPointF(viewport.mapFromGlobal(QCursor.pos())) if viewport.underMouse() else None
        self._views.pane.zoom_by(ZOOM_STEP**steps, position)

    def _fit(self, fitting: Fitting) -> None:
        if self._views.grid:
            self._views.set_mode(ViewMode.PAGES)
        self._views.pane.fit(fitting)

    def _lay_out(self, layout: PageArrangement) -> None:
        self._options.change(layout=PageArrangement.SINGLE if self._options.now.layout is layout else layout)

    def _switch(self, choice: str) -> None:
        self._options.change(**{choice: not getattr(self._options.now, choice)})

    def _mode(self, mode: ViewMode) -> None:
        self._views.set_mode(ViewMode.PAGES if self._views.mode is mode else mode)

    def _split(self) -> None:
        if self._views.split:
            self._views.close_side()
        else:
            self._views.open_side(hold=False)

    def _hold(self) -> None:
        self._views.open_side(hold=not self._states()["view.hold"])

    def _turn_side(self, direction: int) -> None:
        if self._views.side and self._views.split:
            self._views.side.canvas.turn(direction)
        else:
            self._context.events.notice.emit(tr("There is no second pane."))
