"""Keeps garbage collections short. A full one walks every object, and takes 100 ms with a long hit list."""

import gc

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

_THRESHOLDS = 2000, 4, 1  # so that a full collection has some 20,000 new objects to walk
_OLDEST = 2
_AWAY_MS = 30_000


class GcTuner(QObject):
    """What survives a full collection is set aside, and walked again only while the user is in another program.

    It is still freed when its last reference goes; only cycles have to wait.
    """

    def __init__(self, application: QGuiApplication, away_ms: int = _AWAY_MS) -> None:
        super().__init__(application)
        self._before = gc.get_threshold()
        self._away = QTimer(self, singleShot=True, interval=away_ms)
        self._away.timeout.connect(self._collect_all)
        application.applicationStateChanged.connect(self._follow)
        gc.freeze()
        gc.callbacks.append(_set_aside)
        gc.set_threshold(*_THRESHOLDS)
        gc.enable()

    def close(self) -> None:
        self._away.stop()
        gc.callbacks.remove(_set_aside)
        gc.set_threshold(*self._before)

    def _follow(self, state: Qt.ApplicationState) -> None:
        if state is Qt.ApplicationState.ApplicationActive:
            self._away.stop()
        else:
            self._away.start()

    def _collect_all(self) -> None:
        gc.unfreeze()
        gc.collect()
        gc.collect()  # of nothing: Python puts off the next full one in proportion to what the last one walked


def _set_aside(phase: str, details: dict[str, int]) -> None:
    if phase == "stop" and details["generation"] == _OLDEST:
        gc.freeze()
