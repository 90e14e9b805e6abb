"""Where on its pages a field of the bibliography was read, and why it may be wrong."""

from dataclasses import dataclass
from enum import StrEnum

from patviewer.model.geometry import Box
from patviewer.model.language import tr, tr_noop


class FrontField(StrEnum):
    """The values are stored, and `info` gives them."""

    NUMBER = "number"
    PUBLISHED = "published"
    TITLE = "title"
    APPLICANTS = "applicants"
    INVENTORS = "inventors"
    APPLICATION = "application"
    FILED = "filed"
    PRIORITIES = "priorities"
    EARLIER = "earlier"
    IPC = "ipc"
    CPC = "cpc"
    ABSTRACT = "abstract"
    CITATIONS = "citations"

    @property
    def label(self) -> str:
        return tr(_LABELS[self]) if self in _LABELS else self.name


_LABELS = {
    FrontField.NUMBER: tr_noop("Number"),
    FrontField.PUBLISHED: tr_noop("Published"),
    FrontField.TITLE: tr_noop("Title"),
    FrontField.APPLICANTS: tr_noop("Applicants"),
    FrontField.INVENTORS: tr_noop("Inventors"),
    FrontField.APPLICATION: tr_noop("Application number"),
    FrontField.FILED: tr_noop("Filed"),
    FrontField.PRIORITIES: tr_noop("Priorities"),
    FrontField.EARLIER: tr_noop("Earlier publications"),
    FrontField.ABSTRACT: tr_noop("Abstract"),
    FrontField.CITATIONS: tr_noop("Citations"),
}


class Doubt(StrEnum):
    """The values are stored."""

    UNCONFIRMED = "unconfirmed"
    CONTRADICTED = "contradicted"
    IMPLAUSIBLE = "implausible"
    GARBLED = "garbled"
    INCOMPLETE = "incomplete"

    @property
    def reason(self) -> str:
        return tr(_REASONS[self])


_REASONS = {
    Doubt.UNCONFIRMED: tr_noop("It could be read only once, and nothing confirms it."),
    Doubt.CONTRADICTED: tr_noop("Another place in the document, a second reading or the file’s name says otherwise."),
    Doubt.IMPLAUSIBLE: tr_noop("It does not fit the document’s number or its other dates."),
    Doubt.GARBLED: tr_noop("Some characters seem to be misread."),
    Doubt.INCOMPLETE: tr_noop("Part of it may be missing."),
}


@dataclass(frozen=True)
class FieldOrigin:
    field: FrontField
    page: int
    box: Box
    doubt: Doubt | None = None  # a field that was left empty has one too, if something illegible stands there
    file_id: str = ""  # whose page it is; empty for the pages that the document shows
