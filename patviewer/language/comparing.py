"""Ranks texts that are at hand against one text: a document's paragraphs, or the gists of a hit list."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from patviewer.language.data import LanguageAids
from patviewer.language.embedding import Vector
from patviewer.language.scoring import Merits, best_first, by_words
from patviewer.language.texts import Terms, TextReader
from patviewer.model.progress import Progress

_SENTENCE_END = re.compile(r"(?<=\w{3}[.;:!?]|..[)\]][.;])\s+(?=\w)|\n+")
_WINDOW = 40  # words that the model reads of a long text
_LONGEST_SENTENCE = 90
_SENTENCE_WEIGHT = 0.3
_MEANING_WEIGHT = 1.0


@dataclass(frozen=True)
class Likeness:
    index: int  # of the text
    merit: float
    start: int  # of the sentences in it that come nearest
    end: int
    shares_words: bool


def compare(
    query: str, texts: Sequence[tuple[str, str]], aids: LanguageAids, closer: int, progress: Progress
) -> list[Likeness]:
    """Each text comes with its language. All are ranked by words; the model then looks closer at so many."""
    reader = aids.reader
    language = reader.language(query)
    wanted = reader.terms(query, language)
    bags = []
    for text, its_language in texts:
        progress.check()
        bags.append(cached_terms(reader, text, its_language))
    by_text = _scaled(by_words(wanted, bags, [text.count(" ") + 1 for text, _ in texts]))
    order = [int(each) for each in best_first(by_text, len(texts))]
    leading = order[:closer]
    spans, by_sentence = _nearest_sentences(wanted, [texts[each] for each in leading], reader)
    merits = by_text[leading] + _SENTENCE_WEIGHT * by_sentence
    if (vector := aids.vector(query, language)) is not None:
        excerpts = (
            (texts[each][0][start:end], texts[each][1]) for each, (start, end) in zip(leading, spans, strict=True)
        )
        vectors = [cached_vector(aids, *excerpt) for excerpt in excerpts if not progress.cancelled]
        progress.check()
        merits += _MEANING_WEIGHT * np.array([0 if each is None else max(each @ vector, 0) for each in vectors])
    ranked = [Likeness(leading[n], float(merits[n]), *spans[n], bool(by_text[leading[n]])) for n in range(len(leading))]
    rest = (Likeness(n, float(by_text[n]), 0, len(texts[n][0]), bool(by_text[n])) for n in order[closer:])
    return [*sorted(ranked, key=lambda each: -each.merit), *rest]


def _nearest_sentences(
    wanted: Terms, texts: Sequence[tuple[str, str]], reader: TextReader
) -> tuple[list[tuple[int, int]], Merits]:
    windows = [(index, span) for index, (text, _) in enumerate(texts) for span in _windows(text)]
    words = [(texts[index][0][start:end], texts[index][1]) for index, (start, end) in windows]
    merits = _scaled(by_words(wanted, [cached_terms(reader, *each) for each in words], [_WINDOW] * len(words)))
    best: dict[int, int] = {}
    for place in best_first(merits, len(merits)):
        best.setdefault(windows[place][0], int(place))
    places = [best[index] for index in range(len(texts))]
    return [windows[place][1] for place in places], merits[places]


def _windows(text: str) -> list[tuple[int, int]]:
    """From each sentence, with as many of the next as fit. An endless sentence is cut."""
    ends = [(found.start(), found.end()) for found in _SENTENCE_END.finditer(text)]
    sentences = []
    for start, end in zip([0, *(after for _, after in ends)], [*(end for end, _ in ends), len(text)], strict=True):
        words = [found.span() for found in re.compile(r"\S+").finditer(text, start, end)]
        step = _LONGEST_SENTENCE if len(words) <= _LONGEST_SENTENCE else _LONGEST_SENTENCE * 2 // 3
        sentences += [words[at : at + step] for at in range(0, len(words), step)]
    windows = []
    for first, sentence in enumerate(sentences):
        size, end = len(sentence), sentence[-1][1]
        for following in sentences[first + 1 : first + _WINDOW]:
            if (size := size + len(following)) > _WINDOW:
                break
            end = following[-1][1]
        windows.append((sentence[0][0], end))
    return windows or [(0, len(text))]


def _scaled(merits: Merits) -> Merits:
    return merits / merits.max() if merits.any() else merits


@lru_cache(maxsize=4000)
def cached_terms(reader: TextReader, text: str, language: str) -> Terms:
    """A document is asked about feature after feature."""
    return reader.terms(text, language)


@lru_cache(maxsize=2000)
def cached_vector(aids: LanguageAids, text: str, language: str) -> Vector | None:
    return aids.vector(text, language)
