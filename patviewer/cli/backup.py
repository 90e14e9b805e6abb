"""The `backup` command: writes all of the user's work into one file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from patviewer.cli.conventions import emit, open_services, shown_progress, warn
from patviewer.cli.main import DONE, FAILED


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="an earlier backup of that name is replaced")


def run(arguments: Namespace) -> int:
    with open_services() as services, shown_progress() as progress:
        report = services.backup.back_up(arguments.file, progress)
    data = {"file": str(arguments.file), "documents": report.documents, "cases": report.cases}
    line = f"{arguments.file}: documents: {report.documents}, cases: {report.cases}"
    emit(arguments, {**data, "warnings": report.warnings}, [line if report.is_whole else f"{line}; incomplete"])
    warn(report.warnings)
    return DONE if report.is_whole else FAILED
