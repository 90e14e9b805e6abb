"""The rows of a hit list, worked out from its hits. It touches no widget, so a long list can be done in a thread."""

from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, field

from patviewer.casework.arranging import fold_families, leave_out, sort_hits
from patviewer.casework.cases import CaseDetails, SortOrder
from patviewer.model.bibliography import Bibliography
from patviewer.model.hits import positions_of
from patviewer.model.numbers import DocumentKey


@dataclass(frozen=True)
class RowOptions:
    order: SortOrder
    fold: bool
    hidden: Set[DocumentKey]
    details: CaseDetails
    merits: Mapping[DocumentKey, float] = field(default_factory=dict)


@dataclass(frozen=True)
class RowLayout:
    positions: Mapping[DocumentKey, int] = field(default_factory=dict)
    gaps: Mapping[DocumentKey, int] = field(default_factory=dict)
    folded: Mapping[DocumentKey, tuple[DocumentKey, ...]] = field(default_factory=dict)
    leaders: Mapping[DocumentKey, DocumentKey] = field(default_factory=dict)  # who stands for each folded member
    bibliographies: dict[DocumentKey, Bibliography] = field(default_factory=dict)  # what it went by
    unknown: Sequence[DocumentKey] = ()
    has_families: bool = False

    @property
    def hidden(self) -> int:
        return len(self.gaps) - len(self.leaders)

    def family_of(self, key: DocumentKey | None) -> tuple[DocumentKey, ...]:
        """With the member that stands for it first; empty if nothing was folded."""
        leader = key and self.leaders.get(key, key)
        return (leader, *self.folded[leader]) if leader and leader in self.folded else ()


def lay_out_rows(
    found: Sequence[DocumentKey], bibliography_of: Callable[[DocumentKey], Bibliography | None], options: RowOptions
) -> RowLayout:
    bibliographies = {key: bibliography for key in found if (bibliography := bibliography_of(key))}
    keys = sort_hits(found, options.order, bibliographies, options.merits)
    folded = fold_families(keys, bibliographies, options.details) if options.fold else {}
    rows = leave_out(keys, options.hidden, folded)
    return RowLayout(
        positions_of(rows.keys),
        rows.gaps,
        folded,
        leaders={member: leader for leader, rest in folded.items() for member in rest},
        bibliographies=bibliographies,
        unknown=[key for key in found if key not in bibliographies],
        has_families=any(bibliography.family for bibliography in bibliographies.values()),
    )
