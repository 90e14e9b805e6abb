"""One file of a publication, as the library records it, and the rules for which of several is shown."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from patviewer.formats.parsed_document import Authority, ParsedDocument
from patviewer.model.bibliography import Bibliography, filled
from patviewer.model.documents import Document, Facsimile, FullText
from patviewer.model.numbers import LocalId
from patviewer.model.structure import Structure


@dataclass(frozen=True)
class Provenance:
    """Who stated each part of a file's record."""

    number: Authority = Authority.NOBODY
    bibliography: Authority = Authority.NOBODY
    text: Authority = Authority.NOBODY
    structure_corrected: bool = False
    unrelated: bool = False  # its first page is readable, and nothing on it is a patent's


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
            file_id=file_id,
        )
        numbered_by = Authority.FILE_NAME if parsed.number_from_name else parsed.authority
        provenance = Provenance(
            numbered_by if parsed.number else Authority.NOBODY,
            parsed.authority if parsed.bibliography != Bibliography() else Authority.NOBODY,
            parsed.authority if parsed.text else Authority.NOBODY,
            unrelated=parsed.unrelated,
        )
        return cls(document, provenance, parsed.text)

    @property
    def id(self) -> str:
        return self.document.file_id

    @property
    def is_facsimile(self) -> bool:
        return self.document.page_count > 0 and not self.document.drawings_only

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

    def with_recognised(self, bibliography: Bibliography, structure: Structure, text: FullText) -> "LibraryFile":
        """With its gaps filled. What the file or the user has stated stays."""
        document, provenance = self.document, self.provenance
        if structure and not self.has_stated_structure:
            document = replace(document, structure=structure)
        if (completed := filled(document.bibliography, bibliography)) != document.bibliography:
            document = replace(document, bibliography=completed)
            provenance = replace(provenance, bibliography=max(provenance.bibliography, Authority.RECOGNITION))
        is_better = (self.text.recognised and text.recognised) or text.length > self.text.length
        if text and is_better and provenance.text is not Authority.OFFICE:
            return LibraryFile(document, replace(provenance, text=Authority.RECOGNITION), text)
        return LibraryFile(document, provenance, self.text)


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
    if not file.text or file.text.recognised:
        lengths.discard(1)  # a front page alone says nothing against a longer scan
    return bool(lengths) and file.document.page_count not in lengths


def _merit(file: LibraryFile) -> tuple[bool, bool, bool, int, bool, bool]:
    pages = file.document.page_count
    credible = file.states_number or not file.provenance.unrelated
    whole = file.states_number and pages > 1
    return file.is_facsimile, credible, whole, pages, file.states_number, file.has_stated_structure
