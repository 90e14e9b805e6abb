"""What the library keeps so that it can be searched: words in FTS5, numbers and classes as labels."""

import sqlite3
from collections.abc import Sequence
from typing import NamedTuple

from patviewer.eql.spelling import fold_foreign
from patviewer.eql.tree import TEXT_SCOPES, Scope
from patviewer.library import search_vocabulary
from patviewer.library.search_labels import labels_of
from patviewer.library.statements import insert_many
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Claim, Document, FullText, Paragraph
from patviewer.text.line_joining import other_readings

# Raise it with any change to what is indexed or how words are folded. A library then rebuilds its index, since
# taking a document out of FTS5 needs exactly the words that went in.
VERSION = 2

_COLUMNS = ", ".join(TEXT_SCOPES)
SCHEMA = (
    # The ascii tokenizer is FTS5's fastest. It leaves all else alone, so `fold_foreign` decides what a word is.
    f"CREATE VIRTUAL TABLE words USING fts5({_COLUMNS}, content='', columnsize=0, tokenize=ascii)",
    # Room to index a whole batch of an import in memory, so that there are fewer segments to merge.
    "INSERT INTO words (words, rank) VALUES ('hashsize', 32000000)",
    # A class or a date is looked up by its value. A number is looked up by its digits, and then compared as written.
    """CREATE TABLE label (
        scope TEXT, value TEXT, written TEXT, document INTEGER,
        PRIMARY KEY (scope, value, written, document)) WITHOUT ROWID""",
    *search_vocabulary.SCHEMA,
)
# Words that no query holds, so that neither a phrase nor a close `near` runs from one name into the next.
_BREAK = " ¶ ¶ ¶ "


class IndexEntry(NamedTuple):
    """What one document is found by."""

    columns: list[bytes]  # folded, in UTF-8
    labels: list[tuple[str, str, str]]

    @classmethod
    def of(cls, document: Document, text: FullText) -> "IndexEntry":
        labels = [(str(scope), value, written) for scope, value, written in labels_of(document)]
        return cls([column.encode() for column in _columns(document, text)], labels)


class IndexWriter:
    """The changes of one transaction. Additions wait for `flush`, since FTS5 takes many at once far faster."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._words: list[tuple[object, ...]] = []
        self._labels: list[tuple[object, ...]] = []
        self._texts: list[bytes] = []
        self._vocabularies: set[frozenset[str]] = set()

    def remember(self, row_id: int, entry: IndexEntry, vocabulary: frozenset[str] | None = None) -> None:
        """`vocabulary` has all its words, if they are known."""
        self._words.append((row_id, *entry.columns))
        self._labels += [(*label, row_id) for label in entry.labels]
        if vocabulary is None:
            self._texts += entry.columns
        else:
            self._vocabularies.add(vocabulary)

    def forget(self, row_id: int, entry: IndexEntry) -> None:
        """Takes exactly what `remember` was given: FTS5 keeps no copy of the text."""
        self.flush()
        values = [row_id, *entry.columns]
        self._db.execute(f"INSERT INTO words (words, rowid, {_COLUMNS}) VALUES ('delete', ?, ?, ?, ?, ?, ?, ?)", values)
        labels = ((*label, row_id) for label in entry.labels)
        self._db.executemany("DELETE FROM label WHERE scope = ? AND value = ? AND written = ? AND document = ?", labels)

    def flush(self) -> None:
        if self._words:
            insert_many(self._db, f"INSERT INTO words (rowid, {_COLUMNS})", self._words)
            insert_many(self._db, "INSERT INTO label", self._labels)
            words = set(search_vocabulary.distinct_words(self._texts).split(" ")).union(*self._vocabularies)
            search_vocabulary.learn(self._db, words - {""})
            self._words, self._labels, self._texts, self._vocabularies = [], [], [], set()


def is_current(db: sqlite3.Connection) -> bool:
    return bool(db.execute("SELECT version = ? FROM index_version", [VERSION]).fetchone()[0])


def clear(db: sqlite3.Connection) -> None:
    """Leaves an empty index of the current version. The tables are made anew, so they may be damaged."""
    for table in ("words", "label", *search_vocabulary.TABLES):
        db.execute(f"DROP TABLE IF EXISTS {table}")
    for statement in SCHEMA:
        db.execute(statement)
    db.execute("UPDATE index_version SET version = ?", [VERSION])


def entries_of(bibliography: Bibliography, text: FullText) -> dict[Scope, Sequence[str]]:
    """The titles, paragraphs, names and so on that each scope of text holds."""
    return {
        Scope.TITLE: [title.text for title in bibliography.titles],
        Scope.ABSTRACT: [abstract.text for abstract in bibliography.abstracts],
        Scope.CLAIMS: _readings(text.claims),
        Scope.DESCRIPTION: _readings(text.description),
        Scope.INVENTOR: bibliography.inventors,
        Scope.APPLICANT: bibliography.applicants,
    }


def _readings(pieces: Sequence[Paragraph | Claim]) -> list[str]:
    """The texts, and after them each word that a line's end has broken, read the other way, amid its neighbours."""
    others = [other for piece in pieces if piece.breaks for _, _, other in other_readings(piece.text, piece.breaks)]
    return [*(piece.text for piece in pieces), *others]


def _columns(document: Document, text: FullText) -> list[str]:
    entries = entries_of(document.bibliography, text)
    return [_BREAK.join(map(fold_foreign, entries[scope])) for scope in TEXT_SCOPES]
