"""Commands with their keys, narrowed by what is typed in a box above them."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QLineEdit, QTreeWidget, QTreeWidgetItem

from patviewer.model.language import tr
from patviewer.text.plain_letters import plain_letters
from patviewer.ui.framework.commands import Command, Commands, native

_STEERING = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def keys_text(commands: Commands, command: Command) -> str:
    return ",  ".join(map(native, commands.keys(command.name)))


def matching(commands: Commands, candidates: Sequence[Command], typed: str) -> list[Command]:
    """Those that have every word typed, or that very key; the best fit first."""
    wanted = plain_letters(typed).strip()

    def rank(command: Command) -> int | None:
        title, keys = plain_letters(command.title), [plain_letters(native(key)) for key in commands.keys(command.name)]
        everything = plain_letters(" ".join((command.menu.label, command.full_title, *keys)))
        fits = (
            title == wanted or wanted in keys,
            title.startswith(wanted),
            all(f" {word}" in f" {plain_letters(command.full_title)}" for word in wanted.split()),
            all(word in everything for word in wanted.split()),
        )
        return fits.index(True) if any(fits) else None

    ranked = [(fit, place) for place, command in enumerate(candidates) if (fit := rank(command)) is not None]
    return [candidates[place] for _, place in sorted(ranked)]


class CommandTable(QTreeWidget):
    def __init__(self, commands: Commands, candidates: Sequence[Command]) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self._commands = commands
        self._candidates = candidates
        self.shown: list[Command] = []
        self.setAccessibleName(tr("Commands"))
        self.setHeaderLabels([tr("Command"), tr("Menu"), tr("Keys")])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.box = QLineEdit(placeholderText=tr("Type a command or a key"), clearButtonEnabled=True)
        self.box.setAccessibleName(tr("Type a command or a key"))
        self.box.installEventFilter(self)
        self.box.textChanged.connect(self._narrow)
        self._narrow()

    @property
    def command(self) -> Command | None:
        return self.shown[self.currentIndex().row()] if self.currentIndex().isValid() else None

    def show_keys(self) -> None:
        for row, command in enumerate(self.shown):
            if item := self.topLevelItem(row):
                item.setText(2, keys_text(self._commands, command))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.KeyPress and isinstance(event, QKeyEvent) and event.key() in _STEERING:
            return QApplication.sendEvent(self, event)
        return super().eventFilter(watched, event)

    def _narrow(self) -> None:
        self.clear()
        self.shown = matching(self._commands, self._candidates, self.box.text())
        for command in self.shown:
            tick = "  ✓" if command.checkable and self._commands.action(command.name).isChecked() else ""
            item = QTreeWidgetItem(self, [command.full_title + tick, command.menu.label])
            item.setForeground(1, self.palette().placeholderText())
        self.show_keys()
        self.setCurrentIndex(self.model().index(0, 0))
