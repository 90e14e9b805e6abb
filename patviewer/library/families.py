"""Finds the library's documents that belong to one family."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from patviewer.eql.filings import filing_keys, filing_number
from patviewer.library import rows
from patviewer.library.store import Library
from patviewer.model.documents import Document
from patviewer.model.families import FamilyMember
from patviewer.model.numbers import PublicationNumber
from patviewer.model.office_languages import language_of
from patviewer.model.progress import Progress

# The offices at which all kinds of one number are one application's. Japan, for one, numbers each kind by itself.
_ONE_NUMBER_AN_APPLICATION = ("CA", "DD", "EP", "FR", "GB", "US", "WO")
_CLUES_AT_ONCE = 200


class _Tie(NamedTuple):
    """Two documents that have an equal one are of one family."""

    clue: str  # stands in the stored record of each that has it
    detail: str


def relatives(
    library: Library, number: PublicationNumber, start: Document | None, progress: Progress
) -> list[FamilyMember]:
    """A relative's relatives count, as in INPADOC. So do the publications that they name as earlier."""
    ties = set(_ties(start or Document(number)))
    found = {start.key: start} if start else {}
    waiting = set(ties)
    while waiting:
        progress.check()
        asked = [waiting.pop() for _ in range(min(len(waiting), _CLUES_AT_ONCE))]
        for document in _mentioning(library, {tie.clue for tie in asked}):
            if document.key not in found and not ties.isdisjoint(own := set(_ties(document))):
                found[document.key] = document
                waiting |= own - ties
                ties |= own
    return [member for document in found.values() for member in _members(document)]


def _mentioning(library: Library, clues: set[str]) -> list[Document]:
    """Neither families nor filings have an index, so the records are scanned, and only those with a clue are read."""
    where = " OR ".join(["instr(record, ?)"] * len(clues))
    with library.database.consistent() as db:
        found = db.execute(f"SELECT document FROM content WHERE {where}", sorted(clues)).fetchall()
        return [rows.document_at(db, row) for (row,) in found]


def _ties(document: Document) -> Iterator[_Tie]:
    data = document.bibliography
    if data.family:
        yield _Tie(json.dumps(data.family), "family")
    for number in filter(None, (document.number, *(each.number for each in data.earlier))):
        is_shared = number.country in _ONE_NUMBER_AN_APPLICATION or (number.country == "DE" and len(number.serial) >= 8)
        yield _Tie(json.dumps(number.serial), str(number.without_kind() if is_shared else number))
    office = data.application_country or (document.number.country if document.number else "")
    filings = [
        (office, data.application_number, data.filed),
        *((p.country, p.number, p.filed) for p in data.priorities),
    ]
    for country, written, day in filings:
        if day and written:
            whole = filing_number(written if written.startswith((country, "PCT")) else f"{country} {written}")
            yield from (_Tie(day.isoformat(), key) for key in {whole, *filing_keys(whole, day.year)})


def _members(document: Document) -> Iterator[FamilyMember]:
    data = document.bibliography
    if number := document.number:
        yield FamilyMember(number, data.published, language_of(number) or data.language)
    for each in data.earlier:
        if each.number:
            yield FamilyMember(each.number, each.published, language_of(each.number))
