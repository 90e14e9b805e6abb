"""The commands that belong to no panel."""

import sys
from functools import partial

from PySide6.QtCore import QProcess, Qt
from PySide6.QtWidgets import QMessageBox

from patviewer import __version__
from patviewer.model.language import tr
from patviewer.ui.desk import Desk
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.docks import DOCKS
from patviewer.ui.shell.menus import Menu


def add_frame_commands(desk: Desk) -> None:
    docks = desk.docks
    desk.commands.add(
        *(
            Command(f"panel.{name}", tr(title), Menu.WINDOW, partial(docks.show, name, focus=True), (key,))
            for name, (title, _, key) in DOCKS.items()
        )
    )
    desk.commands.add(
        Command("window.page_only", tr("Hide or show the side panels"), Menu.WINDOW, docks.toggle_all, ("F8",)),
        Command("window.rearrange", tr("Rearrange the panels"), Menu.WINDOW, docks.rearrange, checkable=True),
    )
    desk.settings_wanted.connect(lambda topic: _settings(desk, topic))
    desk.commands.add(
        Command("edit.settings", tr("Settings…"), Menu.EDIT, lambda: _settings(desk), ("Ctrl+,",), "cog-outline")
    )
    desk.commands.add(Command("file.quit", tr("Quit"), Menu.FILE, desk.window.close, ("Ctrl+Q",)))
    desk.commands.add(
        Command("help.samples", tr("Try the samples"), Menu.HELP, lambda: _samples(desk)),
        Command("help.about", tr("About patviewer"), Menu.HELP, lambda: _about(desk)),
    )


def _settings(desk: Desk, topic: str = "") -> None:
    from patviewer.ui.frame.preferences import SettingsDialog

    SettingsDialog(desk, topic).open()


def _samples(desk: Desk) -> None:
    """In a process and a home of their own, so that they never mix with the user's work."""
    program = [] if getattr(sys, "frozen", False) else ["-P", "-m", "patviewer"]
    QProcess.startDetached(sys.executable, [*program, "--demo"])
    desk.notice.emit(tr("The samples open in a window of their own."))


def _about(desk: Desk) -> None:
    text = tr(
        "patviewer {version} is free software under the GNU AGPL, version 3 or later, and comes with no warranty.",
        version=__version__,
    )
    box = QMessageBox(QMessageBox.Icon.NoIcon, tr("About patviewer"), text, parent=desk.window)
    box.setIconPixmap(desk.window.windowIcon().pixmap(64))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
