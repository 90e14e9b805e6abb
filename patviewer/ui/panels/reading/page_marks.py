"""Lays the terms, and links to cited documents, over the pages that are on screen."""

from functools import partial

from PySide6.QtCore import QObject, QTimer

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.progress import Progress
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.page_prose import PageProse
from patviewer.ui.panels.reading.term_matcher import TermMatcher
from patviewer.ui.state.overlays import Overlay

_LAYER = "reading"
_TERMS_MS = 40  # just over the repeat of a held key, so that pages which fly by cost nothing
_LINKS_MS = 400
_PAGES_KEPT = 60
_Place = tuple[DocumentKey, int]


class PageMarks(QObject):
    def __init__(self, context: ReadingContext, prose: PageProse) -> None:
        super().__init__(context.events)
        self._context = context
        self._prose = prose
        self._matcher = TermMatcher()
        self._marked: set[_Place] = set()
        self._task: Progress | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._mark_next)
        context.overlays.page_shown.connect(self._wait)

    def use(self, matcher: TermMatcher) -> None:
        self._matcher = matcher
        self.refresh()

    def refresh(self) -> None:
        """The pages on screen keep their marks until the new ones are there, so that nothing flickers."""
        if self._task:
            self._task.cancel()
        marks = self._context.overlays
        for key, page in self._marked.difference(marks.shown):
            marks.set(_LAYER, key, page, ())
        self._task, self._marked = None, set()
        self._mark_next()

    def _wait(self) -> None:
        self._timer.start(_TERMS_MS if self._matcher else _LINKS_MS)

    def _mark_next(self) -> None:
        if self._task:
            return
        for key, page in self._context.overlays.shown:
            if (key, page) not in self._marked and (document := self._context.metadata.document(key)):
                done = partial(self._keep, key, page)
                work = partial(self._marks_for, document, page, self._matcher)
                self._task = self._context.tasks.run(work, done, lambda _: done([]), lane=TaskLane.NETWORK)  # noqa: B023
                return

    def _keep(self, key: DocumentKey, page: int, marks: list[Overlay]) -> None:
        self._task = None
        if len(self._marked) >= _PAGES_KEPT:
            self._marked.clear()
            self._context.overlays.clear(_LAYER)
        self._marked.add((key, page))
        self._context.overlays.set(_LAYER, key, page, marks)
        if not self._timer.isActive():
            self._mark_next()

    def _marks_for(self, document: Document, page: int, matcher: TermMatcher, progress: Progress) -> list[Overlay]:
        from patviewer.text.citations import citations_in

        prose = self._prose.read(document, page, progress)
        marks = [
            Overlay(box, matcher.colour(span.term), tip=matcher.label(span.term))
            for span in matcher.find(prose.text, prose.breaks)
            for box in prose.boxes(span.start, span.end)
        ]
        for cited in citations_in(prose.text):
            if not names_itself(document, cited.number):
                tip, follow = (
                    tr("Open {number}", number=cited.number),
                    partial(self._context.history.follow, cited.number),
                )
                marks += [Overlay(box, "", tip=tip, on_click=follow) for box in prose.boxes(cited.start, cited.end)]
        return marks


def names_itself(document: Document, number: PublicationNumber) -> bool:
    return document.number is not None and document.number.without_kind() == number.without_kind()
