"""Options and output that the commands share."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

from patviewer.eql.syntax import Syntax
from patviewer.model.progress import Progress, Step

if TYPE_CHECKING:
    from patviewer.services.application import Services

_LINE = 60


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


def add_document(parser: ArgumentParser) -> None:
    parser.add_argument("document", metavar="FILE|NUMBER")
    add_source(parser)
    parser.add_argument("--ocr", action="store_true", help="read scanned pages")


def emit(arguments: Namespace, data: object, lines: Iterable[str]) -> None:
    print(json.dumps(data, indent=2) if arguments.json else "\n".join(lines))


def warn(warnings: Iterable[object]) -> None:
    for warning in warnings:
        print(warning, file=sys.stderr)


@contextmanager
def shown_progress() -> Iterator[Progress]:
    """In one line of a terminal, which is wiped at the end."""

    def show(step: Step) -> None:
        line = f"{100 * step.done // step.total:3}% {step.label}" if step.total else step.label
        print(f"{line:{_LINE}.{_LINE}}", end="\r", file=sys.stderr)

    is_terminal = sys.stderr.isatty()
    try:
        yield Progress(show if is_terminal else None)
    finally:
        if is_terminal:
            show(Step(0, 0))


@contextmanager
def open_services(*, serving: bool = False) -> Iterator["Services"]:
    """Nobody waits for anything else here, so work runs in this process, but for OCR and a server's pages."""
    from patviewer.services.application import Services
    from patviewer.services.lanes import JOBS, PAGES
    from patviewer.system.home import Home
    from patviewer.system.pool import ProcessPool

    pool = ProcessPool(inline=[JOBS] if serving else [JOBS, PAGES], yielding=False)
    with Services.open(Home.locate(), pool=pool) as services:
        services.settings.on_notice(partial(print, file=sys.stderr))
        services.documents.on_remark = partial(print, file=sys.stderr)
        damage: dict[str, None] = {}
        services.backup.on_damage(lambda error: damage.setdefault(str(error)))
        yield services
        warn(damage)  # which the command could do without, perhaps by leaving titles blank
    services.backup.keep_daily_copies()
