"""Writes the definitions or the catchwords: what an import brings, merged with what the index held."""

import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from patviewer.classification import lexicon
from patviewer.classification.annexes import words_in
from patviewer.classification.drafts import Annotation
from patviewer.classification.storage import UnreadableIndexError, building, reading
from patviewer.model.progress import Progress

_SCHEMA = "CREATE TABLE annotation (id INTEGER PRIMARY KEY, symbol TEXT, unit TEXT, edition TEXT, xml BLOB);"
_OF_OTHER_PLACES = re.compile(
    r"<(references|relationship|special-rules|REFERENCES|LARGESUBJECTS|SPECIALRULES)>.*?</\1>", re.DOTALL
)
_REPORT_EVERY = 2000

_Row = tuple[str, str, str, bytes]


def update_annex(path: Path, language: str, annotations: Iterable[Annotation], progress: Progress) -> tuple[int, str]:
    """Each unit keeps its newest edition. Returns how many new annotations were taken, and their newest edition."""
    rows: list[_Row] = [(a.symbol, a.unit, a.edition, zlib.compress(a.xml.encode(), 1)) for a in annotations]
    former: list[_Row] = []
    with suppress(UnreadableIndexError), reading(path) as db:
        former = db.execute("SELECT symbol, unit, edition, xml FROM annotation").fetchall()
    newest: dict[str, str] = {}
    for _, unit, edition, _ in (*rows, *former):
        newest[unit] = max(edition, newest.get(unit, ""))
    taken = list(dict.fromkeys(row for row in rows if row[2] == newest[row[1]]))
    if taken:
        renewed = {row[1] for row in taken}
        kept = taken + [row for row in former if row[1] not in renewed]
        with building(path, _SCHEMA + lexicon.SCHEMA, progress) as db:
            db.executemany("INSERT INTO annotation VALUES (NULL, ?, ?, ?, ?)", kept)
            db.execute("CREATE INDEX annotation_symbol ON annotation (symbol)")
            db.execute("CREATE INDEX annotation_edition ON annotation (edition)")
            lexicon.fill(db, _words(kept, progress), language)
    return len(taken), max((row[2] for row in taken), default="")


def _words(rows: list[_Row], progress: Progress) -> Iterator[tuple[int, str, str, str]]:
    for number, row in enumerate(rows, 1):
        if number % _REPORT_EVERY == 0:
            progress.report(number, len(rows))
        xml = zlib.decompress(row[3]).decode()
        aside = " ".join(match[0] for match in _OF_OTHER_PLACES.finditer(xml))
        yield number, words_in(_OF_OTHER_PLACES.sub(" ", xml)), words_in(aside), ""
