"""The stored form of the library's own values. Add to it; never change a stored name or default."""

import io
import json
import zlib
from itertools import chain, repeat
from typing import Any

import orjson
from isal import isal_zlib

from patviewer.formats.parsed_document import Authority
from patviewer.library.files import Provenance
from patviewer.model.codecs import FLAG, TEXT, Record, Stored, member_of, optional
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.moves import Move
from patviewer.model.records import BIBLIOGRAPHY, FIGURES, FILE_REF, KEY, READING_STAMP, UNREAD_PAGES

_AUTHORITY = member_of(Authority)
PROVENANCE = Record(
    Provenance,
    number=Stored("number", _AUTHORITY, 0),
    bibliography=Stored("front", _AUTHORITY, 0),
    text=Stored("text", _AUTHORITY, 0),
    structure_corrected=Stored("structure_corrected", FLAG, False),
    unrelated=Stored("unrelated", FLAG, False),
    reading=Stored("reading", READING_STAMP, {}),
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
    """As plain lists, since a weekly file has millions of paragraphs. What only pages give follows the JSON."""
    paragraphs = [(each.text, each.number, each.heading, each.page) for each in text.description]
    claims = [(each.number, each.text, each.language, each.depends_on, each.page) for each in text.claims]
    stored: list[object] = [paragraphs, claims, text.recognised]
    lines = b""
    if text.version or text.unread or any(each.lines or each.breaks for each in text.pieces):
        lines = b"\0" + b"".join(each.lines for each in text.pieces)
        stored.append(
            {
                "version": text.version,
                "figures": FIGURES.write(text.figures),
                "printed_pages": text.printed_pages,
                "unread": UNREAD_PAGES.write(text.unread),
                "pieces": [(len(each.lines), each.breaks) for each in text.pieces],
            }
        )
    return isal_zlib.compress(_as_json(stored) + lines, 1)


def _as_json(stored: list[object]) -> bytes:
    try:
        return orjson.dumps(stored)  # in a tenth of the time
    except orjson.JSONEncodeError:  # it refuses lone surrogates, which a PDF's text may have
        return json.dumps(stored).encode()


def unpack_text(packed: bytes) -> FullText:
    stored, _, lines = zlib.decompress(packed).partition(b"\0")
    paragraphs, claims, recognised, *rest = json.loads(stored)
    printed = rest[0] if rest else {}
    stream = io.BytesIO(lines)
    places = chain(
        ((stream.read(size), tuple(breaks)) for size, breaks in printed.get("pieces", ())), repeat((b"", ()))
    )
    return FullText(
        description=tuple(
            Paragraph(text=text, number=number, heading=heading, page=page, lines=lines, breaks=breaks)
            for (text, number, heading, page), (lines, breaks) in zip(paragraphs, places, strict=False)
        ),
        claims=tuple(
            Claim(
                number=number, text=text, language=language, depends_on=tuple(to), page=page, lines=lines, breaks=breaks
            )
            for (number, text, language, to, page), (lines, breaks) in zip(claims, places, strict=False)
        ),
        recognised=recognised,
        figures=FIGURES.read(printed.get("figures", [])),
        printed_pages=tuple(printed.get("printed_pages", ())),
        version=printed.get("version", 0),
        unread=UNREAD_PAGES.read(printed.get("unread", [])),
    )
