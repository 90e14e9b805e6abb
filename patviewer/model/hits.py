"""Hit lists, the limits of a search, and why a list was cut."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from patviewer.model.numbers import DocumentKey
from patviewer.model.unsearched import Unsearched


def positions_of(keys: Sequence[DocumentKey]) -> dict[DocumentKey, int]:
    """The row of each; one that is listed twice keeps its first."""
    positions = dict(zip(keys, range(len(keys)), strict=True))
    return positions if len(positions) == len(keys) else positions_of(tuple(positions))


class Cut(StrEnum):
    """Why a list is shorter than the search's total."""

    HITS = "hits"
    TIME = "time"
    CEILING = "ceiling"  # the source stopped counting, so the total is only the least there is


def total_text(total: int, cut: Cut | None) -> str:
    """A ceiling must not pass for a count."""
    return f"≥ {total}" if cut is Cut.CEILING else str(total)


@dataclass(frozen=True)
class SearchLimits:
    hits: int = 1000
    seconds: int = 60


@dataclass(frozen=True)
class HitList:
    keys: tuple[DocumentKey, ...] = ()
    total: int = 0
    cut: Cut | None = None
    warnings: tuple[str, ...] = ()
    unsearched: tuple[Unsearched, ...] = ()  # for each aspect that a search of the library touched

    @classmethod
    def of(cls, keys: tuple[DocumentKey, ...]) -> "HitList":
        return cls(keys, len(keys))

    def replacing(self, old: DocumentKey, new: DocumentKey | None) -> "HitList":
        """With no new key, the hit is left out."""
        keys = tuple(dict.fromkeys(filter(None, (new if key == old else key for key in self.keys))))
        return replace(self, keys=keys, total=self.total - len(self.keys) + len(keys))

    @cached_property
    def positions(self) -> Mapping[DocumentKey, int]:
        return positions_of(self.keys)
