"""The words of one file of the index: full text in three columns, and a vocabulary with stems."""

import difflib
import math
import re
import sqlite3
import unicodedata
from collections.abc import Iterable, Sequence
from enum import StrEnum

import Stemmer

from patviewer.language.english import respelt

SCHEMA = """
CREATE VIRTUAL TABLE words USING fts5(
    subject, aside, notes, content='', columnsize=0, tokenize='unicode61 remove_diacritics 2');
CREATE TABLE vocabulary (word TEXT PRIMARY KEY, stem TEXT, count INTEGER) WITHOUT ROWID;
"""
WORD = re.compile(r"[^\W_]+")

_ACCENTS = re.compile("[\u0300-\u036f]")
_LAST_CHARACTER = "\U0010ffff"
_SIMILAR = 0.75


class LexiconColumn(StrEnum):
    SUBJECT = "subject"  # what the place covers
    ASIDE = "aside"  # what it says of other places
    NOTES = "notes"


def fold(text: str) -> str:
    """As the full-text index spells: in lower case, without accents."""
    return text.lower() if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFD", text.lower()))


def words_of(text: str) -> list[str]:
    return WORD.findall(fold(text))


def stems_of(words: Sequence[str], language: str) -> list[str]:
    if language == "en":
        words = list(map(respelt, words))
    try:
        return list(Stemmer.Stemmer(language, 0).stemWords(words))
    except KeyError:  # Snowball does not know the language
        return list(words)


def fill(db: sqlite3.Connection, rows: Iterable[tuple[int, str, str, str]], language: str) -> None:
    db.executemany("INSERT INTO words (rowid, subject, aside, notes) VALUES (?, ?, ?, ?)", rows)
    db.execute("INSERT INTO words (words) VALUES ('optimize')")
    db.execute("CREATE VIRTUAL TABLE temp.terms USING fts5vocab(main, words, row)")
    counts = dict(db.execute("SELECT term, doc FROM terms WHERE term NOT GLOB '*[0-9]*'"))
    stems = stems_of(list(counts), language)
    db.executemany("INSERT INTO vocabulary VALUES (?, ?, ?)", zip(counts, stems, counts.values(), strict=True))
    db.execute("CREATE INDEX vocabulary_stem ON vocabulary (stem)")


class Lexicon:
    def __init__(self, db: sqlite3.Connection, language: str) -> None:
        self._db = db
        self._language = language

    def forms(self, word: str) -> list[str]:
        """The word, then the others of its stem, the most frequent first."""
        query = "SELECT word FROM vocabulary WHERE stem = ? ORDER BY count DESC"
        others = (row[0] for row in self._db.execute(query, stems_of([word], self._language)))
        return list(dict.fromkeys((word, *others)))

    def rows(self, match: str, columns: Sequence[LexiconColumn]) -> str:
        """The rows that an FTS5 query matches, with commas between: one value is far quicker than many rows."""
        query = "SELECT group_concat(rowid) FROM words WHERE words MATCH ?"
        return self._db.execute(query, [f"{{{' '.join(columns)}}}: ({match})"]).fetchone()[0] or ""

    def matching(self, pattern: str, *, by_stem: bool) -> list[str]:
        """The words that a pattern with * and ? fits, or whose stems it fits."""
        query = "SELECT word FROM vocabulary WHERE word GLOB :pattern OR (:by_stem AND stem GLOB :pattern)"
        words = [row[0] for row in self._db.execute(query, {"pattern": pattern, "by_stem": by_stem})]
        return words + self._with_digits(re.split(r"[*?]", pattern)[0], pattern)

    def about_as_long(self, word: str, difference: int) -> list[tuple[str, str]]:
        """The words, with their stems, of which either is."""
        query = """SELECT word, stem FROM vocabulary
                   WHERE length(word) BETWEEN :least AND :most OR length(stem) BETWEEN :least AND :most"""
        rows = self._db.execute(query, {"least": len(word) - difference, "most": len(word) + difference}).fetchall()
        return rows + [(each, each) for each in (() if word.isalpha() else self._with_digits("", "*"))]

    def _with_digits(self, start: str, pattern: str) -> list[str]:
        """The vocabulary leaves such words out, so they come from the full-text index itself."""
        self._db.execute("CREATE VIRTUAL TABLE IF NOT EXISTS temp.terms USING fts5vocab(main, words, row)")
        query = "SELECT term FROM terms WHERE term >= ? AND term <= ? AND term GLOB '*[0-9]*' AND term GLOB ?"
        return [row[0] for row in self._db.execute(query, (start, start + _LAST_CHARACTER, pattern))]

    def most_frequent_from(self, start: str) -> str:
        query = "SELECT word FROM vocabulary WHERE word BETWEEN ? AND ? ORDER BY count DESC LIMIT 1"
        return next((row[0] for row in self._db.execute(query, (start, start + _LAST_CHARACTER))), "")

    def knows(self, word: str) -> bool:
        return bool(self._db.execute("SELECT 1 FROM vocabulary WHERE word = ?", [word]).fetchone())

    def closest(self, word: str) -> str | None:
        """A known word that this one may be a slip for. One end of a word is nearly always typed right."""
        query = """SELECT word, count FROM vocabulary
                   WHERE (word GLOB ? OR word GLOB ?) AND length(word) BETWEEN ? AND ?"""
        values = f"{word[0]}*", f"*{word[-3:]}", len(word) - 2, len(word) + 2
        counts: dict[str, int] = dict(self._db.execute(query, values))

        def likelihood(known: str) -> float:
            swapped = sorted(known) == sorted(word)
            return difflib.SequenceMatcher(None, word, known).ratio() + 0.1 * swapped + 0.005 * math.log(counts[known])

        return max(difflib.get_close_matches(word, counts, 12, _SIMILAR), key=likelihood, default=None)
