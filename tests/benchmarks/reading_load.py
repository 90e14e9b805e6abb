"""The window under load: N beside a page turn, locally and over a slow server; stalls; memory; idle CPU.

It makes its own documents, 300 dpi CCITT scans, and runs the real window in this process: on the display if there
is one, and else off screen. A key's time ends when the sharp page has been handed to the window system.
"""

import argparse
import io
import os
import random
import statistics
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from patviewer.model.progress import Progress
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.system.processes import spawn

DOCUMENTS, PAGES, SHEETS = 36, 60, 6
LATENCY_SECONDS = 0.15
HELD_SECONDS = 1 / 30
PARTS = ("keys", "server", "import", "memory")


def write_scans(folder):
    import pymupdf
    from PIL import Image

    chance, sheets = random.Random(7), pymupdf.open()
    for _ in range(SHEETS):
        page = pymupdf.open().new_page()
        words = ("".join(chance.choices("etaoinshrdlu", k=chance.randint(2, 9))) for _ in range(900))
        page.insert_textbox((60, 60, 535, 790), " ".join(words), fontsize=10, fontname="tiro")
        grey, file = page.get_pixmap(dpi=300, colorspace="gray"), io.BytesIO()
        image = Image.frombytes("L", (grey.width, grey.height), grey.samples).convert("1", dither=Image.Dither.NONE)
        image.save(file, "PDF", resolution=300)
        sheets.insert_pdf(pymupdf.open("pdf", file.getvalue()))
    folder.mkdir()
    for number in range(DOCUMENTS):
        with pymupdf.open() as pdf:
            for page in range(number, number + PAGES):
                pdf.insert_pdf(sheets, from_page=page % SHEETS, to_page=page % SHEETS, final=False)
            pdf.set_metadata({"keywords": str(number)})
            pdf.save(folder / f"XX{7000000 + number}A1.pdf")


def serve_slowly(folder, pipe):
    """Writes the documents and serves them, in a process whose memory and work are not the window's."""
    import multiprocessing

    from patviewer.services.imports import import_paths
    from tests.support.slow_archive import slow_archive

    multiprocessing.current_process().daemon = False  # the server has workers of its own
    write_scans(folder / "scans")
    home = Home.under(folder / "archive")
    import_paths(home, [folder / "scans"], Progress())
    with Stores(home) as archive, slow_archive(archive, lambda _: time.sleep(LATENCY_SECONDS)) as url:
        pipe.send(url)
        pipe.recv()


class Trial:
    def __init__(self, stores, source):
        from PySide6.QtCore import Qt, QTimer

        from patviewer.ui.app.main_window import MainWindow

        self.window = MainWindow.whole(stores.home, Services(stores), source)
        self.window.resize(1920, 1170)
        self.window.show()
        self.window.activateWindow()
        self.context, self.canvas = self.window.context, self.window.viewer.canvas
        self.painted = 0.0
        self.context.overlays.page_shown.connect(self._note_paint)
        self._heart = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        self._heart.timeout.connect(self._note_beat)

    def _note_paint(self, *_):
        self.painted = time.perf_counter()

    def _note_beat(self):
        now = time.perf_counter(), time.process_time()
        self._longest = [max(most, new - old) for most, new, old in zip(self._longest, now, self._beat, strict=True)]
        self._beat = now

    def watch(self):
        self._longest, self._beat = [0.0, 0.0], (time.perf_counter(), time.process_time())
        self._heart.start()

    def longest_stall(self):
        """The second figure leaves out the time that a busy machine gave to other programs."""
        self._heart.stop()
        return "longest stall {:.0f} ms ({:.0f} ms of the process's CPU)".format(*(1000 * s for s in self._longest))

    def wait(self, seconds):
        from PySide6.QtCore import QEventLoop, Qt, QTimer

        loop = QEventLoop()
        timer = QTimer(singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(loop.quit)
        timer.start(max(0, round(seconds * 1000)))
        loop.exec()

    def until(self, condition):
        deadline = time.perf_counter() + 120
        while not condition():
            if time.perf_counter() > deadline:
                sys.exit(f"The window did not get there: {self.canvas.message}")
            self.wait(0.002)

    def open(self, names):
        self.window.files.open([str(name) for name in names])
        self.until(lambda: len(self.context.results.keys) == len(names) and self.canvas.sharp)
        self.wait(1)

    def tap(self, key):
        from PySide6.QtGui import QKeySequence
        from PySide6.QtTest import QTest

        QTest.keyClick(self.window.windowHandle(), QKeySequence(key)[0].key())

    def press(self, key):
        """Milliseconds until the new page is painted."""
        before, began = (self.context.cursor.key, self.context.cursor.page), time.perf_counter()
        self.tap(key)
        self.until(lambda: self.painted > began and self.canvas.sharp)
        assert (self.context.cursor.key, self.context.cursor.page) != before
        return (self.painted - began) * 1000

    def paced(self, key, seconds, count=12):
        times = []
        for _ in range(count):
            times.append(self.press(key))
            self.wait(seconds - times[-1] / 1000)
        return statistics.median(times), max(times)

    def held(self, key, count):
        """The share of the pages that were sharp before the key repeated."""
        began, sharp = time.perf_counter(), 0
        for press in range(1, count + 1):
            self.tap(key)
            self.wait(began + press * HELD_SECONDS - time.perf_counter())
            sharp += self.canvas.sharp
        return sharp / count


def keys(trial, title, seconds):
    trial.watch()
    turn, step = trial.paced("PgDown", 0.4), trial.paced("N", seconds)
    print(f"{title}: page turn {turn[0]:.1f} ms (worst {turn[1]:.1f}); N {step[0]:.1f} ms (worst {step[1]:.1f}),")
    print(f"    {step[0] / turn[0]:.2f} times a page turn; {trial.longest_stall()}")


def held_key(trial):
    trial.wait(1.5)
    trial.watch()
    print(f"held key, {PAGES - 1} pages: {trial.held('PgDown', PAGES - 1):.0%} sharp; {trial.longest_stall()}")


def importing(trial, paths):
    ended = []
    trial.context.events.stores_changed.connect(lambda: ended.append(True))
    trial.watch()
    began = time.perf_counter()
    trial.window.files.import_paths(paths)
    while not ended and time.perf_counter() - began < 120:
        for key in ("End", "PgUp", "PgUp", "Home", "PgDown"):
            trial.tap(key)
            trial.wait(0.1)
    trial.wait(1)
    print(f"turning pages during an import of {time.perf_counter() - began:.0f} s: {trial.longest_stall()}")


def memory(trial, count, stranger):
    import psutil

    def family():
        others = {stranger, *psutil.Process(stranger.pid).children()}
        return [psutil.Process(), *(each for each in psutil.Process().children(recursive=True) if each not in others)]

    trial.context.cursor.show(trial.context.results.keys[0])
    for page in range(1, count + 1):
        trial.press("Space")
        if page % (count // 4) == 0:
            megabytes = [round(process.memory_info().rss / 1e6) for process in family()]
            print(f"after {page} pages: {sum(megabytes)} MB resident; by process {megabytes}", flush=True)
    trial.wait(1)
    trial.until(lambda: trial.context.tasks.idle)
    trial.wait(2)
    before = {process: sum(process.cpu_times()[:2]) for process in family()}
    trial.wait(3)
    used = sum(sum(process.cpu_times()[:2]) - earlier for process, earlier in before.items())
    print(f"idle for 3 s: {used * 1000:.0f} ms of CPU")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--pages", type=int, default=2000, help="for the memory")
    parser.add_argument("--import", dest="imports", nargs="+", type=Path, help="files to import instead of the scans")
    arguments = parser.parse_args()
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

    import psutil
    from PySide6.QtWidgets import QApplication

    from patviewer.ui.framework.gc_tuner import GcTuner
    from patviewer.ui.framework.theme import apply_theme

    apply_theme(QApplication([]))
    sys.setswitchinterval(0.001)  # as the program sets it
    GcTuner(QApplication.instance())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        server, pipe = spawn(partial(serve_slowly, folder))
        url, scans = pipe.recv(), sorted((folder / "scans").iterdir())
        with Stores(Home.under(folder / "local")) as stores:
            trial = Trial(stores, "library")
            trial.open(scans)
            if "keys" in arguments.parts:
                keys(trial, "files", 0.4)
                held_key(trial)
            if "memory" in arguments.parts:
                memory(trial, arguments.pages, psutil.Process(server.pid))
            if "import" in arguments.parts:
                importing(trial, arguments.imports or [folder / "scans"])
            trial.window.close()
        # Last, so that a second window's memory is not counted.
        if "server" in arguments.parts:
            with Stores(Home.under(folder / "client")) as stores:
                trial = Trial(stores, url)
                trial.open([scan.stem for scan in scans])
                keys(trial, f"server with {LATENCY_SECONDS * 1000:.0f} ms of latency, a document a second", 1)
                trial.window.close()
        pipe.send(None)
        server.join()


if __name__ == "__main__":
    main()
