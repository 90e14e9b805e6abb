"""The cited documents against the claims, and what an examiner should look at again."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from patviewer.casework.cases import CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.dating import Dating, dating_of, published_in_time
from patviewer.casework.document_notes import (
    AGAINST_PATENTABILITY,
    Category,
    Citation,
    DocumentNotes,
    format_categories,
)
from patviewer.casework.labels import with_labels
from patviewer.model.bibliography import EarlierPublication
from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import PublicationNumber
from patviewer.model.printed_numbers import as_printed

_MISDATED = {
    Dating.PRIOR: tr_noop("{document} was published before the priority date, so it is neither P nor E."),
    Dating.INTERMEDIATE: tr_noop("{document} was published between the priority date and the filing date; is it P?"),
    Dating.FILED_EARLIER: tr_noop("{document} was filed earlier, but not published in time; is it E?"),
    Dating.LATER: tr_noop("{document} was not published before the priority date; is it P or E?"),
}


@dataclass(frozen=True)
class Matrix:
    details: CaseDetails
    documents: tuple[DocumentNotes, ...]  # by their labels
    claims: tuple[int, ...]  # the case's, and any others that a citation names

    @classmethod
    def of(cls, details: CaseDetails, document_notes: Iterable[DocumentNotes]) -> Self:
        labelled = with_labels(tuple(document_notes))
        cited = sorted((notes for notes in labelled if notes.citations), key=lambda notes: notes.d_number)
        named = {claim for notes in cited for citation in notes.citations for claim in citation.claims}
        return cls(details, tuple(cited), tuple(sorted({*details.wordings, *named})))

    def cell(self, notes: DocumentNotes, claim: int) -> str:
        return format_categories(_categories(notes, claim))

    def warnings(self) -> list[str]:
        return [*self._lone_ys(), *self._uncovered(), *self._dates(), *self._doubtful()]

    def _doubtful(self) -> Iterator[str]:
        for notes in self.documents:
            for caveat in dict.fromkeys(each for citation in notes.citations for each in notes.caveats(citation)):
                yield f"{notes.label}: {caveat}"
            if notes.reference.uncertain and not notes.literature:
                fields = ", ".join(each.label for each in notes.reference.uncertain)
                yield tr("{document}: check against the page: {fields}.", document=notes.label, fields=fields)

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

    def _dates(self) -> Iterator[str]:
        if self.documents and not self.details.earliest:
            yield tr("The case has no priority or filing date, so no document’s date has been checked.")
            return
        for notes in self.documents:
            dating = dating_of(self.details, notes)
            if dating is Dating.UNKNOWN:
                message = tr("The date of {document} is not known well enough to tell whether it is prior art.")
                yield message.format(document=notes.label)
            elif any(self._contradicts(citation, notes, dating) for citation in notes.citations):
                yield tr(_MISDATED[dating], document=notes.label)
            if earlier := published_in_time(self.details, notes.reference):
                yield describe_earlier(notes, earlier)
            if _cites_unprinted_paragraph(notes):
                message = tr("{document} is cited by paragraph, but US patents print only columns and lines.")
                yield message.format(document=notes.label)

    def _contradicts(self, citation: Citation, notes: DocumentNotes, dating: Dating) -> bool:
        categories = set(citation.categories)
        if dating is Dating.PRIOR:
            return bool(categories & {Category.P, Category.E})
        fitting = {Category.L, Category.O, Category.T}
        # Where a date that would tell is missing, the examiner's word stands.
        if dating is Dating.INTERMEDIATE or not self.details.filed:
            fitting.add(Category.P)
        if dating is Dating.FILED_EARLIER or (dating is Dating.LATER and not notes.reference.filed):
            fitting.add(Category.E)
        return bool(categories & {*AGAINST_PATENTABILITY, Category.P, Category.E}) and categories.isdisjoint(fitting)


def describe_earlier(notes: DocumentNotes, earlier: EarlierPublication) -> str:
    if earlier.number:
        message = tr("{document} was published earlier as {number}, on {date}; that could be cited.")
        return message.format(document=notes.label, number=as_printed(earlier.number), date=earlier.published)
    message = tr("The application of {document} was published on {date}; that could be cited.")
    return message.format(document=notes.label, date=earlier.published)


def _cites_unprinted_paragraph(notes: DocumentNotes) -> bool:
    """The USPTO's XML numbers the paragraphs of grants too."""
    key = notes.cited_key
    is_grant = isinstance(key, PublicationNumber) and key.country == "US" and len(key.serial) < len("20010000001")
    places = (passage.place for each in notes.citations for passage in notes.cited_passages(each))
    return is_grant and any(re.search(r"\[\d{4,5}\]", place) for place in places)


def _categories(notes: DocumentNotes, claim: int) -> set[Category]:
    return {category for each in notes.citations if claim in each.claims for category in each.categories}
