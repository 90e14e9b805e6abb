"""Holds the forms and the compiled query."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from patviewer.ui.panels.search.compiled import CompiledQuery
from patviewer.ui.panels.search.context import SearchContext
from patviewer.ui.panels.search.editor import QueryEditor
from patviewer.ui.panels.search.form import SearchForms

_EDGE = 2


class Drawer(QWidget):
    """It lies over the panels. Pushing them down would make the window higher than a small screen."""

    escaped = Signal()
    orphaned = Signal()  # the bar was hidden, as on a full screen

    def __init__(self, context: SearchContext, bar: QWidget, editor: QueryEditor) -> None:
        super().__init__(bar.window())
        self._bar = bar
        self.setAutoFillBackground(True)
        self.forms = SearchForms(editor)
        self.compiled = CompiledQuery(context, editor)
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 6 + _EDGE)
        column.addWidget(self.forms)
        column.addWidget(self.compiled)
        bar.installEventFilter(self)

    def reveal(self, *, forms: bool, compiled: bool) -> None:
        self.forms.setVisible(forms)
        self.compiled.setVisible(compiled)
        self.setVisible(forms or compiled)
        self.raise_()
        self._place()

    def event(self, event: QEvent) -> bool:
        if event.type() is QEvent.Type.LayoutRequest:
            self._place()
        return super().event(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Resize:
            self._place()
        elif event.type() is QEvent.Type.Hide and not event.spontaneous():
            self.orphaned.emit()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        """Without an edge, the panels that it covers would look cut off."""
        QPainter(self).fillRect(0, self.height() - _EDGE, self.width(), _EDGE, self.palette().accent())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)

    def _place(self) -> None:
        window = self._bar.window()
        top = self._bar.mapTo(window, self._bar.rect().bottomLeft()).y() + 2
        self.setGeometry(0, top, window.width(), self.sizeHint().height())
