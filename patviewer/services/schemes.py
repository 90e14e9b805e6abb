"""Reads, searches, downloads and bookmarks the classification schemes."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from functools import partial
from typing import TYPE_CHECKING, ParamSpec, TypeVar

from patviewer.classification import questions
from patviewer.classification.entries import Edition, Entry, SchemeContents, SchemeRow, Subtree
from patviewer.classification.index import ClassIndex
from patviewer.classification.search.request import ClassHits, ClassRequest
from patviewer.classification.settings import LANGUAGE, MIRROR, SOURCE
from patviewer.classification.tree import Tree
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.finding.patience import Patience
from patviewer.services.lanes import JOBS
from patviewer.services.stores import Stores
from patviewer.sources.source import LIBRARY
from patviewer.system.transport import SourceError

if TYPE_CHECKING:
    from patviewer.classification.article import Article
    from patviewer.classification.remote import RemoteIndex

P = ParamSpec("P")
R = TypeVar("R")


class SchemeService:
    """In the language that the user has chosen, from this home's index or the one that the settings name.

    Importing, downloading and removing always concern this home's.
    """

    def __init__(self, stores: Stores, index: ClassIndex | None = None, source: str | None = None) -> None:
        self._stores = stores
        self._index = index or stores.classes
        self._source = source

    @property
    def source(self) -> str:
        """The other patviewer that answers; empty for this home's index."""
        source = (self._stores.settings.get(SOURCE) if self._source is None else self._source).strip()
        return "" if source.casefold() == LIBRARY else source

    def from_source(self, source: str) -> "SchemeService":
        """Whatever the settings say."""
        return SchemeService(self._stores, self._index, source)

    def local(self) -> "SchemeService":
        return self.from_source("")

    def in_language(self, language: str) -> "SchemeService":
        """With none, each scheme's best edition."""
        return SchemeService(self._stores, ClassIndex(self._index.folder, language), self._source)

    def choose_language(self, language: str) -> None:
        self._index.language = language
        self._stores.settings.set(LANGUAGE, language)

    def ask(self, question: questions.Question[P, R], *arguments: P.args, **named: P.kwargs) -> R:
        if source := self.source:
            try:
                return self._remote(source).ask(question, arguments, self._index.language)
            except SourceError:
                self._stores.remote_classes.clear()  # its login may have been changed since
                raise
        return question.answer(self._index, *arguments, **named)

    def languages(self, scheme: Scheme) -> list[str]:
        return self.ask(questions.LANGUAGES, scheme)

    def contents(self, scheme: Scheme) -> SchemeContents | None:
        return self.ask(questions.CONTENTS, scheme)

    def edition(self, scheme: Scheme) -> Edition | None:
        return self.ask(questions.EDITION, scheme)

    def tree(self, scheme: Scheme) -> AbstractContextManager[Tree]:
        """Always this home's."""
        return self._index.tree(scheme)

    def title(self, scheme: Scheme, symbol: ClassSymbol) -> str | None:
        return self.ask(questions.TITLE, scheme, symbol)

    def children(self, scheme: Scheme, symbol: ClassSymbol | None) -> list[Entry]:
        return self.ask(questions.CHILDREN, scheme, symbol)

    def rows(self, scheme: Scheme, subclass: ClassSymbol | None) -> list[SchemeRow]:
        return self.ask(questions.ROWS, scheme, subclass)

    def count_upper_levels(self, scheme: Scheme) -> dict[str, int]:
        from patviewer.library.class_counts import count_upper_levels

        return count_upper_levels(self._stores.library, scheme)

    def count_groups(self, rows: Sequence[SchemeRow]) -> dict[str, int]:
        """The library's documents in each group of one subclass, with all under it."""
        from patviewer.library.class_counts import count_groups

        symbols = {row.entry.id: row.entry.symbol.text for row in rows}
        parents = {row.entry.symbol.text: symbols.get(row.parent, "") for row in rows}
        return count_groups(self._stores.library, rows[0].entry.scheme, parents) if rows else {}

    def below(self, scheme: Scheme, symbol: ClassSymbol) -> Subtree:
        return self.ask(questions.BELOW, scheme, symbol)

    def starting_with(self, scheme: Scheme, prefix: str, limit: int) -> list[Entry]:
        return self.ask(questions.STARTING_WITH, scheme, prefix, limit)

    def article(self, scheme: Scheme, symbol: ClassSymbol, *, any_level: bool = False) -> "Article":
        from patviewer.classification.article import article_of

        return article_of(self.ask(questions.RECORD, scheme, symbol, any_level))

    def figure(self, files: Sequence[str]) -> tuple[bytes | None, tuple[str, ...]]:
        """As PNG, and the names of its versions."""
        return self.ask(questions.FIGURE, tuple(files))

    def figure_file(self, name: str) -> bytes | None:
        return self.ask(questions.FIGURE_FILE, name)

    def find(
        self, request: ClassRequest, patience: Patience = Patience.WINDOW, progress: Progress | None = None
    ) -> ClassHits:
        """Another patviewer ranks by its schemes' words alone."""
        if self.source:
            return self.ask(questions.FIND, request)
        from patviewer.services.finding.classes import find_classes

        return find_classes(self._stores, self._index, request, patience, progress or Progress())

    def complete(self, request: ClassRequest) -> str:
        """The rest of the word that is being typed."""
        return self.ask(questions.WORD_ENDING, request)

    def count_documents(self, scheme: Scheme, symbols: Sequence[ClassSymbol]) -> int:
        from patviewer.library.search import count_in_classes

        return count_in_classes(self._stores.library, scheme, symbols)

    def adopt_bundle(self) -> None:
        self._index.adopt_bundle()

    def is_prepared(self) -> bool:
        return bool(self.source) or self._index.is_prepared()

    def provide_starter(self, progress: Progress | None = None) -> None:
        """Makes sure that there is an IPC, and that a flat one has the CPC's levels."""
        self._index.adopt_bundle()
        if not self.is_prepared():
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

    def _remote(self, source: str) -> "RemoteIndex":
        """One for as long as the source stays as it is, so that its connections are kept alive."""
        from patviewer.classification.remote import RemoteIndex

        directory = self._stores.sources
        # An address that is also a configured source's has that one's login and certificates.
        endpoint = next((each for each in directory.endpoints() if each.url == source), None)
        endpoint = endpoint or directory.endpoint(source)
        if not endpoint.kind.serves_libraries:
            raise InputError(tr("{source} is no patviewer that shares its schemes, or an older one.", source=source))
        if (remote := self._stores.remote_classes.get(endpoint)) is None:
            login = directory.logins.find(endpoint)
            remote = RemoteIndex(endpoint.name, endpoint.address, endpoint.transport, login.header if login else {})
            remote = self._stores.remote_classes.setdefault(endpoint, remote)
        return remote
