"""The four arrangements of the same panels, and the tabs that switch between them."""

from collections.abc import Callable
from enum import StrEnum

from PySide6.QtCore import QByteArray, QObject, QSettings, QSize, Qt, Signal
from PySide6.QtWidgets import QMainWindow, QStackedLayout, QTabBar, QWidget

from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.docks import DockLayout, Docks

_PAGE_SHAPE = 0.74  # width to height: between A4 and US letter
_BARS_HEIGHT, _TOOLS_AND_HANDLES = 170, 90
_ROOM_FOR_TWO_COLUMNS, _ROOM_FOR_TEXT = 820, 1050


class Arrangement(StrEnum):
    """The values name the saved layouts."""

    SEARCH = "search"
    CLASSES = "classes"
    READ = "read"
    COMPARE = "compare"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {
    Arrangement.SEARCH: tr_noop("Search"),
    Arrangement.CLASSES: tr_noop("Classes"),
    Arrangement.READ: tr_noop("Read"),
    Arrangement.COMPARE: tr_noop("Compare"),
}


def default_layout(arrangement: Arrangement, screen: QSize) -> DockLayout:
    """The page takes the width that it needs, and the panels get the rest."""
    spare = screen.width() - round((screen.height() - _BARS_HEIGHT) * _PAGE_SHAPE) - _TOOLS_AND_HANDLES
    hits, about = ("hits", "history"), ("details", "text", "notes", "case", "features")
    if arrangement is Arrangement.SEARCH:
        left = ("classes", "parts"), hits
        if spare < _ROOM_FOR_TWO_COLUMNS:
            return DockLayout(left, (about,), (380, 340), stacked=(400, 280))
        right = min(520, max(330, spare * 35 // 100))
        return DockLayout(left, (about,), (max(580, min(960, spare - right)), right))
    if arrangement is Arrangement.CLASSES:
        widths = max(340, screen.width() * 22 // 100), max(320, screen.width() * 26 // 100)
        return DockLayout((("classes",), ("basket",)), (("definition",),), widths, stacked=(600, 300))
    if arrangement is Arrangement.READ:
        if spare < _ROOM_FOR_TEXT:
            right = max(340, spare * 55 // 100)
            tabs = ("features", "text", "details", "notes", "parts")
            return DockLayout((hits,), (tabs,), (max(320, spare - right), right))
        columns = ("text", "details", "parts"), ("features", "notes", "case")
        return DockLayout((hits,), columns, (spare * 30 // 100, spare * 70 // 100))
    right = max(320, spare * 28 // 100)
    return DockLayout((("chart",),), (("features", "notes", "case"),), (max(420, spare - right), right))


class Arrangements(QObject):
    """Each remembers its own layout. The window starts in Search."""

    changed = Signal()

    def __init__(self, window: QMainWindow, docks: Docks, middle: QStackedLayout, saved: QSettings) -> None:
        super().__init__(window)
        self._window, self._docks, self._middle, self._saved = window, docks, middle, saved
        self.current = Arrangement.SEARCH
        self.with_page = Arrangement.SEARCH  # the last one that showed the page
        self._factories: dict[Arrangement, Callable[[], QWidget]] = {}
        self._centres: dict[Arrangement, QWidget] = {}
        self._covered: list[QWidget] = []
        self.tabs = QTabBar(expanding=False, drawBase=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(tr("Arrangement"))
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        for arrangement in Arrangement:
            self.tabs.addTab(arrangement.label)
        self.tabs.currentChanged.connect(lambda index: self.switch(list(Arrangement)[index]))

    def start(self) -> None:
        """Lays out Search: as by default, so that a panel which is newer than the saved layout has its place."""
        self._docks.lay_out(default_layout(self.current, self._room()))
        self._restore()

    def set_centre(self, arrangement: Arrangement, factory: Callable[[], QWidget]) -> None:
        """What stands in the place of the page there. It is built when it is first shown."""
        self._factories[arrangement] = factory

    def switch(self, arrangement: Arrangement) -> None:
        if arrangement is self.current:
            return
        self.save()
        self.current = arrangement
        self.tabs.setCurrentIndex(list(Arrangement).index(arrangement))
        self._window.setUpdatesEnabled(False)
        try:
            if not self._restore():
                self._docks.lay_out(default_layout(arrangement, self._room()))
            self._show_centre()
        finally:
            self._window.setUpdatesEnabled(True)
        self.changed.emit()

    def show_page(self) -> None:
        self.switch(self.with_page)

    def reset(self) -> None:
        self._docks.lay_out(default_layout(self.current, self._room()))

    def save(self) -> None:
        self._saved.setValue(self._setting(), self._docks.state())

    def _setting(self) -> str:
        """Search has the name under which 0.1.0 saved its one layout."""
        return "docks" if self.current is Arrangement.SEARCH else f"docks-{self.current}"

    def _restore(self) -> bool:
        state = self._saved.value(self._setting())
        return isinstance(state, QByteArray) and self._docks.restore(state)

    def _room(self) -> QSize:
        return self._window.size() if self._window.isVisible() else self._window.screen().availableSize()

    def _show_centre(self) -> None:
        for widget in self._centres.values():
            widget.hide()
        for widget in self._covered:
            widget.show()
        self._covered = []
        if self.current not in self._factories:
            self.with_page = self.current
            return
        widgets = (self._middle.widget(index) for index in range(self._middle.count()))
        self._covered = [widget for widget in widgets if widget and not widget.isHidden()]
        if self.current not in self._centres:
            self._centres[self.current] = self._factories[self.current]()
            self._middle.addWidget(self._centres[self.current])
        for widget in self._covered:
            widget.hide()
        self._centres[self.current].show()
        self._centres[self.current].setFocus()
