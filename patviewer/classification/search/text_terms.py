"""The terms by which a plain text is looked up in a scheme, in the scheme's language."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from patviewer.classification.lexicon import Lexicon, stems_of
from patviewer.classification.search.query import ClassTerm, stop_words
from patviewer.language.texts import TextReader
from patviewer.language.words import ENGLISH, GERMAN, all_words, is_idle, subject_words

_MOST_WORDS = 48
_MOST_PAIRS = 24
_MOST_RELATED = 5
_SYNONYM_WEIGHT = 0.35
_SHORTEST_PART = 3
_NAME_LENGTH = 4  # words, up to which a text is the name of a thing


@dataclass(frozen=True)
class TextTerms:
    words: dict[ClassTerm, float]  # by their weights
    pairs: tuple[ClassTerm, ...]  # words that stand next to each other
    borrowed: frozenset[ClassTerm]  # those that the dictionary has given
    translation: str  # of a name, where the text is not in the scheme's language
    is_name: bool


def terms_of(text: str, lexicon: Lexicon, language: str, reader: TextReader) -> TextTerms:
    own_language, typed = reader.language(text), all_words(text)
    is_name, rendering = len(typed) <= _NAME_LENGTH, text
    counts: dict[str, float] = dict(Counter(subject_words(text, language) or typed))
    if language == ENGLISH and own_language == GERMAN:
        counts = reader.english_words(text, GERMAN)
        rendering = " ".join(map(reader.gloss, subject_words(text, GERMAN)[:100]))
    elif language == GERMAN and own_language == ENGLISH:
        counts |= reader.german_words(text)
    idle = stop_words(language)
    words = _by_stem({word: count for word, count in counts.items() if word not in idle}, language)
    run = [word if word.isalpha() and not is_idle(word, ENGLISH) else "" for word in all_words(rendering)]
    pairs = list(dict.fromkeys(pair for pair in pairwise(run) if all(pair)))[:_MOST_PAIRS]
    borrowed = {term for term in words if term.words[0] not in typed}
    if is_name:  # chain saw and chainsaw
        words |= {
            ClassTerm(parts): weight for term, weight in words.items() for parts in _halves(term.words[0], lexicon)
        }
        words |= {ClassTerm(("".join(pair),)): 1 for pair in pairs}
        if reader.dictionary and own_language == language:
            for phrase, weight in reader.dictionary.synonyms(" ".join(typed), language)[:_MOST_RELATED]:
                if (term := ClassTerm(tuple(all_words(phrase)))) not in words:
                    words[term] = weight * _SYNONYM_WEIGHT
                    borrowed.add(term)
    translation = rendering if is_name and all_words(rendering) != typed else ""
    return TextTerms(words, tuple(map(ClassTerm, pairs)), frozenset(borrowed), translation, is_name)


def _by_stem(counts: dict[str, float], language: str) -> dict[ClassTerm, float]:
    """One term for each stem. A word that is said again counts for less each time."""
    spelling: dict[str, str] = {}
    totals: dict[str, float] = {}
    for (word, count), stem in zip(counts.items(), stems_of(list(counts), language), strict=True):
        spelling.setdefault(stem, word)
        totals[stem] = totals.get(stem, 0) + count
    leading = sorted(totals, key=lambda stem: -totals[stem])[:_MOST_WORDS]
    return {ClassTerm((spelling[stem],)): min(totals[stem], totals[stem] ** 0.5) for stem in leading}


def _halves(word: str, lexicon: Lexicon) -> list[tuple[str, str]]:
    cuts = range(_SHORTEST_PART, min(len(word), 30) - _SHORTEST_PART + 1)
    return [(word[:cut], word[cut:]) for cut in cuts if lexicon.knows(word[:cut]) and lexicon.knows(word[cut:])]
