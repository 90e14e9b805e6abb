import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from patviewer.services.application import Services
from patviewer.services.text.scans import AUTOMATIC
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.theme import STYLE, apply_theme

PATIENCE_MS = 60_000


class Examiner:
    """Works the window with real key and mouse events."""

    def __init__(self, qtbot, window):
        self.qtbot = qtbot
        self.window = window
        self.context = window.context

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def settle(self):
        """Wait until no work is under way, and none follows from it."""
        calm = 0
        while calm < 3:
            self.qtbot.wait(1)
            calm = calm + 1 if self.context.tasks.idle else 0
            self.until(lambda: self.context.tasks.idle)

    def press(self, *keys):
        for key in keys:
            chord = QKeySequence(key)[0]
            QTest.keyClick(self._focus(), chord.key(), chord.keyboardModifiers())
            self.settle()

    def type(self, text):
        for letter in text:
            QTest.sendKeyEvent(QTest.KeyAction.Click, self._focus(), _key_of(letter), letter, Qt.NoModifier)

    def click(self, widget, point=None):
        QTest.mouseClick(widget, Qt.LeftButton, pos=point or widget.rect().center())
        self.settle()

    def click_row(self, view, index):
        view.scrollTo(index)
        self.click(view.viewport(), view.visualRect(index).center())

    def search(self, query):
        self.press("Ctrl+L")
        self.type(query)
        self.press("Return")

    def _focus(self):
        return QApplication.activePopupWidget() or QApplication.focusWidget() or self.window


def _key_of(letter):
    return Qt.Key(ord(letter.upper())) if letter.isascii() else Qt.Key_unknown


@pytest.fixture(scope="session")
def qapp_args():
    return ["patviewer", "-style", STYLE]


@pytest.fixture
def start(qtbot, qapp, stores, with_starter):
    """Opens the window on a source, in the test's own home."""
    windows = []

    def start(source="library", *, reads_unasked=False):
        stores.settings.set(AUTOMATIC, reads_unasked)
        apply_theme(qapp)
        windows.append(window := MainWindow(stores.home))
        if not (stores.home.config / "window.ini").exists():
            window.resize(1284, 722)  # as on the smallest screen that is supported
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        for _ in window.build_panels(Services(stores), source):
            qapp.processEvents()
        examiner = Examiner(qtbot, window)
        examiner.settle()
        return examiner

    yield start
    for window in windows:
        window.close()
        window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
