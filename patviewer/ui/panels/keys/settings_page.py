"""Changes the keys of commands. Each change is saved, and holds, at once."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QKeyCombination, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QGridLayout, QPushButton, QVBoxLayout, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command, Commands
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.keys.choices import KeyChoices
from patviewer.ui.panels.keys.table import CommandTable

_Key = Qt.Key
_MODIFIERS = (_Key.Key_Shift, _Key.Key_Control, _Key.Key_Alt, _Key.Key_AltGr, _Key.Key_Meta, _Key.Key_NumLock,
              _Key.Key_CapsLock, _Key.Key_Super_L, _Key.Key_Super_R, _Key.Key_unknown, 0)  # fmt: skip


class KeysPage(QWidget):
    def __init__(self, commands: Commands, choices: KeyChoices) -> None:
        super().__init__()
        self._commands = commands
        self._choices = choices
        self.table = CommandTable(commands, commands.in_menu_order())
        self.message = plain_label(wrap=True)
        self.change, self.add = _KeyButton(tr("Change key")), _KeyButton(tr("Add a key"))
        self.remove, self.restore, self.restore_all = (
            QPushButton(title, autoDefault=False) for title in (tr("No key"), tr("Default"), tr("All defaults"))
        )
        buttons = QGridLayout()
        for place, button in enumerate((self.change, self.add, self.remove, self.restore, self.restore_all)):
            buttons.addWidget(button, 0, place)
        column = QVBoxLayout(self)
        column.addWidget(self.table.box)
        column.addWidget(self.table, 1)
        column.addWidget(self.message)
        column.addLayout(buttons)

        for button in (self.change, self.add):
            button.toggled.connect(self._prompt)
        self.change.caught.connect(lambda key: self._assign(lambda _: (key,)))
        self.add.caught.connect(lambda key: self._assign(lambda command: (*commands.keys(command.name), key)))
        self.remove.clicked.connect(lambda: self._assign(lambda _: ()))
        self.restore.clicked.connect(lambda: self._assign(lambda command: command.keys))
        self.restore_all.clicked.connect(lambda: self._attempt(choices.restore_all))
        self.table.activated.connect(self.change.click)
        self.table.currentItemChanged.connect(self._enable)
        self._enable()

    def _prompt(self, listening: bool) -> None:
        if listening and (command := self.table.command):
            self.message.setText(tr("Press the key for “{command}”, or Esc to leave it.", command=command.full_title))
        else:
            self.message.clear()

    def _assign(self, keys_for: Callable[[Command], tuple[str, ...]]) -> None:
        if command := self.table.command:
            self._attempt(lambda: self._choices.assign(command, keys_for(command)))

    def _attempt(self, change: Callable[[], None]) -> None:
        try:
            change()
        except PatviewerError as error:
            self.message.setText(str(error))
        else:
            self.message.clear()
        self.table.show_keys()
        self.table.setFocus()
        self._enable()

    def _enable(self) -> None:
        command = self.table.command
        for button in (self.change, self.add):
            button.setEnabled(command is not None)
        self.remove.setEnabled(bool(command and self._commands.keys(command.name)))
        self.restore.setEnabled(bool(command and self._choices.is_changed(command)))


class _KeyButton(QPushButton):
    """While it is down it takes the next key. QKeySequenceEdit will not do: it cannot tell the number pad apart."""

    caught = Signal(str)

    def __init__(self, title: str) -> None:
        super().__init__(title, autoDefault=False)
        self.setCheckable(True)
        self.clicked.connect(lambda: self.setFocus())

    def event(self, event: QEvent) -> bool:
        if event.type() is QEvent.Type.FocusOut:
            self.setChecked(False)
        elif isinstance(event, QKeyEvent) and self.isChecked():
            if event.type() is QEvent.Type.KeyPress and event.key() not in _MODIFIERS:
                self.setChecked(False)
                if event.key() != _Key.Key_Escape:
                    self.caught.emit(_spelling(event))
            event.accept()
            return True
        return super().event(event)


def _spelling(event: QKeyEvent) -> str:
    modifiers = event.modifiers() & ~Qt.KeyboardModifier.GroupSwitchModifier
    if event.key() < _Key.Key_Escape and not chr(event.key()).isalnum() and event.key() != _Key.Key_Space:
        modifiers &= ~Qt.KeyboardModifier.ShiftModifier  # it only served to reach the sign, as in "+"
    return QKeySequence(QKeyCombination(modifiers, _Key(event.key()))).toString()
