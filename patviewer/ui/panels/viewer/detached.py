"""The viewer's own window, for a second monitor or the full screen."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from patviewer.ui.panels.viewer.context import ViewerContext


class DetachedWindow(QWidget):
    """It has no parent, or it would be minimised with the main window and always lie on top of it."""

    closed = Signal()

    def __init__(self, context: ViewerContext, content: QWidget, *, full_screen: bool) -> None:
        super().__init__()
        self._context = context
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.setWindowIcon(context.window.windowIcon())
        self.addActions(context.window.actions())  # every key works here too
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(content)
        content.show()
        context.cursor.document_changed.connect(self._write_title)
        self._write_title()

        here = context.window.screen()
        other = None if full_screen else next((each for each in QGuiApplication.screens() if each is not here), None)
        room = (other or here).availableGeometry()
        self.setGeometry(room.adjusted(room.width() // 2, room.height() // 20, -20, -room.height() // 20))
        if full_screen:
            self.showFullScreen()
        elif other:
            self.showMaximized()
        else:
            self.show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.isFullScreen():
            self._context.commands.action("view.full_screen").trigger()
        else:
            super().keyPressEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closed.emit()

    def _write_title(self) -> None:
        key = self._context.cursor.key
        self.setWindowTitle(f"{key} – patviewer" if key else "patviewer")
