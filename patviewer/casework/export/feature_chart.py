"""The feature chart as a report, and as the rows of a spreadsheet."""

from collections.abc import Iterator, Sequence
from datetime import date

from patviewer.casework.cases import Case
from patviewer.casework.chart import Chart
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.export.blocks import Cell, Report, ReportLine, Style, Table
from patviewer.casework.export.wording import cell, facts_table, identify, name_of, places_text
from patviewer.casework.features import NumberedFeature
from patviewer.model.language import day_text, tr

_DOCUMENTS_ACROSS = 3


def feature_chart(case: Case, today: date) -> Report:
    chart, title = Chart(case), ReportLine(tr("Feature chart"), Style.TITLE)
    blocks: list[ReportLine | Table] = [title, facts_table(case.details, (tr("Date"), day_text(today)))]
    blocks += documents_table(chart)
    blocks.append(ReportLine(tr("Features against documents"), Style.HEADING))
    for first in range(0, len(chart.documents) or 1, _DOCUMENTS_ACROSS):
        documents = chart.documents[first : first + _DOCUMENTS_ACROSS]
        shares = (0.08, 0.92 - 0.19 * len(documents), *[0.19] * len(documents))
        blocks.append(Table(shares, _head(documents), tuple(_rows(chart, documents))))
    return Report(f"{title.text}: {case.details.label}", tuple(blocks))


def chart_rows(case: Case) -> list[tuple[str, ...]]:
    """The first row is the head."""
    chart = Chart(case)
    dates = ("", tr("Publication date"), *(_dated(chart, notes) for notes in chart.documents))
    rows = (tuple("\n".join(line.text for line in lines) for lines in row) for row in _rows(chart, chart.documents))
    return [_head(chart.documents), dates, *rows]


def documents_table(chart: Chart) -> Iterator[ReportLine | Table]:
    yield ReportLine(tr("Documents"), Style.HEADING)
    if not chart.documents:
        yield ReportLine(tr("No document is cited."))
        return
    rows = tuple(
        (cell(notes.d_label), cell(identify(notes)), cell(chart.dating(notes).word)) for notes in chart.documents
    )
    yield Table((0.08, 0.72, 0.2), ("", tr("Document"), tr("By its date")), rows)


def _dated(chart: Chart, notes: DocumentNotes) -> str:
    published = notes.literature.published if notes.literature else day_text(notes.reference.published)
    return ", ".join(filter(None, (published, chart.dating(notes).word)))


def _head(documents: Sequence[DocumentNotes]) -> tuple[str, ...]:
    return "", tr("Feature"), *(f"{notes.d_label}\n{name_of(notes)}".strip() for notes in documents)


def _rows(chart: Chart, documents: Sequence[DocumentNotes]) -> Iterator[tuple[Cell, ...]]:
    for claim in chart.breakdown.claims:
        for row in chart.rows:
            if row.claim == claim.number:
                yield cell(row.number), cell(row.feature.shown_text), *(_finding(notes, row) for notes in documents)
        name = cell(tr("Claim {number}", number=claim.number), Style.STRONG)
        yield (), name, *(cell(chart.summary(claim.number, notes), Style.STRONG) for notes in documents)


def _finding(notes: DocumentNotes, row: NumberedFeature) -> Cell:
    found = notes.cell(row.feature.id)
    if row.feature.is_reference and not found:
        return ()
    places = places_text(passage.locator for passage in notes.passages_of(found))
    lines = (
        ReportLine(found.finding.word, Style.STRONG if found.is_found else Style.QUIET),
        ReportLine(places),
        ReportLine(found.comment, Style.QUIET),
    )
    return tuple(line for line in lines if line.text)
