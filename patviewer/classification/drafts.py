"""What the readers hand to the index. Symbols are plain text here, since there are a quarter of a million."""

import re
from dataclasses import dataclass, field
from pathlib import PurePath

from patviewer.classification.entries import Edition, EntryFlag


@dataclass(frozen=True, slots=True)
class GuidanceHeading:
    title: str
    title_xml: str = ""
    notes_xml: str = ""


@dataclass(slots=True)
class Draft:
    symbol: str
    parent: str  # empty at the top
    title: str
    dots: int = 0
    title_xml: str = ""
    notes_xml: str = ""
    heading: GuidanceHeading | None = None
    concordance: str = ""
    traits: int = EntryFlag.NONE


@dataclass
class EditionDraft:
    """One edition of a scheme in one language, or any part of it."""

    edition: Edition
    drafts: dict[str, Draft] = field(default_factory=dict)  # by symbol, in the order of the scheme
    remarks: list[str] = field(default_factory=list)  # what was repaired or skipped

    def add(self, draft: Draft) -> None:
        """A symbol that comes again adds what the first did not say."""
        known = self.drafts.setdefault(draft.symbol, draft)
        if known is draft:
            return
        if draft.title not in known.title:
            known.title = f"{known.title}; {draft.title}" if known.title else draft.title
            known.title_xml += draft.title_xml
        if draft.notes_xml not in known.notes_xml:
            known.notes_xml += draft.notes_xml
        known.heading = known.heading or draft.heading


@dataclass(frozen=True, slots=True)
class Annotation:
    """A definition or a catchword of one symbol."""

    symbol: str
    unit: str  # what a newer edition replaces as a whole: a subclass, or everything
    edition: str
    xml: str


def branch_of(symbol: str) -> str:
    """The subclass of a group, or the class of a USPC subclass. Higher levels are their own."""
    return symbol.partition("/")[0][:4]


def level_above(symbol: str) -> str:
    """The parent of a class, a subclass or a main group, which the symbol itself tells."""
    return symbol[: {1: 0, 3: 1, 4: 3}.get(len(symbol), 4)]


def in_2000_series(symbol: str) -> str:
    """The CPC has the IPC's indexing code B29K105/02 as B29K2105/02. Empty for what cannot be such a code."""
    match = re.fullmatch(r"([A-H]\d\d[A-Z])(\d{3})(/\d+)", symbol)
    return f"{match[1]}2{match[2]}{match[3]}" if match else ""


def edition_name(text: str) -> str:
    """2021.05 from a date, or from a name that holds one."""
    match = re.search(r"(?<!\d)((?:19|20)\d\d)[-.]?(0[1-9]|1[0-2])(?:-?[0-3]\d)?(?!\d)", text)
    return f"{match[1]}.{match[2]}" if match else ""


def edition_in_path(path: PurePath) -> str:
    """From the file's name, or else its folder's or archive's."""
    return edition_name(path.name) or edition_name(path.parent.name)
