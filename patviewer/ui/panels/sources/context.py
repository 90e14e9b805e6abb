"""The services and the shared state that the source dialogs and commands use."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from patviewer.services.families import FamilyService
from patviewer.services.pages import PageService
from patviewer.services.settings import SettingsService
from patviewer.services.sources import SourceService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class SourcesContext:
    settings: SettingsService
    families: FamilyService
    pages: PageService
    sources: SourceService
    window: Frame
    events: Events
    commands: Commands
    settings_pages: dict[str, Callable[[], QWidget]]
    tasks: Tasks
    jobs: Jobs
    metadata: MetadataCache
    results: Results
    cursor: Cursor
