"""Makes hits of ranked entries: each with its words marked, and a snippet of where the others stand."""

from collections.abc import Iterator, Sequence

from patviewer.classification.annexes import Annex, AnnexKind, words_in
from patviewer.classification.entries import Entry
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.search.marking import SnippetHighlighter
from patviewer.classification.search.query import ClassTerm, TextField
from patviewer.classification.search.request import ClassHit, ClassRequest, MatchField
from patviewer.classification.titles import short_title, split_references
from patviewer.classification.tree import Tree


def hits_of(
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
