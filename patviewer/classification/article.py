"""Everything that the index says of one entry, ready to be shown. The markup is that of `rendering`."""

from dataclasses import dataclass

from patviewer.classification.annexes import AnnexKind, words_in
from patviewer.classification.entries import Edition, Entry, Illustration
from patviewer.classification.index import ClassIndex
from patviewer.classification.rendering import figures_in, html_of, title_html
from patviewer.classification.tree import Tree
from patviewer.model.language import tr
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

    @property
    def entry(self) -> Entry:
        return self.levels[-1].entry

    @property
    def figures(self) -> list[str]:
        """The names of the entry's own pictures: its illustrations, then the figures in its text."""
        own = self.levels[-1]
        listed = [each.files[0] for each in self.illustrations if each.files]
        return list(dict.fromkeys(listed + figures_in(own.title + own.notes + self.definition)))


def read_article(index: ClassIndex, scheme: Scheme, symbol: ClassSymbol, *, any_level: bool = False) -> Article:
    """Of the symbol, or of the nearest entry that stands in for it (see `Tree.nearest`)."""
    with (
        index.tree(scheme) as tree,
        index.annex(AnnexKind.DEFINITIONS, tree) as definitions,
        index.annex(AnnexKind.CATCHWORDS, tree) as catchwords,
    ):
        entry = tree.nearest(symbol, any_level=any_level)
        text = tree.text(entry)
        return Article(
            levels=tuple(_level(tree, each) for each in tree.path(entry)),
            definition=html_of("".join(definitions.of(entry.symbol)), scheme) if definitions else "",
            catchwords=tuple(map(words_in, catchwords.of(entry.symbol))) if catchwords else (),
            concordance=text.concordance,
            illustrations=tuple(index.pictures.illustrations(entry.symbol)) if scheme is Scheme.IPC else (),
            edition=text.edition,
        )


def _level(tree: Tree, entry: Entry) -> Level:
    text, scheme = tree.text(entry), tree.scheme
    title = title_html(entry.title, text.title, scheme)
    heading = title_html(entry.heading, text.heading_title, scheme)
    return Level(entry, title, heading, html_of(text.heading_notes + text.notes, scheme))


def stand_in_notice(asked: ClassSymbol, entry: Entry) -> str:
    """Empty if the entry is what was asked for."""
    if entry.symbol.text in (asked.text, f"{asked}/00", asked.text.replace("D0", "D", 1)):
        return ""
    return tr(
        "The {scheme} has no class {symbol}; the nearest is {nearest}.",
        scheme=entry.scheme.name,
        symbol=asked,
        nearest=entry.symbol,
    )
