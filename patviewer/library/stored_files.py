"""All that the library's tables hold of one file, in the stored form in which it is copied, rescued and restored."""

import json
import sqlite3
import zlib
from dataclasses import dataclass, replace
from typing import Any

from patviewer.formats.parsed_document import Authority
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.library.records import PROVENANCE, pack_text, read_corrections, unpack_text
from patviewer.model.documents import FullText
from patviewer.model.records import DOCUMENT, KEY
from patviewer.system.database import corruption


@dataclass(frozen=True)
class StoredFile:
    id: str
    digest: str
    position: int  # in the order of import
    record: str
    provenance: str
    key: Any  # this, the corrections, the chosen file and the origins are its publication's
    corrections: str = "{}"
    chosen: str = ""
    origins: tuple[str, ...] = ()
    pages: tuple[tuple[str, int], ...] = ()  # the copy that has each, and its position there
    text: bytes = b""  # empty if it has to be read from the original
    original: bytes = b""  # compressed

    def publication(self) -> Publication:
        """With this file alone."""
        file = LibraryFile(
            DOCUMENT.read(json.loads(self.record)), PROVENANCE.read(json.loads(self.provenance)), self._text()
        )
        return Publication(KEY.read(self.key), (file,), read_corrections(self.corrections), self.chosen)

    def verify(self) -> None:
        """Raises whatever decoding does."""
        (file,) = self.publication().files
        if file.id != self.id or file.document.page_count != len(self.pages):
            raise corruption()
        if self.original:
            zlib.decompress(self.original)

    def packed(self) -> bytes:
        """Without the original, and without the text if that is the original's."""
        head = {
            "digest": self.digest,
            "position": self.position,
            "record": self.record,
            "provenance": self.provenance,
            "key": self.key,
            "corrections": self.corrections,
            "chosen": self.chosen,
            "origins": self.origins,
            "pages": self.pages,
        }
        is_original = self.original and not self.pages and json.loads(self.provenance).get("text") == Authority.OFFICE
        return json.dumps(head).encode() + b"\n" + (b"" if is_original else self.text)

    @classmethod
    def unpacked(cls, file_id: str, packed: bytes, original: bytes) -> "StoredFile":
        line, _, text = packed.partition(b"\n")
        head = json.loads(line)
        return cls(
            file_id,
            digest=head["digest"],
            position=head["position"],
            record=head["record"],
            provenance=head["provenance"],
            key=head["key"],
            corrections=head["corrections"],
            chosen=head["chosen"],
            origins=tuple(head["origins"]),
            pages=tuple(map(tuple, head["pages"])),
            text=text,
            original=original,
        )

    def without_text(self) -> "StoredFile":
        return replace(self, text=pack_text(FullText()), original=b"")

    def _text(self) -> FullText:
        if self.text or not self.original:
            return unpack_text(self.text)
        from patviewer.formats.originals import read_original

        return read_original(zlib.decompress(self.original)).text


def files_of(db: sqlite3.Connection, row: int) -> list[StoredFile]:
    """Of the publication in that row."""
    ids = db.execute("SELECT id FROM file WHERE document = ? ORDER BY position", [row]).fetchall()
    return [stored_file(db, file_id) for (file_id,) in ids]


def stored_file(db: sqlite3.Connection, file_id: str) -> StoredFile:
    found = db.execute(
        """SELECT digest, position, file.record, provenance, content.record, corrections, chosen, text,
            original.content, (SELECT group_concat(digest) FROM origin WHERE origin.document = file.document)
        FROM file JOIN content USING (document) LEFT JOIN original ON original.file = id WHERE id = ?""",
        [file_id],
    ).fetchone()
    if found is None:
        raise corruption()
    digest, position, record, provenance, merged, corrections, chosen, text, original, origins = found
    pages = db.execute("SELECT copy, position FROM page WHERE file = ? ORDER BY number", [file_id]).fetchall()
    return StoredFile(
        file_id,
        digest,
        position,
        record,
        provenance,
        json.loads(merged)["key"],
        corrections,
        chosen,
        tuple(sorted(origins.split(","))) if origins else (),
        tuple(pages),
        text,
        original or b"",
    )
