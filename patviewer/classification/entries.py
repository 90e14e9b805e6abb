"""What the index answers with."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum, IntFlag

from patviewer.model.language import tr, tr_noop
from patviewer.model.symbols import ClassSymbol, Scheme

_NAMED_SUBCLASSES = 6
_UPPER_LEVELS = {1: 2, 3: 4, 4: 5}  # by the length of the symbol
MAIN_GROUP_LEVEL = 7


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
    NESTED_BY_CPC = 8  # its own file is flat, and its level is the one that it has in the CPC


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

    @property
    def level(self) -> int:
        return level_of(self.scheme, self.symbol.text, self.dots)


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
class SchemeRow:
    """An entry as it stands in the printed scheme."""

    entry: Entry
    text: EntryText
    parent: int  # the id of the entry above it; 0 at the top
    figures: tuple[str, ...] = ()  # the files of its illustrations


@dataclass(frozen=True)
class Illustration:
    label: str
    of_definition: bool
    files: tuple[str, ...]  # its own first, then the same picture in other formats


@dataclass(frozen=True)
class ClassRecord:
    """All that the index holds of one entry, with its texts still in the scheme's XML."""

    path: tuple[tuple[Entry, EntryText], ...]  # from the top down to the entry itself
    definition: str
    catchwords: tuple[str, ...]
    illustrations: tuple[Illustration, ...]
    cover: tuple[ClassSymbol, ...]  # see `Tree.cover`
    is_exact: bool  # False if it stands in for the symbol that was asked for
    notice: str
    successors: tuple[ClassSymbol, ...]


@dataclass(frozen=True)
class Subtree:
    """A group and all that is known to lie under it."""

    symbols: tuple[ClassSymbol, ...]
    is_flat: bool = False  # nothing says what lies under it
    nested_by_cpc: bool = False
    undecided: tuple[ClassSymbol, ...] = ()  # they follow it in a flat list, and may or may not lie under it


@dataclass(frozen=True)
class SchemeContents:
    """What the index has of one scheme in one language."""

    build: str  # differs from one import of the tree to the next
    parts: tuple[tuple[Edition, int], ...]  # with their numbers of entries, the largest first
    is_whole: bool  # every section is there, from one source
    definitions: str | None  # their edition, if there are any
    catchwords: str | None
    lacking: tuple[ClassSymbol, ...] = ()  # subclasses that are listed, and whose groups no file supplied
    nested_by: Edition | None = None  # the CPC that gives a flat list its levels

    @property
    def edition(self) -> Edition:
        return self.parts[0][0]


def level_of(scheme: Scheme, symbol: str, dots: int) -> int:
    """As the CPC numbers them: 2 a section, 4 a class, 5 a subclass, 7 a main group. In the USPC, the depth from 0."""
    is_group = "/" in symbol
    if scheme is Scheme.USPC:
        return dots + is_group
    if not is_group:
        return _UPPER_LEVELS.get(len(symbol), MAIN_GROUP_LEVEL)
    return MAIN_GROUP_LEVEL + max(dots, not symbol.endswith("/00"))  # a flat list gives a subgroup no dots


def lacking_notice(subclasses: Sequence[ClassSymbol]) -> str:
    named = ", ".join(map(str, subclasses[:_NAMED_SUBCLASSES])) + (", …" if subclasses[_NAMED_SUBCLASSES:] else "")
    return tr("Subclasses not imported: {count} ({named}).", count=len(subclasses), named=named)


def flat_notice(contents: SchemeContents | None) -> str:
    if contents and contents.nested_by:
        return tr(
            "This title list has no dot levels. Subgroups that the CPC has too are nested as there, the rest flat."
        )
    return tr("This title list has no dot levels, so subgroups are shown flat.")
