"""Cuts text into the numbered word pieces that an uncased BERT model reads."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

_IDEOGRAPHS = "\u3400-\u9fff\uf900-\ufaff"
_WORD_OR_SIGN = re.compile(rf"[^\W_{_IDEOGRAPHS}]+|\S")
_ACCENTS_AND_CONTROLS = re.compile("[\u0300-\u036f\u00ad\u200b-\u200f\ufeff\x00-\x08\x0e-\x1f]")
_LONGEST_WORD = 100


class WordPieces:
    def __init__(self, vocabulary: Sequence[str]) -> None:
        self._numbers = dict(zip(vocabulary, range(len(vocabulary)), strict=True))
        self._start, self._end, self._unknown = (self._numbers[each] for each in ("[CLS]", "[SEP]", "[UNK]"))

    def encode(self, text: str, most: int) -> list[int]:
        """At most so many, the marks for start and end included."""
        numbers = [self._start]
        plain = _ACCENTS_AND_CONTROLS.sub("", unicodedata.normalize("NFD", text.lower()))
        for word in _WORD_OR_SIGN.finditer(plain):
            pieces = list(self._pieces(word[0]))
            numbers += [self._unknown] if self._unknown in pieces else pieces
            if len(numbers) >= most:
                break
        return [*numbers[: most - 1], self._end]

    def _pieces(self, word: str) -> Iterator[int]:
        """Always the longest that fits. All but the first are listed with ## before them."""
        mark = ""
        while word:
            ends = range(len(word), 0, -1) if len(word) <= _LONGEST_WORD else ()
            end = next((end for end in ends if mark + word[:end] in self._numbers), 0)
            yield self._numbers[mark + word[:end]] if end else self._unknown
            word, mark = word[end:] if end else "", "##"
