"""Small widgets that every panel needs. Qt guesses at markup in labels and tips; these never do."""

import html
from collections.abc import Callable

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel, QTextBrowser, QToolButton

from patviewer.ui.framework.icons import icon


def plain_label(text: str = "", *, wrap: bool = False, quiet: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if quiet:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def as_html(text: str) -> str:
    return html.escape(text).replace("\n", "<br>")


def plain_tip(text: str) -> str:
    return f"<p>{as_html(text)}</p>" if text else ""


def tool_button(icon_name: str, title: str, action: Callable[[], object]) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setIcon(icon(icon_name))
    button.setToolTip(plain_tip(title))
    button.setAccessibleName(title)
    button.clicked.connect(lambda: action())
    return button


class LinkedText(QTextBrowser):
    """Shows markup that the program built from escaped text. It loads nothing, and links only call back."""

    def __init__(self, name: str, on_link: Callable[[str], object]) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(10)
        self.document().setDefaultStyleSheet("a { text-decoration: none }")
        self.anchorClicked.connect(lambda url: on_link(url.toString()))

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        return None
