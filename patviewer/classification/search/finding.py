"""The one box: a symbol or its start, a query in words, or a paragraph."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from patviewer.classification.annexes import Annex, AnnexKind
from patviewer.classification.index import ClassIndex, symbol_prefix
from patviewer.classification.lexicon import Lexicon, fold, words_of
from patviewer.classification.lookup import exact_entry, locate
from patviewer.classification.search import syntax
from patviewer.classification.search.evidence import ClassEvidence
from patviewer.classification.search.expansion import expanded
from patviewer.classification.search.hits import hits_of
from patviewer.classification.search.plain_text import by_plain_text
from patviewer.classification.search.query import wanted_terms
from patviewer.classification.search.ranking import rank
from patviewer.classification.search.request import ClassHits, ClassRequest
from patviewer.classification.search.term_arrays import TermArrays
from patviewer.classification.tree import Tree
from patviewer.language.words import GERMAN, subject_words
from patviewer.model.errors import NotFoundError
from patviewer.model.symbols import ClassSymbol

_SHORTEST_SLIP = 4
_SENTENCE_TERMS = 4


def find(index: ClassIndex, request: ClassRequest, evidence: ClassEvidence | None = None) -> ClassHits:
    evidence = evidence or ClassEvidence()
    with (
        index.tree(request.scheme) as tree,
        index.annex(AnnexKind.DEFINITIONS, tree) as definitions,
        index.annex(AnnexKind.CATCHWORDS, tree) as catchwords,
    ):
        field = TermArrays(tree, stemming=request.stemming)
        span = _span(tree, request.within) if request.within else range(field.size)
        ids, notice = _by_symbol(tree, request.text)
        if (ids := [each for each in ids if each in span]) or notice:
            ranked = dict.fromkeys(sorted(ids[: request.limit]), 0.0)
            return ClassHits(hits_of(tree, ranked, (), None, request), len(ids), notice=notice)
        annexes = [annex for annex in (definitions, catchwords if request.with_catchwords else None) if annex]
        if request.as_text or syntax.is_paragraph(request.text):
            return by_plain_text(field, request, annexes, None, span, evidence)
        searched = [annex for annex in annexes if request.with_notes or annex is catchwords]
        if _wants_candidates(request):
            found = by_plain_text(field, request, annexes, searched, span, evidence)
            is_meant = (
                not found.are_candidates or evidence.aids.reader.language(request.text) == GERMAN != tree.language
            )
            correction = "" if is_meant else _correction(field, request.text, annexes)
            return replace(found, correction=correction)
        findings = _by_query(field, request, searched, span)
        if findings.hits:
            return findings
        correction = _correction(field, request.text, searched)
        is_sentence = len(set(subject_words(request.text, tree.language))) >= _SENTENCE_TERMS
        notice = syntax.unknown_field_notice(request.text)
        if is_sentence and not (correction or syntax.has_syntax(request.text)):
            return by_plain_text(field, request, annexes, None, span, evidence)
        return ClassHits((), 0, correction=correction, notice=notice)


def is_plain(index: ClassIndex, request: ClassRequest) -> bool:
    """Whether candidates are ranked for it: it is no symbol, and has no operator."""
    if not (request.as_text or syntax.is_paragraph(request.text) or _wants_candidates(request)):
        return False
    with index.tree(request.scheme) as tree:
        return not any(_by_symbol(tree, request.text))


def _wants_candidates(request: ClassRequest) -> bool:
    has_operator = syntax.has_syntax(request.text) or re.search(r"\band\b|\w:", request.text, re.IGNORECASE)
    return request.with_candidates and request.stemming and bool(words_of(request.text)) and not has_operator


def complete(index: ClassIndex, request: ClassRequest) -> str:
    """The likeliest rest of the last word; empty if that is a word already."""
    last = re.search(r"(?<!\w)[^\W\d_]{2,}$", request.text)
    if last is None or syntax.is_paragraph(request.text) or last.span() not in syntax.plain_words(request.text):
        return ""
    with index.tree(request.scheme) as tree:
        lexicon, start = Lexicon(tree.db, tree.language), fold(last[0])
        return "" if lexicon.knows(start) else lexicon.most_frequent_from(start)[len(start) :]


def _span(tree: Tree, symbol: ClassSymbol) -> range:
    if lacking := tree.not_imported(symbol):
        raise NotFoundError(lacking)
    return tree.span(exact_entry(tree, symbol))


def _by_symbol(tree: Tree, text: str) -> tuple[list[int], str]:
    """The entries that begin so, or else those that stand in for the symbol, with a notice."""
    prefix, symbol = symbol_prefix(text), ClassSymbol.try_parse(text)
    ids = tree.starting_with(prefix) if prefix else []
    # A bare number or letter is as likely a word.
    if symbol is None or ("/" not in symbol.text and (symbol.is_uspc or len(symbol.text) < len("A01B"))):
        return ids or ([entry.id] if symbol and (entry := tree.get(symbol)) else []), ""
    if ids and not tree.get(symbol):
        return ids, ""
    try:
        located = locate(tree, symbol)
    except NotFoundError as error:
        return [], "" if str(error) == tree.no_such_class(symbol) else str(error)
    successors = [entry.id for entry in map(tree.get, located.successors) if entry]
    return ids or successors or [located.entry.id], located.notice


def _lexicons(field: TermArrays, annexes: Sequence[Annex]) -> list[Lexicon]:
    return [field.lexicon, *(Lexicon(annex.db, annex.language) for annex in annexes)]


def _by_query(field: TermArrays, request: ClassRequest, annexes: Sequence[Annex], span: range) -> ClassHits:
    query = syntax.parse(request.text, field.tree.language)
    query = expanded(query, _lexicons(field, annexes), stemming=request.stemming)
    scores = rank(field, query, annexes, with_notes=request.with_notes)
    found = np.flatnonzero(scores[span.start : span.stop]) + span.start
    best = found[np.argsort(-scores[found], kind="stable")[: request.limit]]
    ranked = {int(each): float(scores[each]) for each in best}
    return ClassHits(hits_of(field.tree, ranked, wanted_terms(query), annexes, request), len(found))


def _correction(field: TermArrays, text: str, annexes: Sequence[Annex]) -> str:
    lexicons = _lexicons(field, annexes)

    def mend(written: str) -> str:
        word = fold(written)
        known = any(each.knows(word) or (field.stemming and each.forms(word)[1:]) for each in lexicons)
        if known or len(word) < _SHORTEST_SLIP or not word.isalpha():
            return written
        return field.lexicon.closest(word) or written

    mended = text
    for start, end in reversed(syntax.plain_words(text)):
        mended = mended[:start] + mend(text[start:end]) + mended[end:]
    return mended if mended != text else ""
