"""Finds the highlighted terms, and what the user is looking for, in a text. Safe in any thread."""

import functools
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from patviewer.text.plain_letters import plain_letters
from patviewer.ui.state.highlights import HighlightTerm

SOUGHT = -1  # stands where the index of a term would
CURRENT_FRAME = "#d1242f"  # around the match that was last gone to
_BANDS = 400  # about as many as a strip can show
_SOUGHT_COLOUR = "#ffb347"


class TermMatch(NamedTuple):
    start: int
    end: int
    term: int


@dataclass(frozen=True)
class Matches:
    """The matches on one page, or in one block of text, summed up where they are found and not on the GUI thread."""

    spans: tuple[TermMatch, ...]
    counts: Counter[int]  # by term
    bands: frozenset[tuple[float, int]]  # a share of the whole document's length, and a term that falls there

    @classmethod
    def of(cls, spans: Sequence[TermMatch], share_at: Callable[[int], float]) -> "Matches":
        bands = frozenset((int(share_at(span.start) * _BANDS) / _BANDS, span.term) for span in spans)
        return cls(tuple(spans), Counter(span.term for span in spans), bands)


NOTHING = Matches((), Counter(), frozenset())


@dataclass(frozen=True)
class TermMatcher:
    terms: tuple[HighlightTerm, ...] = ()
    sought: str = ""  # unlike a term, it is found within words too

    def __bool__(self) -> bool:
        return bool(self.terms or self.sought)

    def colour(self, term: int) -> str:
        return _SOUGHT_COLOUR if term == SOUGHT else self.terms[term].colour

    def label(self, term: int) -> str:
        return self.sought if term == SOUGHT else self.terms[term].label

    def find(self, text: str, breaks: Sequence[int] = ()) -> list[TermMatch]:
        """At the `breaks`, a word that a line's end has broken is read both ways, as the index reads it."""
        spans = self._find(text)
        if breaks and self:
            from patviewer.text.line_joining import other_readings

            for position, (offset, growth, other) in zip(breaks, other_readings(text, breaks), strict=True):
                for start, end, term in self._find(other):
                    start, end = offset + start, offset + end
                    if start <= position + max(growth, 0) and end >= position:
                        start, end = start - growth * (start > position), end - growth * (end > position)
                        if not any(each.term == term and each.start < end and start < each.end for each in spans):
                            spans.append(TermMatch(start, end, term))
        return sorted(spans)

    def _find(self, text: str) -> list[TermMatch]:
        spans = []
        if self.terms:
            from patviewer.eql.matching import find

            matches = find(tuple(term.concept for term in self.terms), text)
            spans += [TermMatch(match.start, match.end, match.concept_index) for match in matches]
        if self.sought:
            spans += [TermMatch(*match.span(), SOUGHT) for match in _pattern(self.sought).finditer(plain_letters(text))]
        return spans


@functools.lru_cache(maxsize=4)
def _pattern(sought: str) -> re.Pattern[str]:
    letters = re.findall(r"ss|\s+|.", plain_letters(unicodedata.normalize("NFC", sought)).replace("ß", "ss"))
    special = {"ss": "(?:ss|ß)"}
    parts = (r"\s+" if letter.isspace() else special.get(letter, re.escape(letter)) for letter in letters)
    return re.compile("".join(part + "[\u0300-\u036f]*" for part in parts))
