"""The services and the shared state that the library commands use."""

from dataclasses import dataclass

from patviewer.services.documents import DocumentService
from patviewer.services.imports import ImportService
from patviewer.services.library import LibraryService
from patviewer.services.settings import SettingsService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.navigation_history import NavigationHistory
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class LibraryContext:
    settings: SettingsService
    documents: DocumentService
    imports: ImportService
    library: LibraryService
    window: Frame
    events: Events
    commands: Commands
    tasks: Tasks
    jobs: Jobs
    metadata: MetadataCache
    results: Results
    cursor: Cursor
    history: NavigationHistory
