"""From a source's hits to the rows that are gone through: sorted, one a family, without the hidden ones."""

import math
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass

from patviewer.casework.cases import CaseDetails, SortOrder
from patviewer.model.bibliography import Bibliography
from patviewer.model.numbers import DocumentKey, PublicationNumber

Bibliographies = Mapping[DocumentKey, Bibliography]


_VALUES: dict[SortOrder, Callable[[Bibliography], str]] = {
    SortOrder.NEWEST: lambda bibliography: str(bibliography.published or ""),
    SortOrder.OLDEST: lambda bibliography: str(bibliography.published or ""),
    SortOrder.TITLE: lambda bibliography: _filed_as(bibliography.title),
    SortOrder.APPLICANT: lambda bibliography: _filed_as("".join(bibliography.applicants[:1])),
}


@dataclass(frozen=True)
class Rows:
    keys: tuple[DocumentKey, ...]
    gaps: Mapping[DocumentKey, int]  # for each hit that is not shown, the row that it would stand before


def sort_hits(
    keys: Sequence[DocumentKey],
    order: SortOrder,
    bibliographies: Bibliographies,
    merits: Mapping[DocumentKey, float] | None = None,
) -> list[DocumentKey]:
    """Those whose value is not known come last, as they were found."""
    if order in (SortOrder.NEARNESS, SortOrder.CONCEPTS):
        return sorted(keys, key=lambda key: -merits.get(key, -math.inf)) if merits else list(keys)
    if order is SortOrder.NUMBER:
        return sorted(keys, key=_by_number)
    if order is SortOrder.FOUND:
        return list(keys)
    values = {key: value for key in keys if key in bibliographies and (value := _VALUES[order](bibliographies[key]))}
    known = sorted(values, key=values.__getitem__, reverse=order is SortOrder.NEWEST)
    return [*known, *(key for key in keys if key not in values)]


def ranks_alike(one: Bibliography, other: Bibliography, order: SortOrder) -> bool:
    """Whether sorting and folding do the same with both."""
    value = _VALUES.get(order, lambda _: "")
    return (one.family, one.published, value(one)) == (other.family, other.published, value(other))


def fold_families(
    keys: Sequence[DocumentKey], bibliographies: Bibliographies, details: CaseDetails
) -> dict[DocumentKey, tuple[DocumentKey, ...]]:
    """The other members, by the one that stands for them: the first that is prior art, or else the first."""
    families = defaultdict(list)
    for key in keys:
        if (bibliography := bibliographies.get(key)) and bibliography.family:
            families[bibliography.family].append(key)
    folded = {}
    for members in families.values():
        if len(members) > 1:
            chosen = min(members, key=lambda key: details.is_late(bibliographies[key].published))
            folded[chosen] = tuple(key for key in members if key != chosen)
    return folded


def leave_out(
    keys: Sequence[DocumentKey], hidden: Set[DocumentKey], folded: Mapping[DocumentKey, Sequence[DocumentKey]]
) -> Rows:
    """A folded member counts as standing right after the one that stands for it."""
    if not (hidden or folded):
        return Rows(tuple(keys), {})
    members = {key for rest in folded.values() for key in rest}
    shown: list[DocumentKey] = []
    gaps = {}
    for key in keys:
        if key in members:
            continue
        if key in hidden:
            gaps[key] = len(shown)
        else:
            shown.append(key)
        gaps |= dict.fromkeys(folded.get(key, ()), len(shown))
    return Rows(tuple(shown), gaps)


def _by_number(key: DocumentKey) -> str:
    """One string, since comparing tuples holds the GIL for 100 ms in a long list."""
    return f"{key.country}{len(key.serial):02}{key.serial} {key.kind}" if isinstance(key, PublicationNumber) else "~"


def _filed_as(text: str) -> str:
    """Ä files under A."""
    letters = unicodedata.normalize("NFKD", text.strip().casefold())
    return letters if letters.isascii() else "".join(each for each in letters if not unicodedata.combining(each))
