"""What a kind of service declares about itself. The rest of the program goes by this, and knows no kind by name."""

import importlib
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from patviewer.eql.targets import Target
from patviewer.model.codecs import Codec

if TYPE_CHECKING:
    from patviewer.sources.source import Client, ClientSetup

T = TypeVar("T")


@dataclass(frozen=True)
class Option(Generic[T]):
    """A field in the settings of one kind. The dialog makes a list, a check box, a number or a line of it."""

    name: str  # as it is stored
    codec: Codec[T]
    default: T  # stands for it where it is not stored, and so never changes
    label: str
    choices: tuple[tuple[str, T], ...] = ()  # each with its label
    maximum: int = 0
    unit: str = ""
    when_empty: str = ""  # what an empty line or a 0 means


@dataclass(frozen=True)
class LoginFields:
    """How the two parts of a login are asked for."""

    user_label: str
    secret_label: str
    # With these, both parts are secrets. Without, the user's name is a setting, and no name means no login.
    user_variable: str = ""
    secret_variable: str = ""


@dataclass(frozen=True, eq=False)
class SourceKind:
    """One protocol, such as DEPATISconnect or OPS. Its texts are marked for translation."""

    id: str  # as it is stored; for a kind with an address of its own, also what `--source` takes
    title: str
    about: str
    client: str  # "module:class", loaded when the service is first contacted
    address: str = ""  # the office's own. Such a kind is in the list once; of any other, the user adds servers.
    address_variable: str = ""
    login: LoginFields | None = None
    options: tuple[Option[Any], ...] = ()
    target: Target | None = None  # the language in which it is searched; None if it cannot be
    countries: tuple[str, ...] = ()  # whose documents it has; none means all
    resolutions: tuple[int, ...] = (0,)  # in which it sends pages; 0 is the original
    page_format: Option[Any] | None = None  # the option that chooses the pages' format; without it, PDF
    costly: bool = True  # `info` takes a request for each document, where `brief` does not
    on_demand: bool = False  # asked only for a document that is opened, never for those that may come next
    sends_whole_files: bool = False  # one page costs as much as all
    restricted: bool = False  # its terms forbid passing its data on
    serves_libraries: bool = False  # the server may be another patviewer
    has_families: bool = False  # its client is a `FamilyClient`
    takes_orders: bool = False  # its client is an `OrderClient`

    def connect(self, setup: "ClientSetup") -> "Client":
        module, _, name = self.client.partition(":")
        client: Client = getattr(importlib.import_module(module), name)(setup)
        return client
