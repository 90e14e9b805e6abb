"""Answers a query that names sets. The sets come from the case; whatever stands between them is searched."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from patviewer.eql.tree import And, Node, Not, Number, Or, Scope, SetReference
from patviewer.model.errors import InputError
from patviewer.model.hits import Cut, HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber

Keys = Sequence[DocumentKey]

_NUMBERS_IN_A_QUERY = 100


def references(node: Node, *, wanted: bool = True) -> Iterator[tuple[int, bool]]:
    """The number of each set that is named, and False if it stands under a `not`."""
    if isinstance(node, SetReference):
        yield node.number, wanted
    elif isinstance(node, Not):
        yield from references(node.part, wanted=not wanted)
    elif isinstance(node, And | Or):
        for part in node.parts:
            yield from references(part, wanted=wanted)


class SetMembers:
    """Some sources give no kind code; such a number stands for the document of any kind."""

    def __init__(self, keys: Iterable[DocumentKey]) -> None:
        self._keys = set(keys)
        self._stems = {key.without_kind() for key in self._keys if isinstance(key, PublicationNumber)}

    def __contains__(self, key: DocumentKey) -> bool:
        if key in self._keys or key in self._stems:
            return True
        return isinstance(key, PublicationNumber) and key.without_kind() in self._keys


def combine(root: Node, hits_of: Callable[[int], HitList], search: Callable[[Node], HitList]) -> HitList:
    combination = _Combination(hits_of, search)
    keys = tuple(combination.evaluate(root, None, wanted=True))
    return HitList(keys, len(keys), Cut.HITS if combination.incomplete else None, tuple(combination.warnings))


class _Combination:
    def __init__(self, hits_of: Callable[[int], HitList], search: Callable[[Node], HitList]) -> None:
        self._hits_of = hits_of
        self._search = search
        self.incomplete = False
        self.warnings: dict[str, None] = {}

    def evaluate(self, node: Node, within: Keys | None, *, wanted: bool) -> Keys:
        """Those of `within` that the node holds; with None, all that it holds."""
        if within is not None and not within:
            return ()
        if isinstance(node, SetReference):
            hits = self._hits_of(node.number)
            if hits.cut:
                self._warn(tr("Set {number} was cut, so this result is not exact.", number=node.number), wanted)
            return _among(within, hits.keys)
        if isinstance(node, Not):
            if within is None:
                raise InputError(tr("Say what the set is to be taken from, as in “set:2 not set:1”."))
            excluded = set(self.evaluate(node.part, within, wanted=not wanted))
            return [key for key in within if key not in excluded]
        if isinstance(node, And) and (_names_sets(node) or not _stands_alone(node)):
            for part in _in_order(node.parts):
                within = self.evaluate(part, within, wanted=wanted)
            return within or ()
        if isinstance(node, Or) and (_names_sets(node) or not _stands_alone(node)):
            return _union(self.evaluate(part, within, wanted=wanted) for part in node.parts)
        return self._ask(node, within, wanted)

    def _ask(self, node: Node, within: Keys | None, wanted: bool) -> Keys:
        hits = self._search(node)
        self.warnings |= dict.fromkeys(hits.warnings)
        if hits.cut and within is not None and (exact := self._ask_by_number(node, within)) is not None:
            return _among(within, [*hits.keys, *exact])
        if hits.cut:
            self._warn(tr("The search for the other terms was cut, so this result is not exact."), wanted)
        return _among(within, hits.keys)

    def _ask_by_number(self, node: Node, within: Keys) -> Keys | None:
        """A term with too many hits can still be tried on the set's own documents. None if the source cannot."""
        numbers = [Number(Scope.PUBLICATION_NUMBER, str(key)) for key in within if isinstance(key, PublicationNumber)]
        if len(numbers) < len(within):
            return None
        keys: list[DocumentKey] = []
        for first in range(0, len(numbers), _NUMBERS_IN_A_QUERY):
            batch = tuple(numbers[first : first + _NUMBERS_IN_A_QUERY])
            try:
                hits = self._search(And((Or(batch) if len(batch) > 1 else batch[0], node)))
            except InputError:
                return None
            if hits.cut:
                return None
            keys += hits.keys
        return keys

    def _warn(self, warning: str, wanted: bool) -> None:
        self.warnings[warning] = None
        self.incomplete |= wanted


def _names_sets(node: Node) -> bool:
    return any(references(node))


def _stands_alone(node: Node) -> bool:
    """`not a` does not: it needs something to be taken from."""
    if isinstance(node, And | Or):
        return (any if isinstance(node, And) else all)(map(_stands_alone, node.parts))
    return not isinstance(node, Not)


def _in_order(parts: Sequence[Node]) -> list[Node]:
    """Sets first, since they narrow what has to be searched; the other terms go to the source as one query."""
    sets = [part for part in parts if _names_sets(part)]
    terms = [part for part in parts if not _names_sets(part)]
    if len(terms) > 1 and _stands_alone(And(tuple(terms))):
        terms = [And(tuple(terms))]
    return sorted([*sets, *terms], key=lambda part: not _stands_alone(part))


def _among(within: Keys | None, keys: Keys) -> Keys:
    return keys if within is None else list(filter(SetMembers(keys).__contains__, within))


def _union(lists: Iterable[Keys]) -> Keys:
    keys = dict.fromkeys(key for each in lists for key in each)
    stems = {key.without_kind() for key in keys if isinstance(key, PublicationNumber) and key.kind}
    return [key for key in keys if key not in stems]
