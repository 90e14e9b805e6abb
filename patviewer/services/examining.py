"""Reads the application of a case, and cites documents against it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.casework.cases import Case, Revision
from patviewer.casework.document_notes import Category, DocumentNotes, Passage, Reference, new_id
from patviewer.library.opening import OpenedFile
from patviewer.model.documents import Claim, Document, Facsimile, FullText
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.unread import describe_unread
from patviewer.services.documents import DocumentService, open_names
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.services.text.service import TextService
from patviewer.sources.routing import Route

if TYPE_CHECKING:
    from patviewer.casework.application import ApplicationDocument


class ExaminingService:
    """An application is opened where it lies. It never enters the library, so nothing serves, indexes or sends it."""

    def __init__(self, stores: Stores, documents: DocumentService, text: TextService) -> None:
        self._stores = stores
        self._documents = documents
        self._text = text

    def find(self, name: str, source: str, progress: Progress) -> tuple[Route, Document]:
        """As `DocumentService.find`, and also of a DOCX or a text file."""
        from patviewer.formats.manuscript import SUFFIXES

        suffix = Path(name).suffix.lower()
        if suffix != ".docx":
            try:
                return self._documents.find(name, source, progress)
            except InputError:
                if suffix not in SUFFIXES:
                    raise
        route = self._stores.sources.route(source).local()
        return route, route.document(_open_manuscript(self._stores, Path(name)), progress)

    def read(self, route: Route, document: Document, progress: Progress, *, ocr: bool) -> "ApplicationDocument":
        from patviewer.casework.application import ApplicationDocument

        result = (self._text.recognise if ocr else self._text.recall)(route, document, progress)
        text = self._text.readable_text(route, result.document, progress)
        unread = describe_unread(self._text.unread_pages(route, result.document, progress) or ())
        return ApplicationDocument(result.document, text, self.paths_of(document.key), tuple(unread))

    def read_fully(self, route: Route, document: Document, progress: Progress) -> "ApplicationDocument":
        """With OCR where the claims cannot be had without it, and it is installed."""
        from patviewer.ocr.engines import require_engines

        application = self.read(route, document, progress, ocr=False)
        if (application.claims and not application.unread) or not document.page_count:
            return application
        try:
            require_engines()
        except PatviewerError as error:
            return replace(application, unread=(*application.unread, str(error)))
        return self.read(route, document, progress, ocr=True)

    def fill(self, case: Case, application: "ApplicationDocument") -> list[str]:
        """Returns what the application does not tell."""
        details = application.details(case.details)
        self._stores.cases.save(case.id, [details, application.breakdown(case.breakdown)])
        return application.missing(details)

    def paths_of(self, key: DocumentKey) -> tuple[str, ...]:
        return tuple(str(path.absolute()) for path in self._stores.sources.opened.paths().get(key, ()))

    def reopen(self, case: Case) -> list[DocumentKey]:
        return reopen_files(self._stores, case)

    def quote(self, route: Route, document: Document, words: str, progress: Progress) -> tuple[Passage, list[str]]:
        """The first place of those words, and what the user should know about it."""
        from patviewer.casework.quoting import is_quotation

        alike = self._text.locate(route, document, words, progress)
        found = [each for each in alike if is_quotation(words, each.text, exact=each.exact)]
        if alike and not found:
            message = tr("These words were not found in {document}, so nothing was cited. It reads: “{text}”")
            text = " ".join(alike[0].text.split())
            raise InputError(message.format(document=document.number or document.label, text=text))
        if not found:
            message = tr("These words were not found in the text of {document}, so nothing was cited.")
            raise InputError(message.format(document=document.number or document.label))
        best = found[0]
        page = best.place.page
        boxes = self._text.boxes_of(route, document, best, progress).get(page, ())
        if not page and route.source_of(document) not in route.remotes:
            page, boxes = self._on_pages(route, document, best.text, progress)
        passage = Passage(new_id(), page, boxes, best.text, best.place.citation, document.file if page else None)
        remarks = [] if best.exact else [tr("The document reads: “{text}”", text=" ".join(best.text.split()))]
        if others := [each.place.citation for each in found[1:] if each.place.citation not in ("", passage.place)]:
            remarks.append(tr("The words also stand in: {places}", places="; ".join(dict.fromkeys(others[:5]))))
        return passage, remarks

    def _on_pages(
        self, route: Route, document: Document, words: str, progress: Progress
    ) -> tuple[int, tuple[Box, ...]]:
        """Of words in a text that came without its places, if just one page has them."""
        from patviewer.text.locating import find_words
        from patviewer.text.prose import Prose

        found = []
        for page in () if document.drawings_only else range(1, document.page_count + 1):
            prose = Prose(self._text.page_text(route, document, page, progress))
            matches = (match for match in find_words([prose.text], words) if match.likeness == 1)
            found += [(page, prose.boxes(*match.spans[0][1:])) for match in matches]
        return found[0] if len(found) == 1 else (0, ())

    def printed_at(self, route: Route, document: Document, passage: Passage, progress: Progress) -> Passage:
        """With its page and boxes, which a mark in the text view lacks."""
        passage = passage if passage.page else self.quote(route, document, passage.text, progress)[0]
        if not passage.page:
            raise NotFoundError(tr("This passage was not found on the pages."))
        return passage

    def cite(
        self,
        case: Case,
        document: Document,
        categories: tuple[Category, ...],
        claims: tuple[int, ...],
        passage: Passage | None = None,
        features: Sequence[str] = (),
    ) -> None:
        from patviewer.casework.citing import with_citation

        if document.key == case.details.application.key:
            raise InputError(tr("{document} is the application itself.", document=document.number or document.label))
        shown = [case.breakdown.named(number).feature for number in features]
        before = next((each for each in case.document_notes if each.key == document.key), DocumentNotes(document.key))
        reference = replace(Reference.of(document), paths=self.paths_of(document.key))
        named = replace(before, reference=before.reference.refreshed(reference))
        self._stores.cases.save(case.id, [Revision(before, with_citation(named, categories, claims, passage, shown))])


def reopen_files(stores: Stores, case: Case) -> list[DocumentKey]:
    """Opens the files that the case has used without importing them, and returns their keys."""
    from patviewer.formats.manuscript import SUFFIXES

    application = case.details.application
    wanted = {notes.key: notes.reference.paths for notes in case.document_notes if notes.reference.paths}
    if application.key and application.source == stores.sources.opened.name:
        wanted[application.key] = application.paths
    already = stores.sources.opened.paths()
    wanted = {key: paths for key, paths in wanted.items() if key not in already}
    for key, paths in wanted.items():
        names = [name for name in paths if Path(name).exists()]
        with suppress(PatviewerError):  # it is then missing, and said to be
            opened = open_names(stores, names, partial(stores.pool.run, PAGES)).hits.keys
            if key not in opened and names and Path(names[0]).suffix.lower() in SUFFIXES:
                _open_manuscript(stores, Path(names[0]), key)
    own, gone = application.key, wanted.keys() - stores.sources.opened.paths().keys()
    if own and own in gone and not (application.is_published or stores.library.documents([own])):
        stores.sources.opened.add(_claims_alone(own, case))
    return list(wanted)


def _open_manuscript(stores: Stores, path: Path, key: DocumentKey | None = None) -> DocumentKey:
    """`key` is the one that it had before its author saved it again."""
    from patviewer.formats.manuscript import read_manuscript

    document, text = stores.pool.run(PAGES, partial(read_manuscript, path))
    document = replace(document, key=key or document.key)
    return stores.sources.opened.add(OpenedFile(document, (), lambda: text, (path,)))


def _claims_alone(key: DocumentKey, case: Case) -> OpenedFile:
    """Stands in for an application whose file is gone."""
    text = FullText(claims=tuple(Claim(each.number, each.text) for each in case.breakdown.claims))
    label = tr("{case} (claims only; the file is gone)", case=case.details.label)
    return OpenedFile(Document(key, facsimile=Facsimile.NO, label=label), (), lambda: text)
