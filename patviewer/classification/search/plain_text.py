"""Classes for everyday words, an abstract or a claim, each with the reasons why it is there."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from patviewer.classification.annexes import Annex
from patviewer.classification.lexicon import LexiconColumn, stems_of, words_of
from patviewer.classification.search import syntax
from patviewer.classification.search.candidates import Likelihoods, likelihoods
from patviewer.classification.search.evidence import ClassEvidence
from patviewer.classification.search.hits import hits_of
from patviewer.classification.search.ordering import ordered
from patviewer.classification.search.query import ClassTerm
from patviewer.classification.search.ranking import rank
from patviewer.classification.search.request import ClassHit, ClassHits, ClassRequest, MatchField
from patviewer.classification.search.term_arrays import Mask, Scores, TermArrays
from patviewer.classification.search.text_terms import TextTerms, terms_of
from patviewer.classification.titles import split_references
from patviewer.language.embedding import cosines
from patviewer.language.scoring import best_first
from patviewer.language.words import ENGLISH, stem
from patviewer.model.errors import InputError
from patviewer.model.language import tr

_NEAR_IN_MEANING = 0.3  # a cosine
_MOST_EXACT = 300
_NAME_END = re.compile(r"[,(]")
_NAMED = 3  # documents
_WORDS_NAMED = 6


def by_plain_text(
    field: TermArrays,
    request: ClassRequest,
    annexes: Sequence[Annex],
    searched: Sequence[Annex] | None,
    span: range,
    evidence: ClassEvidence,
) -> ClassHits:
    """`searched` are the annexes in which all the words may be matched; None for a text too long for that."""
    aids, text = evidence.aids, request.text
    terms = terms_of(text, field.lexicon, field.tree.language, aids.reader)
    by_model = None
    if evidence.title_vectors and (vector := aids.vector(text, aids.reader.language(text))) is not None:
        by_model = cosines(evidence.title_vectors, vector)
    likely = likelihoods(field, terms, annexes, by_model, evidence.documents)
    matches, exact = np.zeros(field.size, np.float32), np.zeros(field.size, np.bool_)
    if searched is not None:
        matches, exact = _matches(field, text, searched, request.with_notes)
    has_matches = bool(matches[span.start : span.stop].any())
    if terms.translation and searched is not None and not has_matches:
        matches = _matches(field, terms.translation, searched, request.with_notes)[0]
    ranked, total = ordered(likely, matches, exact, span, request.limit)
    hits = hits_of(field.tree, ranked, list(terms.words), annexes if terms.is_name else None, request)
    explained = (
        replace(hit, is_exact=bool(exact[hit.entry.id]), reasons=tuple(_reasons(hit, terms, likely))) for hit in hits
    )
    return ClassHits(tuple(explained), total, are_candidates=not has_matches)


def _matches(field: TermArrays, text: str, annexes: Sequence[Annex], with_notes: bool) -> tuple[Scores, Mask]:
    """The entries that have all the words, and those of them whose titles name just that."""
    matches, exact = np.zeros(field.size, np.float32), np.zeros(field.size, np.bool_)
    with suppress(InputError):
        matches = rank(field, syntax.parse(text, field.tree.language), annexes, with_notes=with_notes)
        words, language = words_of(text), field.tree.language
        titled = field.in_tree(ClassTerm(tuple(words)), LexiconColumn.SUBJECT)
        wanted = stems_of(words, language)
        for entry in field.tree.by_ids(titled[best_first(matches[titled], _MOST_EXACT)].tolist()):
            names = (words_of(each) for each in _names_in(entry.title))
            exact[entry.id] = any(len(name) == len(words) and stems_of(name, language) == wanted for name in names)
    return matches, exact & (matches > 0)


def _names_in(title: str) -> list[str]:
    """What a title is the place for. One in lower case only goes on from the title above it."""
    own = split_references(title)[0].lstrip("{")
    return [] if own[:1].islower() else [_NAME_END.split(part)[0] for part in own.split(";")]


def _reasons(hit: ClassHit, terms: TextTerms, likely: Likelihoods) -> Iterator[str]:
    head, reasons = int(likely.heads.of_entry[hit.entry.id]), []
    places = {
        MatchField.ABOVE: tr("Above it: {words}"),
        MatchField.CATCHWORD: tr("Catchword: {words}"),
        MatchField.DEFINITION: tr("Definition: {words}"),
    }
    found = []
    for template, marked in (
        (tr("Title: {words}"), hit.title),
        (places.get(hit.place) or tr("Notes and references: {words}"), hit.snippet),
    ):
        if words := list(dict.fromkeys(marked.text[start:end].lower() for start, end in marked.spans)):
            reasons.append(template.format(words=", ".join(words[:_WORDS_NAMED])))
            found += words
    borrowed = {_key(term.words) for term in terms.borrowed}
    if words := [each for each in dict.fromkeys(found) if _key(words_of(each)) in borrowed]:
        reasons.append(tr("By the dictionary: {words}", words=", ".join(words[:_WORDS_NAMED])))
    if max(likely.cosines[head], likely.cosines[likely.heads.subclass[head]]) >= _NEAR_IN_MEANING:
        reasons.append(tr("Near in meaning"))
    if names := likely.documents.get(head):
        listed = ", ".join([*names[:_NAMED], *["…"] * (len(names) > _NAMED)])
        reasons.append(tr("Similar documents in this main group: {documents}", documents=listed))
    yield from reasons or [tr("Words in the definitions or catchwords of this part of the scheme")]


def _key(words: Sequence[str]) -> tuple[str, ...]:
    return tuple(stem(word, ENGLISH) for word in words)
