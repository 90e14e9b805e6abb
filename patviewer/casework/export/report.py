"""What the search report says: the citations after WIPO ST.14, the matrix, and the record of the search."""

from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from datetime import date

from patviewer.casework.cases import Case, CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.dating import Dating, dating_of
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, format_categories
from patviewer.casework.export.blocks import Cell, Report, ReportLine, Style, Table
from patviewer.casework.export.wording import cell, facts_table, identify, labelled_name, places_text
from patviewer.casework.matrix import Matrix
from patviewer.casework.sets import SearchSet, source_label
from patviewer.eql.parser import parse
from patviewer.eql.tree import And, Class, ClassReach, Node, Or, Scope
from patviewer.model.errors import InputError
from patviewer.model.language import day_text, tr
from patviewer.model.numbers import DocumentKey

_CLAIMS_ACROSS = 12


def search_report(case: Case, today: date) -> Report:
    matrix = Matrix.of(case.details, case.document_notes)
    title = ReportLine(tr("Search report"), Style.TITLE)
    facts = facts_table(case.details, *_fields_searched(case.sets), (tr("Date of the report"), day_text(today)))
    blocks = (title, facts, *_citations(matrix), *_matrix(matrix), *_record(case))
    return Report(f"{title.text}: {case.details.label}", blocks)


def _fields_searched(sets: Sequence[SearchSet]) -> Iterator[tuple[str, str]]:
    classes: dict[str, None] = {}
    for found in sets:
        with suppress(InputError):  # the record below has every query in full
            classes |= dict.fromkeys(_classes(parse(found.resolved or found.typed).root))
    yield tr("Fields searched"), ", ".join(sorted(classes))
    sources = (source_label(source) for found in sets for source in found.sources or (found.source,))
    yield tr("Sources searched"), ", ".join(dict.fromkeys(sources))


def _classes(node: Node) -> Iterator[str]:
    """Not those that the query excludes."""
    if isinstance(node, And | Or):
        for part in node.parts:
            yield from _classes(part)
    elif isinstance(node, Class):
        scheme = {Scope.CPC: "CPC", Scope.USPC: "USPC"}.get(node.scope, "IPC")
        below = f" {tr('with subgroups')}" if node.reach is ClassReach.LOW else node.reach.value
        yield f"{scheme} {node.symbol.printed}{below}"


def _citations(matrix: Matrix) -> Iterator[ReportLine | Table]:
    yield ReportLine(tr("Documents considered relevant"), Style.HEADING)
    if not matrix.documents:
        yield ReportLine(tr("No document is cited."))
        return
    rows = tuple(
        _citation_row(matrix.details, notes, citation) for notes in matrix.documents for citation in notes.citations
    )
    head = ("", tr("Category"), tr("Document and relevant passages"), tr("Claims"))
    yield Table((0.07, 0.12, 0.66, 0.15), head, rows)
    used = {category for notes in matrix.documents for each in notes.citations for category in each.categories}
    yield ReportLine("\n".join(f"{each}: {each.meaning}" for each in Category if each in used), Style.QUIET)


def _citation_row(details: CaseDetails, notes: DocumentNotes, citation: Citation) -> tuple[Cell, ...]:
    lines = [ReportLine(identify(notes), Style.STRONG)]
    if notes.reference.title not in ("", notes.label) and not notes.literature:
        lines.append(ReportLine(notes.reference.title, Style.QUIET))
    lines.append(ReportLine(places_text(notes.places(citation)) or tr("the whole document")))
    remarks = notes.caveats(citation)
    if (dating := dating_of(details, notes)) is not Dating.PRIOR and details.earliest:
        remarks.append(f"{dating.meaning}.")
    lines += [ReportLine(remark, Style.QUIET) for remark in remarks]
    categories = cell(format_categories(citation.categories), Style.STRONG)
    return cell(notes.d_label), categories, tuple(lines), cell(format_claims(citation.claims))


def _matrix(matrix: Matrix) -> Iterator[ReportLine | Table]:
    if not (matrix.documents and matrix.claims):
        return
    yield ReportLine(tr("Documents against claims"), Style.HEADING)
    for first in range(0, len(matrix.claims), _CLAIMS_ACROSS):
        claims = matrix.claims[first : first + _CLAIMS_ACROSS]
        rows = tuple(
            (cell(labelled_name(notes)), *(cell(matrix.cell(notes, claim)) for claim in claims))
            for notes in matrix.documents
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
    yield Table(
        (0.07, 0.39, 0.15, 0.135, 0.105, 0.15),
        head,
        tuple(_set_row(each, seen, each.number in case.details.reviewed) for each in case.sets),
    )


def _set_row(found: SearchSet, seen: Set[DocumentKey], reviewed: bool) -> tuple[Cell, ...]:
    count = found.count_seen(seen)
    remarks = [found.resolved and f"= {found.resolved}", *found.remarks()]
    if reviewed:
        remarks.append(tr("The classes were reviewed in full.") if found.classes_only else tr("Reviewed in full."))
    return (
        cell(found.number),
        (ReportLine(found.query), *(ReportLine(remark, Style.QUIET) for remark in remarks if remark)),
        cell(", ".join(map(source_label, found.sources or (found.source,)))),
        cell(found.shown_day),
        cell(found.total_text),
        cell(tr("{seen} of {total}", seen=count, total=found.total_text)),
    )
