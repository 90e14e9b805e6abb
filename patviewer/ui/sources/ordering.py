"""A whole document from a DEPATISconnect server, saved exactly as it arrives."""

from collections.abc import Sequence
from contextlib import closing

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout

from patviewer.model.language import later, tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.sources.depatis.view_messages import Format
from patviewer.sources.remote import RESOLUTIONS, RemoteSource
from patviewer.ui.desk import Desk
from patviewer.ui.shell.controls import plain_label
from patviewer.ui.sources.destination import save_as

_Button = QDialogButtonBox.StandardButton
_FORMATS = {
    Format.PDF: (later("PDF with bookmarks"), "pdf"),
    Format.TIFF: (later("TIFF with all pages"), "tif"),
    Format.TEXT: (later("Full text as XML"), "xml"),
    Format.BACON: (later("BACON, which patviewer cannot show"), "zip"),
}


class OrderDialog(QDialog):
    def __init__(self, desk: Desk, key: DocumentKey, servers: Sequence[RemoteSource]) -> None:
        super().__init__(desk.window)
        self.setWindowTitle(tr("Order from DEPATISconnect"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._desk, self._key, self._servers = desk, key, servers
        self.server, self.format, self.resolution = QComboBox(), QComboBox(), QComboBox()
        self.server.addItems([server.name for server in servers])
        self.format.addItems([tr(label) for label, _ in _FORMATS.values()])
        self.resolution.addItems([f"{dpi} dpi" for dpi in RESOLUTIONS])
        self.resolution.setCurrentIndex(len(RESOLUTIONS) - 1)
        buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        form = QFormLayout(self)
        form.addRow(plain_label(str(key)))
        for label, box in (
            (tr("Source"), self.server),
            (tr("Format"), self.format),
            (tr("Resolution"), self.resolution),
        ):
            box.setAccessibleName(label)
            form.addRow(label, box)
        form.addRow(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.accepted.connect(self._order)

    def _order(self) -> None:
        key, server = self._key, self._servers[self.server.currentIndex()]
        wanted, dpi = list(_FORMATS)[self.format.currentIndex()], RESOLUTIONS[self.resolution.currentIndex()]
        sources = self._desk.workspace.sources

        def produce(progress: Progress) -> bytes:
            from patviewer.sources.depatis.client import DepatisClient

            # The user has just picked this server for this document, which is consent enough for one request.
            client = DepatisClient(server.endpoint, sources.logins.find(server.endpoint))
            with closing(client):
                return client.order(key, wanted, dpi, progress)

        save_as(self._desk, str(key), _FORMATS[wanted][1], produce)
