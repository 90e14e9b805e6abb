"""Makes keys such as Num+3 work. On X11 and Wayland, Qt's shortcuts cannot tell the number pad from the top row."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QWindow
from PySide6.QtWidgets import QApplication, QWidget


class NumberPad(QObject):
    """Watches the windows, not the application, whose every event would have to pass through Python."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusWindowChanged.connect(self._watch)
            self._watch(application.focusWindow())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() == QEvent.Type.KeyRelease:
            return False
        action = _action_for(event) if event.modifiers() & Qt.KeyboardModifier.KeypadModifier and event.text() else None
        if action is None:
            return False
        event.accept()  # for the shortcut override that comes first, this keeps the top row's command out of it
        if event.type() == QEvent.Type.KeyPress:
            action.trigger()
        return True

    def _watch(self, window: QWindow | None) -> None:
        if window:
            window.installEventFilter(self)


def _action_for(event: QKeyEvent) -> QAction | None:
    window, focus = QApplication.activeWindow(), QApplication.focusWidget()
    if window is None or QApplication.activePopupWidget() or (focus and _types(focus, event)):
        return None
    key = QKeySequence(event.keyCombination())
    return next((action for action in window.actions() if key in action.shortcuts() and action.isEnabled()), None)


def _types(widget: QWidget, event: QKeyEvent) -> bool:
    question = QKeyEvent(QEvent.Type.ShortcutOverride, event.key(), event.modifiers(), event.text())
    question.ignore()
    widget.event(question)
    return question.isAccepted()
