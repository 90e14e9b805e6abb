"""The order of the launch: the frame, the first page, the panels one by one, and then what was asked for."""

from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from patviewer.system.home import Home
from patviewer.system.settings import Settings
from patviewer.ui.launch.early_input import EarlyInput
from patviewer.ui.launch.first_page import FirstPage
from patviewer.ui.viewer.choices import CHOICES
from patviewer.ui.window import MainWindow
from patviewer.workspace.head_start import HeadStart

if TYPE_CHECKING:
    from patviewer.workspace.core import Workspace

_PAGE_FIRST_MS = 250  # so long at most do the panels leave the processors to the first page
_LOOK_AGAIN_MS = 4


@dataclass(frozen=True)
class Start:
    """What the window opens on."""

    home: Home
    settings: Settings
    open_workspace: Callable[[], "Workspace"]  # slow, for all that it imports
    language: str
    source: str
    documents: tuple[str, ...] = ()
    query: str = ""
    head_start: HeadStart | None = None


class Launch(QObject):
    failed = Signal(Exception)

    def __init__(self, window: MainWindow, start: Start, last_steps: Iterable[None] = ()) -> None:
        super().__init__(window)
        self._window = window
        self._start = start
        self._steps = self._furnish(last_steps)
        self._pace = QTimer(self)
        self._pace.timeout.connect(self._step)
        self._patience = QTimer(self, singleShot=True)
        self._patience.timeout.connect(self._pace.start)
        self.over = False  # the window answers to keys
        self.first_page: FirstPage | None = None
        if start.head_start:
            self.first_page = FirstPage(start.head_start, start.settings.get(CHOICES))
            self.first_page.settled.connect(self._go_on)
            window.middle.addWidget(self.first_page)
        if not window.remembers_layout:
            window.setWindowState(Qt.WindowState.WindowMaximized)
        window.show()
        self._early_input = EarlyInput(window)
        self._patience.start(_PAGE_FIRST_MS if self.first_page else 0)

    def stop(self) -> None:
        """Where the window is closed before it is whole."""
        self._patience.stop()
        self._pace.stop()
        self._steps.close()

    def _go_on(self) -> None:
        if self._patience.isActive():
            self._patience.stop()
            self._pace.start()

    def _step(self) -> None:
        if not self._window.isVisible():  # closed already
            self.stop()
            return
        try:
            next(self._steps)
            self._early_input.come_first()
        except StopIteration:
            self._pace.stop()
        except Exception as error:  # noqa: BLE001 - half a window is of no use, so the program ends with it
            self._pace.stop()
            self.failed.emit(error)

    def _furnish(self, last_steps: Iterable[None]) -> Generator[None, None, None]:
        window, start = self._window, self._start
        if start.head_start:
            start.head_start.prepare_the_rest()
        with ThreadPoolExecutor(1, "workspace") as thread:
            opening = thread.submit(start.open_workspace)
            while wait([opening], _LOOK_AGAIN_MS / 1000).not_done:
                yield
        yield from window.furnish(opening.result(), start.source)
        opened: list[bool] = []
        window.files.ended.connect(lambda: opened.append(True))
        self._open()
        yield from last_steps
        if self.first_page:
            self._pace.setInterval(_LOOK_AGAIN_MS)
            while self.first_page.image and (not opened or window.viewer.canvas.loading):
                yield
            self.first_page.hide()
            self.first_page.deleteLater()
            self.first_page = None
        self._pace.stop()  # a key may open a dialog, whose loop must not come back here
        self._early_input.release()
        self.over = True

    def _open(self) -> None:
        window, start = self._window, self._start
        if start.documents or start.query:
            window.casework.session.keep_what_is_shown()
        if start.documents:
            window.files.open(start.documents)
        elif start.query:
            window.desk.search_wanted.emit(start.query)
        if start.settings.notice:
            window.desk.notice.emit(start.settings.notice)
