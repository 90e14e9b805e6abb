"""Which groups the CPC shares with the IPC, and which are its own."""

from collections.abc import Callable

from patviewer.classification.drafts import in_2000_series
from patviewer.classification.entries import Entry
from patviewer.model.symbols import ClassSymbol, Scheme


def counterpart(entry: Entry, concordance: str, ipc_has: Callable[[ClassSymbol], bool]) -> ClassSymbol | None:
    """The same group in the IPC. The broader one that the CPC names for a subdivision of its own is not the same.

    Without a concordance, as in a title list, the IPC must have the symbol, and the title must not be in braces.
    """
    if entry.scheme is not Scheme.CPC:
        return None
    if concordance == entry.symbol.text:
        return entry.symbol
    if concordance:
        is_twin = "/" in concordance and in_2000_series(concordance) == entry.symbol.text
        return ClassSymbol(concordance) if is_twin else None
    return entry.symbol if not _is_in_braces(entry) and ipc_has(entry.symbol) else None


def is_cpc_only(entry: Entry, concordance: str) -> bool:
    """As far as the CPC itself says so."""
    if entry.scheme is not Scheme.CPC:
        return False
    if concordance:
        return counterpart(entry, concordance, lambda _: False) is None
    return _is_in_braces(entry) or entry.symbol.text.startswith("Y")


def _is_in_braces(entry: Entry) -> bool:
    """The whole title, and not only a first part that the CPC has added."""
    own, brace, rest = entry.title.partition("}")
    return own.startswith("{") and bool(brace) and rest.lstrip(" ;")[:1] in ("", "(", "{")
