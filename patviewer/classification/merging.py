"""One tree from several sources: the richest wins, then the newest, a subclass at a time.

So the order of imports makes no difference, and a partial file takes nothing away.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from patviewer.classification.drafts import Draft, branch_of, level_above
from patviewer.classification.entries import Edition
from patviewer.model.symbols import Scheme


@dataclass(eq=False)
class EditionSource:
    edition: Edition
    size: int
    drafts: Callable[[], Iterable[Draft]]
    is_new: bool  # False for what the index held before
    taken: int = 0
    branches: set[str] = field(default_factory=set)  # whose groups it supplied


Placed = tuple[Draft, Edition | None]


def rank(source: EditionSource) -> tuple[int, str, bool, int]:
    return source.edition.grade, source.edition.name, source.is_new, source.size


def merge(sources: Sequence[EditionSource]) -> list[Placed]:
    """The entries that win, each before those under it. Every source learns what was taken from it."""
    placed: dict[str, Placed] = {}
    owners: dict[str, EditionSource] = {}
    listed: dict[str, str] = {}  # for each section, the newest edition so far that lists its classes
    for source in sorted(sources, key=rank, reverse=True):
        edition, sections = source.edition, set()
        abolished_in = {section for section, name in listed.items() if name > edition.name}
        for draft in source.drafts():
            symbol, branch = draft.symbol, branch_of(draft.symbol)
            if symbol[0] in abolished_in and branch not in placed:
                continue
            if len(symbol) == 3 and edition.scheme is not Scheme.USPC:
                sections.add(symbol[0])
            if symbol in placed or (symbol != branch and owners.setdefault(branch, source) is not source):
                continue
            placed[symbol] = draft, edition
            source.taken += 1
        listed |= {section: max(edition.name, listed.get(section, "")) for section in sections}
    for branch, source in owners.items():
        source.branches.add(branch)
    return _in_tree_order(placed)


def _in_tree_order(placed: dict[str, Placed]) -> list[Placed]:
    for draft, _ in list(placed.values()):
        missing = draft.parent
        while missing and missing not in placed:  # a subclass's file may come without its section's
            placed[missing] = Draft(missing, level_above(missing), ""), None
            missing = level_above(missing)
    children: dict[str, list[str]] = {}
    for symbol, (draft, _) in placed.items():
        children.setdefault(draft.parent, []).append(symbol)
    ordered, waiting = [], [""]
    while waiting:
        if symbol := waiting.pop():
            ordered.append(placed[symbol])
        if below := children.get(symbol):
            waiting += reversed(below if "/" in below[0] else sorted(below, key=_upper_level_order))
    return ordered


def _upper_level_order(symbol: str) -> tuple[str, str]:
    """USPC classes go by number, 2 before 106 and D9 before D10. For the other schemes this is the alphabet."""
    stem = symbol.rstrip("0123456789")
    return stem, symbol[len(stem) :].zfill(3)
