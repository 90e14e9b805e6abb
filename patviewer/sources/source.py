"""What every source can be asked, and what the clients of remote ones add."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol, TypeVar

from patviewer.eql.tree import Query
from patviewer.model.documents import Document, Facsimile, FullText
from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.families import Family
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.sources.configuration import Endpoint
from patviewer.sources.logins import Login
from patviewer.sources.pacing import Pace
from patviewer.sources.source_cache import SourceCache
from patviewer.system.transport import SourceError as SourceError

if TYPE_CHECKING:
    from patviewer.sources.depatis.view_messages import Format

T = TypeVar("T")

LIBRARY = "library"  # the name of the source that is always there

# An answer for every key asked: one missing document does not fail the batch.
Answers = dict[DocumentKey, Document | PatviewerError]


class AccessDeniedError(NotFoundError):
    """The source has it, and withholds it."""


class ConsentNeededError(NotFoundError):
    """An online source would have to be asked, and the user has not allowed that yet."""

    source = ""


class NotFetchedError(NotFoundError):
    """A source may have it, but is too costly to ask for a mere row of a list."""


class OtherKindsError(NotFoundError):
    """The source has that number only with other kind codes, which the message names."""

    @classmethod
    def of(cls, number: PublicationNumber, source: str, others: str) -> "OtherKindsError":
        message = tr("{document} was not found in {source}, which has {others}.")
        return cls(message.format(document=number, source=source, others=others))


class PublishedElsewhereError(NotFoundError):
    """A Euro-PCT application, which has a number of its own and no pages but those of its WO publication."""

    instead: PublicationNumber | None = None

    @classmethod
    def of(cls, number: PublicationNumber, instead: PublicationNumber | None) -> "PublishedElsewhereError":
        if instead:
            message = tr("{document} has no pages of its own: WIPO published it as {other}.")
        else:
            message = tr("{document} has no pages of its own: WIPO published it, under a WO number.")
        error = cls(message.format(document=number, other=instead))
        error.instead = instead
        return error


class Decode(Protocol):
    """Runs picklable work that opens page files, where it cannot stall the window."""

    def __call__(self, work: Callable[[], T], /) -> T: ...


@dataclass(frozen=True)
class ClientSetup:
    """What the client of any kind is made from."""

    endpoint: Endpoint
    login: Login | None
    cache: SourceCache
    decode: Decode
    pace: Pace = field(default_factory=Pace)


class Source(Protocol):
    """Every method may block, and may be called from several threads at once."""

    @property
    def name(self) -> str: ...

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList: ...

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers: ...

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        """At least that sharp, if the source has it so."""

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        """Empty where the source has none."""


class Client(Source, Protocol):
    """Speaks one service's protocol. Consent and the cache stand in front of it."""

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        """As much of `info` as is cheap for a long list."""

    def whole(self, key: DocumentKey, progress: Progress) -> bytes | None:
        """All pages as one PDF, if the service has that."""

    def check(self, progress: Progress) -> None:
        """Fails unless the address, the login and the protocol are right. It reveals nothing of the user's work."""

    def close(self) -> None: ...


class FamilyClient(Client, Protocol):
    """The client of a kind that `has_families`."""

    def family(self, number: PublicationNumber, progress: Progress) -> Family: ...


class OrderClient(Client, Protocol):
    """The client of a kind that `takes_orders`."""

    def order(self, key: DocumentKey, wanted: "Format", dpi: int, progress: Progress) -> bytes:
        """The whole document, exactly as the server sends it."""


def not_found(key: DocumentKey, source: str) -> NotFoundError:
    return NotFoundError(tr("{document} was not found in {source}.", document=key, source=source))


def why_no_pages(document: Document) -> str:
    if document.facsimile is Facsimile.FORBIDDEN:
        message = tr("{source} has the pages of {document}, but your access does not cover that country.")
    else:
        message = tr("{source} has the data of {document}, but no page images.")
    source = tr("The library") if document.origin == "library" else document.origin
    return message.format(source=source, document=document.key)
