"""The Definition panel: the chosen class's definition and figures, and drawings of the library's documents in it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.drawings import ClassDrawings
from patviewer.ui.panels.classes.text_view import ClassText


class DefinitionPanel(QSplitter):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self.text = ClassText(context, browsing, spacious=False, with_notes=False)
        self.drawings = ClassDrawings(context, browsing)
        self.addWidget(self.text)
        self.addWidget(self.drawings)
        self.setSizes([560, 440])
        self.setFocusProxy(self.text)
