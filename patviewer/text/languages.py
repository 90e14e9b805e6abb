"""The language of a passage, by its commonest words."""

from collections import Counter
from collections.abc import Iterable

from patviewer.model.recognition import Language

_OTHER = None
# Only words that are common in one language and rare in the others.
_COMMON: dict[Language | None, str] = {
    Language.ENGLISH: "the and to with that which for by are from be wherein said this or as on at it",
    Language.GERMAN: "der die das und mit ist von zu ein eine einer einem einen dem im auf wird nach dass daß bei sind",
    Language.FRENCH: "le les et une est dans pour par sur au aux du qui selon avec ce cette sont ledit ladite",
    _OTHER: "el los las del por para con una como y il di che della dei sono nel het een van voor zijn wordt met "
    "och att som av för og til af uma não com os em dos się jest na że ve bir ja että",
}
_LANGUAGE_OF = {word: language for language, words in _COMMON.items() for word in words.split()}
COMMON_WORDS = frozenset(_LANGUAGE_OF)


def _votes(words: Iterable[str]) -> Counter[Language | None]:
    return Counter(_LANGUAGE_OF[word] for word in map(str.lower, words) if word in _LANGUAGE_OF)


def language_of(words: Iterable[str]) -> Language | None:
    """None where there is too little to tell."""
    best, second, *_ = [*_votes(words).most_common(2), (None, 0), (None, 0)]
    return best[0] if best[1] >= 2 and best[1] > 2 * second[1] else None


def is_foreign(words: Iterable[str]) -> bool:
    """In Latin letters, but in none of our languages, so that its accents would come out wrong."""
    votes = _votes(word for word in words if word.islower())
    return votes[_OTHER] >= 8 and votes[_OTHER] > votes.total() / 2
