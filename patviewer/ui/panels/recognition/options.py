"""Recognition's page in the settings."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.services.text.scans import AUTOMATIC, UPRIGHT
from patviewer.system.settings import Setting
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.recognition.context import RecognitionContext

_CHOICES = (
    (AUTOMATIC, tr_noop("Recognise text in the background, after an import and in open documents")),
    (UPRIGHT, tr_noop("Turn sideways drawings upright")),
)


def options_page(context: RecognitionContext, on_change: Callable[[], object]) -> QWidget:
    def save(setting: Setting[bool], chosen: bool) -> None:
        try:
            context.settings.set(setting, chosen)
        except PatviewerError as error:
            context.events.notice.emit(str(error))
        on_change()

    page = QWidget()
    column = QVBoxLayout(page)
    for setting, title in _CHOICES:
        box = QCheckBox(tr(title))
        box.setAccessibleName(tr(title))
        box.setChecked(context.settings.get(setting))
        box.toggled.connect(partial(save, setting))
        column.addWidget(box)
    about = tr("English, German and French are read on this computer, at low priority. Nothing is sent anywhere.")
    column.addWidget(plain_label(about, wrap=True, quiet=True))
    column.addStretch()
    return page
