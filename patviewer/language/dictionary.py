"""Looks words up in the German-English dictionary, and takes German compounds apart."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from patviewer.language.ding import key_of
from patviewer.language.words import ENGLISH, GERMAN, folded, stem
from patviewer.system.database import frozen_uri

Weighted = tuple[tuple[str, float], ...]  # phrases, the likeliest first, which has the weight 1

_SENSES = """SELECT de, en, weight FROM headword JOIN sense ON sense.id = headword.sense
             WHERE language = ? AND stem = ? ORDER BY sense"""
_OTHER_FORM = 0.15  # a headword that only shares the stem: Lager and Lage
_PER_PLACE = 0.6  # synonyms are listed with the usual one first
_SHORTEST_PART = 3
_LONGEST_COMPOUND = 60
# What the stemmer leaves on verbs and participles, and what the dictionary lists in its place.
_ENDINGS = (("t", "en"), ("et", "en"), ("te", "en"), ("ten", "en"), ("bar", "en"), ("end", "en"), ("ung", "en"))
_DECLENSIONS = ("", "e", "en", "er", "es", "em", "s", "n")
_REMEMBERED = 30_000


class Dictionary:
    """Any number of threads may share one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.is_damaged = False  # once a look-up has failed, which then finds nothing
        self._lock = threading.Lock()
        self._db = sqlite3.connect(frozen_uri(path), uri=True, check_same_thread=False)
        self._senses = lru_cache(_REMEMBERED)(self._read_senses)
        self.translations = lru_cache(_REMEMBERED)(self._translations)
        self.parts = lru_cache(_REMEMBERED)(self._parts)
        about = self._rows("SELECT version, senses FROM about")
        self.is_damaged = not about
        self.version: str = about[0][0] if about else ""
        self.size: int = about[0][1] if about else 0

    def close(self) -> None:
        with self._lock:
            self._db.close()

    def knows(self, phrase: str, language: str) -> bool:
        return bool(self._senses(key_of(phrase, language), language))

    def lists(self, word: str, language: str) -> bool:
        """In this very form."""
        return self.commonness(word, language) > 0

    def commonness(self, word: str, language: str) -> float:
        """The weight of the senses that list this very form."""
        senses = self._senses(key_of(word, language), language)
        return sum(weight for own, _, weight in senses if word in map(folded, own))

    def synonyms(self, phrase: str, language: str) -> Weighted:
        own = key_of(phrase, language)
        return tuple(each for each in self._related(phrase, language, 0) if key_of(each[0], language) != own)

    def _translations(self, phrase: str, language: str) -> Weighted:
        """Into the other language, of the phrase as a whole."""
        forms = list(_base_forms(folded(phrase))) if language == GERMAN else [folded(phrase)]
        forms.sort(key=lambda form: not self.lists(form, language))
        return next(filter(None, (self._related(form, language, 1) for form in forms)), ())

    def _related(self, phrase: str, language: str, side: int) -> Weighted:
        key, plain = key_of(phrase, language), folded(phrase)
        target = language if side == 0 else GERMAN if language == ENGLISH else ENGLISH
        weights: dict[str, float] = {}
        spellings: dict[str, tuple[float, str]] = {}
        for sense in self._senses(key, language):
            fit = max(
                (1 if folded(each) == plain else _OTHER_FORM) / (1 + _PER_PLACE * place)
                for place, each in enumerate(sense[0])
                if key_of(each, language) == key
            )
            for place, other in enumerate(sense[1] if side else sense[0]):
                weight, other_key = sense[2] * fit / (1 + _PER_PLACE * place), key_of(other, target)
                weights[other_key] = weights.get(other_key, 0) + weight
                spellings[other_key] = max(spellings.get(other_key, (0, "")), (weight, other))
        ranked = sorted(weights.items(), key=lambda pair: -pair[1])
        return tuple((spellings[each][1], weight / ranked[0][1]) for each, weight in ranked)

    def _parts(self, word: str) -> tuple[str, ...]:
        """Of a folded German word; none if it is no compound. Few parts are best, and then those with many senses."""
        if not 2 * _SHORTEST_PART < len(word) <= _LONGEST_COMPOUND or not word.isalpha():
            return ()
        best: dict[int, tuple[float, tuple[str, ...]]] = {len(word): (0, ())}
        for start in range(len(word) - _SHORTEST_PART, -1, -1):
            ends = [end for end in best if _SHORTEST_PART <= end - start < len(word)]
            parts = ((end, self._part(word[start:end], is_last=end == len(word))) for end in ends)
            if ways := [(best[end][0] + part[0], (part[1], *best[end][1])) for end, part in parts if part]:
                best[start] = min(ways)
        return best[0][1] if 0 in best else ()

    def _part(self, piece: str, *, is_last: bool) -> tuple[float, str] | None:
        """What it costs, and its headword. A part before another may have a joining s or n, or be a verb's stem."""
        forms = [piece, *(piece.removesuffix(joint) for joint in ("s", "n", "en", "es") if len(piece) > 4)]
        forms += list(_base_forms(piece)) if is_last else [f"{piece}en", f"{piece}e", f"{piece}n"]
        for place, form in enumerate(dict.fromkeys(forms)):
            if self.lists(form, GERMAN):
                senses = len(self._senses(stem(form, GERMAN), GERMAN))
                return 1 + 0.05 * bool(place) + 0.3 / senses + 0.6 * (len(piece) == _SHORTEST_PART), form
        return None

    def _read_senses(self, key: str, language: str) -> list[tuple[list[str], list[str], float]]:
        """The synonyms in that language, those in the other, and the weight."""
        senses = ((de.split(";"), en.split(";"), weight) for de, en, weight in self._rows(_SENSES, language, key))
        return [(de, en, weight) if language == GERMAN else (en, de, weight) for de, en, weight in senses]

    def _rows(self, query: str, *values: str) -> list[Any]:
        try:
            with self._lock:
                return self._db.execute(query, values).fetchall()
        except sqlite3.DatabaseError:
            self.is_damaged = True
            return []


def is_sound(path: Path) -> bool:
    """Reads the whole file."""
    with suppress(sqlite3.DatabaseError), closing(sqlite3.connect(frozen_uri(path), uri=True)) as db:
        return bool(db.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok")
    return False


def _base_forms(word: str) -> Iterator[str]:
    """The word itself, and what it may be a form of."""
    yield word
    for declension in _DECLENSIONS:
        if word.endswith(declension) and len(bare := word.removesuffix(declension)) > _SHORTEST_PART:
            yield bare
            yield from (bare.removesuffix(old) + new for old, new in _ENDINGS if bare.endswith(old) and len(bare) > 5)
    if "zu" in word[2:-4]:  # einzustellen
        yield word[:2] + word[2:].replace("zu", "", 1)
