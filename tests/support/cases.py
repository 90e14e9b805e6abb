"""A worked case of our own making."""

from dataclasses import replace
from datetime import date

from patviewer.casework.cases import Case, CaseDetails, Listing, ReadingPosition
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, Passage, Reference
from patviewer.casework.keys import pack
from patviewer.casework.sets import SearchSet
from patviewer.model.geometry import Box
from patviewer.model.hits import Cut
from patviewer.model.numbers import LocalId, PublicationNumber

AWKWARD = '=1+1 <b>bold</b> & "Müller" {name} 螺栓'


def ep(serial, kind="A1"):
    return PublicationNumber("EP", f"{serial:07}", kind)


def search_set(number, keys, query="title:bolt", total=None, **more):
    total = len(keys) if total is None else total
    packed = tuple(map(pack, keys))
    return SearchSet(number, query, "library", "2030-01-02T10:00:00+01:00", total, packed, sources=("library",), **more)


def cited(key, *citations, **reference):
    """Each citation is its categories, as letters, and its claims."""
    made = (Citation(f"c{n}", tuple(map(Category, text)), tuple(claims)) for n, (text, claims) in enumerate(citations))
    return DocumentNotes(key, Reference(**reference), citations=tuple(made))


def worked_case():
    passages = (
        Passage("p2", 4, (Box(0.1, 0.2, 0.5, 0.6),), place="figure 2"),
        Passage("p1", 2, (Box(0.1, 0.1, 0.9, 0.12),), "a resilient washer"),
    )
    citations = (
        Citation("c1", (Category.X, Category.D), (1,)),
        Citation("c2", (Category.Y,), (2, 3, 4), ("p2",), "claim 7"),
    )
    first = DocumentNotes(
        ep(1), Reference(AWKWARD, "Acme GmbH", date(2004, 9, 23), "library"), (1, 3), AWKWARD, passages, citations
    )
    return Case(
        "worked",
        CaseDetails("DE 10 2029 000 001.5", AWKWARD, date(2015, 1, 1), "6", ("washer", "", "=spring")),
        (
            search_set(1, [ep(1), ep(2)], "ipc:F16B35", classes_only=True),
            search_set(2, [ep(1), ep(3), LocalId("abc123")], 'title:"<i>bolt</i>"', total=4321, cut=Cut.HITS),
        ),
        (ep(1), ep(2)),
        (
            replace(cited(LocalId("abc123"), ("A", [5]), title="Handbook of fasteners"), d_number=3),
            replace(first, d_number=1),
            replace(cited(ep(2), ("Y", [2, 3]), published=date(2016, 1, 1)), d_number=2),
        ),
        Listing(2),
        ReadingPosition(ep(3), 4),
    )
