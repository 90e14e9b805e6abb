"""What a document is found by, other than its words: numbers, dates and classes."""

import re
from collections.abc import Iterator

from patviewer.eql.filings import filing_keys, filing_number, pack
from patviewer.eql.tree import Scope
from patviewer.model.bibliography import Bibliography, IpcKind
from patviewer.model.documents import Document

# The scope, the value that is looked up, and what is compared after that.
Label = tuple[Scope, str, str]

# An IPC symbol's label has a letter for each part of the IPC that it is in.
_KIND_FLAGS = dict(zip(IpcKind, "abcdp", strict=True))
IPC_FLAGS = {
    Scope.IPC_ADVANCED_INVENTION: "a",
    Scope.IPC_ADVANCED_ADDITIONAL: "b",
    Scope.IPC_CORE_INVENTION: "c",
    Scope.IPC_CORE_ADDITIONAL: "d",
    Scope.IPC_ADVANCED: "ab",
    Scope.IPC_CORE: "cd",
    Scope.IPC_BEFORE_REFORM: "p",
    Scope.IPC_MAIN: "m",
    Scope.IPC_SECONDARY: "s",
    Scope.IPC_ADDITIONAL: "n",
    Scope.IPC_INDEX: "x",
    Scope.IPC_SEARCH_FILE: "f",
}
KIND_FLAGS = "".join(_KIND_FLAGS.values())
UNTOLD = "?"  # the document does not give the kind, and the label has the letters of all that it could be
_REFORM = 2006


def labels_of(document: Document) -> set[Label]:
    bibliography = document.bibliography
    numbers = [(Scope.CITATION, str(cited)) for cited in bibliography.citations]
    if document.number:
        numbers.append((Scope.PUBLICATION_NUMBER, str(document.number)))
    # As the PCT defines it, the priority date of an application that claims none is its filing date.
    claimed = [each.filed for each in bibliography.priorities] or [bibliography.filed]
    days = [(Scope.FILING_DATE, bibliography.filed), *((Scope.PRIORITY_DATE, day) for day in claimed)]
    return {
        *((scope, digits_of(number), number) for scope, number in numbers),
        *((scope, day.isoformat(), "") for scope, day in days if day),
        *_filings(document),
        *_ipc(bibliography),
        *((Scope.CPC, symbol.text, "") for symbol in bibliography.cpc),
        *((Scope.USPC, each.text, "") for symbol in bibliography.uspc for each in symbol.levels()[1:] or [symbol]),
    }


def digits_of(number: str) -> str:
    """What all ways of writing a number share: its first digits, without padding."""
    found = re.search(r"(?=\d)0*(\d*)", number)
    return found[1] if found else ""


def _filings(document: Document) -> Iterator[Label]:
    """Each as it is written, with its country and with and without its check digit; and by its keys."""
    front = document.bibliography
    own_kind = "W" if document.number and document.number.country == "WO" else front.application_kind
    filings = [
        (Scope.APPLICATION_NUMBER, front.application_country, front.application_number, front.filed, own_kind),
        (Scope.APPLICATION_NUMBER, "WO", front.international_application, None, "W"),
        *((Scope.PRIORITY_NUMBER, each.country, each.number, each.filed, each.kind) for each in front.priorities),
    ]
    for scope, country, written, filed, kind in filings:
        if not written:
            continue
        has_country = re.match(r"\s*[A-Za-z]{2}", written)
        whole = written if has_country else country + written
        number = filing_number(whole)
        for form in {number.removeprefix("PCT"), pack(whole).removeprefix("PCT")}:
            yield scope, digits_of(form), form
        if has_country and not number.startswith((country, "PCT", "WO")) and kind != "W":
            number = country + number  # the letters were a province or a series
        marked = number + kind if kind in ("W", "P") and not number.endswith(kind) else number
        year = filed.year if filed else 0
        yield from ((scope, key, "") for key in filing_keys(marked, year) or filing_keys(number, year))


def _ipc(front: Bibliography) -> Iterator[Label]:
    kinds: dict[str, str] = {}
    for symbol, kind in front.ipc_kinds:
        kinds[symbol.text] = kinds.get(symbol.text, "") + _KIND_FLAGS[kind]
    roles = dict.fromkeys((symbol.text for symbol in front.all_ipc), "")
    for flag, symbols in zip(
        "msnxf",
        (front.ipc[:1], front.ipc[1:], front.ipc_additional, front.ipc_index, front.ipc_search_file),
        strict=True,
    ):
        for symbol in symbols:
            roles[symbol.text] += flag
    before = "p" if not front.published or front.published.year < _REFORM else ""
    for text, role in roles.items():
        told = kinds.get(text, "p" if re.fullmatch(r"0?[1-7]", front.ipc_version) else "")
        is_additional = "n" not in role and ("b" in told or "d" in told)
        untold = UNTOLD + before + ("bd" if role == "n" else "ac" if "m" in role else "abcd")
        yield Scope.IPC, text, role + "n" * is_additional + (told or untold)
