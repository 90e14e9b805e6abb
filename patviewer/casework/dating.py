"""What a document's dates let it be used for, against the application's (EPO Guidelines B-X 9.2)."""

from datetime import date
from enum import StrEnum

from patviewer.casework.cases import CaseDetails
from patviewer.casework.document_notes import DocumentNotes, Reference
from patviewer.model.bibliography import EarlierPublication
from patviewer.model.language import tr, tr_noop


class Dating(StrEnum):
    """The values are public, in the JSON of `case`."""

    PRIOR = "prior"
    INTERMEDIATE = "intermediate"
    FILED_EARLIER = "filed_earlier"
    LATER = "later"
    UNKNOWN = "unknown"

    @property
    def word(self) -> str:
        return tr(_WORDS[self][0])

    @property
    def meaning(self) -> str:
        return tr(_WORDS[self][1])


_WORDS = {
    Dating.PRIOR: (tr_noop("prior art"), tr_noop("Published before the priority date")),
    Dating.INTERMEDIATE: (tr_noop("intermediate"), tr_noop("Published between the priority date and the filing date")),
    Dating.FILED_EARLIER: (
        tr_noop("filed earlier"),
        tr_noop("Filed earlier, but published on or after the filing date"),
    ),
    Dating.LATER: (tr_noop("later"), tr_noop("Not published before the application’s dates")),
    Dating.UNKNOWN: (tr_noop("date unknown"), tr_noop("It is not known whether it was published in time")),
}


def dating_on(details: CaseDetails, published: date | None, filed: date | None = None) -> Dating:
    """`filed` is the document's earliest filing or priority date. What appears on the day itself is no prior art."""
    if not (published and details.earliest):
        return Dating.UNKNOWN
    if published < details.earliest:
        return Dating.PRIOR
    if details.filed and published < details.filed:
        return Dating.INTERMEDIATE
    return Dating.FILED_EARLIER if filed and filed < (details.filed or details.earliest) else Dating.LATER


def dating_of(details: CaseDetails, notes: DocumentNotes) -> Dating:
    if notes.literature:
        ends = {dating_on(details, day) for day in notes.literature.period or (None,)}
        return ends.pop() if len(ends) == 1 else Dating.UNKNOWN
    return dating_on(details, notes.reference.published, notes.reference.filed)


def published_in_time(details: CaseDetails, reference: Reference) -> EarlierPublication | None:
    """Of a document that is no prior art: an earlier publication of the same application that stands better."""
    order = (Dating.PRIOR, Dating.INTERMEDIATE)
    own = dating_on(details, reference.published)
    for wanted in order[: order.index(own)] if own in order else order:
        if found := [each for each in reference.earlier if dating_on(details, each.published) is wanted]:
            return max(found, key=lambda each: each.number is not None)
    return None
