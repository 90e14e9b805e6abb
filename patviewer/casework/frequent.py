"""Counts the classes, applicants and years of a hit list, and narrows it to some of them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import lru_cache
from heapq import nsmallest

from patviewer.model.bibliography import Bibliography
from patviewer.model.numbers import DocumentKey
from patviewer.model.symbols import ClassSymbol, Scheme

_COUNTRY = re.compile(r"\s*\[[A-Z]{2}\]\s*$")  # as Espacenet writes it after a name
_NO_LETTERS = re.compile(r"[\W_]+")


class Facet(Enum):
    CLASS = auto()
    APPLICANT = auto()
    YEAR = auto()


@dataclass(frozen=True)
class FacetValue:
    """A symbol is one value in the CPC and the IPC, and a name is one whatever its case and punctuation."""

    facet: Facet
    key: str
    label: str = field(compare=False)
    place: tuple[Scheme, ClassSymbol] | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Frequencies:
    values: Mapping[Facet, Sequence[tuple[FacetValue, int]]] = field(default_factory=dict)  # most frequent first
    listed: int = 0
    counted: int = 0
    unknown: int = 0  # hits of which no class, applicant or year is known
    excluded: Set[DocumentKey] = frozenset()


def count_values(
    keys: Sequence[DocumentKey],
    bibliography_of: Callable[[DocumentKey], Bibliography | None],
    chosen: Sequence[FacetValue],
    most: int,
) -> Frequencies:
    """Among the hits that have all the chosen values. A document counts once for each value."""
    counts: Counter[FacetValue] = Counter()
    in_cpc: dict[FacetValue, FacetValue] = {}
    excluded, counted, unknown = set(), 0, 0
    for key in keys:
        bibliography = bibliography_of(key)
        values = dict.fromkeys(_values(bibliography)) if bibliography else {}
        unknown += not values
        if not all(each in values for each in chosen):
            excluded.add(key)
        elif values:
            counted += 1
            counts.update(values.keys())
            in_cpc.update((each, each) for each in values if each.place and each.place[0] is Scheme.CPC)

    def top(facet: Facet) -> list[tuple[FacetValue, int]]:
        found = ((in_cpc.get(value, value), count) for value, count in counts.items() if value.facet is facet)
        return nsmallest(
            most, found, key=lambda each: (-each[1], -int(each[0].key) if facet is Facet.YEAR else 0, each[0].key)
        )

    return Frequencies({facet: top(facet) for facet in Facet}, len(keys), counted, unknown, frozenset(excluded))


def _values(bibliography: Bibliography) -> Iterator[FacetValue]:
    yield from (_class(Scheme.CPC, symbol) for symbol in bibliography.cpc)
    yield from (_class(Scheme.IPC, symbol) for symbol in bibliography.all_ipc)
    yield from (value for value in map(_applicant, bibliography.applicants) if value.key)
    if bibliography.published:
        yield FacetValue(Facet.YEAR, str(bibliography.published.year), str(bibliography.published.year))


@lru_cache(maxsize=4096)
def _class(scheme: Scheme, symbol: ClassSymbol) -> FacetValue:
    return FacetValue(Facet.CLASS, symbol.text, symbol.printed, (scheme, symbol))


@lru_cache(maxsize=4096)
def _applicant(name: str) -> FacetValue:
    label = " ".join(_COUNTRY.sub("", name).split())
    return FacetValue(Facet.APPLICANT, _NO_LETTERS.sub("", unicodedata.normalize("NFKC", label).casefold()), label)
