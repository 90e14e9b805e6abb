import threading
from contextlib import suppress
from typing import Generic, TypeVar

from patviewer.model.errors import PatviewerError
from patviewer.system.settings import Setting
from patviewer.ui.desk import Desk

T = TypeVar("T")


class Preference(Generic[T]):
    """A setting that changes at a key press, and so is saved without making the window wait for the disk."""

    def __init__(self, desk: Desk, setting: Setting[T]) -> None:
        self._desk = desk
        self._setting = setting
        self._saving = threading.Lock()
        self._unsaved = False
        self.value = desk.workspace.settings.get(setting)
        desk.closing.connect(self._flush)

    def set(self, value: T) -> None:
        if value != self.value:
            self.value, self._unsaved = value, True
            self._desk.tasks.run(lambda _: self._save(), lambda _: None)

    def _save(self) -> None:
        settings = self._desk.workspace.settings
        with self._saving:
            if self._unsaved:
                self._unsaved = False
                settings.set(self._setting, self.value)

    def _flush(self) -> None:
        """Tasks that have not begun are dropped at closing. A failure can no longer be shown."""
        with suppress(PatviewerError):
            self._save()
