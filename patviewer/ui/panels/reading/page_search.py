"""Goes through the pages of the current document in the background, and notes where the terms fall."""

import time
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.sources.local import OpenedFiles
from patviewer.sources.source import LIBRARY
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.pacing import paced
from patviewer.ui.panels.reading.page_prose import PageProse
from patviewer.ui.panels.reading.term_matcher import NOTHING, Matches, TermMatcher

if TYPE_CHECKING:
    from patviewer.text.prose import Prose

_REST_MS = 300  # someone who flips faster than this needs the workers for pages
_BATCH_SECONDS = 0.05
_BLANKS_ENOUGH = 4  # a scan is not fetched in full from a server only to find that it has no words


class PageSearch(QObject):
    changed = Signal()

    def __init__(self, context: ReadingContext, prose: PageProse) -> None:
        super().__init__(context.events)
        self._context = context
        self._prose = prose
        self.matcher = TermMatcher()
        self.document: Document | None = None
        self.pages: dict[int, Matches] = {}  # NOTHING itself stands for a page without words
        self._task: Progress | None = None
        self._blank_lead = 0  # how many more pages lack words than have them, drawings apart
        self._direction = 1
        self._recognised: set[DocumentKey] = set()
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._go_on)
        context.cursor.document_changed.connect(self._follow)
        context.cursor.moved.connect(self._pause)

    @property
    def complete(self) -> bool:
        return self.document is None or len(self.pages) >= self.document.page_count

    @property
    def mostly_blank(self) -> bool:
        """Whether the pages turned out to be images, so that only the text view can show the terms."""
        return self.document is not None and self.complete and self._blank_lead >= 0

    def use(self, matcher: TermMatcher) -> None:
        self.matcher = matcher
        self._reset()
        self.hurry(1)

    def text_changed(self, key: DocumentKey | None) -> None:
        self._recognised.update([key] if key else [])
        if self.document and key in (None, self.document.key):
            self.use(self.matcher)

    def hurry(self, direction: int) -> None:
        """The user waits for the pages on that side."""
        self._direction = direction
        self._rest.stop()
        self._go_on()

    def _follow(self) -> None:
        if self._context.cursor.document is not self.document:
            self.document = self._context.cursor.document
            self._direction = 1
            self._reset()

    def _reset(self) -> None:
        if self._task:
            self._task.cancel()
        self._task, self.pages, self._blank_lead = None, {}, 0
        self.changed.emit()

    def _pause(self) -> None:
        if self.matcher and not self.complete:
            self._rest.start()

    def _go_on(self) -> None:
        if self._task or self._rest.isActive() or not self.matcher or not self.document or self.complete:
            return
        count, here = self.document.page_count, self._context.cursor.page
        order = ((here - 1 + step * self._direction) % count + 1 for step in range(count))
        work = partial(self._search, self.document, [page for page in order if page not in self.pages], self.matcher)
        self._task = self._context.tasks.run(work, self._keep, lane=TaskLane.NETWORK)

    def _search(
        self, document: Document, pages: Sequence[int], matcher: TermMatcher, progress: Progress
    ) -> dict[int, Matches]:
        found, deadline = {}, time.monotonic() + _BATCH_SECONDS
        for page in paced(pages):
            found[page] = NOTHING
            with suppress(PatviewerError):  # the viewer says why, when the user gets there
                if (prose := self._prose.read(document, page, progress)).text:
                    found[page] = Matches.of(
                        matcher.find(prose.text, prose.breaks), partial(share_on, document, page, prose)
                    )
            if progress.cancelled or time.monotonic() > deadline:
                break
        return found

    def _keep(self, found: dict[int, Matches]) -> None:
        self._task = None
        self.pages |= found
        if document := self.document:
            drawings = document.structure.pages(Section.DRAWINGS)
            self._blank_lead += sum(
                1 if finds is NOTHING else -1 for page, finds in found.items() if page not in drawings
            )
            at_hand = document.origin in (LIBRARY, OpenedFiles.name) or document.key in self._recognised
            if self._blank_lead >= _BLANKS_ENOUGH and not at_hand:
                self.pages = dict.fromkeys(range(1, document.page_count + 1), NOTHING) | self.pages
        self.changed.emit()
        self._go_on()


def share_on(document: Document, page: int, prose: "Prose", position: int) -> float:
    """How far through the document a letter of that page is."""
    return (page - 1 + prose.height_at(position)) / document.page_count
