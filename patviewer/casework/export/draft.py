"""A draft for the action: the claims with their places in brackets. It has no words but the examiner's and theirs."""

from collections.abc import Iterator
from datetime import date

from patviewer.casework.cases import Case
from patviewer.casework.chart import Chart
from patviewer.casework.document_notes import DocumentNotes, Finding
from patviewer.casework.export.blocks import Report, ReportLine, Style, Table
from patviewer.casework.export.feature_chart import documents_table
from patviewer.casework.export.wording import facts_table, name_of, places_text
from patviewer.casework.features import ClaimFeatures, Feature
from patviewer.model.language import day_text, tr


def draft(case: Case, today: date) -> Report:
    chart, title = Chart(case), ReportLine(tr("Draft for the action"), Style.TITLE)
    blocks: list[ReportLine | Table] = [title, facts_table(case.details, (tr("Date"), day_text(today)))]
    blocks += documents_table(chart)
    blocks += (line for claim in chart.breakdown.claims for line in _claim(chart, claim))
    return Report(f"{title.text}: {case.details.label}", tuple(blocks))


def _claim(chart: Chart, claim: ClaimFeatures) -> Iterator[ReportLine]:
    yield ReportLine(tr("Claim {number}", number=claim.number), Style.HEADING)
    closest = chart.closest(claim.number)
    for feature in claim.features:
        text = " ".join(feature.text.split())
        words = text.rstrip(",;:.")
        brackets = _brackets(chart, feature, closest)
        yield ReportLine(f"{words} ({brackets}){text[len(words) :]}" if brackets else text)
    if closest is None:
        yield ReportLine(tr("No document is known to show any of its features."), Style.QUIET)
    elif left := chart.left(claim.number, closest):
        yield ReportLine(tr("Features left over from {document}:", document=_short(closest)), Style.STRONG)
        for row in left:
            finding = closest.cell(row.feature.id).finding.word
            yield ReportLine(f"{row.number} {' '.join(row.feature.text.split()).rstrip(',;:.')} ({finding})")
    else:
        yield ReportLine(f"{_short(closest)}: {chart.summary(claim.number, closest)}", Style.STRONG)


def _brackets(chart: Chart, feature: Feature, closest: DocumentNotes | None) -> str:
    """The closest document first. Of those that are not cited, only that one is named."""
    parts = []
    for notes in sorted(chart.documents, key=lambda notes: notes is not closest):
        if (cell := notes.cell(feature.id)).is_found and (notes.citations or notes is closest):
            name = f"{_short(notes)}, {cell.finding.word}" if cell.finding is Finding.PARTLY else _short(notes)
            places = places_text(passage.locator for passage in notes.passages_of(cell))
            parts.append(": ".join(filter(None, (name, " – ".join(filter(None, (places, cell.comment)))))))
    return "; ".join(parts)


def _short(notes: DocumentNotes) -> str:
    return notes.d_label or name_of(notes)
