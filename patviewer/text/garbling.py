"""Tells words from what a broken font encoding or a failed OCR leaves in a text layer."""

import re
from collections.abc import Sequence

from patviewer.text.languages import COMMON_WORDS

_FEWEST_CHARACTERS = 60
_FEWEST_WORDS = 25
_NO_CHARACTER = re.compile("[\x00-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd]")
_ACCENTED = re.compile("[\u00c0-\u00ff]")  # as Cyrillic, Greek or CJK come out in the wrong code page
_RARE_SIGN = re.compile(r"""[!"#$%&*@\\^_`{|}~?<>]""")
_LATIN_WORD = re.compile(r"\S*[A-Za-z]\S*[A-Za-z]\S*")
_MISSHAPEN = re.compile(r"[a-z][A-Z]|[A-Za-z][^\w.,()\[\]/'’-][A-Za-z]|[a-z]\d[a-z]|^[^aeiouyAEIOUYäöüéè]{4,}$")
_SEQUENCE = re.compile(r"[acgtun]{3,10}|[ACGTU]{3,10}|[A-Z]{10,}|[ACGHILMPSTV][a-z]{2}")  # of bases or amino acids
_FREQUENT_LETTERS = "etaoinsr"
_KNOWN = COMMON_WORDS | {"of", "in", "is", "an", "de", "des", "la", "fig"}


def is_garbled(words: Sequence[str]) -> bool:
    """Tables, chemical names and sequence listings look odd too, so it takes a clear case."""
    text = "".join(words)
    if len(text) < _FEWEST_CHARACTERS:
        return len(_NO_CHARACTER.findall(text)) > max(4, len(text) / 2)
    known = sum(map(_KNOWN.__contains__, words)) / len(words)
    if len(_NO_CHARACTER.findall(text)) > 0.15 * len(text):
        return True
    if known > 0.06:
        return False
    if len(_ACCENTED.findall(text)) > 0.4 * len(text) or len(_RARE_SIGN.findall(text)) > 0.25 * len(text):
        return True
    latin = [word for word in _LATIN_WORD.findall(" ".join(words)) if not _SEQUENCE.fullmatch(word)]
    letters = re.sub("[^a-z]", "", "".join(latin).lower())
    if len(letters) < len(text) / 2 or (len(latin) < _FEWEST_WORDS and len(letters) < 5 * _FEWEST_WORDS):
        return False
    frequent = sum(map(letters.count, _FREQUENT_LETTERS)) / len(letters)
    misshapen = sum(_MISSHAPEN.search(word) is not None for word in latin) / len(latin)
    return frequent < 0.4 or misshapen > 0.5
