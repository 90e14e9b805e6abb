"""Opening a large case beside a small one, and a step to the next document with and without marking it as seen."""

import os
import statistics
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from patviewer.services.application import Services

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from patviewer.casework.cases import Case, CaseDetails, Listing
from patviewer.demo.archive import sample_documents
from patviewer.demo.samples import load_samples
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.theme import apply_theme
from tests.support.cases import cited, ep, search_set

SETS, HITS, ROUNDS = 200, 20_000, 10
HELD_KEY_MS = 33


def make_case(name, sets, hits, samples):
    """All hits differ, half of them are seen, and one in a hundred is cited and has a note."""
    keys, size = [*map(ep, range(hits - len(samples))), *samples], hits // sets
    made = tuple(search_set(n + 1, keys[n * size : (n + 1) * size][::-1]) for n in range(sets))
    document_notes = tuple(replace(cited(key, ("X", [1, 2])), note="note " * 40, tags=(1,)) for key in keys[::100])
    return Case("", CaseDetails(name, claims="20"), made, tuple(keys[::2]), document_notes, Listing(sets))


def rest(milliseconds):
    """Unlike QTest.qWait, it lets Python's other threads run."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def timed(action, finished):
    start = time.perf_counter()
    action()
    while not finished():
        rest(1)
    return (time.perf_counter() - start) * 1000


def time_opening(window, case):
    """From the request until the hit list, with its titles, has been painted."""
    context = window.context

    def shown():
        ready = context.case.id == case and context.results.keys and context.cursor.document
        return ready and not window.hits.view.viewport().grab().isNull()

    return timed(lambda: context.case.open(case), shown)


def time_steps(window, samples):
    """From the key until the page is painted sharp, at the pace of a held key, through documents not yet seen."""
    context, canvas, times = window.context, window.viewer.canvas, []
    context.cursor.show(context.results.keys[0])
    context.case.see(samples, seen=False)
    rest(400)
    for _ in samples[1:]:
        times.append(timed(lambda: QTest.keyClick(canvas, Qt.Key.Key_N), lambda: canvas.sharp))
        rest(HELD_KEY_MS)
    return times, len(context.case.seen.intersection(samples))


def report(title, times):
    p95 = statistics.quantiles(times, n=20, method="inclusive")[-1]
    print(f"{title:52} median {statistics.median(times):7.1f} ms   p95 {p95:7.1f} ms   n={len(times)}")


def main():
    sys.setswitchinterval(0.001)  # as the program does
    apply_theme(QApplication([]))
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(Path(folder))) as stores:
        stores.library.add_all(sample_documents())
        stores.classes.provide_starter()
        samples = [sample.number for sample in load_samples()]
        small = stores.cases.add(make_case("small", 1, 100, samples))
        large = stores.cases.add(make_case("large", SETS, HITS, samples))
        window = MainWindow.whole(stores.home, Services(stores), "library")
        window.show()
        window.activateWindow()
        rest(1500)
        first = time_opening(window, large)
        print(f"{'open the large case, first time (loads the grammar)':52} {first:14.1f} ms")
        opening = {small: [], large: []}
        for _ in range(ROUNDS):
            for case, times in opening.items():
                rest(300)
                times.append(time_opening(window, case))
        report("open a case of 1 set and 100 hits", opening[small])
        report(f"open a case of {SETS} sets and {HITS} hits", opening[large])

        steps = {True: [], False: []}
        see = window.context.case.see
        for _ in range(ROUNDS):
            for marking, times in steps.items():
                window.context.case.see = see if marking else lambda keys, seen=True: None if seen else see(keys, seen)
                taken, seen = time_steps(window, samples)
                assert seen >= len(samples) - 1 if marking else not seen
                times += taken
        report("next document, without marking it as seen", steps[False])
        report("next document, marking it as seen", steps[True])
        window.close()


if __name__ == "__main__":
    main()
