"""The longest that the window stands still while the largest subclasses of the real CPC are opened and scrolled.

python -m tests.benchmarks.class_page [--home FOLDER]    without a home, the CPC is first imported into a new one

A timer beats in the GUI thread. A stall is the longest gap between two beats: by the clock, and in the processor time
of the whole program, which other work on the machine changes less. The target is 50 ms.
"""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.classes import SCHEMES, import_into

# The most groups, and of the large ones those with the longest definition and the longest notes.
SUBCLASSES = ("Y10S", "C12Y", "B29C", "H04L")


def work(window):
    """Yields milliseconds to wait, or the name of what has just been done."""
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest

    from patviewer.model.symbols import ClassSymbol, Scheme
    from patviewer.ui.framework.arrangements import Arrangement

    def settled():
        yield 200
        while not window.context.tasks.idle:
            yield 50
        yield 100

    def press(key, times=1):
        for _ in range(times):
            QTest.keyClick(view, key)
            yield 16
        yield from settled()

    yield from settled()
    yield ""
    window.arrangements.switch(Arrangement.CLASSES)
    yield from settled()
    yield "the first switch to Classes (target 100)"
    view = window.classes.browser.page.view
    for subclass in SUBCLASSES:
        window.context.events.class_wanted.emit(Scheme.CPC, ClassSymbol(subclass))
        yield from settled()
        yield f"{subclass}: opening"
        yield from press(Qt.Key.Key_Asterisk)
        yield f"{subclass}: opening every group, lines: {len(view.model.lines)}"
        yield from press(Qt.Key.Key_Space)
        yield f"{subclass}: its whole notes"
        yield from press(Qt.Key.Key_PageDown, 100)
        yield f"{subclass}: 100 screens down"
        yield from press(Qt.Key.Key_Down, 50)
        yield f"{subclass}: 50 groups down"
        for share in range(40):
            view.verticalScrollBar().setValue(len(view.model.lines) * share // 40)
            yield 16
        yield f"{subclass}: 40 jumps of the scroll bar"


def measure(folder):
    from PySide6.QtCore import QEventLoop, Qt, QTimer
    from PySide6.QtWidgets import QApplication

    from patviewer.services.application import Services
    from patviewer.system.home import Home
    from patviewer.ui.app.main_window import MainWindow
    from patviewer.ui.framework.gc_tuner import GcTuner
    from patviewer.ui.framework.theme import STYLE

    def beat():
        now = time.perf_counter(), time.process_time()
        longest[:] = (max(most, new - old) for most, new, old in zip(longest, now, last, strict=True))
        last[:] = now

    application, home = QApplication(["patviewer", "-style", STYLE]), Home.under(folder)
    with Services.open(home) as services:
        window = MainWindow.whole(home, services, "library")
        GcTuner(application)  # both as the launch has them
        sys.setswitchinterval(0.001)
        window.resize(1920, 1050)
        window.show()
        longest, last, loop = [0, 0], [time.perf_counter(), time.process_time()], QEventLoop()
        QTimer(window, interval=2, timerType=Qt.TimerType.PreciseTimer, timeout=beat).start()
        print("clock   cpu  ms")
        for step in work(window):
            if isinstance(step, int):
                QTimer.singleShot(step, loop.quit)
                loop.exec()
                continue
            if step:
                print(f"{longest[0] * 1000:5.0f} {longest[1] * 1000:5.0f}  {step}")
            longest[:] = 0, 0
        window.close()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--home", type=Path)
    home = parser.parse_args().home
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as scratch:
        if home is None:
            import_into(scratch, max(SCHEMES.glob("CPCSchemeXML*.zip")), *SCHEMES.glob("FullCPCDefinitionXML*.zip"))
        measure(home or Path(scratch))


if __name__ == "__main__":
    main()
