"""Reads what is unread in the library, behind everything else that the window does."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.unsearched import Lack
from patviewer.services.text.scans import AUTOMATIC
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.recognition.context import RecognitionContext
from patviewer.ui.panels.recognition.ocr import Ocr

_CALM_MS = 1500  # the launch, and the first look at what was imported, come first


class LibraryReading(QObject):
    """Text of an earlier version is always made again. OCR goes by the setting, or by the user's asking."""

    _read = Signal(object)  # the keys of documents; emitted from the job's thread

    def __init__(self, context: RecognitionContext, ocr: Ocr) -> None:
        super().__init__(context.events)
        self._context = context
        self._ocr = ocr
        self._cancel: Callable[[], object] | None = None
        self._requested: Lack | None = None
        self._is_due = False
        self._paused_at: int | None = None  # how much was waiting when it was cancelled, or failed
        self._calm = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._calm.timeout.connect(self._look)
        self._read.connect(self._announce)
        context.events.stores_changed.connect(self._calm.start)
        context.events.reading_wanted.connect(self.request)
        context.events.closing.connect(self._calm.stop)
        self._calm.start()

    @property
    def is_running(self) -> bool:
        return self._cancel is not None

    def request(self, among: Lack) -> None:
        """The documents that wait for OCR and have one of those lacks."""
        try:
            self._context.text.require_engines()
        except PatviewerError as error:
            self._context.events.notice.emit(str(error))
            return
        among |= self._requested or Lack(0)
        self._stop()
        self._requested = among
        self._start()

    def reconsider(self) -> None:
        """After the setting has changed."""
        if not self._requested:
            self._stop()
        self._paused_at = None
        self._calm.start()

    def _stop(self) -> None:
        if self._cancel:
            self._cancel()

    def _look(self) -> None:
        if self.is_running:
            self._is_due = True
        else:  # a library that cannot be used is reported by whatever the user does with it
            self._context.tasks.run(self._count, self._on_count, lambda _: None, lane=TaskLane.BACKGROUND)

    def _count(self, _: Progress) -> int:
        text = self._context.text
        return text.count_outdated() + (text.count_waiting() if self._reads_unasked() else 0)

    def _reads_unasked(self) -> bool:
        return self._context.settings.get(AUTOMATIC) and self._context.text.has_engines()

    def _on_count(self, count: int) -> None:
        if self._paused_at == 0:
            self._paused_at = count
        if count > (self._paused_at or 0) and not self.is_running:
            self._start()

    def _start(self) -> None:
        self._paused_at = None
        among = self._requested or (Lack.OCR if self._reads_unasked() else None)
        work = partial(self._context.text.read_backlog, among, self._read.emit, lambda: bool(self._ocr.current))
        jobs = self._context.jobs
        self._cancel = jobs.run(tr("Reading the library"), work, self._on_done, self._on_error, self._pause)

    def _announce(self, keys: Sequence[DocumentKey]) -> None:
        context = self._context
        if known := [key for key in keys if context.metadata.peek(key)]:
            context.metadata.refresh(known)
        if context.cursor.key in keys:
            context.events.text_changed.emit(context.cursor.key)
        context.events.library_read.emit()

    def _on_done(self, count: int) -> None:
        if self._requested:
            self._context.events.notice.emit(tr("Documents read: {count}.", count=count))
        if self._requested or self._is_due:
            self._calm.start()
        self._cancel, self._requested, self._is_due = None, None, False

    def _on_error(self, error: PatviewerError) -> None:
        self._context.events.notice.emit(str(error))
        self._pause()

    def _pause(self) -> None:
        """Until more is waiting than now, or the next start."""
        self._cancel, self._requested, self._is_due, self._paused_at = None, None, False, 0
        self._look()
