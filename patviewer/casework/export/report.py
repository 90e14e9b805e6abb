"""What the search report says: the citations after WIPO ST.14, the matrix, and the record of the search."""

from collections.abc import Iterator, Set
from datetime import date

from patviewer.casework.cases import Case
from patviewer.casework.claims import format_claims
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, format_categories
from patviewer.casework.export.blocks import Cell, Report, ReportLine, Style, Table
from patviewer.casework.matrix import Matrix
from patviewer.casework.sets import SearchSet, source_label
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber

_CLAIMS_ACROSS = 12


def search_report(case: Case, today: date) -> Report:
    matrix = Matrix.of(case.details, case.document_notes)
    title = ReportLine(tr("Search report"), Style.TITLE)
    blocks = (title, _facts(case, today), *_citations(matrix), *_matrix(matrix), *_record(case))
    return Report(f"{title.text}: {case.details.label}", blocks)


def identify(notes: DocumentNotes) -> str:
    """Office, number and kind, the applicant in capitals, and the date of publication."""
    key, reference = notes.key, notes.reference
    name = f"{key.country} {key.serial} {key.kind}".strip() if isinstance(key, PublicationNumber) else notes.label
    party = f"({reference.party.upper()})" if reference.party else ""
    return " ".join(filter(None, (name, party, str(reference.published or ""))))


def _cell(text: object, style: Style = Style.PLAIN) -> Cell:
    return (ReportLine(str(text), style),)


def _facts(case: Case, today: date) -> Table:
    details = case.details
    facts = (
        (tr("Case"), details.label),
        (tr("Subject"), details.subject),
        (tr("Priority date"), details.priority),
        (tr("Claims"), format_claims(details.wordings)),
        (tr("Date of the report"), today),
    )
    return Table((0.24, 0.76), (), tuple((_cell(name, Style.STRONG), _cell(value)) for name, value in facts if value))


def _citations(matrix: Matrix) -> Iterator[ReportLine | Table]:
    yield ReportLine(tr("Documents considered relevant"), Style.HEADING)
    if not matrix.documents:
        yield ReportLine(tr("No document is cited."))
        return
    rows = tuple(
        _citation_row(number, notes, citation)
        for number, notes in enumerate(matrix.documents, 1)
        for citation in notes.citations
    )
    head = ("", tr("Category"), tr("Document and relevant passages"), tr("Claims"))
    yield Table((0.07, 0.12, 0.66, 0.15), head, rows)
    used = {category for notes in matrix.documents for each in notes.citations for category in each.categories}
    yield ReportLine("\n".join(f"{each}: {each.meaning}" for each in Category if each in used), Style.QUIET)


def _citation_row(number: int, notes: DocumentNotes, citation: Citation) -> tuple[Cell, ...]:
    lines = [ReportLine(identify(notes), Style.STRONG)]
    if notes.reference.title not in ("", notes.label):
        lines.append(ReportLine(notes.reference.title, Style.QUIET))
    lines.append(ReportLine("; ".join(notes.places(citation)) or tr("the whole document")))
    lines += [ReportLine(caveat, Style.QUIET) for caveat in notes.caveats(citation)]
    categories = _cell(format_categories(citation.categories), Style.STRONG)
    return _cell(f"D{number}"), categories, tuple(lines), _cell(format_claims(citation.claims))


def _matrix(matrix: Matrix) -> Iterator[ReportLine | Table]:
    if not (matrix.documents and matrix.claims):
        return
    yield ReportLine(tr("Documents against claims"), Style.HEADING)
    for first in range(0, len(matrix.claims), _CLAIMS_ACROSS):
        claims = matrix.claims[first : first + _CLAIMS_ACROSS]
        rows = tuple(
            (_cell(f"D{number} {notes.label}"), *(_cell(matrix.cell(notes, claim)) for claim in claims))
            for number, notes in enumerate(matrix.documents, 1)
        )
        shares = (0.28, *[0.72 / _CLAIMS_ACROSS] * len(claims))
        yield Table(shares, (tr("Document"), *map(str, claims)), rows)


def _record(case: Case) -> Iterator[ReportLine | Table]:
    yield ReportLine(tr("Search record"), Style.HEADING)
    if not case.sets:
        yield ReportLine(tr("No search is recorded."))
        return
    seen = set(case.seen)
    head = (tr("Set"), tr("Query"), tr("Source"), tr("Date"), tr("Hits"), tr("Seen"))
    yield Table((0.07, 0.39, 0.15, 0.135, 0.105, 0.15), head, tuple(_set_row(each, seen) for each in case.sets))


def _set_row(found: SearchSet, seen: Set[DocumentKey]) -> tuple[Cell, ...]:
    count = found.count_seen(seen)
    remarks = [found.resolved and f"= {found.resolved}", *found.remarks()]
    if found.classes_only and not (found.cut or found.since) and 0 < count == found.total:
        remarks.append(tr("The classes were reviewed in full."))
    return (
        _cell(found.number),
        (ReportLine(found.query), *(ReportLine(remark, Style.QUIET) for remark in remarks if remark)),
        _cell(", ".join(map(source_label, found.sources or (found.source,)))),
        _cell(found.day),
        _cell(found.total_text),
        _cell(tr("{seen} of {total}", seen=count, total=found.total_text)),
    )
