"""Everything that the index says of one entry, ready to be shown. The markup is that of `rendering`."""

from dataclasses import dataclass

from patviewer.classification.annexes import AnnexKind, words_in
from patviewer.classification.entries import ClassRecord, Edition, Entry, EntryText, Illustration
from patviewer.classification.index import ClassIndex
from patviewer.classification.lookup import locate
from patviewer.classification.rendering import figures_in, html_of, title_html
from patviewer.model.symbols import ClassSymbol, Scheme


@dataclass(frozen=True)
class Level:
    entry: Entry
    title: str
    heading: str
    notes: str  # those of its guidance heading first


@dataclass(frozen=True)
class Article:
    levels: tuple[Level, ...]  # from the top down to the entry itself
    definition: str
    catchwords: tuple[str, ...]
    concordance: str
    illustrations: tuple[Illustration, ...]
    edition: Edition | None
    cover: tuple[ClassSymbol, ...]
    is_exact: bool
    notice: str
    successors: tuple[ClassSymbol, ...]

    @property
    def entry(self) -> Entry:
        return self.levels[-1].entry

    @property
    def figures(self) -> list[str]:
        """The names of the entry's own pictures: its illustrations, then the figures in its text."""
        own = self.levels[-1]
        listed = [each.files[0] for each in self.illustrations if each.files]
        return list(dict.fromkeys(listed + figures_in(own.title + own.notes + self.definition)))


def read_record(index: ClassIndex, scheme: Scheme, symbol: ClassSymbol, any_level: bool = False) -> ClassRecord:
    """Of the symbol, or of the entry that stands in for it (see `locate`)."""
    with (
        index.tree(scheme) as tree,
        index.annex(AnnexKind.DEFINITIONS, tree) as definitions,
        index.annex(AnnexKind.CATCHWORDS, tree) as catchwords,
    ):
        located = locate(tree, symbol, any_level=any_level)
        entry = located.entry
        return ClassRecord(
            path=tuple((each, tree.text(each)) for each in tree.path(entry)),
            definition="".join(definitions.of(entry.symbol)) if definitions else "",
            catchwords=tuple(map(words_in, catchwords.of(entry.symbol))) if catchwords else (),
            illustrations=tuple(index.pictures.illustrations(entry.symbol)) if scheme is Scheme.IPC else (),
            cover=tuple(tree.cover(entry)),
            is_exact=located.is_exact,
            notice=located.notice,
            successors=located.successors,
        )


def article_of(record: ClassRecord) -> Article:
    """The HTML is always made here, so that another patviewer's index can supply text but never markup."""
    entry, text = record.path[-1]
    return Article(
        levels=tuple(_level(*each) for each in record.path),
        definition=html_of(record.definition, entry.scheme),
        catchwords=record.catchwords,
        concordance=text.concordance,
        illustrations=record.illustrations,
        edition=text.edition,
        cover=record.cover,
        is_exact=record.is_exact,
        notice=record.notice,
        successors=record.successors,
    )


def _level(entry: Entry, text: EntryText) -> Level:
    title = title_html(entry.title, text.title, entry.scheme)
    heading = title_html(entry.heading, text.heading_title, entry.scheme)
    return Level(entry, title, heading, html_of(text.heading_notes + text.notes, entry.scheme))
