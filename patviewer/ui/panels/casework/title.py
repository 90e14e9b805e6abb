"""Names the document and the case in the title bar, and so in the task bar."""

from PySide6.QtCore import QObject, QTimer

from patviewer.model.numbers import PublicationNumber
from patviewer.ui.panels.casework.context import CaseworkContext

_AFTER_FLIPPING_MS = 150


class WindowTitle(QObject):
    def __init__(self, context: CaseworkContext) -> None:
        super().__init__(context.events)
        self._context = context
        soon = QTimer(self, singleShot=True, interval=_AFTER_FLIPPING_MS)
        soon.timeout.connect(self._show)
        context.cursor.document_changed.connect(soon.start)
        context.case.details_changed.connect(self._show)

    def _show(self) -> None:
        document = self._context.cursor.document
        name = ""
        if document:
            name = str(document.key) if isinstance(document.key, PublicationNumber) else document.label
        parts = (name, self._context.case.details.name, "patviewer")
        # Qt reads "[*]" in a title as its own sign, unless it is doubled.
        self._context.window.setWindowTitle(" – ".join(filter(None, parts)).replace("[*]", "[*][*]"))
