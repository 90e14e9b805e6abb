"""How pages are laid out and dressed. Every pane shares it, and it is kept between runs."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from patviewer.ui.desk import Desk
from patviewer.ui.preference import Preference
from patviewer.ui.viewer.choices import CHOICES


class Look(QObject):
    changed = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._kept = Preference(desk, CHOICES)
        self.now = self._kept.value

    def change(self, **values: Any) -> None:
        self.now = replace(self.now, **values)
        self.changed.emit()
        self._kept.set(self.now)
