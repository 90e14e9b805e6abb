"""The start page, shown while no document is open."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCommandLinkButton, QGridLayout, QVBoxLayout, QWidget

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
    (
        "file.open",
        "folder-open-outline",
        tr_noop("Open a file"),
        tr_noop("A PDF, TIFF, XML, ZIP or hit list, just to read it."),
    ),
    (
        "file.import",
        "import",
        tr_noop("Import files"),
        tr_noop("Into your searchable library. Or drop them on this window."),
    ),
    ("file.open_number", "pound", tr_noop("Type a number"), tr_noop("EP documents need no account.")),
    (
        "classes.download",
        "file-tree",
        tr_noop("Get the classification schemes"),
        tr_noop("The current CPC and IPC, to browse offline."),
    ),
    (
        "sources.manage",
        "server-network",
        tr_noop("Connect a source"),
        tr_noop("DEPATISconnect, the EPO’s OPS, or your team’s archive."),
    ),
    (
        "help.samples",
        "flask-outline",
        tr_noop("Try the samples"),
        tr_noop("Twelve invented documents, in a window of their own."),
    ),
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
        QGridLayout(self).addLayout(column, 0, 0, Qt.AlignmentFlag.AlignCenter)
