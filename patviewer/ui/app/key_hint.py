"""The note over the page that points out the first keys, once."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QMouseEvent, QPalette
from PySide6.QtWidgets import QLabel, QWidget

from patviewer.model.language import tr
from patviewer.ui.app.context import AppContext
from patviewer.ui.framework.commands import native

_COMMANDS = {"page": "go.next_page", "document": "go.next_document", "chart": "window.compare", "keys": "help.keys"}


class KeyHint(QLabel):
    """It goes with a click, or when one of those keys has been tried."""

    def __init__(self, context: AppContext, over: QWidget) -> None:
        super().__init__(over, textFormat=Qt.TextFormat.PlainText, wordWrap=True, margin=12)
        keys = {name: native(next(iter(context.commands.keys(each)), "")) for name, each in _COMMANDS.items()}
        message = tr(
            "{page} turns the page, and {document} goes to the next document. "
            "{chart} shows this case’s chart, and {keys} every key."
        )
        self.setText(message.format(**keys))
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Highlight)
        self.setForegroundRole(QPalette.ColorRole.HighlightedText)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for name in _COMMANDS.values():
            context.commands.action(name).triggered.connect(self.hide)
        self._over = over
        over.installEventFilter(self)
        self._place()
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.hide()

    def _place(self) -> None:
        width = min(420, self._over.width() - 20)
        height = self.heightForWidth(width)
        self.setGeometry((self._over.width() - width) // 2, self._over.height() - height - 24, width, height)
