"""Reads, searches, downloads and bookmarks the classification schemes."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from functools import partial
from typing import TYPE_CHECKING

from patviewer.classification.entries import Edition, Entry, SchemeContents
from patviewer.classification.index import ClassIndex
from patviewer.classification.settings import LANGUAGE, MIRROR
from patviewer.classification.tree import Tree
from patviewer.model.outcomes import Outcome
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.lanes import JOBS
from patviewer.services.stores import Stores

if TYPE_CHECKING:
    from patviewer.classification.article import Article
    from patviewer.classification.search.request import ClassHits, ClassRequest


class SchemeService:
    """In the language that the user has chosen, where a scheme has several."""

    def __init__(self, stores: Stores, index: ClassIndex | None = None) -> None:
        self._stores = stores
        self._index = index or stores.classes

    def in_language(self, language: str) -> "SchemeService":
        """With none, each scheme's best edition."""
        return SchemeService(self._stores, ClassIndex(self._index.folder, language))

    def choose_language(self, language: str) -> None:
        self._index.language = language
        self._stores.settings.set(LANGUAGE, language)

    def languages(self, scheme: Scheme) -> list[str]:
        return self._index.languages(scheme)

    def contents(self, scheme: Scheme) -> SchemeContents | None:
        return self._index.contents(scheme)

    def edition(self, scheme: Scheme) -> Edition | None:
        return self._index.edition(scheme)

    def tree(self, scheme: Scheme) -> AbstractContextManager[Tree]:
        return self._index.tree(scheme)

    def title(self, scheme: Scheme, symbol: ClassSymbol) -> str | None:
        return self._index.title(scheme, symbol)

    def children(self, scheme: Scheme, symbol: ClassSymbol | None) -> list[Entry]:
        return self._index.children(scheme, symbol)

    def article(self, scheme: Scheme, symbol: ClassSymbol, *, any_level: bool = False) -> "Article":
        from patviewer.classification.article import read_article

        return read_article(self._index, scheme, symbol, any_level=any_level)

    def figure(self, files: Sequence[str]) -> tuple[bytes | None, tuple[str, ...]]:
        """As PNG, and the names of its versions."""
        versions = self._index.pictures.versions(files)
        return self._index.pictures.as_png(versions) if versions else None, tuple(versions)

    def figure_file(self, name: str) -> bytes | None:
        return self._index.pictures.content(name)

    def find(self, request: "ClassRequest") -> "ClassHits":
        from patviewer.classification.search.finding import find  # with numpy, which a look-up does without

        return find(self._index, request)

    def complete(self, request: "ClassRequest") -> str:
        """The rest of the word that is being typed."""
        from patviewer.classification.search.finding import complete

        return complete(self._index, request)

    def count_documents(self, scheme: Scheme, symbols: Sequence[ClassSymbol]) -> int:
        from patviewer.library.search import count_in_classes

        return count_in_classes(self._stores.library, scheme, symbols)

    def adopt_bundle(self) -> None:
        self._index.adopt_bundle()

    def provide_starter(self, progress: Progress | None = None) -> None:
        """Makes sure that there is an IPC."""
        self._index.adopt_bundle()
        if not self._index.languages(Scheme.IPC):
            self._stores.pool.run_in_steps(JOBS, self._index.provide_starter, progress or Progress())

    def download(self, schemes: Sequence[Scheme], progress: Progress, mirror: str = "") -> list[Outcome]:
        from patviewer.classification.download import download_schemes

        mirror, transport = mirror or self._stores.settings.get(MIRROR), self._stores.sources.download_transport()
        work = partial(download_schemes, self._index, list(schemes), mirror, transport=transport)
        return self._stores.pool.run_in_steps(JOBS, work, progress)

    def remove(self, scheme: Scheme) -> None:
        self._index.remove(scheme)

    def bookmarks(self) -> list[tuple[Scheme, ClassSymbol]]:
        return self._stores.bookmarks.all()

    def toggle_bookmark(self, scheme: Scheme, symbol: ClassSymbol) -> None:
        self._stores.bookmarks.toggle(scheme, symbol)
