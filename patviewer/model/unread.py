"""The pages of a document that have given no text, and why."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby

from patviewer.model.language import tr, tr_noop
from patviewer.model.structure import Section, Structure

_WITHOUT_TEXT = {Section.DRAWINGS, Section.SEARCH_REPORT, Section.CITED_REFERENCES}


class UnreadReason(StrEnum):
    """The values are stored, and `info` gives them."""

    NO_LAYER = "no_layer"
    POOR_LAYER = "poor_layer"
    FAILED = "failed"
    BLANK = "blank"
    PHOTOGRAPH = "photograph"
    ILLEGIBLE = "illegible"
    PARTLY_ILLEGIBLE = "partly_illegible"

    @property
    def reason(self) -> str:
        return tr(_REASONS[self])

    @property
    def awaits_ocr(self) -> bool:
        """Whether OCR has not been tried yet."""
        return self in (UnreadReason.NO_LAYER, UnreadReason.POOR_LAYER)


_REASONS = {
    UnreadReason.NO_LAYER: tr_noop("There is no text layer."),
    UnreadReason.POOR_LAYER: tr_noop("The text layer is garbled or incomplete."),
    UnreadReason.FAILED: tr_noop("The file is damaged, and this page is lost."),
    UnreadReason.BLANK: tr_noop("The page is blank."),
    UnreadReason.PHOTOGRAPH: tr_noop("The page is a photograph."),
    UnreadReason.ILLEGIBLE: tr_noop("The page has no legible English, German or French."),
    UnreadReason.PARTLY_ILLEGIBLE: tr_noop("Much of the page is no legible English, German or French."),
}


@dataclass(frozen=True)
class UnreadPage:
    page: int
    reason: UnreadReason
    cause: str = ""  # what the failure said

    @property
    def why(self) -> str:
        return self.cause or self.reason.reason

    def __str__(self) -> str:
        return describe_unread([self])[0]


def holds_text(structure: Structure, page: int) -> bool:
    """Whether anything that a query can ask about may stand on that page."""
    sections = structure.sections_at(page)
    return not sections or not _WITHOUT_TEXT.issuperset(sections)


def describe_unread(pages: Sequence[UnreadPage]) -> list[str]:
    """A sentence for each reason."""
    numbers: dict[str, list[int]] = {}
    for each in pages:
        numbers.setdefault(each.why, []).append(each.page)
    return [
        tr("Page {page}: {reason}", page=its[0], reason=why)
        if len(its) == 1
        else tr("Pages {pages}: {reason}", pages=page_ranges(its), reason=why)
        for why, its in numbers.items()
    ]


def page_ranges(pages: Iterable[int]) -> str:
    """As in "3, 7–9"."""
    runs = ([page for _, page in run] for _, run in groupby(enumerate(sorted(pages)), lambda each: each[1] - each[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
