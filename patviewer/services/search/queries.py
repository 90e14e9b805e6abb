"""From what the user typed to a query that is ready for its source."""

from dataclasses import dataclass

from patviewer.eql.tree import Query
from patviewer.model.codecs import INTEGER
from patviewer.model.hits import SearchLimits
from patviewer.services.stores import Stores
from patviewer.system.settings import Setting

MOST_HITS = Setting("search.hits", INTEGER, SearchLimits().hits)
MOST_SECONDS = Setting("search.seconds", INTEGER, SearchLimits().seconds)


@dataclass(frozen=True)
class Search:
    text: str
    query: Query
    source: str
    warnings: tuple[str, ...] = ()
    eql: str = ""  # canonical, with the synonyms: typed in with them off, it finds the same
    additions: tuple[str, ...] = ()  # such as: bolt + Bolzen, boulon
    compiled: str = ""  # as the source receives it; empty for the library


def prepare(stores: Stores, text: str, source: str) -> Search:
    """`source` is searched unless the query names another. Nothing is contacted."""
    from patviewer.services.search.compiling import compile_query, read_query  # the grammar is slow to load

    query = read_query(stores, text)
    names = {name.casefold(): name for name in stores.sources.names()}
    source = query.source or source
    source = names.get(source.casefold(), source)
    ready = compile_query(stores, query, stores.sources.target(source))
    return Search(text, ready.query, source, ready.query.warnings, ready.eql, ready.additions, ready.text)


def limits_of(stores: Stores) -> SearchLimits:
    return SearchLimits(max(stores.settings.get(MOST_HITS), 1), max(stores.settings.get(MOST_SECONDS), 1))
