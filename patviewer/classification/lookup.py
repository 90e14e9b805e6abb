"""From a symbol to the entry that answers for it, with a notice whenever that is not simply the entry asked for."""

from dataclasses import dataclass

from patviewer.classification.drafts import in_2000_series
from patviewer.classification.entries import Entry
from patviewer.classification.successors import GroupRange, successors_of
from patviewer.classification.tree import Tree, coarser_symbols
from patviewer.model.errors import NotFoundError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme

_NAMED_SUCCESSORS = 12


@dataclass(frozen=True)
class Located:
    entry: Entry
    is_exact: bool = True
    notice: str = ""
    successors: tuple[ClassSymbol, ...] = ()  # of a range, its first group


def locate(tree: Tree, symbol: ClassSymbol, *, any_level: bool = False) -> Located:
    """The entry; or its successor; or the group that an ECLA or other finer symbol subdivides.

    With `any_level`, failing these, whatever lies above it.
    """
    if entry := tree.get(symbol):
        if successors := successors_of(tree, entry.symbol):
            notice = tr(
                "{symbol} is no longer used; the scheme's warnings lead to {successors}.",
                symbol=entry.symbol,
                successors=_listed(successors),
            )
            return Located(entry, True, notice, _firsts(successors))
        return Located(entry, True, tree.not_imported(entry.symbol) if not entry.has_children else "")
    if entry := _in_2000_series(tree, symbol):
        return Located(
            entry, False, tr("The CPC has the IPC's {symbol} as {other}.", symbol=symbol, other=entry.symbol)
        )
    for candidate in coarser_symbols(symbol):
        if entry := tree.get(candidate):
            return _nearest(tree, symbol, entry)
        # Digits are only dropped to find an entry: a warning about a shorter number is about another group.
        if candidate in symbol.levels() and (successors := successors_of(tree, candidate)):
            notice = tr(
                "The {scheme} does not use {symbol}; its warnings lead to {successors}.",
                scheme=tree.scheme.name,
                symbol=candidate,
                successors=_listed(successors),
            )
            if entry := next(filter(None, map(tree.get, _firsts(successors))), None):
                return Located(entry, False, notice, _firsts(successors))
            raise NotFoundError(f"{notice} {tree.not_imported(successors[0].first)}".strip())
    if any_level and (entry := next(filter(None, map(tree.get, reversed(symbol.levels()))), None)):
        return _nearest(tree, symbol, entry)
    return Located(tree.entry(symbol))


def exact_entry(tree: Tree, symbol: ClassSymbol) -> Entry:
    """For a caller that cannot announce a stand-in. The error names it."""
    if entry := tree.get(symbol):
        return entry
    raise NotFoundError(locate(tree, symbol).notice)


def _in_2000_series(tree: Tree, symbol: ClassSymbol) -> Entry | None:
    if tree.scheme is not Scheme.CPC or not (twin := in_2000_series(symbol.text)):
        return None
    entry = tree.get(ClassSymbol(twin))
    return entry if entry and tree.text(entry).concordance == symbol.text else None


def _nearest(tree: Tree, symbol: ClassSymbol, entry: Entry) -> Located:
    notice = tree.not_imported(symbol) or tr(
        "The {scheme} has no class {symbol}; the nearest is {nearest}.",
        scheme=tree.scheme.name,
        symbol=symbol,
        nearest=entry.symbol,
    )
    return Located(entry, False, notice)


def _firsts(successors: list[GroupRange]) -> tuple[ClassSymbol, ...]:
    return tuple(dict.fromkeys(each.first for each in successors))


def _listed(successors: list[GroupRange]) -> str:
    return ", ".join(map(str, successors[:_NAMED_SUCCESSORS])) + (", …" if successors[_NAMED_SUCCESSORS:] else "")
