"""What the index answers with."""

from dataclasses import dataclass
from enum import IntEnum, IntFlag

from patviewer.model.language import tr, tr_noop
from patviewer.model.symbols import ClassSymbol, Scheme


class SourceRank(IntEnum):
    """How much a source says. A higher grade is never replaced by a lower one."""

    BUNDLED = 0  # the flat list that comes with the program
    FLAT = 1  # titles without dot levels
    TITLES = 2
    FULL = 3


_GRADE_NAMES = {
    SourceRank.BUNDLED: tr_noop("{scheme} {edition} (bundled title list)"),
    SourceRank.FLAT: tr_noop("{scheme} {edition} (flat title list)"),
    SourceRank.TITLES: tr_noop("{scheme} {edition} (title list)"),
    SourceRank.FULL: tr_noop("{scheme} {edition}"),
}


class EntryFlag(IntFlag):
    NONE = 0
    PARENT_INFERRED = 1
    INDEXING = 2  # for additional information only
    FROZEN = 4  # no longer given to new documents


@dataclass(frozen=True)
class Edition:
    scheme: Scheme
    name: str  # such as 2021.05; empty where the files carry no date
    grade: SourceRank = SourceRank.FULL
    language: str = "en"

    @property
    def flat(self) -> bool:
        """Its file has no dot levels, so subgroups stand side by side."""
        return self.grade <= SourceRank.FLAT

    @property
    def label(self) -> str:
        name = self.name or tr("undated")
        edition = name if self.language == "en" else f"{name} {self.language.upper()}"
        return tr(_GRADE_NAMES[self.grade], scheme=self.scheme.name, edition=edition)


@dataclass(frozen=True)
class Entry:
    id: int
    scheme: Scheme
    symbol: ClassSymbol
    title: str
    dots: int
    has_children: bool
    heading: str = ""  # the guidance heading that it stands under
    traits: EntryFlag = EntryFlag.NONE


@dataclass(frozen=True)
class EntryText:
    """An entry's text as XML snippets from its file. Title lists have none."""

    title: str
    notes: str
    heading_title: str
    heading_notes: str
    concordance: str  # the IPC group, or CPCONLY
    edition: Edition | None  # None for a level that no file supplied


@dataclass(frozen=True)
class Illustration:
    label: str
    of_definition: bool
    files: tuple[str, ...]  # its own first, then the same picture in other formats


@dataclass(frozen=True)
class SchemeContents:
    """What the index has of one scheme in one language."""

    build: str  # differs from one import of the tree to the next
    parts: tuple[tuple[Edition, int], ...]  # with their numbers of entries, the largest first
    is_whole: bool  # every section is there, from one source
    definitions: str | None  # their edition, if there are any
    catchwords: str | None

    @property
    def edition(self) -> Edition:
        return self.parts[0][0]
