"""How long the GUI thread stalls while a long document is read as text, highlighted and searched.

    python -m tests.benchmarks.reading [FILE.pdf]

Without a file, it makes one of 250 pages. The peer is Qt's own text browser, given the same text.
"""

import os
import random
import sys
import tempfile
import time
from pathlib import Path

from patviewer.services.application import Services

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import patviewer.ui.app  # noqa: F401 - first, as at a real launch, since it makes later imports quicker

# isort: split
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTextBrowser

from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.gc_tuner import GcTuner
from patviewer.ui.framework.theme import apply_theme
from tests.support.files import write_pdf

WORDS = "the a of and wherein bolt washer sequence antibody binding thread head shank plate compound is to in"
TERMS = ("sequence*", "antibod*, compound*", "binding", "wherein the")
KEY_REPEAT_MS = 33


def long_document(folder):
    chance, words = random.Random(1), WORDS.split()
    paragraphs = [f"[{number:04}] {' '.join(chance.choices(words, k=110))}." for number in range(1, 1246)]
    pages = ["\n".join(paragraphs[first : first + 5]) for first in range(0, len(paragraphs), 5)]
    claims = "".join(f"{number}. The bolt of claim {number // 2}, with a head.\n" for number in range(2, 40))
    return write_pdf(folder / "long.pdf", [*pages, f"Claims\n1. A bolt.\n{claims}"])


def measure(title, steps, done=lambda: True):
    """Runs one step for each repeat of a held key, then waits for `done`, while a fast timer notes its longest wait."""
    steps, loop, start = list(steps), QEventLoop(), time.perf_counter()
    last, longest, worked, most_work = start, 0.0, time.thread_time(), 0.0

    def tick():
        nonlocal last, longest, worked, most_work
        longest, last = max(longest, time.perf_counter() - last), time.perf_counter()
        most_work, worked = max(most_work, time.thread_time() - worked), time.thread_time()
        if not steps and done():
            loop.quit()

    pulse, keys = QTimer(interval=2, timerType=Qt.PreciseTimer), QTimer(interval=KEY_REPEAT_MS)
    pulse.timeout.connect(tick)
    keys.timeout.connect(lambda: steps.pop(0)() if steps else None)
    pulse.start()
    keys.start()
    loop.exec()
    pulse.stop()
    keys.stop()
    stall = f"longest stall {1000 * longest:4.0f} ms ({1000 * most_work:3.0f} ms of its own CPU time at most)"
    print(f"{title:<50} {time.perf_counter() - start:6.2f} s, {stall}", flush=True)


def pressing(*keys):
    chords = (QKeySequence(key)[0] for key in keys)
    return [
        lambda c=chord: QTest.keyClick(QApplication.focusWidget(), c.key(), c.keyboardModifiers()) for chord in chords
    ]


def read(window, key):
    context, reading = window.context, window.reading
    context.cursor.show(key)
    context.events.page_focus_wanted.emit()
    measure("Open the document", [], lambda: context.cursor.document and window.viewer.canvas.sharp)
    pages = context.cursor.document.page_count
    measure("Add 4 terms, and find them on every page", [lambda t=term: context.highlights.add(t) for term in TERMS],
            lambda: reading.stepper.complete)  # fmt: skip
    measure("Hold J on the pages", pressing(*["J"] * 60))
    measure("Open the text view", pressing("Ctrl+4"), lambda: reading.text.finds)
    measure("Hold PgDown in the text", pressing(*["PgDown"] * 60, "End", "Home"))
    measure("Hold J in the text", pressing(*["J"] * 60))
    measure("Select and copy all", pressing("Ctrl+A", "Ctrl+C", "Left"))
    measure("Change the size of the text", pressing(*["Ctrl+=", "Ctrl+-"] * 3))
    typing = [*pressing("Ctrl+F"), lambda: QTest.keyClicks(QApplication.focusWidget(), "e"), *pressing(*["F3"] * 30)]
    measure("Find every “e”", typing, lambda: reading.stepper.complete and context.tasks.idle)
    QTest.qWait(300)  # the counts follow a moment later
    text = "\n".join(block.text for block in reading.text.blocks)
    print(f"{pages} pages, {len(text):,} letters, {sum(reading.stepper.counts.values()):,} matches")
    return text


def main():
    application = QApplication([])
    apply_theme(application)
    with tempfile.TemporaryDirectory() as folder:
        home = Home.under(Path(folder) / "home")
        (outcome,) = import_paths(
            home, [Path(sys.argv[1]) if sys.argv[1:] else long_document(Path(folder))], Progress()
        )
        with Stores(home) as stores:
            window = MainWindow.whole(stores.home, Services(stores), "library")
            window.show()
            QTest.qWaitForWindowActive(window)
            sys.setswitchinterval(0.001)  # these two as at a real launch
            GcTuner(application)
            text = read(window, outcome.key)
            window.close()
    peer = QTextBrowser()
    peer.resize(330, 600)
    peer.show()
    measure(
        "Peer: QTextBrowser shows the text, goes to its end",
        [lambda: peer.setPlainText(text), lambda: peer.moveCursor(peer.textCursor().MoveOperation.End)],
    )


if __name__ == "__main__":
    main()
