"""Counts the library's documents that lack what a query asks about."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import reduce
from operator import or_

from patviewer.eql.shapes import gather
from patviewer.eql.tree import And, Node, Not, Or, Scope, ScopeKind, SetReference
from patviewer.library import gaps
from patviewer.library.store import Library
from patviewer.model.hits import Cut, HitList
from patviewer.model.unsearched import Aspect, Lack, Unsearched

MOST_LISTED = 10_000

_LACKS = {
    "title": Lack.TITLE,
    "abstract": Lack.ABSTRACT,
    "claims": Lack.CLAIMS,
    "description": Lack.DESCRIPTION,
    "inventor": Lack.INVENTORS,
    "applicant": Lack.APPLICANTS,
    "publicationDate": Lack.PUBLISHED,
    "filingDate": Lack.FILED,
    "priorityDate": Lack.PRIORITY_DATE,
}
_BODY = Lack.CLAIMS | Lack.DESCRIPTION
_PROSE = _BODY | Lack.TITLE | Lack.ABSTRACT
_ASPECTS = {
    Aspect.TEXT: _PROSE | Lack.INVENTORS | Lack.APPLICANTS,
    Aspect.DATE: Lack.PUBLISHED | Lack.FILED | Lack.PRIORITY_DATE,
    Aspect.IPC: Lack.IPC,
    Aspect.CPC: Lack.CPC,
    Aspect.USPC: Lack.USPC,
}


def count_unsearched(library: Library, root: Node) -> tuple[Unsearched, ...]:
    """For each aspect that the query touches, also where no document lacks it."""
    asked = reduce(or_, _asked(root), Lack(0))
    touched = {aspect: asked & lacks for aspect, lacks in _ASPECTS.items() if asked & lacks}
    if touched:
        library.update_index()
    with library.database.consistent() as db:
        return tuple(
            Unsearched(aspect, gaps.count(db, lacks), lacks, gaps.count(db, lacks, Lack.OCR))
            for aspect, lacks in touched.items()
        )


def widest(counts: Iterable[Unsearched]) -> tuple[Unsearched, ...]:
    """Of searches that were combined: the result misses at least what each of them did."""
    found: dict[Aspect, Unsearched] = {}
    for each in counts:
        found[each.aspect] = max(found.get(each.aspect, each), each, key=lambda its: its.count)
    return tuple(found[aspect] for aspect in Aspect if aspect in found)


def list_unsearched(library: Library, unsearched: Unsearched) -> HitList:
    """The documents that lack it now."""
    library.update_index()
    with library.database.consistent() as db:
        total, keys = gaps.count(db, unsearched.lacks), gaps.keys(db, unsearched.lacks, MOST_LISTED)
        now = replace(unsearched, count=total, readable=gaps.count(db, unsearched.lacks, Lack.OCR))
    return HitList(tuple(keys), total, Cut.HITS if total > len(keys) else None, unsearched=(now,))


def _asked(root: Node) -> Iterator[Lack]:
    waiting = [root]
    while waiting:
        match node := waiting.pop():
            case Not(part):
                waiting.append(part)
            case And(parts):
                waiting += parts
            case Or(parts):
                for part, scopes in gather(parts):
                    if scopes:
                        yield _among(reduce(or_, map(_lack_of, scopes)))
                    else:
                        waiting.append(part)
            case SetReference():
                pass
            case _:
                yield _lack_of(node.scope)


def _lack_of(scope: Scope) -> Lack:
    if scope.kind is ScopeKind.CLASS:
        return Lack[scope.scheme.name]
    return _LACKS.get(scope, Lack(0))


def _among(lacks: Lack) -> Lack:
    """Where any of several fields will do, the fullest count: a grant has no abstract, and misses nothing."""
    return lacks & _BODY if Lack.DESCRIPTION in lacks else lacks & _PROSE or lacks
