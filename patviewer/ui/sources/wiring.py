"""The commands that have to do with sources. What they open is loaded when it is first asked for."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patviewer.model.documents import Document
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.configuration import Interface
from patviewer.sources.links import depatisnet_link, espacenet_link
from patviewer.sources.remote import RemoteSource
from patviewer.sources.source import why_no_pages
from patviewer.ui.desk import Desk
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu
from patviewer.ui.sources.browser import open_in_browser
from patviewer.ui.sources.consent import ConsentBar
from patviewer.ui.sources.keeping import Keeping


class SourceTools(QObject):
    _noticed = Signal(str)  # from any thread

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.consent = ConsentBar(desk)
        self.keeping = Keeping(desk, self.consent)
        self._noticed.connect(desk.notice)
        desk.workspace.sources.cache.on_notice = self._noticed.emit
        desk.settings_pages[tr("Sources")] = self._settings_page
        desk.commands.add(
            Command(
                "sources.save",
                tr("Save as PDF…"),
                Menu.FILE,
                partial(self._choose_pages, False),
                ("Ctrl+S",),
                "content-save-outline",
            ),
            Command(
                "sources.print",
                tr("Print…"),
                Menu.FILE,
                partial(self._choose_pages, True),
                ("Ctrl+P",),
                "printer-outline",
            ),
            Command("sources.order", tr("Order from DEPATISconnect…"), Menu.FILE, self._order, ("Ctrl+Shift+S",)),
        )
        desk.commands.add(
            Command(
                "sources.keep", tr("Keep the hits offline"), Menu.FILE, self.keeping.start, ("Ctrl+D",), "download"
            ),
            Command("sources.resume", tr("Resume keeping offline"), Menu.FILE, self.keeping.resume),
            Command("sources.manage", tr("Sources…"), Menu.FILE, self._manage, icon="server-network"),
        )
        desk.commands.add(
            Command("sources.family", tr("List the family"), Menu.GO, self._family, icon="family-tree"),
            Command(
                "sources.depatisnet",
                tr("Open in DEPATISnet"),
                Menu.GO,
                partial(self._browse, depatisnet_link),
                icon="web",
            ),
            Command(
                "sources.espacenet", tr("Open in Espacenet"), Menu.GO, partial(self._browse, espacenet_link), icon="web"
            ),
        )

    def _manage(self) -> None:
        from patviewer.ui.sources.dialog import SourcesDialog

        SourcesDialog(self._desk).open()

    def _settings_page(self) -> QWidget:
        from patviewer.ui.sources.cache_page import CachePage

        return CachePage(self._desk)

    def _choose_pages(self, printing: bool) -> None:
        from patviewer.ui.sources.saving import PagesDialog

        if document := self._document():
            PagesDialog(self._desk, document, printing=printing).open()

    def _order(self) -> None:
        from patviewer.ui.sources.ordering import OrderDialog

        remotes, document = self._remotes(Interface.DEPATIS), self._desk.cursor.document
        if not remotes:
            self._desk.notice.emit(tr("No DEPATISconnect server is set up; add one under Sources."))
        elif key := document.key if document else self._number():
            OrderDialog(self._desk, key, remotes).open()

    def _family(self) -> None:
        remotes = self._remotes(Interface.OPS)
        if not remotes:
            self._desk.notice.emit(tr("Families come from EPO OPS; switch it on under Sources."))
        elif not remotes[0].allowed:
            self.consent.ask(remotes[0].name, self._family)
        elif number := self._number():
            self._desk.jobs.run(
                tr("Finding the family"), partial(_family_of, remotes[0], number), self._desk.results.show
            )

    def _browse(self, link: Callable[[PublicationNumber], str]) -> None:
        if (number := self._number()) and not open_in_browser(link(number)):
            self._desk.notice.emit(tr("No browser could be started for {address}", address=link(number)))

    def _remotes(self, interface: Interface) -> list[RemoteSource]:
        return [each for each in self._desk.catalogue.route.remotes if each.endpoint.interface is interface]

    def _number(self) -> PublicationNumber | None:
        """Also of a document that no source has."""
        cursor = self._desk.cursor
        if isinstance(key := cursor.document.key if cursor.document else cursor.key, PublicationNumber):
            return key
        self._desk.notice.emit(tr("Open a document with a publication number first."))
        return None

    def _document(self) -> Document | None:
        document = self._desk.cursor.document
        if document and document.page_count:
            return document
        self._desk.notice.emit(why_no_pages(document) if document else tr("Open a document first."))
        return None


def _family_of(remote: RemoteSource, number: PublicationNumber, progress: Progress) -> HitList:
    from patviewer.sources.ops.client import OpsClient

    members = remote.client_as(OpsClient).family(number, progress)
    return HitList.of(tuple(sorted(members, key=lambda member: member != number)))
