"""From what the user typed to a query that is ready for its source."""

from dataclasses import dataclass

from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import Query
from patviewer.model.codecs import INTEGER
from patviewer.model.hits import SearchLimits
from patviewer.model.language import tr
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
    syntax: Syntax | None = None  # the one that the user chose; `query.syntax` is the one that was read


def reading_note(query: Query, eql: str) -> str:
    """What a query in another tool's syntax became; empty for EQL."""
    return "" if query.syntax is Syntax.EQL else tr("Read as {syntax}: {query}", syntax=query.syntax.label, query=eql)


def prepare(stores: Stores, text: str, source: str, syntax: Syntax | None = None) -> Search:
    """`source` is searched unless the query names another. Nothing is contacted."""
    from patviewer.services.search.compiling import compile_query, typed_query  # the grammar is slow to load

    query = typed_query(stores, text, syntax)
    names = {name.casefold(): name for name in stores.sources.names()}
    source = query.source or source
    source = names.get(source.casefold(), source)
    ready = compile_query(stores, query, stores.sources.target(source))
    return Search(text, ready.query, source, ready.query.warnings, ready.eql, ready.additions, ready.text, syntax)


def limits_of(stores: Stores) -> SearchLimits:
    return SearchLimits(max(stores.settings.get(MOST_HITS), 1), max(stores.settings.get(MOST_SECONDS), 1))
