"""One file of a publication, as the library records it, and the rules for which of several is shown."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from patviewer.formats.parsed_document import Authority, ParsedDocument
from patviewer.model.bibliography import Bibliography, filled
from patviewer.model.documents import Document, Facsimile, FullText, unread_pages
from patviewer.model.numbers import LocalId
from patviewer.model.recognition import ReadingStamp
from patviewer.model.structure import Structure
from patviewer.model.unread import UnreadReason
from patviewer.ocr.versions import reading_version

_MOSTLY = 0.8


@dataclass(frozen=True)
class Provenance:
    """Who stated each part of a file's record."""

    number: Authority = Authority.NOBODY
    bibliography: Authority = Authority.NOBODY
    text: Authority = Authority.NOBODY
    structure_corrected: bool = False
    unrelated: bool = False  # its first page is readable, and nothing on it is a patent's
    reading: ReadingStamp = field(default_factory=ReadingStamp)  # of a facsimile


@dataclass(frozen=True)
class LibraryFile:
    """What one imported file says by itself. The key of its document is the number that it came with."""

    document: Document
    provenance: Provenance = field(default_factory=Provenance)
    text: FullText = field(default_factory=FullText)

    @classmethod
    def of(cls, parsed: ParsedDocument, file_id: str) -> "LibraryFile":
        document = Document(
            parsed.number or LocalId(file_id),
            parsed.bibliography,
            parsed.page_count,
            parsed.structure,
            Facsimile.YES if parsed.images else Facsimile.NO,
            label=parsed.label,
            drawings_only=parsed.drawings_only,
            remarks=parsed.remarks,
            file_id=file_id,
        )
        numbered_by = Authority.FILE_NAME if parsed.number_from_name else parsed.authority
        provenance = Provenance(
            numbered_by if parsed.number else Authority.NOBODY,
            parsed.authority if parsed.bibliography != Bibliography() else Authority.NOBODY,
            parsed.authority if parsed.text else Authority.NOBODY,
            unrelated=parsed.unrelated,
            reading=ReadingStamp(reading_version() if parsed.images and not parsed.drawings_only else 0),
        )
        return cls(document, provenance, parsed.text)

    @property
    def id(self) -> str:
        return self.document.file_id

    @property
    def is_facsimile(self) -> bool:
        return self.document.page_count > 0 and not self.document.drawings_only

    @property
    def is_outdated(self) -> bool:
        """Whether an earlier version has read its pages."""
        return self.is_facsimile and self.provenance.reading.version < reading_version()

    @property
    def states_number(self) -> bool:
        """Whether more than its name ties it to its publication."""
        return self.provenance.number > Authority.FILE_NAME

    @property
    def has_stated_structure(self) -> bool:
        structure = self.document.structure
        return self.provenance.structure_corrected or not (structure.incomplete or structure.inferred)

    def numbered_by(self, authority: Authority) -> "LibraryFile":
        return replace(self, provenance=replace(self.provenance, number=authority))

    def with_corrected_structure(self, structure: Structure) -> "LibraryFile":
        document = replace(self.document, structure=replace(structure, inferred=False))
        return replace(self, document=document, provenance=replace(self.provenance, structure_corrected=True))

    def with_structure(self, structure: Structure, *, read_again: bool) -> "LibraryFile":
        """The user's stands, and so do the bookmarks, unless they too have been read again."""
        is_settled = self.provenance.structure_corrected if read_again else self.has_stated_structure
        return (
            self if is_settled or not structure else replace(self, document=replace(self.document, structure=structure))
        )

    def with_reading(self, bibliography: Bibliography, text: FullText, stamp: ReadingStamp) -> "LibraryFile":
        """In the place of what its pages were thought to say. What the office has stated stays."""
        known, provenance = self.document.bibliography, replace(self.provenance, reading=stamp)
        by = Authority.RECOGNITION if text.recognised else Authority.FRONT_PAGE
        is_loss = self._would_lose(text)
        if provenance.bibliography >= Authority.OFFICE:
            bibliography = filled(known, bibliography)
        elif is_loss or bibliography == Bibliography():
            bibliography = filled(bibliography, known) if is_loss else bibliography
        elif provenance.bibliography is not Authority.FRONT_PAGE:
            provenance = replace(provenance, bibliography=by)
        if provenance.text is Authority.OFFICE:
            text = replace(self.text, figures=text.figures, printed_pages=text.printed_pages)
        elif is_loss:
            text = replace(self.text, unread=text.unread)
        else:
            provenance = replace(provenance, text=by if text else Authority.NOBODY)
        return LibraryFile(replace(self.document, bibliography=bibliography), provenance, text)

    def without_failures(self) -> "LibraryFile":
        """If pages had failed, it counts as read by an earlier version, and so is read again."""
        unread = tuple(each for each in self.text.unread if each.reason is not UnreadReason.FAILED)
        if unread == self.text.unread:
            return self
        provenance = replace(self.provenance, reading=ReadingStamp())
        return replace(self, provenance=provenance, text=replace(self.text, unread=unread, version=0))

    def _would_lose(self, text: FullText) -> bool:
        """Whether pages that once gave words give none now: their copy is damaged, or their stored OCR is gone."""
        reasons = {each.reason for each in text.unread}
        are_gone = UnreadReason.FAILED in reasons or (self.text.recognised and UnreadReason.NO_LAYER in reasons)
        return are_gone and text.length < _MOSTLY * self.text.length


def best_file(files: Sequence[LibraryFile]) -> LibraryFile | None:
    """Of those with pages. Among equals the one that came first stays on screen."""
    return max((file for file in files if file.document.page_count), key=_merit, default=None)


def is_misnamed(file: LibraryFile, files: Sequence[LibraryFile]) -> bool:
    """Whether it has only its name to go by, and the publication's other files speak against that."""
    if file.provenance.number is not Authority.FILE_NAME or not file.is_facsimile:
        return False
    if file.provenance.unrelated:
        return not all(other.provenance.unrelated and not other.states_number for other in files)
    lengths = {other.document.page_count for other in files if other.is_facsimile and other.states_number}
    if file.text.recognised or (not file.text and unread_pages(file.document, file.text)):
        lengths.discard(1)  # a front page alone says nothing against a longer scan
    return bool(lengths) and file.document.page_count not in lengths


def _merit(file: LibraryFile) -> tuple[bool, bool, bool, int, bool, bool]:
    pages = file.document.page_count
    credible = file.states_number or not file.provenance.unrelated
    whole = file.states_number and pages > 1
    return file.is_facsimile, credible, whole, pages, file.states_number, file.has_stated_structure
