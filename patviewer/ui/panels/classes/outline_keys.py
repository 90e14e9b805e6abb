"""The keys of the scheme's page. While it has the focus, they go before the window's own."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

from patviewer.ui.framework.commands import Commands
from patviewer.ui.panels.classes.outline import EVERY_DEPTH, LineKind
from patviewer.ui.panels.classes.outline_view import OutlineView

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
_OF_COMMANDS = _Modifier.ControlModifier | _Modifier.AltModifier | _Modifier.MetaModifier
_IN_PLACE_OF_THE_DOCUMENT = {
    QKeySequence.StandardKey.Print: "classes.print",
    QKeySequence.StandardKey.Save: "classes.save_pdf",
}


class OutlineKeys(QObject):
    def __init__(self, view: OutlineView, commands: Commands) -> None:
        super().__init__(view)
        self._view, self._model = view, view.model
        self._commands = commands
        self._actions: dict[int, Callable[[], object]] = {
            _Key.Key_Down: partial(self._step, 1),
            _Key.Key_Up: partial(self._step, -1),
            _Key.Key_Right: self._go_in,
            _Key.Key_Left: self._go_out,
            _Key.Key_Return: self._toggle,
            _Key.Key_Enter: self._toggle,
            _Key.Key_Space: self._toggle_notes,
            _Key.Key_PageDown: partial(view.scroll_screens, 1),
            _Key.Key_PageUp: partial(view.scroll_screens, -1),
            _Key.Key_Home: partial(self._go_to_end, 0),
            _Key.Key_End: partial(self._go_to_end, -1),
            _Key.Key_Asterisk: partial(self._model.open_to, EVERY_DEPTH),
            **{_Key.Key_0 + dots: partial(self._model.open_to, dots) for dots in range(10)},
        }
        view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or (action := self._action_of(event)) is None:
            return False
        if event.type() == QEvent.Type.KeyPress:
            action()
        event.accept()
        return True

    def _action_of(self, event: QKeyEvent) -> Callable[[], object] | None:
        for keys, command in _IN_PLACE_OF_THE_DOCUMENT.items():
            if event.matches(keys):
                return self._commands.action(command).trigger
        return None if event.modifiers() & _OF_COMMANDS else self._actions.get(event.key())

    def _step(self, direction: int) -> None:
        """From the chosen class, or from the top of the page where that has been scrolled out of sight."""
        sight = [laid.line.node for _, laid in self._view.in_sight() if laid.line.kind is LineKind.ENTRY]
        number, lines = self._view.number_of(self._model.chosen), self._model.lines
        if sight and self._model.chosen not in sight:
            self._model.choose(sight[0 if direction > 0 else -1], by_key=True)
        elif number is not None:
            ahead = (lines[each] for each in range(number + direction, len(lines) if direction > 0 else -1, direction))
            if line := next((each for each in ahead if each.kind is LineKind.ENTRY), None):
                self._model.choose(line.node, by_key=True)

    def _go_in(self) -> None:
        if (node := self._model.chosen) and node.can_open:
            self._step(1) if node.is_open else self._model.set_open(node, True)

    def _go_out(self) -> None:
        if (node := self._model.chosen) and node.is_open and node.can_open:
            self._model.set_open(node, False)
        elif node and node.parent:
            self._model.choose(node.parent, by_key=True)

    def _toggle(self) -> None:
        if node := self._model.chosen:
            self._model.set_open(node, not node.is_open)

    def _toggle_notes(self) -> None:
        for line in self._model.chosen.lines_when_open if self._model.chosen else ():
            if line.kind in (LineKind.NOTES, LineKind.HEADING_NOTES):
                self._view.toggle_notes(line)

    def _go_to_end(self, end: int) -> None:
        """Of the subclass, or of the scheme."""
        subclass = self._model.chosen.subclass if self._model.chosen else None
        node = subclass or (self._model.lines[end].node if self._model.lines else None)
        while end and node and node.is_open and node.children:
            node = node.children[-1]
        if node:
            self._model.choose(node, by_key=True)
