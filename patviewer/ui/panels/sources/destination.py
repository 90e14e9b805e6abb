"""Asks where a file is to go, and writes it there in the background."""

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog

from patviewer.model.codecs import TEXT
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to
from patviewer.system.settings import Setting
from patviewer.ui.panels.sources.context import SourcesContext

_FOLDER = Setting("sources.save_folder", TEXT, "")


def save_as(context: SourcesContext, stem: str, suffix: str, produce: Callable[[Progress], bytes]) -> None:
    settings = context.settings

    def write(target: Path, progress: Progress) -> str:
        content = produce(progress)
        progress.check()
        with writing_to(target):
            write_atomically(target, content)
        settings.set(_FOLDER, str(target.parent))
        return tr("Saved as {file}.", file=target)

    folder = settings.get(_FOLDER) or QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    dialog = QFileDialog(context.window, tr("Save as"), folder, f"{suffix.upper()} (*.{suffix})")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(re.sub(r"[^\w .-]", "_", stem) + f".{suffix}")
    dialog.fileSelected.connect(
        lambda name: context.jobs.run(
            tr("Saving"), lambda progress: write(Path(name), progress), context.events.notice.emit
        )
    )
    dialog.open()
