"""The services and the shared state that the classification panel uses."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from patviewer.services.schemes import SchemeService
from patviewer.services.settings import SettingsService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import TaskLane, Tasks
from patviewer.ui.state.events import Events
from patviewer.ui.state.preferences import Preferences


@dataclass(frozen=True)
class ClassesContext:
    settings: SettingsService
    schemes: SchemeService
    window: Frame
    events: Events
    commands: Commands
    docks: Docks
    settings_pages: dict[str, Callable[[], QWidget]]
    tasks: Tasks
    jobs: Jobs
    preferences: Preferences

    @property
    def lane(self) -> TaskLane:
        """For reading the schemes: another patviewer may be slow, and must not hold up the library."""
        return TaskLane.NETWORK if self.schemes.source else TaskLane.LOCAL
