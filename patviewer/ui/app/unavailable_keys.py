"""Says why a key does nothing, where its command is disabled or hidden."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence

from patviewer.model.language import tr
from patviewer.ui.app.context import AppContext


class UnavailableKeys(QObject):
    """Qt offers each key to the focus widget and its parents first. One that reaches the window is not being typed."""

    def __init__(self, context: AppContext) -> None:
        super().__init__(context.events)
        self._context = context
        context.window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and not event.isAutoRepeat():
            self._explain(QKeySequence(event.keyCombination()))
        return False

    def _explain(self, key: QKeySequence) -> None:
        context = self._context
        if (command := context.commands.unavailable(key)) is None:
            return
        if not command.name.startswith("section."):
            reason = tr("“{command}” is not possible now.", command=command.full_title)
        elif (document := context.cursor.document) is None:
            reason = tr("Open a document first.")
        elif document.structure and not (document.structure.inferred or document.structure.incomplete):
            reason = tr("This document has no section “{section}”.", section=command.title)
        else:
            reason = tr("It is not known yet where this document has its “{section}”.", section=command.title)
        context.events.notice.emit(reason)
