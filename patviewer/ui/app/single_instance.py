"""The local server on which the running instance receives files from a second one."""

import json

from PySide6.QtCore import QObject, Signal
from PySide6.QtNetwork import QLocalServer

from patviewer.system.home import Home
from patviewer.ui.app.handover import address_of, connect


class SingleInstanceServer(QObject):
    """Listens, for this user only, unless another window on the same home already does."""

    files_received = Signal(list)

    def __init__(self, home: Home, parent: QObject) -> None:
        super().__init__(parent)
        self._server = QLocalServer(self)
        self._server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self._server.newConnection.connect(self._answer)
        if connect(home) is None:
            QLocalServer.removeServer(address_of(home))  # left behind by a crash
            self._server.listen(address_of(home))

    def _answer(self) -> None:
        def read() -> None:
            if socket.canReadLine():
                names = json.loads(bytes(socket.readLine().data()))
                socket.write(b"\n")
                self.files_received.emit(names)

        socket = self._server.nextPendingConnection()
        socket.readyRead.connect(read)
        socket.disconnected.connect(socket.deleteLater)
