"""A lock between processes for long work, which a waiting user can cancel."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from patviewer.model.progress import Progress
from patviewer.system.failures import writing_to

_POLL_SECONDS = 0.1


@contextmanager
def exclusively(path: Path, progress: Progress) -> Iterator[None]:
    from filelock import FileLock, Timeout

    lock = FileLock(path)
    with writing_to(path.parent):
        path.parent.mkdir(parents=True, exist_ok=True)
        while not lock.is_locked:
            try:
                lock.acquire(_POLL_SECONDS)
            except Timeout:
                progress.report(0, 0)
    try:
        yield
    finally:
        lock.release()
