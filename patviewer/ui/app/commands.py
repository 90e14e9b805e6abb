"""The commands that belong to no panel."""

import sys
from functools import partial

from PySide6.QtCore import QProcess, Qt
from PySide6.QtWidgets import QMessageBox

from patviewer import __version__
from patviewer.model.language import tr
from patviewer.ui.app.context import AppContext
from patviewer.ui.app.unavailable_keys import UnavailableKeys
from patviewer.ui.framework.arrangements import Arrangement
from patviewer.ui.framework.commands import Command, native
from patviewer.ui.framework.docks import DOCKS
from patviewer.ui.framework.menus import Menu


def add_frame_commands(context: AppContext) -> None:
    docks, arrangements = context.docks, context.window.arrangements
    _add_arrangements(context)
    UnavailableKeys(context)
    context.commands.add(
        *(
            Command(
                f"panel.{name}", tr(title), Menu.WINDOW, partial(docks.show, name, focus=True), (key,) if key else ()
            )
            for name, (title, key) in DOCKS.items()
        )
    )
    context.commands.add(
        Command("window.page_only", tr("Hide or show the side panels"), Menu.WINDOW, docks.toggle_all, ("F8",)),
        Command("window.rearrange", tr("Rearrange the panels"), Menu.WINDOW, docks.rearrange, checkable=True),
        Command("window.reset", tr("Reset this arrangement"), Menu.WINDOW, arrangements.reset),
    )
    context.events.settings_wanted.connect(lambda topic: _settings(context, topic))
    context.commands.add(
        Command("edit.settings", tr("Settings…"), Menu.EDIT, lambda: _settings(context), ("Ctrl+,",), "cog-outline")
    )
    context.commands.add(Command("file.quit", tr("Quit"), Menu.FILE, context.window.close, ("Ctrl+Q",)))
    context.commands.add(
        Command("help.samples", tr("Try the samples"), Menu.HELP, lambda: _samples(context)),
        Command("help.about", tr("About patviewer"), Menu.HELP, lambda: _about(context)),
    )


def _add_arrangements(context: AppContext) -> None:
    arrangements, cursor = context.window.arrangements, context.cursor
    shown = cursor.key, cursor.page

    def follow() -> None:
        if arrangements.current is arrangements.with_page:
            context.events.page_focus_wanted.emit()

    def show_page() -> None:
        """Whatever leads to another page brings back an arrangement that has one."""
        nonlocal shown
        before, shown = shown, (cursor.key, cursor.page)
        if cursor.key and shown != before:
            arrangements.show_page()

    context.commands.add(
        *(
            Command(
                f"window.{each}",
                each.label,
                Menu.WINDOW,
                partial(arrangements.switch, each),
                (key,),
                submenu=tr("Arrangement"),
            )
            for each, key in zip(Arrangement, ("F4", "F6", "F7", "F9"), strict=True)
        )
    )
    for index, each in enumerate(Arrangement):
        arrangements.tabs.setTabToolTip(index, ", ".join(map(native, context.commands.keys(f"window.{each}"))))
    arrangements.changed.connect(follow)
    cursor.moved.connect(show_page)
    context.results.found.connect(arrangements.show_page)


def _settings(context: AppContext, topic: str = "") -> None:
    from patviewer.ui.app.settings_dialog import SettingsDialog

    SettingsDialog(context, topic).open()


def _samples(context: AppContext) -> None:
    """In a process and a home of their own, so that they never mix with the user's work."""
    program = [] if getattr(sys, "frozen", False) else ["-P", "-m", "patviewer"]
    QProcess.startDetached(sys.executable, [*program, "--demo"])
    context.events.notice.emit(tr("The samples open in a window of their own."))


def _about(context: AppContext) -> None:
    text = tr(
        "patviewer {version} is free software under the GNU AGPL, version 3 or later, and comes with no warranty.",
        version=__version__,
    )
    box = QMessageBox(QMessageBox.Icon.NoIcon, tr("About patviewer"), text, parent=context.window)
    box.setIconPixmap(context.window.windowIcon().pixmap(64))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
