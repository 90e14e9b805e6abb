"""What the readers hand to the store."""

from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path

from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import FullText
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber
from patviewer.model.structure import Structure

LOCAL_ID_LENGTH = 12


class Authority(IntEnum):
    """Who says so. Where two disagree, the higher one wins. The values are stored."""

    NOBODY = 0
    FILE_NAME = 1
    RECOGNITION = 2
    FRONT_PAGE = 3
    OFFICE = 4
    USER = 5


@dataclass(frozen=True)
class PageImages:
    """A file with pages in it."""

    content: bytes | Path = field(repr=False)
    count: int = 1


@dataclass(frozen=True)
class ParsedDocument:
    """What a reader made of one publication."""

    digest: str  # of what was read, so that reading it again adds nothing
    number: PublicationNumber | None
    bibliography: Bibliography = field(default_factory=Bibliography)
    text: FullText = field(default_factory=FullText)
    images: tuple[PageImages, ...] = ()
    structure: Structure = field(default_factory=Structure)
    authority: Authority = Authority.OFFICE
    number_from_name: bool = False
    drawings_only: bool = False
    label: str = ""
    unrelated: bool = False  # its first page is readable, and nothing on it is a patent's
    original: bytes = field(default=b"", repr=False)  # its XML or BACON, which the library keeps beside the pages
    remarks: tuple[str, ...] = ()  # for the import's report, and whoever reads the document

    @property
    def key(self) -> DocumentKey:
        return self.number or self.local_id

    @property
    def local_id(self) -> LocalId:
        return LocalId(self.digest[:LOCAL_ID_LENGTH])

    @property
    def page_count(self) -> int:
        return sum(image.count for image in self.images)
