"""“Get classification schemes”, and the page of the settings that says where they come from."""

from functools import partial
from urllib.parse import urlsplit

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLineEdit, QMessageBox, QWidget

from patviewer.classification.settings import MIRROR, PUBLISHERS, SOURCE
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.classes.context import ClassesContext


def ask_to_download(context: ClassesContext) -> None:
    mirror = context.settings.get(MIRROR)
    hosts = [mirror] if mirror else [urlsplit(site).netloc for site in PUBLISHERS.values()]
    question = tr(
        "Download the current CPC, and the current IPC in English and French, with definitions, figures and catchwords?"
        "\n\nThis may be several hundred megabytes. It contacts only:\n{hosts}",
        hosts="\n".join(hosts),
    )
    box = _message(context, QMessageBox.Icon.Question, question)
    box.addButton(tr("Download"), QMessageBox.ButtonRole.AcceptRole)
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.accepted.connect(partial(_download, context, mirror))
    box.open()


def _download(context: ClassesContext, mirror: str) -> None:
    def work(progress: Progress) -> list[Outcome]:
        return context.schemes.download(list(PUBLISHERS), progress, mirror)

    def report(lines: list[str], failed: bool) -> None:
        context.events.stores_changed.emit()
        _message(context, QMessageBox.Icon.Warning if failed else QMessageBox.Icon.Information, "\n".join(lines)).open()

    def done(outcomes: list[Outcome]) -> None:
        failed = any(each.result is Result.FAILED for each in outcomes)
        report([f"{each.file}: {each.detail}" for each in outcomes], failed)

    def broke(error: PatviewerError) -> None:
        report([str(error)], True)

    context.jobs.run(tr("Getting classification schemes"), work, done, broke, context.events.stores_changed.emit)


def _message(context: ClassesContext, kind: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(context.window, icon=kind, textFormat=Qt.TextFormat.PlainText, text=text)
    box.setWindowTitle(tr("Classification"))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def settings_page(context: ClassesContext) -> QWidget:
    settings, page = context.settings, QWidget()
    mirror = QLineEdit(settings.get(MIRROR), placeholderText=tr("The publishers"))
    mirror.setAccessibleName(tr("Download schemes from"))
    mirror.textEdited.connect(lambda text: settings.set(MIRROR, text.strip()))
    form = QFormLayout(page)
    form.addRow(tr("Download schemes from"), mirror)
    hint = tr("The address of a mirror that keeps the publishers' paths, for a network that cannot reach them.")
    form.addRow(plain_label(hint, wrap=True, quiet=True))
    source = QLineEdit(settings.get(SOURCE), placeholderText=tr("This computer"))
    source.setAccessibleName(tr("Use the schemes of"))
    source.editingFinished.connect(lambda: _choose_source(context, source.text().strip()))
    form.addRow(tr("Use the schemes of"), source)
    hint = tr(
        "The address of another patviewer that serves its schemes, or its name under Sources if it needs a login. "
        "It is sent the classes that you look at and the words by which you look for them."
    )
    form.addRow(plain_label(hint, wrap=True, quiet=True))
    return page


def _choose_source(context: ClassesContext, source: str) -> None:
    """Only once it is typed in full, or each start of the address would be contacted."""
    if source != context.settings.get(SOURCE):
        context.settings.set(SOURCE, source)
        context.events.stores_changed.emit()
