"""Starts a child process, and passes its results and errors back."""

import multiprocessing
import os
import signal
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path

from patviewer.model.errors import PatviewerError
from patviewer.system.locales import inherit_language

IDLE = 19  # the highest niceness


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
    multiprocessing.current_process().daemon = False  # an import has workers of its own, which end with their pipes
    inherit_language()
    try:
        serve(pipe)
    except (EOFError, ConnectionError):
        return


def lower_priority(niceness: int) -> None:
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
