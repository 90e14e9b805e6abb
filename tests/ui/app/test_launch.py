"""The staged launch, watched on screen."""

import os
import signal
import subprocess
import sys
import threading

import numpy as np
import psutil
import pytest
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QFont
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDockWidget, QWidget

from patviewer.services.application import Services
from patviewer.services.preloader import FirstPagePreloader
from patviewer.ui.app.launch import Launch, LaunchOptions
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.theme import apply_theme
from patviewer.ui.panels.viewer.view_settings import VIEW_SETTINGS, PageArrangement, ViewSettings
from tests.support.coded_pages import blocks_on, pixels_of, write_coded
from tests.support.patents import picture

PATIENCE_MS = 60_000


class Launched:
    """Its panels wait until the test lets them come."""

    def __init__(self, qtbot, stores, names, size):
        self.qtbot, self.gate, self.failures = qtbot, threading.Event(), []
        self.stores = stores
        self.window = MainWindow(stores.home)
        self.window.remembers_layout = True  # the test screen is too small to be maximised on
        self.window.resize(*size)
        names = tuple(map(str, names))
        preloader = FirstPagePreloader.on(stores.pool, names)
        start = LaunchOptions(stores.home, stores.settings, self.open_services, "en", "library", names, "", preloader)
        self.launch = Launch(self.window, start)
        self.launch.failed.connect(self.failures.append)
        self.until(self.window.isActiveWindow)

    def open_services(self):
        self.gate.wait()
        return Services(self.stores)

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def first_page(self):
        self.until(lambda: self.launch.first_page.image)
        assert not self.window.panels_built

    def finish(self):
        self.gate.set()
        self.until(lambda: self.launch.over or self.failures)
        assert self.failures == []
        QApplication.processEvents()


@pytest.fixture
def launch(qtbot, qapp, stores, with_starter):
    every, font = [], qapp.font()

    def launch(*names, size=(1284, 722)):
        apply_theme(qapp)
        every.append(Launched(qtbot, stores, names, size))
        return every[-1]

    yield launch
    for each in every:
        each.gate.set()
        each.window.close()
        each.launch.stop()
        each.window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qapp.setFont(font)


@pytest.fixture
def pdf(tmp_path):
    return write_coded(tmp_path / "EP9000001A1.pdf", 1, 5)


def first_sheet(window, pixels):
    canvas = window.viewer.canvas
    corner = canvas.viewport().mapTo(window, canvas.in_viewport(canvas.sheets[0].rect).topLeft().toPoint())
    size = canvas.sheets[0].rect.size()
    return pixels[corner.y() : corner.y() + size.height(), corner.x() : corner.x() + size.width()]


@pytest.mark.parametrize(
    ("choices", "points"),
    [
        (ViewSettings(), 0),
        (ViewSettings(), 7),
        (ViewSettings(), 13),
        (ViewSettings(crop=True, invert=True), 0),
        (ViewSettings(layout=PageArrangement.SPREAD), 0),
        (ViewSettings(layout=PageArrangement.CONTINUOUS, thumbnails=True), 0),
    ],
)
def test_the_first_page_comes_before_the_panels_and_stays_put(launch, stores, qapp, pdf, choices, points):
    stores.settings.set(VIEW_SETTINGS, choices)
    if points:
        qapp.setFont(QFont(qapp.font().family(), points))
    started = launch(pdf)
    started.first_page()
    early = pixels_of(started.window)
    started.finish()
    late = pixels_of(started.window)
    assert len(np.unique(first_sheet(started.window, early))) > 2
    assert np.array_equal(first_sheet(started.window, early), first_sheet(started.window, late))


@pytest.mark.parametrize("size", [(1284, 722), (960, 600)])
def test_the_page_does_not_flicker_while_the_panels_come(launch, pdf, size):
    started, seen = launch(pdf, size=size), []
    started.first_page()
    watch = QTimer(interval=0)
    watch.timeout.connect(lambda: seen.append(blocks_on(started.window)))
    watch.start()
    started.finish()
    watch.stop()
    assert len(seen) > 10
    assert list(seen[0]) == [(1, 1)]
    assert [each for each in seen if each != seen[0]] == []


@pytest.mark.parametrize("dock", ["text", "history", "notes", "case", "parts"])
def test_a_saved_layout_holds_from_the_first_page_on(launch, pdf, dock):
    before = launch(pdf)
    before.finish()
    before.window.docks.show(dock)
    left = before.window.findChild(QDockWidget, "parts" if dock == "parts" else "classes")
    width = left.width() + 40  # how narrow a panel can be depends on the font
    before.window.resizeDocks([left], [width], Qt.Horizontal)
    before.until(lambda: left.width() == width)
    before.window.close()
    started = launch(pdf)
    started.first_page()
    early = blocks_on(started.window)
    started.finish()
    assert blocks_on(started.window) == early
    panel = started.window.findChild(QDockWidget, dock).widget()
    assert not panel.visibleRegion().isEmpty()
    assert panel.findChildren(QWidget)
    assert started.window.findChild(QDockWidget, left.objectName()).width() == width


def test_keys_pressed_early_act_in_their_order(launch, pdf):
    started = launch(pdf)
    started.first_page()
    for key in (Qt.Key_End, Qt.Key_PageUp, Qt.Key_PageUp):
        QTest.keyClick(started.window.windowHandle(), key)
    started.finish()
    started.until(lambda: list(blocks_on(started.window)) == [(1, 3)])


def test_an_early_shortcut_waits_for_its_command_and_an_early_click_opens_no_menu(launch, pdf):
    started = launch(pdf)
    started.first_page()
    native, bar = started.window.windowHandle(), started.window.menuBar()
    QTest.mouseClick(native, Qt.LeftButton, pos=bar.actionGeometry(bar.actions()[0]).center())
    QTest.keyClick(native, Qt.Key_L, Qt.ControlModifier)
    QTest.keyClick(native, "n")
    assert QApplication.activePopupWidget() is None
    started.finish()
    assert started.window.search_bar.editor.text() == "n"


def test_a_query_typed_early_is_in_the_search_bar(launch):
    started = launch()
    for letter in "bolt":
        QTest.keyClick(started.window.windowHandle(), letter)
    started.finish()
    assert started.window.search_bar.editor.text() == "bolt"


@pytest.mark.parametrize(("content", "cause"), [(b"%PDF-1.4 and no more", "EP1.pdf: "), (None, "neither a file nor")])
def test_a_file_that_has_no_first_page_is_explained_by_the_whole_window(launch, tmp_path, content, cause):
    if content:
        (tmp_path / "EP1.pdf").write_bytes(content)
    started = launch(tmp_path / "EP1.pdf")
    started.finish()
    started.until(lambda: cause in started.window.status.currentMessage())
    assert started.launch.first_page is None


def test_a_file_that_goes_away_after_its_first_page_does_not_hold_the_window(launch, pdf):
    started = launch(pdf)
    started.first_page()
    pdf.unlink()
    started.finish()
    assert blocks_on(started.window) == {}
    assert "neither a file nor" in started.window.status.currentMessage()


@pytest.mark.parametrize(
    ("names", "certain"),
    [(["a.PDF", "b.pdf"], True), (["a.tif"], True), (["2.tif", "1.tif"], False), (["EP1000000"], False), ([], False)],
)
def test_a_page_is_shown_early_only_if_it_is_sure_to_be_the_first(stores, names, certain):
    assert (FirstPagePreloader.on(stores.pool, names) is not None) == certain


def test_a_tiff_has_its_first_page_early_too(launch, tmp_path):
    (tmp_path / "scan.tif").write_bytes(picture(400, 300))
    started = launch(tmp_path / "scan.tif")
    started.first_page()
    size = started.launch.first_page.image.size()
    started.finish()
    assert started.window.viewer.canvas.sheets[0].rect.size() == size


def test_a_window_that_is_closed_early_stays_empty_and_saves_nothing(launch, home, pdf):
    started = launch(pdf)
    started.first_page()
    started.window.close()
    started.gate.set()
    started.qtbot.wait(100)
    assert not started.window.panels_built
    assert not (home.config / "window.ini").exists()


def test_a_source_that_does_not_exist_is_told_before_qt_is_loaded():
    environment = os.environ | {"QT_QPA_PLATFORM": "nonesuch"}
    command = [sys.executable, "-m", "patviewer", "--source", "nowhere"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, "nowhere" in done.stderr) == (2, True)


def test_the_first_page_needs_few_modules():
    """Each of these would be felt at every launch."""
    script = (
        "import sys, patviewer.cli.window, patviewer.services.preloader, patviewer.ui.app.application\n"
        "print(*sys.modules)"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    slow = {"sqlite3", "pymupdf", "PySide6.QtNetwork", "patviewer.model.numbers", "patviewer.pages.rasters"}
    assert "patviewer.ui.app.first_page" in loaded
    assert (
        loaded & {*slow, "patviewer.services.stores", "patviewer.ui.app.context", "patviewer.ui.framework.commands"}
        == set()
    )


@pytest.mark.skipif(sys.platform == "win32", reason="signals")
@pytest.mark.parametrize("how", ["SIGTERM", "SIGKILL"])
def test_the_program_opens_a_file_and_its_workers_end_with_it(qtbot, home, with_starter, pdf, how):
    with subprocess.Popen([sys.executable, "-m", "patviewer", pdf], stderr=subprocess.PIPE, text=True) as program:
        try:
            qtbot.waitUntil((home.data / "cases.sqlite").exists, timeout=PATIENCE_MS)
            workers = psutil.Process(program.pid).children()
            program.send_signal(getattr(signal, how))
            said = program.communicate(timeout=60)[1]  # ends once no worker holds the pipe any more
        finally:
            program.kill()
    assert workers
    assert "Traceback" not in said
    assert (program.returncode == 0) == (home.config / "window.ini").exists() == (how == "SIGTERM")
