"""Builds what the panels share, and hands each panel the part that it declares."""

from collections.abc import Callable, Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from patviewer.model.moves import Move
from patviewer.services.application import Services
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.events import Events
from patviewer.ui.state.highlights import Highlights
from patviewer.ui.state.metadata_cache import MetadataCache
from patviewer.ui.state.moves import follow_moves
from patviewer.ui.state.navigation_history import NavigationHistory
from patviewer.ui.state.overlays import Overlays
from patviewer.ui.state.passages import Passages
from patviewer.ui.state.preferences import Preferences
from patviewer.ui.state.results import Results
from patviewer.ui.state.rotations import Rotations

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

_Context = TypeVar("_Context", bound="DataclassInstance")


class AppContext:
    """No panel sees this. Each has a context of its own, which names the services and the state that it uses."""

    def __init__(self, services: Services, source: str, window: Frame) -> None:
        self.services = services
        self.window = window  # the parent of dialogs
        self.events = events = Events(window)
        self.commands = Commands(window, window.menus)
        self.docks = window.docks
        # For the settings dialog, by title. A page saves each change at once.
        self.settings_pages: dict[str, Callable[[], QWidget]] = {}
        self.close_guards: list[Callable[[], bool]] = []  # one that answers False keeps the window open
        self.tasks = Tasks(events)
        self.jobs = Jobs(self.tasks)
        self.preferences = Preferences(services.settings, self.tasks, events)
        self.metadata = MetadataCache(services.sources, source, self.tasks)
        self.case = OpenCase(services.cases, self.tasks)
        self.results = Results(events)
        self.cursor = Cursor(self.metadata, self.results)
        self.overlays = Overlays(events)
        self.highlights = Highlights(self.results)
        self.passages = Passages(events)
        self.history = NavigationHistory(self.cursor)
        self.rotations = Rotations(services.pages, self.tasks)
        self.tasks.failed.connect(events.notice)
        events.closing.connect(self.rotations.flush)
        events.stores_changed.connect(self.metadata.refresh)
        events.stores_changed.connect(self.rotations.reload)
        events.documents_moved.connect(self._follow, Qt.ConnectionType.QueuedConnection)
        services.library.on_moves(events.documents_moved.emit)
        events.closing.connect(lambda: services.library.on_moves(lambda _: None))

    def narrowed(self, kind: type[_Context]) -> _Context:
        """A panel's context. Each of its fields has the name of a member here, or of a service."""
        offered = vars(self.services) | vars(self)
        return kind(**{each.name: offered[each.name] for each in fields(kind)})

    def _follow(self, moves: Sequence[Move]) -> None:
        self.events.stores_changed.emit()
        follow_moves(self.results, self.cursor, moves)
