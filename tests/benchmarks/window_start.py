"""Starts the window, and prints the milliseconds until it is ready for keys, and until its background work is done.

Its argument is the time at which the process was asked for. It loads nothing that the program would not.
"""

import sys
import time

from PySide6.QtCore import QTimer

from patviewer.cli.main import main
from patviewer.ui.app import application


class TimedLaunch(application.Launch):
    def __init__(self, window, *rest):
        super().__init__(window, *rest)
        self.awaited = [lambda: self.over, lambda: window.context.tasks.idle]
        self.window = window
        self.timer = QTimer(self, interval=5, timeout=self.look)
        self.timer.start()

    def look(self):
        if self.awaited[0]():
            print((time.time() - float(sys.argv[1])) * 1000)
            del self.awaited[0]
        if not self.awaited:
            self.timer.stop()
            self.window.close()


if __name__ == "__main__":
    application.Launch = TimedLaunch
    sys.exit(main([]))
