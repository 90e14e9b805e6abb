"""Settings as Qt objects that signal their changes."""

import threading
from contextlib import suppress
from typing import Generic, TypeVar

from patviewer.model.errors import PatviewerError
from patviewer.services.settings import SettingsService
from patviewer.system.settings import Setting
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.events import Events

T = TypeVar("T")


class Preference(Generic[T]):
    """A setting that changes at a key press, and so is saved without making the window wait for the disk."""

    def __init__(self, settings: SettingsService, tasks: Tasks, setting: Setting[T]) -> None:
        self._settings = settings
        self._tasks = tasks
        self._setting = setting
        self._saving = threading.Lock()
        self._unsaved = False
        self.value = settings.get(setting)

    def set(self, value: T) -> None:
        if value != self.value:
            self.value, self._unsaved = value, True
            self._tasks.run(lambda _: self._save(), lambda _: None)

    def _save(self) -> None:
        with self._saving:
            if self._unsaved:
                self._unsaved = False
                self._settings.set(self._setting, self.value)

    def flush(self) -> None:
        """Tasks that have not begun are dropped at closing. A failure can no longer be shown."""
        with suppress(PatviewerError):
            self._save()


class Preferences:
    """Makes `Preference`s, and saves what is left of them when the window closes."""

    def __init__(self, settings: SettingsService, tasks: Tasks, events: Events) -> None:
        self._settings = settings
        self._tasks = tasks
        self._events = events

    def of(self, setting: Setting[T]) -> Preference[T]:
        preference = Preference(self._settings, self._tasks, setting)
        self._events.closing.connect(preference.flush)
        return preference
