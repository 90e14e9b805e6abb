"""Opening a chart of 150 features and 40 documents, a step to the next cell, and switching the arrangement."""

import os
import statistics
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from patviewer.casework.cases import Case, CaseDetails
from patviewer.casework.document_notes import ChartCell, DocumentNotes, Finding, Passage, Reference
from patviewer.casework.features import Breakdown
from patviewer.model.progress import Progress
from patviewer.services.application import Services
from patviewer.system.home import Home
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.arrangements import Arrangement
from patviewer.ui.framework.gc_tuner import GcTuner
from patviewer.ui.framework.theme import apply_theme
from tests.benchmarks.casework import rest, timed
from tests.support.coded_pages import write_coded

CLAIMS, FEATURES_EACH, DOCUMENTS, PAGES = 30, 5, 40, 30
LOOK_MS = 300  # at each cell or page


def make_case(keys):
    """Every cell is filled, and two in three have a passage."""
    texts = {
        claim: ("A peg with a shaft" if claim == 1 else "The peg of any preceding claim")
        + "".join(f", wherein part {claim} has property {each}" for each in range(FEATURES_EACH - 1))
        for claim in range(1, CLAIMS + 1)
    }
    breakdown, notes = Breakdown().amended(texts), []
    for column, key in enumerate(keys):
        rows = list(enumerate(breakdown.rows, column))
        passages = tuple(Passage(str(n), n * 7 % PAGES + 1, text="words " * 30, place="figure 2") for n, _ in rows)
        cells = {
            row.feature.id: ChartCell(row.feature.id, Finding.SHOWN, (str(n),))
            if n % 3
            else ChartCell(row.feature.id, Finding.NOT_SHOWN)
            for n, row in rows
        }
        notes.append(DocumentNotes(key, Reference(source="library"), passages=passages, cells=tuple(cells.values())))
    return Case("", CaseDetails("Chart", claims=str(CLAIMS)), document_notes=tuple(notes), breakdown=breakdown)


def time_keys(window, widget, key, count):
    """From the key until another page is painted sharp."""
    cursor, canvas, times = window.context.cursor, window.viewer.canvas, []
    widget.setFocus()
    for _ in range(count):
        rest(LOOK_MS)
        before = cursor.key, cursor.page
        took = timed(lambda: QTest.keyClick(widget, key), lambda: canvas.sharp)
        times += [took] * (before != (cursor.key, cursor.page))
    return statistics.median(times)


def switching(window, arrangement):
    """Until the window has been painted."""
    rest(1000)
    return timed(
        lambda: (window.arrangements.switch(arrangement), QApplication.processEvents(), window.repaint()), lambda: True
    )


def main():
    application = QApplication([])
    apply_theme(application)
    with tempfile.TemporaryDirectory() as name:
        os.environ["PATVIEWER_HOME"] = str(Path(name, "home"))
        paths = [write_coded(Path(name, f"EP{9000001 + n}A1.pdf"), n + 1, PAGES) for n in range(DOCUMENTS)]
        with Services.open(home := Home.locate()) as services:
            services.schemes.provide_starter()
            keys = [outcome.key for outcome in services.imports.import_paths(paths, Progress())]
            services.cases.use(services.cases.add(make_case(keys)))
            window = MainWindow.whole(home, services, "library")
            window.resize(1920, 1080)
            window.show()
            timed(lambda: None, lambda: window.context.case.breakdown.rows)
            window.context.cursor.show(keys[0])
            GcTuner(application)
            rest(3000)
            view = window.casework.chart.view
            opening = timed(
                lambda: window.docks.show("chart"), lambda: view.model().rowCount() and not view.grab().isNull()
            )
            print(f"Opening the chart: {opening:.0f} ms")
            window.docks.show("features")
            turn = time_keys(window, window.viewer.canvas, Qt.Key.Key_PageDown, 20)
            for label, key in (("the next feature", Qt.Key.Key_Down), ("the next document", Qt.Key.Key_Right)):
                step = time_keys(window, view, key, 30)
                print(f"The cell of {label}: {step:.1f} ms, against {turn:.1f} ms for a page turn")
            for round_name in ("at first", "again"):
                took = {each: switching(window, each) for each in (*list(Arrangement)[1:], Arrangement.SEARCH)}
                print(f"Switching {round_name}:", ", ".join(f"to {each} {ms:.0f} ms" for each, ms in took.items()))
            window.close()


if __name__ == "__main__":
    main()
