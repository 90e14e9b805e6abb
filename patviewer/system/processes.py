"""Work in another process, so that parsers which hold the interpreter's lock cannot stall the window."""

import multiprocessing
import os
import signal
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import TypeVar, cast

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress, Step
from patviewer.system.locales import inherit_language
from patviewer.system.receiving import receive

T = TypeVar("T")

IDLE = 19  # the highest niceness
_POLL_SECONDS = 0.05
_GRACE_SECONDS = 1.0
_BACKGROUND_NICENESS = 12


def spawn(serve: Callable[[Connection], None], *, at_launch: bool = False) -> tuple[BaseProcess, Connection]:
    """Start `serve` in another process, and return our end of its pipe.

    That is a fresh interpreter. `at_launch` vouches that no database or connection is open yet, so that a copy of
    this process will do as well, and is ready sooner.
    """
    ours, theirs = multiprocessing.Pipe()
    process: BaseProcess
    if at_launch and _safe_to_fork():
        process = multiprocessing.get_context("fork").Process(target=_serve_as_copy, args=(serve, theirs, ours))
    else:
        process = multiprocessing.get_context("spawn").Process(target=_serve_until_hung_up, args=(serve, theirs))
    process.daemon = True
    process.start()
    theirs.close()
    return process, ours


def _safe_to_fork() -> bool:
    """Only on Linux, and only with one thread: another might hold a lock that the copy would wait on for ever."""
    threads = Path("/proc/self/task")
    return sys.platform == "linux" and threads.is_dir() and len(list(threads.iterdir())) == 1


def _serve_as_copy(serve: Callable[[Connection], None], pipe: Connection, parents_end: Connection) -> None:
    parents_end.close()  # or the parent's death would not hang up
    _serve_until_hung_up(serve, pipe)


def _serve_until_hung_up(serve: Callable[[Connection], None], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl+C means
    inherit_language()
    try:
        serve(pipe)
    except (EOFError, ConnectionError):
        return


def run_in_process(work: Callable[[Progress], T], progress: Progress) -> T:
    """Run picklable work there and wait here. Steps, a cancel, the result and errors all cross over."""
    process, pipe = spawn(_serve_once)
    try:
        pipe.send(work)
        while True:
            progress.check()
            if not pipe.poll(_POLL_SECONDS):
                continue
            message = receive(pipe)
            if isinstance(message, Step):
                progress.report(message.done, message.total, message.label)
            elif isinstance(message, Exception):
                raise message
            else:
                return cast(T, message)
    except (EOFError, ConnectionError) as error:
        raise PatviewerError(tr("The background process stopped unexpectedly.")) from error
    finally:
        pipe.close()  # its next report fails, which lets it clean up
        process.join(_GRACE_SECONDS)
        process.kill()
        process.join()


def give_way(niceness: int) -> None:
    """Let the window and the display server come before this process. At `IDLE`, everything else does."""
    if sys.platform == "win32":
        import ctypes

        this_process, idle_class, below_normal = ctypes.c_void_p(-1), 0x40, 0x4000
        ctypes.windll.kernel32.SetPriorityClass(this_process, idle_class if niceness == IDLE else below_normal)
    else:
        os.nice(niceness)
    if sys.platform == "linux" and niceness == IDLE:
        with suppress(OSError):  # some sandboxes forbid it
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))


def _serve_once(pipe: Connection) -> None:
    give_way(_BACKGROUND_NICENESS)
    answer(pipe, partial(pipe.recv(), Progress(pipe.send)))


def answer(pipe: Connection, work: Callable[[], object]) -> None:
    """Send back the result, or the error for the other side to raise."""
    try:
        result = work()
    except (PatviewerError, OSError) as error:
        result = error
    except Exception as error:  # noqa: BLE001 - raised again in the parent, with its trace
        result = RuntimeError(traceback.format_exc())
        vars(result)["frames"] = [*traceback.format_tb(error.__traceback__), f"{type(error).__qualname__}\n"]
    pipe.send(result)
