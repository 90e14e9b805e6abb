"""The `case` command: lists, shows, fills, exports and imports cases."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from patviewer.casework.cases import Case, CaseDetails
from patviewer.casework.claims import format_claims, parse_claims
from patviewer.casework.dating import dating_of
from patviewer.casework.document_notes import AGAINST_PATENTABILITY, format_categories, parse_categories
from patviewer.casework.export.case_file import SUFFIX
from patviewer.casework.export.outputs import Output
from patviewer.casework.export.wording import facts_table
from patviewer.casework.matrix import Matrix
from patviewer.casework.sets import source_label, without_password
from patviewer.cli.conventions import add_source, emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.hits import Cut
from patviewer.model.progress import Progress
from patviewer.model.unread import describe_unread
from patviewer.model.unsearched import counts_of, warnings_of
from patviewer.services.application import Services
from patviewer.services.cases import CaseService
from patviewer.services.exports import REPORT_SUFFIXES, TABLE_SUFFIXES
from patviewer.system.locales import LANGUAGES


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="show this case; exports take the current one without")
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--use", action="store_true", help="make it the current case, and create it if need be")
    action.add_argument(
        "--export",
        type=Path,
        metavar="FILE",
        help=f"the search report (.docx, .pdf), a set's hits (.csv, .xlsx) or the whole case ({SUFFIX})",
    )
    action.add_argument("--cited", type=Path, metavar="FILE.pdf", help="write the cited documents as one PDF")
    action.add_argument("--import", type=Path, dest="incoming", metavar="FILE", help="add the case in a case file")
    action.add_argument("--application", metavar="DOC", help="make or fill the case from this file or number")
    action.add_argument("--cite", metavar="DOC", help="cite this file or number")
    parser.add_argument("--category", help="with --cite: X, or several such as Y,P")
    parser.add_argument("--claims", help="with --cite: such as 1-3,7")
    parser.add_argument("--quote", metavar="WORDS", help="with --cite: cite the place of these words")
    parser.add_argument("--feature", action="append", metavar="1.2", help="with --quote: the feature that they show")
    parser.add_argument("--ocr", action="store_true", help="with --application or --cite: read scanned pages")
    parser.add_argument("--as", dest="output", choices=list(map(str, Output)), help="with --export; the report without")
    parser.add_argument("--language", choices=list(LANGUAGES), help="of a report, chart or draft")
    parser.add_argument("--set", type=int, metavar="N", help="the set whose hits are exported; the last one without")
    add_source(parser)


def run(arguments: Namespace) -> int:
    _check_options(arguments)
    with open_services() as services:
        cases = services.cases
        if arguments.incoming:
            _show(arguments, cases.load(_import(cases, arguments.incoming, arguments.name)))
        elif arguments.application is not None:
            _examine(arguments, services)
        elif arguments.cite is not None:
            _cite(arguments, services)
        elif arguments.use:
            _show(arguments, cases.load(_use(cases, arguments.name)))
        elif arguments.export or arguments.cited:
            _export(arguments, services, cases.load(_named(cases, arguments.name)))
        elif arguments.name:
            _show(arguments, cases.load(_named(cases, arguments.name)))
        else:
            _list(arguments, cases)
    return DONE


def _check_options(arguments: Namespace) -> None:
    is_hit_list = arguments.export and arguments.export.suffix.lower() in TABLE_SUFFIXES and not arguments.output
    if arguments.set is not None and not is_hit_list:
        raise InputError("--set goes with --export to a .csv or .xlsx file.")
    needs = {"category": "cite", "claims": "cite", "quote": "cite", "feature": "quote"}
    for option, needed in (needs | {"output": "export", "language": "export"}).items():
        if getattr(arguments, option) is not None and getattr(arguments, needed) is None:
            raise InputError(f"--{'as' if option == 'output' else option} goes with --{needed}.")


def _examine(arguments: Namespace, services: Services) -> None:
    """The case becomes the current one, since searches and citations follow."""
    cases, examining, progress = services.cases, services.examining, Progress()
    route, document = examining.find(arguments.application, arguments.source, progress)
    application = examining.read(route, document, progress, ocr=arguments.ocr)
    case = _use(cases, (arguments.name or "").strip() or application.details(CaseDetails()).label)
    remarks = examining.fill(cases.load(case), application)
    _show(arguments, cases.load(case), remarks)


def _cite(arguments: Namespace, services: Services) -> None:
    if arguments.category is None:
        raise InputError("--cite needs --category, such as X.")
    categories, claims = parse_categories(arguments.category), parse_claims(arguments.claims or "")
    if not claims and AGAINST_PATENTABILITY.intersection(categories):
        raise InputError("This category needs --claims, such as 1-3.")
    case, progress = services.cases.load(_named(services.cases, arguments.name)), Progress()
    route, document = services.documents.find(arguments.cite, arguments.source, progress)
    result = (services.text.recognise if arguments.ocr else services.text.recall)(route, document, progress)
    passage, remarks = None, list[str]()
    if arguments.quote is not None:
        for remark in describe_unread(services.text.unread_pages(route, result.document, progress) or ()):
            print(remark, file=sys.stderr)
        passage, remarks = services.examining.quote(route, result.document, arguments.quote, progress)
    features = [number for each in arguments.feature or () for number in each.split(",")]
    services.examining.cite(case, result.document, categories, claims, passage, features)
    _show(arguments, services.cases.load(case.id), remarks)


def _named(cases: CaseService, name: str | None) -> str:
    if case := cases.find(name) if name else cases.current():
        return case
    raise NotFoundError(f"There is no case “{name}”; “patviewer case” lists them.")


def _use(cases: CaseService, name: str | None) -> str:
    if not (name and name.strip()):
        raise InputError("--use needs the name of a case.")
    cases.use(case := cases.find(name) or cases.add(Case("", CaseDetails(name.strip()))))
    return case


def _import(cases: CaseService, path: Path, name: str | None) -> str:
    case = cases.read_file(path)
    return cases.add(replace(case, details=replace(case.details, name=name.strip())) if name else case)


def _list(arguments: Namespace, cases: CaseService) -> None:
    rows = [
        {
            **_describe(each.details),
            "current": each.id == cases.current(),
            "sets": each.sets,
            "cited": each.cited,
        }
        for each in cases.summaries()
    ]
    lines = [f"{'*' if c['current'] else ' '} {c['name']:30} sets: {c['sets']:<5} cited: {c['cited']}" for c in rows]
    emit(arguments, {"cases": rows}, lines or ["There is no case yet; the first search starts one."])


def _describe(details: CaseDetails) -> dict[str, object]:
    application = details.application
    return {
        "name": details.label,
        "subject": details.subject,
        "priority": details.priority and details.priority.isoformat(),
        "application": str(application.key) if application.key else None,
        "application_number": application.number or None,
        "filed": details.filed and details.filed.isoformat(),
        "applicants": details.applicants,
    }


def _show(arguments: Namespace, case: Case, remarks: Sequence[str] = ()) -> None:
    seen, matrix = set(case.seen), Matrix.of(case.details, case.document_notes)
    sets, citations, lines = [], [], [case.details.label]
    if case.details.application.key:
        lines += [f"{name.text}: {value.text}" for (name,), (value,) in facts_table(case.details).rows[1:]]
    for found in case.sets:
        count = found.count_seen(seen)
        sets.append(
            {
                "number": found.number,
                "query": found.query,
                "source": without_password(found.source),
                "date": found.searched,
                "total": found.total,
                "total_is_ceiling": found.cut is Cut.CEILING,
                "truncated": found.cut is not None,
                "seen": count,
                "unsearched": counts_of(found.unsearched),
                "warnings": found.remarks(),
            }
        )
        hits = f"{count} of {found.total_text} seen{', cut' if found.cut else ''}"
        lines.append(f"set:{found.number:<4} {found.day}  {source_label(found.source)}  {hits}  {found.query}")
        lines += [f"{'':9}{warning}" for warning in warnings_of(found.unsearched)]
    for notes in matrix.documents:
        for each in notes.citations:
            places, dating = notes.places(each), dating_of(case.details, notes)
            citations.append(
                {
                    "id": str(notes.key),
                    "label": notes.d_label,
                    "categories": each.categories,
                    "claims": each.claims,
                    "passages": places,
                    "dating": dating,
                }
            )
            category, claims = format_categories(each.categories), format_claims(each.claims)
            name = f"{notes.d_label:4} {category:6} {notes.label:18} {dating.word:14}"
            lines.append(f"{name} claims {claims or '-'}  {'; '.join(places)}".rstrip())
    warnings, details = matrix.warnings(), case.details
    data = {
        **_describe(details),
        "classes": [each.replace(" ", "") for each in details.classes],
        "claims": len(details.wordings),
        "cites": list(map(str, details.application.cites)),
        "sets": sets,
        "citations": citations,
        "warnings": [*remarks, *warnings],
    }
    emit(arguments, data, [*lines, *warnings])
    for remark in remarks:
        print(remark, file=sys.stderr)


def _export(arguments: Namespace, services: Services, case: Case) -> None:
    target: Path = arguments.export or arguments.cited
    suffix, progress = target.suffix.lower(), Progress()
    if arguments.cited:
        warnings = services.exports.cited(case, arguments.source, target, progress)
    elif arguments.output or suffix in REPORT_SUFFIXES:
        output = Output(arguments.output or Output.REPORT)
        warnings = services.exports.report(case, target, progress, output, arguments.language or "")
    elif suffix in TABLE_SUFFIXES:
        if not case.sets:
            raise NotFoundError("This case has no set yet.")
        found = services.cases.search_set(case.id, len(case.sets) if arguments.set is None else arguments.set)
        sources = services.sources.known(found.sources, arguments.source)
        route = services.sources.route(arguments.source, *sources)
        warnings = [*found.remarks(), *services.exports.hits(case, found.keys, {}, route, target, progress)]
    elif suffix == SUFFIX:
        warnings = services.exports.case_file(case, target)
    else:
        suffixes = ", ".join((*REPORT_SUFFIXES, *TABLE_SUFFIXES, SUFFIX))
        raise InputError(f"{target.name} must end in one of: {suffixes}.")
    emit(arguments, {"file": str(target), "warnings": warnings}, [str(target)])
    for warning in warnings:
        print(warning, file=sys.stderr)
