"""The syntax tree that every compiler starts from."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme


class ScopeKind(Enum):
    TEXT = auto()
    NUMBER = auto()
    DATE = auto()
    CLASS = auto()


class Scope(StrEnum):
    TITLE = "title"
    ABSTRACT = "abstract"
    CLAIMS = "claims"
    DESCRIPTION = "description"
    INVENTOR = "inventor"
    APPLICANT = "applicant"
    PUBLICATION_NUMBER = "publicationNumber"
    APPLICATION_NUMBER = "applicationNumber"
    PRIORITY_NUMBER = "priorityNumber"
    ACCESSION_NUMBER = "accessionNumber"
    CITATION = "citation"
    COUNTRY = "country"
    PUBLICATION_DATE = "publicationDate"
    IPC = "ipc"
    IPC_CORE = "ipcc"
    IPC_ADVANCED = "ipca"
    IPC_CORE_INVENTION = "ipcci"
    IPC_CORE_ADDITIONAL = "ipccn"
    IPC_ADVANCED_INVENTION = "ipcai"
    IPC_ADVANCED_ADDITIONAL = "ipcan"
    IPC_BEFORE_REFORM = "preIpc"
    CPC = "cpc"
    USPC = "uspc"

    @property
    def kind(self) -> ScopeKind:
        if self in TEXT_SCOPES:
            return ScopeKind.TEXT
        if self is Scope.PUBLICATION_DATE:
            return ScopeKind.DATE
        return ScopeKind.CLASS if self in _CLASS_SCOPES else ScopeKind.NUMBER

    @property
    def scheme(self) -> Scheme:
        """Of a class scope."""
        return {Scope.CPC: Scheme.CPC, Scope.USPC: Scheme.USPC}.get(self, Scheme.IPC)


PROSE_SCOPES = (Scope.TITLE, Scope.ABSTRACT, Scope.CLAIMS, Scope.DESCRIPTION)
NAME_SCOPES = (Scope.INVENTOR, Scope.APPLICANT)
TEXT_SCOPES = (*PROSE_SCOPES, *NAME_SCOPES)
IPC_PARTS = tuple(scope for scope in Scope if scope.name.startswith("IPC_"))
_CLASS_SCOPES = (Scope.IPC, *IPC_PARTS, Scope.CPC, Scope.USPC)


class Span(NamedTuple):
    """A stretch of the query's text."""

    start: int = 0
    end: int = 0


Phrase = tuple[str, ...]  # one word or more; each is letters and digits with EQL's wildcards


@dataclass(frozen=True)
class _Typed:
    span: Span = field(default=Span(), compare=False, repr=False, kw_only=True)


@dataclass(frozen=True)
class Words(_Typed):
    scope: Scope
    words: Phrase


@dataclass(frozen=True)
class Near(_Typed):
    """In either order, with at most `distance` words between."""

    scope: Scope
    left: Phrase
    right: Phrase
    distance: int


@dataclass(frozen=True)
class Number(_Typed):
    """Upper-case letters and digits with EQL's wildcards."""

    scope: Scope
    text: str


@dataclass(frozen=True)
class Dates(_Typed):
    """Both days count. An open end is `date.min` or `date.max`."""

    scope: Scope
    first: date
    last: date


class ClassReach(StrEnum):
    """What a class brings with it. The value is what is written after the symbol."""

    POSTED = ""  # a group alone; any higher level with all that it holds
    LOW = "/low"  # what the scheme's tree has below it
    TRUNCATED = "*"  # every symbol that starts like it


@dataclass(frozen=True)
class Class(_Typed):
    scope: Scope
    symbol: ClassSymbol
    reach: ClassReach = ClassReach.POSTED


@dataclass(frozen=True)
class SetReference(_Typed):
    """An earlier search of the case. It is replaced before a compiler sees it."""

    number: int


@dataclass(frozen=True)
class And:
    parts: tuple["Node", ...]


@dataclass(frozen=True)
class Or:
    parts: tuple["Node", ...]


@dataclass(frozen=True)
class Not:
    part: "Node"


Term = Words | Near | Number | Dates | Class | SetReference
Node = Term | And | Or | Not


@dataclass(frozen=True)
class Query:
    root: Node
    source: str = ""  # what `database` names
    locales: tuple[tuple[str, str], ...] = ()  # the preamble, as keyword and locale
    warnings: tuple[str, ...] = field(default=(), compare=False)  # where it searches other than was written


class QueryError(InputError):
    """`fix` is a likely replacement for the span. Positions count from 0, but from 1 in the message."""

    def __init__(self, reason: str, span: Span, fix: str | None = None) -> None:
        super().__init__(reason, span, fix)
        self.reason = reason
        self.span = span
        self.fix = fix

    @property
    def position(self) -> int:
        return self.span.start

    def __str__(self) -> str:
        text = tr("At position {position}: {reason}", position=self.position + 1, reason=self.reason)
        return f"{text} {tr('Try “{fix}”.', fix=self.fix.strip())}" if self.fix else text


def all_of(parts: Iterable[Node]) -> Node:
    flat = tuple(each for part in parts for each in (part.parts if isinstance(part, And) else (part,)))
    return flat[0] if len(flat) == 1 else And(flat)


def any_of(parts: Iterable[Node]) -> Node:
    flat = tuple(each for part in parts for each in (part.parts if isinstance(part, Or) else (part,)))
    return flat[0] if len(flat) == 1 else Or(flat)


def negation(node: Node) -> Node:
    return node.part if isinstance(node, Not) else Not(node)


def terms(node: Node) -> Iterator[Term]:
    """From left to right."""
    waiting = [node]
    while waiting:
        match waiting.pop():
            case And(parts) | Or(parts):
                waiting += reversed(parts)
            case Not(part):
                waiting.append(part)
            case term:
                yield term


def rewrite(node: Node, change: Callable[[Term], Node]) -> Node:
    """The same tree, with what `change` makes of each term."""
    match node:
        case And(parts):
            return all_of([rewrite(part, change) for part in parts])
        case Or(parts):
            return any_of([rewrite(part, change) for part in parts])
        case Not(part):
            return negation(rewrite(part, change))
        case _:
            return change(node)
