"""Changes on their way to the store."""

import threading
from collections import deque
from collections.abc import Iterable
from itertools import groupby
from typing import Protocol

from patviewer.casework.cases import Change


class CaseWriter(Protocol):
    def current(self) -> str: ...

    def save(self, case: str, changes: Iterable[Change]) -> None: ...


class WriteQueue:
    """They are written in the order they were made, and stay here until they are on disk."""

    def __init__(self, store: CaseWriter) -> None:
        self._store = store
        self._waiting: deque[tuple[str, Change]] = deque()
        self._writing = threading.Lock()

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def put(self, case: str, change: Change) -> None:
        """Never waits. An empty id stands for the current case, while that is still being read."""
        self._waiting.append((case, change))

    def flush(self) -> None:
        with self._writing:
            for case, items in groupby(self._waiting.copy(), lambda item: item[0]):
                batch = [change for _, change in items]
                self._store.save(case or self._store.current(), batch)
                for _ in batch:
                    self._waiting.popleft()
