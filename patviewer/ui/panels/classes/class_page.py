"""All that the panel shows of one class, read in one go off the GUI thread."""

from dataclasses import dataclass

from PySide6.QtGui import QImage

from patviewer.classification.article import Article
from patviewer.classification.rendering import figures_in
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.collecting import term_with_below
from patviewer.services.schemes import SchemeService


@dataclass(frozen=True)
class ClassFigure:
    image: QImage | None
    files: tuple[str, ...]  # the versions that can be saved


@dataclass(frozen=True)
class ClassPage:
    article: Article
    figures: dict[str, ClassFigure]  # by the name that the article uses
    documents: int | None  # in the class itself; None above the groups, where nothing is filed
    documents_with_below: int
    term: str  # EQL
    term_with_below: str

    @property
    def place(self) -> tuple[Scheme, ClassSymbol]:
        return self.article.entry.scheme, self.article.entry.symbol


def read_figure(schemes: SchemeService, files: tuple[str, ...]) -> ClassFigure:
    png, versions = schemes.figure(files)
    return ClassFigure(QImage.fromData(png) if png else None, versions)


def read_page(schemes: SchemeService, scheme: Scheme, symbol: ClassSymbol) -> ClassPage:
    # Until the CPC is imported, the IPC is the best guide to its symbols.
    if scheme is Scheme.CPC and not schemes.languages(scheme):
        scheme = Scheme.IPC
    article = schemes.article(scheme, symbol, any_level=True)
    entry, cover = article.entry, article.cover
    markup = "".join(level.heading + level.title + level.notes for level in article.levels) + article.definition
    names: dict[str, tuple[str, ...]] = {name: (name,) for name in figures_in(markup)}
    names |= {each.files[0]: each.files for each in article.illustrations if each.files}
    figures = {name: read_figure(schemes, files) for name, files in names.items()}
    is_group = "/" in entry.symbol.text
    return ClassPage(
        article,
        figures,
        documents=schemes.count_documents(scheme, [entry.symbol]) if is_group else None,
        documents_with_below=schemes.count_documents(scheme, cover),
        term=f"{scheme}:{entry.symbol}",
        term_with_below=term_with_below(entry, cover, article.edition),
    )
