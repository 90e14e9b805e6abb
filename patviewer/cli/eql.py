"""The `eql` command: compiles a query for a target."""

import sys
from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import emit, open_services
from patviewer.cli.main import DONE
from patviewer.eql.compilers import COMPILERS
from patviewer.eql.targets import Target

_CANONICAL = "eql"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("query", metavar="QUERY")
    parser.add_argument(
        "--to", type=str.lower, choices=[_CANONICAL, *map(str, COMPILERS)], default=_CANONICAL, help="the language"
    )


def run(arguments: Namespace) -> int:
    target = None if arguments.to == _CANONICAL else Target(arguments.to)
    with open_services() as services:
        compiled = services.search.translate(arguments.query, target)
    for note in compiled.notes:
        print(note, file=sys.stderr)
    emit(arguments, {"query": compiled.text, "notes": compiled.notes}, [compiled.text])
    return DONE
