"""Hands an address to the user's browser."""

import sys

from PySide6.QtCore import QProcess, QProcessEnvironment, QUrl
from PySide6.QtGui import QDesktopServices

_LIBRARIES = "LD_LIBRARY_PATH"


def open_in_browser(address: str) -> bool:
    if not (sys.platform == "linux" and getattr(sys, "frozen", False)):
        return QDesktopServices.openUrl(QUrl(address))
    # The packaged program runs on its own copies of the system's libraries, with which a browser may not start.
    environment = QProcessEnvironment.systemEnvironment()
    environment.remove(_LIBRARIES)
    if original := environment.value(f"{_LIBRARIES}_ORIG"):
        environment.insert(_LIBRARIES, original)
    opener = QProcess()
    opener.setProcessEnvironment(environment)
    opener.setProgram("xdg-open")
    opener.setArguments([address])
    return bool(opener.startDetached())
