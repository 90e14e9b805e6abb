"""Where the panels meet."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patviewer.model.symbols import ClassSymbol
from patviewer.ui.shell.commands import Commands
from patviewer.ui.shell.frame import Frame
from patviewer.ui.shell.jobs import Jobs
from patviewer.ui.shell.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.catalogue import Catalogue
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.highlights import Highlights
from patviewer.ui.state.marks import Marks
from patviewer.ui.state.passages import Passages
from patviewer.ui.state.results import Results
from patviewer.ui.state.rotations import Rotations
from patviewer.ui.state.trail import Trail
from patviewer.workspace.core import Workspace


class Desk(QObject):
    """The state that panels share, and the requests that one makes of another."""

    notice = Signal(str)  # for the status bar
    class_wanted = Signal(object, ClassSymbol)  # with its Scheme: show it in the tree
    term_offered = Signal(str)  # add this EQL to the query
    search_wanted = Signal(str)  # run this EQL
    text_changed = Signal(object)  # the key of a document whose text has been recognised
    closing = Signal()  # the last moment to save
    settings_wanted = Signal(str)  # the title of a page
    page_focus_wanted = Signal()
    stores_changed = Signal()  # the library or the schemes

    def __init__(self, workspace: Workspace, source: str, window: Frame) -> None:
        super().__init__(window)
        self.workspace = workspace
        self.window = window  # the parent of dialogs
        self.commands = Commands(window, window.menus)
        self.docks = window.docks
        # For the settings dialog, by title. A page saves each change at once.
        self.settings_pages: dict[str, Callable[[], QWidget]] = {}
        self.close_guards: list[Callable[[], bool]] = []  # one that answers False keeps the window open
        self.tasks = Tasks(self)
        self.jobs = Jobs(self.tasks)
        self.catalogue = Catalogue(workspace.sources, source, self.tasks)
        self.case = OpenCase(workspace.cases, self.tasks)
        self.results = Results(self)
        self.cursor = Cursor(self.catalogue, self.results)
        self.marks = Marks(self)
        self.highlights = Highlights(self.results)
        self.passages = Passages(self)
        self.trail = Trail(self.cursor)
        self.rotations = Rotations(workspace, self.tasks)
        self.closing.connect(self.rotations.flush)
        self.tasks.failed.connect(self.notice)
        self.stores_changed.connect(self.catalogue.refresh)
