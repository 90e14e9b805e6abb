"""Every key in force, at a glance."""

from collections.abc import Callable, Sequence
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command, Commands
from patviewer.ui.framework.controls import LinkedText, as_html
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.keys.table import keys_text, matching

_COLUMNS = 3
_MOST_USED = (Menu.GO, Menu.VIEW, Menu.CASE)  # these head the columns


class KeySheet(QDialog):
    def __init__(self, commands: Commands, change_keys: Callable[[], object], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keys"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._commands = commands
        self.box = QLineEdit(placeholderText=tr("Type a command or a key"), clearButtonEnabled=True)
        self.box.setAccessibleName(tr("Type a command or a key"))
        self.box.textChanged.connect(self._fill)
        self.text = LinkedText(tr("Keys"), lambda _: None)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.change = buttons.addButton(tr("Change keys…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.change.setAutoDefault(False)
        self.change.clicked.connect(self.accept)
        self.accepted.connect(change_keys)
        column = QVBoxLayout(self)
        for widget in (self.box, self.text, buttons):
            column.addWidget(widget)
        self.resize(parent.size() * 0.88)
        self._fill()

    def _fill(self) -> None:
        with_keys = [command for command in self._commands.in_menu_order() if self._commands.keys(command.name)]
        found = {command.name for command in matching(self._commands, with_keys, self.box.text())}
        shown = [command for command in with_keys if command.name in found]
        columns: list[list[Command]] = [[] for _ in range(_COLUMNS)]
        for menu in sorted(Menu, key=lambda menu: menu not in _MOST_USED):
            min(columns, key=len).extend(command for command in shown if command.menu is menu)
        cells = "".join(f'<td width="33%">{self._column(column)}</td>' for column in columns)
        self.text.setHtml(
            f'<table width="100%" cellspacing="14"><tr>{cells}</tr></table>' if shown else as_html(tr("No key fits."))
        )

    def _column(self, commands: Sequence[Command]) -> str:
        rows, grounds = [], (self.palette().window().color().name(), self.palette().base().color().name())
        for menu, group in groupby(commands, lambda command: command.menu):
            rows.append(
                f'<tr><td colspan="2" style="padding-top: 6px"><big><b>{as_html(menu.label)}</b></big></td></tr>'
            )
            rows += (
                f'<tr bgcolor="{grounds[row % 2]}"><td>{as_html(command.full_title)}</td>'
                f'<td align="right"><b>{as_html(keys_text(self._commands, command))}</b></td></tr>'
                for row, command in enumerate(group)
            )
        return f'<table width="100%" cellspacing="0" cellpadding="1">{"".join(rows)}</table>' if rows else ""
