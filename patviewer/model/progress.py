"""Progress reports and cancellation for long work."""

import threading
from collections.abc import Callable
from dataclasses import dataclass

from patviewer.model.errors import CancelledError
from patviewer.model.language import tr


@dataclass(frozen=True)
class Step:
    """How far the work is. A total of 0 means that it is not known."""

    done: int
    total: int
    label: str = ""


class Progress:
    """The line between long work and whoever waits for it: steps go out, a cancel comes in."""

    def __init__(self, on_step: Callable[[Step], None] | None = None) -> None:
        self._on_step = on_step
        self._cancelled = threading.Event()

    @property
    def cancelled(self) -> bool:
        return self._cancelled.is_set()

    def cancel(self) -> None:
        self._cancelled.set()

    def check(self) -> None:
        if self.cancelled:
            raise CancelledError(tr("Cancelled."))

    def report(self, done: int, total: int, label: str = "") -> None:
        self.check()
        if self._on_step:
            self._on_step(Step(done, total, label))

    def silent(self) -> "Progress":
        """For a part of the work: it is cancelled with the whole, and its steps go nowhere."""
        part = Progress()
        part._cancelled = self._cancelled
        return part

    def sleep(self, seconds: float) -> None:
        self._cancelled.wait(seconds)
        self.check()
