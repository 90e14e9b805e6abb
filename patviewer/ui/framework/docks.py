"""The side panels. Those in one place share it as tabs."""

from collections.abc import Callable
from enum import Enum, auto
from functools import partial

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabWidget, QWidget

from patviewer.model.language import tr, tr_noop


class _Place(Enum):
    UPPER_LEFT = auto()
    LOWER_LEFT = auto()
    RIGHT = auto()
    BOTTOM = auto()  # hidden until it is asked for


_AREAS = {_Place.RIGHT: Qt.DockWidgetArea.RightDockWidgetArea, _Place.BOTTOM: Qt.DockWidgetArea.BottomDockWidgetArea}
# The layout is saved under these names. The first in each place is in front.
DOCKS = {
    "classes": (tr_noop("Classes"), _Place.UPPER_LEFT, "Ctrl+1"),
    "hits": (tr_noop("Hits"), _Place.LOWER_LEFT, "Ctrl+2"),
    "details": (tr_noop("Details"), _Place.RIGHT, "Ctrl+3"),
    "text": (tr_noop("Text"), _Place.RIGHT, "Ctrl+4"),
    "history": (tr_noop("History"), _Place.LOWER_LEFT, "Ctrl+5"),
    "notes": (tr_noop("Notes"), _Place.RIGHT, "Ctrl+6"),
    "case": (tr_noop("Case"), _Place.RIGHT, "Ctrl+7"),
    "parts": (tr_noop("Parts"), _Place.UPPER_LEFT, "Ctrl+8"),
    "features": (tr_noop("Features"), _Place.RIGHT, "Ctrl+9"),
    "chart": (tr_noop("Chart"), _Place.BOTTOM, "Ctrl+0"),
}


class Docks:
    """Title bars only repeat the tabs and take room, so they show while the user rearranges, and on floating panels."""

    def __init__(self, window: QMainWindow) -> None:
        self._window = window
        self._docks: dict[str, QDockWidget] = {}
        self._in_front: dict[str, bool] = {}
        self._listeners: dict[str, Callable[[bool], object]] = {}
        self._rearranging = False
        self._put_away = QByteArray()
        window.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        window.setDocumentMode(True)
        first: dict[_Place, QDockWidget] = {}
        for name, (title, place, _) in DOCKS.items():
            dock = self._docks[name] = QDockWidget(tr(title), window)
            dock.setObjectName(name)
            dock.setWidget(QWidget())
            dock.topLevelChanged.connect(self._dress, Qt.ConnectionType.QueuedConnection)
            dock.visibilityChanged.connect(partial(self._in_front.__setitem__, name))
            window.addDockWidget(_AREAS.get(place, Qt.DockWidgetArea.LeftDockWidgetArea), dock)
            if place is _Place.BOTTOM:
                dock.hide()
            if first.setdefault(place, dock) is not dock:
                window.tabifyDockWidget(first[place], dock)
                first[place].raise_()
        window.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        self._dress()

    def set_default_sizes(self) -> None:
        classes, hits, details = (self._docks[name] for name in ("classes", "hits", "details"))
        self._window.resizeDocks([classes, details], [380, 340], Qt.Orientation.Horizontal)
        self._window.resizeDocks([classes, hits], [400, 280], Qt.Orientation.Vertical)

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
            for name in reversed(self._docks):
                if DOCKS[name][1] is not _Place.BOTTOM:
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
