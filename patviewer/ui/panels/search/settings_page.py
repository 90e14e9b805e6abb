"""The settings of searching: limits, the scopes of free-form words, and the synonyms."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QSpinBox,
    QWidget,
)

from patviewer.eql.forms import SCOPE_TITLES
from patviewer.eql.tree import TEXT_SCOPES
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.search.compiling import ENHANCE, FREE_TEXT_SCOPES
from patviewer.services.search.queries import MOST_HITS, MOST_SECONDS
from patviewer.system.settings import Setting
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.search.context import SearchContext

_EXAMPLE = "bolt, Bolzen, boulon\nlock washer, Sicherungsscheibe\napplicant: IBM, International Business Machines"


class SearchSettings(QWidget):
    def __init__(self, context: SearchContext, on_change: Callable[[], object]) -> None:
        super().__init__()
        self._settings = context.settings
        self._on_change = on_change
        form = QFormLayout(self)
        self.hits = self._number(form, tr("Hit limit"), MOST_HITS, 100_000)
        self.seconds = self._number(form, tr("Time limit in seconds"), MOST_SECONDS, 600)

        self.scopes = {scope: QCheckBox(tr(SCOPE_TITLES[scope])) for scope in TEXT_SCOPES}
        grid = QGridLayout()
        for place, (scope, box) in enumerate(self.scopes.items()):
            box.setChecked(scope in self._settings.get(FREE_TEXT_SCOPES))
            box.toggled.connect(partial(self._choose_scopes, box))
            grid.addWidget(box, *divmod(place, 3))
        form.addRow(tr("Words without a scope"), grid)

        self.enhance = QCheckBox(tr("Add my synonyms and translations to every query"))
        self.enhance.setChecked(self._settings.get(ENHANCE))
        self.enhance.toggled.connect(self._switch)
        form.addRow(self.enhance)
        rule = tr("One group a line, parted by commas. It holds for all text but names, unless it starts with a scope.")
        form.addRow(plain_label(rule, wrap=True, quiet=True))
        self.lists = QPlainTextEdit(placeholderText=_EXAMPLE, tabChangesFocus=True)
        self.lists.setAccessibleName(tr("Synonyms"))
        form.addRow(self.lists)
        self.state = plain_label(wrap=True)
        self.added = plain_label(wrap=True, quiet=True)
        self.add = QPushButton(tr("Add from a file…"), autoDefault=False)
        self.add.clicked.connect(self._choose_file)
        row = QHBoxLayout()
        row.addWidget(self.added, 1)
        row.addWidget(self.add)
        form.addRow(row)
        form.addRow(self.state)

        self.lists.setEnabled(False)  # until they are read, lest an empty page be saved over them
        self.add.setEnabled(False)
        self._file = _SynonymFile(context)
        self._file.loaded.connect(self._edit)
        self._file.read.connect(self._append)
        self._file.said.connect(self.state.setText)
        self._file.saved.connect(on_change)

    def add_file(self, name: str) -> None:
        self._file.read_other(Path(name), self.lists.toPlainText())

    def _number(self, form: QFormLayout, title: str, setting: Setting[int], most: int) -> QSpinBox:
        box = QSpinBox(minimum=1, maximum=most, value=min(max(self._settings.get(setting), 1), most))
        box.setAccessibleName(title)
        box.setMaximumWidth(120)
        box.valueChanged.connect(partial(self._settings.set, setting))
        form.addRow(title, box)
        return box

    def _choose_scopes(self, changed: QCheckBox, _: bool) -> None:
        if chosen := tuple(scope for scope, box in self.scopes.items() if box.isChecked()):
            self._settings.set(FREE_TEXT_SCOPES, chosen)
            self._on_change()
        else:
            changed.setChecked(True)

    def _switch(self, on: bool) -> None:
        self._settings.set(ENHANCE, on)
        self._on_change()

    def _edit(self, text: str) -> None:
        self.lists.setPlainText(text)
        self.lists.setEnabled(True)
        self.add.setEnabled(True)
        self.lists.textChanged.connect(lambda: self._file.save(self.lists.toPlainText()))

    def _choose_file(self) -> None:
        dialog = QFileDialog(self, tr("Add from a file…"), fileMode=QFileDialog.FileMode.ExistingFile)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.fileSelected.connect(self.add_file)
        dialog.open()

    def _append(self, lines: list[str], guessed: str) -> None:
        if lines:
            self.lists.appendPlainText("\n".join(lines))
        notes = [tr("Lines added: {count}.", count=len(lines))]
        if guessed:
            notes.append(
                tr("The file was read as {encoding}; if letters look wrong, save it as UTF-8.", encoding=guessed)
            )
        self.added.setText(" ".join(notes))


class _SynonymFile(QObject):
    """It outlives the page, so that the last keys typed are saved too. Saves run one at a time, and so in order."""

    loaded = Signal(str)
    read = Signal(list, str)
    saved = Signal()
    said = Signal(str)

    def __init__(self, context: SearchContext) -> None:
        super().__init__(context.events)
        self._tasks = context.tasks
        self._search = context.search
        self._unsaved: str | None = None
        self._saving = False
        self._tasks.run(lambda _: self._search.synonyms(), self.loaded.emit, self._fail)

    def read_other(self, path: Path, present: str) -> None:
        self._tasks.run(
            lambda _: self._search.synonyms_in(path, present), lambda read: self.read.emit(*read), self._fail
        )

    def save(self, text: str) -> None:
        def write(progress: Progress) -> None:
            self._search.save_synonyms(text)

        self._unsaved = text if self._saving else None
        if not self._saving:
            self._saving = True
            self._tasks.run(write, self._go_on, self._go_on)

    def _go_on(self, error: PatviewerError | None) -> None:
        self._saving = False
        self.said.emit(str(error or ""))
        self.saved.emit()
        if self._unsaved is not None:
            self.save(self._unsaved)

    def _fail(self, error: PatviewerError) -> None:
        self.said.emit(str(error))
