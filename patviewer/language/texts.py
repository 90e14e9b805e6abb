"""A running text as the terms that it is compared by. English is the common ground: German gains its translations."""

import math
import re
from collections import Counter
from dataclasses import dataclass

from patviewer.language.dictionary import Dictionary, Weighted
from patviewer.language.words import ENGLISH, GERMAN, all_words, is_idle, stem, subject_words
from patviewer.text.languages import is_foreign, language_of

OTHER = "other"

Terms = dict[str, float]  # English stems, and German ones with a mark, by how much of each the text has

_GERMAN_MARK = "·"
_MOST_TRANSLATIONS = 6
_LEAST_WEIGHT = 0.12
_AS_IT_STANDS = 0.5  # a German word may be spelt alike in English
_PARTS_OF_KNOWN = 0.4  # beside the translation of the whole compound
_SHARING = 0.5
_LONGEST_GLOSS = 150  # words; the model reads no more
_NOT_LATIN = re.compile(r"[^\W\d_a-zA-Z\u00aa-\u024f]")
_LETTER = re.compile(r"[^\W\d_]")
_SHORT = 12  # words, among which grammar may not tell the language


@dataclass(frozen=True)
class TextReader:
    dictionary: Dictionary | None = None

    def language(self, text: str, usual: str = "") -> str:
        """English, German or OTHER. Where grammar does not tell, it is the usual one, or else the words decide."""
        text = text[:2000]
        if 2 * len(_NOT_LATIN.findall(text)) > len(_LETTER.findall(text)):
            return OTHER
        written = re.findall(r"[^\W\d_]+", text)
        if told := language_of(written):
            return told.value if told.value in (ENGLISH, GERMAN) else OTHER
        if usual:
            return usual
        words = all_words(" ".join(written[:_SHORT]))
        lead = sum(is_idle(word, GERMAN) - is_idle(word, ENGLISH) for word in words)
        lead += len(re.findall("[äöüß]", text[:200].lower()))
        if self.dictionary:
            lead += sum(map(self._lead_of_german, words))
            is_noun = len(words) == 1 and text.strip().istitle() and self.dictionary.lists(words[0], GERMAN)
            lead = lead or is_noun
        return GERMAN if lead > 0 else OTHER if is_foreign(written) else ENGLISH

    def terms(self, text: str, language: str) -> Terms:
        counts = Counter(subject_words(text, language))
        terms: Terms = {}
        for word, count in counts.items():
            for term, weight in (self._german(word) if language == GERMAN else {stem(word, ENGLISH): 1.0}).items():
                terms[term] = terms.get(term, 0) + count * weight
        return terms

    def english_words(self, text: str, language: str) -> Terms:
        """As `terms`, but whole words, and only the English ones."""
        words: Terms = {}
        for word in subject_words(text, language):
            for each, weight in (self._renderings(word) if language == GERMAN else {word: 1.0}).items():
                words[each] = words.get(each, 0) + weight
        return words

    def german_words(self, text: str) -> Terms:
        """Those that may stand for the words of an English text."""
        words: Terms = {}
        for word in subject_words(text, ENGLISH) if self.dictionary else ():
            assert self.dictionary
            for each, weight in _words_of(self.dictionary.translations(word, ENGLISH), GERMAN).items():
                words[each] = words.get(each, 0) + weight
        return words

    def for_model(self, text: str, language: str) -> str:
        """The model reads English alone, so German is put word for word. Empty where that cannot be done."""
        if language == ENGLISH:
            return " ".join(text.split())
        if language != GERMAN or not self.dictionary:
            return ""
        words = subject_words(text, GERMAN)[:_LONGEST_GLOSS]
        return " ".join(self.gloss(word, 2 if len(words) == 1 else 1) for word in words)

    def gloss(self, word: str, senses: int = 1) -> str:
        """The likeliest English for a folded German word."""
        if not self.dictionary:
            return word
        if whole := self.dictionary.translations(word, GERMAN):
            return ", ".join(phrase for phrase, _ in whole[:senses])
        return " ".join(map(self.gloss, self.dictionary.parts(word))) or word

    def _lead_of_german(self, word: str) -> int:
        assert self.dictionary
        if self.dictionary.lists(word, ENGLISH):
            return self.dictionary.lists(word, GERMAN) - 1
        if self.dictionary.lists(word, GERMAN):
            return 1
        if self.dictionary.knows(word, ENGLISH):
            return -1
        return int(self.dictionary.knows(word, GERMAN) or bool(self.dictionary.parts(word)))

    def _german(self, word: str) -> Terms:
        terms = {_GERMAN_MARK + stem(word, GERMAN): 1.0}
        for part in self.dictionary.parts(word) if self.dictionary else ():
            terms.setdefault(_GERMAN_MARK + stem(part, GERMAN), _PARTS_OF_KNOWN)
        for english, weight in self._renderings(word).items():
            term = stem(english, ENGLISH)
            terms[term] = max(terms.get(term, 0), weight)
        return terms

    def _renderings(self, word: str) -> Terms:
        """The English words that may stand for it."""
        if not self.dictionary:
            return {word: 1.0}
        whole, parts = self.dictionary.translations(word, GERMAN), self.dictionary.parts(word)
        found = _words_of(whole)
        for part in parts:
            for each, weight in _words_of(self.dictionary.translations(part, GERMAN)).items():
                found[each] = max(found.get(each, 0), weight * (_PARTS_OF_KNOWN if whole else 1))
        found.setdefault(word, _AS_IT_STANDS if found else 1.0)
        return found


def _words_of(translations: Weighted, language: str = ENGLISH) -> Terms:
    """The more translations there are, the less each says."""
    likely = [(phrase, weight) for phrase, weight in translations[:_MOST_TRANSLATIONS] if weight >= _LEAST_WEIGHT]
    total = math.pow(sum(weight for _, weight in likely), _SHARING)
    found: Terms = {}
    for phrase, weight in likely:
        for word in subject_words(phrase, language):
            found[word] = min(found.get(word, 0) + weight / total, 1)
    return found
