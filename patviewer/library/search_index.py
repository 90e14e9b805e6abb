"""What the library keeps so that it can be searched: words in FTS5, numbers and classes as labels."""

import re
import sqlite3
from collections.abc import Iterator

from patviewer.eql.spelling import fold_foreign
from patviewer.eql.terms import filing_number, pack
from patviewer.eql.tree import TEXT_SCOPES, Scope
from patviewer.library import search_vocabulary
from patviewer.library.statements import insert_many
from patviewer.model.documents import Document, FullText

# Raise it with any change to what is indexed or how words are folded. A library then rebuilds its index, since
# taking a document out of FTS5 needs exactly the words that went in.
VERSION = 1

_COLUMNS = ", ".join(TEXT_SCOPES)
SCHEMA = (
    # The ascii tokenizer is FTS5's fastest. It leaves all else alone, so `fold_foreign` decides what a word is.
    f"CREATE VIRTUAL TABLE words USING fts5({_COLUMNS}, content='', columnsize=0, tokenize=ascii)",
    # Room to index a whole batch of an import in memory, so that there are fewer segments to merge.
    "INSERT INTO words (words, rank) VALUES ('hashsize', 32000000)",
    # A class is looked up by its symbol. A number is looked up by its digits, and then compared as written.
    """CREATE TABLE label (
        scope TEXT, value TEXT, written TEXT, document INTEGER,
        PRIMARY KEY (scope, value, written, document)) WITHOUT ROWID""",
    *search_vocabulary.SCHEMA,
)
# Words that no query holds, so that neither a phrase nor a close `near` runs from one name into the next.
_BREAK = " ¶ ¶ ¶ "

_Label = tuple[Scope, str, str]


class IndexWriter:
    """The changes of one transaction. Additions wait for `flush`, since FTS5 takes many at once far faster."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._words: list[tuple[object, ...]] = []
        self._labels: list[tuple[object, ...]] = []
        self._texts: list[str] = []

    def remember(self, row_id: int, document: Document, text: FullText) -> None:
        columns = _columns(document, text)
        self._words.append((row_id, *columns))
        self._labels += [(*label, row_id) for label in set(_labels(document))]
        self._texts += columns

    def forget(self, row_id: int, document: Document, text: FullText) -> None:
        """Takes exactly what `remember` was given: FTS5 keeps no copy of the text."""
        self.flush()
        values = [row_id, *_columns(document, text)]
        self._db.execute(f"INSERT INTO words (words, rowid, {_COLUMNS}) VALUES ('delete', ?, ?, ?, ?, ?, ?, ?)", values)
        labels = ((*label, row_id) for label in _labels(document))
        self._db.executemany("DELETE FROM label WHERE scope = ? AND value = ? AND written = ? AND document = ?", labels)

    def flush(self) -> None:
        if self._words:
            insert_many(self._db, f"INSERT INTO words (rowid, {_COLUMNS})", self._words)
            insert_many(self._db, "INSERT INTO label", self._labels)
            search_vocabulary.learn(self._db, self._texts)
            self._words, self._labels, self._texts = [], [], []


def is_current(db: sqlite3.Connection) -> bool:
    return bool(db.execute("SELECT version = ? FROM index_version", [VERSION]).fetchone()[0])


def clear(db: sqlite3.Connection) -> None:
    """Leaves an empty index of the current version. The tables are made anew, so they may be damaged."""
    for table in ("words", "label", *search_vocabulary.TABLES):
        db.execute(f"DROP TABLE IF EXISTS {table}")
    for statement in SCHEMA:
        db.execute(statement)
    db.execute("UPDATE index_version SET version = ?", [VERSION])


def digits_of(number: str) -> str:
    """What all ways of writing a number share: its first digits, without padding."""
    found = re.search(r"(?=\d)0*(\d*)", number)
    return found[1] if found else ""


def _columns(document: Document, text: FullText) -> list[str]:
    bibliography = document.bibliography
    columns = (
        [title.text for title in bibliography.titles],
        [abstract.text for abstract in bibliography.abstracts],
        [claim.text for claim in text.claims],
        [paragraph.text for paragraph in text.description],
        bibliography.inventors,
        bibliography.applicants,
    )
    return [_BREAK.join(map(fold_foreign, column)) for column in columns]


def _labels(document: Document) -> Iterator[_Label]:
    bibliography = document.bibliography
    numbers = [(Scope.CITATION, str(cited)) for cited in bibliography.citations]
    if document.number:
        numbers.append((Scope.PUBLICATION_NUMBER, str(document.number)))
    filings = [(Scope.APPLICATION_NUMBER, bibliography.application_country, bibliography.application_number)]
    filings += [(Scope.PRIORITY_NUMBER, priority.country, priority.number) for priority in bibliography.priorities]
    numbers += [(scope, form) for scope, country, written in filings if written for form in _forms(country, written)]
    yield from ((scope, digits_of(number), number) for scope, number in numbers)
    for scope, symbols in (
        (Scope.IPC, bibliography.all_ipc),
        (Scope.CPC, bibliography.cpc),
        (Scope.USPC, bibliography.uspc),
    ):
        yield from ((scope, symbol.text, "") for symbol in symbols)


def _forms(country: str, written: str) -> set[str]:
    """With its country; with and without its check digit."""
    whole = written if re.match(r"\s*[A-Za-z]{2}", written) else country + written
    return {form.removeprefix("PCT") for form in (filing_number(whole), pack(whole))}
