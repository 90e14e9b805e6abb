"""What the user has recorded about one document in one case."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from enum import StrEnum
from functools import cached_property
from typing import Self, TypeVar

from patviewer.casework.literature import Literature
from patviewer.model.bibliography import EarlierPublication
from patviewer.model.documents import Document, FileRef
from patviewer.model.errors import InputError
from patviewer.model.field_origins import FrontField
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


_CITED_FIELDS = (FrontField.NUMBER, FrontField.PUBLISHED, FrontField.APPLICANTS, FrontField.TITLE)


def new_id() -> str:
    """Random, so that two instances and two machines never choose the same."""
    return os.urandom(8).hex()


def parse_categories(text: str) -> tuple[Category, ...]:
    letters = set(re.sub(r"[\s,;/+]", "", text).upper())
    if not letters or not letters <= set(Category):
        message = tr("“{text}” is no category; they are {categories}.")
        raise InputError(message.format(text=text, categories=", ".join(Category)))
    return tuple(category for category in Category if category in letters)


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
    filed: date | None = None  # the earliest of its filing and priority dates
    earlier: tuple[EarlierPublication, ...] = ()
    uncertain: tuple[FrontField, ...] = ()  # of what is cited here
    paths: tuple[str, ...] = ()  # where it lies, if it was opened without being imported
    number: PublicationNumber | None = None  # the user's correction, of a document that is not in the library
    is_checked: bool = False  # the user has checked or corrected its number and date

    def refreshed(self, new: "Reference") -> "Reference":
        """With what a source says now, but for what the user has checked."""
        if self.is_checked:
            new = replace(new, number=self.number, published=self.published, uncertain=self.uncertain, is_checked=True)
        return replace(new, file=new.file or self.file, paths=new.paths or self.paths)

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
            bibliography.first_filed,
            bibliography.earlier,
            tuple(each for each in bibliography.uncertain if each in _CITED_FIELDS),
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
    return tr("“{text}”", text=" ".join(words[:most]) + "…" * (len(words) > most)) if words else ""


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


class Finding(StrEnum):
    """Whether a document shows a feature. The values are stored."""

    UNCHECKED = "unchecked"
    SHOWN = "shown"
    PARTLY = "partly"
    NOT_SHOWN = "not_shown"

    @property
    def word(self) -> str:
        return tr(_FINDINGS[self])


_FINDINGS = {
    Finding.UNCHECKED: tr_noop("not yet checked"),
    Finding.SHOWN: tr_noop("shown"),
    Finding.PARTLY: tr_noop("partly shown"),
    Finding.NOT_SHOWN: tr_noop("not shown"),
}


@dataclass(frozen=True)
class ChartCell:
    feature: str  # its id
    finding: Finding = Finding.UNCHECKED
    passages: tuple[str, ...] = ()  # their ids
    comment: str = ""

    def __bool__(self) -> bool:
        return bool(self.finding is not Finding.UNCHECKED or self.passages or self.comment)

    @property
    def is_found(self) -> bool:
        return self.finding in (Finding.SHOWN, Finding.PARTLY)

    def with_passage(self, passage: str) -> "ChartCell":
        """A passage shows the feature, unless the examiner has said that it is shown only in part."""
        finding = self.finding if self.is_found else Finding.SHOWN
        return replace(self, finding=finding, passages=tuple(dict.fromkeys((*self.passages, passage))))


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
    cells: tuple[ChartCell, ...] = ()
    d_number: int = 0  # the 1 of D1. It is given with the first citation, and outlasts the last.
    literature: Literature | None = None  # where it is no patent

    def __bool__(self) -> bool:
        return any((self.tags, self.note, self.passages, self.citations, self.cells, self.d_number, self.literature))

    @property
    def label(self) -> str:
        return self.literature.short if self.literature else label_of(self.cited_key, self.reference.title)

    @property
    def cited_key(self) -> DocumentKey:
        return self.reference.number or self.key

    @property
    def d_label(self) -> str:
        return f"D{self.d_number}" if self.d_number else ""

    @property
    def short_label(self) -> str:
        return self.d_label or self.label

    def cell(self, feature: str) -> ChartCell:
        return self._cells_by_feature.get(feature) or ChartCell(feature)

    @cached_property
    def _cells_by_feature(self) -> dict[str, ChartCell]:
        return {cell.feature: cell for cell in self.cells}

    @cached_property
    def shown_features(self) -> tuple[str, ...]:
        return tuple(cell.feature for cell in self.cells if cell.finding is Finding.SHOWN)

    def with_cell(self, cell: ChartCell) -> Self:
        cells = {each.feature: each for each in self.cells} | {cell.feature: cell}
        return replace(self, cells=tuple(filter(None, cells.values())))

    def passages_of(self, cell: ChartCell) -> list[Passage]:
        return sorted((each for each in self.passages if each.id in cell.passages), key=_reading_order)

    def with_passage(self, passage: Passage) -> tuple[Self, Passage]:
        """And the passage as it is kept, since marking the same words again adds nothing."""
        for each in self.passages:
            if replace(each, id=passage.id, place=passage.place if each.page else each.place) == passage:
                return self, each
        return replace(self, passages=(*self.passages, passage)), passage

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
            cells=tuple(
                replace(cell, passages=tuple(each for each in cell.passages if each != part.id)) for cell in self.cells
            ),
        )

    def places(self, citation: Citation) -> list[str]:
        """Where a citation points, in the order of the document."""
        cited = self.cited_passages(citation)
        cited.sort(key=_reading_order)
        return list(dict.fromkeys(filter(None, [*(each.locator for each in cited), citation.remark])))

    def files(self, citation: Citation) -> list[FileRef]:
        """The files that its page numbers refer to."""
        files = [*(each.file for each in self.cited_passages(citation) if each.page), citation.file]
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

    def cited_passages(self, citation: Citation) -> list[Passage]:
        return [each for each in self.passages if citation.passages is None or each.id in citation.passages]


def _reading_order(passage: Passage) -> tuple[int, list[int], float]:
    """On one page, and in the text view, the numbers of the places tell it better than the height."""
    numbers = [int(digits) for digits in re.findall(r"[0-9]{1,6}", passage.place)]
    return passage.page, numbers, passage.boxes[0].top if passage.boxes else 0


def label_of(key: DocumentKey, title: str) -> str:
    return str(key) if isinstance(key, PublicationNumber) else title or tr("No number")
