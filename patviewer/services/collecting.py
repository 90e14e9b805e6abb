"""Makes a class ready for the basket: its title, its term, and the term of the same group in the IPC."""

from collections.abc import Sequence
from contextlib import suppress

from patviewer.casework.basket import BasketClass
from patviewer.classification import questions
from patviewer.classification.concordance import counterpart
from patviewer.classification.entries import ClassRecord, Edition, Entry
from patviewer.classification.titles import short_title
from patviewer.model.errors import NotFoundError
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.schemes import SchemeService


def basket_class(schemes: SchemeService, scheme: Scheme, symbol: ClassSymbol, with_below: bool) -> BasketClass:
    """A symbol that the imported edition lacks is taken as it is, since documents may well have it."""
    record = _exact(schemes, scheme, symbol)
    if record:
        entry, text = record.path[-1]
        symbol, title = entry.symbol, short_title(entry.title)
        same = counterpart(entry, text.concordance, lambda each: bool(_exact(schemes, Scheme.IPC, each)))
    else:
        title, same = "", symbol if scheme is Scheme.CPC and _exact(schemes, Scheme.IPC, symbol) else None
    with_below = with_below or "/" not in symbol.text
    ipc_term = _term(Scheme.IPC, same, _exact(schemes, Scheme.IPC, same) if with_below else None) if same else ""
    term = _term(scheme, symbol, record if with_below else None)
    return BasketClass(scheme, symbol, title, with_below, term, ipc_term)


def term_with_below(entry: Entry, cover: Sequence[ClassSymbol], edition: Edition | None) -> str:
    # A flat list shows nothing under a group, and only /low says so.
    is_unsure = "/" in cover[0].text and edition is not None and edition.flat
    return f"{entry.scheme}:{cover[0]}" if len(cover) == 1 and not is_unsure else f"{entry.scheme}:{entry.symbol}/low"


def _term(scheme: Scheme, symbol: ClassSymbol, record: ClassRecord | None) -> str:
    if record is None:
        return f"{scheme}:{symbol}"
    entry, text = record.path[-1]
    return term_with_below(entry, record.cover, text.edition)


def _exact(schemes: SchemeService, scheme: Scheme, symbol: ClassSymbol) -> ClassRecord | None:
    with suppress(NotFoundError):
        record = schemes.ask(questions.RECORD, scheme, symbol, False)
        return record if record.is_exact else None
    return None
