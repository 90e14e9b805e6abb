"""Adds a citation to what is recorded about a document."""

from collections.abc import Sequence
from dataclasses import replace

from patviewer.casework.document_notes import Category, Citation, DocumentNotes, Passage, new_id, put
from patviewer.casework.features import Feature


def with_citation(
    notes: DocumentNotes,
    categories: tuple[Category, ...],
    claims: tuple[int, ...],
    passage: Passage | None = None,
    features: Sequence[Feature] = (),
) -> DocumentNotes:
    """One that is there for the same claims gets these categories, and keeps its passages."""
    same = next((each for each in notes.citations if each.claims == claims), None)
    citation = same or Citation(new_id(), categories, claims, () if notes.citations else None)
    ids = [each.id for each in notes.cited_passages(citation)]
    if passage:
        # A citation that takes all later passages must not take one that is meant for other claims.
        others = (replace(each, passages=tuple(p.id for p in notes.cited_passages(each))) for each in notes.citations)
        notes, passage = replace(notes, citations=tuple(others)).with_passage(passage)
        citation = replace(citation, passages=tuple(dict.fromkeys([*ids, passage.id])))
        for feature in features:
            notes = notes.with_cell(notes.cell(feature.id).with_passage(passage.id))
    citation = replace(citation, categories=categories, file=citation.file or notes.reference.file)
    return replace(notes, citations=put(notes.citations, citation))
