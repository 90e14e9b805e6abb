"""The services and the shared state that the search bar uses."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from patviewer.services.finding.service import FindingService
from patviewer.services.search.service import SearchService
from patviewer.services.settings import SettingsService
from patviewer.services.sources import SourceService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class SearchContext:
    settings: SettingsService
    search: SearchService
    finding: FindingService
    sources: SourceService
    events: Events
    commands: Commands
    settings_pages: dict[str, Callable[[], QWidget]]
    tasks: Tasks
    metadata: MetadataCache
    case: OpenCase
    results: Results
