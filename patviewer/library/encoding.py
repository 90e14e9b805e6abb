"""A publication as the values of its rows. Making them is most of the work of storing, and needs no database."""

import json
from typing import NamedTuple

from isal import isal_zlib

from patviewer.formats.parsed_document import Authority, ParsedDocument
from patviewer.library import gaps, search_index
from patviewer.library.files import LibraryFile
from patviewer.library.merging import Publication
from patviewer.library.records import PROVENANCE, pack_text, write_corrections
from patviewer.model.numbers import DocumentKey
from patviewer.model.records import DOCUMENT


class EncodedFile(NamedTuple):
    id: str
    record: str
    provenance: str
    text: bytes

    @classmethod
    def of(cls, file: LibraryFile) -> "EncodedFile":
        records = json.dumps(DOCUMENT.write(file.document)), json.dumps(PROVENANCE.write(file.provenance))
        return cls(file.id, *records, pack_text(file.text))


class EncodedPublication(NamedTuple):
    """What its files and corrections merge into."""

    names: tuple[str, str, str]  # its key, that without the kind, and its date
    content: tuple[str, str, str]  # its record, the corrections, and the chosen file
    entry: search_index.IndexEntry
    gap: tuple[int, int | None]

    @classmethod
    def of(cls, publication: Publication) -> "EncodedPublication":
        document, text = publication.document(), publication.text()
        stem = document.number.without_kind() if document.number else document.key
        return cls(
            (str(document.key), str(stem), str(document.bibliography.published or "")),
            (json.dumps(DOCUMENT.write(document)), write_corrections(publication.corrections), publication.chosen),
            search_index.IndexEntry.of(document, text),
            gaps.gap_of(publication, document, text),
        )


class EncodedDocument(NamedTuple):
    """A file without pages, ready to be stored if it is its publication's first."""

    key: DocumentKey
    digest: str
    publication: EncodedPublication
    file: EncodedFile
    original: bytes  # compressed
    is_numbered_by_name: bool
    remarks: tuple[str, ...]

    @classmethod
    def of(cls, parsed: ParsedDocument) -> "EncodedDocument":
        file = LibraryFile.of(parsed, parsed.local_id.digest)
        return cls(
            parsed.key,
            parsed.digest,
            EncodedPublication.of(Publication(parsed.key, (file,))),
            EncodedFile.of(file),
            compressed(parsed.original),
            file.provenance.number is Authority.FILE_NAME,
            parsed.remarks,
        )


def compressed(original: bytes) -> bytes:
    """In zlib's format, in a quarter of zlib's time."""
    return isal_zlib.compress(original, 1) if original else b""
