"""Coalesces the refreshes of a panel, and skips them while it is hidden."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

_AFTER_PAINT_MS = 60


class Refresher(QObject):
    """Keeps a panel up to date while its dock is on top. One that a tab covers still counts as visible to Qt."""

    def __init__(self, refresh: Callable[[], None], parent: QObject) -> None:
        super().__init__(parent)
        self._refresh = refresh
        self.shown = False
        self._timer = QTimer(self, singleShot=True, interval=_AFTER_PAINT_MS)
        self._timer.timeout.connect(self.now)

    def set_shown(self, shown: bool) -> None:
        self.shown = shown
        self.now()

    def now(self) -> None:
        if self.shown:
            self._refresh()

    def soon(self) -> None:
        if self.shown and not self._timer.isActive():
            self._timer.start()
