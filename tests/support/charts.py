"""A small application, and documents that show some of its features."""

from datetime import date

from patviewer.casework.cases import Case, CaseDetails
from patviewer.casework.claims import claim_texts
from patviewer.casework.document_notes import ChartCell, DocumentNotes, Finding, Reference
from patviewer.casework.features import Breakdown
from patviewer.model.numbers import PublicationNumber

CLAIMS = """1. A peg comprising: a shaft; and a head, wherein the head is flat.
2. The peg of claim 1, wherein the shaft is oak.
3. The peg of claim 1 or 2, wherein the head is red.
"""
BREAKDOWN = Breakdown().amended(claim_texts(CLAIMS))
DETAILS = CaseDetails("Peg", priority=date(2010, 1, 10), filed=date(2011, 1, 5), claims=CLAIMS)
CLAIM_1 = "1.1 1.2 1.3 1.4"


def showing(serial, features, published=date(2005, 1, 1), filed=None, **more):
    cells = tuple(ChartCell(BREAKDOWN.named(number).feature.id, Finding.SHOWN) for number in features.split())
    key = PublicationNumber("EP", f"900000{serial}", "A1")
    return DocumentNotes(key, Reference(published=published, filed=filed), cells=cells, **more)


def case_with(*notes):
    return Case("", DETAILS, document_notes=notes, breakdown=BREAKDOWN)
