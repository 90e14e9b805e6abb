"""The `check` command: verifies every store, and repairs on request."""

from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import emit, open_services, shown_progress
from patviewer.cli.main import DONE, FAILED


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--repair", action="store_true", help="rebuild what can be rebuilt; damaged files are kept")


def run(arguments: Namespace) -> int:
    with open_services() as services, shown_progress() as progress:
        faults = services.backup.check(progress, repair=arguments.repair)
    rows = [{"file": each.file, "detail": each.detail, "repaired": each.repaired} for each in faults]
    lines = [f"{'repaired' if each.repaired else 'fault':10}{each.detail}\n{'':10}{each.file}" for each in faults]
    emit(arguments, {"faults": rows}, lines or ["No damage was found."])
    return DONE if all(each.repaired for each in faults) else FAILED
