"""The Sources dialog: which sources there are, in which order they are asked, and how each is reached."""

from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPushButton,
    QToolButton,
    QWidget,
)

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.sources.configuration import Endpoint
from patviewer.sources.kinds import SourceKind
from patviewer.sources.logins import Login, secret_variable
from patviewer.sources.registry import KINDS
from patviewer.sources.settings_checks import check_settings
from patviewer.ui.framework.controls import plain_label, tool_button
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.sources.context import SourcesContext
from patviewer.ui.panels.sources.form import EndpointForm

_Button = QDialogButtonBox.StandardButton


@dataclass
class _Draft:
    endpoint: Endpoint
    login: Login | None = None


class SourcesDialog(QDialog):
    def __init__(self, context: SourcesContext, parent: QWidget | None = None) -> None:
        super().__init__(parent or context.window)
        self.setWindowTitle(tr("Sources"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._context, self._sources = context, context.sources
        self._before = self._sources.endpoints()
        self._drafts = [_Draft(endpoint) for endpoint in self._before]
        self._current = self._drafts[0]
        self._testing = Progress()
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Sources"))
        self.form = EndpointForm()
        self.test = QPushButton(tr("Test connection"), autoDefault=False)
        self.verdict = plain_label(wrap=True)
        self.verdict.setMinimumHeight(3 * self.fontMetrics().height())
        self.add = self._add_button()
        self.add.setText(tr("Add a server"))
        self.add.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.remove = tool_button("minus", tr("Remove"), self._remove)
        self.up = tool_button("arrow-up", tr("Ask it earlier"), partial(self._move, -1))
        self.down = tool_button("arrow-down", tr("Ask it later"), partial(self._move, 1))
        self.buttons = QDialogButtonBox(_Button.Save | _Button.Cancel)
        self._lay_out()
        self._list_drafts()
        self.list.currentRowChanged.connect(self._choose)
        self.form.renamed.connect(lambda name: self.list.currentItem().setText(name))
        self.form.key_typed.connect(lambda: self.list.currentItem().setCheckState(Qt.CheckState.Checked))
        self.test.clicked.connect(self._test)
        self.buttons.accepted.connect(self._save)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(lambda: self._testing.cancel())

    def _add_button(self) -> QToolButton:
        """With a menu, where servers of several kinds can be added."""
        first, *others = kinds = [kind for kind in KINDS.values() if not kind.address]
        button = tool_button("plus", tr("Add a server"), partial(self._add, first))
        if others:
            button.setMenu(menu := QMenu(button))
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            for kind in kinds:
                menu.addAction(kind.title, partial(self._add, kind))
        return button

    def _lay_out(self) -> None:
        tools, trial = QHBoxLayout(), QHBoxLayout()
        tools.addWidget(self.add)
        tools.addStretch()
        for button in (self.remove, self.up, self.down):
            tools.addWidget(button)
        trial.addWidget(self.test, alignment=Qt.AlignmentFlag.AlignTop)
        trial.addWidget(self.verdict, 1)
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.verdict.setMargin(4)
        rule = tr(
            "Pages come from the library, then from the source searched, then from the first ticked one that has them."
        )
        grid = QGridLayout(self)
        grid.addWidget(plain_label(rule, wrap=True), 0, 0, 1, 2)
        grid.addWidget(self.list, 1, 0)
        grid.addWidget(self.form, 1, 1)
        grid.addLayout(tools, 2, 0, Qt.AlignmentFlag.AlignTop)
        grid.addLayout(trial, 2, 1)
        grid.addWidget(self.buttons, 3, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(1, 1)
        self.resize(840, 460)

    def _list_drafts(self) -> None:
        self.list.blockSignals(True)
        self.list.clear()
        for draft in self._drafts:
            item = QListWidgetItem(draft.endpoint.name, self.list)
            item.setCheckState(Qt.CheckState.Checked if draft.endpoint.enabled else Qt.CheckState.Unchecked)
        self.list.setCurrentRow(self._row())
        self.list.blockSignals(False)
        self._show_current()

    def _row(self) -> int:
        return next(row for row, draft in enumerate(self._drafts) if draft is self._current)

    def _show_current(self) -> None:
        self._testing.cancel()
        self.verdict.clear()
        self.form.load(self._current.endpoint, self._current.login)
        self.remove.setEnabled(not self._current.endpoint.kind.address)
        self.up.setEnabled(self._row() > 0)
        self.down.setEnabled(self._row() < len(self._drafts) - 1)

    def _take_input(self) -> None:
        self._current.endpoint, self._current.login = self.form.endpoint(), self.form.login()
        for row, draft in enumerate(self._drafts):
            draft.endpoint = replace(draft.endpoint, enabled=self.list.item(row).checkState() is Qt.CheckState.Checked)

    def _choose(self, row: int) -> None:
        self._take_input()
        self._current = self._drafts[row]
        self._show_current()

    def _add(self, kind: SourceKind) -> None:
        self._take_input()
        names = (kind.title + (f" {n}" if n > 1 else "") for n in count(1))
        self._current = _Draft(
            Endpoint(next(n for n in names if all(d.endpoint.name != n for d in self._drafts)), kind=kind)
        )
        self._drafts.insert(0, self._current)
        self._list_drafts()
        self.form.setCurrentIndex(0)
        self.form.url.setFocus()

    def _remove(self) -> None:
        self._take_input()
        del self._drafts[row := self._row()]
        self._current = self._drafts[min(row, len(self._drafts) - 1)]
        self._list_drafts()

    def _move(self, step: int) -> None:
        self._take_input()
        row = self._row()
        self._drafts.insert(row + step, self._drafts.pop(row))
        self._list_drafts()

    def _is_sound(self, draft: _Draft) -> bool:
        try:
            others = [other.endpoint for other in self._drafts if other is not draft]
            check_settings(draft.endpoint, draft.login, others, self._before)
        except PatviewerError as error:
            self._current = draft
            self._list_drafts()
            self.verdict.setText(str(error))
            return False
        return True

    def _test(self) -> None:
        def work(progress: Progress) -> str:
            self._sources.test(endpoint, login, progress)
            return tr("It works: {host} answered as it should.", host=endpoint.host)

        self._take_input()
        endpoint, login = self._current.endpoint, self._current.login
        if self._is_sound(self._current):
            self._testing.cancel()
            self.verdict.setText(tr("Contacting {host}…", host=endpoint.host))
            say = self.verdict.setText
            self._testing = self._context.tasks.run(work, say, lambda error: say(str(error)), lane=TaskLane.NETWORK)

    def _save(self) -> None:
        self._take_input()
        if not all(map(self._is_sound, self._drafts)):
            return
        context, sources, drafts, before = self._context, self._sources, self._drafts, self._before
        endpoints = [draft.endpoint for draft in drafts]

        def store(progress: Progress) -> list[Endpoint]:
            """Off the window's thread, since a keyring may ask to be unlocked."""
            return sources.save(endpoints, before, {each.endpoint: each.login for each in drafts if each.login})

        def stored(unsaved: list[Endpoint]) -> None:
            context.metadata.reroute()
            if unsaved:
                message = tr("There is no keyring, so the login lasts until you quit. To keep it, set {variable}.")
                context.events.notice.emit(message.format(variable=secret_variable(unsaved[0])))
            self.accept()

        def failed(error: PatviewerError) -> None:
            self.setEnabled(True)
            self.verdict.setText(str(error))

        self.setEnabled(False)
        context.tasks.run(store, stored, failed, lane=TaskLane.BACKGROUND)

    def reject(self) -> None:
        if self.isEnabled():  # not while it saves
            super().reject()
