"""The status bar: messages, running jobs and the position in the hit list."""

from PySide6.QtWidgets import QStatusBar

from patviewer.model.language import tr
from patviewer.sources.local import OpenedFiles
from patviewer.sources.source import LIBRARY
from patviewer.ui.app.context import AppContext
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.frame import status_height

_NOTICE_MS = 12_000


class StatusBar(QStatusBar):
    """Where you are, where the pages come from, and what is running."""

    def __init__(self, context: AppContext) -> None:
        super().__init__()
        self._context = context
        self.setFixedHeight(status_height(self))
        self.setSizeGripEnabled(False)
        self.setContentsMargins(4, 0, 8, 0)
        self._remarks = ""
        self.place = plain_label()
        self.origin = plain_label(quiet=True)
        self.addPermanentWidget(self.place)
        self.addPermanentWidget(self.origin)
        context.cursor.moved.connect(self._follow)
        context.cursor.document_changed.connect(self._remark)
        context.results.arranged.connect(self._follow)
        context.events.notice.connect(lambda text: self.showMessage(text, _NOTICE_MS))
        context.jobs.started.connect(lambda meter: self.insertPermanentWidget(0, meter))

    def _remark(self) -> None:
        """Details has the remarks too, but may be closed."""
        document = self._context.cursor.document
        if remarks := " ".join(document.remarks) if document else "":
            self.showMessage(remarks)
        elif self._remarks and self.currentMessage() == self._remarks:
            self.clearMessage()
        self._remarks = remarks

    def _follow(self) -> None:
        cursor, results = self._context.cursor, self._context.results
        document, position, parts = cursor.document, results.position(cursor.key), []
        if position is not None:
            parts.append(tr("Document {position} of {total}", position=position + 1, total=len(results.keys)))
        if document and document.page_count:
            page = tr("Page {page} of {total}", page=cursor.page, total=document.page_count)
            parts.append(", ".join([page, *(part.label for part in document.structure.sections_at(cursor.page))]))
        self.place.setText("     ".join([*parts, ""]))
        local = {LIBRARY: tr("Library, offline"), OpenedFiles.name: tr("Open file, offline")}
        self.origin.setText(local.get(document.origin, document.origin) if document else "")
