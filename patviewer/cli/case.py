"""The `case` command: lists, shows, exports and imports cases."""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from patviewer.casework.cases import Case, CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.document_notes import format_categories
from patviewer.casework.export.case_file import SUFFIX
from patviewer.casework.matrix import Matrix
from patviewer.casework.sets import source_label, without_password
from patviewer.cli.conventions import add_source, emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.hits import Cut
from patviewer.model.progress import Progress
from patviewer.model.unsearched import counts_of, warnings_of
from patviewer.services.application import Services
from patviewer.services.cases import CaseService
from patviewer.services.exports import REPORT_SUFFIXES, TABLE_SUFFIXES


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
    parser.add_argument("--set", type=int, metavar="N", help="the set whose hits are exported; the last one without")
    add_source(parser)


def run(arguments: Namespace) -> int:
    if arguments.set is not None and not (arguments.export and arguments.export.suffix.lower() in TABLE_SUFFIXES):
        raise InputError("--set goes with --export to a .csv or .xlsx file.")
    with open_services() as services:
        cases = services.cases
        if arguments.incoming:
            _show(arguments, cases.load(_import(cases, arguments.incoming, arguments.name)))
        elif arguments.use:
            _show(arguments, cases.load(_use(cases, arguments.name)))
        elif arguments.export or arguments.cited:
            _export(arguments, services, cases.load(_named(cases, arguments.name)))
        elif arguments.name:
            _show(arguments, cases.load(_named(cases, arguments.name)))
        else:
            _list(arguments, cases)
    return DONE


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
    priority = details.priority and details.priority.isoformat()
    return {"name": details.label, "subject": details.subject, "priority": priority}


def _show(arguments: Namespace, case: Case) -> None:
    seen, matrix = set(case.seen), Matrix.of(case.details, case.document_notes)
    sets, citations, lines = [], [], [case.details.label]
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
            places = notes.places(each)
            citations.append(
                {"id": str(notes.key), "categories": each.categories, "claims": each.claims, "passages": places}
            )
            category, claims = format_categories(each.categories), format_claims(each.claims)
            lines.append(f"{category:8} {notes.label:18} claims {claims or '-'}  {'; '.join(places)}".rstrip())
    warnings = matrix.warnings()
    data = {**_describe(case.details), "sets": sets, "citations": citations, "warnings": warnings}
    emit(arguments, data, [*lines, *warnings])


def _export(arguments: Namespace, services: Services, case: Case) -> None:
    target: Path = arguments.export or arguments.cited
    suffix, progress = target.suffix.lower(), Progress()
    if arguments.cited:
        warnings = services.exports.cited(case, arguments.source, target, progress)
    elif suffix in REPORT_SUFFIXES:
        warnings = services.exports.report(case, target, progress)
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
