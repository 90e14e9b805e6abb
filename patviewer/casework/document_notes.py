"""What the user has recorded about one document in one case."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from enum import StrEnum
from typing import Self, TypeVar

from patviewer.model.documents import Document, FileRef
from patviewer.model.geometry import Box
from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import DocumentKey, PublicationNumber


class Category(StrEnum):
    """Those of WIPO ST.14, the most harmful first."""

    X = "X"
    N = "N"
    I = "I"  # noqa: E741
    Y = "Y"
    A = "A"
    E = "E"
    P = "P"
    D = "D"
    L = "L"
    O = "O"  # noqa: E741
    T = "T"
    FAMILY = "&"

    @property
    def meaning(self) -> str:
        return tr(_MEANINGS[self])


AGAINST_PATENTABILITY = frozenset({Category.X, Category.N, Category.I, Category.Y})

_MEANINGS = {
    Category.X: tr_noop("Particularly relevant if taken alone"),
    Category.N: tr_noop("Takes away novelty on its own"),
    Category.I: tr_noop("Takes away inventive step on its own"),
    Category.Y: tr_noop("Particularly relevant if combined with another Y document"),
    Category.A: tr_noop("Technological background"),
    Category.E: tr_noop("Filed earlier, but published on or after the filing date"),
    Category.P: tr_noop("Published between the priority date and the filing date"),
    Category.D: tr_noop("Cited in the application"),
    Category.L: tr_noop("Cited for another reason"),
    Category.O: tr_noop("Refers to a disclosure that was not in writing"),
    Category.T: tr_noop("Later document on the theory or principle behind the invention"),
    Category.FAMILY: tr_noop("Member of the same patent family"),
}


def new_id() -> str:
    """Random, so that two instances and two machines never choose the same."""
    return os.urandom(8).hex()


def format_categories(categories: Iterable[Category]) -> str:
    given = set(categories)
    return ",".join(category for category in _MEANINGS if category in given) if given else ""


@dataclass(frozen=True)
class Reference:
    """Enough to cite a document when its source is out of reach."""

    title: str = ""
    party: str = ""  # the applicants, or else the inventors
    published: date | None = None
    source: str = ""
    file: FileRef | None = None  # the pages that are shown for it

    @classmethod
    def of(cls, document: Document) -> Self:
        bibliography = document.bibliography
        title = bibliography.title or ("" if document.number else document.label)
        return cls(
            title,
            "; ".join(bibliography.applicants or bibliography.inventors),
            bibliography.published,
            document.origin,
            document.file,
        )


@dataclass(frozen=True)
class Passage:
    """Marked words, a region, or with neither the whole page."""

    id: str
    page: int  # 0 for a passage of the text view
    boxes: tuple[Box, ...] = ()
    text: str = ""
    place: str = ""  # as it is cited, where that is more than the page: "[0012]", "figure 2"
    file: FileRef | None = None  # that its page is in; None for whichever is shown

    def is_in(self, file: FileRef | None) -> bool:
        return not (self.page and self.file and file) or self.file.has_pages_of(file)

    @property
    def locator(self) -> str:
        if self.place or self.page:
            return self.place or tr("page {page}", page=self.page)
        return _quote(self.text, 6)

    @property
    def summary(self) -> str:
        quote = _quote(self.text, 20)
        return f"{self.locator}  {quote}".strip() if self.place or self.page else quote


def _quote(text: str, most: int) -> str:
    words = text.split()
    return f"“{' '.join(words[:most])}{'…' if len(words) > most else ''}”" if words else ""


@dataclass(frozen=True)
class Citation:
    """Against some of the claims. A document gets another one for claims that it affects differently."""

    id: str
    categories: tuple[Category, ...]
    claims: tuple[int, ...] = ()
    passages: tuple[str, ...] | None = None  # their ids; None stands for all, later ones too
    remark: str = ""  # further places, as typed
    file: FileRef | None = None  # the pages that were shown when it was written
    cited_as: str = ""  # the number that the file had then, if the program has since found that to be wrong


_Part = TypeVar("_Part", Passage, Citation)


def put(parts: tuple[_Part, ...], part: _Part) -> tuple[_Part, ...]:
    """In the place of the one with its id, or else at the end."""
    return tuple(({each.id: each for each in parts} | {part.id: part}).values())


@dataclass(frozen=True)
class DocumentNotes:
    key: DocumentKey
    reference: Reference = field(default_factory=Reference)
    tags: tuple[int, ...] = ()  # 1 to 9, rising
    note: str = ""
    passages: tuple[Passage, ...] = ()
    citations: tuple[Citation, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.tags or self.note or self.passages or self.citations)

    @property
    def label(self) -> str:
        return label_of(self.key, self.reference.title)

    @property
    def categories(self) -> str:
        return format_categories(category for citation in self.citations for category in citation.categories)

    def toggling(self, tag: int) -> Self:
        return replace(self, tags=tuple(sorted({*self.tags} ^ {tag})))

    def without(self, part: Passage | Citation) -> Self:
        return replace(
            self,
            passages=tuple(each for each in self.passages if each.id != part.id),
            citations=tuple(each for each in self.citations if each.id != part.id),
        )

    def places(self, citation: Citation) -> list[str]:
        """Where a citation points, in the order of the document."""
        cited = self._cited(citation)
        cited.sort(key=_reading_order)
        return list(dict.fromkeys(filter(None, [*(each.locator for each in cited), citation.remark])))

    def files(self, citation: Citation) -> list[FileRef]:
        """The files that its page numbers refer to."""
        files = [*(each.file for each in self._cited(citation) if each.page), citation.file]
        return list({(file.id, file.page_count): file for file in files if file}.values())

    def other_files(self, citation: Citation) -> list[FileRef]:
        """Those of them that are not the one shown, so that a reader would look up other pages."""
        shown = self.reference.file
        return [file for file in self.files(citation) if shown and not file.has_pages_of(shown)]

    def caveats(self, citation: Citation) -> list[str]:
        """What someone who looks the citation up has to know."""
        files = self.other_files(citation)
        caveats = [tr("Cited from other pages than those now shown ({file}).", file=file) for file in files]
        if citation.cited_as:
            caveats.append(tr("Cited as {number}, which its pages turned out not to be.", number=citation.cited_as))
        return caveats

    def _cited(self, citation: Citation) -> list[Passage]:
        return [each for each in self.passages if citation.passages is None or each.id in citation.passages]


def _reading_order(passage: Passage) -> tuple[int, list[int], float]:
    """On one page, and in the text view, the numbers of the places tell it better than the height."""
    numbers = [int(digits) for digits in re.findall(r"[0-9]{1,6}", passage.place)]
    return passage.page, numbers, passage.boxes[0].top if passage.boxes else 0


def label_of(key: DocumentKey, title: str) -> str:
    return str(key) if isinstance(key, PublicationNumber) else title or tr("No number")
