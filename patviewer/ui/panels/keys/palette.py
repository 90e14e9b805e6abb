"""Runs any command by a few letters of its name."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.keys.table import CommandTable

_FOCUS_MS = 30


class Palette(QDialog):
    def __init__(self, commands: Commands, recent: list[str], parent: QWidget) -> None:
        """`recent` holds the names of what was run from here, the latest first."""
        super().__init__(parent)
        self.setWindowTitle(tr("Find a command"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._commands = commands
        self._recent = recent
        self._focus = QApplication.focusWidget()
        usable = [each for each in commands.in_menu_order() if commands.action(each.name).isEnabled()]
        usable.sort(key=lambda each: recent.index(each.name) if each.name in recent else len(recent))
        self.table = CommandTable(commands, usable)
        self.table.setHeaderHidden(True)
        nothing = plain_label(tr("No command that can be used now has that name."), quiet=True)
        column = QVBoxLayout(self)
        for widget in (self.table.box, nothing, self.table):
            column.addWidget(widget)
        nothing.hide()
        self.table.box.textChanged.connect(lambda: nothing.setVisible(not self.table.shown))
        self.table.box.returnPressed.connect(self._run)
        self.table.clicked.connect(self._run)
        self.table.activated.connect(self._run)
        self.resize(620, 420)

    def _run(self) -> None:
        if self.isVisible() and (command := self.table.command):
            self._recent[:] = [command.name, *(name for name in self._recent if name != command.name)]
            action = self._commands.action(command.name)
            self.accept()
            if self._focus:
                self._focus.activateWindow()
            # Commands such as Copy act on what has the focus, which takes a moment to return.
            QTimer.singleShot(_FOCUS_MS, action, action.trigger)
