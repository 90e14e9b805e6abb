"""The window without its panels. It needs little to load, and has every place at the size that it will keep."""

from PySide6.QtCore import QByteArray, QChildEvent, QSettings, Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QMainWindow, QStackedLayout, QWidget

from patviewer.model.language import tr
from patviewer.system.home import Home
from patviewer.ui.framework.arrangements import Arrangements
from patviewer.ui.framework.docks import Docks
from patviewer.ui.framework.menus import Menu

_NARROWEST_MIDDLE = 440  # as the welcome needs it; in a small window the docks give way from the start


def search_bar_height(widget: QWidget) -> int:
    """With a query of one line."""
    metrics = widget.fontMetrics()
    return max(24, max(metrics.height(), metrics.lineSpacing()) + 10) + metrics.height() + 8


def status_height(widget: QWidget) -> int:
    """It is fixed, since a job's meter must not make the page shrink."""
    return widget.fontMetrics().height() + 12


class Frame(QMainWindow):
    def __init__(self, home: Home) -> None:
        super().__init__()
        self.setWindowTitle("patviewer")
        self._layout_file = QSettings(str(home.config / "window.ini"), QSettings.Format.IniFormat)
        self.menus = {menu: self.menuBar().addMenu(tr(menu.value)) for menu in Menu}
        self.docks = Docks(self)
        self.top = self._add_top()
        self.setCentralWidget(middle := QWidget())
        middle.setMinimumWidth(_NARROWEST_MIDDLE)
        self.middle = QStackedLayout(middle, stackingMode=QStackedLayout.StackingMode.StackAll)
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().setFixedHeight(status_height(self))

        self.resize(self.screen().availableSize() * 0.94)
        self.remembers_layout = self._layout_file.contains("geometry")
        if isinstance(saved := self._layout_file.value("geometry"), QByteArray):
            self.restoreGeometry(saved)
        self.arrangements = Arrangements(self, self.docks, self.middle, self._layout_file)
        self.arrangements.start()
        self.top.addWidget(self.arrangements.tabs, 0, Qt.AlignmentFlag.AlignTop)

    def save_layout(self) -> None:
        self._layout_file.setValue("geometry", self.saveGeometry())
        self.arrangements.save()
        self._layout_file.sync()

    def come_forward(self) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.raise_()
        self.activateWindow()

    def childEvent(self, event: QChildEvent) -> None:
        if event.polished() and isinstance(dialog := event.child(), QDialog):
            from patviewer.ui.framework.dialogs import dress_dialog

            dress_dialog(dialog)
        super().childEvent(event)

    def _add_top(self) -> QHBoxLayout:
        bar = self.addToolBar(tr("Search"))
        bar.setObjectName("search")
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        bar.addWidget(holder := QWidget())
        # A strut rather than a minimum height, which would keep the bar from growing with a long query.
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.setAlignment(Qt.AlignmentFlag.AlignLeft)
        row.addStrut(search_bar_height(self))
        return row
