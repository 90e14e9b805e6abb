"""The one box: a symbol or its start, a query in words, or a paragraph."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from patviewer.classification.annexes import Annex, AnnexKind, words_in
from patviewer.classification.entries import Entry
from patviewer.classification.index import ClassIndex, symbol_prefix
from patviewer.classification.lexicon import WORD, Lexicon, fold
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.search import query as language
from patviewer.classification.search.candidates import candidates, terms_of
from patviewer.classification.search.marking import SnippetHighlighter
from patviewer.classification.search.query import ClassTerm
from patviewer.classification.search.ranking import rank
from patviewer.classification.search.request import ClassHit, ClassHits, ClassRequest, MatchField
from patviewer.classification.search.term_arrays import TermArrays
from patviewer.classification.titles import short_title, split_references
from patviewer.classification.tree import Tree
from patviewer.model.errors import NotFoundError
from patviewer.model.symbols import ClassSymbol

_SHORTEST_SLIP = 4
_SENTENCE_TERMS = 4


def find(index: ClassIndex, request: ClassRequest) -> ClassHits:
    with (
        index.tree(request.scheme) as tree,
        index.annex(AnnexKind.DEFINITIONS, tree) as definitions,
        index.annex(AnnexKind.CATCHWORDS, tree) as catchwords,
    ):
        field = TermArrays(tree, stemming=request.stemming)
        span = tree.span(tree.entry(request.within)) if request.within else range(field.size)
        if ids := [each for each in _by_symbol(tree, request.text) if each in span]:
            return ClassHits(_hits(tree, dict.fromkeys(sorted(ids[: request.limit]), 0.0), (), None, request), len(ids))
        annexes = [annex for annex in (definitions, catchwords if request.with_catchwords else None) if annex]
        if request.as_text or language.is_paragraph(request.text):
            return _by_text(field, request, annexes, span)
        searched = [annex for annex in annexes if request.with_notes or annex is catchwords]
        findings = _by_query(field, request, searched, span)
        if findings.hits:
            return findings
        correction = _correction(field, request.text, searched)
        is_sentence = len(terms_of(request.text, tree.language)) >= _SENTENCE_TERMS
        if is_sentence and not correction and not re.search(r'["*(]|\b(?:or|not)\b', request.text, re.IGNORECASE):
            return _by_text(field, request, annexes, span)
        return ClassHits((), 0, correction=correction)


def complete(index: ClassIndex, request: ClassRequest) -> str:
    """The likeliest rest of the last word; empty if that is a word already."""
    last = re.search(r"(?<!\w)[^\W\d_]{2,}$", request.text)
    if last is None or language.is_paragraph(request.text):
        return ""
    with index.tree(request.scheme) as tree:
        lexicon, start = Lexicon(tree.db, tree.language), fold(last[0])
        return "" if lexicon.knows(start) else lexicon.most_frequent_from(start)[len(start) :]


def _by_symbol(tree: Tree, text: str) -> list[int]:
    prefix = symbol_prefix(text)
    ids = tree.starting_with(prefix) if prefix else []
    if not ids and (symbol := ClassSymbol.try_parse(text)):
        with suppress(NotFoundError):
            return [tree.nearest(symbol).id]
    return ids


def _by_query(field: TermArrays, request: ClassRequest, annexes: Sequence[Annex], span: range) -> ClassHits:
    query = language.parse(request.text, field.tree.language)
    scores = rank(field, query, annexes, with_notes=request.with_notes)
    found = np.flatnonzero(scores[span.start : span.stop]) + span.start
    best = found[np.argsort(-scores[found], kind="stable")[: request.limit]]
    ranked = {int(each): float(scores[each]) for each in best}
    return ClassHits(_hits(field.tree, ranked, list(language.wanted_terms(query)), annexes, request), len(found))


def _by_text(field: TermArrays, request: ClassRequest, annexes: Sequence[Annex], span: range) -> ClassHits:
    terms = terms_of(request.text, field.tree.language)
    ranked = dict(list(candidates(field, terms, annexes, span).items())[: request.limit])
    return ClassHits(_hits(field.tree, ranked, list(terms), None, request), len(ranked), are_candidates=True)


def _correction(field: TermArrays, text: str, annexes: Sequence[Annex]) -> str:
    lexicons = [field.lexicon, *(Lexicon(annex.db, annex.language) for annex in annexes)]

    def mend(match: re.Match[str]) -> str:
        word = fold(match[0])
        known = any(each.knows(word) or (field.stemming and each.forms(word)[1:]) for each in lexicons)
        if known or len(word) < _SHORTEST_SLIP or not word.isalpha() or text.startswith("*", match.end()):
            return match[0]
        return field.lexicon.closest(word) or match[0]

    mended = WORD.sub(mend, text)
    return mended if mended != text else ""


def _hits(
    tree: Tree,
    ranked: dict[int, float],
    terms: Sequence[ClassTerm],
    annexes: Sequence[Annex] | None,
    request: ClassRequest,
) -> tuple[ClassHit, ...]:
    """Without annexes, only the titles above an entry are looked at for its snippet."""
    marker = SnippetHighlighter(terms, tree.language, stemming=request.stemming)
    hits = []
    for entry, above in tree.with_titles_above(list(ranked)):
        title = short_title(entry.title)
        missing = set(terms) - marker.terms_in(title)
        context = _context([short_title(each) for each in above], missing, marker)
        place, snippet = MatchField.ABOVE, marker.mark(context)
        if annexes is not None and (missing := missing - marker.terms_in(context) or _own(missing, terms)):
            texts = _other_texts(tree, entry, annexes, request)
            excerpts = ((where, marker.excerpt(text, missing)) for where, text in texts)
            place, snippet = next(((where, found) for where, found in excerpts if found), (place, snippet))
        hits.append(ClassHit(entry, marker.mark(title), snippet, place, ranked[entry.id]))
    return tuple(hits)


def _own(missing: set[ClassTerm], terms: Sequence[ClassTerm]) -> set[ClassTerm]:
    """An entry whose title has none of the words was found by another text of its own."""
    return missing if missing == set(terms) else set()


def _context(above: Sequence[str], missing: set[ClassTerm], marker: SnippetHighlighter) -> str:
    """The parent's title, and those further up that supply a missing word; the nearest first."""
    chosen = list(above[:1])
    for place, title in enumerate(above):
        if not missing:
            break
        if supplied := marker.terms_in(title) & missing:
            chosen += [title] if place else []
            missing = missing - supplied
    return " ‹ ".join(filter(None, chosen))


def _other_texts(
    tree: Tree, entry: Entry, annexes: Sequence[Annex], request: ClassRequest
) -> Iterator[tuple[MatchField, str]]:
    for annex in reversed(annexes):
        place = MatchField.CATCHWORD if annex.kind is AnnexKind.CATCHWORDS else MatchField.DEFINITION
        yield from ((place, words_in(xml)) for xml in annex.of(entry.symbol))
    yield MatchField.REFERENCE, split_references(entry.title)[1]
    yield MatchField.HEADING, entry.heading
    if request.with_notes:
        text = tree.text(entry)
        yield MatchField.NOTE, " ".join(plain_text(html_of(text.notes + text.heading_notes, tree.scheme)).split())
