"""A whole document from a DEPATISconnect server, saved exactly as it arrives."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout

from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import DocumentKey
from patviewer.sources.depatis.options import RESOLUTIONS
from patviewer.sources.depatis.view_messages import Format
from patviewer.sources.remote import RemoteSource
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.sources.context import SourcesContext
from patviewer.ui.panels.sources.destination import save_as

_Button = QDialogButtonBox.StandardButton
_FORMATS = {
    Format.PDF: (tr_noop("PDF with bookmarks"), "pdf"),
    Format.TIFF: (tr_noop("TIFF with all pages"), "tif"),
    Format.TEXT: (tr_noop("Full text as XML"), "xml"),
    Format.BACON: (tr_noop("BACON pages in a ZIP"), "zip"),
}


class OrderDialog(QDialog):
    def __init__(self, context: SourcesContext, key: DocumentKey, servers: Sequence[RemoteSource]) -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("Order from DEPATISconnect"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._context, self._key, self._servers = context, key, servers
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
        produce = partial(self._context.sources.order, server.endpoint, key, wanted, dpi)
        save_as(self._context, str(key), _FORMATS[wanted][1], produce)
