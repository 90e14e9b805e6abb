"""The services and the shared state that the classification panel uses."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from patviewer.services.pages import PageService
from patviewer.services.schemes import SchemeService
from patviewer.services.search.service import SearchService
from patviewer.services.settings import SettingsService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import TaskLane, Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.preferences import Preferences
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class ClassesContext:
    settings: SettingsService
    schemes: SchemeService
    search: SearchService
    pages: PageService
    window: Frame
    events: Events
    commands: Commands
    docks: Docks
    settings_pages: dict[str, Callable[[], QWidget]]
    tasks: Tasks
    jobs: Jobs
    preferences: Preferences
    case: OpenCase
    metadata: MetadataCache
    results: Results

    @property
    def lane(self) -> TaskLane:
        """For reading the schemes: another patviewer may be slow, and must not hold up the library."""
        return TaskLane.NETWORK if self.schemes.source else TaskLane.LOCAL
