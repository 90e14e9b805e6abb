"""Back and forward, by key and by the mouse's side buttons."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QMouseEvent

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.reading.context import ReadingContext

_BUTTONS = {Qt.MouseButton.BackButton: "go.back", Qt.MouseButton.ForwardButton: "go.forward"}


class HistoryControls(QObject):
    def __init__(self, context: ReadingContext) -> None:
        super().__init__(context.events)
        self._context = context
        context.commands.add(
            Command("go.back", tr("Back"), Menu.GO, context.history.back, ("Alt+Left",), "arrow-left"),
            Command("go.forward", tr("Forward"), Menu.GO, context.history.forward, ("Alt+Right",), "arrow-right"),
        )
        context.history.changed.connect(self._enable)
        self._enable()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent) and event.button() in _BUTTONS:
            if event.type() is QEvent.Type.MouseButtonPress:
                self._context.commands.action(_BUTTONS[event.button()]).trigger()
            return True
        return False

    def _enable(self) -> None:
        context = self._context
        context.commands.action("go.back").setEnabled(bool(context.history.behind))
        context.commands.action("go.forward").setEnabled(bool(context.history.ahead))
        # The native window sees a click whichever widget takes it.
        if context.history.behind and (native := context.window.windowHandle()):
            native.installEventFilter(self)
