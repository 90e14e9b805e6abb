"""A case: all the work on one application."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from functools import cached_property

from patviewer.casework.basket import Basket
from patviewer.casework.claims import read_claims
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.features import Breakdown
from patviewer.casework.sets import SearchSet
from patviewer.model.errors import InputError
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber

FIRST_CASE = "first"  # the id of the case that is there before any is created
TAGS = range(1, 10)

_YEAR_FIRST = re.compile(r"(?P<year>\d{4})([-./]|(?=\d{4}$))(?P<month>\d\d?)\2(?P<day>\d{2}|(?<=\D)\d)")
_DAY_FIRST = re.compile(r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>\d{4})")


@dataclass(frozen=True)
class Application:
    """The document under examination. It stays where it lies, and is never put into the library."""

    number: str = ""  # as it is printed, or as the user typed it
    key: DocumentKey | None = None
    source: str = ""
    paths: tuple[str, ...] = ()  # where it lies, if not in the library or at a service
    cites: tuple[PublicationNumber, ...] = ()
    is_published: bool = False


@dataclass(frozen=True)
class CaseDetails:
    name: str = ""  # as a rule, the application's number
    subject: str = ""
    priority: date | None = None
    claims: str = ""  # their text, or their count
    tags: tuple[str, ...] = ()  # the names of tags 1, 2, ...
    filed: date | None = None
    applicants: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()  # of the application, as printed
    application: Application = field(default_factory=Application)
    reviewed: tuple[int, ...] = ()  # the sets that the examiner declares to have reviewed in full
    basket: Basket = field(default_factory=Basket)

    @property
    def earliest(self) -> date | None:
        """Prior art is what was published before this day."""
        return min(filter(None, (self.priority, self.filed)), default=None)

    @property
    def label(self) -> str:
        return self.name or tr("Unnamed case")

    @cached_property
    def wordings(self) -> dict[int, str]:
        return read_claims(self.claims)

    def tag_name(self, tag: int) -> str:
        return "".join(self.tags[tag - 1 : tag]) or tr("Tag {number}", number=tag)

    def is_late(self, published: date | None) -> bool:
        """What appears on the priority date itself is no prior art either."""
        return bool(self.earliest and published and published >= self.earliest)


def parse_day(text: str) -> date:
    """Only the forms that cannot be misread: 01/02/2021 is two different days."""
    if match := _YEAR_FIRST.fullmatch(text) or _DAY_FIRST.fullmatch(text):
        with suppress(ValueError):
            return date(int(match["year"]), int(match["month"]), int(match["day"]))
    raise InputError(tr("“{text}” is not a date such as 2021-03-31 or 31.03.2021.", text=text))


class SortOrder(StrEnum):
    FOUND = "found"
    NEWEST = "newest"
    OLDEST = "oldest"
    NUMBER = "number"
    TITLE = "title"
    APPLICANT = "applicant"
    NEARNESS = "nearness"  # to the application
    CONCEPTS = "concepts"


@dataclass(frozen=True)
class Listing:
    """The hit list on screen: a set, or documents that came another way."""

    set: int = 0
    hits: HitList = field(default_factory=HitList)
    files: tuple[str, ...] = ()  # the documents and saved lists that were opened for it, and not imported


@dataclass(frozen=True)
class ReadingPosition:
    key: DocumentKey | None = None
    page: int = 1
    order: SortOrder | None = None  # None leaves it as it is


@dataclass(frozen=True)
class Case:
    id: str
    details: CaseDetails = field(default_factory=CaseDetails)
    sets: tuple[SearchSet, ...] = ()
    seen: tuple[DocumentKey, ...] = ()
    document_notes: tuple[DocumentNotes, ...] = ()
    listing: Listing = field(default_factory=Listing)
    place: ReadingPosition = field(default_factory=ReadingPosition)
    breakdown: Breakdown = field(default_factory=Breakdown)


@dataclass(frozen=True)
class CaseSummary:
    id: str
    details: CaseDetails
    sets: int
    cited: int


@dataclass(frozen=True)
class Revision:
    """Only what differs is written, so that two instances can work on one document."""

    before: DocumentNotes
    after: DocumentNotes


@dataclass(frozen=True)
class SeenChange:
    keys: tuple[DocumentKey, ...]
    seen: bool = True


@dataclass(frozen=True)
class ChangeGroup:
    """Saved together or not at all."""

    changes: tuple["Change", ...]


Change = ChangeGroup | Revision | SeenChange | CaseDetails | Listing | ReadingPosition | Breakdown
