"""Checks, compiles, completes and runs queries, and keeps the user's synonyms."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.casework.sets import SearchSet
from patviewer.eql.syntax import Syntax
from patviewer.eql.targets import Target
from patviewer.eql.tree import Query
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.progress import Progress
from patviewer.model.unsearched import Unsearched
from patviewer.services.search import running
from patviewer.services.search.queries import Search, limits_of, prepare
from patviewer.services.search.unsearched import list_unsearched
from patviewer.services.stores import Stores
from patviewer.sources.source import LIBRARY

if TYPE_CHECKING:
    from patviewer.services.search.compiling import CompileResult
    from patviewer.services.search.completion import Suggestion
    from patviewer.services.search.full_text import FullTextOffer


class SearchService:
    """`source` is always the one in use, which is searched unless the query names another."""

    def __init__(self, stores: Stores) -> None:
        self._stores = stores

    def prepare(self, text: str, source: str, syntax: Syntax | None = None) -> Search:
        return prepare(self._stores, text, source, syntax)

    def run(self, text: str, source: str, progress: Progress, syntax: Syntax | None = None) -> running.SearchResult:
        return running.run_search(self._stores, text, source, limits_of(self._stores), progress, syntax)

    def full_text_offer(self, found: running.SearchResult, progress: Progress) -> "FullTextOffer | None":
        from patviewer.services.search.full_text import full_text_offer

        return full_text_offer(self._stores, found, progress)

    def rerun(self, number: int, source: str, progress: Progress) -> running.SearchResult:
        return running.rerun(self._stores, number, source, limits_of(self._stores), progress)

    def recall(self, case: str, found: SearchSet) -> Search | None:
        return running.recall(self._stores, case, found)

    def in_library(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        """For another program's query: it gets no synonyms, and is recorded in no case."""
        return self._stores.sources.source(LIBRARY).search(query, limits, progress)

    def list_library(self, eql: str, most: int, progress: Progress) -> HitList:
        """To count or preview what the program's own query finds. It is recorded in no case."""
        limits = SearchLimits(most, limits_of(self._stores).seconds)
        return self.in_library(self.prepare(eql, LIBRARY, Syntax.EQL).query, limits, progress)

    def unsearched(self, unsearched: Unsearched) -> HitList:
        """The library's documents that lack it now."""
        return list_unsearched(self._stores.library, unsearched)

    def translate(self, text: str, target: Target | None, syntax: Syntax | None = None) -> "CompileResult":
        from patviewer.services.search.compiling import translate

        return translate(self._stores, text, target, syntax)

    def suggest(
        self, text: str, cursor: int, sets: Mapping[int, str], progress: Progress, *, asked: bool = False
    ) -> list["Suggestion"]:
        from patviewer.services.search.completion import suggest

        return suggest(self._stores, text, cursor, sets, progress, asked=asked)

    def synonyms(self) -> str:
        from patviewer.services.search.synonyms import load_synonyms

        return load_synonyms(self._stores.home)

    def save_synonyms(self, text: str) -> None:
        """Saves whatever it is given, and then raises if that cannot be used."""
        from patviewer.services.search.synonyms import save_synonyms, thesaurus

        save_synonyms(self._stores.home, text)
        thesaurus(self._stores.home)

    def synonyms_in(self, path: Path, present: str) -> tuple[list[str], str]:
        from patviewer.services.search.synonyms import lines_to_add

        return lines_to_add(path, present)
