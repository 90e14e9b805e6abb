"""The main window, which builds the panels and gives each its context."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtGui import QCloseEvent

from patviewer.system.home import Home
from patviewer.ui.framework.frame import Frame

if TYPE_CHECKING:
    from patviewer.services.application import Services


class MainWindow(Frame):
    panels_built = False

    @classmethod
    def whole(cls, home: Home, services: "Services", source: str) -> "MainWindow":
        """In one go, for scripts."""
        window = cls(home)
        for _ in window.build_panels(services, source):
            pass
        return window

    def build_panels(self, services: "Services", source: str) -> Iterator[None]:
        """Loads and builds the panels. It yields in between, so that the window can be on screen meanwhile."""
        from patviewer.ui.app.context import AppContext

        yield
        self.context = context = AppContext(services, source, self)
        yield
        from patviewer.ui.panels.viewer.context import ViewerContext
        from patviewer.ui.panels.viewer.panel import ViewerPanel

        yield
        self.viewer = ViewerPanel(
            context.narrowed(ViewerContext)
        )  # first, so that it is the first to hear of a page turn
        yield
        from patviewer.ui.app.status_bar import StatusBar
        from patviewer.ui.panels.library.context import LibraryContext
        from patviewer.ui.panels.library.file_commands import FileCommands

        self.status = StatusBar(context)
        self.setStatusBar(self.status)
        self.status.show()  # at once, or the page would grow into its place for a moment
        self.files = FileCommands(context.narrowed(LibraryContext), self)
        yield
        from patviewer.ui.panels.search.bar import SearchBar
        from patviewer.ui.panels.search.context import SearchContext

        self.search_bar = SearchBar(context.narrowed(SearchContext))
        self.top.addWidget(self.search_bar, 1)
        yield
        from patviewer.ui.panels.classes.context import ClassesContext
        from patviewer.ui.panels.classes.panel import ClassPanel

        yield
        self.classes = ClassPanel(context.narrowed(ClassesContext))
        self.docks.fill("classes", self.classes)
        context.events.class_wanted.connect(lambda: self.docks.show("classes"))
        yield
        from patviewer.ui.panels.details.context import DetailsContext
        from patviewer.ui.panels.details.panel import DetailsPanel
        from patviewer.ui.panels.hits.context import HitsContext
        from patviewer.ui.panels.hits.panel import HitPanel

        self.hits = HitPanel(context.narrowed(HitsContext))
        self.docks.fill("hits", self.hits)
        self.details = DetailsPanel(context.narrowed(DetailsContext))
        self.docks.fill("details", self.details)
        yield
        from patviewer.ui.panels.sources.context import SourcesContext
        from patviewer.ui.panels.sources.wiring import SourceTools

        self.sources = SourceTools(context.narrowed(SourcesContext))
        yield
        from patviewer.ui.panels.keys.context import KeysContext
        from patviewer.ui.panels.keys.wiring import add_key_commands
        from patviewer.ui.panels.reading.context import ReadingContext
        from patviewer.ui.panels.reading.wiring import ReadingTools

        self.reading = ReadingTools(context.narrowed(ReadingContext))
        add_key_commands(context.narrowed(KeysContext))
        self.viewer.set_text_view(self.reading.text_view)
        self.viewer.add_strip(self.reading.strip)
        yield
        from patviewer.ui.panels.casework.context import CaseworkContext
        from patviewer.ui.panels.casework.wiring import CaseTools

        self.casework = CaseTools(context.narrowed(CaseworkContext))
        yield
        from patviewer.ui.panels.recognition.context import RecognitionContext
        from patviewer.ui.panels.recognition.wiring import RecognitionTools

        self.recognition = RecognitionTools(context.narrowed(RecognitionContext))
        yield
        from patviewer.ui.panels.finding.context import FindingContext
        from patviewer.ui.panels.finding.wiring import FindingTools

        self.finding = FindingTools(context.narrowed(FindingContext))
        yield
        from patviewer.ui.panels.backup.commands import BackupCommands
        from patviewer.ui.panels.backup.context import BackupContext

        self.backup = BackupCommands(context.narrowed(BackupContext))
        yield
        from patviewer.ui.app.commands import add_frame_commands
        from patviewer.ui.app.placeholder import Placeholder

        add_frame_commands(context)
        self.viewer.set_placeholder(Placeholder(context))
        yield
        self.middle.addWidget(self.viewer)
        yield
        self.search_bar.editor.setFocus()
        self.panels_built = True
        self.docks.start_telling()
        context.tasks.start()

    def bring_up(self, names: list[str]) -> None:
        """Show what was sent from outside."""
        self.come_forward()
        self.files.open(names)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.panels_built:  # until then nothing has run, and nothing has changed
            if not all(may_close() for may_close in self.context.close_guards):
                event.ignore()
                return
            self.save_layout()
            self.hide()
            self.context.events.closing.emit()
            self.context.tasks.close()
        super().closeEvent(event)
