"""The `eql` command: compiles a query for a target."""

import sys
from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import add_query, emit, open_services, syntax_of
from patviewer.cli.main import DONE
from patviewer.eql.compilers import COMPILERS
from patviewer.eql.targets import Target

_CANONICAL = "eql"


def add_arguments(parser: ArgumentParser) -> None:
    add_query(parser)
    parser.add_argument(
        "--to", type=str.lower, choices=[_CANONICAL, *map(str, COMPILERS)], default=_CANONICAL, help="the language"
    )


def run(arguments: Namespace) -> int:
    target = None if arguments.to == _CANONICAL else Target(arguments.to)
    with open_services() as services:
        compiled = services.search.translate(arguments.query, target, syntax_of(arguments))
    for note in compiled.notes:
        print(note, file=sys.stderr)
    emit(
        arguments,
        {"query": compiled.text, "notes": compiled.notes, "eql": compiled.eql, "syntax": compiled.query.syntax},
        [compiled.text],
    )
    return DONE
