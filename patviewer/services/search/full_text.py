"""The offer to search a query's bare words in claims and description too."""

from dataclasses import dataclass

from patviewer.eql.printer import to_eql
from patviewer.eql.reading import read_query
from patviewer.eql.tree import TEXT_SCOPES, Scope, SetReference, terms
from patviewer.model.errors import InputError
from patviewer.model.hits import Cut, SearchLimits
from patviewer.model.progress import Progress
from patviewer.services.search.compiling import compile_query, free_text_scopes, typed_query
from patviewer.services.search.running import SearchResult
from patviewer.services.stores import Stores
from patviewer.sources.source import LIBRARY

_COUNT_ONLY = SearchLimits(hits=1, seconds=5)


@dataclass(frozen=True)
class FullTextOffer:
    query: str  # in EQL
    total: int
    is_exact: bool  # else time ran out, and there are at least so many


def full_text_offer(stores: Stores, found: SearchResult, progress: Progress) -> FullTextOffer | None:
    """None unless that finds more. Only the library is asked, since nothing is sent that the user did not ask for."""
    search = found.search
    if search.source != LIBRARY:
        return None
    wanted = {*free_text_scopes(stores), Scope.CLAIMS, Scope.DESCRIPTION}
    try:
        typed = typed_query(stores, search.text, search.syntax)
        wider = read_query(search.text, typed.syntax, [scope for scope in TEXT_SCOPES if scope in wanted])
        if wider.root == typed.root or any(isinstance(term, SetReference) for term in terms(wider.root)):
            return None
        ready = compile_query(stores, wider, stores.sources.target(LIBRARY))
        hits = stores.sources.source(LIBRARY).search(ready.query, _COUNT_ONLY, progress)
    except InputError:
        return None
    if hits.total <= found.hits.total:
        return None
    return FullTextOffer(to_eql(wider), hits.total, hits.cut is not Cut.TIME)
