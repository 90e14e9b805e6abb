"""What has been recognised, kept so that no page is read twice."""

import json
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from patviewer.model.codecs import FLAG, INTEGER, Codec, Record, Stored, member_of, optional
from patviewer.model.documents import FullText
from patviewer.model.errors import DamagedError, PatviewerError
from patviewer.model.recognition import Language, PageKind, PageLayout, PagesReading, RecognisedPage
from patviewer.model.records import BIBLIOGRAPHY, FULL_TEXT, NUMBER, PAGE_TEXT, READING_STAMP, STRUCTURE
from patviewer.model.unread import UnreadReason
from patviewer.ocr.versions import OCR_VERSION
from patviewer.system.database import Database

T = TypeVar("T")

_MIGRATIONS = (("CREATE TABLE finding (subject TEXT, kind TEXT, record BLOB NOT NULL, PRIMARY KEY (subject, kind))",),)


@dataclass(frozen=True)
class PageOutline:
    """A recognised page without its words, which take long to unpack. One of release 0.1 tells nothing."""

    version: int = 0  # of the OCR
    has_words: bool = False
    rotation: int = 0
    obstacle: UnreadReason | None = None

    @property
    def is_current(self) -> bool:
        return self.version >= OCR_VERSION


_LAYOUT = Record(PageLayout, kind=Stored("kind", member_of(PageKind)), rotation=Stored("rotation", INTEGER, 0))
_PAGE = Record(
    RecognisedPage,
    layout=Stored("look", _LAYOUT),
    text=Stored("text", PAGE_TEXT, {}),
    language=Stored("language", optional(member_of(Language)), None),
    obstacle=Stored("obstacle", optional(member_of(UnreadReason)), None),
    second=Stored("second", PAGE_TEXT, {}),
)
_READING = Record(
    PagesReading,
    stamp=Stored("stamp", READING_STAMP),
    number=Stored("number", optional(NUMBER), None),
    bibliography=Stored("bibliography", BIBLIOGRAPHY, {}),
    structure=Stored("structure", STRUCTURE, {}),
)
_OUTLINE = Record(
    PageOutline,
    version=Stored("version", INTEGER),
    has_words=Stored("has_words", FLAG, False),
    rotation=Stored("rotation", INTEGER, 0),
    obstacle=Stored("obstacle", optional(member_of(UnreadReason)), None),
)
# Each kind of finding, with the name that it is stored under.
_KINDS: dict[type, tuple[str, Codec[Any]]] = {
    PageLayout: ("Look", _LAYOUT),
    RecognisedPage: ("RecognisedPage", _PAGE),
    PageOutline: ("PageOutline", _OUTLINE),
    FullText: ("FullText", FULL_TEXT),
    PagesReading: ("PagesReading", _READING),
}


class RecognitionStore:
    """One finding of each kind for each subject."""

    def __init__(self, path: Path) -> None:
        self.database = Database(path, _MIGRATIONS)

    def close(self) -> None:
        self.database.close()

    @property
    def exists(self) -> bool:
        return self.database.path.exists()

    def get(self, kind: type[T], subject: str) -> T | None:
        if not self.exists:
            return None
        name, codec = _KINDS[kind]
        query = "SELECT record FROM finding WHERE subject = ? AND kind = ?"
        try:
            with self.database.reading() as db:
                row = db.execute(query, [subject, name]).fetchone()
            return codec.read(json.loads(zlib.decompress(row[0]))) if row else None
        except DamagedError:
            with suppress(OSError):  # another thread was first, or the disk is read-only
                self.database.discard()
        except (zlib.error, TypeError, ValueError):
            with suppress(PatviewerError), self.database.writing() as db:  # so that the page is read again
                db.execute("DELETE FROM finding WHERE subject = ?", [subject])
        return None

    def outlines(self, subjects: Iterable[str]) -> dict[str, PageOutline]:
        """Of the pages that have been recognised."""
        query = """SELECT page.subject, outline.record FROM json_each(?)
            CROSS JOIN finding AS page ON page.subject = value AND page.kind = 'RecognisedPage'
            LEFT JOIN finding AS outline ON outline.subject = value AND outline.kind = 'PageOutline'"""
        found = {}
        if self.exists:
            with suppress(DamagedError), self.database.reading() as db:
                for subject, record in db.execute(query, [json.dumps(list(subjects))]):
                    found[subject] = PageOutline()
                    with suppress(zlib.error, TypeError, ValueError):
                        found[subject] = _OUTLINE.read(json.loads(zlib.decompress(record)))
        return found

    def put(self, subject: str, finding: object) -> None:
        findings = [finding]
        if isinstance(finding, RecognisedPage):
            has_words = bool(finding.text.words)
            findings.append(PageOutline(OCR_VERSION, has_words, finding.layout.rotation, finding.obstacle))
        rows = []
        for each in findings:
            name, codec = _KINDS[type(each)]
            rows.append((subject, name, zlib.compress(json.dumps(codec.write(each)).encode())))
        with self.database.writing() as db:
            db.executemany("INSERT OR REPLACE INTO finding VALUES (?, ?, ?)", rows)
