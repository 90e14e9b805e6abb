from PySide6.QtWidgets import QWidget

from patviewer.model.language import tr
from patviewer.ui.desk import Desk
from patviewer.ui.reading.keys.choices import KeyChoices
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu


def add_key_commands(desk: Desk) -> None:
    choices = KeyChoices(desk.commands, desk.workspace.settings)
    recent: list[str] = []

    def open_palette() -> None:
        from patviewer.ui.reading.keys.palette import Palette

        Palette(desk.commands, recent, desk.window).open()

    def open_sheet() -> None:
        from patviewer.ui.reading.keys.sheet import KeySheet

        KeySheet(desk.commands, lambda: desk.settings_wanted.emit(tr("Keys")), desk.window).show()

    def settings_page() -> QWidget:
        from patviewer.ui.reading.keys.settings_page import KeysPage

        return KeysPage(desk.commands, choices)

    desk.commands.add(
        Command("help.palette", tr("Find a command"), Menu.HELP, open_palette, ("Ctrl+Shift+P",), "console-line"),
        Command("help.keys", tr("Keys"), Menu.HELP, open_sheet, ("F1",), "keyboard-outline"),
    )
    desk.settings_pages[tr("Keys")] = settings_page
