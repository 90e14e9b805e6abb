"""The viewer's commands. With Num Lock on, the number pad has those that going through a hit list needs."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPointF
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QAbstractButton, QApplication, QInputDialog

from patviewer.model.language import tr
from patviewer.model.structure import Section
from patviewer.ui.desk import Desk
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu
from patviewer.ui.viewer.canvas import ZOOM_STEP
from patviewer.ui.viewer.choices import Layout
from patviewer.ui.viewer.framing import Fitting
from patviewer.ui.viewer.look import Look
from patviewer.ui.viewer.number_pad import NumberPad
from patviewer.ui.viewer.stage import Mode, Stage

_Row = tuple[str, str, Callable[[], object], tuple[str, ...], str]  # name, title, what it does, keys, icon


class ViewerCommands(QObject):
    def __init__(self, desk: Desk, stage: Stage, look: Look) -> None:
        super().__init__(stage)
        self._desk = desk
        self._stage = stage
        self._look = look
        NumberPad(stage)
        self._add_moves()
        self._add_views()
        for signal in (look.changed, stage.changed, desk.cursor.lock_changed):
            signal.connect(self._tick)
        self._tick()

    def _add(self, menu: Menu, *rows: _Row, submenu: str = "") -> None:
        ticked = self._states()
        self._desk.commands.add(
            *(
                Command(name, title, menu, run, keys, icon, checkable=name in ticked, submenu=submenu)
                for name, title, run, keys, icon in rows
            )
        )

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
        stage, lay_out, switch = self._stage, self._lay_out, self._switch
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
            ("view.single", tr("Single page"), partial(lay_out, Layout.SINGLE), (), ""),
            ("view.spread", tr("Two pages"), partial(lay_out, Layout.SPREAD), ("Shift+T",), "book-open-outline"),
            (
                "view.continuous",
                tr("Continuous"),
                partial(lay_out, Layout.CONTINUOUS),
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
                partial(self._mode, Mode.MOSAIC),
                ("O", "Num+/"),
                "view-grid-outline",
            ),
            (
                "view.hit_grid",
                tr("First drawing of every hit"),
                partial(self._mode, Mode.HITS),
                ("G",),
                "image-multiple-outline",
            ),
            ("view.thumbnails", tr("Thumbnails"), partial(switch, "thumbnails"), ("T",), "page-layout-sidebar-left"),
        )
        self._add(
            Menu.VIEW,
            ("view.rotate_right", tr("Rotate right"), lambda: stage.pane.rotate(90), ("R", "Num+*"), "rotate-right"),
            ("view.rotate_left", tr("Rotate left"), lambda: stage.pane.rotate(-90), ("Shift+R",), "rotate-left"),
            ("view.crop", tr("Crop the margins"), partial(switch, "crop"), ("K",), "crop"),
            ("view.invert", tr("Invert the pages"), partial(switch, "invert"), ("I",), "invert-colors"),
            ("view.select", tr("Dragging always selects"), partial(switch, "select"), ("Shift+I",), "cursor-text"),
            ("view.retry", tr("Retry"), lambda: stage.pane.retry(), ("F5",), "refresh"),
        )

    def _states(self) -> dict[str, bool]:
        stage, look, lock = self._stage, self._look.now, self._desk.cursor.lock
        return {
            "go.lock": lock is not None,
            "go.lock_drawings": lock is Section.DRAWINGS,
            "view.mosaic": stage.mode is Mode.MOSAIC,
            "view.hit_grid": stage.mode is Mode.HITS,
            "view.split": stage.split,
            "view.hold": bool(stage.split and stage.side and stage.side.held),
            "view.thumbnails": look.thumbnails,
            "view.crop": look.crop,
            "view.invert": look.invert,
            "view.select": look.select,
            **{f"view.{layout}": look.layout is layout for layout in Layout},
        }

    def _tick(self) -> None:
        for name, state in self._states().items():
            self._desk.commands.action(name).setChecked(state)

    def _turn(self, direction: int) -> None:
        view = self._stage.grid or self._stage.pane
        if not view.turn(direction) and self._desk.cursor.lock and view is self._stage.canvas:
            self._say_end(direction)

    def _read_on(self, direction: int) -> None:
        if isinstance(button := QApplication.focusWidget(), QAbstractButton):
            button.click()  # Space is the key that presses a button
        elif grid := self._stage.grid:
            grid.turn(direction)
        elif not self._stage.pane.read_on(direction) and self._stage.pane is self._stage.canvas:
            self._say_end(direction)

    def _step(self, direction: int) -> None:
        if not self._desk.cursor.step_document(direction):
            self._say_end(direction)

    def _say_end(self, direction: int) -> None:
        if self._desk.cursor.key:
            self._desk.notice.emit(tr("No later document.") if direction > 0 else tr("No earlier document."))

    def _go_to_end(self, direction: int) -> None:
        (self._stage.grid or self._stage.pane.place).go_to_end(direction)

    def _ask_for_page(self) -> None:
        place = self._stage.pane.place
        if place.document and place.document.page_count:
            dialog = QInputDialog(self._stage.window())
            dialog.setWindowTitle(tr("Page"))
            dialog.setLabelText(tr("Page, from 1 to {last}:", last=place.document.page_count))
            dialog.setIntRange(1, place.document.page_count)
            dialog.setIntValue(place.page)
            dialog.intValueSelected.connect(place.go_to_page)
            dialog.finished.connect(dialog.deleteLater)
            dialog.open()

    def _lock_here(self) -> None:
        cursor = self._desk.cursor
        section = None if cursor.lock else cursor.section_at_hand()
        if section is None and cursor.lock is None:
            self._desk.notice.emit(tr("It is not known which section this page belongs to."))
        cursor.set_lock(section)

    def _lock_drawings(self) -> None:
        cursor = self._desk.cursor
        cursor.set_lock(None if cursor.lock is Section.DRAWINGS else Section.DRAWINGS)

    def _zoom(self, steps: int) -> None:
        if grid := self._stage.grid:
            grid.zoom(steps)
            return
        viewport = self._stage.pane.viewport()
        position = QPointF(viewport.mapFromGlobal(QCursor.pos())) if viewport.underMouse() else None
        self._stage.pane.zoom_by(ZOOM_STEP**steps, position)

    def _fit(self, fitting: Fitting) -> None:
        if self._stage.grid:
            self._stage.set_mode(Mode.PAGES)
        self._stage.pane.fit(fitting)

    def _lay_out(self, layout: Layout) -> None:
        self._look.change(layout=Layout.SINGLE if self._look.now.layout is layout else layout)

    def _switch(self, choice: str) -> None:
        self._look.change(**{choice: not getattr(self._look.now, choice)})

    def _mode(self, mode: Mode) -> None:
        self._stage.set_mode(Mode.PAGES if self._stage.mode is mode else mode)

    def _split(self) -> None:
        if self._stage.split:
            self._stage.close_side()
        else:
            self._stage.open_side(hold=False)

    def _hold(self) -> None:
        self._stage.open_side(hold=not self._states()["view.hold"])

    def _turn_side(self, direction: int) -> None:
        if self._stage.side and self._stage.split:
            self._stage.side.canvas.turn(direction)
