"""A scheme as an outline that opens and closes. Its groups are read a subclass at a time."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from patviewer.classification.concordance import counterpart, is_cpc_only
from patviewer.classification.entries import MAIN_GROUP_LEVEL, SchemeRow
from patviewer.classification.rendering import html_of
from patviewer.model.errors import NotFoundError
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.schemes import SchemeService

EVERY_DEPTH = 99


class LineKind(Enum):
    HEADING = auto()
    HEADING_NOTES = auto()
    ENTRY = auto()
    NOTES = auto()
    IPC_ONLY = auto()  # a group of the IPC that the CPC lacks


class OutlineLine(NamedTuple):
    node: "OutlineNode"
    kind: LineKind
    row: SchemeRow  # the node's own, or the IPC's
    notes: str = ""  # as HTML, which takes too long to make while scrolling


@dataclass(eq=False, repr=False, slots=True)
class OutlineNode:
    row: SchemeRow
    in_ipc: ClassSymbol | None = None
    is_cpc_only: bool = False
    parent: "OutlineNode | None" = None
    children: list["OutlineNode"] = field(default_factory=list)
    is_open: bool = False
    ends_heading: bool = False  # it is the first that the heading before it does not cover
    lines: tuple[OutlineLine, ...] = ()
    lines_when_open: tuple[OutlineLine, ...] = ()

    @property
    def symbol(self) -> ClassSymbol:
        return self.row.entry.symbol

    @property
    def is_group(self) -> bool:
        return "/" in self.symbol.text

    @property
    def can_open(self) -> bool:
        return self.row.entry.has_children or len(self.lines_when_open) > len(self.lines)

    @property
    def is_unread(self) -> bool:
        return self.row.entry.has_children and not self.children

    @property
    def dots(self) -> int:
        """How far it is indented. A flat list gives a subgroup no dots, and one step."""
        entry = self.row.entry
        return entry.dots if entry.scheme is Scheme.USPC else max(entry.level - MAIN_GROUP_LEVEL, 0)

    @property
    def path(self) -> list["OutlineNode"]:
        return [*self.parent.path, self] if self.parent else [self]

    @property
    def subclass(self) -> "OutlineNode | None":
        """The one that it is or lies in; in the USPC, the class."""
        return next((each for each in self.path if holds_groups(each.row.entry.scheme, each.symbol)), None)

    def open_to(self, dots: int) -> None:
        """Shows the groups under it that have so many dots or fewer."""
        self.is_open = not self.is_group or self.dots < dots
        for child in self.children:
            child.open_to(dots)


@dataclass(frozen=True)
class OutlineBranch:
    """The groups of one subclass, or all above the groups."""

    subclass: ClassSymbol | None
    top: list[OutlineNode]
    nodes: dict[ClassSymbol, OutlineNode]
    ipc_rows: Sequence[SchemeRow]  # beside the CPC's
    ipc_only: Sequence[SchemeRow]  # those that stand under none of its groups

    def hang_under(self, subclass: OutlineNode) -> None:
        subclass.children = self.top
        subclass.lines_when_open += tuple(OutlineLine(subclass, LineKind.IPC_ONLY, row) for row in self.ipc_only)
        for node in self.top:
            node.parent = subclass


def holds_groups(scheme: Scheme, symbol: ClassSymbol) -> bool:
    return "/" not in symbol.text and (scheme is Scheme.USPC or len(symbol.text) == len("A01B"))


def read_branch(schemes: SchemeService, scheme: Scheme, subclass: ClassSymbol | None) -> OutlineBranch:
    rows, ipc_rows = schemes.rows(scheme, subclass), []
    if scheme is Scheme.CPC:
        with suppress(NotFoundError):
            ipc_rows = schemes.rows(Scheme.IPC, subclass)
    in_ipc = {row.entry.symbol for row in ipc_rows}
    top: list[OutlineNode] = []
    by_id: dict[int, OutlineNode] = {}
    for row in rows:
        same = counterpart(row.entry, row.text.concordance, in_ipc.__contains__)
        parent = by_id.get(row.parent)
        node = by_id[row.entry.id] = OutlineNode(row, same, is_cpc_only(row.entry, row.text.concordance), parent)
        siblings = parent.children if parent else top
        _give_lines(node, siblings[-1].row.entry.heading if siblings else "")
        siblings.append(node)
    nodes = {node.symbol: node for node in by_id.values()}
    return OutlineBranch(subclass, top, nodes, ipc_rows, _place_ipc_only(nodes, ipc_rows) if subclass else ())


def count_branch(
    schemes: SchemeService, scheme: Scheme, branch: OutlineBranch
) -> tuple[dict[str, int], dict[str, int]]:
    """The library's documents by symbol: in the scheme itself, and beside the CPC in the IPC."""
    if branch.subclass is None:
        return schemes.count_upper_levels(scheme), schemes.count_upper_levels(Scheme.IPC) if branch.ipc_rows else {}
    return schemes.count_groups([node.row for node in branch.nodes.values()]), schemes.count_groups(branch.ipc_rows)


def lines_of(nodes: Sequence[OutlineNode]) -> Iterator[OutlineLine]:
    waiting = list(reversed(nodes))
    while waiting:
        node = waiting.pop()
        if node.is_open:
            yield from node.lines_when_open
            waiting += reversed(node.children)
        else:
            yield from node.lines


def _give_lines(node: OutlineNode, heading_before: str) -> None:
    row = node.row
    lines = []
    if row.entry.heading and row.entry.heading != heading_before:
        lines.append(OutlineLine(node, LineKind.HEADING, row))
        if notes := html_of(row.text.heading_notes, row.entry.scheme):
            lines.append(OutlineLine(node, LineKind.HEADING_NOTES, row, notes))
    node.ends_heading = bool(heading_before and not row.entry.heading)
    node.lines = node.lines_when_open = (*lines, OutlineLine(node, LineKind.ENTRY, row))
    if notes := html_of(row.text.notes, row.entry.scheme):
        node.lines_when_open += (OutlineLine(node, LineKind.NOTES, row, notes),)
        if node.is_group:  # those of the levels above are long, and would part a closed one from its siblings
            node.lines = node.lines_when_open


def _place_ipc_only(nodes: dict[ClassSymbol, OutlineNode], ipc_rows: Sequence[SchemeRow]) -> list[SchemeRow]:
    """Each goes under the nearest group above it that the CPC has too. Returns those that have none."""
    shared = nodes | {node.in_ipc: node for node in nodes.values() if node.in_ipc}
    homes: dict[int, OutlineNode | None] = {}
    left = []
    for row in ipc_rows:
        home = homes[row.entry.id] = shared.get(row.entry.symbol) or homes.get(row.parent)
        if home is None:
            left.append(row)
        elif row.entry.symbol not in shared:
            home.lines_when_open += (OutlineLine(home, LineKind.IPC_ONLY, row),)
    return left
