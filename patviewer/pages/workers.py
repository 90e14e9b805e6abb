"""A few processes that run decoders for any thread that asks."""

import contextlib
import gc
import importlib
import os
import threading
from collections import deque
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import TypeVar, cast

from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.language import tr
from patviewer.system.processes import answer, give_way, spawn
from patviewer.system.receiving import receive

T = TypeVar("T")

_PATIENCE_SECONDS = 60
_NICENESS = 3


class _Worker:
    def __init__(self, at_launch: bool) -> None:
        self.process, self.pipe = spawn(_serve, at_launch=at_launch)
        self.tried = False

    def ask(self, work: Callable[[], object], seconds: float) -> object:
        self.tried = True
        self.pipe.send(work)
        if not self.pipe.poll(seconds):
            raise TimeoutError
        return receive(self.pipe)

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


class PageWorkers:
    """One starts at once, the others when there is a queue, so that they do not slow the launch.

    A worker that crashes or hangs is replaced, and costs the one page that it was on.
    """

    def __init__(self, count: int = 0, patience: float = _PATIENCE_SECONDS, *, at_launch: bool = False) -> None:
        self.count = count or min(3, max(2, (os.cpu_count() or 2) - 1))
        self._patience = patience
        self._workers: set[_Worker] = set()
        self._idle: list[_Worker] = []
        self._queue: deque[object] = deque()
        self._starting = 0
        self._change = threading.Condition()
        self._closed = False
        with self._change:
            self._start_one(at_launch=at_launch)

    def run(self, work: Callable[[], T], *, first: bool = False) -> T:
        """Blocks the calling thread until a worker has done the picklable work. `first` jumps the queue."""
        worker = self._take(first)
        try:
            result = worker.ask(work, self._patience)
        except (EOFError, OSError) as error:
            worker.stop()
            if self._closed:
                raise CancelledError(tr("Cancelled.")) from error
            raise PatviewerError(tr("The decoder gave up on this page.")) from error
        finally:
            with self._change:
                self._idle.append(worker)
                self._change.notify_all()
        if isinstance(result, Exception):
            raise result
        return cast(T, result)

    def start_another(self) -> None:
        """Ahead of the queue that would call for it."""
        with self._change:
            if not self._closed and len(self._workers) < self.count:
                self._start_one()

    def close(self) -> None:
        with self._change:
            self._closed = True
            for worker in self._workers:
                worker.stop()
            self._change.notify_all()

    def _take(self, first: bool) -> _Worker:
        ticket = object()
        with self._change:
            self._queue.insert(0 if first else len(self._queue), ticket)
            try:
                while not self._closed:
                    self._bury_the_dead()
                    if self._idle and self._queue[0] is ticket:
                        return self._idle.pop()
                    if not self._idle and not self._starting and len(self._workers) < self.count:
                        self._start_one()
                    self._change.wait()
                raise CancelledError(tr("Cancelled."))
            finally:
                self._queue.remove(ticket)
                self._change.notify_all()

    def _bury_the_dead(self) -> None:
        """One that never worked is handed out all the same: if none can start, callers must hear of it."""
        for worker in [worker for worker in self._idle if worker.tried and not worker.process.is_alive()]:
            self._idle.remove(worker)
            self._workers.remove(worker)
            worker.pipe.close()

    def _start_one(self, *, at_launch: bool = False) -> None:
        worker = _Worker(at_launch)
        self._workers.add(worker)
        self._starting += 1
        threading.Thread(target=self._await_ready, args=(worker,), name="worker-start", daemon=True).start()

    def _await_ready(self, worker: _Worker) -> None:
        """Work goes to whichever is free first, and never waits on one that is still loading."""
        with contextlib.suppress(EOFError, OSError):
            worker.pipe.recv()
        with self._change:
            self._starting -= 1
            self._idle.insert(0, worker)
            self._change.notify_all()


def _serve(pipe: Connection) -> None:
    give_way(_NICENESS)
    gc.disable()  # loading makes many objects and no garbage
    for module in ("pymupdf", "patviewer.pages.rendering"):
        importlib.import_module(module)
    gc.freeze()
    gc.enable()
    pipe.send(None)
    while True:
        answer(pipe, pipe.recv())
