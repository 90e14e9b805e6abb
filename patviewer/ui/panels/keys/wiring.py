"""Registers the commands that open the palette and the key sheet."""

from PySide6.QtWidgets import QWidget

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.keys.choices import KeyChoices
from patviewer.ui.panels.keys.context import KeysContext


def add_key_commands(context: KeysContext) -> None:
    choices = KeyChoices(context.commands, context.settings)
    recent: list[str] = []

    def open_palette() -> None:
        from patviewer.ui.panels.keys.palette import Palette

        Palette(context.commands, recent, context.window).open()

    def open_sheet() -> None:
        from patviewer.ui.panels.keys.sheet import KeySheet

        KeySheet(context.commands, lambda: context.events.settings_wanted.emit(tr("Keys")), context.window).show()

    def settings_page() -> QWidget:
        from patviewer.ui.panels.keys.settings_page import KeysPage

        return KeysPage(context.commands, choices)

    context.commands.add(
        Command("help.palette", tr("Find a command"), Menu.HELP, open_palette, ("Ctrl+Shift+P",), "console-line"),
        Command("help.keys", tr("Keys"), Menu.HELP, open_sheet, ("F1",), "keyboard-outline"),
    )
    context.settings_pages[tr("Keys")] = settings_page
