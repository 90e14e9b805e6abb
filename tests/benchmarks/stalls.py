"""The longest that the program stands still: at launch, with a long hit list, and at the first use of each command.

It starts the real program on a home with the reference files imported, on the display if there is one and else off
screen. A timer beats in the GUI thread, and a stall is the longest gap between two beats.
"""

import argparse
import compileall
import csv
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
DATA = PROJECT.parent / "shared/data"
HITS = 25_000
WORDS = ["bolt", "hinge", "valve", "rotor", "seal", "clamp", "device", "method"]
# These end the program, start another, or may contact a service.
LEFT_OUT = (
    *("file.quit", "help.samples", "classes.download"),
    *("sources.depatisnet", "sources.espacenet", "sources.family", "sources.keep", "sources.resume"),
)


def write_list(path):
    dice = random.Random(1)
    with path.open("w", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["No", "Title", "Applicants", "Publication number", "IPC", "Publication date", "Family number"])
        for row in range(HITS):
            title, family = " ".join(dice.choices(WORDS, k=6)), dice.randrange(HITS // 2)
            rows.writerow([row, title, dice.choice(WORDS), f"EP{1000000 + row}A1", "F16B35/04", "2003-01-02", family])


def work(launch, window, began, hit_list):
    """Yields milliseconds to wait, or the name of what has just been done."""
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    while not launch.over:
        yield 2
    print(f"{(time.time() - began) * 1000:.0f} (ready for keys)")
    yield from (1500, "launch")
    window.files.open([hit_list])
    while len(window.context.results.hits.keys) < HITS:
        yield 100
    yield from (2000, f"opening a saved list of {HITS} hits")
    window.context.events.search_wanted.emit("device or vorrichtung or method")
    yield from (1500, "the first search")
    for command in [command for command in window.context.commands if command.name not in LEFT_OUT]:
        trigger = window.context.commands.action(command.name).trigger
        QTimer.singleShot(0, trigger)  # not from here, since it may run a dialog's loop
        yield 300
        for other in QApplication.topLevelWidgets():
            if other.isVisible() and other is not window:
                other.close()
        if command.checkable or command.name == "window.page_only":
            QTimer.singleShot(0, trigger)
        yield from (100, command.name)
    window.close()


def watch(began, hit_list):
    """In the child: the program's own entry point, with a launch that is watched."""
    from patviewer.cli.main import main
    from patviewer.ui.app import application

    class Watched(application.Launch):
        def __init__(self, window, *rest):
            from PySide6.QtCore import Qt, QTimer

            super().__init__(window, *rest)
            self.work, self.last, self.longest = work(self, window, began, hit_list), time.perf_counter(), 0
            self.heart = QTimer(self, interval=2, timerType=Qt.TimerType.PreciseTimer, timeout=self.beat)
            self.pause = QTimer(self, singleShot=True, timeout=self.go_on)
            self.heart.start()
            self.go_on()

        def beat(self):
            now = time.perf_counter()
            self.longest, self.last = max(self.longest, now - self.last), now

        def go_on(self):
            for step in self.work:
                if isinstance(step, int):
                    self.pause.start(step)
                    return
                print(f"{self.longest * 1000:.0f} {step}")
                self.longest = 0

    application.Launch = Watched
    return main([str(DATA / "documents/pdf/EP1577413_A1.pdf")])


def main():
    from tests.support.servers import refusing  # not in the child, whose launch it would slow

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="each takes over a minute")
    runs = parser.parse_args().runs
    if not DATA.is_dir():
        sys.exit(f"The reference material is not in {DATA}.")
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    compileall.compile_dir(PROJECT / "patviewer", quiet=1)  # as an installation does

    def python(home, *words):
        environment = os.environ | {"PATVIEWER_HOME": str(home), "PATVIEWER_OPS_URL": dead, "PATVIEWER_EPS_URL": dead}
        return subprocess.check_output([sys.executable, *words], env=environment, cwd=PROJECT, text=True)

    times = {}
    with tempfile.TemporaryDirectory() as name, refusing() as dead:
        folder = Path(name)
        write_list(hit_list := folder / "hits.csv")
        python(folder / "stocked", "-m", "patviewer", "import", DATA / "schemes", DATA / "documents")
        for run in range(runs):
            home = shutil.copytree(folder / "stocked", folder / str(run))
            child = f"from tests.benchmarks.stalls import watch; watch({time.time()}, {str(hit_list)!r})"
            for line in python(home, "-c", child).splitlines():
                milliseconds, _, what = line.partition(" ")
                times.setdefault(what, []).append(int(milliseconds))
    named = list(times)[:4]
    commands = sorted(list(times)[4:], key=lambda what: -statistics.median(times[what]))
    print(f"{'median':>6} {'most':>5}  ms; of {len(commands)} commands, the slowest eight and any that ever passed 50")
    for what in [*named, *commands[:8], *(what for what in commands[8:] if max(times[what]) > 50)]:
        print(f"{statistics.median(times[what]):6.0f} {max(times[what]):5}  {what}")


if __name__ == "__main__":
    main()
