"""Makes numerals and "Fig. 3" lead to the drawings from the printed text too, as they do in the text view."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from itertools import accumulate

from PySide6.QtCore import QObject, QTimer

from patviewer.model.documents import Document
from patviewer.model.geometry import PageText
from patviewer.model.parts import PartsList
from patviewer.model.structure import Section
from patviewer.services.text.scans import is_local
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.recognition.context import RecognitionContext
from patviewer.ui.panels.recognition.numerals import Numerals
from patviewer.ui.state.overlays import Overlay

_LAYER = "links to drawings"
_CALM_MS = 400


class PageLinks(QObject):
    def __init__(self, context: RecognitionContext, numerals: Numerals) -> None:
        super().__init__(context.events)
        self._context = context
        self._numerals = numerals
        self._linked: set[int] = set()  # pages
        self._calm = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._calm.timeout.connect(self._link)
        context.overlays.page_shown.connect(lambda: self._calm.start())
        context.events.closing.connect(self._calm.stop)
        numerals.changed.connect(self._start_over)

    def _start_over(self) -> None:
        self._linked = set()
        self._context.overlays.clear(_LAYER)
        self._calm.start()

    def _link(self) -> None:
        context, document, parts = self._context, self._context.cursor.document, self._numerals.answer
        if not document or not (pages := _written(document).intersection(self._shown()) - self._linked):
            return
        if is_local(document):  # a service is not asked for its text and drawings only for these links
            self._numerals.want()
        if isinstance(parts, PartsList) and (parts.captions or any(part.locations for part in parts.parts)):
            self._linked |= pages
            for page in pages:
                work = partial(context.text.page_text, context.metadata.route, document, page)
                # The viewer says what is wrong with a page that cannot be read.
                context.tasks.run(work, partial(self._mark, parts, page), lambda _: None, lane=TaskLane.BACKGROUND)

    def _shown(self) -> list[int]:
        return [page for key, page in self._context.overlays.shown if key == self._context.cursor.key]

    def _mark(self, parts: PartsList, page: int, text: PageText) -> None:
        if parts is self._numerals.answer and (key := self._context.cursor.key):
            self._context.overlays.set(_LAYER, key, page, list(self._marks(text)))

    def _marks(self, text: PageText) -> Iterator[Overlay]:
        ends = list(accumulate(len(word.text) + 1 for word in text.words))
        for start, end, tip, follow in self._numerals.links(" ".join(word.text for word in text.words)):
            for word in text.words[bisect_right(ends, start) : bisect_right(ends, end - 1) + 1]:
                yield Overlay(word.box, "", outline=True, tip=tip, on_click=follow)


def _written(document: Document) -> set[int]:
    structure = document.structure
    if not structure.pages(Section.DRAWINGS):
        return set()
    return {page for each in (Section.ABSTRACT, Section.DESCRIPTION, Section.CLAIMS) for page in structure.pages(each)}
