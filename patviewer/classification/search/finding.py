"""The one box: a symbol or its start, a query in words, or a paragraph."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from patviewer.classification.annexes import Annex, AnnexKind, words_in
from patviewer.classification.entries import Entry
from patviewer.classification.index import ClassIndex, symbol_prefix
from patviewer.classification.lexicon import Lexicon, fold
from patviewer.classification.lookup import exact_entry, locate
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.search import syntax
from patviewer.classification.search.candidates import candidates, terms_of
from patviewer.classification.search.expansion import expanded
from patviewer.classification.search.marking import SnippetHighlighter
from patviewer.classification.search.query import ClassTerm, TextField, wanted_terms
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
        span = _span(tree, request.within) if request.within else range(field.size)
        ids, notice = _by_symbol(tree, request.text)
        if (ids := [each for each in ids if each in span]) or notice:
            ranked = dict.fromkeys(sorted(ids[: request.limit]), 0.0)
            return ClassHits(_hits(tree, ranked, (), None, request), len(ids), notice=notice)
        annexes = [annex for annex in (definitions, catchwords if request.with_catchwords else None) if annex]
        if request.as_text or syntax.is_paragraph(request.text):
            return _by_text(field, request, annexes, span)
        searched = [annex for annex in annexes if request.with_notes or annex is catchwords]
        findings = _by_query(field, request, searched, span)
        if findings.hits:
            return findings
        correction = _correction(field, request.text, searched)
        is_sentence = len(terms_of(request.text, tree.language)) >= _SENTENCE_TERMS
        notice = syntax.unknown_field_notice(request.text)
        if is_sentence and not (correction or syntax.has_syntax(request.text)):
            return _by_text(field, request, annexes, span)
        return ClassHits((), 0, correction=correction, notice=notice)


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
    return ClassHits(_hits(field.tree, ranked, wanted_terms(query), annexes, request), len(found))


def _by_text(field: TermArrays, request: ClassRequest, annexes: Sequence[Annex], span: range) -> ClassHits:
    terms = terms_of(request.text, field.tree.language)
    ranked = dict(list(candidates(field, terms, annexes, span).items())[: request.limit])
    return ClassHits(_hits(field.tree, ranked, list(terms), None, request), len(ranked), are_candidates=True)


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


def _hits(
    tree: Tree,
    ranked: dict[int, float],
    terms: Sequence[ClassTerm],
    annexes: Sequence[Annex] | None,
    request: ClassRequest,
) -> tuple[ClassHit, ...]:
    """Without annexes, only the titles above an entry are looked at for its snippet."""
    marker = SnippetHighlighter(terms, tree.language, stemming=request.stemming)
    with_notes = request.with_notes or any(term.field in (TextField.NOTES, TextField.TITLE_AND_NOTES) for term in terms)
    hits = []
    for entry, above in tree.with_titles_above(list(ranked)):
        title = short_title(entry.title)
        missing = set(terms) - marker.terms_in(title)
        context = _context([short_title(each) for each in above], missing, marker)
        place, snippet = MatchField.ABOVE, marker.mark(context)
        if annexes is not None and (missing := missing - marker.terms_in(context) or _own(missing, terms)):
            texts = _other_texts(tree, entry, annexes, with_notes)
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
    tree: Tree, entry: Entry, annexes: Sequence[Annex], with_notes: bool
) -> Iterator[tuple[MatchField, str]]:
    for annex in reversed(annexes):
        place = MatchField.CATCHWORD if annex.kind is AnnexKind.CATCHWORDS else MatchField.DEFINITION
        yield from ((place, words_in(xml)) for xml in annex.of(entry.symbol))
    yield MatchField.REFERENCE, split_references(entry.title)[1]
    yield MatchField.HEADING, entry.heading
    if with_notes:
        text = tree.text(entry)
        yield MatchField.NOTE, " ".join(plain_text(html_of(text.notes + text.heading_notes, tree.scheme)).split())
