"""Keeps the hit list and the cursor in step with documents that the library has renumbered or removed."""

from collections.abc import Sequence

from patviewer.casework.cases import ReadingPosition
from patviewer.model.moves import Move
from patviewer.model.numbers import DocumentKey
from patviewer.sources.source import LIBRARY
from patviewer.ui.state.cursor import Cursor
from patviewer.ui.state.results import Results


def follow_moves(results: Results, cursor: Cursor, moves: Sequence[Move]) -> None:
    """A hit that a service gave stays what it is when a file turns out to be another publication."""
    from_service = results.set is not None and any(source != LIBRARY for source in results.set.sources)
    for move in moves:
        if move.old != move.new and not move.only_file and not (move.changes_identity and from_service):
            on_screen = cursor.document is not None and cursor.document.key == move.old
            replace_hit(results, cursor, cursor.key if cursor.key and on_screen else move.old, move.new)


def replace_hit(results: Results, cursor: Cursor, old: DocumentKey, new: DocumentKey | None) -> None:
    """With no new key, the next hit takes its place."""
    if cursor.key != old:
        place = ReadingPosition(cursor.key, cursor.page)
    elif new:
        place = ReadingPosition(new, cursor.page)
    else:
        place = ReadingPosition(next(iter(results.neighbours(old, 1) or results.neighbours(old, -1)), None))
    if results.hits and old in results.hits.positions:
        results.show(results.hits.replacing(old, new), results.search, results.set, place, files=results.files)
    elif cursor.key == old:
        cursor.show(place.key, place.page)
