"""Keeps the keys that the user presses before the panels are built, and replays them."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget

_Type = QEvent.Type
_POINTER = (_Type.MouseButtonPress, _Type.MouseButtonRelease, _Type.MouseButtonDblClick, _Type.Wheel, _Type.ContextMenu)
_MODIFIERS = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_Meta)  # each key carries its own


class EarlyInput(QObject):
    """Keys are kept for later. Clicks are dropped, since something else will lie under the pointer by then."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._keys: list[QKeyEvent] = []
        self.come_first()

    def come_first(self) -> None:
        """The filter that was installed last is asked first, and panels install theirs."""
        self._window.windowHandle().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return event.type() in _POINTER
        if event.type() == _Type.KeyPress and event.key() not in _MODIFIERS:
            self._keys.append(QKeyEvent(_Type.KeyPress, event.key(), event.modifiers(), event.text()))
        event.accept()  # which also keeps it from being taken for a shortcut
        return True

    def release(self) -> None:
        self._window.windowHandle().removeEventFilter(self)
        for key in self._keys:
            QApplication.sendEvent(QApplication.focusWindow() or self._window.windowHandle(), key)
        self.deleteLater()
