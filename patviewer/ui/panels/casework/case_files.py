"""The commands that write a case's exports, and the one that reads a case file."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog

from patviewer.casework.cases import Case
from patviewer.casework.export.outputs import Output
from patviewer.casework.sets import describe_cut
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.locales import spoken_language
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.message_boxes import inform
from patviewer.ui.panels.casework.context import CaseworkContext

Export = Callable[[Path, Progress], list[str]]

EXPORTS = (
    "case.export_report",
    "case.export_chart",
    "case.export_draft",
    "case.export_hits",
    "case.export_cited",
    "case.export_case",
)


class CaseFiles(QObject):
    def __init__(self, context: CaseworkContext, snapshot: Callable[[], Case]) -> None:
        super().__init__(context.events)
        self._context = context
        self._snapshot = snapshot
        self._folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
        export = partial(Command, submenu=tr("Export"))
        report, chart, draft, hits, cited, case = EXPORTS
        self._language = spoken_language()  # of the last output; at first the window's
        context.commands.add(
            export(
                report,
                tr("Search report…"),
                Menu.CASE,
                partial(self._check, Output.REPORT),
                ("Ctrl+E",),
                "file-document-outline",
            ),
            export(chart, tr("Feature chart…"), Menu.CASE, partial(self._check, Output.CHART), (), "table-arrow-right"),
            export(
                draft,
                tr("Draft for the action…"),
                Menu.CASE,
                partial(self._check, Output.DRAFT),
                (),
                "text-box-edit-outline",
            ),
            export(hits, tr("Hit list…"), Menu.CASE, self._hits, ("Ctrl+Shift+E",), "table"),
            export(cited, tr("Cited documents…"), Menu.CASE, self._cited, (), "file-document-multiple-outline"),
            export(case, tr("Whole case…"), Menu.CASE, self.export_case, (), "briefcase-upload-outline"),
            Command(
                "case.import", tr("Import a case…"), Menu.CASE, self._choose_case, (), "briefcase-download-outline"
            ),
        )

    def export_case(self) -> None:
        case = self._snapshot()
        self._ask(
            tr("Case"), {".patcase": tr("Case file")}, lambda target, _: self._context.exports.case_file(case, target)
        )

    def import_case(self, path: Path) -> None:
        self._context.tasks.run(lambda _: self._context.cases.read_file(path), self._context.case.add)

    def _check(self, output: Output) -> None:
        from patviewer.ui.panels.casework.export_dialog import ExportDialog

        ExportDialog(self._context, self._snapshot, output, self._language, self._save).open()

    def _save(self, output: Output, language: str) -> None:
        def write(target: Path, progress: Progress) -> list[str]:
            self._context.exports.report(case, target, progress, output, language)
            return []  # the check has shown the warnings

        case, self._language = self._snapshot(), language
        names = {".docx": "Word", ".pdf": "PDF", ".xlsx": "Excel"}
        self._ask(output.label, {suffix: names[suffix] for suffix in output.suffixes}, write)

    def _hits(self) -> None:
        context, hits = self._context, self._context.results.hits
        if not (hits and hits.keys):
            context.events.notice.emit(tr("No hits."))
            return
        # Hidden and folded hits are written too, after those on screen.
        keys = tuple(dict.fromkeys((*context.results.keys, *hits.keys)))
        known = {key: bibliography for key in keys if (bibliography := context.metadata.bibliography(key))}
        work = partial(context.exports.hits, self._snapshot(), keys, known, context.metadata.route)
        cut = describe_cut(hits.cut, len(hits.keys), hits.total)
        self._ask(tr("Hits"), {".xlsx": "Excel", ".csv": "CSV"}, lambda to, progress: [cut, *work(to, progress)])

    def _cited(self) -> None:
        context = self._context
        if not any(notes.citations for notes in context.case.document_notes.values()):
            context.events.notice.emit(tr("No document is cited."))
            return
        work = partial(context.exports.cited, self._snapshot(), context.metadata.source)
        self._ask(tr("Citations"), {".pdf": "PDF"}, work)

    def _choose_case(self) -> None:
        dialog = self._dialog(tr("Import a case…"), [f"{tr('Case file')} (*.patcase)", "*"])
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        dialog.fileSelected.connect(lambda name: self.import_case(Path(name)))
        dialog.open()

    def _dialog(self, title: str, filters: list[str]) -> QFileDialog:
        dialog = QFileDialog(self._context.window, title, str(self._folder))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setNameFilters(filters)
        return dialog

    def _ask(self, title: str, formats: dict[str, str], work: Export) -> None:
        filters = {f"{name} (*{suffix})": suffix for suffix, name in formats.items()}
        dialog = self._dialog(title, list(filters))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(next(iter(formats)))
        # Without dots, or the end of an application's number would pass for the suffix.
        dialog.selectFile(re.sub(r"[^\w -]+", "-", f"{self._context.case.details.name[:80]} {title}").strip())
        dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
        dialog.fileSelected.connect(lambda name: self._write(Path(name), work))
        dialog.open()

    def _write(self, target: Path, work: Export) -> None:
        def done(warnings: list[str]) -> None:
            saved = tr("Saved {file}.", file=target.name)
            self._context.events.notice.emit(saved)
            if any(warnings):
                inform(self._context.window, saved, "\n".join(filter(None, warnings)))

        self._folder = target.parent
        failed = partial(inform, self._context.window, tr("Nothing was exported."))
        self._context.jobs.run(tr("Exporting"), partial(work, target), done, lambda error: failed(str(error)))
