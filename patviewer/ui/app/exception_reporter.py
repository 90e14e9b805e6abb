"""Logs and shows unexpected exceptions, and lets the program go on."""

import logging
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr

_log = logging.getLogger(__name__)


class ExceptionReporter(QObject):
    _happened = Signal(str)

    def __init__(self, log: Path, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._log = log
        self._box: QMessageBox | None = None
        self._happened.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """Made for `sys.excepthook`; any thread may call it."""
        if isinstance(error, PatviewerError):
            self._happened.emit(str(error))
            return
        _log.error("Unexpected error", exc_info=(kind, error, trace))
        text = tr("Something unexpected went wrong ({name}).", name=kind.__name__)
        self._happened.emit(text + "\n" + tr("You can go on working. The details are in {file}.", file=self._log))

    def _show(self, text: str) -> None:
        # One box for all, since an error in painting comes again with every frame.
        self._box = self._box or QMessageBox(QMessageBox.Icon.Warning, "patviewer", "", parent=self._window)
        self._box.setTextFormat(Qt.TextFormat.PlainText)
        self._box.setText(text)
        self._box.setModal(False)
        self._box.show()
