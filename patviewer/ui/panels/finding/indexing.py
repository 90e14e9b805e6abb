"""Builds the indexes for finding from running text, behind everything else that the window does."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.finding.context import FindingContext

_CALM_MS = 5000  # the launch, and the first look at what was imported, come first


class BackgroundIndexing(QObject):
    """Once it has been cancelled or has failed, it rests until the next start, or until it is asked to resume."""

    def __init__(self, context: FindingContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._cancel: Callable[[], object] | None = None
        self._is_resting = self._is_due = False
        self._calm = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._calm.timeout.connect(self._look)
        context.events.stores_changed.connect(self._calm.start)
        context.events.library_read.connect(self._calm.start)
        context.events.closing.connect(self._calm.stop)
        self._calm.start()

    def rest(self) -> None:
        if self._cancel:
            self._cancel()
        self._is_resting = True

    def resume(self) -> None:
        self._is_resting = False
        self._look()

    def _look(self) -> None:
        self._is_due = self._cancel is not None
        if not (self._cancel or self._is_resting):  # a store that cannot be used is reported by whatever needs it
            finding = self._context.finding
            self._context.tasks.run(lambda _: finding.has_work(), self._start, lambda _: None, lane=TaskLane.BACKGROUND)

    def _start(self, has_work: bool) -> None:
        if has_work and not (self._cancel or self._is_resting):
            build = self._context.finding.build
            self._cancel = self._context.jobs.run(tr("Indexing"), build, self._on_done, self._on_error, self._on_cancel)

    def _on_done(self, _: None) -> None:
        self._cancel = None
        if self._is_due:
            self._calm.start()

    def _on_error(self, error: PatviewerError) -> None:
        self._context.events.notice.emit(str(error))
        self._on_cancel()

    def _on_cancel(self) -> None:
        self._cancel, self._is_resting = None, True
