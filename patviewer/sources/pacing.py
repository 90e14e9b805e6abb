"""Keeps the pause between requests to a service, and a suspension, across all processes of one home."""

import hashlib
import json
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from patviewer.model.progress import Progress

_LOCK_SECONDS = 2
_LONGEST_SUSPENSION_SECONDS = 24 * 3600  # a longer one comes from a clock that was set back


class Pace:
    """Where its file cannot be written, it holds for this process alone."""

    def __init__(self, folder: Path | None = None, address: str = "", clock: Callable[[], float] = time.time) -> None:
        self._path = folder / hashlib.sha256(address.encode()).hexdigest()[:16] if folder else None
        self._clock = clock
        self._lock = threading.Lock()
        self._last_request = self._suspended_until = 0.0
        self._unwritten = False

    def wait(self, seconds: float, progress: Progress) -> None:
        """Returns once the last request is that long ago, and counts as the next one."""
        while True:
            progress.check()
            with self._changing():
                now = self._clock()
                self._last_request = min(self._last_request, now)
                if (left := self._last_request + seconds - now) <= 0:
                    self._last_request = now
                    return
            progress.sleep(left)

    def suspend(self, seconds: float) -> None:
        """0 ends a suspension."""
        with self._changing():
            self._suspended_until = self._clock() + seconds

    def suspended_seconds(self) -> float:
        with self._lock:
            self._read()
            left = self._suspended_until - self._clock()
            return left if 0 < left <= _LONGEST_SUSPENSION_SECONDS else 0

    @contextmanager
    def _changing(self) -> Iterator[None]:
        from filelock import FileLock

        with self._lock, ExitStack() as locks:
            if self._path:
                with suppress(OSError):
                    self._path.parent.mkdir(parents=True, exist_ok=True)
                    locks.enter_context(FileLock(self._path.with_suffix(".lock"), timeout=_LOCK_SECONDS))
            self._read()
            yield
            if self._path:
                self._unwritten = True
                with suppress(OSError):
                    self._path.write_text(json.dumps([self._last_request, self._suspended_until]))
                    self._unwritten = False

    def _read(self) -> None:
        if self._path and not self._unwritten:
            with suppress(OSError, TypeError, ValueError):
                self._last_request, self._suspended_until = map(float, json.loads(self._path.read_bytes()))
