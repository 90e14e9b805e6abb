"""The values in `0.1.0-every-field.zip`. Each stored field differs from its default in at least one of them."""

from datetime import date

from patviewer.casework.cases import Case, CaseDetails, Listing, ReadingPosition, SortOrder
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, Passage, Reference
from patviewer.casework.sets import SearchSet
from patviewer.formats.saved_list import Rejected, Row, SavedList
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.hits import Cut, HitList
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.recognition import Language, PageKind, PageLayout, RecognisedPage, UnreadReason
from patviewer.model.structure import Section, Structure
from patviewer.model.symbols import ClassSymbol

FULL = PublicationNumber("EP", "9000010", "A1")  # every field, in one file
MERGED = PublicationNumber("EP", "9000001", "A1")  # from peg.xml and EP9000001A1.pdf
CORRECTED = PublicationNumber("DE", "19900001", "A1")  # a scan of which the user typed every field
DRAWINGS = PublicationNumber("US", "9000001", "B2")  # XML with its drawings
CUT_SHORT = PublicationNumber("EP", "9000020", "A1")  # front.pdf was kept, and whole.pdf dropped
NAMED = PublicationNumber("EP", "9000030", "A1")  # a scan that has only its name to go by
REMOTE = PublicationNumber("XX", "1000002", "A1")  # in the cache
NUMBERLESS = LocalId("0123456789ab")

BIBLIOGRAPHY = Bibliography(
    titles=(Wording("Spreizdübel", "de"), Wording("Expanding plug", "en")),
    abstracts=(Wording("Ein Dübel aus Eiche.", "de"),),
    applicants=("Beispiel GmbH", "Example, Inc."),
    inventors=("Muster, Erika",),
    language="de",
    published=date(2020, 1, 2),
    filed=date(2018, 3, 4),
    application_country="EP",
    application_number="18000010.2",
    application_kind="A",
    priorities=(Priority("DE", "102017000010", date(2017, 3, 5), "U"),),
    ipc=(ClassSymbol("F16B13/06"),),
    ipc_additional=(ClassSymbol("F16B13/08"),),
    ipc_index=(ClassSymbol("B29L31/00"),),
    ipc_search_file=(ClassSymbol("E04B1/41"),),
    ipc_version="7",
    cpc=(ClassSymbol("F16B13/061"),),
    uspc=(ClassSymbol("411/80.1"),),
    citations=(PublicationNumber("US", "5000001", "A"),),
    literature=("Handbook of plugs, page 3",),
    correction="W1",
    family="4711",
)
TEXT = FullText(
    (Paragraph("Gebiet", heading=True, page=2), Paragraph("Die Hülse spreizt sich.", "0001", page=2)),
    (Claim(1, "Dübel mit\neiner Hülse.", "de", page=3), Claim(2, "Dübel nach Anspruch 1.", "de", (1,), 3)),
    recognised=True,
)
STRUCTURE = Structure(tuple((section, (1 + n % 3,)) for n, section in enumerate(Section)), True, (Section.ABSTRACT,))
OWN_STRUCTURE = Structure.of({Section.CLAIMS: [2]})
SAVED_LIST = SavedList((Row(FULL, BIBLIOGRAPHY),), (Rejected(3, "none"),), ("A guess.",), "hits.csv", "d" * 64)

WORDS = PageText((PageWord("Hülse", Box(0.1, 0.2, 0.3, 0.4), 7),), recognised=True)
# By page of the document NAMED.
RECOGNISED = {
    1: RecognisedPage(PageLayout(PageKind.TEXT, 180), WORDS, Language.GERMAN),
    2: RecognisedPage(PageLayout(PageKind.FORM), WORDS, Language.FRENCH, UnreadReason.ILLEGIBLE),
    3: RecognisedPage(PageLayout(PageKind.DRAWING, 90), WORDS, Language.ENGLISH),
    4: RecognisedPage(PageLayout(PageKind.PHOTOGRAPH), obstacle=UnreadReason.PHOTOGRAPH),
    5: RecognisedPage(PageLayout(PageKind.BLANK), obstacle=UnreadReason.BLANK),
}

CASE = Case(
    "every",
    CaseDetails("DE 10 2030 000 001.5", "Dübel", date(2030, 1, 2), "1. A plug.\n2. The plug of claim 1.", ("a", "b")),
    (
        SearchSet(1, "ipc:F16B13", "library", "2030-01-02T10:00:00+01:00", 9, ("EP 9000010 A1",), Cut.HITS),
        SearchSet(
            2,
            "set:1 or plug",
            "Team",
            "2030-01-03T10:00:00+01:00",
            2,
            ("EP 9000030 A1", "0123456789ab"),
            Cut.TIME,
            ("A warning.",),
            ("library", "Team"),
            "set:1 or title:plug",
            since=1,
            classes_only=True,
        ),
    ),
    (NUMBERLESS, FULL),
    (
        DocumentNotes(
            FULL,
            Reference("Spreizdübel", "Beispiel GmbH; Example, Inc.", date(2020, 1, 2), "library"),
            (1, 9),
            "Prüfen",
            (Passage("p1", 2, (Box(0.1, 0.2, 0.3, 0.4),), "Die Hülse", "[0001]"), Passage("p2", 0, text="Dübel mit")),
            (Citation("c1", tuple(Category), (1, 2), ("p1",), "figure 2"), Citation("c2", (Category.A,))),
        ),
        DocumentNotes(
            NAMED,
            Reference(source="library"),
            passages=(Passage("p3", 4),),
            citations=(Citation("c3", (Category.X,), (1,)),),
        ),
    ),
    Listing(2, HitList((FULL, NUMBERLESS), 7, Cut.HITS, ("Cut.",)), ("scan.pdf",)),
    ReadingPosition(NUMBERLESS, 3, SortOrder.APPLICANT),
)
