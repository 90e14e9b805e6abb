"""Opens, changes and lists cases."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from patviewer.casework.cases import Case, CaseSummary, Change, Revision
from patviewer.casework.claims import claim_texts
from patviewer.casework.document_notes import DocumentNotes, Reference
from patviewer.casework.features import Breakdown
from patviewer.casework.sets import SearchSet
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.number_matching import is_unique_without_kind
from patviewer.model.numbers import DocumentKey, LocalId
from patviewer.services.stores import Stores
from patviewer.sources.routing import is_complete
from patviewer.sources.source import LIBRARY


class CaseService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._store = stores.cases

    def current(self) -> str:
        return self._store.current()

    def use(self, case: str) -> None:
        self._store.use(case)

    def summaries(self) -> list[CaseSummary]:
        return self._store.summaries()

    def unpublished(self) -> set[DocumentKey]:
        """The applications of all cases that are not known to be published. They are withheld from other machines."""
        applications = (each.details.application for each in self.summaries())
        return {each.key for each in applications if each.key and not each.is_published}

    def find(self, name: str) -> str | None:
        wanted = name.strip().casefold()
        return next((each.id for each in self.summaries() if each.details.label.casefold() == wanted), None)

    def load(self, case: str) -> Case:
        """With what the library knows of its documents now, which is also kept for when it no longer has them."""
        self._stores.follow_moves()
        stored = self._store.load(case)
        if not stored.breakdown.claims and any(stored.details.wordings.values()):  # its claims came before features did
            stored = replace(stored, breakdown=Breakdown().amended(claim_texts(stored.details.claims)))
        current = up_to_date(self._stores, stored)
        pairs = zip(stored.document_notes, current.document_notes, strict=True)
        if changes := [Revision(before, after) for before, after in pairs if before != after]:
            with suppress(PatviewerError, OSError):  # a case can be read on a full disk
                self._store.save(case, changes)
        return current

    def add(self, case: Case) -> str:
        return self._store.add(case)

    def read_file(self, path: Path) -> Case:
        from patviewer.casework.export.case_file import read_case

        return read_case(path)

    def delete(self, case: str) -> None:
        self._store.delete(case)

    def save(self, case: str, changes: Iterable[Change]) -> None:
        self._store.save(case, changes)

    def search_set(self, case: str, number: int) -> SearchSet:
        return self._store.search_set(case, number)


def up_to_date(stores: Stores, case: Case) -> Case:
    """The case with the library's word on each document's title, parties, date and pages."""
    documents: dict[DocumentKey, Document] = {}
    keys = [each.key for each in case.document_notes if _is_definite(each.key)]
    if keys and stores.library.database.path.exists():
        with suppress(PatviewerError, OSError):  # the case holds enough to do without
            documents = stores.library.documents(keys)
    return replace(
        case,
        document_notes=tuple(
            _with_places(stores, _refreshed(each, documents.get(each.key)), each.key in documents)
            for each in case.document_notes
        ),
    )


def _with_places(stores: Stores, notes: DocumentNotes, in_library: bool) -> DocumentNotes:
    """A mark that has only its page gets its place, if its file has been read since. A place once given stays."""
    bare = [each for each in notes.passages if each.page and not each.place]
    if not (bare and in_library):
        return notes
    from patviewer.text.locating import place_on_page

    places = {}
    with suppress(PatviewerError, OSError):
        publication = stores.library.publication(notes.key, with_text=True)
        for passage in bare if publication else ():
            files = (publication.shown, *publication.files) if publication else ()
            if file := next(
                (each for each in files if each and each.document.file and passage.is_in(each.document.file)), None
            ):
                places[passage.id] = place_on_page(file.text, passage.page, passage.boxes).citation
    return replace(
        notes, passages=tuple(replace(each, place=places.get(each.id, each.place)) for each in notes.passages)
    )


def _is_definite(key: DocumentKey) -> bool:
    """Without its kind, a number could find a later publication than the one that was cited."""
    return isinstance(key, LocalId) or bool(key.kind) or is_unique_without_kind(key)


def _refreshed(notes: DocumentNotes, document: Document | None) -> DocumentNotes:
    if document is None:
        return notes
    old, new = notes.reference, Reference.of(replace(document, origin=LIBRARY))
    if old.source != LIBRARY:  # it may know more, and have the only pages
        pages = new if is_complete(document) else old
        new = replace(
            new,
            title=new.title or old.title,
            party=new.party or old.party,
            published=new.published or old.published,
            source=pages.source,
            file=pages.file,
            filed=new.filed or old.filed,
            earlier=new.earlier or old.earlier,
        )
        new = old.refreshed(new)
    return replace(notes, reference=new)
