"""The classes that an examiner has collected for a case, and the query that they make."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from patviewer.model.symbols import ClassSymbol, Scheme


@dataclass(frozen=True)
class BasketClass:
    scheme: Scheme
    symbol: ClassSymbol
    title: str
    with_below: bool
    term: str  # EQL
    ipc_term: str = ""  # for the same group in the IPC; empty where the IPC has none

    def is_same(self, other: "BasketClass") -> bool:
        return (self.scheme, self.symbol) == (other.scheme, other.symbol)


@dataclass(frozen=True)
class Basket:
    """A document must have any class of every group. No group is empty, and no class is there twice."""

    groups: tuple[tuple[BasketClass, ...], ...] = ()
    with_ipc: bool = True

    @property
    def classes(self) -> tuple[BasketClass, ...]:
        return tuple(each for group in self.groups for each in group)

    @property
    def query(self) -> str:
        """Ready to be joined with `and` to any other."""
        return " and ".join(map(self.query_of, self.groups))

    def query_of(self, classes: Sequence[BasketClass]) -> str:
        offered = (term for each in classes for term in (each.term, each.ipc_term if self.with_ipc else ""))
        terms = list(dict.fromkeys(filter(None, offered)))
        return terms[0] if len(terms) == 1 else f"({' or '.join(terms)})"

    def adding(self, new: BasketClass) -> "Basket":
        """To the last group. One that is there already keeps its place."""
        if any(map(new.is_same, self.classes)):
            return self._with([new if new.is_same(each) else each for each in group] for group in self.groups)
        return self.moving(new, max(len(self.groups) - 1, 0))

    def moving(self, moved: BasketClass, group: int) -> "Basket":
        """To the end of that group, counted from 0. The number after the last starts a new one."""
        groups = [[each for each in old if not moved.is_same(each)] for old in (*self.groups, ())]
        groups[min(group, len(self.groups))].append(moved)
        return self._with(groups)

    def without(self, removed: BasketClass) -> "Basket":
        return self._with([each for each in group if not removed.is_same(each)] for group in self.groups)

    def _with(self, groups: Iterable[Sequence[BasketClass]]) -> "Basket":
        return replace(self, groups=tuple(tuple(group) for group in groups if group))
