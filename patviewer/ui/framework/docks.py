"""The dock widgets that hold the panels."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabWidget, QWidget

from patviewer.model.language import tr, tr_noop

# The layouts are saved under these names.
DOCKS = {
    "classes": (tr_noop("Classes"), "Ctrl+1"),
    "hits": (tr_noop("Hits"), "Ctrl+2"),
    "details": (tr_noop("Details"), "Ctrl+3"),
    "text": (tr_noop("Text"), "Ctrl+4"),
    "history": (tr_noop("History"), "Ctrl+5"),
    "notes": (tr_noop("Notes"), "Ctrl+6"),
    "case": (tr_noop("Case"), "Ctrl+7"),
    "parts": (tr_noop("Parts"), "Ctrl+8"),
    "features": (tr_noop("Features"), "Ctrl+9"),
    "chart": (tr_noop("Chart"), "Ctrl+0"),
    "basket": (tr_noop("Basket"), ""),
    "definition": (tr_noop("Definition"), ""),
}
_AT_HOME_ON_THE_LEFT = ("classes", "hits", "history", "basket")
_Area = Qt.DockWidgetArea


@dataclass(frozen=True)
class DockLayout:
    """Each side has groups of tabs, the first tab in front. A panel that is in none is hidden until it is asked for."""

    left: tuple[tuple[str, ...], ...]
    right: tuple[tuple[str, ...], ...]
    widths: tuple[int, int]  # of the two sides
    stacked: tuple[int, ...] = ()  # the heights of the left groups, where they do not stand side by side


class Docks:
    """Title bars only repeat the tabs and take room, so they show while the user rearranges, and on floating panels."""

    def __init__(self, window: QMainWindow) -> None:
        self._window = window
        self._docks: dict[str, QDockWidget] = {}
        self._in_front: dict[str, bool] = {}
        self._listeners: dict[str, Callable[[bool], object]] = {}
        self._rearranging = False
        self._put_away = QByteArray()
        window.setTabPosition(_Area.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        window.setDocumentMode(True)
        window.setDockNestingEnabled(True)
        window.setAnimated(False)
        window.setCorner(Qt.Corner.BottomRightCorner, _Area.RightDockWidgetArea)
        for name, (title, _) in DOCKS.items():
            dock = self._docks[name] = QDockWidget(tr(title), window)
            dock.setObjectName(name)
            dock.setWidget(QWidget())
            dock.topLevelChanged.connect(self._dress, Qt.ConnectionType.QueuedConnection)
            dock.visibilityChanged.connect(partial(self._in_front.__setitem__, name))
        self._dress()

    def lay_out(self, layout: DockLayout) -> None:
        window, docks = self._window, self._docks
        self._put_away = QByteArray()
        for dock in docks.values():
            if dock.isFloating():
                dock.setFloating(False)
            window.removeDockWidget(dock)
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        for area, groups in ((_Area.LeftDockWidgetArea, layout.left), (_Area.RightDockWidgetArea, layout.right)):
            for group in groups:
                window.addDockWidget(area, docks[group[0]], down if layout.stacked else across)
                docks[group[0]].show()
        for first, *others in (*layout.left, *layout.right):
            for name in others:
                window.tabifyDockWidget(docks[first], docks[name])
                docks[name].show()
        self._put_aside(layout)
        self._size(layout)

    def _put_aside(self, layout: DockLayout) -> None:
        window, docks = self._window, self._docks
        placed = {name for group in (*layout.left, *layout.right) for name in group}
        for name in docks:
            if name == "chart" and name not in placed:
                window.addDockWidget(_Area.BottomDockWidgetArea, docks[name])
            elif name not in placed:
                side = layout.left if name in _AT_HOME_ON_THE_LEFT else layout.right
                window.tabifyDockWidget(docks[side[-1][0]], docks[name])
            if name not in placed:
                docks[name].hide()

    def _size(self, layout: DockLayout) -> None:
        window, docks = self._window, self._docks
        fronts, widths = [], []
        for groups, width in zip((layout.left, layout.right), layout.widths, strict=True):
            fronts += [docks[group[0]] for group in groups]
            widths += [width if layout.stacked else width // len(groups)] * len(groups)
        for dock in fronts:
            dock.raise_()
        window.resizeDocks(fronts, widths, Qt.Orientation.Horizontal)
        if layout.stacked:
            window.resizeDocks(fronts[: len(layout.left)], list(layout.stacked), Qt.Orientation.Vertical)

    def state(self) -> QByteArray:
        return self._window.saveState()

    def restore(self, state: QByteArray) -> bool:
        self._put_away = QByteArray()
        return self._window.restoreState(state)

    def fill(self, name: str, panel: QWidget, on_shown: Callable[[bool], object] | None = None) -> None:
        """`on_shown` tells a panel when it is worth keeping up to date."""
        dock = self._docks[name]
        if blank := dock.widget():
            blank.deleteLater()
        dock.setWidget(panel)
        if on_shown:
            self._listeners[name] = on_shown

    def start_telling(self) -> None:
        """Not before the window is whole, since a panel that wakes up may need any other."""
        for name, on_shown in self._listeners.items():
            self._docks[name].visibilityChanged.connect(on_shown)
            if self._in_front.get(name):
                on_shown(True)

    def show(self, name: str, *, focus: bool = False) -> None:
        dock = self._docks[name]
        dock.show()
        dock.raise_()
        if focus and (panel := dock.widget()):
            panel.setFocus()

    def toggle_all(self) -> None:
        if shown := [dock for dock in self._docks.values() if not dock.isHidden()]:
            self._put_away = self._window.saveState()
            for dock in shown:
                dock.hide()
        elif not self._window.restoreState(self._put_away):
            for name in ("classes", "hits", "details"):
                self.show(name)

    def hide(self, name: str) -> None:
        self._docks[name].hide()

    def rearrange(self) -> None:
        self._rearranging = not self._rearranging
        self._dress()

    def _dress(self) -> None:
        for dock in self._docks.values():
            blank = dock.titleBarWidget()
            if not (self._rearranging or dock.isFloating()):
                dock.setTitleBarWidget(blank or QWidget())
            elif blank:
                dock.setTitleBarWidget(None)  # type: ignore[arg-type]  # the stubs forget that None restores Qt's own
                blank.deleteLater()
