"""Options and output that the commands share."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from patviewer.eql.syntax import Syntax

if TYPE_CHECKING:
    from patviewer.services.application import Services


def add_query(parser: ArgumentParser) -> None:
    parser.add_argument("query", metavar="QUERY")
    choices = list(map(str, Syntax))
    parser.add_argument("--syntax", type=str.lower, choices=choices, help="its language; else told from the query")


def syntax_of(arguments: Namespace) -> Syntax | None:
    return Syntax(arguments.syntax) if arguments.syntax else None


def add_source(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--source",
        default="library",
        help="library, eps, ops, uspto, dpma, a configured source, or a DEPATISconnect URL",
    )


def emit(arguments: Namespace, data: object, lines: Iterable[str]) -> None:
    print(json.dumps(data, indent=2) if arguments.json else "\n".join(lines))


def open_services(*, serving: bool = False) -> "Services":
    """Nobody waits for anything else here, so work runs in this process, but for OCR and a server's pages."""
    from patviewer.services.application import Services
    from patviewer.services.lanes import JOBS, PAGES
    from patviewer.system.home import Home
    from patviewer.system.pool import ProcessPool

    pool = ProcessPool(inline=[JOBS] if serving else [JOBS, PAGES], yielding=False)
    services = Services.open(Home.locate(), pool=pool)
    services.settings.on_notice(partial(print, file=sys.stderr))
    services.documents.on_remark = partial(print, file=sys.stderr)
    return services
