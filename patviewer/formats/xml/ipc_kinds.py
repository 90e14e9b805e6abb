"""Which part of the IPC each symbol of an XML document belongs to."""

import re
from collections.abc import Iterator

from patviewer.model.bibliography import IpcKind
from patviewer.model.symbols import ClassSymbol
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import old_ipc, symbols_in

# WIPO ST.8: after the version come the level, the position and the value, as in 20060101AFI.
_FLAGS = re.compile(r"\d{8} ?([ACS]) ?[FL ]? ?([IN])")
_SYMBOL_PARTS = ("section", "class", "subclass", "main-group", "subgroup")
_KINDS = {
    "AI": IpcKind.ADVANCED_INVENTION,
    "AN": IpcKind.ADVANCED_ADDITIONAL,
    "CI": IpcKind.CORE_INVENTION,
    "CN": IpcKind.CORE_ADDITIONAL,
}
_BEFORE_REFORM = ("B511", "B512", "B513", "B514", "B515", "ipc")


def ipc_kinds(head: Element) -> tuple[tuple[ClassSymbol, IpcKind], ...]:
    old = [*head.iter(_BEFORE_REFORM), *(part for each in head.iter("classification-ipc") for part in each)]
    before = old_ipc("".join(map(str, each.itertext())) for each in old if not _is_cited(each))
    return tuple(dict.fromkeys((*_reformed(head), *((symbol, IpcKind.BEFORE_REFORM) for symbol in before))))


def _reformed(head: Element) -> Iterator[tuple[ClassSymbol, IpcKind]]:
    for element in head.iter("classification-ipcr"):
        values = {child.tag: child.text or "" for child in element}
        if "section" in values:
            line = "{}{}{}{}/{}".format(*(values.get(name, "").strip() for name in _SYMBOL_PARTS))
            flags = values.get("classification-level", "") + values.get("classification-value", "")
        else:
            line = text_of(element)
            flags = "".join(found.groups()) if (found := _FLAGS.search(line)) else ""
        kind = _KINDS.get(flags.replace("S", "C"))
        if kind and not _is_cited(element):
            yield from ((symbol, kind) for symbol in symbols_in(line))


def _is_cited(element: Element) -> bool:
    """A cited document's class, or one that was only searched."""
    return any("citation" in str(each.tag) or "search" in str(each.tag) for each in element.iterancestors())
