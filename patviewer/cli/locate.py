"""The `locate` command: where words stand in a document, as an examiner cites it."""

import sys
from argparse import ArgumentParser, Namespace

from patviewer.cli import text
from patviewer.cli.conventions import emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.language import tr
from patviewer.model.places import Place
from patviewer.model.progress import Progress
from patviewer.services.text.places import Occurrence


def add_arguments(parser: ArgumentParser) -> None:
    text.add_arguments(parser)
    parser.add_argument("words", metavar="WORDS", nargs="+")


def run(arguments: Namespace) -> int:
    with open_services() as services:
        route, document, _ = text.read(services, arguments)
        found = services.text.locate(route, document, " ".join(arguments.words), Progress())
    if not found:
        print(tr("These words were not found in the text."), file=sys.stderr)
    lines = (f"{citation_of(each.place)}: “{' '.join(each.text.split())}”" for each in found)
    emit(arguments, {"places": list(map(_describe, found))}, lines)
    return DONE


def citation_of(place: Place) -> str:
    return place.citation or (tr("page {page}", page=place.page) if place.page else tr("description"))


def _describe(located: Occurrence) -> dict[str, object]:
    return {**describe_place(located.place), "text": located.text, "exact": located.exact}


def describe_place(place: Place) -> dict[str, object]:
    return {
        "citation": citation_of(place),
        "page": place.page or None,
        "paragraph": next(iter(place.paragraphs), None),
        "claim": next(iter(place.claims), None),
        "column": place.column if place.column > 0 else None,
        "printed_page": place.printed_page or None,
        "line": place.line or None,
        "last_line": place.last_line or None,
        "last_column": place.last_column if place.last_column > 0 else None,
        "last_page": place.last_page or None,
    }
