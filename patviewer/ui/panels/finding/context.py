"""The services and the shared state that finding from running text uses."""

from dataclasses import dataclass

from patviewer.services.finding.service import FindingService
from patviewer.services.text.service import TextService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.overlays import Overlays
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class FindingContext:
    finding: FindingService
    text: TextService
    window: Frame
    events: Events
    commands: Commands
    docks: Docks
    tasks: Tasks
    jobs: Jobs
    metadata: MetadataCache
    case: OpenCase
    results: Results
    cursor: Cursor
    overlays: Overlays
