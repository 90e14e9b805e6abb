import os
import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from patviewer.model.geometry import Box
from patviewer.ui.panels.viewer.render_scheduler import BUDGET_BYTES
from patviewer.ui.state.overlays import Overlay
from tests.support.coded_pages import BLOCK, blocks_on, pixels_of

BLOCK_SHARES = (BLOCK.x0 / 595, BLOCK.y0 / 842, BLOCK.x1 / 595, BLOCK.y1 / 842)


def wheel(widget, point, notches, modifiers=Qt.NoModifier):
    at, turn = QPointF(point), QPoint(0, 120 * notches)
    event = QWheelEvent(at, widget.mapToGlobal(at), QPoint(), turn, Qt.NoButton, modifiers, Qt.NoScrollPhase, False)
    QApplication.sendEvent(widget, event)


def drag(widget, start, end, modifiers=Qt.NoModifier):
    QTest.mousePress(widget, Qt.LeftButton, modifiers, start)
    QTest.mouseMove(widget, end)
    QTest.mouseRelease(widget, Qt.LeftButton, modifiers, end)


def near(a, b, slack=3):
    return (a - b).manhattanLength() <= slack


def test_zoom_holds_the_spot_under_the_pointer_stays_sharp_and_pans(reader):
    viewport, fitted = reader.canvas.viewport(), reader.sees((1, 1))
    wheel(viewport, fitted.center(), -1)
    reader.sees((1, 2))
    corner = fitted.bottomRight() + QPoint(1, 1)
    wheel(viewport, corner, 4, Qt.ControlModifier)
    reader.examiner.settle()
    corner, before = reader.sees((1, 2)).bottomRight(), corner
    assert near(corner, before, 6)

    wheel(viewport, corner, 30, Qt.ControlModifier)
    reader.examiner.settle()
    corner = reader.sees((1, 2)).bottomRight()
    assert reader.canvas.sheets[0].rect.height() > 18_000
    edge = pixels_of(viewport)[corner.y() - 20, corner.x() - 20 : corner.x() + 20, 0]
    assert np.count_nonzero((edge > 10) & (edge < 250)) <= 1
    assert reader.views.scheduler.images.bytes <= BUDGET_BYTES

    drag(viewport, QPoint(100, 100), QPoint(140, 130))
    assert reader.sees((1, 2)).bottomRight() == corner + QPoint(40, 30)
    reader.press("F")
    assert reader.sees((1, 2)) == fitted


def test_space_reads_down_a_page_that_is_fitted_to_the_width(reader):
    reader.window.resize(1800, 768)
    reader.press("W")
    top = reader.sees((1, 1))
    assert top.width() == pytest.approx(reader.canvas.viewport().width() * BLOCK.width / 595, rel=0.03)
    presses = 0
    while reader.context.cursor.page == 1:
        reader.press("Space")
        presses += 1
    assert presses > 1
    assert reader.sees((1, 2)) == top
    reader.press("Shift+Space")
    bar = reader.canvas.verticalScrollBar()
    assert (reader.context.cursor.page, bar.value()) == (1, bar.maximum())


def test_rotation_is_per_page_outlasts_the_window_and_beats_a_suggestion(read):
    reader = read()
    upright = reader.sees((1, 1))
    QTest.keyClick(reader.canvas, Qt.Key_R)
    reader.canvas.viewport().repaint()
    meanwhile = blocks_on(reader.canvas.viewport())[1, 1]
    turned = reader.sees((1, 1))
    assert near(meanwhile.center(), turned.center())
    assert turned.width() > turned.height()
    assert turned.left() > reader.canvas.width() / 2
    reader.context.rotations.suggest(reader.context.cursor.document, 1, 180)
    reader.context.rotations.suggest(reader.context.cursor.document, 3, 90)
    reader.press("PgDown")
    assert reader.sees((1, 2)) == upright
    reader.window.close()

    reader = read()
    assert reader.sees((1, 1)).width() > reader.sees((1, 1)).height()
    assert [reader.context.rotations.degrees(reader.context.cursor.document, page) for page in (1, 2, 3)] == [90, 0, 90]


def test_crop_and_invert(reader):
    whole, viewport = reader.sees((1, 1)), reader.canvas.viewport()
    reader.press("K")
    cropped = reader.sees((1, 1))
    assert cropped.height() > 1.7 * whole.height()
    assert cropped.width() / cropped.height() == pytest.approx(BLOCK.width / BLOCK.height, rel=0.02)
    reader.press("K", "I")
    reader.sees()
    pixels = pixels_of(viewport)
    assert list(pixels[whole.center().y(), whole.center().x()]) == [249, 249, 54]
    assert np.median(pixels) < 40


def test_marks_and_drags_follow_rotation_and_cropping(reader):
    viewport, marks, key = reader.canvas.viewport(), reader.context.overlays, reader.context.cursor.key
    clicks, drags = [], []
    marks.dragged.connect(lambda *values: drags.append(values))
    for keys in ((), ("R",), ("K",), ("R",)):
        reader.press(*keys)
        block = reader.sees((1, 1))
        drag(viewport, block.topLeft(), block.bottomRight(), Qt.ShiftModifier)
        marks.select(None)  # its wash would hide the block's colour
        (x0, y0), (x1, y1) = drags[-1][2:4]
        assert (*sorted((x0, x1)), *sorted((y0, y1))) == pytest.approx(
            [BLOCK_SHARES[i] for i in (0, 2, 1, 3)], abs=0.01
        )

        marks.set("test", key, 1, [Overlay(Box(*BLOCK_SHARES), "#ffff00", on_click=lambda: clicks.append(1))])
        reader.sees()
        rows, columns = np.nonzero((pixels_of(viewport) == (6, 6, 0)).all(axis=2))
        assert near(QPoint(columns.min(), rows.min()), block.topLeft())
        assert near(QPoint(columns.max(), rows.max()), block.bottomRight())
        QTest.mouseClick(viewport, Qt.LeftButton, pos=block.center())
        marks.clear("test")
    assert len(clicks) == 4


def test_a_wanted_place_comes_into_view_and_is_announced(reader):
    shown, other = [], reader.context.results.keys[1]
    reader.context.overlays.page_shown.connect(lambda *place: shown.append(place))
    reader.press(*"+" * 9)
    corner = Box(BLOCK_SHARES[2], BLOCK_SHARES[3], BLOCK_SHARES[2] + 0.001, BLOCK_SHARES[3] + 0.001)
    reader.context.overlays.place_wanted.emit(other, 6, corner)
    assert near(reader.sees((2, 6)).bottomRight(), reader.canvas.viewport().rect().center(), 10)
    assert shown == [(other, 6)]


def test_pictures_reach_the_screen_pixel_for_pixel(read):
    """Run again by the next test, at a fractional scale."""
    reader = read()
    ratio = reader.canvas.devicePixelRatioF()
    assert ratio == float(os.environ.get("QT_SCALE_FACTOR", 1))
    reader.press("K")
    reader.until(lambda: reader.canvas.sharp)
    (sheet,) = reader.canvas.sheets
    picture, screen = (
        reader.views.scheduler.images.get(sheet.render_key).image,
        reader.canvas.viewport().grab().toImage(),
    )
    screen.setDevicePixelRatio(1)
    assert screen.copy(sheet.rect).convertToFormat(picture.format()) == picture
    assert min(screen.width() - picture.width(), screen.height() - picture.height()) == pytest.approx(12 * ratio, abs=1)


def test_and_so_they_do_on_a_dense_screen():
    test = f"{__file__}::test_pictures_reach_the_screen_pixel_for_pixel"
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", test]
    run = subprocess.run(command, env=os.environ | {"QT_SCALE_FACTOR": "1.5"}, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout
