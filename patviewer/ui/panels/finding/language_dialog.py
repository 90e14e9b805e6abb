"""Shows whether the dictionary and the model are there, and gets or removes them."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QPushButton

from patviewer.language import origins
from patviewer.language.data import DataState
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.model.outcomes import Outcome, Result
from patviewer.services.finding.service import LanguageStatus
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.message_boxes import inform
from patviewer.ui.panels.finding.context import FindingContext
from patviewer.ui.panels.finding.indexing import BackgroundIndexing

_STATES = {
    DataState.READY: tr_noop("Ready"),
    DataState.MISSING: tr_noop("Not installed"),
    DataState.DAMAGED: tr_noop("Damaged or incomplete"),
    DataState.UNPREPARED: tr_noop("Installed on this computer, and not yet prepared"),
}


class LanguageDataDialog(QDialog):
    def __init__(self, context: FindingContext, indexing: BackgroundIndexing) -> None:
        super().__init__(context.window)
        self._context, self._indexing = context, indexing
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Language data"))
        self.model, self.dictionary, self.hosts = plain_label("…"), plain_label("…"), plain_label(wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.download, self.copy, self.remove = map(QPushButton, (tr("Download"), tr("From a folder…"), tr("Remove")))
        for button in (self.download, self.copy, self.remove):
            buttons.addButton(button, QDialogButtonBox.ButtonRole.ActionRole)
            button.setEnabled(False)
        purpose = tr(
            "With these, classes, documents and passages are also found in other words, and across German and English. "
            "They work on this computer; no text of yours is sent."
        )
        form = QFormLayout(self)
        form.addRow(plain_label(purpose, wrap=True))
        form.addRow(tr("Language model"), self.model)
        form.addRow("", plain_label(origins.MODEL_CREDIT, quiet=True))
        form.addRow(tr("Dictionary"), self.dictionary)
        form.addRow("", plain_label(origins.DICTIONARY_CREDIT, quiet=True))
        form.addRow(self.hosts)
        form.addRow(buttons)
        self.hosts.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        buttons.rejected.connect(self.reject)
        self.download.clicked.connect(lambda: self._get(""))
        self.copy.clicked.connect(self._choose_folder)
        self.remove.clicked.connect(self._remove)
        looking = context.tasks.run(lambda _: context.finding.status(), self._show)
        self.finished.connect(lambda: looking.cancel())

    def _show(self, status: LanguageStatus) -> None:
        self.model.setText(tr(_STATES[status.model]))
        self.dictionary.setText(f"{tr(_STATES[status.dictionary])}  {status.dictionary_version}".strip())
        hosts = tr("The download is about 30 MB. It contacts only: {hosts}", hosts=", ".join(status.hosts))
        self.hosts.setText(hosts if status.hosts else "")
        is_whole = status.model is status.dictionary is DataState.READY
        self.download.setEnabled(not is_whole)
        self.copy.setEnabled(not is_whole)
        self.remove.setEnabled(bool({status.model, status.dictionary} & {DataState.READY, DataState.DAMAGED}))

    def _choose_folder(self) -> None:
        dialog = QFileDialog(self, tr("Language data"), fileMode=QFileDialog.FileMode.Directory)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.fileSelected.connect(self._get)
        dialog.open()

    def _get(self, mirror: str) -> None:
        context, indexing = self._context, self._indexing

        def fail(detail: str | PatviewerError) -> None:
            inform(context.window, tr("Not all of the language data could be got."), str(detail))
            indexing.resume()

        def done(outcomes: list[Outcome]) -> None:
            if failures := [f"{each.file}: {each.detail}" for each in outcomes if each.result is Result.FAILED]:
                fail("\n".join(failures))
            else:
                context.events.notice.emit(tr("The language data is ready."))
                indexing.resume()

        indexing.rest()
        context.jobs.run(tr("Language data"), partial(context.finding.download, mirror), done, fail, indexing.resume)
        self.accept()

    def _remove(self) -> None:
        context = self._context
        self._indexing.rest()
        notice = tr("The language data has been removed.")
        context.tasks.run(lambda _: context.finding.remove(), lambda _: context.events.notice.emit(notice))
        self.accept()
