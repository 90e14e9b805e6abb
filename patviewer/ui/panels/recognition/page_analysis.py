"""Infers sections and turns drawings upright while the user is not turning pages."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from patviewer.model.documents import Document
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.recognition import PageLayout
from patviewer.model.structure import Section
from patviewer.services.text.scans import UPRIGHT, is_local
from patviewer.sources.local import LibrarySource
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.recognition.context import RecognitionContext

if TYPE_CHECKING:
    from patviewer.services.text.recognising import Recognition

_CALM_MS = 120
_SHEETS_AHEAD = 20
_SHEETS_OF_THE_NEXT = 2
_SECTIONS = 0  # stands in for a page number

_Step = tuple[Document, int]


class PageAnalysis(QObject):
    """One small step at a time, each chosen anew by where the user is."""

    def __init__(self, context: RecognitionContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._done: set[tuple[DocumentKey, str, int]] = set()
        self._running: tuple[_Step, Progress] | None = None
        self._calm = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._calm.timeout.connect(self._advance)
        context.cursor.moved.connect(self._calm.start)
        context.events.stores_changed.connect(self.start_over)
        context.events.closing.connect(self._calm.stop)

    def start_over(self) -> None:
        self._done.clear()
        self._calm.start()

    def _steps(self) -> Iterator[_Step]:
        cursor = self._context.cursor
        if not (document := cursor.document):
            return
        sheets = _sheets(document)
        if cursor.page in sheets:
            yield document, cursor.page
        yield document, _SECTIONS
        if not is_local(document):  # anything more would fetch pages that nobody asked for
            return
        ahead = sorted(sheets, key=lambda page: (page < cursor.page, page))
        yield from ((document, page) for page in ahead[:_SHEETS_AHEAD])
        for key in self._context.results.neighbours(cursor.key, 1):
            if (following := self._context.metadata.document(key)) and is_local(following):
                yield following, _SECTIONS
                yield from ((following, page) for page in _sheets(following)[:_SHEETS_OF_THE_NEXT])

    def _advance(self) -> None:
        step = next((step for step in self._steps() if _name(step) not in self._done), None)
        if self._running:
            if step is None or _name(step) == _name(self._running[0]):
                return
            self._running[1].cancel()
            self._running = None
        if step:
            work = partial(self._take, *step)
            # The viewer says what is wrong with a page that cannot be examined.
            done, failed = partial(self._on_done, step), lambda _: self._on_done(step, None)
            self._running = step, self._context.tasks.run(work, done, failed, lane=TaskLane.BACKGROUND)

    def _take(self, document: Document, page: int, progress: Progress) -> "Recognition | PageLayout":
        text, route = self._context.text, self._context.metadata.route
        return text.layout(route, document, page, progress) if page else text.recall(route, document, progress)

    def _on_done(self, step: _Step, result: "Recognition | PageLayout | None") -> None:
        document, page = step
        self._running = None
        self._done.add(_name(step))
        if isinstance(result, PageLayout):
            upright = self._context.settings.get(UPRIGHT)
            self._context.rotations.suggest(document, page, result.rotation if upright else 0)
        elif result and (result.changed or result.document != document):
            publish(self._context, result.document)
            if result.changed:
                self._context.events.text_changed.emit(result.document.key)
            self._calm.start()
        if not self._calm.isActive():
            self._advance()


def publish(context: RecognitionContext, document: Document) -> None:
    """Bring what has been found out about it to the screen."""
    if document.origin == LibrarySource.name:
        context.metadata.refresh([document.key])
    else:
        context.metadata.learn(document.key, structure=document.structure, bibliography=document.bibliography)


def _name(step: _Step) -> tuple[DocumentKey, str, int]:
    return step[0].file_key, step[0].origin, step[1]


def _sheets(document: Document) -> list[int]:
    """A front page with a figure on it stays as it is."""
    structure = document.structure
    others = {page for section, pages in structure.parts if section is not Section.DRAWINGS for page in pages}
    return [page for page in structure.pages(Section.DRAWINGS) if page not in others]
