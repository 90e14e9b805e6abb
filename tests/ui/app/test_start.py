import os
import subprocess
import sys

from patviewer.casework.chart import Chart
from patviewer.demo import archive
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.ui.app.main_window import MainWindow


def test_the_demo_opens_on_hits_and_a_page_and_leaves_nothing_behind(qtbot, home):
    with archive.demo_home() as demo, Stores(demo) as stores:
        window = MainWindow.whole(stores.home, Services(stores), archive.SOURCE)
        qtbot.addWidget(window)
        window.context.events.search_wanted.emit(archive.QUERY)
        window.show()
        qtbot.waitUntil(lambda: bool(window.context.cursor.document) and window.viewer.canvas.sharp, timeout=60_000)
        assert (len(window.context.results.keys), window.context.cursor.document.origin) == (7, archive.SOURCE)
        case = window.context.case.snapshot()
        assert [Chart(case).conclusion(claim) for claim in (1, 2)] == ["Proposed: X: D1.", "Proposed: Y: D1 + D2."]
        assert all(passage.boxes for passage in case.document_notes[0].passages)
        window.close()
    assert not stores.home.data.exists()
    assert not home.data.exists()


def test_a_display_that_qt_cannot_use_is_one_sentence():
    environment = os.environ | {"QT_QPA_PLATFORM": "nonesuch"}
    done = subprocess.run([sys.executable, "-m", "patviewer"], env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert done.stderr.startswith("The window cannot be opened")
