"""Decides on the text itself what an index of words cannot: order, sentences, paragraphs and single names."""

import functools
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator

from patviewer.eql.spelling import fold_foreign, pattern_of, tokens
from patviewer.eql.tree import (
    NAME_SCOPES,
    And,
    Near,
    NestedNear,
    Node,
    Not,
    Or,
    Phrase,
    TextTerm,
    TextUnit,
    Together,
    Words,
)

_Stretch = tuple[int, int]  # from a word up to, but without, another

_WORD = re.compile(r"[0-9a-z\x80-\U0010ffff]+")
_FULL_STOP = re.compile(r"""[.!?]["'”“)\]]{0,2}\s+(?=["'“„(]?([^\W\d_]))|[。！？]""")
# In doubt a sentence goes on: that finds a document too many rather than one too few.
_ABBREVIATION = re.compile(
    r"(?:(?<![\w°])(?:[^\W\d_]|abb|al|approx|bzw|ca|cf|co|corp|dr|eq|etc|evtl|ex|figs?|gew|ggf|inc|ltd|mr|nos?|nr|pat"
    r"|publ?|ref|resp|ser|sog|usw|vgl|viz|vol|vs|wt)|\b(?:am|de[mnrs]|die|das|eine?[mnrs]?|im|zu[mr]) \d)\Z",
    re.IGNORECASE,
)
_LONGEST_ABBREVIATION = 8


def needs_text(term: Node) -> bool:
    match term:
        case Words(scope, words):
            return scope in NAME_SCOPES and len(words) > 1
        case Near():
            return term.ordered and term.distance > 0
        case _:
            return isinstance(term, NestedNear | Together)


def holds_in(term: TextTerm, entries: Iterable[str]) -> bool:
    """Whether one of the names, titles, claims or paragraphs has it."""
    return any(_Entry(entry, term.scope in NAME_SCOPES).holds(term) for entry in entries)


def sentences(paragraph: str) -> Iterator[str]:
    start = 0
    for stop in _FULL_STOP.finditer(paragraph):
        end = stop.start()
        if stop[1] and (stop[1].islower() or _ABBREVIATION.search(paragraph, max(end - _LONGEST_ABBREVIATION, 0), end)):
            continue
        yield paragraph[start : stop.end()]
        start = stop.end()
    yield paragraph[start:]


class _Entry:
    def __init__(self, text: str, is_name: bool) -> None:
        self._text = text
        self._is_name = is_name
        self._folded = fold_foreign(text).lower()
        self._words: list[str] = []

    def holds(self, node: Node) -> bool:
        match node:
            case Not(part):
                return not self.holds(part)
            case Or(parts):
                return any(map(self.holds, parts))
            case Together(_, TextUnit.SENTENCE, parts) if not self._is_name:
                whole = And(parts)
                return self._may_hold(whole) and any(_Entry(each, False).holds(whole) for each in sentences(self._text))
            case And(parts) | Together(_, _, parts):
                return all(map(self._may_hold, parts)) and all(map(self.holds, parts))
            case Words(_, words) if self._is_name:
                counts = Counter(_tokens((word,)) for word in words)
                return all(len(self._places(word)) >= count for word, count in counts.items())
            case _:
                return self._may_hold(node) and bool(self._stretches(node))

    def _may_hold(self, node: Node) -> bool:
        """A look for the words' letters, which spares most paragraphs being cut into words."""
        match node:
            case Words(_, words):
                return all(stem.search(self._folded) for stem in _stems(words))
            case Near(_, left, right):
                return all(stem.search(self._folded) for stem in _stems(left + right))
            case NestedNear(_, left, right):
                return self._may_hold(left) and self._may_hold(right)
            case And(parts) | Together(_, _, parts):
                return all(map(self._may_hold, parts))
            case Or(parts):
                return any(map(self._may_hold, parts))
            case _:
                return True

    def _stretches(self, node: Node) -> set[_Stretch]:
        match node:
            case Words(_, words):
                return self._places(words)
            case Near(_, left, right, distance, ordered):
                return _joined(self._places(left), self._places(right), distance, ordered)
            case NestedNear(_, left, right, distance, ordered):
                return _joined(self._stretches(left), self._stretches(right), distance, ordered)
            case Or(parts):
                return set[_Stretch]().union(*map(self._stretches, parts))
        raise AssertionError(f"{node} has no place")

    def _places(self, phrase: Phrase) -> set[_Stretch]:
        words = self._words = self._words or _WORD.findall(self._folded)
        patterns = [pattern_of(token, self._is_name) for token in _tokens(phrase)]
        starts: Iterable[int] = range(len(words) - len(patterns) + 1)
        for offset, pattern in enumerate(patterns):
            starts = [start for start in starts if pattern.fullmatch(words[start + offset])]
        return {(start, start + len(patterns)) for start in starts}


def _joined(lefts: set[_Stretch], rights: set[_Stretch], distance: int, ordered: bool) -> set[_Stretch]:
    found = set()
    for firsts, seconds in [(lefts, rights)] if ordered else [(lefts, rights), (rights, lefts)]:
        later = sorted(seconds)
        for start, end in firsts:
            low, high = bisect_left(later, (end if ordered else start,)), bisect_left(later, (end + distance + 1,))
            found |= {(start, max(end, other_end)) for _, other_end in later[low:high]}
    return found


_tokens = functools.lru_cache(maxsize=4096)(tokens)


@functools.lru_cache(maxsize=4096)
def _stems(phrase: Phrase) -> tuple[re.Pattern[str], ...]:
    """The longest run of letters in each word. Its last letter is left out, since a word's end is matched strictly."""
    runs = (max(re.split(r"[*?#]+", token), key=len) for token in _tokens(phrase))
    return tuple(pattern_of(run.rstrip("aeou"), in_name=True) for run in runs)
