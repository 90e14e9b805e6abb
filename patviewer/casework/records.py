"""The stored form of a case, in the store and in a case file. Add to it; never change a stored name or default."""

from patviewer.casework.basket import Basket, BasketClass
from patviewer.casework.cases import Application, Case, CaseDetails, Listing, ReadingPosition, SortOrder
from patviewer.casework.document_notes import Category, ChartCell, Citation, DocumentNotes, Finding, Passage, Reference
from patviewer.casework.features import Breakdown, ClaimFeatures, Feature
from patviewer.casework.literature import Literature
from patviewer.casework.sets import SearchSet, SimilarQuery
from patviewer.eql.syntax import Syntax
from patviewer.model.codecs import DAY, FLAG, INTEGER, TEXT, ListOf, Record, Stored, member_of, optional
from patviewer.model.field_origins import FrontField
from patviewer.model.hits import Cut
from patviewer.model.records import BOX, EARLIER, FILE_REF, HIT_LIST, INTEGERS, KEY, NUMBER, SYMBOL, TEXTS, UNSEARCHED
from patviewer.model.symbols import Scheme

_APPLICATION = Record(
    Application,
    number=Stored("number", TEXT, ""),
    key=Stored("key", optional(KEY), None),
    source=Stored("source", TEXT, ""),
    paths=Stored("paths", TEXTS, []),
    cites=Stored("cites", ListOf(NUMBER), []),
    is_published=Stored("published", FLAG, False),
)
_BASKET_CLASS = Record(
    BasketClass,
    scheme=Stored("scheme", member_of(Scheme)),
    symbol=Stored("symbol", SYMBOL),
    title=Stored("title", TEXT, ""),
    with_below=Stored("with_below", FLAG, True),
    term=Stored("term", TEXT),
    ipc_term=Stored("ipc_term", TEXT, ""),
)
_BASKET = Record(
    Basket,
    groups=Stored("groups", ListOf(ListOf(_BASKET_CLASS)), []),
    with_ipc=Stored("with_ipc", FLAG, True),
)
DETAILS = Record(
    CaseDetails,
    name=Stored("name", TEXT, ""),
    subject=Stored("subject", TEXT, ""),
    priority=Stored("priority", optional(DAY), None),
    claims=Stored("claims", TEXT, ""),
    tags=Stored("tags", TEXTS, []),
    filed=Stored("filed", optional(DAY), None),
    applicants=Stored("applicants", TEXTS, []),
    classes=Stored("classes", TEXTS, []),
    application=Stored("application", _APPLICATION, {}),
    reviewed=Stored("reviewed", INTEGERS, []),
    basket=Stored("basket", _BASKET, {}),
)
_FEATURE = Record(
    Feature,
    id=Stored("id", TEXT),
    text=Stored("text", TEXT),
    wording=Stored("wording", TEXT, ""),
    is_reference=Stored("reference", FLAG, False),
)
_CLAIM = Record(
    ClaimFeatures,
    number=Stored("number", INTEGER),
    features=Stored("features", ListOf(_FEATURE)),
    depends_on=Stored("depends_on", INTEGERS, []),
)
BREAKDOWN = Record(Breakdown, claims=Stored("claims", ListOf(_CLAIM), []))
CELL = Record(
    ChartCell,
    feature=Stored("feature", TEXT),
    finding=Stored("finding", member_of(Finding), "unchecked"),
    passages=Stored("passages", TEXTS, []),
    comment=Stored("comment", TEXT, ""),
)
LITERATURE = Record(
    Literature,
    authors=Stored("authors", TEXT, ""),
    title=Stored("title", TEXT, ""),
    journal=Stored("journal", TEXT, ""),
    volume=Stored("volume", TEXT, ""),
    published=Stored("published", TEXT, ""),
    pages=Stored("pages", TEXT, ""),
    address=Stored("address", TEXT, ""),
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
_SIMILAR = Record(
    SimilarQuery,
    text=Stored("text", TEXT),
    label=Stored("label", TEXT, ""),
    before=Stored("before", optional(DAY), None),
    limit=Stored("limit", INTEGER, 100),
    without=Stored("without", ListOf(KEY), []),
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
    similar=Stored("similar", optional(_SIMILAR), None),
)
REFERENCE = Record(
    Reference,
    title=Stored("title", TEXT, ""),
    party=Stored("party", TEXT, ""),
    published=Stored("published", optional(DAY), None),
    source=Stored("source", TEXT, ""),
    file=Stored("file", optional(FILE_REF), None),
    filed=Stored("filed", optional(DAY), None),
    earlier=Stored("earlier", ListOf(EARLIER), []),
    uncertain=Stored("uncertain", ListOf(member_of(FrontField)), []),
    paths=Stored("paths", TEXTS, []),
    number=Stored("number", optional(NUMBER), None),
    is_checked=Stored("checked", FLAG, False),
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
    cells=Stored("cells", ListOf(CELL), []),
    d_number=Stored("label", INTEGER, 0),
    literature=Stored("literature", optional(LITERATURE), None),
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
    breakdown=Stored("features", BREAKDOWN, {}),
)
