"""The `restore` command: adds what a backup holds, and replaces nothing."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from patviewer.cli.conventions import emit, open_services, shown_progress, warn
from patviewer.cli.main import BAD_INPUT, DONE


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a backup, or the folder of a daily copy")


def run(arguments: Namespace) -> int:
    with open_services() as services, shown_progress() as progress:
        report = services.backup.restore(arguments.file, progress)
    data = {"file": str(arguments.file), "documents": report.documents, "cases": report.cases}
    line = f"Restored: documents: {report.documents}, cases: {report.cases}. What was there already stays."
    emit(arguments, {**data, "warnings": report.warnings}, [line])
    warn(report.warnings)
    return DONE if report.is_whole else BAD_INPUT
