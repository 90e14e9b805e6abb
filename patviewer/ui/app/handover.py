"""Hands files to the running instance."""

import json
import os
import sys
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QDir

from patviewer.system.home import Home

if TYPE_CHECKING:
    from PySide6.QtNetwork import QLocalSocket

_PATIENCE_MS = 3000


def address_of(home: Home) -> str:
    """A named pipe on Windows, and a socket file elsewhere."""
    name = f"patviewer-{zlib.crc32(bytes(home.data)):08x}"
    return name if sys.platform == "win32" else f"{QDir.tempPath()}/{name}"


def _may_be_listening(address: str) -> bool:
    """Another user's socket must not learn what is opened. Most launches find none, and need not load QtNetwork."""
    if sys.platform == "win32":
        return True
    try:
        return Path(address).lstat().st_uid == os.getuid()
    except OSError:
        return False


def connect(home: Home) -> "QLocalSocket | None":
    if not _may_be_listening(address_of(home)):
        return None
    from PySide6.QtNetwork import QLocalSocket

    socket = QLocalSocket()
    socket.connectToServer(address_of(home))
    return socket if socket.waitForConnected(_PATIENCE_MS) else None


def hand_over(home: Home, names: Sequence[str]) -> bool:
    """True if a running window on the same home has taken them."""
    socket = connect(home)
    if socket is None:
        return False
    absolute = [str(Path(name).absolute()) if Path(name).exists() else name for name in names]
    socket.write(json.dumps(absolute).encode() + b"\n")
    return socket.waitForReadyRead(_PATIENCE_MS)
