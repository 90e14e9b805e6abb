from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from patviewer.model.numbers import DocumentKey


def positions_of(keys: Sequence[DocumentKey]) -> dict[DocumentKey, int]:
    """The row of each; one that is listed twice keeps its first."""
    positions = dict(zip(keys, range(len(keys)), strict=True))
    return positions if len(positions) == len(keys) else positions_of(tuple(positions))


class Cut(StrEnum):
    """Why a list is shorter than the search's total."""

    HITS = "hits"
    TIME = "time"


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

    @classmethod
    def of(cls, keys: tuple[DocumentKey, ...]) -> "HitList":
        return cls(keys, len(keys))

    @cached_property
    def positions(self) -> Mapping[DocumentKey, int]:
        return positions_of(self.keys)
