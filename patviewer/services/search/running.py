"""A search, from the window or the command line. Each one becomes a set of the current case."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache, partial

from patviewer.casework.combining import SetMembers, combine, references
from patviewer.casework.keys import pack
from patviewer.casework.sets import SearchSet, SimilarQuery, without_password
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import And, Class, Node, Not, Or, Query, SetReference
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr, tr_noop
from patviewer.model.progress import Progress
from patviewer.services.finding.patience import Patience
from patviewer.services.search.queries import Search, prepare
from patviewer.services.search.unsearched import count_unsearched, widest
from patviewer.services.stores import Stores
from patviewer.services.text.backlog import count_outdated
from patviewer.sources.source import LIBRARY

Sets = Callable[[int], SearchSet]

_OUTDATED = tr_noop(
    "Documents searched as an earlier version read them: {count}. "
    "The window reads them again, and so does “patviewer read”."
)


@dataclass(frozen=True)
class SearchResult:
    hits: HitList
    search: Search
    case: str = ""
    set: SearchSet | None = None  # None if it could not be kept, which a warning then says


def run_search(
    stores: Stores, text: str, source: str, limits: SearchLimits, progress: Progress, syntax: Syntax | None = None
) -> SearchResult:
    search = prepare(stores, text, source, syntax)
    try:
        case = stores.cases.current()
    except (PatviewerError, OSError):
        case = ""  # an unusable store must not stop a search; keeping the set fails too, and says why
    stores.follow_moves()
    sets = _sets_of(stores, case)
    hits = _answer(stores, search, lambda number: sets(number).hits, limits, progress)
    progress.check()
    return _keep(stores, case, search, hits, sets)


def rerun(stores: Stores, number: int, source: str, limits: SearchLimits, progress: Progress) -> SearchResult:
    """Search again, the sets that it combines too, and keep only the hits that are new. `source` is the one in use."""
    case = stores.cases.current()
    stores.follow_moves()
    sets = _sets_of(stores, case)
    if similar := sets(number).similar:
        from patviewer.services.finding.similar import similar_hits

        return keep_similar(stores, similar, similar_hits(stores, similar, Patience.WINDOW, progress), number)
    searches: dict[int, Search] = {}
    waiting = {number}
    while waiting:
        found = sets(waiting.pop())
        searches[found.number] = search = _prepared(stores, found)
        if not (_only(SetReference, search.query.root) or stores.sources.known([search.source], source)):
            raise InputError(
                tr(
                    "Set {number} needs the source “{name}”, which is not set up here.",
                    number=found.number,
                    name=without_password(search.source),
                )
            )
        waiting |= {named for named, _ in references(search.query.root) if not sets(named).similar} - searches.keys()
    fresh: dict[int, HitList] = {}
    for each in sorted(searches):  # a set can name only earlier ones
        hits = _answer(stores, searches[each], lambda n: fresh.get(n) or sets(n).hits, limits, progress)
        fresh[each] = _new_since(each if each == number else sets(each).since, hits, sets)
    progress.check()
    return _keep(stores, case, searches[number], fresh[number], sets, since=number)


def keep_similar(stores: Stores, query: SimilarQuery, hits: HitList, since: int = 0) -> SearchResult:
    """Makes a set of the current case from a ranking. For a rerun, only of what is new `since` that set."""
    try:
        case = stores.cases.current()
        stores.follow_moves()
        hits = _new_since(since, hits, _sets_of(stores, case))
        record = replace(_record_of(str(query), LIBRARY, hits), sources=(LIBRARY,), since=since, similar=query)
        return SearchResult(hits, _ranking(query), case, stores.cases.add_set(case, record))
    except (PatviewerError, OSError) as error:
        return SearchResult(_unrecorded(hits, error), _ranking(query))


def _ranking(query: SimilarQuery) -> Search:
    """Its query is empty, so that nothing of the text can be sent to a source."""
    return Search(str(query), Query(And(())), LIBRARY)


def recall(stores: Stores, case: str, found: SearchSet) -> Search | None:
    """The search behind a set, without running it; None if its query is no longer valid, or its source is gone."""
    try:
        search = _prepared(stores, found)
        return _with_terms_of_sets(stores, search, _sets_of(stores, case))
    except InputError:
        return None


def _prepared(stores: Stores, found: SearchSet) -> Search:
    if found.similar:
        return _ranking(found.similar)
    return prepare(stores, found.query, found.source, found.syntax)


def _sets_of(stores: Stores, case: str) -> Sets:
    return cache(partial(stores.cases.search_set, case))


def _answer(
    stores: Stores, search: Search, hits_of: Callable[[int], HitList], limits: SearchLimits, progress: Progress
) -> HitList:
    def ask(node: Node) -> HitList:
        return stores.sources.source(search.source).search(replace(search.query, root=node), limits, progress)

    root = search.query.root
    named = [hits_of(number) for number, _ in references(root)]  # a wrong number fails before anything is sent
    hits = combine(root, hits_of, ask) if named else ask(root)
    warnings, unsearched = [*search.warnings, *hits.warnings], [each for its in named for each in its.unsearched]
    if search.source == LIBRARY and not _only(SetReference, root):
        unsearched += count_unsearched(stores.library, root)
        if outdated := count_outdated(stores):
            warnings.append(tr(_OUTDATED, count=outdated))
    return replace(hits, warnings=tuple(dict.fromkeys(warnings)), unsearched=widest(unsearched))


def _new_since(number: int, hits: HitList, sets: Sets) -> HitList:
    if not number:
        return hits
    earlier = [sets(number)]
    while earlier[-1].since:
        earlier.append(sets(earlier[-1].since))
    known = SetMembers(key for found in earlier for key in found.keys)
    keys = tuple(key for key in hits.keys if key not in known)
    warnings = [tr("Set {number} was cut, so this result is not exact.", number=e.number) for e in earlier if e.cut]
    return replace(hits, keys=keys, total=len(keys), warnings=tuple(dict.fromkeys((*hits.warnings, *warnings))))


def _keep(stores: Stores, case: str, search: Search, hits: HitList, sets: Sets, since: int = 0) -> SearchResult:
    root = search.query.root
    sources = [source for number, _ in references(root) for source in sets(number).sources]
    record = replace(
        _record_of(search.text.strip(), search.source, hits),
        sources=tuple(dict.fromkeys(sources if _only(SetReference, root) else [*sources, search.source])),
        resolved=search.eql
        if search.query.syntax is not Syntax.EQL or _words(search.eql) - _words(search.text)
        else "",
        syntax=search.syntax,
        since=since,
        classes_only=_only(Class, root, joined_by=(Or,)),
    )
    search = _with_terms_of_sets(stores, search, sets)
    try:
        return SearchResult(hits, search, case, stores.cases.add_set(case or stores.cases.current(), record))
    except (PatviewerError, OSError) as error:
        return SearchResult(_unrecorded(hits, error), search)


def _record_of(query: str, source: str, hits: HitList) -> SearchSet:
    now, packed = datetime.now().astimezone().isoformat(timespec="seconds"), tuple(map(pack, hits.keys))
    return SearchSet(0, query, source, now, hits.total, packed, hits.cut, hits.warnings, unsearched=hits.unsearched)


def _unrecorded(hits: HitList, error: Exception) -> HitList:
    return replace(hits, warnings=(*hits.warnings, tr("This search could not be recorded. {cause}", cause=error)))


def _words(query: str) -> set[str]:
    """Without those that the canonical form adds to any query."""
    return set(re.findall(r"\w+", query.casefold())) - {"and", "or"}


def _only(kind: type, node: Node, joined_by: tuple[type, ...] = (And, Or, Not)) -> bool:
    if isinstance(node, And | Or | Not) and isinstance(node, joined_by):
        return all(_only(kind, part, joined_by) for part in ((node.part,) if isinstance(node, Not) else node.parts))
    return isinstance(node, kind)


def _with_terms_of_sets(stores: Stores, search: Search, sets: Sets) -> Search:
    """So that `set:1 and set:2` highlights the words of both."""
    roots, known = [search.query.root], set()
    for root in roots:
        for number, wanted in references(root):
            if wanted and number not in known:
                known.add(number)
                with suppress(InputError):
                    roots.append(_prepared(stores, sets(number)).query.root)
    return replace(search, query=replace(search.query, root=Or(tuple(roots)))) if len(roots) > 1 else search
