"""Runs “Keep offline” as a job of the window."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QMessageBox

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.ui.panels.sources.consent import ConsentBar
from patviewer.ui.panels.sources.context import SourcesContext

if TYPE_CHECKING:
    from patviewer.sources.offline import OfflineJob, OfflineResult


class KeepOffline(QObject):
    def __init__(self, context: SourcesContext, consent: ConsentBar) -> None:
        super().__init__(context.events)
        self._context = context
        self._consent = consent
        self._running = False
        QTimer.singleShot(0, self, self._offer_resume)

    def start(self) -> None:
        from patviewer.sources.offline import OfflineJob

        context = self._context
        if keys := context.results.keys or ((context.cursor.key,) if context.cursor.key else ()):
            self._run(OfflineJob(keys, context.metadata.source))
        else:
            context.events.notice.emit(tr("There are no hits to keep."))

    def resume(self) -> None:
        self._context.tasks.run(lambda _: self._context.sources.offline_job(), self._run)

    def _run(self, job: "OfflineJob | None") -> None:
        context = self._context
        if job is None or self._running:
            context.events.notice.emit(
                tr("Hits are being kept already.") if self._running else tr("There are no hits to keep.")
            )
            return
        route = context.metadata.route_with(job.source)
        self._running = True
        self._offer_resume()
        work = partial(context.sources.keep_offline, route, job)
        context.jobs.run(tr("Keeping offline"), work, partial(self._report, job), self._failed, self._cancelled)

    def _report(self, job: "OfflineJob", kept: "OfflineResult") -> None:
        summary = tr("In the library with their pages: {count} of {total}.", count=kept.count, total=len(job.keys))
        self._ended(summary)
        if kept.unasked:
            self._consent.ask(kept.unasked, self.resume)
        if kept.problems:
            box = QMessageBox(QMessageBox.Icon.Warning, tr("Keeping offline"), "", parent=self._context.window)
            box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.setText(f"{summary}\n\n{kept.problems[-1][1]}")
            box.setDetailedText("\n".join(f"{key}: {cause}" for key, cause in kept.problems))
            box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Close))
            if kept.unfinished:
                box.addButton(QMessageBox.StandardButton.Retry).clicked.connect(self.resume)
            box.open()

    def _failed(self, error: PatviewerError) -> None:
        self._ended(str(error))

    def _cancelled(self) -> None:
        self._ended(tr("Stopped. What has arrived is in the library, and the File menu resumes the rest."))

    def _ended(self, message: str) -> None:
        self._running = False
        self._offer_resume()
        self._context.events.stores_changed.emit()
        self._context.events.notice.emit(message)

    def _offer_resume(self) -> None:
        self._context.commands.action("sources.resume").setEnabled(
            not self._running and self._context.sources.has_offline_job()
        )
