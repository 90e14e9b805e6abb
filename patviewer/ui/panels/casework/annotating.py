"""The commands that tag, annotate, mark and cite the document on screen."""

from dataclasses import astuple, replace

from PySide6.QtCore import QObject

from patviewer.casework.cases import Case
from patviewer.casework.chart import Chart
from patviewer.casework.dating import Dating, dating_of
from patviewer.casework.document_notes import (
    Category,
    Citation,
    DocumentNotes,
    Passage,
    Reference,
    label_of,
    new_id,
    put,
)
from patviewer.model.documents import Document
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.ui.panels.casework.context import CaseworkContext

_BY_DATING = {Dating.INTERMEDIATE: (Category.P,)}


class Annotator(QObject):
    def __init__(self, context: CaseworkContext) -> None:
        super().__init__(context.events)
        self._context = context

    def current(self) -> DocumentNotes | None:
        """A number that was given without its kind is filed under the document's full number."""
        cursor = self._context.cursor
        if cursor.key is None:
            return None
        notes = self._context.case.notes_on(cursor.document.key if cursor.document else cursor.key)
        return (
            notes
            if notes or cursor.key not in self._context.case.document_notes
            else self._context.case.notes_on(cursor.key)
        )

    def revise(self, notes: DocumentNotes, title: str, *, typing: bool = False) -> None:
        named = replace(notes, reference=self.reference(notes))
        self._context.case.revise(named, f"{named.label}, {title}", typing=typing)

    def up_to_date(self) -> Case:
        """The case, with what has become known of its documents since they were cited."""
        case = self._context.case.snapshot()
        return replace(
            case, document_notes=tuple(replace(each, reference=self.reference(each)) for each in case.document_notes)
        )

    def toggle_seen(self) -> None:
        if (notes := self._wanted()) is not None:
            seen = notes.key not in self._context.case.seen
            self._context.case.see({notes.key, self._context.cursor.key or notes.key}, seen)
            self._tell(notes, tr("Seen") if seen else tr("Not yet seen"))

    def toggle_tag(self, tag: int) -> None:
        if (notes := self._wanted()) is not None:
            name = self._context.case.details.tag_name(tag)
            self.revise(notes.toggling(tag), name)
            self._tell(notes, tr("{tag} removed", tag=name) if tag in notes.tags else name)

    def mark_selection(self) -> None:
        if self._wanted() is not None and not self.take_selection():
            self._context.events.notice.emit(tr("Select words or a region first; then they can be marked."))

    def mark_page(self, feature: str = "") -> None:
        cursor = self._context.cursor
        if (notes := self._wanted()) is not None and cursor.document and cursor.document.page_count:
            self.add(notes, Passage(new_id(), cursor.page, file=cursor.document.file), feature)

    def cite(self, category: Category) -> None:
        """What is selected becomes a mark first, and so one of the citation's passages."""
        self.take_selection()
        if (notes := self._wanted()) is not None:
            covered = {claim for citation in notes.citations for claim in citation.claims}
            claims = tuple(claim for claim in self._context.case.details.wordings if claim not in covered)
            cited = {*self._context.case.details.application.cites}
            is_own = any(number.covers(notes.key) for number in cited if isinstance(notes.key, PublicationNumber))
            dating = dating_of(self._context.case.details, replace(notes, reference=self.reference(notes)))
            categories = (category, *_BY_DATING.get(dating, ()), *[Category.D] * is_own)
            self.edit(notes, Citation(new_id(), categories, self._shown_claims(notes, category, claims)))

    def _shown_claims(self, notes: DocumentNotes, category: Category, open_claims: tuple[int, ...]) -> tuple[int, ...]:
        """Where the chart proposes the document in that category, the claims for which it does."""
        chart = Chart(self._context.case.snapshot())
        proposed = tuple(
            claim.number
            for claim in chart.breakdown.claims
            if claim.number in open_claims
            and any(
                category in each.categories and notes.key in (document.key for document in each.documents)
                for each in chart.proposals(claim.number)
            )
        )
        return proposed or open_claims

    def edit(self, notes: DocumentNotes, part: Passage | Citation) -> None:
        from patviewer.ui.panels.casework.citation_dialog import CitationDialog, PlaceDialog

        def keep(edited: Passage | Citation) -> None:
            now = self._context.case.notes_on(notes.key) or notes
            if isinstance(edited, Citation):
                edited = replace(edited, file=named.reference.file, cited_as="")  # the user has checked it
                self.revise(replace(now, citations=put(now.citations, edited)), tr("Citation"))
                self._tell(
                    notes, tr("Cited as {categories}", categories=self._context.case.notes_on(now.key).categories)
                )
            else:
                self.revise(replace(now, passages=put(now.passages, edited)), tr("Mark"))

        named, window = replace(notes, reference=self.reference(notes)), self._context.window
        dialog = (
            CitationDialog(named, part, keep, window) if isinstance(part, Citation) else PlaceDialog(part, keep, window)
        )
        dialog.open()

    def remove(self, notes: DocumentNotes, part: Passage | Citation) -> None:
        self.revise(notes.without(part), tr("Citation") if isinstance(part, Citation) else tr("Mark"))

    def _wanted(self) -> DocumentNotes | None:
        if (notes := self.current()) is None:
            self._context.events.notice.emit(tr("Open a document first."))
        return notes

    def take_selection(self, feature: str = "") -> bool:
        """Marks what is selected, and gives it to the feature with that id."""
        notes, selection = self.current(), self._context.overlays.selection
        if notes is None or not selection or selection.key not in (notes.key, self._context.cursor.key):
            return False
        boxes = tuple(Box(*map(float, astuple(box))) for box in selection.boxes)  # OCR's own floats are not JSON's
        file = self.reference(notes).file if selection.page else None
        self.add(notes, Passage(new_id(), selection.page, boxes, selection.text, selection.place, file), feature)
        self._context.overlays.select(None)
        return True

    def add(self, notes: DocumentNotes, passage: Passage, feature: str = "") -> None:
        marked, passage = notes.with_passage(passage)
        if feature:
            marked = marked.with_cell(marked.cell(feature).with_passage(passage.id))
        if marked != notes:
            self.revise(marked, tr("Mark"))
        self._tell(notes, tr("Marked {place}", place=passage.locator))

    def reference(self, notes: DocumentNotes) -> Reference:
        metadata, cursor = self._context.metadata, self._context.cursor
        shown = cursor.document if cursor.document and notes.key in (cursor.key, cursor.document.key) else None
        if document := shown or metadata.peek(notes.key):
            paths = self._context.examining.paths_of(document.key)
            return notes.reference.refreshed(replace(Reference.of(document), paths=paths))
        bibliography = metadata.bibliography(notes.key)
        listed = bibliography and Reference.of(Document(notes.key, bibliography))
        return notes.reference.refreshed(listed) if listed else notes.reference

    def _tell(self, notes: DocumentNotes, what: str) -> None:
        self._context.events.notice.emit(f"{label_of(notes.key, self.reference(notes).title)}: {what}")
