"""The case that the demo opens on: an invented application, charted against two of the samples."""

from dataclasses import replace

from patviewer.casework.cases import Case, CaseDetails
from patviewer.casework.citing import with_citation
from patviewer.casework.document_notes import Category, ChartCell, DocumentNotes, Finding, Reference
from patviewer.casework.features import Breakdown
from patviewer.model.progress import Progress
from patviewer.services.application import Services
from patviewer.sources.source import LIBRARY
from patviewer.system.home import resource

# The document, how it is cited, and the words that show a feature.
_PASSAGES = (
    ("XX1000002A1", Category.X, (1,), "1.1", "The invention relates to bolts whose tension has to be checked"),
    ("XX1000002A1", Category.X, (1,), "1.2", "The bolt 10 has a head 12 and a shank 14"),
    ("XX1000002A1", Category.X, (1,), "1.3", "A bore 16 runs along the axis"),
    ("XX1000002A1", Category.X, (1,), "1.4", "A gauge pin 18 is fixed at the bottom of the bore 16"),
    ("XX1000002A1", Category.X, (1,), "1.5", "At the design load it is flush"),
    ("XX1000002A1", Category.Y, (2,), "", "A lock washer as in XX1000001A1 keeps the load"),
    ("XX1000001A1", Category.Y, (2,), "1.2", "Der Bolzen 10 hat einen Kopf 12 und ein Gewinde 14"),
    ("XX1000001A1", Category.Y, (2,), "2.2", "eine gewölbte Sicherungsscheibe (20) unverlierbar gehalten ist"),
)
_NOT_SHOWN = {"XX1000002A1": ("2.2", "3.2"), "XX1000001A1": ("1.3", "1.4", "1.5", "3.2")}


def worked_case(archive: Services, source: str) -> Case:
    """`archive` has the samples in its library, and serves them as that source."""
    examining, progress = archive.examining, Progress()
    route, document = examining.find(str(resource("samples/application.txt")), LIBRARY, progress)
    application = examining.read(route, document, progress, ocr=False)
    breakdown, found = application.breakdown(Breakdown()), dict[str, DocumentNotes]()
    for number, category, claims, feature, words in _PASSAGES:
        route, document = archive.documents.find(number, LIBRARY, progress)
        notes = found.get(number) or DocumentNotes(
            document.key, replace(Reference.of(document), source=source, file=None)
        )
        passage = replace(examining.quote(route, document, words, progress)[0], file=None)
        shown = [breakdown.named(feature).feature] if feature else []
        found[number] = with_citation(notes, (category,), claims, passage, shown)
    for number, features in _NOT_SHOWN.items():
        for feature in features:
            found[number] = found[number].with_cell(ChartCell(breakdown.named(feature).feature.id, Finding.NOT_SHOWN))
    return Case("", application.details(CaseDetails()), document_notes=tuple(found.values()), breakdown=breakdown)
