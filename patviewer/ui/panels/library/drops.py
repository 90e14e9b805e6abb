"""Files and text that are dropped on the window."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget


class DropFilter(QObject):
    def __init__(
        self, window: QWidget, on_paths: Callable[[Sequence[Path]], object], on_text: Callable[[str], object]
    ) -> None:
        super().__init__(window)
        self._on_paths = on_paths
        self._on_text = on_text
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or event.source() is not None:  # not a drag within the program
            return False
        data = event.mimeData()
        paths = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
        if not paths and not data.hasText():
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # after a move, the file manager would delete the original
        event.accept()
        if event.type() is QEvent.Type.Drop:
            if paths:
                self._on_paths(paths)
            else:
                self._on_text(data.text())
        return True
