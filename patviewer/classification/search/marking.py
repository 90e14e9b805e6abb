"""Where a search's words stand in a text, and the part of a long text that shows them."""

from collections.abc import Iterable

from patviewer.classification.lexicon import WORD, fold, stems_of
from patviewer.classification.search.query import ClassTerm
from patviewer.classification.search.request import MarkedText

_BEFORE, _AFTER = 40, 110  # characters around the first match


class SnippetHighlighter:
    def __init__(self, terms: Iterable[ClassTerm], language: str, *, stemming: bool) -> None:
        self._language = language if stemming else ""
        self._terms = [(term, self._stems(list(term.words))) for term in terms]
        # A stem keeps its word's first letter, so few words of a text need it.
        self._starts = tuple(stem[:1] for _, stems in self._terms for stem in stems)

    def mark(self, text: str) -> MarkedText:
        return MarkedText(text, tuple(sorted({span for span, _ in self._matches(text)})))

    def terms_in(self, text: str) -> set[ClassTerm]:
        return {term for _, term in self._matches(text)}

    def excerpt(self, text: str, terms: set[ClassTerm]) -> MarkedText | None:
        """Around the first match of one of these terms."""
        first = min((span[0] for span, term in self._matches(text) if term in terms), default=None)
        if first is None:
            return None
        start = text.rfind(" ", 0, max(0, first - _BEFORE)) + 1
        end = text.find(" ", first + _AFTER)
        return self.mark(("… " if start else "") + (text[start:] if end < 0 else f"{text[start:end]} …"))

    def _stems(self, words: list[str]) -> list[str]:
        return stems_of(words, self._language) if self._language else words

    def _matches(self, text: str) -> list[tuple[tuple[int, int], ClassTerm]]:
        tokens = list(WORD.finditer(text))
        words = [fold(token[0]) for token in tokens]
        places = [place for place, word in enumerate(words) if word.startswith(self._starts)]
        stems = dict(zip(places, self._stems([words[place] for place in places]), strict=True))
        found = []
        for term, wanted in self._terms:
            for first in places:
                last = first + len(wanted) - 1
                if last not in stems or any(stems.get(first + n) != stem for n, stem in enumerate(wanted[:-1])):
                    continue
                if words[last].startswith(term.words[-1]) if term.is_prefix else stems[last] == wanted[-1]:
                    found.append(((tokens[first].start(), tokens[last].end()), term))
        return found
