"""How pages are laid out and dressed. Every pane shares it, and it is kept between runs."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from patviewer.ui.desk import Desk
from patviewer.ui.viewer.choices import CHOICES


class Look(QObject):
    changed = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.now = desk.workspace.settings.get(CHOICES)
        self._saved = self.now
        self._saving = False

    def change(self, **values: Any) -> None:
        self.now = replace(self.now, **values)
        self.changed.emit()
        self._save()

    def _save(self) -> None:
        """One write at a time, so that the last choice is the one that stays."""
        if self._saving or self._saved == self.now:
            return
        self._saving, self._saved = True, self.now
        settings, choices = self._desk.workspace.settings, self.now
        self._desk.tasks.run(lambda _: settings.set(CHOICES, choices), self._written, self._written)

    def _written(self, error: Exception | None) -> None:
        self._saving = False
        if error:
            self._desk.notice.emit(str(error))
        self._save()
