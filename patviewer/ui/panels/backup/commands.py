"""Backup, restore and check in the File menu, the daily copies, and the offer to repair a damaged store."""

from contextlib import suppress
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QStandardPaths, Qt, QTimer, Signal
from PySide6.QtWidgets import QFileDialog

from patviewer.model.errors import PatviewerError
from patviewer.model.faults import Fault
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.backup.service import SUFFIX
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.message_boxes import ask, inform
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.backup.context import BackupContext

if TYPE_CHECKING:
    from patviewer.services.backup.writing import BackupReport

_FIRST_COPY_MS = 60_000
_NEXT_COPY_MS = 3_600_000
_MOST_WARNINGS = 8


class BackupCommands(QObject):
    _damage_found = Signal(str)  # emitted from any thread

    def __init__(self, context: BackupContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
        self._has_offered_repair = False
        command = partial(Command, menu=Menu.FILE, submenu=tr("Backup"))
        context.commands.add(
            command("backup.write", tr("Make a backup…"), run=self._choose_target, icon="content-save-outline"),
            command("backup.restore", tr("Restore a backup…"), run=self._choose_source, icon="backup-restore"),
            command("backup.check", tr("Check and repair"), run=partial(self._check, False), icon="wrench-outline"),
        )
        self._damage_found.connect(self._offer_repair, Qt.ConnectionType.QueuedConnection)
        context.backup.on_damage(lambda error: self._damage_found.emit(str(error)))
        context.events.closing.connect(lambda: context.backup.on_damage(lambda _: None))
        self._daily = QTimer(self)
        self._daily.timeout.connect(self._keep_daily_copies)
        self._daily.start(_FIRST_COPY_MS)

    def _keep_daily_copies(self) -> None:
        context = self._context
        self._daily.setInterval(_NEXT_COPY_MS)
        context.tasks.run(lambda _: context.backup.keep_daily_copies(), lambda _: None, lane=TaskLane.BACKGROUND)

    def _choose_target(self) -> None:
        dialog = self._dialog(tr("Make a backup…"))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(SUFFIX)
        dialog.selectFile(f"patviewer {date.today()}{SUFFIX}")
        dialog.fileSelected.connect(lambda name: self._back_up(Path(name)))
        dialog.open()

    def _choose_source(self) -> None:
        dialog = self._dialog(tr("Restore a backup…"))
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        dialog.fileSelected.connect(lambda name: self._restore(Path(name)))
        dialog.open()

    def _dialog(self, title: str) -> QFileDialog:
        dialog = QFileDialog(self._context.window, title, str(self._folder))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setNameFilters([f"{tr('Backup')} (*{SUFFIX})", "*"])
        return dialog

    def _back_up(self, target: Path) -> None:
        def work(progress: Progress) -> "BackupReport":
            with suppress(PatviewerError):  # the backup itself tells of a damaged store
                self._context.case.saver.queue.flush()
            return self._context.backup.back_up(target, progress)

        def done(report: "BackupReport") -> None:
            message = tr("Saved {file}; documents: {documents}, cases: {cases}.")
            saved = message.format(file=target.name, documents=report.documents, cases=report.cases)
            self._tell(saved if report.is_whole else f"{saved} {tr('The backup is incomplete.')}", report.warnings)

        self._folder = target.parent
        self._context.jobs.run(tr("Backing up"), work, done, partial(self._fail, tr("No backup was made.")))

    def _restore(self, source: Path) -> None:
        def done(report: "BackupReport") -> None:
            self._refresh()
            message = tr("Restored; documents: {documents}, cases: {cases}. What was there already stays.")
            text = message.format(documents=report.documents, cases=report.cases)
            self._tell(text, [*report.warnings, tr("Restored settings take full effect at the next start.")])

        self._folder = source.parent
        work, failed = partial(self._context.backup.restore, source), tr("The backup could not be restored.")
        self._context.jobs.run(tr("Restoring"), work, done, partial(self._fail, failed), self._refresh)

    def _check(self, repair: bool) -> None:
        from patviewer.ui.panels.backup.faults_dialog import FaultsDialog

        def done(faults: list[Fault]) -> None:
            if repair:
                self._refresh()
            dialog = FaultsDialog(self._context.window, faults, after_repair=repair)
            dialog.repair_wanted.connect(partial(self._check, True))
            dialog.open()

        work, failed = partial(self._context.backup.check, repair=repair), tr("The check could not be finished.")
        self._context.jobs.run(tr("Repairing") if repair else tr("Checking"), work, done, partial(self._fail, failed))

    def _offer_repair(self, message: str) -> None:
        """Once, since every row of a hit list may come upon the same damage."""
        if not self._has_offered_repair:
            self._has_offered_repair = True
            detail = tr("A repair keeps the damaged file, and tells what it could not recover.")
            ask(self._context.window, message, detail, {tr("Repair"): partial(self._check, True)})

    def _refresh(self) -> None:
        self._has_offered_repair = False
        self._context.events.stores_changed.emit()

    def _tell(self, text: str, warnings: list[str]) -> None:
        self._context.events.notice.emit(text)
        if warnings:
            more = [tr("and {count} more", count=len(warnings) - _MOST_WARNINGS)] * (len(warnings) > _MOST_WARNINGS)
            inform(self._context.window, text, "\n".join([*warnings[:_MOST_WARNINGS], *more]))

    def _fail(self, text: str, error: PatviewerError) -> None:
        inform(self._context.window, text, str(error))
