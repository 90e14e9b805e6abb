"""The stored form of a case, in the store and in a case file. Add to it; never change a stored name or default."""

from patviewer.casework.cases import Case, CaseDetails, Listing, ReadingPosition, SortOrder
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, Passage, Reference
from patviewer.casework.sets import SearchSet
from patviewer.eql.syntax import Syntax
from patviewer.model.codecs import DAY, FLAG, INTEGER, TEXT, ListOf, Record, Stored, member_of, optional
from patviewer.model.hits import Cut
from patviewer.model.records import BOX, FILE_REF, HIT_LIST, INTEGERS, KEY, TEXTS, UNSEARCHED

DETAILS = Record(
    CaseDetails,
    name=Stored("name", TEXT, ""),
    subject=Stored("subject", TEXT, ""),
    priority=Stored("priority", optional(DAY), None),
    claims=Stored("claims", TEXT, ""),
    tags=Stored("tags", TEXTS, []),
)
LISTING = Record(
    Listing, set=Stored("set", INTEGER, 0), hits=Stored("hits", HIT_LIST, {}), files=Stored("files", TEXTS, [])
)
POSITION = Record(
    ReadingPosition,
    key=Stored("key", optional(KEY), None),
    page=Stored("page", INTEGER, 1),
    order=Stored("order", optional(member_of(SortOrder)), None),
)
SEARCH_SET = Record(
    SearchSet,
    number=Stored("number", INTEGER),
    query=Stored("query", TEXT),
    source=Stored("source", TEXT),
    searched=Stored("searched", TEXT),
    total=Stored("total", INTEGER),
    packed=Stored("packed", TEXTS, []),
    cut=Stored("cut", optional(member_of(Cut)), None),
    warnings=Stored("warnings", TEXTS, []),
    sources=Stored("sources", TEXTS, []),
    resolved=Stored("resolved", TEXT, ""),
    since=Stored("since", INTEGER, 0),
    syntax=Stored("syntax", optional(member_of(Syntax)), None),
    classes_only=Stored("classes_only", FLAG, False),
    unsearched=Stored("unsearched", UNSEARCHED, []),
)
REFERENCE = Record(
    Reference,
    title=Stored("title", TEXT, ""),
    party=Stored("party", TEXT, ""),
    published=Stored("published", optional(DAY), None),
    source=Stored("source", TEXT, ""),
    file=Stored("file", optional(FILE_REF), None),
)
PASSAGE = Record(
    Passage,
    id=Stored("id", TEXT),
    page=Stored("page", INTEGER),
    boxes=Stored("boxes", ListOf(BOX), []),
    text=Stored("text", TEXT, ""),
    place=Stored("place", TEXT, ""),
    file=Stored("file", optional(FILE_REF), None),
)
CITATION = Record(
    Citation,
    id=Stored("id", TEXT),
    categories=Stored("categories", ListOf(member_of(Category))),
    claims=Stored("claims", INTEGERS, []),
    passages=Stored("passages", optional(TEXTS), None),
    remark=Stored("remark", TEXT, ""),
    file=Stored("file", optional(FILE_REF), None),
    cited_as=Stored("cited_as", TEXT, ""),
)
_NOTES = Record(
    DocumentNotes,
    key=Stored("key", KEY),
    reference=Stored("reference", REFERENCE, {}),
    tags=Stored("tags", INTEGERS, []),
    note=Stored("note", TEXT, ""),
    passages=Stored("passages", ListOf(PASSAGE), []),
    citations=Stored("citations", ListOf(CITATION), []),
)
CASE = Record(
    Case,
    id=Stored("id", TEXT),
    details=Stored("particulars", DETAILS, {}),
    sets=Stored("sets", ListOf(SEARCH_SET), []),
    seen=Stored("seen", ListOf(KEY), []),
    document_notes=Stored("dossiers", ListOf(_NOTES), []),
    listing=Stored("listing", LISTING, {}),
    place=Stored("place", POSITION, {}),
)
