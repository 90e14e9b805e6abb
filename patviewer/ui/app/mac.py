"""The application on macOS, where files to open arrive as events."""

from collections.abc import Callable

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication


class MacApplication(QApplication):
    """The Finder sends files as events, not as arguments. The first come before the window can take them."""

    def __init__(self, arguments: list[str]) -> None:
        self._early: list[str] = []
        self._take: Callable[[list[str]], object] = self._early.extend
        super().__init__(arguments)

    def send_files_to(self, take: Callable[[list[str]], object]) -> None:
        self._take = take
        if self._early:
            take(self._early)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._take([event.file()])
        return super().event(event)
