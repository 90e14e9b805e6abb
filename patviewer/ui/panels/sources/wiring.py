"""The commands that have to do with sources. What they open is loaded when it is first asked for."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patviewer.model.documents import Document
from patviewer.model.hits import Cut, HitList
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.services.families import FamilyService
from patviewer.sources.kinds import SourceKind
from patviewer.sources.links import depatisnet_link, espacenet_link
from patviewer.sources.remote import RemoteSource
from patviewer.sources.routing import Route
from patviewer.sources.source import why_no_pages
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.sources.browser import open_in_browser
from patviewer.ui.panels.sources.consent import ConsentBar
from patviewer.ui.panels.sources.context import SourcesContext
from patviewer.ui.panels.sources.keep_offline import KeepOffline


class SourceTools(QObject):
    _noticed = Signal(str)  # from any thread

    def __init__(self, context: SourcesContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.consent = ConsentBar(context)
        self.keep_offline = KeepOffline(context, self.consent)
        self._noticed.connect(context.events.notice)
        context.sources.on_cache_notice(self._noticed.emit)
        context.settings_pages[tr("Sources")] = self._settings_page
        context.commands.add(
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
        context.commands.add(
            Command(
                "sources.keep", tr("Keep the hits offline"), Menu.FILE, self.keep_offline.start, ("Ctrl+D",), "download"
            ),
            Command("sources.resume", tr("Resume keeping offline"), Menu.FILE, self.keep_offline.resume),
            Command("sources.manage", tr("Sources…"), Menu.FILE, self._manage, icon="server-network"),
        )
        context.commands.add(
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
        from patviewer.ui.panels.sources.dialog import SourcesDialog

        SourcesDialog(self._context).open()

    def _settings_page(self) -> QWidget:
        from patviewer.ui.panels.sources.settings_page import SourceSettingsPage

        return SourceSettingsPage(self._context)

    def _choose_pages(self, printing: bool) -> None:
        from patviewer.ui.panels.sources.saving import PagesDialog

        if document := self._document():
            PagesDialog(self._context, document, printing=printing).open()

    def _order(self) -> None:
        from patviewer.ui.panels.sources.ordering import OrderDialog

        remotes, document = self._remotes(lambda kind: kind.takes_orders), self._context.cursor.document
        if not remotes:
            self._context.events.notice.emit(tr("No DEPATISconnect server is set up; add one under Sources."))
        elif key := document.key if document else self._number():
            OrderDialog(self._context, key, remotes).open()

    def _family(self) -> None:
        context, route = self._context, self._context.metadata.route
        if not (number := self._number()):
            return
        if unasked := context.families.unasked(route, number):
            self.consent.ask(unasked, self._family)
        else:
            work = partial(_family_of, context.families, route, number)
            context.jobs.run(tr("Finding the family"), work, partial(context.results.show, is_family=True))

    def _browse(self, link: Callable[[PublicationNumber], str]) -> None:
        if (number := self._number()) and not open_in_browser(link(number)):
            self._context.events.notice.emit(tr("No browser could be started for {address}", address=link(number)))

    def _remotes(self, can: Callable[[SourceKind], bool]) -> list[RemoteSource]:
        return [each for each in self._context.metadata.route.remotes if can(each.endpoint.kind)]

    def _number(self) -> PublicationNumber | None:
        """Also of a document that no source has."""
        cursor = self._context.cursor
        if isinstance(key := cursor.document.key if cursor.document else cursor.key, PublicationNumber):
            return key
        self._context.events.notice.emit(tr("Open a document with a publication number first."))
        return None

    def _document(self) -> Document | None:
        document = self._context.cursor.document
        if document and document.page_count:
            return document
        self._context.events.notice.emit(why_no_pages(document) if document else tr("Open a document first."))
        return None


def _family_of(families: FamilyService, route: Route, number: PublicationNumber, progress: Progress) -> HitList:
    family = families.of(route, number, progress)
    keys = tuple(sorted((member.number for member in family.members), key=lambda member: member != number))
    return HitList(keys, len(keys), Cut.HITS if family.truncated else None, family.warnings)
