"""The `number` command: the normal form of a publication number."""

from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import emit
from patviewer.cli.main import DONE
from patviewer.model.number_finder import number_in


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("text", nargs="+", metavar="TEXT")


def run(arguments: Namespace) -> int:
    number = number_in(" ".join(arguments.text))
    emit(arguments, {"number": str(number), "depatis": number.depatis()}, [str(number)])
    return DONE
