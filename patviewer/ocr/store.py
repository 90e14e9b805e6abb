"""What has been recognised, kept so that no page is read twice."""

import json
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from patviewer.model.codecs import INTEGER, Codec, Record, Stored, member_of, optional
from patviewer.model.documents import FullText
from patviewer.model.errors import DamagedError
from patviewer.model.recognition import Language, PageKind, PageLayout, RecognisedPage, UnreadReason
from patviewer.model.records import FULL_TEXT, PAGE_TEXT
from patviewer.system.database import Database

T = TypeVar("T")

_MIGRATIONS = (("CREATE TABLE finding (subject TEXT, kind TEXT, record BLOB NOT NULL, PRIMARY KEY (subject, kind))",),)

_LAYOUT = Record(PageLayout, kind=Stored("kind", member_of(PageKind)), rotation=Stored("rotation", INTEGER, 0))
_PAGE = Record(
    RecognisedPage,
    layout=Stored("look", _LAYOUT),
    text=Stored("text", PAGE_TEXT, {}),
    language=Stored("language", optional(member_of(Language)), None),
    obstacle=Stored("obstacle", optional(member_of(UnreadReason)), None),
)
# Each kind of finding, with the name that it is stored under.
_KINDS: dict[type, tuple[str, Codec[Any]]] = {
    PageLayout: ("Look", _LAYOUT),
    RecognisedPage: ("RecognisedPage", _PAGE),
    FullText: ("FullText", FULL_TEXT),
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
            pass  # the page is read again, which replaces the record
        return None

    def put(self, subject: str, finding: object) -> None:
        name, codec = _KINDS[type(finding)]
        record = zlib.compress(json.dumps(codec.write(finding)).encode())
        with self.database.writing() as db:
            db.execute("INSERT OR REPLACE INTO finding VALUES (?, ?, ?)", [subject, name, record])
