"""Puts the case's marks back on the pages and into the text."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from patviewer.casework.document_notes import Passage
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.sources.routing import Route
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.casework.annotating import Annotator
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.state.overlays import Overlay

if TYPE_CHECKING:
    from patviewer.text.locating import Span

_LAYER = "case"
_FRAME, _WASH = "#ff8a1f", "#ffd0a1"
_WHOLE_PAGE = Box(0.01, 0.007, 0.99, 0.993)


class SavedMarks(QObject):
    def __init__(self, context: CaseworkContext, annotator: Annotator) -> None:
        super().__init__(context.events)
        self._context = context
        self._annotator = annotator
        self._key: DocumentKey | None = None
        self._passages: tuple[Passage, ...] = ()
        self._in_text: dict[str, list[Span]] = {}
        self._locating = Progress()
        self._is_locating = False
        self._awaited: tuple[DocumentKey | None, Passage] | None = None
        context.cursor.document_changed.connect(self._lay_out)
        context.cursor.document_changed.connect(self._resume)
        context.case.notes_changed.connect(self._lay_out)
        context.events.text_changed.connect(self._find_places)

    def go_to(self, passage: Passage, key: DocumentKey | None = None) -> None:
        """In that document, or else in the one on screen. It waits for the document and its text if need be."""
        context, cursor = self._context, self._context.cursor
        if key and key not in (cursor.key, cursor.document and cursor.document.key):
            cursor.show(key, passage.page or None)
        key, self._awaited = cursor.key, None
        if cursor.answer is None or (not passage.page and self._is_locating):
            self._awaited = key, passage
        elif context.cursor.document and not passage.is_in(context.cursor.document.file):
            context.events.notice.emit(
                tr("This mark is in other pages than those now shown ({file}).", file=passage.file)
            )
        elif passage.page:
            context.overlays.place_wanted.emit(key, passage.page, next(iter(passage.boxes), _WHOLE_PAGE))
        elif spans := self._in_text.get(passage.id):
            context.passages.wanted.emit(key, *spans[0])
        else:
            context.events.notice.emit(tr("This passage was not found in the text."))

    def _resume(self) -> None:
        awaited, self._awaited = self._awaited, None
        if awaited and awaited[0] == self._context.cursor.key:
            self.go_to(awaited[1])

    def _located(self, spans: "dict[str, list[Span]]") -> None:
        self._is_locating = False
        self._mark_text(spans)
        self._resume()

    def _lay_out(self) -> None:
        notes, key, document = self._annotator.current(), self._context.cursor.key, self._context.cursor.document
        passages = tuple(each for each in notes.passages if each.is_in(document.file)) if notes and document else ()
        if passages == self._passages and (key == self._key or not passages):
            return
        self._key, self._passages = key, passages
        self._context.overlays.clear(_LAYER)
        self._locating.cancel()
        self._is_locating = False
        self._mark_text({})
        pages: dict[int, list[Overlay]] = defaultdict(list)
        for passage in passages:
            boxes, tip = passage.boxes or (_WHOLE_PAGE,), tr("Marked {place}", place=passage.locator)
            colour = _WASH if passage.text else _FRAME
            pages[passage.page] += [Overlay(box, colour, outline=not passage.text, tip=tip) for box in boxes]
        if document and pages.pop(0, None):
            work = partial(self._locate, self._context.metadata.route, document, passages)
            self._is_locating = True
            self._locating = self._context.tasks.run(work, self._located, lane=TaskLane.NETWORK)
        self._find_places()
        for page, marks in pages.items():
            for name in {key, document.key} if key and document else ():
                self._context.overlays.set(_LAYER, name, page, marks)

    def _find_places(self, key: DocumentKey | None = None) -> None:
        """For marks that have only their page: those of a whole page, older ones, and those set before it was read."""
        context, notes, document = self._context, self._annotator.current(), self._context.cursor.document
        bare = [each for each in self._passages if each.page and not each.place]
        if not (bare and notes and document and key in (None, document.key)):
            return
        route, case, filed_under = context.metadata.route, context.case.id, notes.key

        def work(progress: Progress) -> dict[str, str]:
            with suppress(PatviewerError):
                found = partial(context.text.place_at, route, document)
                return {each.id: found(each.page, each.boxes, each.text, progress).citation for each in bare}
            return {}

        def keep(places: dict[str, str]) -> None:
            if case == context.case.id:
                now = context.case.notes_on(filed_under)
                passages = tuple(replace(each, place=each.place or places.get(each.id, "")) for each in now.passages)
                context.case.complete(replace(now, passages=passages))

        context.tasks.run(work, keep, lane=TaskLane.NETWORK)

    def _locate(
        self, route: Route, document: Document, passages: tuple[Passage, ...], progress: Progress
    ) -> "dict[str, list[Span]]":
        from patviewer.casework.locating import locate

        text = self._context.text.full_text(route, document, progress)
        return {passage.id: locate(passage, text) for passage in passages if not passage.page}

    def _mark_text(self, spans: "dict[str, list[Span]]") -> None:
        if spans != self._in_text:
            self._in_text = spans
            self._context.passages.mark([span for each in spans.values() for span in each])
