"""Merges a publication's files and the user's corrections into the one document and text that are shown.

The search index holds the result, so a change to these rules needs a new `search_index.VERSION`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any, TypeVar

from patviewer.formats.parsed_document import Authority
from patviewer.library.files import LibraryFile, best_file
from patviewer.model.bibliography import ATTRIBUTES, Bibliography, filled
from patviewer.model.documents import Claim, Document, FullText, Paragraph, unread_pages
from patviewer.model.field_origins import FrontField
from patviewer.model.numbers import DocumentKey
from patviewer.model.unread import UnreadPage

_Item = TypeVar("_Item", Paragraph, Claim)


@dataclass(frozen=True)
class Publication:
    key: DocumentKey
    files: tuple[LibraryFile, ...] = ()  # in the order of their import
    corrections: dict[str, Any] = field(default_factory=dict)  # by the field of the bibliography; emptied ones too
    chosen: str = ""  # the id of the file that the user wants shown

    @property
    def shown(self) -> LibraryFile | None:
        chosen = self.file(self.chosen)
        return chosen if chosen and chosen.document.page_count else best_file(self.files)

    def file(self, file_id: str) -> LibraryFile | None:
        return next((file for file in self.files if file.id == file_id), None)

    def showing(self, file_id: str) -> "Publication":
        """Unchanged if that file has no pages."""
        file = self.file(file_id)
        return replace(self, chosen=file_id) if file and file.document.page_count else self

    def with_file(self, file: LibraryFile) -> "Publication":
        """In the place of the one with its id, or else as the latest."""
        return replace(self, files=tuple(({each.id: each for each in self.files} | {file.id: file}).values()))

    def without_file(self, file_id: str) -> "Publication":
        files = tuple(file for file in self.files if file.id != file_id)
        return replace(self, files=files, chosen="" if self.chosen == file_id else self.chosen)

    def corrected(self, seen: Bibliography, wanted: Bibliography) -> "Publication":
        """Whatever the user changed in the bibliography as they saw it, or confirmed, is their word from now on."""
        confirmed = {each.field for each in wanted.origins if not each.doubt} & set(seen.uncertain)
        names = [each.name for each in fields(Bibliography) if getattr(wanted, each.name) != getattr(seen, each.name)]
        names += [name for each in confirmed for name in ATTRIBUTES[each]]
        changed = {name: getattr(wanted, name) for name in names if name != "origins"}
        files = self.files
        if FrontField.NUMBER in confirmed:
            files = tuple(each.numbered_by(Authority.USER) if each is self.shown else each for each in files)
        return replace(self, files=files, corrections=self.corrections | changed)

    def document(self) -> Document:
        shown = self.shown
        base = (shown or self.files[0]).document
        return replace(
            base,
            key=self.key,
            bibliography=self._without_settled_doubts(replace(self._bibliography(), **self.corrections)),
            file_id=base.file_id if shown else "",
            file_count=len(self.files),
        )

    def text(self) -> FullText:
        """Description and claims are chosen apart, so that a file which lacks one does not take it away."""
        if len(self.files) == 1:
            return self.files[0].text
        files = self._by_authority(lambda file: file.provenance.text is Authority.OFFICE)
        official = [self._text_of(file) for file in files if file.provenance.text is Authority.OFFICE]
        others = (self._text_of(file) for file in files if file.provenance.text is not Authority.OFFICE)
        printed = next(filter(None, others), FullText())
        described = _latest_whole(official, lambda text: text.description) or printed
        claimed = _latest_whole(official, lambda text: text.claims) or printed
        claims = claimed.claims
        for text in official:
            known = {claim.language for claim in claims}
            claims += tuple(each for each in text.claims if "" not in known and each.language not in ("", *known))
        pages = self.shown.text if self.shown else FullText()
        recognised = described.recognised or claimed.recognised
        return FullText(described.description, claims, recognised, pages.figures, pages.printed_pages, pages.version)

    def unread_pages(self) -> tuple[UnreadPage, ...]:
        """Those of the file that is shown, unless the text has come whole from elsewhere."""
        shown = self.shown
        if not shown or not shown.is_facsimile or self._has_official_text:
            return ()
        others = (file for file in self.files if file.is_facsimile and file.states_number and file.text)
        if not shown.text and (other := next(others, None)) and not unread_pages(other.document, other.text):
            return ()
        return unread_pages(shown.document, shown.text)

    @property
    def has_outdated_ocr(self) -> bool:
        shown = self.shown
        return bool(shown and shown.provenance.reading.has_outdated_ocr and not self._has_official_text)

    @property
    def version(self) -> int | None:
        """The earliest that has read one of its facsimiles."""
        return min((file.provenance.reading.version for file in self.files if file.is_facsimile), default=None)

    @property
    def _has_official_text(self) -> bool:
        texts = [file.text for file in self.files if file.provenance.text is Authority.OFFICE]
        return any(text.description for text in texts) and any(text.claims for text in texts)

    def _bibliography(self) -> Bibliography:
        if len(self.files) == 1:
            return self.files[0].document.bibliography
        files = self._by_authority(lambda file: file.provenance.bibliography is Authority.OFFICE)
        merged = Bibliography()
        for file in sorted(files, key=lambda file: -file.provenance.bibliography):
            more = file.document.bibliography
            more = replace(more, origins=tuple(replace(each, file_id=file.id) for each in more.origins))
            merged = filled(merged, more)
            for name in ("titles", "abstracts") if file.provenance.bibliography is Authority.OFFICE else ():
                known = {each.language for each in getattr(merged, name)}
                added = (each for each in getattr(more, name) if "" not in known and each.language not in ("", *known))
                merged = replace(merged, **{name: (*getattr(merged, name), *added)})  # type: ignore[arg-type]
        return merged

    def _without_settled_doubts(self, bibliography: Bibliography) -> Bibliography:
        if not bibliography.uncertain:
            return bibliography
        settled = [each for each, names in ATTRIBUTES.items() if names and names[0] in self.corrections]
        if any(file.provenance.number >= Authority.OFFICE for file in self.files):
            settled.append(FrontField.NUMBER)
        return bibliography.confirmed(settled)

    def _by_authority(self, is_official: Callable[[LibraryFile], bool]) -> list[LibraryFile]:
        """The office's, the latest first; the one shown; the rest. One that may be misnamed speaks only if shown."""
        shown = self.shown
        others = [file for file in self.files if not is_official(file) and (file is shown or file.states_number)]
        return [*filter(is_official, reversed(self.files)), *sorted(others, key=lambda file: file is not shown)]

    def _text_of(self, file: LibraryFile) -> FullText:
        """Without page numbers, where those would be another file's than the one shown."""
        return file.text if file is self.shown or not file.is_facsimile else file.text.without_places()


def _latest_whole(texts: Sequence[FullText], part: Callable[[FullText], Sequence[_Item]]) -> FullText | None:
    """The first whose part is not a stub, which is one of under half the length of the longest."""
    lengths = [sum(len(each.text) for each in part(text)) for text in texts]
    return next((text for text, length in zip(texts, lengths, strict=True) if 2 * length >= max(lengths) > 0), None)
