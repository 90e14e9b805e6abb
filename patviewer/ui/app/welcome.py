"""The start page, shown while no document is open."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCommandLinkButton, QGridLayout, QToolButton, QVBoxLayout, QWidget

from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.icons import icon

_OFFERS = (
    (
        "case.examine",
        "briefcase-search-outline",
        tr_noop("Examine an application"),
        tr_noop("Makes a case from a PDF, a scan, XML, DOCX or text."),
    ),
    ("window.classes", "file-tree", tr_noop("Browse classes"), tr_noop("The CPC, IPC and USPC, offline.")),
    (
        "file.open",
        "folder-open-outline",
        tr_noop("Open a document"),
        tr_noop("A PDF, TIFF, XML, ZIP or hit list, just to read it."),
    ),
)
_FURTHER_OFFERS = (
    ("file.import", "import", tr_noop("Import files into your searchable library")),
    ("file.open_number", "pound", tr_noop("Type a number; EP and US documents need no account")),
    ("classes.download", "download-outline", tr_noop("Get the current CPC and IPC")),
    ("sources.manage", "server-network", tr_noop("Connect a source")),
    ("help.samples", "flask-outline", tr_noop("Try the samples, with a worked case")),
)


class Welcome(QWidget):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self.setAutoFillBackground(True)
        heading = plain_label(tr("Where would you like to start?"))
        font = heading.font()
        font.setPointSizeF(font.pointSizeF() * 1.6)
        heading.setFont(font)
        column = QVBoxLayout()
        column.addWidget(heading)
        column.addWidget(plain_label(tr("patviewer contacts nothing unless you ask it to."), quiet=True))
        column.addSpacing(12)
        for command, icon_name, title, description in _OFFERS:
            button = QCommandLinkButton(tr(title), tr(description))
            button.setObjectName(command)
            button.setIcon(icon(icon_name))
            button.setIconSize(QSize(24, 24))
            button.setFixedWidth(420)
            button.clicked.connect(lambda _=False, name=command: commands.action(name).trigger())
            column.addWidget(button)
        column.addSpacing(12)
        for command, icon_name, title in _FURTHER_OFFERS:
            link = QToolButton(autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            link.setObjectName(command)
            link.setText(tr(title))
            link.setIcon(icon(icon_name))
            link.setMaximumWidth(420)
            link.clicked.connect(lambda _=False, name=command: commands.action(name).trigger())
            column.addWidget(link)
        QGridLayout(self).addLayout(column, 0, 0, Qt.AlignmentFlag.AlignCenter)
