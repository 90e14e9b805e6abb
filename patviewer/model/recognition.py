"""What is found out from pages. Importing this loads no engine."""

from dataclasses import dataclass, field
from enum import StrEnum

from patviewer.model.bibliography import Bibliography
from patviewer.model.geometry import PageText
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Structure
from patviewer.model.unread import UnreadReason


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
    second: PageText = field(default_factory=PageText)  # of a scanned front page: another engine's reading


@dataclass(frozen=True)
class ReadingStamp:
    """What a document's text was made by and from. It is made again when that differs."""

    version: int = 0  # see `ocr.versions`
    ocr_pages: int = 0  # how many pages today's OCR had dealt with
    has_outdated_ocr: bool = False  # for some it had only the words of an earlier one


@dataclass(frozen=True)
class PagesReading:
    """What a document's pages say, but for its text."""

    stamp: ReadingStamp
    number: PublicationNumber | None
    bibliography: Bibliography
    structure: Structure
