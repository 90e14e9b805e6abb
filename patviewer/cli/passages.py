"""The `passages` command: the paragraphs of a document that best match a feature."""

from argparse import ArgumentParser, Namespace

from patviewer.cli import text
from patviewer.cli.conventions import emit, open_services, shown_progress, warn
from patviewer.cli.locate import citation_of, describe_place
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError
from patviewer.services.finding.patience import Patience


def add_arguments(parser: ArgumentParser) -> None:
    text.add_arguments(parser)
    parser.add_argument("words", metavar="TEXT", nargs="+")
    parser.add_argument("--limit", type=int, default=5, metavar="N")


def run(arguments: Namespace) -> int:
    if arguments.limit < 1:
        raise InputError("The limit must be at least 1.")
    with open_services() as services, shown_progress() as progress:
        route, document, _ = text.read(services, arguments)
        feature = " ".join(arguments.words)
        proposals = services.finding.passages(route, document, feature, arguments.limit, progress, Patience.COMMAND)
    passages = [
        {
            "text": each.text,
            **describe_place(each.place),
            "excerpt": each.excerpt.text,
            "shares_words": each.shares_words,
        }
        for each in proposals.found
    ]
    lines = (f"{citation_of(each.place)}: “{' '.join(each.excerpt.text.split())}”" for each in proposals.found)
    emit(arguments, {"passages": passages, "warnings": proposals.warnings}, lines)
    warn(proposals.warnings)
    return DONE
