"""Where a search's words stand in a text, and the part of a long text that shows them."""

from collections.abc import Iterable
from typing import NamedTuple

from patviewer.classification.lexicon import WORD, fold, stems_of
from patviewer.classification.search.query import ClassTerm
from patviewer.classification.search.request import MarkedText

_BEFORE, _AFTER = 40, 110  # characters around the first match


class _WordRun(NamedTuple):
    """Words that follow each other: each by its stem, or else one of its choices."""

    stems: tuple[str, ...]
    choices: tuple[frozenset[str] | None, ...]
    prefix: str  # of the last word, in place of its stem

    def spellings(self) -> Iterable[str]:
        return (word for stem, choices in zip(self.stems, self.choices, strict=True) for word in choices or (stem,))


class SnippetHighlighter:
    def __init__(self, terms: Iterable[ClassTerm], language: str, *, stemming: bool) -> None:
        self._language = language if stemming else ""
        self._terms = [(term, part) for term in terms for part in self._parts(term)]
        # A stem keeps its word's first letter, so few words of a text need it.
        self._starts = tuple({word[:1] for _, part in self._terms for word in part.spellings()})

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

    def _parts(self, term: ClassTerm) -> list[_WordRun]:
        """The words of a loose phrase are marked one by one."""
        stems, last = tuple(self._stems(list(term.words))), len(term.words) - 1
        choices = tuple(
            term.choices_at(n) or (frozenset([word]) if term.is_exact and not (term.is_prefix and n == last) else None)
            for n, word in enumerate(term.words)
        )
        prefix = term.words[-1] if term.is_prefix else ""
        if term.slop:
            return [_WordRun(stems[n : n + 1], choices[n : n + 1], prefix * (n == last)) for n in range(last + 1)]
        return [_WordRun(stems, choices, prefix)]

    def _matches(self, text: str) -> list[tuple[tuple[int, int], ClassTerm]]:
        tokens = list(WORD.finditer(text))
        words = [fold(token[0]) for token in tokens]
        places = [place for place, word in enumerate(words) if word.startswith(self._starts)]
        stems = dict(zip(places, self._stems([words[place] for place in places]), strict=True))

        def fits(run: _WordRun, n: int, place: int) -> bool:
            if place not in stems:
                return False
            if choices := run.choices[n]:
                return words[place] in choices
            if run.prefix and n == len(run.stems) - 1:
                return words[place].startswith(run.prefix)
            return stems[place] == run.stems[n]

        return [
            ((tokens[first].start(), tokens[first + len(run.stems) - 1].end()), term)
            for term, run in self._terms
            for first in places
            if stems[first] == run.stems[0] or run.prefix or run.choices[0]
            if all(fits(run, n, first + n) for n in range(len(run.stems)))
        ]
