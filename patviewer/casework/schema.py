"""The tables of the cases, version by version. A migration knows none of today's classes."""

import json
from sqlite3 import Connection

from patviewer.system.database import Migration

_MOST_HARMFUL_FIRST = "XNIYAEPDLOT&"


def _add_features_and_labels(connection: Connection) -> None:
    """Each cited document gets the label that the case's report has given it so far."""
    connection.execute("ALTER TABLE cases ADD COLUMN features TEXT NOT NULL DEFAULT '{}'")
    harm: dict[str, dict[str, int]] = {}
    query = """SELECT case_id, document, kind, record FROM entries
        ORDER BY min(id) OVER (PARTITION BY case_id, document), id"""
    for case, document, kind, record in connection.execute(query).fetchall():
        if kind == "citation":
            worst = min(map(_MOST_HARMFUL_FIRST.index, json.loads(record)["categories"]))
            documents = harm.setdefault(case, {})
            documents[document] = min(worst, documents.get(document, worst))
    connection.executemany(
        "INSERT INTO entries (case_id, document, kind, name, record) VALUES (?, ?, 'label', '', ?)",
        (
            (case, document, str(number))
            for case, documents in harm.items()
            for number, document in enumerate(sorted(documents, key=documents.__getitem__), 1)
        ),
    )


_OF_CASE = "case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE"
MIGRATIONS: tuple[Migration, ...] = (
    (
        """CREATE TABLE cases (
            id TEXT PRIMARY KEY, opened INTEGER NOT NULL DEFAULT 0, particulars TEXT NOT NULL DEFAULT '{}',
            listing TEXT NOT NULL DEFAULT '{}', place TEXT NOT NULL DEFAULT '{}')""",
        f"""CREATE TABLE sets (
            {_OF_CASE}, number INTEGER NOT NULL, record TEXT NOT NULL, hits TEXT NOT NULL,
            PRIMARY KEY (case_id, number))""",
        f"CREATE TABLE seen ({_OF_CASE}, document TEXT NOT NULL, PRIMARY KEY (case_id, document)) WITHOUT ROWID",
        f"""CREATE TABLE entries (
            id INTEGER PRIMARY KEY, {_OF_CASE}, document TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL,
            record TEXT NOT NULL, UNIQUE (case_id, document, kind, name))""",
    ),
    # The library's moves that have been applied, for as long as its journal may still hold them.
    ("CREATE TABLE applied_move (id TEXT PRIMARY KEY) WITHOUT ROWID",),
    _add_features_and_labels,
)
