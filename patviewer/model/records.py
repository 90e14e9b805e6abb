"""The stored form of the model's values. Add to it; never change a stored name or default."""

from base64 import b64decode, b64encode
from typing import Any

from patviewer.model.bibliography import Bibliography, EarlierPublication, IpcKind, Priority, Wording
from patviewer.model.codecs import (
    DAY,
    FLAG,
    INTEGER,
    REAL,
    TEXT,
    Codec,
    ListOf,
    Record,
    Stored,
    member_of,
    optional,
    pair_of,
)
from patviewer.model.documents import Claim, Document, Facsimile, Figure, FileRef, FullText, Paragraph
from patviewer.model.families import Family, FamilyMember, LegalEvent
from patviewer.model.field_origins import Doubt, FieldOrigin, FrontField
from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.hits import Cut, HitList
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber
from patviewer.model.recognition import ReadingStamp
from patviewer.model.structure import Section, Structure
from patviewer.model.symbols import ClassSymbol
from patviewer.model.unread import UnreadPage, UnreadReason
from patviewer.model.unsearched import Aspect, Lack, Unsearched

TEXTS = ListOf(TEXT)
INTEGERS = ListOf(INTEGER)
_LOCAL_ID_PREFIX = "file:"


def _read_number(stored: Any) -> PublicationNumber:
    country, serial, kind = TEXTS.read(stored)
    return PublicationNumber(country, serial, kind)


def _write_key(key: DocumentKey) -> Any:
    return _LOCAL_ID_PREFIX + key.digest if isinstance(key, LocalId) else NUMBER.write(key)


def _read_key(stored: Any) -> DocumentKey:
    is_local = isinstance(stored, str) and stored.startswith(_LOCAL_ID_PREFIX)
    return LocalId(stored.removeprefix(_LOCAL_ID_PREFIX)) if is_local else NUMBER.read(stored)


NUMBER: Codec[PublicationNumber] = Codec(lambda number: [number.country, number.serial, number.kind], _read_number)
KEY: Codec[DocumentKey] = Codec(_write_key, _read_key)
SYMBOL: Codec[ClassSymbol] = Codec(lambda symbol: symbol.text, lambda stored: ClassSymbol(TEXT.read(stored)))

BOX = Record(
    Box, left=Stored("left", REAL), top=Stored("top", REAL), right=Stored("right", REAL), bottom=Stored("bottom", REAL)
)

_WORDINGS = ListOf(Record(Wording, text=Stored("text", TEXT), language=Stored("language", TEXT, "")))
_PRIORITY = Record(
    Priority,
    country=Stored("country", TEXT, ""),
    number=Stored("number", TEXT, ""),
    filed=Stored("filed", optional(DAY), None),
    kind=Stored("kind", TEXT, ""),
)
EARLIER = Record(
    EarlierPublication,
    number=Stored("number", optional(NUMBER), None),
    published=Stored("published", optional(DAY), None),
)
_ORIGIN = Record(
    FieldOrigin,
    field=Stored("field", member_of(FrontField)),
    page=Stored("page", INTEGER),
    box=Stored("box", BOX),
    doubt=Stored("doubt", optional(member_of(Doubt)), None),
    file_id=Stored("file", TEXT, ""),
)
BIBLIOGRAPHY = Record(
    Bibliography,
    titles=Stored("titles", _WORDINGS, []),
    abstracts=Stored("abstracts", _WORDINGS, []),
    applicants=Stored("applicants", TEXTS, []),
    inventors=Stored("inventors", TEXTS, []),
    language=Stored("language", TEXT, ""),
    published=Stored("published", optional(DAY), None),
    filed=Stored("filed", optional(DAY), None),
    application_country=Stored("application_country", TEXT, ""),
    application_number=Stored("application_number", TEXT, ""),
    application_kind=Stored("application_kind", TEXT, ""),
    priorities=Stored("priorities", ListOf(_PRIORITY), []),
    ipc=Stored("ipc", ListOf(SYMBOL), []),
    ipc_additional=Stored("ipc_additional", ListOf(SYMBOL), []),
    ipc_index=Stored("ipc_index", ListOf(SYMBOL), []),
    ipc_search_file=Stored("ipc_search_file", ListOf(SYMBOL), []),
    ipc_kinds=Stored("ipc_kinds", ListOf(pair_of(SYMBOL, member_of(IpcKind))), []),
    international_application=Stored("international_application", TEXT, ""),
    ipc_version=Stored("ipc_version", TEXT, ""),
    cpc=Stored("cpc", ListOf(SYMBOL), []),
    uspc=Stored("uspc", ListOf(SYMBOL), []),
    citations=Stored("citations", ListOf(NUMBER), []),
    literature=Stored("literature", TEXTS, []),
    correction=Stored("correction", TEXT, ""),
    family=Stored("family", TEXT, ""),
    earlier=Stored("earlier", ListOf(EARLIER), []),
    origins=Stored("origins", ListOf(_ORIGIN), []),
)
STRUCTURE = Record(
    Structure,
    parts=Stored("parts", ListOf(pair_of(member_of(Section), INTEGERS)), []),
    inferred=Stored("inferred", FLAG, False),
    stated=Stored("stated", ListOf(member_of(Section)), []),
)
FILE_REF = Record(
    FileRef, id=Stored("id", TEXT, ""), name=Stored("name", TEXT, ""), page_count=Stored("page_count", INTEGER, 0)
)
DOCUMENT = Record(
    Document,
    key=Stored("key", KEY),
    bibliography=Stored("bibliography", BIBLIOGRAPHY, {}),
    page_count=Stored("page_count", INTEGER, 0),
    structure=Stored("structure", STRUCTURE, {}),
    facsimile=Stored("facsimile", member_of(Facsimile), "yes"),
    origin=Stored("origin", TEXT, ""),
    label=Stored("label", TEXT, ""),
    drawings_only=Stored("drawings_only", FLAG, False),
    file_id=Stored("file", TEXT, ""),
    file_count=Stored("files", INTEGER, 1),
    remarks=Stored("remarks", TEXTS, []),
    provisional=Stored("provisional", FLAG, False),
)

BOX = Record(
    Box, left=Stored("left", REAL), top=Stored("top", REAL), right=Stored("right", REAL), bottom=Stored("bottom", REAL)
)
BYTES: Codec[bytes] = Codec(lambda raw: b64encode(raw).decode(), lambda stored: b64decode(TEXT.read(stored)))
_PARAGRAPH = Record(
    Paragraph,
    text=Stored("text", TEXT),
    number=Stored("number", TEXT, ""),
    heading=Stored("heading", FLAG, False),
    page=Stored("page", INTEGER, 0),
    lines=Stored("lines", BYTES, ""),
    breaks=Stored("breaks", INTEGERS, []),
)
_CLAIM = Record(
    Claim,
    number=Stored("number", INTEGER),
    text=Stored("text", TEXT),
    language=Stored("language", TEXT, ""),
    depends_on=Stored("depends_on", INTEGERS, []),
    page=Stored("page", INTEGER, 0),
    lines=Stored("lines", BYTES, ""),
    breaks=Stored("breaks", INTEGERS, []),
)
FIGURES = ListOf(Record(Figure, label=Stored("label", TEXT), page=Stored("page", INTEGER), box=Stored("box", BOX)))
READING_STAMP = Record(
    ReadingStamp,
    version=Stored("version", INTEGER, 0),
    ocr_pages=Stored("ocr_pages", INTEGER, 0),
    has_outdated_ocr=Stored("outdated_ocr", FLAG, False),
)
UNREAD_PAGES = ListOf(
    Record(
        UnreadPage,
        page=Stored("page", INTEGER),
        reason=Stored("reason", member_of(UnreadReason)),
        cause=Stored("cause", TEXT, ""),
    )
)
FULL_TEXT = Record(
    FullText,
    description=Stored("description", ListOf(_PARAGRAPH), []),
    claims=Stored("claims", ListOf(_CLAIM), []),
    recognised=Stored("recognised", FLAG, False),
    figures=Stored("figures", FIGURES, []),
    printed_pages=Stored("printed_pages", INTEGERS, []),
    version=Stored("version", INTEGER, 0),
    unread=Stored("unread", UNREAD_PAGES, []),
)

_WORD = Record(PageWord, text=Stored("text", TEXT), box=Stored("box", BOX), line=Stored("line", INTEGER))
PAGE_TEXT = Record(PageText, words=Stored("words", ListOf(_WORD), []), recognised=Stored("recognised", FLAG, False))

_MEMBER = Record(
    FamilyMember,
    number=Stored("number", NUMBER),
    published=Stored("published", optional(DAY), None),
    language=Stored("language", TEXT, ""),
)
_EVENT = Record(
    LegalEvent,
    number=Stored("number", NUMBER),
    day=Stored("day", optional(DAY), None),
    code=Stored("code", TEXT, ""),
    text=Stored("text", TEXT, ""),
    country=Stored("country", TEXT, ""),
    details=Stored("details", TEXTS, []),
)
FAMILY = Record(
    Family,
    members=Stored("members", ListOf(_MEMBER), []),
    events=Stored("events", ListOf(_EVENT), []),
    origin=Stored("origin", TEXT, ""),
    truncated=Stored("truncated", FLAG, False),
    warnings=Stored("warnings", TEXTS, []),
    provisional=Stored("provisional", FLAG, False),
)

UNSEARCHED = ListOf(
    Record(
        Unsearched,
        aspect=Stored("aspect", member_of(Aspect)),
        count=Stored("count", INTEGER),
        lacks=Stored("lacks", member_of(Lack)),
        readable=Stored("readable", INTEGER, 0),
    )
)
HIT_LIST = Record(
    HitList,
    keys=Stored("keys", ListOf(KEY), []),
    total=Stored("total", INTEGER, 0),
    cut=Stored("cut", optional(member_of(Cut)), None),
    warnings=Stored("warnings", TEXTS, []),
    unsearched=Stored("unsearched", UNSEARCHED, []),
)
