"""The services and the shared state that the details panel uses."""

from dataclasses import dataclass

from patviewer.services.families import FamilyService
from patviewer.services.pages import PageService
from patviewer.services.schemes import SchemeService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.highlights import Highlights
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.navigation_history import NavigationHistory


@dataclass(frozen=True)
class DetailsContext:
    families: FamilyService
    pages: PageService
    schemes: SchemeService
    events: Events
    commands: Commands
    tasks: Tasks
    metadata: MetadataCache
    cursor: Cursor
    highlights: Highlights
    history: NavigationHistory
