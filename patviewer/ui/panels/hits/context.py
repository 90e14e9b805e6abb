"""The services and the shared state that the hit list uses."""

from dataclasses import dataclass

from patviewer.services.finding.service import FindingService
from patviewer.services.schemes import SchemeService
from patviewer.services.search.service import SearchService
from patviewer.services.settings import SettingsService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.highlights import Highlights
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.navigation_history import NavigationHistory
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class HitsContext:
    schemes: SchemeService
    settings: SettingsService
    search: SearchService
    finding: FindingService
    events: Events
    commands: Commands
    tasks: Tasks
    metadata: MetadataCache
    case: OpenCase
    results: Results
    cursor: Cursor
    highlights: Highlights
    history: NavigationHistory
