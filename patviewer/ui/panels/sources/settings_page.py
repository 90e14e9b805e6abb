"""The settings page of the sources: the cache, and the languages in which family members are offered."""

import re

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QSpinBox, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.families import READ_LANGUAGES
from patviewer.sources.configuration import CACHE_MEGABYTES
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.sources.context import SourcesContext
from patviewer.ui.panels.sources.dialog import SourcesDialog


class SourceSettingsPage(QWidget):
    def __init__(self, context: SourcesContext) -> None:
        super().__init__()
        self._context = context
        manage, self.empty = QPushButton(tr("Sources…")), QPushButton(tr("Empty the cache"))
        self.limit = QSpinBox(maximum=1_000_000, singleStep=256, suffix=" MB")
        self.limit.setKeyboardTracking(False)
        self.limit.setAccessibleName(tr("Cache size"))
        self.limit.setValue(context.settings.get(CACHE_MEGABYTES))
        self.used = plain_label()
        self.languages = QLineEdit(", ".join(context.families.languages()))
        self.languages.setAccessibleName(tr("Languages that you read"))
        self.languages.setToolTip(
            tr("Codes such as de, en, fr. A family’s member is offered in the first that it has.")
        )
        self.languages.textEdited.connect(self._set_languages)
        row = QHBoxLayout()
        row.addWidget(self.used)
        row.addWidget(self.empty)
        row.addStretch()
        form = QFormLayout(self)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        form.addRow(tr("Servers and keys"), manage)
        form.addRow(tr("Languages that you read"), self.languages)
        form.addRow(tr("Cache size"), self.limit)
        form.addRow(tr("In use"), row)
        note = tr("Pages that were fetched stay in the cache, and open without the network. 0 keeps nothing.")
        form.addRow(plain_label(note, wrap=True, quiet=True))
        for button in (manage, self.empty):
            button.setAutoDefault(False)
        manage.clicked.connect(lambda: SourcesDialog(context, self).open())
        self.limit.valueChanged.connect(self._set_limit)
        self.empty.clicked.connect(lambda: self._measure(0))
        self._measure()

    def _set_languages(self, text: str) -> None:
        try:
            self._context.settings.set(READ_LANGUAGES, tuple(re.findall(r"\b[a-z]{2}\b", text.lower())))
        except PatviewerError as error:
            self._context.events.notice.emit(str(error))

    def _set_limit(self, megabytes: int) -> None:
        try:
            self._context.settings.set(CACHE_MEGABYTES, megabytes)
        except PatviewerError as error:
            self._context.events.notice.emit(str(error))
        self._measure(megabytes << 20)

    def _measure(self, limit: int | None = None) -> None:
        def work(progress: Progress) -> int:
            return self._context.sources.cache_size(shrunk_to=limit)

        def show(size: int) -> None:
            self.used.setText(f"{size / (1 << 20):.0f} MB")

        self.destroyed.connect(self._context.tasks.run(work, show, lane=TaskLane.BACKGROUND).cancel)
