"""Turns a drag over a page into a selection: of words where there are any, and else of a region."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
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


def with_place(context: ReadingContext, document: Document, selection: Selection, progress: Progress) -> Selection:
    """Blocks, and so belongs in a task. A text that cannot be read leaves the page as the place."""
    place = ""
    with suppress(PatviewerError):
        route = context.metadata.route
        place = context.text.place_at(
            route, document, selection.page, selection.boxes, selection.text, progress
        ).citation
    progress.check()
    return replace(selection, place=place, settled=True)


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
            self._publish(document, Selection(document.key, page, prose.boxes(first, last), prose.text[first:last]))
        elif box.right > box.left and box.bottom > box.top:
            self._publish(document, Selection(document.key, page, (box,)))

    def _publish(self, document: Document, selection: Selection) -> None:
        """It shows at once, and gets its place when that is known."""
        overlays, waiting = self._context.overlays, replace(selection, settled=False)

        def settle(settled: Selection) -> None:
            if overlays.selection is waiting:
                overlays.select(settled)

        overlays.select(waiting)
        work = partial(with_place, self._context, document, waiting)
        self._reading = self._context.tasks.run(work, settle, lane=TaskLane.NETWORK)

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
