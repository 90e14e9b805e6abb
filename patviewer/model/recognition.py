"""What is found out about one page. Importing this loads no engine."""

from dataclasses import dataclass, field
from enum import StrEnum

from patviewer.model.geometry import PageText
from patviewer.model.language import tr, tr_noop


class PageKind(StrEnum):
    TEXT = "text"
    FORM = "form"  # text in a ruled frame, as in a search report
    DRAWING = "drawing"
    PHOTOGRAPH = "photograph"
    BLANK = "blank"


class Language(StrEnum):
    ENGLISH = "en"
    GERMAN = "de"
    FRENCH = "fr"


class UnreadReason(StrEnum):
    """Why a page gave no text."""

    BLANK = "blank"
    PHOTOGRAPH = "photograph"
    ILLEGIBLE = "illegible"

    @property
    def reason(self) -> str:
        return tr(_REASONS[self])


_REASONS = {
    UnreadReason.BLANK: tr_noop("The page is blank."),
    UnreadReason.PHOTOGRAPH: tr_noop("The page is a photograph."),
    UnreadReason.ILLEGIBLE: tr_noop("The page has no legible English, German or French."),
}


@dataclass(frozen=True)
class PageLayout:
    """What a page is, told without reading it."""

    kind: PageKind
    rotation: int = 0  # degrees clockwise that would turn it upright


@dataclass(frozen=True)
class RecognisedPage:
    layout: PageLayout
    text: PageText = field(default_factory=PageText)  # empty where the file's own text layer will do
    language: Language | None = None
    obstacle: UnreadReason | None = None
