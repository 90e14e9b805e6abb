"""What can be asked of an index of schemes, here or in another patviewer, and how each question travels as JSON.

The names and forms are shared between releases: add to them, and never change one.
"""

import base64
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

from patviewer.classification.entries import (
    ClassRecord,
    Edition,
    Entry,
    EntryFlag,
    EntryText,
    Illustration,
    SchemeContents,
    SchemeRow,
    SourceRank,
    Subtree,
)
from patviewer.classification.index import ClassIndex
from patviewer.classification.search.request import ClassHit, ClassHits, ClassRequest, MarkedText, MatchField
from patviewer.model.codecs import (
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
from patviewer.model.records import SYMBOL
from patviewer.model.symbols import ClassSymbol, Scheme

P = ParamSpec("P")
R = TypeVar("R")

ROUTE = "/schemes/1"


@dataclass(frozen=True)
class Question(Generic[P, R]):
    name: str
    answer: Callable[Concatenate[ClassIndex, P], R]
    arguments: tuple[Codec[Any], ...]
    result: Codec[R]


def _record(index: ClassIndex, scheme: Scheme, symbol: ClassSymbol, any_level: bool) -> ClassRecord:
    from patviewer.classification.article import read_record  # with lxml, which the launch does without

    return read_record(index, scheme, symbol, any_level)


def _find(index: ClassIndex, request: ClassRequest) -> ClassHits:
    from patviewer.classification.search.finding import find  # with numpy, which a look-up does without

    return find(index, request)


def _word_ending(index: ClassIndex, request: ClassRequest) -> str:
    from patviewer.classification.search.finding import complete

    return complete(index, request)


def _figure(index: ClassIndex, files: tuple[str, ...]) -> tuple[bytes | None, tuple[str, ...]]:
    versions = index.pictures.versions(files)
    return index.pictures.as_png(versions) if versions else None, tuple(versions)


def _figure_file(index: ClassIndex, name: str) -> bytes | None:
    return index.pictures.content(name)


def _list_of(item: Codec[R]) -> Codec[list[R]]:
    items = ListOf(item)
    return Codec(lambda values: items.write(tuple(values)), lambda stored: list(items.read(stored)))


_SCHEME = member_of(Scheme)
_SYMBOLS = ListOf(SYMBOL)
_BYTES: Codec[bytes] = Codec(lambda content: base64.b64encode(content).decode(), base64.b64decode)
_EDITION = Record(
    Edition,
    scheme=Stored("scheme", _SCHEME),
    name=Stored("name", TEXT),
    grade=Stored("grade", member_of(SourceRank)),
    language=Stored("language", TEXT),
)
_ENTRY = Record(
    Entry,
    id=Stored("id", INTEGER),
    scheme=Stored("scheme", _SCHEME),
    symbol=Stored("symbol", SYMBOL),
    title=Stored("title", TEXT),
    dots=Stored("dots", INTEGER, 0),
    has_children=Stored("has_children", FLAG, False),
    heading=Stored("heading", TEXT, ""),
    traits=Stored("traits", member_of(EntryFlag), 0),
)
_ENTRY_TEXT = Record(
    EntryText,
    title=Stored("title", TEXT, ""),
    notes=Stored("notes", TEXT, ""),
    heading_title=Stored("heading_title", TEXT, ""),
    heading_notes=Stored("heading_notes", TEXT, ""),
    concordance=Stored("concordance", TEXT, ""),
    edition=Stored("edition", optional(_EDITION), None),
)
_ROW = Record(
    SchemeRow,
    entry=Stored("entry", _ENTRY),
    text=Stored("text", _ENTRY_TEXT),
    parent=Stored("parent", INTEGER),
    figures=Stored("figures", ListOf(TEXT), []),
)
_ILLUSTRATION = Record(
    Illustration,
    label=Stored("label", TEXT),
    of_definition=Stored("of_definition", FLAG),
    files=Stored("files", ListOf(TEXT)),
)
_CLASS_RECORD = Record(
    ClassRecord,
    path=Stored("path", ListOf(pair_of(_ENTRY, _ENTRY_TEXT))),
    definition=Stored("definition", TEXT, ""),
    catchwords=Stored("catchwords", ListOf(TEXT), []),
    illustrations=Stored("illustrations", ListOf(_ILLUSTRATION), []),
    cover=Stored("cover", _SYMBOLS),
    is_exact=Stored("is_exact", FLAG),
    notice=Stored("notice", TEXT, ""),
    successors=Stored("successors", _SYMBOLS, []),
)
_SUBTREE = Record(
    Subtree,
    symbols=Stored("symbols", _SYMBOLS),
    is_flat=Stored("is_flat", FLAG, False),
    nested_by_cpc=Stored("nested_by_cpc", FLAG, False),
    undecided=Stored("undecided", _SYMBOLS, []),
)
_CONTENTS = Record(
    SchemeContents,
    build=Stored("build", TEXT),
    parts=Stored("parts", ListOf(pair_of(_EDITION, INTEGER))),
    is_whole=Stored("is_whole", FLAG),
    definitions=Stored("definitions", optional(TEXT), None),
    catchwords=Stored("catchwords", optional(TEXT), None),
    lacking=Stored("lacking", _SYMBOLS, []),
    nested_by=Stored("nested_by", optional(_EDITION), None),
)
_REQUEST = Record(
    ClassRequest,
    scheme=Stored("scheme", _SCHEME),
    text=Stored("text", TEXT),
    stemming=Stored("stemming", FLAG, True),
    with_notes=Stored("with_notes", FLAG, False),
    with_catchwords=Stored("with_catchwords", FLAG, True),
    within=Stored("within", optional(SYMBOL), None),
    limit=Stored("limit", INTEGER, 100),
    as_text=Stored("as_text", FLAG, False),
    with_candidates=Stored("with_candidates", FLAG, False),
)
_MARKED = Record(MarkedText, text=Stored("text", TEXT), spans=Stored("spans", ListOf(pair_of(INTEGER, INTEGER)), []))
_HIT = Record(
    ClassHit,
    entry=Stored("entry", _ENTRY),
    title=Stored("title", _MARKED),
    snippet=Stored("snippet", _MARKED),
    place=Stored("place", member_of(MatchField), "above"),
    score=Stored("score", REAL, 0.0),
    is_exact=Stored("is_exact", FLAG, False),
    reasons=Stored("reasons", ListOf(TEXT), []),
)
_HITS = Record(
    ClassHits,
    hits=Stored("hits", ListOf(_HIT)),
    total=Stored("total", INTEGER),
    are_candidates=Stored("are_candidates", FLAG, False),
    correction=Stored("correction", TEXT, ""),
    advice=Stored("advice", TEXT, ""),
    notice=Stored("notice", TEXT, ""),
)

LANGUAGES = Question("languages", ClassIndex.languages, (_SCHEME,), _list_of(TEXT))
CONTENTS = Question("contents", ClassIndex.contents, (_SCHEME,), optional(_CONTENTS))
EDITION = Question("edition", ClassIndex.edition, (_SCHEME,), optional(_EDITION))
TITLE = Question("title", ClassIndex.title, (_SCHEME, SYMBOL), optional(TEXT))
CHILDREN = Question("children", ClassIndex.children, (_SCHEME, optional(SYMBOL)), _list_of(_ENTRY))
ROWS = Question("rows", ClassIndex.rows, (_SCHEME, optional(SYMBOL)), _list_of(_ROW))
BELOW = Question("below", ClassIndex.below, (_SCHEME, SYMBOL), _SUBTREE)
STARTING_WITH = Question("starting-with", ClassIndex.complete, (_SCHEME, TEXT, INTEGER), _list_of(_ENTRY))
RECORD = Question("record", _record, (_SCHEME, SYMBOL, FLAG), _CLASS_RECORD)
FIND = Question("find", _find, (_REQUEST,), _HITS)
WORD_ENDING = Question("word-ending", _word_ending, (_REQUEST,), TEXT)
FIGURE = Question("figure", _figure, (ListOf(TEXT),), pair_of(optional(_BYTES), ListOf(TEXT)))
FIGURE_FILE = Question("figure-file", _figure_file, (TEXT,), optional(_BYTES))

QUESTIONS: dict[str, Question[..., Any]] = {
    each.name: each for each in tuple(globals().values()) if isinstance(each, Question)
}
