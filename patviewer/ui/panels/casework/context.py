"""The services and the shared state that the case panels use."""

from collections.abc import Callable
from dataclasses import dataclass

from patviewer.services.cases import CaseService
from patviewer.services.documents import DocumentService
from patviewer.services.examining import ExaminingService
from patviewer.services.exports import ExportService
from patviewer.services.finding.service import FindingService
from patviewer.services.library import LibraryService
from patviewer.services.pages import PageService
from patviewer.services.search.service import SearchService
from patviewer.services.sources import SourceService
from patviewer.services.text.service import TextService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.highlights import Highlights
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.navigation_history import NavigationHistory
from patviewer.ui.state.overlays import Overlays
from patviewer.ui.state.passages import Passages
from patviewer.ui.state.results import Results


@dataclass(frozen=True)
class CaseworkContext:
    cases: CaseService
    documents: DocumentService
    examining: ExaminingService
    exports: ExportService
    library: LibraryService
    pages: PageService
    search: SearchService
    finding: FindingService
    sources: SourceService
    text: TextService
    window: Frame
    events: Events
    commands: Commands
    docks: Docks
    close_guards: list[Callable[[], bool]]
    tasks: Tasks
    jobs: Jobs
    metadata: MetadataCache
    case: OpenCase
    results: Results
    cursor: Cursor
    overlays: Overlays
    passages: Passages
    highlights: Highlights
    history: NavigationHistory
