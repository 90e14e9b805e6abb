"""Records where the user is and what was seen, and goes back there when a case is opened."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QGuiApplication

from patviewer.casework.arranging import Bibliographies
from patviewer.casework.cases import Listing, ReadingPosition
from patviewer.casework.sets import SearchSet
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.services.search.queries import Search
from patviewer.services.search.running import SearchResult
from patviewer.sources.source import LIBRARY
from patviewer.ui.panels.casework.context import CaseworkContext


class ReadingTracker(QObject):
    def __init__(self, context: CaseworkContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._starting = True
        self._keep_shown = False
        self._recording = True
        self._coming = Progress()
        self._stray: SearchSet | None = None
        self._looked_at: DocumentKey | None = None
        context.case.opened.connect(self._restore)
        context.results.found.connect(self._take_set)
        context.results.replacing.connect(self._record_list)
        context.cursor.moved.connect(self._record_place)
        context.results.arranged.connect(self._record_order)
        context.overlays.page_shown.connect(self._see)
        context.overlays.glanced.connect(self._see)
        context.events.stores_changed.connect(context.case.reload)
        if isinstance(application := QGuiApplication.instance(), QGuiApplication):
            application.applicationStateChanged.connect(self._on_application_state)
        context.case.reload()

    def keep_what_is_shown(self) -> None:
        """Files or a query were given at the start, so the case's own list is not wanted."""
        self._keep_shown = True

    def show_set(self, found: SearchSet, place: ReadingPosition | None = None) -> None:
        def show(search: Search | None) -> None:
            context.results.show(found.hits, search, found, place)
            context.results.query_recalled.emit(found.typed)
            if place is None:
                context.docks.show("hits")
            if found.keys:
                context.events.page_focus_wanted.emit()

        context, case = self._context, self._context.case.id
        self._coming.cancel()
        self._coming = context.tasks.run(lambda _: context.search.recall(case, found), show)

    def show_documents(self, keys: tuple[DocumentKey, ...]) -> None:
        self._context.results.show(HitList.of(keys))
        self._context.docks.show("hits")
        self._context.events.page_focus_wanted.emit()

    def rerun(self, found: SearchSet) -> None:
        def show(result: SearchResult) -> None:
            context.results.present(result)
            context.results.query_recalled.emit(found.typed)
            context.events.page_focus_wanted.emit()

        context = self._context
        work = partial(context.search.rerun, found.number, context.metadata.source)
        context.jobs.run(tr("Searching…"), work, show)

    def _on_application_state(self, state: Qt.ApplicationState) -> None:
        if state is Qt.ApplicationState.ApplicationActive:
            self._context.case.reload()

    def _take_set(self, found: SearchResult) -> None:
        # A search that ends after another case was opened belongs to the case that it began in.
        self._stray = found.set if self._context.case.id not in ("", found.case) else None
        if found.set:
            self._context.case.take_set(found.case, found.set)

    def _record_list(self) -> None:
        context, results = self._context, self._context.results
        self._coming.cancel()
        named = (
            results.set.sources
            if results.set
            else [each.reference.source for each in context.case.document_notes.values()]
        )
        context.metadata.also_use(context.sources.known(named, context.metadata.source))
        if self._recording and results.hits:
            files = tuple(map(str, results.files))
            own = None if results.set is self._stray else results.set
            context.case.remember(Listing(own.number) if own else Listing(0, results.hits, files))

    def _record_place(self) -> None:
        cursor = self._context.cursor
        if cursor.key != self._looked_at:
            self._looked_at = None
        if self._recording:
            self._context.case.remember(ReadingPosition(cursor.key, cursor.page, self._context.results.order))
        if cursor.key and cursor.document and not cursor.document.page_count:
            self._see(cursor.key)

    def _record_order(self) -> None:
        if self._recording:
            self._context.case.remember(replace(self._context.case.place, order=self._context.results.order))

    def _see(self, key: DocumentKey) -> None:
        """Once a visit, so that turning a page does not take back "mark as unseen"."""
        cursor = self._context.cursor
        if (
            cursor.key
            and cursor.document
            and cursor.key != self._looked_at
            and key in (cursor.key, cursor.document.key)
        ):
            self._looked_at = cursor.key
            self._context.case.see({cursor.key, cursor.document.key})

    def _restore(self) -> None:
        context, starting = self._context, self._starting
        self._starting = False
        if starting and (self._keep_shown or context.results.hits or context.results.message or context.cursor.key):
            return
        listing, place = context.case.listing, context.case.place
        if not starting:
            self._recording = False
            context.results.show(None)
            context.results.query_recalled.emit("")
            self._recording = True
        if found := context.case.search_set(listing.set):
            # A source that was named at the start stands.
            free = not starting or context.metadata.source == LIBRARY
            if free and found.source != context.metadata.source and found.source in context.sources.names():
                context.metadata.use_source(found.source)
            self.show_set(found, place)
        elif listing.hits.keys or place.key:
            self._coming = context.tasks.run(
                partial(self._open_files, listing), partial(self._show_listing, listing, place)
            )

    def _open_files(self, listing: Listing, _: Progress) -> Bibliographies:
        """A file that is gone or damaged is left out; its row then says that it was not found."""
        if not listing.files:
            return {}
        names = [name for name in listing.files if Path(name).exists()]
        return self._context.documents.open(names).bibliographies

    def _show_listing(self, listing: Listing, place: ReadingPosition, bibliographies: Bibliographies) -> None:
        context, hits = self._context, listing.hits
        if listing.files:
            context.metadata.suggest(bibliographies)
            context.metadata.refresh(key for key in hits.keys if key not in bibliographies)
        context.results.show(hits if hits.keys else None, place=place, files=list(map(Path, listing.files)))
        context.events.page_focus_wanted.emit()
