"""Turns a drag over a page into a selection: of words where there are any, and else of a region."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from patviewer.model.documents import Document
from patviewer.model.geometry import Box
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.page_prose import PageProse
from patviewer.ui.state.overlays import Selection

if TYPE_CHECKING:
    from patviewer.text.prose import Prose

_Point = tuple[float, float]


class PageSelector(QObject):
    def __init__(self, context: ReadingContext, prose: PageProse) -> None:
        super().__init__(context.events)
        self._context = context
        self._prose = prose
        self._reading: Progress | None = None
        self._shown = self._on_screen()
        context.overlays.dragged.connect(self._select)
        context.cursor.document_changed.connect(self._drop)

    def _select(self, key: DocumentKey, page: int, start: _Point, end: _Point, region: bool) -> None:
        self._stop_reading()
        if not (document := self._context.metadata.document(key)):
            return
        select = partial(self._select_in, document, page, start, end)
        if region:
            select(None)
        elif prose := self._prose.known(document, page):
            select(prose)
        else:
            work = partial(self._prose.read, document, page)
            self._reading = self._context.tasks.run(work, select, lambda _: select(None), lane=TaskLane.NETWORK)

    def _select_in(self, document: Document, page: int, start: _Point, end: _Point, prose: "Prose | None") -> None:
        box, sections = Box.spanning(start, end), document.structure.sections_at(page)
        # The words on a drawing are its numerals; whoever drags there means the figure.
        if prose and sections != (Section.DRAWINGS,) and prose.has_words_in(box):
            first, last = prose.between(start, end)
            in_claims = prose.claims_at(first, last) if Section.CLAIMS in sections else ""
            place = in_claims or prose.paragraphs_at(first, last)
            self._context.overlays.select(
                Selection(document.key, page, prose.boxes(first, last), prose.text[first:last], place)
            )
        elif box.right > box.left and box.bottom > box.top:
            self._context.overlays.select(Selection(document.key, page, (box,)))

    def _stop_reading(self) -> None:
        if self._reading:
            self._reading.cancel()
            self._reading = None

    def _on_screen(self) -> tuple[DocumentKey | None, str]:
        cursor = self._context.cursor
        return cursor.key, cursor.document.file_id if cursor.document else ""

    def _drop(self) -> None:
        """What was selected in the last document must not be copied or cited as if it were from this one."""
        if self._on_screen() != self._shown:
            self._shown = self._on_screen()
            self._stop_reading()
            if self._context.overlays.selection:
                self._context.overlays.select(None)
