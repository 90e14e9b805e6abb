"""The commands that tag, annotate, mark and cite the document on screen."""

from dataclasses import astuple, replace

from PySide6.QtCore import QObject

from patviewer.casework.cases import Case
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
from patviewer.ui.panels.casework.context import CaseworkContext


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
        named = replace(notes, reference=self._reference(notes))
        self._context.case.revise(named, f"{named.label}, {title}", typing=typing)

    def up_to_date(self) -> Case:
        """The case, with what has become known of its documents since they were cited."""
        case = self._context.case.snapshot()
        return replace(
            case, document_notes=tuple(replace(each, reference=self._reference(each)) for each in case.document_notes)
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
        if self._wanted() is not None and not self._take_selection():
            self._context.events.notice.emit(tr("Select words or a region first; then they can be marked."))

    def mark_page(self) -> None:
        cursor = self._context.cursor
        if (notes := self._wanted()) is not None and cursor.document and cursor.document.page_count:
            self._add(notes, Passage(new_id(), cursor.page, file=cursor.document.file))

    def cite(self, category: Category) -> None:
        """What is selected becomes a mark first, and so one of the citation's passages."""
        self._take_selection()
        if (notes := self._wanted()) is not None:
            covered = {claim for citation in notes.citations for claim in citation.claims}
            claims = tuple(claim for claim in self._context.case.details.wordings if claim not in covered)
            self.edit(notes, Citation(new_id(), (category,), claims))

    def edit(self, notes: DocumentNotes, part: Passage | Citation) -> None:
        from patviewer.ui.panels.casework.citation_dialog import CitationDialog, PlaceDialog

        def keep(edited: Passage | Citation) -> None:
            now = self._context.case.notes_on(notes.key)
            if isinstance(edited, Citation):
                edited = replace(edited, file=named.reference.file, cited_as="")  # the user has checked it
                self.revise(replace(now, citations=put(now.citations, edited)), tr("Citation"))
                self._tell(
                    notes, tr("Cited as {categories}", categories=self._context.case.notes_on(now.key).categories)
                )
            else:
                self.revise(replace(now, passages=put(now.passages, edited)), tr("Mark"))

        named, window = replace(notes, reference=self._reference(notes)), self._context.window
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

    def _take_selection(self) -> bool:
        notes, selection = self.current(), self._context.overlays.selection
        if notes is None or not selection or selection.key not in (notes.key, self._context.cursor.key):
            return False
        boxes = tuple(Box(*map(float, astuple(box))) for box in selection.boxes)  # OCR's own floats are not JSON's
        file = self._reference(notes).file if selection.page else None
        self._add(notes, Passage(new_id(), selection.page, boxes, selection.text, selection.place, file))
        self._context.overlays.select(None)
        return True

    def _add(self, notes: DocumentNotes, passage: Passage) -> None:
        if all(
            replace(each, id=passage.id, place=passage.place if each.page else each.place) != passage
            for each in notes.passages
        ):
            self.revise(replace(notes, passages=(*notes.passages, passage)), tr("Mark"))
        self._tell(notes, tr("Marked {place}", place=passage.locator))

    def _reference(self, notes: DocumentNotes) -> Reference:
        metadata, cursor = self._context.metadata, self._context.cursor
        shown = cursor.document if cursor.document and notes.key in (cursor.key, cursor.document.key) else None
        if document := shown or metadata.peek(notes.key):
            return replace(Reference.of(document), file=document.file or notes.reference.file)
        bibliography = metadata.bibliography(notes.key)
        return Reference.of(Document(notes.key, bibliography)) if bibliography else notes.reference

    def _tell(self, notes: DocumentNotes, what: str) -> None:
        self._context.events.notice.emit(f"{label_of(notes.key, self._reference(notes).title)}: {what}")
