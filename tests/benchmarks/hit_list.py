"""The longest that the window stands still while a long hit list is shown and sorted, beside a short one."""

import os
import random
import statistics
import sys
import tempfile
import time
from datetime import date, timedelta
from functools import partial
from itertools import pairwise
from pathlib import Path

from patviewer.services.application import Services
from patviewer.ui.framework.gc_tuner import GcTuner

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.hits import HitList
from patviewer.services.documents import OpenResult
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.theme import apply_theme
from patviewer.ui.panels.hits.arrangement import SORT_COMMANDS
from tests.benchmarks.casework import rest
from tests.support.cases import ep

SIZES, ROUNDS = (100, 25_000), 3
WORDS = ["bolt", "Ölwanne", "hinge", "valve", "Träger", "rotor", "seal", "clamp"]


def saved_list(size, first):
    """As a database exports it: every row has a title, a party, a date and a family of about two."""
    dice = random.Random(size)
    bibliographies = {
        ep(first + serial): Bibliography(
            titles=(Wording(" ".join(dice.choices(WORDS, k=6)), "en"),),
            applicants=(" ".join(dice.choices(WORDS, k=2)),),
            published=date(1980, 1, 1) + timedelta(dice.randrange(16_000)),
            family=str(dice.randrange(size // 2)),
        )
        for serial in dice.sample(range(size), size)
    }
    return OpenResult(HitList.of(tuple(bibliographies)), bibliographies=bibliographies)


def longest_stall(action, milliseconds):
    ticks = [time.perf_counter()]
    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()
    action()
    rest(milliseconds)
    return max(after - before for before, after in pairwise(ticks)) * 1000


def main():
    sys.setswitchinterval(0.001)  # as the program does
    apply_theme(QApplication([]))
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(Path(folder))) as stores:
        stores.classes.provide_starter()
        window = MainWindow.whole(stores.home, Services(stores), "library")
        window.show()
        GcTuner(QApplication.instance())  # likewise
        rest(1500)
        for size in SIZES:
            stalls = {}
            for turn in range(ROUNDS):
                opened = saved_list(size, turn * size)
                show = partial(window.files.show_from, lambda opened=opened: opened)
                stalls.setdefault("show", []).append(longest_stall(show, 500 + size // 10))
                for order, command in SORT_COMMANDS.items():
                    sort = window.context.commands.action(command).trigger
                    stalls.setdefault(f"sort: {order}", []).append(longest_stall(sort, 100 + size // 50))
            for title, times in stalls.items():
                print(f"{size:6} hits, {title:16} median {statistics.median(times):6.1f} ms  most {max(times):6.1f} ms")
        window.close()


if __name__ == "__main__":
    main()
