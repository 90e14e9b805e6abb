"""The order of the launch: the frame, the first page, the panels one by one, and then what was asked for."""

from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from patviewer.services.preloader import FirstPagePreloader
from patviewer.services.settings import SettingsService
from patviewer.system.home import Home
from patviewer.ui.app.early_input import EarlyInput
from patviewer.ui.app.first_page import FirstPage
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.panels.viewer.view_settings import VIEW_SETTINGS

if TYPE_CHECKING:
    from patviewer.services.application import Services

_PAGE_FIRST_MS = 250  # so long at most do the panels leave the processors to the first page
_LOOK_AGAIN_MS = 4


@dataclass(frozen=True)
class LaunchOptions:
    """What the window opens on."""

    home: Home
    settings: SettingsService
    open_services: Callable[[], "Services"]  # slow, for all that it imports
    language: str
    source: str
    documents: tuple[str, ...] = ()
    query: str = ""  # the demo's, which also points out the first keys
    preloader: FirstPagePreloader | None = None


class Launch(QObject):
    failed = Signal(Exception)

    def __init__(self, window: MainWindow, start: LaunchOptions, last_steps: Iterable[None] = ()) -> None:
        super().__init__(window)
        self._window = window
        self._start = start
        self._steps = self._build(last_steps)
        self._pace = QTimer(self)
        self._pace.timeout.connect(self._step)
        self._timeout = QTimer(self, singleShot=True)
        self._timeout.timeout.connect(self._pace.start)
        self.over = False  # the window answers to keys
        self.first_page: FirstPage | None = None
        if start.preloader:
            self.first_page = FirstPage(start.preloader, start.settings.get(VIEW_SETTINGS))
            self.first_page.settled.connect(self._go_on)
            window.middle.addWidget(self.first_page)
        if not window.remembers_layout:
            window.setWindowState(Qt.WindowState.WindowMaximized)
        window.show()
        self._early_input = EarlyInput(window)
        self._timeout.start(_PAGE_FIRST_MS if self.first_page else 0)

    def stop(self) -> None:
        """Where the window is closed before it is whole."""
        self._timeout.stop()
        self._pace.stop()
        self._steps.close()

    def _go_on(self) -> None:
        if self._timeout.isActive():
            self._timeout.stop()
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

    def _build(self, last_steps: Iterable[None]) -> Generator[None, None, None]:
        window, start = self._window, self._start
        if start.preloader:
            start.preloader.prepare_the_rest()
        with ThreadPoolExecutor(1, "services") as thread:
            opening = thread.submit(start.open_services)
            while wait([opening], _LOOK_AGAIN_MS / 1000).not_done:
                yield
        yield from window.build_panels(opening.result(), start.source)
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
            from patviewer.ui.app.key_hint import KeyHint

            window.context.events.search_wanted.emit(start.query)
            KeyHint(window.context, window.viewer.views)
        start.settings.on_notice(window.context.events.notice.emit)
