"""A publication as a source describes it, and its text."""

from dataclasses import dataclass, field, replace
from enum import StrEnum

from patviewer.model.bibliography import Bibliography
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber
from patviewer.model.structure import Structure
from patviewer.model.unread import UnreadPage, UnreadReason, holds_text


class Facsimile(StrEnum):
    """Whether the source has page images, and may hand them out."""

    YES = "yes"
    NO = "no"
    FORBIDDEN = "forbidden"


@dataclass(frozen=True)
class FileRef:
    """Names the pages that a page number refers to, since a publication can have several files."""

    id: str = ""  # empty for the pages of a service
    name: str = ""  # the file's, or the service's
    page_count: int = 0

    def has_pages_of(self, other: "FileRef") -> bool:
        """A service's pages have no digest, so they pass for those of any file that is as long."""
        return self.id == other.id if self.id and other.id else self.page_count == other.page_count

    def __str__(self) -> str:
        return tr("{file}, pages: {count}", file=self.name or LocalId(self.id), count=self.page_count)


@dataclass(frozen=True)
class Document:
    key: DocumentKey
    bibliography: Bibliography = field(default_factory=Bibliography)
    page_count: int = 0
    structure: Structure = field(default_factory=Structure)
    facsimile: Facsimile = Facsimile.YES
    origin: str = ""  # the name of the source that has the pages
    label: str = ""  # the name of its file, which stands in where it has no number
    drawings_only: bool = False  # the pages are the drawings that came with the text, not a facsimile
    file_id: str = ""  # of the file that has the pages, as in `file:…`; empty where a service has them
    file_count: int = 1  # how many files the library holds for the publication
    remarks: tuple[str, ...] = ()  # what its reader must be told, such as that these are another publication's pages
    provisional: bool = False  # a part of the source's answer failed, so it is worth asking again

    @property
    def number(self) -> PublicationNumber | None:
        return self.key if isinstance(self.key, PublicationNumber) else None

    @property
    def file_key(self) -> DocumentKey:
        """A key that means these very pages, whichever file the publication shows later."""
        return LocalId(self.file_id) if self.file_id else self.key

    @property
    def file(self) -> FileRef | None:
        """Which pages these are."""
        if not self.page_count:
            return None
        return FileRef(self.file_id, self.label if self.file_id else self.origin, self.page_count)

    def with_remark(self, remark: str, *, provisional: bool = False) -> "Document":
        return replace(self, remarks=(*self.remarks, remark), provisional=self.provisional or provisional)


@dataclass(frozen=True)
class Paragraph:
    text: str
    number: str = ""
    heading: bool = False
    page: int = 0  # on which it starts, if that is known
    lines: bytes = field(default=b"", repr=False)  # where it is printed; see `model.places.lines_in`
    breaks: tuple[int, ...] = ()  # where a word that a line's end has broken can also be read the other way


@dataclass(frozen=True)
class Claim:
    number: int  # 0 where the claims could not be told apart
    text: str  # without its number; a line for each feature
    language: str = ""  # a granted EP has its claims three times
    depends_on: tuple[int, ...] = ()  # the claims that it refers to
    page: int = 0
    lines: bytes = field(default=b"", repr=False)
    breaks: tuple[int, ...] = ()


@dataclass(frozen=True)
class Figure:
    label: str  # "3A"
    page: int
    box: Box  # of its caption; the whole sheet where only its neighbours tell that it is there

    @property
    def is_read(self) -> bool:
        return self.box != Box(0, 0, 1, 1)


@dataclass(frozen=True)
class FullText:
    description: tuple[Paragraph, ...] = ()
    claims: tuple[Claim, ...] = ()
    recognised: bool = False  # read from the page images by OCR
    figures: tuple[Figure, ...] = ()
    printed_pages: tuple[int, ...] = ()  # the number printed on each of the file's pages; 0 for none
    version: int = 0  # of the code that read it from the pages; 0 for text that came as such, or from release 0.1
    unread: tuple[UnreadPage, ...] = ()  # drawings may be among them; see `unread_pages`

    def __bool__(self) -> bool:
        return bool(self.description or self.claims)

    @property
    def pieces(self) -> tuple[Paragraph | Claim, ...]:
        return (*self.description, *self.claims)

    @property
    def is_placed(self) -> bool:
        """Whether it was read from the pages that are shown with it, and so knows their lines."""
        return any(each.lines for each in self.description[:1]) or (
            not self.description and any(each.lines for each in self.claims)
        )

    def without_places(self) -> "FullText":
        """For showing beside the pages of another file."""
        description = tuple(replace(each, page=0, lines=b"") for each in self.description)
        return FullText(description, tuple(replace(each, page=0, lines=b"") for each in self.claims), self.recognised)

    @property
    def length(self) -> int:
        """In characters."""
        return sum(len(each.text) for each in self.description) + sum(len(each.text) for each in self.claims)


def unread_pages(document: Document, text: FullText) -> tuple[UnreadPage, ...]:
    """Those whose words are missing from its text. Of a scan that nothing has looked at yet, that is all of them."""
    unread = text.unread
    if not (text or text.version or document.drawings_only):
        unread = tuple(UnreadPage(page, UnreadReason.NO_LAYER) for page in range(1, document.page_count + 1))
    structure = document.structure
    return tuple(each for each in unread if each.reason is UnreadReason.FAILED or holds_text(structure, each.page))
