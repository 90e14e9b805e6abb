"""Every word of the library, for wildcards and for the spellings of umlauts.

FTS5 can list its words, but only by reading its whole index, which takes seconds in a large library.
"""

import re
import secrets
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing

from patviewer.eql.spelling import has_wildcard, pattern_of, skeleton, takes_particles
from patviewer.library.statements import insert_many

SCHEMA = (
    "CREATE TABLE vocabulary (skeleton TEXT, word TEXT, PRIMARY KEY (skeleton, word)) WITHOUT ROWID",
    "CREATE TABLE vocabulary_state (stamp INTEGER)",
    "INSERT INTO vocabulary_state VALUES (0)",
)
TABLES = ("sieved", "sieve", "vocabulary_state", "vocabulary")  # an earlier index has the first two
# Text passes through it to be cut into distinct words, exactly as the index cuts it.
_SIEVE = """
    CREATE VIRTUAL TABLE sieve USING fts5(text, content='', columnsize=0, detail=none, tokenize=ascii);
    CREATE VIRTUAL TABLE sieved USING fts5vocab(sieve, row)"""

AFTER_ALL = "\U0010ffff"

_MOST_KNOWN = 300_000
# The words that an import has stored already, under the stamp that it left in the file. After a rollback, or in
# another library, the stamp differs, and so nothing is taken for stored that is not.
_known: dict[int, set[str]] = {}


def learn(db: sqlite3.Connection, found: set[str]) -> None:
    (stamp,) = db.execute("SELECT stamp FROM vocabulary_state").fetchone()
    known = _known.pop(stamp, set())
    if new := found - known:
        words = sorted(new)
        rows = list(zip(skeleton(" ".join(words)).split(" "), words, strict=True))
        insert_many(db, "INSERT OR IGNORE INTO vocabulary", rows)
        stamp = secrets.randbits(63)
        db.execute("UPDATE vocabulary_state SET stamp = ?", [stamp])
        known |= new
    _known.clear()
    if len(known) < _MOST_KNOWN:
        _known[stamp] = known


def expand(db: sqlite3.Connection, token: str, in_name: bool) -> Iterator[str]:
    """The words that a query's token stands for. One that ends in * stands for all that start so."""
    pattern = pattern_of(token, in_name)
    words = (word for (word,) in db.execute(*_candidates(token)) if pattern.fullmatch(word))
    return _starts(words, pattern) if token.endswith("*") else words


def containing(db: sqlite3.Connection, letters: str) -> list[str]:
    """However their umlauts are spelt."""
    return [word for (word,) in db.execute("SELECT word FROM vocabulary WHERE instr(skeleton, ?)", [skeleton(letters)])]


def distinct_words(folded: Iterable[bytes]) -> str:
    """With a blank between each two."""
    if not (text := b" ".join(folded)):
        return ""
    with closing(sqlite3.connect(":memory:")) as db:
        db.executescript(_SIEVE)
        db.execute("INSERT INTO sieve (rowid, text) VALUES (1, ?)", [text])
        words: bytes | None = db.execute("SELECT CAST(group_concat(term, ' ') AS BLOB) FROM sieved").fetchone()[0]
    # FTS5 cuts an endless word short, perhaps within a character.
    return words.decode(errors="ignore") if words else ""


def _candidates(token: str) -> tuple[str, list[str]]:
    """Narrows by skeleton, which SQLite can do fast; the pattern has the last word."""
    if takes_particles(token):
        token += "*"
    if not has_wildcard(token):
        return "SELECT word FROM vocabulary WHERE skeleton = ?", [skeleton(token)]
    start, *rest = map(skeleton, re.split(r"[*?#]+", token))
    # An e after a wildcard may be the e of ue, which a skeleton lacks.
    glob = "*".join([start, *(piece.lstrip("e") for piece in rest)])
    sql = "SELECT word FROM vocabulary WHERE +skeleton GLOB ?"
    return (f"{sql} AND skeleton BETWEEN ? AND ?", [glob, start, start + AFTER_ALL]) if start else (sql, [glob])


def _starts(words: Iterator[str], pattern: re.Pattern[str]) -> Iterator[str]:
    start = AFTER_ALL
    for word in sorted(words):
        if not word.startswith(start):
            start = next(word[:end] for end in range(1, len(word) + 1) if pattern.fullmatch(word, 0, end))
            yield f"{start}*"
