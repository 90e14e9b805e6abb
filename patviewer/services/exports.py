"""Writes what a case can be exported as. The file's suffix chooses the format."""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from patviewer.casework.cases import Case
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.export.blocks import Report, printable
from patviewer.casework.export.outputs import Output
from patviewer.casework.labels import with_labels
from patviewer.casework.matrix import Matrix
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.language import tr, translating
from patviewer.model.numbers import DocumentKey, LocalId
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.cases import up_to_date
from patviewer.services.examining import reopen_files
from patviewer.services.lanes import JOBS, PAGES
from patviewer.services.stores import Stores
from patviewer.sources.routing import Route
from patviewer.sources.source import LIBRARY
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to
from patviewer.system.locales import translator_for

REPORT_SUFFIXES = (".docx", ".pdf")
TABLE_SUFFIXES = (".xlsx", ".csv")

_BATCH = 100
_PRINT_DPI = 300


class ExportService:
    """Each export returns what the user should know about the result. All take the library's word on documents."""

    def __init__(self, stores: Stores) -> None:
        self._stores = stores

    def case_file(self, case: Case, target: Path) -> list[str]:
        from patviewer.casework.export.case_file import render_case

        _write(target, render_case(up_to_date(self._stores, case)))
        return []

    def report(
        self, case: Case, target: Path, progress: Progress, output: Output = Output.REPORT, language: str = ""
    ) -> list[str]:
        """Without a language, in that of the program."""
        case = up_to_date(self._stores, case)
        _write(target, self._rendered(case, output, _suffix(target, output.suffixes), language, progress))
        return Matrix.of(case.details, case.document_notes).warnings()

    def preview(self, case: Case, output: Output, language: str, progress: Progress) -> list[PageFile]:
        """The pages of the PDF."""
        content = self._rendered(up_to_date(self._stores, case), output, ".pdf", language, progress)
        count = self._stores.pool.run(PAGES, partial(_page_count, content))
        return [PageFile(content, index) for index in range(count)]

    def _rendered(self, case: Case, output: Output, suffix: str, language: str, progress: Progress) -> bytes:
        from patviewer.casework.export.draft import draft
        from patviewer.casework.export.feature_chart import chart_rows, feature_chart
        from patviewer.casework.export.hit_table import render_xlsx
        from patviewer.casework.export.report import search_report

        if output is not Output.REPORT and not case.breakdown.rows:
            raise InputError(tr("The case has no features; give it its application or the text of its claims."))
        case = replace(case, document_notes=with_labels(case.document_notes))
        compose = {Output.REPORT: search_report, Output.CHART: feature_chart, Output.DRAFT: draft}[output]
        with translating(translator_for(language)) if language else nullcontext():
            if suffix == ".xlsx":
                rows = chart_rows(case)
                return render_xlsx(rows, (7, 60, *[32] * (len(rows[0]) - 2)), chart=True)
            report = compose(case, date.today())
        return self._stores.pool.run(JOBS, partial(_render_report, report, suffix), progress)

    def hits(
        self,
        case: Case,
        keys: Sequence[DocumentKey],
        known: Mapping[DocumentKey, Bibliography],
        route: Route,
        target: Path,
        progress: Progress,
    ) -> list[str]:
        from patviewer.casework.export.hit_table import hit_rows, render_csv, render_xlsx

        render = render_csv if _suffix(target, TABLE_SUFFIXES) == ".csv" else render_xlsx
        bibliographies, wanted = dict(known), [key for key in keys if key not in known]
        for first in range(0, len(wanted), _BATCH):
            progress.report(first, len(wanted))
            answers = route.brief(wanted[first : first + _BATCH], progress)
            bibliographies |= {
                key: answer.bibliography for key, answer in answers.items() if isinstance(answer, Document)
            }
        content = render(hit_rows(up_to_date(self._stores, case), keys, bibliographies))
        progress.check()
        _write(target, content)
        missing = sum(key not in bibliographies for key in keys)
        return [tr("Hits for which no source had details: {count}", count=missing)] if missing else []

    def cited(self, case: Case, source: str, target: Path, progress: Progress) -> list[str]:
        """In the order of the report, each in the file that was cited. What cannot be had is left out, and named."""
        from patviewer.pages.binding import BoundDocument, bind_pdf

        _suffix(target, (".pdf",))
        cited = Matrix.of(case.details, up_to_date(self._stores, case).document_notes).documents
        if not cited:
            raise PatviewerError(tr("No document is cited."))
        parts, problems, sources = [], [], self._stores.sources
        reopen_files(self._stores, case)
        for number, notes in enumerate(cited, 1):
            progress.report(number - 1, len(cited), notes.label)
            route = sources.route(LIBRARY, *sources.known([notes.reference.source, source], source))
            title = printable(f"{notes.d_label} {notes.label} ({notes.categories})")
            try:
                documents, caveats = _cited_files(route, notes, progress)
                parts += [BoundDocument(title, _pages(route, each, progress), each.structure) for each in documents]
                problems += caveats
            except PatviewerError as error:
                progress.check()
                problems.append(tr("{document} was left out. {cause}", document=notes.label, cause=error))
        if not parts:
            raise PatviewerError(problems[0])
        work = partial(bind_pdf, parts, {section: section.label for section in Section}, nested=True)
        _write(target, self._stores.pool.run(JOBS, work, progress))
        return problems


def _cited_files(route: Route, notes: DocumentNotes, progress: Progress) -> tuple[list[Document], list[str]]:
    """The pages that are shown stand in for a file that is gone, with a warning."""
    shown = route.document(notes.key, progress)
    documents, caveats = {}, []
    for file in dict.fromkeys(file for citation in notes.citations for file in notes.files(citation)):
        document = shown
        if not (shown.file and file.has_pages_of(shown.file)):
            found = route.local().info([key := LocalId(file.id)], progress)[key] if file.id else None
            if isinstance(found, Document) and found.file_id == file.id:
                document = found
            else:
                message = tr("{document} was cited from other pages ({file}), which are not at hand.")
                caveats.append(message.format(document=notes.label, file=file))
        documents[document.file_id] = document
    return list(documents.values()) or [shown], caveats


def _pages(route: Route, document: Document, progress: Progress) -> list[PageFile]:
    if not document.page_count:
        raise NotFoundError(tr("It has no pages."))
    pages = []
    for page in range(1, document.page_count + 1):
        progress.check()
        pages.append(route.page(document, page, _PRINT_DPI, progress))
    return pages


def _render_report(report: Report, suffix: str) -> bytes:
    if suffix == ".pdf":
        from patviewer.casework.export.pdf import render_pdf

        return render_pdf(report)
    from patviewer.casework.export.word import render_docx

    return render_docx(report)


def _page_count(content: bytes) -> int:
    import pymupdf

    with pymupdf.open("pdf", content) as pdf:
        return len(pdf)


def _suffix(target: Path, suffixes: Sequence[str]) -> str:
    if target.suffix.lower() not in suffixes:
        raise InputError(tr("{file} must end in one of: {suffixes}.", file=target.name, suffixes=", ".join(suffixes)))
    return target.suffix.lower()


def _write(target: Path, content: bytes) -> None:
    with writing_to(target):
        write_atomically(target, content)
