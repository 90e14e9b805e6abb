"""The rotation of every page, at hand without a look at the disk."""

import threading
from collections import deque

from PySide6.QtCore import QObject, Signal

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.rotations import Rotation, names_of
from patviewer.services.pages import PageService
from patviewer.ui.framework.tasks import Tasks


class Rotations(QObject):
    changed = Signal()

    def __init__(self, pages: PageService, tasks: Tasks) -> None:
        super().__init__(tasks)
        self._pages = pages
        self._tasks = tasks
        self._known: dict[tuple[str, int], Rotation] = {}
        self._since_reading: dict[tuple[str, int], Rotation] = {}
        self._reading = Progress()
        self._unsaved: deque[Rotation] = deque()
        self._saving = threading.Lock()
        self.reload()

    def degrees(self, document: Document, page: int) -> int:
        rotation = self._find(document, page)
        return rotation.degrees if rotation else 0

    def turn(self, document: Document, page: int, by: int) -> None:
        self._set(Rotation(str(document.file_key), page, (self.degrees(document, page) + by) % 360, own=True))

    def suggest(self, document: Document, page: int, degrees: int) -> None:
        """Clockwise, from the page as its file has it. A page that the user has turned stays as it is."""
        known = self._find(document, page)
        if not (known and known.own) and degrees % 360 != self.degrees(document, page):
            self._set(Rotation(str(document.file_key), page, degrees % 360, own=False))

    def reload(self) -> None:
        def read(_: Progress) -> dict[tuple[str, int], Rotation]:
            self._save()
            return {(each.document, each.page): each for each in self._pages.rotations()}

        self._reading.cancel()
        self._since_reading = {}
        self._reading = self._tasks.run(read, self._loaded)

    def flush(self) -> None:
        """Blocks, for the moment of closing, when tasks that have not begun are dropped."""
        try:
            self._save()
        except (PatviewerError, OSError) as error:
            self._tasks.failed.emit(str(error))

    def _find(self, document: Document, page: int) -> Rotation | None:
        found = (self._known.get((name, page)) for name in names_of(document)) if self._known else ()
        return next(filter(None, found), None)

    def _set(self, rotation: Rotation) -> None:
        self._known[rotation.document, rotation.page] = self._since_reading[rotation.document, rotation.page] = rotation
        self.changed.emit()
        self._unsaved.append(rotation)
        self._tasks.run(lambda _: self._save(), lambda _: None)

    def _save(self) -> None:
        # One at a time, so that quick turns reach the disk in their order.
        with self._saving:
            if batch := [self._unsaved.popleft() for _ in range(len(self._unsaved))]:
                self._pages.save_rotations(batch)

    def _loaded(self, stored: dict[tuple[str, int], Rotation]) -> None:
        newer = self._since_reading
        known = newer | stored | {place: each for place, each in newer.items() if each.own}
        if known != self._known:
            self._known = known
            self.changed.emit()
