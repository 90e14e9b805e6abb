"""What is asked of the class search, and what it answers."""

from dataclasses import dataclass
from enum import StrEnum

from patviewer.classification.entries import Entry
from patviewer.model.symbols import ClassSymbol, Scheme


@dataclass(frozen=True)
class ClassRequest:
    scheme: Scheme
    text: str
    stemming: bool = True
    with_notes: bool = False  # and definitions
    with_catchwords: bool = True
    within: ClassSymbol | None = None
    limit: int = 100
    as_text: bool = False  # rank candidates, however short the text
    with_candidates: bool = False  # for words without an operator, beside their matches


@dataclass(frozen=True)
class MarkedText:
    text: str
    spans: tuple[tuple[int, int], ...] = ()  # where the search's words stand


class MatchField(StrEnum):
    ABOVE = "above"  # in the titles that the entry is read with
    REFERENCE = "reference"
    HEADING = "heading"
    CATCHWORD = "catchword"
    NOTE = "note"
    DEFINITION = "definition"


@dataclass(frozen=True)
class ClassHit:
    entry: Entry
    title: MarkedText  # without its references
    snippet: MarkedText  # where the words are that the title lacks, or else the title above it
    place: MatchField = MatchField.ABOVE
    score: float = 0.0
    is_exact: bool = False  # among candidates: its title names just what was typed
    reasons: tuple[str, ...] = ()  # for a plain text, why it is there


@dataclass(frozen=True)
class ClassHits:
    hits: tuple[ClassHit, ...]
    total: int
    are_candidates: bool = False  # ranked for a text, rather than matched by a query
    correction: str = ""  # the search with its unknown words mended
    notice: str = ""  # why this may not be what was meant, such as a symbol's neighbour in its place
    advice: str = ""  # what would make the candidates better
