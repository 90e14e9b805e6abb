"""Writes a case's changes off the GUI thread, and keeps trying while the disk refuses them."""

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.casework.cases import Change
from patviewer.casework.write_queue import WriteQueue
from patviewer.model.errors import PatviewerError
from patviewer.services.cases import CaseService
from patviewer.ui.framework.tasks import Tasks

_AFTER_PAINT_MS = 120
_RETRY_MS = 3000


class BackgroundSaver(QObject):
    problem_changed = Signal()

    def __init__(self, cases: CaseService, tasks: Tasks) -> None:
        super().__init__(tasks)
        self.queue = WriteQueue(cases)
        self.problem = ""  # why changes are still unsaved
        self._tasks = tasks
        self._busy = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.save)

    def put(self, case: str, change: Change, *, urgent: bool) -> None:
        """What a page turn causes is not urgent: it waits until the page has been painted."""
        self.queue.put(case, change)
        if urgent:
            self.save()
        elif not self._timer.isActive():
            self._timer.start(_AFTER_PAINT_MS)

    def save(self) -> None:
        if not self._busy:
            self._busy = True
            self._tasks.run(lambda _: self.queue.flush(), lambda _: self._saved(), self._failed)

    def finish(self) -> bool:
        """Write what is left before the window closes. False if something stays unsaved."""
        try:
            self.queue.flush()
        except (PatviewerError, OSError) as error:
            self._tell(str(error))
        return not self.queue

    def _saved(self) -> None:
        self._busy = False
        self._tell("")
        if self.queue:
            self.save()

    def _failed(self, error: PatviewerError) -> None:
        self._busy = False
        self._tell(str(error))
        self._timer.start(_RETRY_MS)

    def _tell(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.problem_changed.emit()
