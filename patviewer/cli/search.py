"""The `search` command: runs a query and records it in the case."""

from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import add_source, open_services
from patviewer.cli.hit_output import emit_hits
from patviewer.cli.main import DONE
from patviewer.model.documents import Document
from patviewer.model.progress import Progress


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("query", metavar="QUERY")
    add_source(parser)


def run(arguments: Namespace) -> int:
    with open_services() as services:
        found = services.search.run(arguments.query, arguments.source, Progress())
        hits, source = found.hits, found.search.source
        others = services.sources.known(found.set.sources if found.set else ())
        answers = services.sources.route(source, *others).brief(hits.keys, Progress()) if hits.keys else {}
    titles = {key: answer.bibliography.title for key, answer in answers.items() if isinstance(answer, Document)}
    emit_hits(arguments, hits, titles, set=found.set and found.set.number)
    return DONE
