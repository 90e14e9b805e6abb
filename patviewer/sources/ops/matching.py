"""Decides which of the publications in an answer of OPS is the one that was asked for."""

from collections.abc import Sequence
from datetime import date

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.number_matching import is_unique_without_kind
from patviewer.model.numbers import PublicationNumber
from patviewer.sources.source import OtherKindsError, not_found


def best_match(number: PublicationNumber, documents: Sequence[Document]) -> Document | None:
    if number.kind:
        return next((each for same in (number, *number.aliases()) for each in documents if each.key == same), None)
    return _first(number, [each for _, each in _of_number(number, documents)])


def nearest_kind(number: PublicationNumber, documents: Sequence[Document], source: str) -> Document:
    """A2 for A1 is the same stage of one application. B for A may claim something else, and U be another invention."""
    found = _of_number(number, documents)
    if not found:
        raise not_found(number, source)
    is_unique = is_unique_without_kind(number)
    near = [
        each
        for own, each in found
        if own.kind.startswith(number.kind[:1]) or (is_unique and is_unique_without_kind(own))
    ]
    if document := best_match(number, near) or _first(number, near):
        return document
    raise OtherKindsError.of(number, source, ", ".join(dict.fromkeys(str(own) for own, _ in found)))


def _of_number(number: PublicationNumber, documents: Sequence[Document]) -> list[tuple[PublicationNumber, Document]]:
    stem = number.without_kind()
    return [(each.number, each) for each in documents if each.number and each.number.without_kind() == stem]


def _first(number: PublicationNumber, candidates: Sequence[Document]) -> Document | None:
    """The first publication is the one that counts as prior art. Some offices use a number for several inventions."""
    if not candidates:
        return None
    first = min(candidates, key=lambda each: each.bibliography.published or date.max)
    families = ("", first.bibliography.family)
    if others := ", ".join(
        dict.fromkeys(str(each.key) for each in candidates if each.bibliography.family not in families)
    ):
        remark = tr("{number} also names {others}, of another family; this is {document}.")
        return first.with_remark(remark.format(number=number, others=others, document=first.key))
    return first
