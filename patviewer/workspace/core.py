import threading
from typing import Self

from patviewer.casework.store import CaseStore
from patviewer.classification.index import ClassIndex
from patviewer.library.store import Library
from patviewer.pages.recognition.store import RecognitionStore
from patviewer.pages.workers import PageWorkers
from patviewer.sources.directory import SourceDirectory
from patviewer.system.home import Home
from patviewer.system.settings import Settings


class Workspace:
    """Everything under one home. Making one reads the settings and nothing else."""

    def __init__(self, home: Home, settings: Settings | None = None, workers: PageWorkers | None = None) -> None:
        """The window has its settings and its workers before it has a workspace, and hands them over."""
        self.home = home
        self.settings = settings or Settings.of(home)
        self.library = Library(home.data / "library")
        self.classes = ClassIndex(home.data / "schemes")
        self.cases = CaseStore(home.data / "cases.sqlite")
        self.recognised = RecognitionStore(home.data / "recognised.sqlite")
        self.sources = SourceDirectory(home, self.library, self.settings, lambda work: self.workers.run(work))
        self._workers = workers
        self._lock = threading.Lock()

    @property
    def workers(self) -> PageWorkers:
        with self._lock:
            self._workers = self._workers or PageWorkers()
            return self._workers

    def close(self) -> None:
        if self._workers:
            self._workers.close()
        self.sources.close()
        self.recognised.close()
        self.library.close()
        self.cases.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
