"""The four arrangements, and the window's answers where there is nothing to show."""

import numpy as np
import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QDockWidget, QLabel

from patviewer.model.geometry import Box
from patviewer.ui.app.placeholder import Placeholder
from patviewer.ui.framework.arrangements import Arrangement, default_layout
from patviewer.ui.framework.commands import portable
from patviewer.ui.framework.theme import apply_theme
from patviewer.ui.state.overlays import Overlay
from tests.support.coded_pages import pixels_of
from tests.support.dialogs import back_to_window
from tests.support.reading import BOLT, add_documents, open_document


def in_front(examiner):
    docks = examiner.window.findChildren(QDockWidget)
    return {dock.objectName() for dock in docks if not dock.widget().visibleRegion().isEmpty()}


def test_each_arrangement_has_its_key_and_remembers_its_layout(start, stores):
    add_documents(stores.library)
    examiner = start()
    window = examiner.window
    window.arrangements.set_centre(Arrangement.CLASSES, lambda: QLabel("scheme"))
    open_document(examiner, BOLT)
    examiner.press("F7")
    assert in_front(examiner) == {"hits", "features"}
    examiner.press("Ctrl+4", "F9")
    assert in_front(examiner) == {"chart", "features"}
    examiner.press("F6")
    assert (in_front(examiner), window.viewer.isVisible()) == ({"classes", "basket", "definition"}, False)
    examiner.press("PgDown")
    assert (window.arrangements.current, window.viewer.isVisible(), examiner.context.cursor.page) == (
        "compare",
        True,
        2,
    )
    window.close()
    later = start()
    back_to_window(later)
    assert in_front(later) == {"classes", "hits", "details"}
    later.press("F7")
    assert in_front(later) == {"hits", "text"}


@pytest.mark.parametrize("arrangement", list(Arrangement))
@pytest.mark.parametrize("screen", [QSize(1366, 730), QSize(1920, 1040), QSize(2560, 1400)])
def test_the_panels_leave_the_page_its_width(arrangement, screen):
    assert screen.width() - sum(default_layout(arrangement, screen).widths) >= 0.75 * (screen.height() - 170)


def test_nothing_happens_in_silence(start, stores):
    examiner = start()
    status, placeholder = examiner.window.status, examiner.window.findChild(Placeholder)
    examiner.search("ti:zebra and pd:2001")
    assert placeholder.currentWidget() is placeholder.no_hits
    assert placeholder.query.text() == "title:zebra and publicationDate:2001"
    assert "Your library is empty" in placeholder.reasons.text()
    assert ("Widen the dates" in placeholder.advice.text(), "/low" in placeholder.advice.text()) == (True, False)
    add_documents(stores.library)
    open_document(examiner, BOLT)
    for key, told in (("S", "“Search report”"), ("PgUp", "first page"), ("Ctrl+Z", "“Undo” is not possible")):
        examiner.press(key)
        assert told in status.currentMessage()


def test_overlapping_marks_do_not_darken(start, stores):
    add_documents(stores.library)
    examiner = start()
    open_document(examiner, BOLT)
    canvas, mark = examiner.window.viewer.canvas, Overlay(Box(0.2, 0.6, 0.6, 0.7), "#ffd0a1")
    examiner.until(lambda: canvas.sharp)
    pictures = []
    for marks in ([], [mark], [Overlay(mark.box, "#8ccbff"), mark, mark]):
        examiner.context.overlays.set("test", BOLT, 1, marks)
        canvas.viewport().repaint()
        pictures.append(pixels_of(canvas.viewport()).copy())
    assert (np.array_equal(*pictures[:2]), np.array_equal(*pictures[1:])) == (False, True)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_faded_rows_keep_their_contrast(qapp, theme):
    def luminance(role):
        parts = np.array(qapp.palette().color(role).getRgbF()[:3])
        return np.where(parts <= 0.03928, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4) @ (0.2126, 0.7152, 0.0722)

    apply_theme(qapp, theme)
    darker, lighter = sorted(map(luminance, (QPalette.PlaceholderText, QPalette.Base)))
    apply_theme(qapp)
    assert (lighter + 0.05) / (darker + 0.05) >= 4.5


def test_no_two_commands_share_a_key(start):
    commands = start().context.commands
    keys = [portable(key) for command in commands for key in commands.keys(command.name)]
    assert [key for key in keys if keys.count(key) > 1 or key == "Alt+Return"] == []  # that is the query's
