"""The stored form of the library's own values. Add to it; never change a stored name or default."""

import json
import zlib
from typing import Any

from patviewer.formats.parsed_document import Authority
from patviewer.library.files import Provenance
from patviewer.model.codecs import FLAG, TEXT, Record, Stored, member_of, optional
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.moves import Move
from patviewer.model.records import BIBLIOGRAPHY, FILE_REF, KEY

_AUTHORITY = member_of(Authority)
PROVENANCE = Record(
    Provenance,
    number=Stored("number", _AUTHORITY, 0),
    bibliography=Stored("front", _AUTHORITY, 0),
    text=Stored("text", _AUTHORITY, 0),
    structure_corrected=Stored("structure_corrected", FLAG, False),
    unrelated=Stored("unrelated", FLAG, False),
)
MOVE = Record(
    Move,
    id=Stored("id", TEXT),
    old=Stored("old", KEY),
    new=Stored("new", KEY),
    shown=Stored("shown", optional(FILE_REF), None),
    only_file=Stored("only_file", TEXT, ""),
    by_user=Stored("by_user", FLAG, False),
)


def write_corrections(corrections: dict[str, Any]) -> str:
    """Under the stored names of the bibliography. An emptied field is written too, since it overrides the files."""
    fields = BIBLIOGRAPHY.fields
    return json.dumps({fields[name].name: fields[name].codec.write(value) for name, value in corrections.items()})


def read_corrections(text: str) -> dict[str, Any]:
    stored = json.loads(text)
    return {
        name: each.codec.read(stored[each.name]) for name, each in BIBLIOGRAPHY.fields.items() if each.name in stored
    }


def pack_text(text: FullText) -> bytes:
    """As plain lists, since a weekly file has millions of paragraphs."""
    paragraphs = [(each.text, each.number, each.heading, each.page) for each in text.description]
    claims = [(each.number, each.text, each.language, each.depends_on, each.page) for each in text.claims]
    return zlib.compress(json.dumps([paragraphs, claims, text.recognised]).encode(), 1)


def unpack_text(packed: bytes) -> FullText:
    paragraphs, claims, recognised = json.loads(zlib.decompress(packed))
    return FullText(
        description=tuple(
            Paragraph(text=text, number=number, heading=heading, page=page)
            for text, number, heading, page in paragraphs
        ),
        claims=tuple(
            Claim(number=number, text=text, language=language, depends_on=tuple(parents), page=page)
            for number, text, language, parents, page in claims
        ),
        recognised=recognised,
    )
