"""The `import` command: adds documents, hit lists and schemes."""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from patviewer.cli.conventions import emit, open_services, shown_progress
from patviewer.cli.main import BAD_INPUT, DONE, FAILED
from patviewer.model.outcomes import Outcome, Result


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH")
    parser.add_argument("--ocr", action="store_true", help="also recognise the text of scanned pages")


def run(arguments: Namespace) -> int:
    with open_services() as services, shown_progress() as progress:
        if arguments.ocr:
            services.text.require_engines()
        outcomes = services.imports.import_paths(arguments.paths, progress)
        if arguments.ocr:
            outcomes = services.imports.recognise(outcomes, progress)
    _report(arguments, outcomes)
    failures = [outcome for outcome in outcomes if outcome.result is Result.FAILED]
    if not failures:
        return DONE
    return BAD_INPUT if all(failure.file_at_fault for failure in failures) else FAILED


def _described(outcome: Outcome) -> dict[str, object]:
    data: dict[str, object] = {"file": outcome.file, "detail": outcome.told, "id": outcome.key and str(outcome.key)}
    return data | {"unread_pages": [each.page for each in outcome.unread]} if outcome.unread else data


def _report(arguments: Namespace, outcomes: Sequence[Outcome]) -> None:
    counts = Counter(outcome.result for outcome in outcomes)
    data = {result: [_described(o) for o in outcomes if o.result is result] for result in Result}
    lines = [f"{o.result:10}{o.file}: {o.told}" for o in outcomes if o.result is not Result.FAILED]
    emit(arguments, data, [*lines, ", ".join(f"{counts[result]} {result}" for result in Result)])
    for outcome in outcomes:
        if outcome.result is Result.FAILED:
            print(f"{outcome.file}: {outcome.detail}", file=sys.stderr)
