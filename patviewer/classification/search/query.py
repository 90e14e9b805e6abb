"""A class search as a tree of terms."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from patviewer.classification.lexicon import words_of

_STOP_WORDS = {
    "en": "a an the of for with to in on by at as from into is are be being that which its it their this these",
    "de": "der die das den dem des ein eine einer einem eines für mit von zum zur zu aus und oder in im an auf ist",
    "fr": "le la les l un une de d du des pour avec par et ou à en au aux dans sur est",
}


class TextField(Enum):
    """Where a term is looked for."""

    ANY = auto()  # wherever the request says, and in the titles above
    TITLE = auto()
    PATH = auto()  # the title, and those above it
    NOTES = auto()
    TITLE_AND_NOTES = auto()


@dataclass(frozen=True)
class ClassTerm:
    words: tuple[str, ...]  # several make a phrase; each may have the wildcards * and ?
    is_prefix: bool = False  # of its last word
    field: TextField = TextField.ANY
    is_exact: bool = False  # no other forms, whatever the request says
    edits: int = 0  # by so many letters, a single word may differ
    slop: int = 0  # so many other words may stand within a phrase
    boost: float = 1.0
    # Once wildcards and edits are resolved: for each word, those of the index that it stands for, or None for itself.
    choices: tuple[frozenset[str] | None, ...] = ()

    def choices_at(self, place: int) -> frozenset[str] | None:
        return self.choices[place] if self.choices else None


@dataclass(frozen=True)
class SymbolFilter:
    """A symbol, perhaps with wildcards; or those from one to another, where * leaves an end open."""

    first: str
    last: str = ""
    with_ends: tuple[bool, bool] = (True, True)


@dataclass(frozen=True)
class LevelFilter:
    levels: range


@dataclass(frozen=True)
class ClassNot:
    operand: "Query"


@dataclass(frozen=True)
class ClassGroup:
    operands: tuple["Query", ...]
    any_of: bool
    optional: tuple["Query", ...] = ()  # these only raise the rank


Leaf = ClassTerm | SymbolFilter | LevelFilter
Query = Leaf | ClassNot | ClassGroup


def stop_words(language: str) -> list[str]:
    """Those that carry no subject."""
    return words_of(_STOP_WORDS.get(language, ""))


def wanted_leaves(query: Query, negated: bool = False) -> Iterator[Leaf]:
    if isinstance(query, ClassNot):
        yield from wanted_leaves(query.operand, not negated)
    elif isinstance(query, ClassGroup):
        for operand in (*query.operands, *query.optional):
            yield from wanted_leaves(operand, negated)
    elif not negated:
        yield query


def wanted_terms(query: Query) -> list[ClassTerm]:
    return [leaf for leaf in wanted_leaves(query) if isinstance(leaf, ClassTerm)]


def neighbours(query: Query) -> Iterator[ClassTerm]:
    """As phrases, the pairs of words that were typed side by side."""
    if isinstance(query, ClassGroup):
        for operand in query.operands:
            yield from neighbours(operand)
        for first, second in () if query.any_of else itertools.pairwise(query.operands):
            if not (isinstance(first, ClassTerm) and isinstance(second, ClassTerm)):
                continue
            if not (first.is_prefix or first.choices or second.choices):
                yield ClassTerm(first.words + second.words, second.is_prefix)
