"""Back and forward, by key and by the mouse's side buttons."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QMouseEvent

from patviewer.model.language import tr
from patviewer.ui.desk import Desk
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu

_BUTTONS = {Qt.MouseButton.BackButton: "go.back", Qt.MouseButton.ForwardButton: "go.forward"}


class TrailControls(QObject):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        desk.commands.add(
            Command("go.back", tr("Back"), Menu.GO, desk.trail.back, ("Alt+Left",), "arrow-left"),
            Command("go.forward", tr("Forward"), Menu.GO, desk.trail.forward, ("Alt+Right",), "arrow-right"),
        )
        desk.trail.changed.connect(self._enable)
        self._enable()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent) and event.button() in _BUTTONS:
            if event.type() is QEvent.Type.MouseButtonPress:
                self._desk.commands.action(_BUTTONS[event.button()]).trigger()
            return True
        return False

    def _enable(self) -> None:
        desk = self._desk
        desk.commands.action("go.back").setEnabled(bool(desk.trail.behind))
        desk.commands.action("go.forward").setEnabled(bool(desk.trail.ahead))
        # The native window sees a click whichever widget takes it.
        if desk.trail.behind and (native := desk.window.windowHandle()):
            native.installEventFilter(self)
