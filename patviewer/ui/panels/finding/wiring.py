"""The commands for similar documents and for the language data."""

from functools import partial

from patviewer.casework.sets import SimilarQuery
from patviewer.model.documents import Document, FullText
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.search.running import SearchResult
from patviewer.sources.source import LIBRARY
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.finding.context import FindingContext
from patviewer.ui.panels.finding.indexing import BackgroundIndexing


class FindingTools:
    def __init__(self, context: FindingContext) -> None:
        self._context = context
        self._reading = Progress()
        self.indexing = BackgroundIndexing(context)
        context.commands.add(
            Command("find.similar", tr("Similar documents…"), Menu.SEARCH, self._ask, ("Ctrl+Shift+D",)),
            Command("find.language_data", tr("Language data…"), Menu.SEARCH, self._show_language_data),
        )

    def _ask(self) -> None:
        """A service is not asked for the document's text: its title and abstract then have to do."""
        context, document, route = self._context, self._context.cursor.document, self._context.metadata.route

        def read(document: Document, progress: Progress) -> tuple[str, FullText]:
            is_here = document.origin == LIBRARY or bool(document.file_id)
            text = context.text.full_text(route, document, progress) if is_here else FullText()
            return context.finding.gist(document, text), text

        self._reading.cancel()
        if document is None:
            self._offer(None, ("", FullText()))
        else:
            offer = partial(self._offer, document)
            self._reading = context.tasks.run(partial(read, document), offer, lambda _: offer(("", FullText())))

    def _offer(self, document: Document | None, read: tuple[str, FullText]) -> None:
        from patviewer.ui.panels.finding.similar_dialog import SimilarDialog
        from patviewer.ui.panels.finding.starting_points import starting_points

        context, case = self._context, self._context.case.snapshot()
        selection = context.overlays.selection
        points = starting_points(case, selection.text if selection else "", document, *read)
        SimilarDialog(points, case.details.earliest, self._find, context.window).open()

    def _find(self, query: SimilarQuery) -> None:
        context = self._context

        def show(found: SearchResult) -> None:
            context.metadata.also_use([LIBRARY])
            context.results.present(found)
            context.results.query_recalled.emit("")
            context.docks.show("hits")
            context.events.page_focus_wanted.emit()

        context.jobs.run(tr("Searching…"), partial(context.finding.similar, query), show)

    def _show_language_data(self) -> None:
        from patviewer.ui.panels.finding.language_dialog import LanguageDataDialog

        LanguageDataDialog(self._context, self.indexing).open()
