"""One pool of processes with lanes, so that parsers cannot stall the window, and OCR never holds up a page."""

import contextlib
import gc
import importlib
import os
import threading
import time
from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection
from typing import Protocol, TypeVar, cast

from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress, Step
from patviewer.system.processes import answer, lower_priority, spawn
from patviewer.system.receiving import receive

T = TypeVar("T")

_POLL_SECONDS = 0.05


@dataclass(frozen=True)
class Lane:
    """One kind of work, which has processes of its own."""

    name: str
    processes: int
    niceness: int
    failure: str  # what the caller is told of a crash or a time-out; marked for translation
    timeout: float | None = None  # in seconds, for one piece of work
    grace: float | None = None  # how long cancelled work has to clean up; without, it runs to its end
    reused: bool = True  # otherwise a process ends with its work, which gives its memory back
    preload: tuple[str, ...] = ()  # modules
    variables: tuple[tuple[str, str], ...] = ()


class Runner(Protocol):
    """Runs picklable work somewhere, and waits for it."""

    def __call__(self, work: Callable[[], T], progress: Progress, /) -> T: ...


def run_here(work: Callable[[], T], progress: Progress) -> T:
    progress.check()
    return work()


class ProcessPool:
    """Processes start when they are needed. One that crashes or hangs is replaced, and costs one piece of work."""

    def __init__(self, *, inline: Collection[Lane] = (), yielding: bool = True) -> None:
        """The `inline` lanes run in the calling thread. Unless `yielding`, no process lowers its priority."""
        self.yielding = yielding
        self._inline = inline
        self._one_at_a_time = threading.RLock()  # the decoders are not made for threads
        self._lanes: dict[Lane, _LaneWorkers] = {}
        self._lock = threading.Lock()
        self._closed = False

    def run(self, lane: Lane, work: Callable[[], T], progress: Progress | None = None, *, first: bool = False) -> T:
        """Blocks the calling thread until the picklable work is done. `first` jumps the queue."""
        return self.run_in_steps(lane, partial(_without_steps, work), progress or Progress(), first=first)

    def run_in_steps(self, lane: Lane, work: Callable[[Progress], T], progress: Progress, *, first: bool = False) -> T:
        """For work that reports its steps."""
        progress.check()
        if lane in self._inline:
            with self._one_at_a_time:
                return work(progress)
        return cast(T, self._workers(lane).run(work, progress, first))

    def runner(self, lane: Lane) -> Runner:
        return partial(self.run, lane)

    def start(self, lane: Lane, *, at_launch: bool = False) -> None:
        """One more process, ahead of the work that would call for it. See `spawn` for `at_launch`."""
        with contextlib.suppress(CancelledError):
            self._workers(lane).start_another(at_launch)

    def release(self, lane: Lane) -> None:
        """Ends the lane's idle processes, for their memory."""
        if workers := self._lanes.get(lane):
            workers.stop_idle()

    def close(self) -> None:
        with self._lock:
            self._closed = True
        for workers in self._lanes.values():
            workers.close()

    def _workers(self, lane: Lane) -> "_LaneWorkers":
        with self._lock:
            if self._closed:
                raise CancelledError(tr("Cancelled."))
            if lane not in self._lanes:
                self._lanes[lane] = _LaneWorkers(lane, lane.niceness if self.yielding else 0)
            return self._lanes[lane]


class _Worker:
    def __init__(self, lane: Lane, niceness: int, at_launch: bool) -> None:
        self.process, self.pipe = spawn(partial(_serve, lane, niceness), at_launch=at_launch)
        self.tried = False
        self._lane = lane

    def ask(self, work: Callable[[Progress], object], progress: Progress) -> object:
        lane, self.tried = self._lane, True
        deadline = time.monotonic() + (lane.timeout or float("inf"))
        self.pipe.send(work)
        while time.monotonic() < deadline:
            if lane.grace is not None:
                progress.check()
            if self.pipe.poll(_POLL_SECONDS):
                if not isinstance(message := receive(self.pipe), Step):
                    return message
                progress.report(message.done, message.total, message.label)
        raise TimeoutError

    def stop(self, grace: float = 0) -> None:
        if grace:
            self.pipe.close()  # its next report fails, which lets it clean up
            self.process.join(grace)
        self.process.kill()
        self.process.join()


class _LaneWorkers:
    """A further process starts only when there is a queue, so that the launch is not slowed."""

    def __init__(self, lane: Lane, niceness: int) -> None:
        self._lane = lane
        self._niceness = niceness
        self._workers: set[_Worker] = set()
        self._idle: list[_Worker] = []
        self._queue: deque[object] = deque()
        self._starting = 0
        self._change = threading.Condition()
        self._closed = False

    def run(self, work: Callable[[Progress], object], progress: Progress, first: bool) -> object:
        lane, worker = self._lane, self._take(progress, first)
        try:
            result = worker.ask(work, progress)
            if not lane.reused:
                worker.stop(lane.grace or 0)
        except (EOFError, OSError) as error:
            worker.stop()
            raise (CancelledError(tr("Cancelled.")) if self._closed else PatviewerError(tr(lane.failure))) from error
        except BaseException:  # a cancel, with the answer still to come
            worker.stop(lane.grace or 0)
            raise
        finally:
            with self._change:
                self._idle.append(worker)
                self._change.notify_all()
        if isinstance(result, Exception):
            raise result
        return result

    def start_another(self, at_launch: bool) -> None:
        with self._change:
            if not self._closed and len(self._workers) < self._lane.processes:
                self._start_one(at_launch)

    def stop_idle(self) -> None:
        with self._change:
            for worker in self._idle:
                worker.tried = True
                worker.stop()
            self._drop_dead()

    def close(self) -> None:
        with self._change:
            self._closed = True
            for worker in self._workers:
                worker.stop()
            self._change.notify_all()

    def _take(self, progress: Progress, first: bool) -> _Worker:
        ticket = object()
        with self._change:
            self._queue.insert(0 if first else len(self._queue), ticket)
            try:
                while not self._closed:
                    self._drop_dead()
                    if self._idle and self._queue[0] is ticket:
                        return self._idle.pop()
                    if not self._idle and not self._starting and len(self._workers) < self._lane.processes:
                        self._start_one(False)
                    self._change.wait(_POLL_SECONDS)
                    progress.check()
                raise CancelledError(tr("Cancelled."))
            finally:
                self._queue.remove(ticket)
                self._change.notify_all()

    def _drop_dead(self) -> None:
        """One that never worked is handed out all the same: if none can start, callers must hear of it."""
        for worker in [worker for worker in self._idle if worker.tried and not worker.process.is_alive()]:
            self._idle.remove(worker)
            self._workers.remove(worker)
            worker.pipe.close()

    def _start_one(self, at_launch: bool) -> None:
        worker = _Worker(self._lane, self._niceness, at_launch)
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


def _without_steps(work: Callable[[], T], _: Progress) -> T:
    return work()


def _serve(lane: Lane, niceness: int, pipe: Connection) -> None:
    os.environ.update(lane.variables)
    if niceness:
        lower_priority(niceness)
    gc.disable()  # loading makes many objects and no garbage
    for module in lane.preload:
        importlib.import_module(module)
    gc.freeze()
    gc.enable()
    pipe.send(None)
    while True:
        answer(pipe, partial(pipe.recv(), Progress(pipe.send)))
