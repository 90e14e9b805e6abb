"""Writes a scheme's tree: what an import brings, merged with what the index held."""

import sqlite3
from array import array
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from patviewer.classification import lexicon
from patviewer.classification.drafts import Draft, EditionDraft, GuidanceHeading, branch_of
from patviewer.classification.entries import Edition
from patviewer.classification.merging import EditionSource, Placed, merge
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.storage import UnreadableIndexError, building, reading
from patviewer.classification.titles import FIGURE, split_references
from patviewer.classification.tree import Tree
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme

T = TypeVar("T")

# Ids count through the tree from the top, so that everything under an entry is the range from it to its `last`.
_SCHEMA = """
CREATE TABLE source (id INTEGER PRIMARY KEY, edition TEXT, grade INTEGER, count INTEGER);
CREATE TABLE heading (id INTEGER PRIMARY KEY, title TEXT, title_xml TEXT, notes_xml TEXT);
CREATE TABLE entry (
    id INTEGER PRIMARY KEY, last INTEGER, parent INTEGER, source INTEGER, heading INTEGER,
    symbol TEXT, title TEXT, dots INTEGER, traits INTEGER, concordance TEXT, title_xml TEXT, notes_xml TEXT);
CREATE TABLE shape (name TEXT PRIMARY KEY, numbers BLOB);
"""
_STORED = """
SELECT e.symbol, coalesce(p.symbol, ''), e.title, e.dots, e.title_xml, e.notes_xml, e.heading, e.concordance, e.traits
FROM entry e LEFT JOIN entry p ON p.id = e.parent WHERE e.source = ? ORDER BY e.id
"""
_REPORT_EVERY = 5000


def update_tree(path: Path, deliveries: Sequence[EditionDraft], progress: Progress) -> list[EditionSource]:
    """Returns a source for each delivery, then those of the former index. If nothing new wins, nothing is written."""
    scheme, language = deliveries[0].edition.scheme, deliveries[0].edition.language

    def new_sources() -> list[EditionSource]:
        return [EditionSource(each.edition, len(each.drafts), each.drafts.values, is_new=True) for each in deliveries]

    placed = None
    with suppress(UnreadableIndexError), reading(path) as db:  # there may be none, and a damaged one is replaced
        parts = Tree(db, scheme, language).sources()
        stored = [
            EditionSource(edition, size, partial(_stored, db, key), False) for key, (edition, size) in parts.items()
        ]
        placed = merge(sources := new_sources() + stored)
    if placed is None:
        placed = merge(sources := new_sources())
    if any(source.taken for source in sources if source.is_new):
        with building(path, _SCHEMA + lexicon.SCHEMA, progress) as db:
            _write_entries(db, placed, progress)
            lexicon.fill(db, _words(placed, scheme, progress), language)
    return sources


def _stored(db: sqlite3.Connection, source: int) -> Iterator[Draft]:
    headings = {row[0]: GuidanceHeading(*row[1:]) for row in db.execute("SELECT * FROM heading")}
    for symbol, parent, title, dots, title_xml, notes, heading, concordance, traits in db.execute(_STORED, [source]):
        yield Draft(symbol, parent, title, dots, title_xml, notes, headings.get(heading), concordance, traits)


def _numbered(placed: Sequence[T], progress: Progress) -> Iterator[tuple[int, T]]:
    for number, each in enumerate(placed, 1):
        if number % _REPORT_EVERY == 0:
            progress.report(number, len(placed))
        yield number, each


def _write_entries(db: sqlite3.Connection, placed: Sequence[Placed], progress: Progress) -> None:
    ids = {"": 0} | {draft.symbol: number for number, (draft, _) in enumerate(placed, 1)}
    last = array("i", range(len(placed) + 1))
    for number in range(len(placed), 0, -1):
        parent = ids[placed[number - 1][0].parent]
        last[parent] = max(last[parent], last[number])
    sizes = Counter(edition for _, edition in placed if edition)
    sources: dict[Edition | None, int] = {edition: number for number, edition in enumerate(sizes)}
    headings = {each: n for n, each in enumerate(dict.fromkeys(draft.heading for draft, _ in placed if draft.heading))}

    def row(number: int, draft: Draft, edition: Edition | None) -> tuple[object, ...]:
        links = last[number], ids[draft.parent], sources.get(edition), draft.heading and headings[draft.heading]
        texts = draft.concordance, draft.title_xml, draft.notes_xml
        return number, *links, draft.symbol, draft.title, draft.dots, int(draft.traits), *texts

    rows = (row(number, *each) for number, each in _numbered(placed, progress))
    db.executemany(f"INSERT INTO entry VALUES ({', '.join('?' * 12)})", rows)
    db.executemany(
        "INSERT INTO source VALUES (?, ?, ?, ?)", [(sources[e], e.name, e.grade, size) for e, size in sizes.items()]
    )
    db.executemany(
        "INSERT INTO heading VALUES (?, ?, ?, ?)", [(n, h.title, h.title_xml, h.notes_xml) for h, n in headings.items()]
    )
    db.execute("CREATE UNIQUE INDEX entry_symbol ON entry (symbol)")
    db.execute("CREATE INDEX entry_parent ON entry (parent)")
    # The search works on whole columns at once, so it gets them ready to use.
    shape = {
        "reach": _reach(placed, last),
        "branch": array("i", [0, *(ids.get(branch_of(draft.symbol), 0) for draft, _ in placed)]),
        "dots": array("i", [0, *(draft.dots if "/" in draft.symbol else -1 for draft, _ in placed)]),
        "length": array("i", [0, *(draft.title.partition(" (")[0].count(" ") + 1 for draft, _ in placed)]),
    }
    db.executemany("INSERT INTO shape VALUES (?, ?)", [(name, numbers.tobytes()) for name, numbers in shape.items()])


def _reach(placed: Sequence[Placed], last: "array[int]") -> "array[int]":
    """The last entry that each title is read with.

    A flat list does not tell, but there a title in lower case continues a capitalised one before it.
    """
    reach, opener = last[:], 0
    for number, (draft, edition) in enumerate(placed, 1):
        if not (edition and edition.flat and "/" in draft.parent):
            opener = 0
        elif not draft.title[:1].islower():
            opener = number
        elif opener:
            reach[opener] = number
    return reach


def _words(placed: Sequence[Placed], scheme: Scheme, progress: Progress) -> Iterator[tuple[int, str, str, str]]:
    heading = None
    for number, (draft, _) in _numbered(placed, progress):
        subject, aside = split_references(FIGURE.sub(" ", draft.title) if "[" in draft.title else draft.title)
        notes = draft.notes_xml
        if draft.heading and draft.heading != heading:
            heading = draft.heading
            aside, notes = f"{aside} {heading.title}", notes + heading.notes_xml
        yield number, subject, aside, notes and FIGURE.sub(" ", plain_text(html_of(notes, scheme)))
