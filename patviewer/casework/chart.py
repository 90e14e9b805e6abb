"""The feature chart: which document shows which feature, and what follows from that for each claim."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from patviewer.casework.cases import Case
from patviewer.casework.dating import Dating, dating_of
from patviewer.casework.document_notes import Category, ChartCell, DocumentNotes, Finding
from patviewer.casework.features import ClaimFeatures, Feature, NumberedFeature
from patviewer.model.language import tr

_LISTED = 8


@dataclass(frozen=True)
class Proposal:
    """The examiner decides. One document for X, or two for Y."""

    documents: tuple[DocumentNotes, ...]
    categories: tuple[Category, ...]

    def __str__(self) -> str:
        names = " + ".join(notes.short_label for notes in self.documents)
        return f"{','.join(self.categories)}: {names}"


class Chart:
    """A claim takes in the features of the claims that it depends on; of several, whichever leaves the least."""

    def __init__(self, case: Case) -> None:
        self.details, self.breakdown = case.details, case.breakdown
        self.rows = case.breakdown.rows
        ids, own = {row.feature.id for row in self.rows}, case.details.application.key
        charted = (
            notes
            for notes in case.document_notes
            if notes.citations or (notes.key != own and any(cell.feature in ids for cell in notes.cells))
        )
        self.documents = tuple(sorted(charted, key=lambda notes: (not notes.d_number, notes.d_number)))
        self._claims = {claim.number: claim for claim in case.breakdown.claims}
        self._chains: dict[int, list[int]] = {}

    def dating(self, notes: DocumentNotes) -> Dating:
        return dating_of(self.details, notes)

    def left(self, claim: int, *documents: DocumentNotes) -> list[NumberedFeature]:
        """The features that none of these shows in full, also those that are not yet checked."""
        shown = 0
        for notes in documents:
            shown |= self._shown(notes)
        rest = min((chain & ~shown for chain in self._chains_of(claim)), key=int.bit_count)
        return [row for index, row in enumerate(self.rows) if rest >> index & 1]

    def unknown_parents(self, claim: int) -> tuple[int, ...]:
        """Claims that it depends on, and whose features the case lacks; nothing can be proposed then."""
        parents = self._parents(self._claims[claim])
        if not parents:
            return self._claims[claim].depends_on
        missing = [self.unknown_parents(parent) for parent in parents]
        return missing[0] if all(missing) else ()

    def proposals(self, claim: int) -> list[Proposal]:
        """Documents that show all of it; failing one that is prior art, also the pairs that do so together."""
        if self.unknown_parents(claim):
            return []
        chains = self._chains_of(claim)

        def covers(shown: int) -> bool:
            return any(not chain & ~shown for chain in chains)

        usable = [each for each in self._usable if each[1] in _ALONE]
        alone = [Proposal((notes,), _ALONE[dating]) for notes, dating, shown in usable if covers(shown)]
        if any(each.categories == (Category.X,) for each in alone):
            return alone
        # What was not yet published cannot count against inventive step.
        partial = [each for each in usable if each[1] is not Dating.FILED_EARLIER and each[2] and not covers(each[2])]
        return alone + [
            Proposal((one[0], other[0]), (Category.Y, *[Category.P] * (Dating.INTERMEDIATE in (one[1], other[1]))))
            for one, other in combinations(partial, 2)
            if covers(one[2] | other[2])
        ]

    def closest(self, claim: int) -> DocumentNotes | None:
        """The one that the examiner has cited against it as X or Y; among equals, the one that leaves the least."""

        def rank(notes: DocumentNotes) -> tuple[bool, bool, bool, int]:
            cited = {category for each in notes.citations if claim in each.claims for category in each.categories}
            is_x = not cited.isdisjoint((Category.X, Category.N, Category.I))
            is_late = self.dating(notes) not in (Dating.PRIOR, Dating.UNKNOWN)
            return not is_x, Category.Y not in cited, is_late, len(self.left(claim, notes))

        ids = {self.rows[index].feature.id for chain in self._chains_of(claim) for index in _bits(chain)}
        checked = (notes for notes in self.documents if any(c.feature in ids and c.is_found for c in notes.cells))
        return min(checked, key=rank, default=None)

    def summary(self, claim: int, notes: DocumentNotes) -> str:
        if missing := self.unknown_parents(claim):
            return tr("It depends on claim {number}, whose features the case lacks.", number=missing[0])
        left = self.left(claim, notes)
        return tr("Left: {features}", features=listed([row.number for row in left])) if left else tr("All features")

    def conclusion(self, claim: int) -> str:
        """For the window alone: a proposal enters no output."""
        if missing := self.unknown_parents(claim):
            return tr("It depends on claim {number}, whose features the case lacks.", number=missing[0])
        if proposals := self.proposals(claim):
            doubt = any(self.dating(notes) is Dating.UNKNOWN for each in proposals for notes in each.documents)
            text = tr("Proposed: {proposals}.", proposals=listed(list(map(str, proposals)), "; "))
            return f"{text} {tr('Check the dates first.')}" if doubt else text
        return tr("No usable document, and no pair of them, is known to show all features.")

    @cached_property
    def _usable(self) -> list[tuple[DocumentNotes, Dating, int]]:
        return [(notes, self.dating(notes), self._shown(notes)) for notes in self.documents]

    @cached_property
    def _bits_by_id(self) -> dict[str, int]:
        bits: dict[str, int] = {}
        for index, row in enumerate(self.rows):
            bits[row.feature.id] = bits.get(row.feature.id, 0) | 1 << index
        return bits

    def _shown(self, notes: DocumentNotes) -> int:
        bits = self._bits_by_id
        return sum({bits.get(feature, 0) for feature in notes.shown_features})

    def _parents(self, claim: ClaimFeatures) -> list[int]:
        return [number for number in claim.depends_on if number in self._claims and number < claim.number]

    def _chains_of(self, number: int) -> list[int]:
        """For each way to read the claim its rows, as bits. A way that only adds to another is left out."""
        if number not in self._chains:
            own = sum(1 << i for i, row in enumerate(self.rows) if row.claim == number and not row.feature.is_reference)
            above = {chain for parent in self._parents(self._claims[number]) for chain in self._chains_of(parent)}
            least = [chain for chain in above if not any(other != chain and not other & ~chain for other in above)]
            self._chains[number] = [own | chain for chain in sorted(least) or [0]]
        return self._chains[number]


_ALONE = {
    Dating.PRIOR: (Category.X,),
    Dating.UNKNOWN: (Category.X,),
    Dating.INTERMEDIATE: (Category.X, Category.P),
    Dating.FILED_EARLIER: (Category.E,),
}


def _bits(mask: int) -> list[int]:
    return [index for index in range(mask.bit_length()) if mask >> index & 1]


def listed(names: Sequence[str], separator: str = ", ") -> str:
    more = tr("and {count} more", count=len(names) - _LISTED) if len(names) > _LISTED else ""
    return " ".join(filter(None, (separator.join(names[:_LISTED]), more)))


def carried_over(notes: DocumentNotes, old: Iterable[Feature], new: Iterable[Feature]) -> DocumentNotes:
    """Gives features that were split or joined the passages and comments of those that they came from."""
    cells = [notes.cell(feature.id) for feature in old if not feature.is_reference]
    if not any(cells):
        return notes
    findings = {cell.finding for cell in cells}
    if len(findings) == 1:
        finding = findings.pop()
    else:
        finding = Finding.PARTLY if any(cell.is_found for cell in cells) else Finding.NOT_SHOWN
    passages = tuple(dict.fromkeys(each for cell in cells for each in cell.passages))
    comment = "\n".join(dict.fromkeys(filter(None, (cell.comment for cell in cells))))
    for feature in new:
        notes = notes.with_cell(ChartCell(feature.id, finding, passages, comment))
    return notes
