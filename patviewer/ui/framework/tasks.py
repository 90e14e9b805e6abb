"""One call runs work off the GUI thread and hands its result, or its error, back to it."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from enum import Enum
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress, Step
from patviewer.system.failures import sentence_of

T = TypeVar("T")
_log = logging.getLogger(__name__)


class TaskLane(Enum):
    """Each has its own threads, so that a slow server cannot hold up the tree. The value is (name, threads)."""

    LOCAL = ("local", 3)
    NETWORK = ("network", 8)
    PAGES = ("pages", 8)
    RENDER = ("render", 3)
    BACKGROUND = ("background", 4)


class Tasks(QObject):
    """Nothing runs before `start`, so that no answer comes before every panel is there to hear it."""

    failed = Signal(str)  # for the errors of tasks that have no handler of their own
    _posted = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pools = {lane: ThreadPoolExecutor(lane.value[1], lane.value[0]) for lane in TaskLane}
        self._running: set[Progress] = set()
        self._held: list[Callable[[], object]] | None = []
        self._closed = False
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @property
    def idle(self) -> bool:
        return not self._running

    def run(
        self,
        work: Callable[[Progress], T],
        on_done: Callable[[T], object],
        on_error: Callable[[PatviewerError], object] | None = None,
        *,
        lane: TaskLane = TaskLane.LOCAL,
        on_step: Callable[[Step], object] | None = None,
    ) -> Progress:
        """Cancel the returned progress to stop the work; no callback is called after that."""

        def step(value: Step) -> None:
            if on_step:
                self._posted.emit(lambda: None if progress.cancelled else on_step(value))

        def finish(callback: Callable[[], object]) -> None:
            self._running.discard(progress)
            if not progress.cancelled:
                callback()

        def perform() -> None:
            try:
                progress.check()
                callback = partial(on_done, work(progress))
            except Exception as error:  # noqa: BLE001 - whatever it was, the window goes on
                callback = partial(on_error or self._report, _plain(error))
            self._posted.emit(partial(finish, callback))

        progress = Progress(step)
        if not self._closed:
            self._running.add(progress)
            if self._held is None:
                self._pools[lane].submit(perform)
            else:
                self._held.append(partial(self._pools[lane].submit, perform))
        return progress

    def start(self) -> None:
        held, self._held = self._held or [], None
        for submit in held:
            submit()

    def close(self) -> None:
        self._closed = True
        for progress in self._running:
            progress.cancel()
        for pool in self._pools.values():
            pool.shutdown(cancel_futures=True)

    def _report(self, error: PatviewerError) -> None:
        self.failed.emit(str(error))

    def _call(self, callback: Callable[[], object]) -> None:
        callback()


def _plain(error: Exception) -> PatviewerError:
    if isinstance(error, PatviewerError):
        return error
    if isinstance(error, OSError) and error.strerror:
        return PatviewerError(sentence_of(error))
    _log.error("Unexpected error in a task", exc_info=error)
    return PatviewerError(tr("Something unexpected went wrong ({name}).", name=type(error).__name__))
