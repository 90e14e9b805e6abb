"""The services and the shared state that the recognition tools use."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from patviewer.services.settings import SettingsService
from patviewer.services.text.service import TextService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.navigation_history import NavigationHistory
from patviewer.ui.state.overlays import Overlays
from patviewer.ui.state.passages import Passages
from patviewer.ui.state.results import Results
from patviewer.ui.state.rotations import Rotations


@dataclass(frozen=True)
class RecognitionContext:
    settings: SettingsService
    text: TextService
    window: Frame
    events: Events
    commands: Commands
    docks: Docks
    settings_pages: dict[str, Callable[[], QWidget]]
    tasks: Tasks
    jobs: Jobs
    metadata: MetadataCache
    results: Results
    cursor: Cursor
    overlays: Overlays
    passages: Passages
    history: NavigationHistory
    rotations: Rotations
