"""OCR as a job of the window: one document at a time, in a process that yields to everything else."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.recognition import RecognisedPage
from patviewer.model.unread import UnreadPage
from patviewer.services.text.scans import AUTOMATIC, UPRIGHT
from patviewer.sources.source import LIBRARY
from patviewer.ui.panels.recognition.context import RecognitionContext
from patviewer.ui.panels.recognition.page_analysis import publish

if TYPE_CHECKING:
    from patviewer.services.text.recognising import Recognition

_DWELL_MS = 1000  # a document that is only flipped past is not read


class Ocr(QObject):
    changed = Signal()  # started or ended
    page_read = Signal(object, int, object)  # document, page and RecognisedPage; emitted from the job's thread
    _first_read = Signal(object, object)  # key and Recognition, of the front page and the claims

    def __init__(self, context: RecognitionContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.current: DocumentKey | None = None
        self.gaps: dict[DocumentKey, tuple[UnreadPage, ...]] = {}
        self._requested = False  # by the user, not by the setting
        self._waiting: list[DocumentKey] = []
        self._tried: set[DocumentKey] = set()
        self._cancel: Callable[[], object] = lambda: None
        self._dwell = QTimer(self, singleShot=True, interval=_DWELL_MS)
        self._dwell.timeout.connect(self._start_unasked)
        self.page_read.connect(self._on_page)
        self._first_read.connect(self._publish)
        context.cursor.document_changed.connect(self.reconsider)
        context.events.closing.connect(self._dwell.stop)

    def request(self, keys: Iterable[DocumentKey]) -> None:
        """These go before whatever else is waiting."""
        wanted = list(keys)
        if self.current in wanted:
            self._requested = True
        elif self.current and not self._requested:
            self._step_back()
        self._waiting = [key for key in dict.fromkeys([*wanted, *self._waiting]) if key != self.current]
        self._start_next()

    def reconsider(self) -> None:
        if self._context.settings.get(AUTOMATIC) or self.current:
            self._dwell.start()

    def _start_unasked(self) -> None:
        key, document = self._context.cursor.key, self._context.cursor.document
        automatic = self._context.settings.get(AUTOMATIC)
        if self.current and not self._requested and (self.current != key or not automatic):
            self._step_back()
        if automatic and not self.current and key and key not in self._tried and document:
            text = self._context.text
            if text.may_read_unasked(self._context.metadata.route, document) and text.has_engines():
                self._start(key, requested=False)

    def _step_back(self) -> None:
        """What the setting started goes on when the user comes back to that document."""
        self._tried -= {self.current}
        self._cancel()

    def _start_next(self) -> None:
        if not self.current and self._waiting:
            self._start(self._waiting.pop(0), requested=True)

    def _start(self, key: DocumentKey, *, requested: bool) -> None:
        self._tried.add(key)
        try:
            self._context.text.require_engines()
        except PatviewerError as error:
            self._waiting.clear()
            self._context.events.notice.emit(str(error))
            return
        self.current, self._requested = key, requested
        work, done = partial(self._work, key), partial(self._on_done, key)
        self._cancel = self._context.jobs.run(tr("Recognising text"), work, done, self._on_error, self._on_cancel)
        self.changed.emit()

    def _work(self, key: DocumentKey, progress: Progress) -> "Recognition":
        cursor, route = self._context.cursor, self._context.metadata.route
        document = route.document(key, progress)
        on_page = partial(self.page_read.emit, document)
        on_first = None if self._requested else partial(self._first_read.emit, key)
        return self._context.text.recognise(
            route, document, progress, lambda: cursor.page if cursor.key == self.current else 1, on_page, on_first
        )

    def _on_page(self, document: Document, page: int, found: RecognisedPage) -> None:
        if self._context.settings.get(UPRIGHT):
            self._context.rotations.suggest(document, page, found.layout.rotation)
        # Each announcement has the whole document searched again, so only the page on screen gets one of its own.
        if found.text.words and (self.current, page) == (self._context.cursor.key, self._context.cursor.page):
            self._context.events.text_changed.emit(self.current)

    def _publish(self, key: DocumentKey, result: "Recognition") -> None:
        context, document = self._context, result.document
        self.gaps[document.key] = result.gaps
        if result.renumbered:
            self._tried.add(document.key)
            self.current = self.current and document.key
        publish(context, document if result.renumbered else replace(document, key=key))
        if result.changed or self._requested:
            context.events.text_changed.emit(document.key if result.renumbered else key)
        if result.changed and document.origin == LIBRARY:
            context.events.library_read.emit()

    def _on_done(self, key: DocumentKey, result: "Recognition") -> None:
        self._publish(self.current or key, result)
        if self._requested:
            self._context.events.notice.emit(_summary(result))
        self._end()

    def _on_error(self, error: PatviewerError) -> None:
        if self._requested:
            self._context.events.notice.emit(str(error))
        self._end()

    def _on_cancel(self) -> None:
        self._waiting.clear()
        self._context.events.text_changed.emit(self.current)
        self._end()

    def _end(self) -> None:
        self.current = None
        self.changed.emit()
        self._start_next()
        self.reconsider()


def _summary(result: "Recognition") -> str:
    if not result.pages_read and not result.gaps:
        return tr("There is nothing to recognise: the document has no scanned pages.")
    counts = tr("Pages recognised: {read}. Without text: {count}.", read=result.pages_read, count=len(result.gaps))
    return f"{counts} {result.gaps[0]}" if result.gaps else counts
