"""The Qt application: its display, its signals and its event loop."""

import os
import signal
import socket
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QSocketNotifier, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from patviewer.system.home import resource
from patviewer.system.logs import log_path, start_log
from patviewer.ui.app.handover import hand_over
from patviewer.ui.app.launch import Launch, LaunchOptions
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.theme import STYLE, THEME, apply_theme
from patviewer.ui.framework.translation import install_translation

_ARGUMENTS = ["patviewer", "-style", STYLE]


def run_window(start: LaunchOptions) -> int:
    application = _connect_to_display()
    if start.documents and start.source == "library" and hand_over(start.home, start.documents):
        return 0
    start_log(start.home)
    sys.setswitchinterval(0.001)  # threads hand the interpreter back sooner
    application.setDesktopFileName("patviewer")
    install_translation(application, start.language)
    apply_theme(application, start.settings.get(THEME))
    application.styleHints().colorSchemeChanged.connect(lambda: apply_theme(application, start.settings.get(THEME)))

    window = MainWindow(start.home)
    failures: list[Exception] = []
    launch = Launch(window, start, _late_steps(application, window, start))
    launch.failed.connect(failures.append)
    launch.failed.connect(window.close)
    with _closing_on_signals(window):
        status = application.exec()
    launch.stop()
    if failures:
        raise failures[0]
    return status


def _late_steps(application: QApplication, window: MainWindow, start: LaunchOptions) -> Iterator[None]:
    """What can wait until the panels are there, in steps."""
    from patviewer.ui.app.exception_reporter import ExceptionReporter
    from patviewer.ui.framework.gc_tuner import GcTuner

    sys.excepthook = ExceptionReporter(log_path(start.home), window).report
    GcTuner(application)
    yield
    from patviewer.ui.app.mac import MacApplication
    from patviewer.ui.app.single_instance import SingleInstanceServer

    SingleInstanceServer(start.home, window).files_received.connect(window.bring_up)
    if isinstance(application, MacApplication):
        application.send_files_to(window.bring_up)
    yield
    from PySide6.QtGui import QIcon

    application.setWindowIcon(QIcon(str(resource("icons/patviewer.svg"))))


def _connect_to_display() -> QApplication:
    """Qt aborts the process when it cannot, so its last message is the only chance to say why."""
    said: list[str] = []

    def listen(kind: QtMsgType, context: object, message: str) -> None:
        said.append(message)
        if kind is QtMsgType.QtFatalMsg:
            print(f"The window cannot be opened: {' '.join(said[0].split()).rstrip('.')}.", file=sys.stderr, flush=True)
            os._exit(1)

    qInstallMessageHandler(listen)
    try:
        if sys.platform == "darwin":
            from patviewer.ui.app.mac import MacApplication

            return MacApplication(_ARGUMENTS)
        return QApplication(_ARGUMENTS)
    finally:
        qInstallMessageHandler(None)


@contextmanager
def _closing_on_signals(window: MainWindow) -> Iterator[None]:
    """Python sees a signal only when it runs, so the signal wakes Qt through a socket."""
    alarm, bell = socket.socketpair()
    with alarm, bell:
        bell.setblocking(False)
        signal.set_wakeup_fd(bell.fileno())
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: None)
        notifier = QSocketNotifier(alarm.fileno(), QSocketNotifier.Type.Read)
        notifier.activated.connect(window.close)
        notifier.activated.connect(lambda: QApplication.exit(0))  # also while a dialog is open
        yield
        notifier.setEnabled(False)
        signal.set_wakeup_fd(-1)
