"""A publication as a source describes it, and its text."""

from dataclasses import dataclass, field
from enum import StrEnum

from patviewer.model.bibliography import Bibliography
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.structure import Structure


class Facsimile(StrEnum):
    """Whether the source has page images, and may hand them out."""

    YES = "yes"
    NO = "no"
    FORBIDDEN = "forbidden"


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

    @property
    def number(self) -> PublicationNumber | None:
        return self.key if isinstance(self.key, PublicationNumber) else None


@dataclass(frozen=True)
class Paragraph:
    text: str
    number: str = ""
    heading: bool = False
    page: int = 0  # on which it starts, if that is known


@dataclass(frozen=True)
class Claim:
    number: int  # 0 where the claims could not be told apart
    text: str  # without its number; a line for each feature
    language: str = ""  # a granted EP has its claims three times
    depends_on: tuple[int, ...] = ()  # where the office's markup states it
    page: int = 0


@dataclass(frozen=True)
class FullText:
    description: tuple[Paragraph, ...] = ()
    claims: tuple[Claim, ...] = ()
    recognised: bool = False  # read from the page images by OCR

    def __bool__(self) -> bool:
        return bool(self.description or self.claims)
