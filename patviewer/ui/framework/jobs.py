"""Long work, shown in the status bar with its progress and a cancel button."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QSizePolicy, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress, Step
from patviewer.ui.framework.controls import plain_label, tool_button
from patviewer.ui.framework.tasks import TaskLane, Tasks

T = TypeVar("T")
_STEP_PIXELS = 150


class Jobs(QObject):
    started = Signal(QWidget)

    def __init__(self, tasks: Tasks) -> None:
        super().__init__(tasks)
        self._tasks = tasks

    def run(
        self,
        title: str,
        work: Callable[[Progress], T],
        on_done: Callable[[T], object],
        on_error: Callable[[PatviewerError], object] | None = None,
        on_cancel: Callable[[], object] | None = None,
    ) -> Callable[[], None]:
        """Returns what the cancel button does."""

        def done(result: T) -> None:
            meter.deleteLater()
            on_done(result)

        def failed(error: PatviewerError) -> None:
            meter.deleteLater()
            if on_error:
                on_error(error)
            else:
                self._tasks.failed.emit(str(error))

        def cancel() -> None:
            progress.cancel()
            meter.deleteLater()
            if on_cancel:
                on_cancel()

        meter = _JobProgressBar(title, cancel)
        progress = self._tasks.run(work, done, failed, lane=TaskLane.BACKGROUND, on_step=meter.show_step)
        self.started.emit(meter)
        return cancel


class _JobProgressBar(QWidget):
    def __init__(self, title: str, cancel: Callable[[], None]) -> None:
        super().__init__()
        self._bar = QProgressBar(minimum=0, maximum=0, textVisible=False)
        self._bar.setFixedSize(110, 10)
        self._bar.setAccessibleName(title)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        self._step = plain_label(quiet=True)
        self._step.setFixedWidth(_STEP_PIXELS)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 12, 0)
        for widget in (plain_label(title), self._step, self._bar, tool_button("close", tr("Cancel"), cancel)):
            row.addWidget(widget)
        self._step.hide()

    def show_step(self, step: Step) -> None:
        self._bar.setMaximum(1000 if step.total else 0)
        self._bar.setValue(1000 * step.done // max(step.total, 1))
        self._step.setVisible(bool(step.label))
        self._step.setText(self.fontMetrics().elidedText(step.label, Qt.TextElideMode.ElideMiddle, _STEP_PIXELS))
