"""The syntax tree that every compiler starts from."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from patviewer.eql.syntax import Syntax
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
    KIND = "kind"
    PUBLICATION_DATE = "publicationDate"
    FILING_DATE = "filingDate"
    PRIORITY_DATE = "priorityDate"
    IPC = "ipc"
    IPC_CORE = "ipcc"
    IPC_ADVANCED = "ipca"
    IPC_CORE_INVENTION = "ipcci"
    IPC_CORE_ADDITIONAL = "ipccn"
    IPC_ADVANCED_INVENTION = "ipcai"
    IPC_ADVANCED_ADDITIONAL = "ipcan"
    IPC_BEFORE_REFORM = "preIpc"
    IPC_MAIN = "ipcMain"
    IPC_SECONDARY = "ipcSecondary"
    IPC_ADDITIONAL = "ipcAdditional"
    IPC_INDEX = "ipcIndex"
    IPC_SEARCH_FILE = "ipcSearchFile"
    CPC = "cpc"
    USPC = "uspc"

    @property
    def kind(self) -> ScopeKind:
        if self in TEXT_SCOPES:
            return ScopeKind.TEXT
        if self in DATE_SCOPES:
            return ScopeKind.DATE
        return ScopeKind.CLASS if self in _CLASS_SCOPES else ScopeKind.NUMBER

    @property
    def scheme(self) -> Scheme:
        """Of a class scope."""
        return {Scope.CPC: Scheme.CPC, Scope.USPC: Scheme.USPC}.get(self, Scheme.IPC)


PROSE_SCOPES = (Scope.TITLE, Scope.ABSTRACT, Scope.CLAIMS, Scope.DESCRIPTION)
NAME_SCOPES = (Scope.INVENTOR, Scope.APPLICANT)
TEXT_SCOPES = (*PROSE_SCOPES, *NAME_SCOPES)
DATE_SCOPES = (Scope.PUBLICATION_DATE, Scope.FILING_DATE, Scope.PRIORITY_DATE)
PUBLICATION_SCOPES = (Scope.PUBLICATION_NUMBER, Scope.ACCESSION_NUMBER, Scope.CITATION)
FILING_SCOPES = (Scope.APPLICATION_NUMBER, Scope.PRIORITY_NUMBER)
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
    """A word or a phrase. In a scope of names, the words of one name in any order."""

    scope: Scope
    words: Phrase


@dataclass(frozen=True)
class Near(_Typed):
    """With at most `distance` words between."""

    scope: Scope
    left: Phrase
    right: Phrase
    distance: int
    ordered: bool = False


@dataclass(frozen=True)
class NestedNear(_Typed):
    """Like `Near`, with a side that is itself words near each other. Sides may be alternatives, all in `scope`."""

    scope: Scope
    left: "Node"
    right: "Node"
    distance: int
    ordered: bool = False


class TextUnit(StrEnum):
    SENTENCE = "sentence"
    PARAGRAPH = "paragraph"  # or one name, title or claim


@dataclass(frozen=True)
class Together(_Typed):
    """One sentence or paragraph of which every part is true. Their terms are all in `scope`."""

    scope: Scope
    unit: TextUnit
    parts: tuple["Node", ...]


@dataclass(frozen=True)
class Number(_Typed):
    """Upper-case letters and digits with EQL's wildcards."""

    scope: Scope
    text: str
    written: str = field(default="", compare=False, repr=False, kw_only=True)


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


TextTerm = Words | Near | NestedNear | Together
Term = TextTerm | Number | Dates | Class | SetReference
Node = Term | And | Or | Not


@dataclass(frozen=True)
class Query:
    root: Node
    source: str = ""  # what `database` names
    locales: tuple[tuple[str, str], ...] = ()  # the preamble, as keyword and locale
    warnings: tuple[str, ...] = field(default=(), compare=False)  # where it searches other than was written
    syntax: Syntax = field(default=Syntax.EQL, compare=False)  # in which it was written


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


class UnknownFieldError(QueryError):
    """`term` is what was to be searched in the field, as it was typed."""

    def __init__(self, reason: str, span: Span, fix: str | None = None, field: str = "", term: str = "") -> None:
        super().__init__(reason, span, fix)
        self.field = field
        self.term = term


def all_of(parts: Iterable[Node]) -> Node:
    flat = tuple(each for part in parts for each in (part.parts if isinstance(part, And) else (part,)))
    return flat[0] if len(flat) == 1 else And(flat)


def any_of(parts: Iterable[Node]) -> Node:
    flat = tuple(each for part in parts for each in (part.parts if isinstance(part, Or) else (part,)))
    return flat[0] if len(flat) == 1 else Or(flat)


def negation(node: Node) -> Node:
    return node.part if isinstance(node, Not) else Not(node)


def alternatives(node: Node) -> tuple[Node, ...]:
    return node.parts if isinstance(node, Or) else (node,)


def inner_parts(term: Node) -> tuple[Node, ...]:
    """Of a term that is made of others."""
    if isinstance(term, NestedNear):
        return term.left, term.right
    return term.parts if isinstance(term, Together) else ()


def rewrite_inner(term: Term, change: Callable[[Term], Node]) -> Term:
    """The same term, with what `change` makes of the terms that it is made of."""
    if isinstance(term, NestedNear):
        return replace(term, left=rewrite(term.left, change), right=rewrite(term.right, change))
    if isinstance(term, Together):
        return replace(term, parts=tuple(rewrite(part, change) for part in term.parts))
    return term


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
