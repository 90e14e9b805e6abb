"""The services and the shared state that the viewer uses."""

from dataclasses import dataclass

from patviewer.services.pages import PageService
from patviewer.services.text.service import TextService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.overlays import Overlays
from patviewer.ui.state.preferences import Preferences
from patviewer.ui.state.results import Results
from patviewer.ui.state.rotations import Rotations


@dataclass(frozen=True)
class ViewerContext:
    pages: PageService
    text: TextService
    window: Frame
    events: Events
    commands: Commands
    tasks: Tasks
    preferences: Preferences
    metadata: MetadataCache
    results: Results
    cursor: Cursor
    overlays: Overlays
    rotations: Rotations
