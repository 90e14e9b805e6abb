"""The services and the shared state that the text view and the highlights use."""

from dataclasses import dataclass

from patviewer.services.pages import PageService
from patviewer.services.text.service import TextService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.highlights import Highlights
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.navigation_history import NavigationHistory
from patviewer.ui.state.overlays import Overlays
from patviewer.ui.state.passages import Passages
from patviewer.ui.state.preferences import Preferences
from patviewer.ui.state.rotations import Rotations


@dataclass(frozen=True)
class ReadingContext:
    pages: PageService
    text: TextService
    window: Frame
    events: Events
    commands: Commands
    docks: Docks
    tasks: Tasks
    preferences: Preferences
    metadata: MetadataCache
    cursor: Cursor
    overlays: Overlays
    highlights: Highlights
    passages: Passages
    history: NavigationHistory
    rotations: Rotations
