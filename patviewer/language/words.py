"""The words of a running text that tell its subject, and their stems."""

import re
import threading
import unicodedata
from functools import lru_cache

import Stemmer

from patviewer.language.english import respelt

ENGLISH, GERMAN = "en", "de"

_WORD = re.compile(r"[^\W_]+")
_ACCENTS = re.compile("[\u0300-\u036f]")
_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]+")
# Grammar, and what every patent says whatever it is about.
_IDLE_WORDS = {
    ENGLISH: """a an the and or not nor but if of in on at to for from by with without into onto as is are was were be
        been being it its this that these those which who whose what they them their he she we you so any all both
        either do does will would should could may can also has have having had invention disclosure disclosed
        discloses described relates related relating present provided provides provide providing comprising comprises
        comprise comprised including includes include included wherein whereby thereof thereby therein thereto said
        claim claims characterised characterized according embodiment embodiments aspect aspects example first second
        third one two least more plurality each such further when where while then than there between through within
        configured adapted arranged based method methods system systems apparatus device devices means use used using
        portion respective other preferably eg ie fig about""",
    GERMAN: """der die das den dem des ein eine einer eines einem einen und oder nicht aber auch als am an auf aus bei
        beim bis durch fur im in ins mit nach ohne um uber unter vom von vor zu zum zur zwischen ist sind war waren
        sein seine seiner seinem seinen ihr ihre ihrer ihrem ihren wird werden wurde wurden worden hat haben kann konnen
        sich es er sie so dass wenn wie wo dann da dabei damit dadurch davon dazu daran darin deren dessen diese dieser
        dieses diesem diesen jede jeder jedes jedem jeden jeweils welche welcher welches welchem welchen wobei wodurch
        worin sowie bzw derart gekennzeichnet gemass anspruch anspruche anspruchen erfindung erfindungsgemass betrifft
        umfasst umfassen umfassend aufweist aufweisen aufweisend weist vorgesehen mindestens wenigstens zumindest
        erste erster erstes ersten erstem zweite zweiter zweites zweiten zweitem dritte dritten mehrere mehreren
        vielzahl ferner weiter weiterhin insbesondere vorzugsweise verfahren vorrichtung einrichtung mittels
        angeordnet ausgebildet genannte genannten besagte besagten fig""",
}
_IDLE = {language: frozenset(words.split()) for language, words in _IDLE_WORDS.items()}
_stemmers = {language: Stemmer.Stemmer(language, 0) for language in _IDLE}
_stemming = threading.Lock()  # a stemmer has state


def folded(text: str) -> str:
    """In lower case, without accents, ligatures and soft hyphens."""
    if text.isascii():
        return text.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold())).replace("\u00ad", "")


def all_words(text: str) -> list[str]:
    """Folded. Scripts without spaces are cut into overlapping pairs of characters."""
    if not text.isascii():
        text = _UNSPACED.sub(_pairs, unicodedata.normalize("NFKC", text))
    return _WORD.findall(folded(text))


def subject_words(text: str, language: str) -> list[str]:
    """Without reference signs and other numbers."""
    idle = _IDLE.get(language, _IDLE[ENGLISH])
    return [word for word in all_words(text) if len(word) > 1 and word not in idle and not _is_number(word)]


def is_idle(word: str, language: str) -> bool:
    return word in _IDLE[language]


@lru_cache(maxsize=100_000)
def stem(word: str, language: str) -> str:
    """Of a folded word."""
    with _stemming:
        return str(_stemmers[language].stemWord(respelt(word) if language == ENGLISH else word))


def _is_number(word: str) -> bool:
    """12 and 12a are, and 3d is not."""
    return word[:2].isdigit() and (word.isdigit() or word[:-1].isdigit())


def _pairs(run: re.Match[str]) -> str:
    return f" {' '.join(run[0][at : at + 2] for at in range(max(len(run[0]) - 1, 1)))} "
