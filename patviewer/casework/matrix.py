"""The cited documents against the claims, and what an examiner should look at again."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from patviewer.casework.cases import CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.document_notes import AGAINST_PATENTABILITY, Category, DocumentNotes, format_categories
from patviewer.model.language import tr

_MAY_BE_LATE = {Category.E, Category.P, Category.L, Category.O, Category.T}


@dataclass(frozen=True)
class Matrix:
    details: CaseDetails
    documents: tuple[DocumentNotes, ...]  # the most harmful first
    claims: tuple[int, ...]  # the case's, and any others that a citation names

    @classmethod
    def of(cls, details: CaseDetails, document_notes: Iterable[DocumentNotes]) -> Self:
        cited = sorted((notes for notes in document_notes if notes.citations), key=_harm)
        named = {claim for notes in cited for citation in notes.citations for claim in citation.claims}
        return cls(details, tuple(cited), tuple(sorted({*details.wordings, *named})))

    def cell(self, notes: DocumentNotes, claim: int) -> str:
        return format_categories(_categories(notes, claim))

    def warnings(self) -> list[str]:
        return [*self._lone_ys(), *self._uncovered(), *self._late(), *self._doubtful()]

    def _doubtful(self) -> Iterator[str]:
        for notes in self.documents:
            for caveat in dict.fromkeys(each for citation in notes.citations for each in notes.caveats(citation)):
                yield f"{notes.label}: {caveat}"

    def _lone_ys(self) -> Iterator[str]:
        holders = {
            claim: [notes.key for notes in self.documents if Category.Y in _categories(notes, claim)]
            for claim in self.claims
        }
        for notes in self.documents:
            if lone := [claim for claim, keys in holders.items() if keys == [notes.key]]:
                yield tr(
                    "{document} is the only Y for claims {claims}; a Y needs a second document.",
                    document=notes.label,
                    claims=format_claims(lone),
                )

    def _uncovered(self) -> Iterator[str]:
        cited = {claim for claim in self.claims if any(_categories(notes, claim) for notes in self.documents)}
        known = set(self.details.wordings)
        if known - cited:
            yield tr("Claims with no citation: {claims}", claims=format_claims(known - cited))
        if known and cited - known:
            yield tr("Claims that are cited, but not in the case: {claims}", claims=format_claims(cited - known))

    def _late(self) -> Iterator[str]:
        for notes in self.documents:
            if self.details.is_late(notes.reference.published) and any(
                AGAINST_PATENTABILITY.intersection(each.categories) and _MAY_BE_LATE.isdisjoint(each.categories)
                for each in notes.citations
            ):
                yield tr("{document} was not published before the priority date; is it P or E?", document=notes.label)


def _categories(notes: DocumentNotes, claim: int) -> set[Category]:
    return {category for each in notes.citations if claim in each.claims for category in each.categories}


def _harm(notes: DocumentNotes) -> int:
    return min(list(Category).index(category) for citation in notes.citations for category in citation.categories)
