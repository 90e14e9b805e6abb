"""The terms that are highlighted: those of the query and the user's own, one colour each."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from patviewer.ui.state.results import Results

if TYPE_CHECKING:
    from patviewer.eql.matching import Concept

INK = "#1a1a1a"  # for text on any of the colours, in either theme
COLOURS = ("#ffe14d", "#7fe3a0", "#8ccbff", "#ffa6d2", "#c9b0ff", "#6fe6e0", "#c8e66b", "#e0bf94", "#ff9c94", "#bcc6d6")


@dataclass(frozen=True)
class HighlightTerm:
    concept: "Concept"
    colour: str
    own: str = ""  # as the user typed it; empty for a term of the query
    shown: bool = True

    @property
    def label(self) -> str:
        return self.own or self.concept.label

    def means(self, concept: "Concept") -> bool:
        """However it is spelt, and in whatever order its alternatives come."""
        return set(self.concept.phrases) == set(concept.phrases)


class Highlights(QObject):
    changed = Signal()

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        self._results = results
        self.terms: tuple[HighlightTerm, ...] = ()
        results.replaced.connect(self._follow_query)

    @property
    def shown(self) -> tuple[HighlightTerm, ...]:
        return tuple(term for term in self.terms if term.shown)

    def spans(self, text: str) -> list[tuple[int, int, str]]:
        """Start, end and colour of each match."""
        if not (terms := self.shown):
            return []
        from patviewer.eql.matching import find

        matches = find(tuple(term.concept for term in terms), text)
        return [(match.start, match.end, terms[match.concept_index].colour) for match in matches]

    def add(self, text: str) -> None:
        """Raises InputError if the text is no term."""
        from patviewer.eql.matching import concept_of

        concept = concept_of(text)
        # A term of the query that the user adds becomes theirs, and so outlasts the query.
        others = [term for term in self.terms if not term.means(concept)]
        colour = next((term.colour for term in self.terms if term.means(concept)), _free_colour(others))
        self._set([*others, HighlightTerm(concept, colour, text.strip())])

    def remove(self, term: HighlightTerm) -> None:
        self._set(other for other in self.terms if other.concept != term.concept)

    def remove_own(self) -> None:
        self._set(term for term in self.terms if not term.own)

    def show(self, term: HighlightTerm, shown: bool) -> None:
        self._set(replace(other, shown=shown) if other.concept == term.concept else other for other in self.terms)

    def show_all(self, shown: bool) -> None:
        self._set(replace(term, shown=shown) for term in self.terms)

    def _follow_query(self) -> None:
        """A concept that the last query had too keeps its colour."""
        own = [term for term in self.terms if term.own]
        wanted: list[Concept] = []
        if search := self._results.search:
            from patviewer.eql.matching import concepts

            wanted = [each for each in concepts(search.query) if not any(term.means(each) for term in own)]
        terms = {term.concept: term for term in self.terms if term.concept in wanted}
        for concept in wanted:
            terms.setdefault(concept, HighlightTerm(concept, _free_colour([*terms.values(), *own])))
        self._set([*(terms[concept] for concept in wanted), *own])

    def _set(self, terms: Iterable[HighlightTerm]) -> None:
        if (new := tuple(terms)) != self.terms:
            self.terms = new
            self.changed.emit()


def _free_colour(terms: Iterable[HighlightTerm]) -> str:
    return min(COLOURS, key=[term.colour for term in terms].count)
