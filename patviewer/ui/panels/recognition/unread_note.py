"""The button in the status bar that names the unread pages of the document on screen, and has them read."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QToolButton

from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.unread import UnreadPage, describe_unread, page_ranges
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.framework.warning_banner import clipped
from patviewer.ui.panels.recognition.context import RecognitionContext

_DWELL_MS = 600
_LONGEST = 24  # characters


class UnreadNote(QToolButton):
    def __init__(self, context: RecognitionContext, read: Callable[[], object]) -> None:
        super().__init__(autoRaise=True)
        self._context = context
        self._asking = Progress()
        self._key: DocumentKey | None = None
        self.setIcon(icon("alert-circle-outline"))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAccessibleName(tr("Unread pages"))
        self.clicked.connect(lambda: read())
        self._dwell = QTimer(self, singleShot=True, interval=_DWELL_MS)
        self._dwell.timeout.connect(self._ask)
        context.window.statusBar().insertPermanentWidget(0, self)
        self.hide()
        context.cursor.document_changed.connect(self._follow)
        context.events.text_changed.connect(self._follow)
        context.events.closing.connect(self._dwell.stop)

    def _follow(self) -> None:
        self._asking.cancel()
        if self._key != self._context.cursor.key:
            self._key = self._context.cursor.key
            self.hide()
        self._dwell.start()

    def _ask(self) -> None:
        context = self._context
        if document := context.cursor.document:
            work = partial(context.text.unread_pages, context.metadata.route, document)
            self._asking = context.tasks.run(work, self._tell, lambda _: self.hide(), lane=TaskLane.BACKGROUND)

    def _tell(self, unread: tuple[UnreadPage, ...] | None) -> None:
        if unread:
            self.setText(
                tr("Unread pages: {pages}", pages=clipped(page_ranges(each.page for each in unread), _LONGEST))
            )
            advice = tr("Words on them are not found. Click to recognise the text.")
            self.setToolTip(plain_tip("\n".join([*describe_unread(unread), advice])))
        self.setVisible(bool(unread))
