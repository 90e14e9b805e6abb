"""The labels D1, D2, ... of cited documents. Letters use them for years, so one that is given never changes."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from patviewer.casework.document_notes import Category, DocumentNotes


def labelled(notes: DocumentNotes, others: Iterable[DocumentNotes]) -> DocumentNotes:
    """With the next label, if it is cited and has none."""
    if notes.d_number or not notes.citations:
        return notes
    return replace(notes, d_number=max((each.d_number for each in others), default=0) + 1)


def with_labels(document_notes: Sequence[DocumentNotes]) -> tuple[DocumentNotes, ...]:
    """Cited documents that have no label get the next ones, the most harmful first, as in the reports of 0.1.0."""
    last = max((each.d_number for each in document_notes), default=0)
    waiting = sorted((each for each in document_notes if each.citations and not each.d_number), key=_harm)
    numbers = {each.key: number for number, each in enumerate(waiting, last + 1)}
    return tuple(replace(each, d_number=numbers[each.key]) if each.key in numbers else each for each in document_notes)


def relabelled(document_notes: Iterable[DocumentNotes]) -> tuple[DocumentNotes, ...]:
    """From D1 on and without gaps, because the user has asked for it."""
    in_order = sorted(document_notes, key=lambda each: each.d_number)
    return with_labels([replace(each, d_number=0) for each in in_order])


def _harm(notes: DocumentNotes) -> int:
    return min(list(Category).index(category) for citation in notes.citations for category in citation.categories)
