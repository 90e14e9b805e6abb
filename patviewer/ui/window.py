"""Wires the panels to the desk."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtGui import QCloseEvent

from patviewer.ui.shell.frame import Frame

if TYPE_CHECKING:
    from patviewer.workspace.core import Workspace


class MainWindow(Frame):
    furnished = False

    @classmethod
    def whole(cls, workspace: "Workspace", source: str) -> "MainWindow":
        """In one go, for scripts."""
        window = cls(workspace.home)
        for _ in window.furnish(workspace, source):
            pass
        return window

    def furnish(self, workspace: "Workspace", source: str) -> Iterator[None]:
        """Loads and builds the panels. It yields in between, so that the window can be on screen meanwhile."""
        from patviewer.ui.desk import Desk

        yield
        self.desk = desk = Desk(workspace, source, self)
        yield
        from patviewer.ui.viewer.panel import ViewerPanel

        yield
        self.viewer = ViewerPanel(desk)  # first, so that it is the first to hear of a page turn
        yield
        from patviewer.ui.frame.status import StatusBar
        from patviewer.ui.library.files import FileCommands

        self.status = StatusBar(desk)
        self.setStatusBar(self.status)
        self.status.show()  # at once, or the page would grow into its place for a moment
        self.files = FileCommands(desk, self)
        yield
        from patviewer.ui.search.bar import SearchBar

        self.search_bar = SearchBar(desk)
        self.top.addWidget(self.search_bar)
        yield
        from patviewer.ui.classes.panel import ClassPanel

        yield
        self.classes = ClassPanel(desk)
        self.docks.fill("classes", self.classes)
        desk.class_wanted.connect(lambda: self.docks.show("classes"))
        yield
        from patviewer.ui.details.panel import DetailsPanel
        from patviewer.ui.hits.panel import HitPanel

        self.hits = HitPanel(desk)
        self.docks.fill("hits", self.hits)
        self.details = DetailsPanel(desk)
        self.docks.fill("details", self.details)
        yield
        from patviewer.ui.sources.wiring import SourceTools

        self.sources = SourceTools(desk)
        yield
        from patviewer.ui.reading.wiring import ReadingTools

        self.reading = ReadingTools(desk)
        self.viewer.set_text_view(self.reading.text_view)
        self.viewer.add_strip(self.reading.strip)
        yield
        from patviewer.ui.casework.wiring import CaseTools

        self.casework = CaseTools(desk)
        yield
        from patviewer.ui.recognition.wiring import RecognitionTools

        self.recognition = RecognitionTools(desk)
        yield
        from patviewer.ui.frame.commands import add_frame_commands
        from patviewer.ui.frame.welcome import Welcome

        add_frame_commands(desk)
        self.viewer.set_placeholder(Welcome(desk.commands))
        yield
        self.middle.addWidget(self.viewer)
        yield
        self.search_bar.editor.setFocus()
        self.furnished = True
        self.docks.start_telling()
        desk.tasks.start()

    def bring_up(self, names: list[str]) -> None:
        """Show what was sent from outside."""
        self.come_forward()
        self.files.open(names)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.furnished:  # until then nothing has run, and nothing has changed
            if not all(may_close() for may_close in self.desk.close_guards):
                event.ignore()
                return
            self.save_layout()
            self.hide()
            self.desk.closing.emit()
            self.desk.tasks.close()
        super().closeEvent(event)
