"""The parts that a document's reference numerals stand for, and where they appear."""

from dataclasses import dataclass
from string import ascii_lowercase

from patviewer.model.geometry import Box


@dataclass(frozen=True)
class Mention:
    paragraph: int  # counts from 0 through the description, and on through the claims
    start: int
    end: int
    context: str = ""  # the words around it
    number: str = ""  # the paragraph's, as printed
    claim: int = 0


@dataclass(frozen=True)
class NumeralLocation:
    page: int
    box: Box


@dataclass(frozen=True)
class Part:
    sign: str
    name: str = ""  # empty for a numeral that is only in the drawings
    mentions: tuple[Mention, ...] = ()
    locations: tuple[NumeralLocation, ...] = ()

    @property
    def pages(self) -> tuple[int, ...]:
        return tuple(sorted({location.page for location in self.locations}))


@dataclass(frozen=True)
class Caption:
    figure: str  # "3a"
    location: NumeralLocation


@dataclass(frozen=True)
class PartsList:
    parts: tuple[Part, ...] = ()
    captions: tuple[Caption, ...] = ()
    has_text: bool = False
    unread_sheets: int = 0  # scanned drawings that OCR has yet to read

    def caption_of(self, figure: str) -> NumeralLocation | None:
        """The text may say "Fig. 3" of a drawing captioned 3a and 3b, and the reverse."""
        number = figure.rstrip(ascii_lowercase)
        near = [caption for caption in self.captions if caption.figure.rstrip(ascii_lowercase) == number]
        return min(near, key=lambda caption: caption.figure != figure).location if near else None
