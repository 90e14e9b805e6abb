import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QPoint, QTimer
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QMessageBox

from patviewer.system.logs import log_path, start_log
from patviewer.ui.app.exception_reporter import ExceptionReporter
from patviewer.ui.app.handover import hand_over
from patviewer.ui.app.settings_dialog import SettingsDialog
from patviewer.ui.app.single_instance import SingleInstanceServer
from patviewer.ui.app.welcome import Welcome
from patviewer.ui.framework.theme import THEME
from tests.support.files import write_pdf


def test_every_offer_of_the_welcome_is_a_command(start):
    examiner = start()
    welcome = examiner.window.findChild(Welcome)
    offers = {button.objectName() for button in welcome.findChildren(QAbstractButton)}
    assert welcome.isVisible()
    assert len(offers) == 8
    assert offers <= {command.name for command in examiner.context.commands}


def test_a_theme_applies_at_once_and_is_kept(start, stores):
    examiner = start()
    examiner.press("Ctrl+,")
    dialog = examiner.window.findChild(SettingsDialog)
    theme = next(box for box in dialog.findChildren(QComboBox) if box.accessibleName() == "Theme")
    examiner.qtbot.keyClicks(theme, "d")
    assert QApplication.palette().window().color().lightness() < 64
    assert stores.settings.get(THEME) == "dark"


def test_a_second_start_hands_its_file_to_the_open_window(start, home, tmp_path):
    examiner = start()
    assert not hand_over(home, ["EP1000000"])
    SingleInstanceServer(home, examiner.window).files_received.connect(examiner.window.bring_up)
    write_pdf(tmp_path / "EP9000001A1.pdf", ["one", "two"])
    command = [sys.executable, "-m", "patviewer", "EP9000001A1.pdf"]
    with subprocess.Popen(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}) as second:
        try:
            examiner.until(lambda: second.poll() == 0 and examiner.context.cursor.document)
        finally:
            second.kill()
    assert str(examiner.context.cursor.key) == "EP9000001A1"


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_shown_and_logged_without_its_text(start, home, monkeypatch):
    examiner, query = start(), "title:unpublished"

    def faulty_slot():
        raise KeyError(query)

    start_log(home)
    monkeypatch.setattr(sys, "excepthook", ExceptionReporter(log_path(home), examiner.window).report)
    QTimer.singleShot(0, faulty_slot)
    examiner.until(lambda: examiner.window.findChild(QMessageBox))
    assert "KeyError" in examiner.window.findChild(QMessageBox).text()
    assert "faulty_slot" in log_path(home).read_text()
    assert query not in log_path(home).read_text()


def test_one_key_puts_the_panels_away_and_brings_them_back(start):
    examiner = start()
    window = examiner.window
    examiner.press("F8")
    assert window.viewer.width() == window.width()
    examiner.press("F8")
    assert window.rect().contains(window.details.mapTo(window, QPoint()))
    assert window.hits.isVisible()
