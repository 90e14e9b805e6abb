"""The message that stands in the place of a page that cannot be shown."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QPushButton, QVBoxLayout, QWidget

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.sources.source import why_no_pages
from patviewer.ui.framework.controls import plain_label

_WIDEST = 420


class MessageBanner(QFrame):
    """Says, in the middle of a view, why there is no page; after a failure it offers to try again."""

    def __init__(self, view: QWidget, retry: Callable[[], object]) -> None:
        super().__init__(view, frameShape=QFrame.Shape.StyledPanel)
        self._view = view
        self.setAutoFillBackground(True)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.label = plain_label(wrap=True)
        self.label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.button = QPushButton(tr("Retry"))
        self.button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.button.clicked.connect(lambda: retry())
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 14)
        column.addWidget(self.label)
        column.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignCenter)
        self.hide()

    def say(self, text: str, *, failed: bool = False) -> None:
        if not text and self.isHidden():
            return
        self.label.setText(text)
        self.button.setVisible(failed)
        self.setVisible(bool(text))
        room = self._view.rect()
        width = min(_WIDEST, room.width() - 16)
        self.resize(width, self.heightForWidth(width))
        self.move(room.center() - self.rect().center())


def why_no_page(key: DocumentKey | None, answer: Document | PatviewerError | None) -> str:
    if key is None:
        return tr("Search, or open a file, and the pages appear here.")
    if not isinstance(answer, Document):
        return str(answer) if answer else tr("Loading…")
    return why_no_pages(answer)
