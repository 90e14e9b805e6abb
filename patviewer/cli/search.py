"""The `search` command: runs a query and records it in the case."""

import sys
from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import add_query, add_source, open_services, syntax_of
from patviewer.cli.hit_output import emit_hits
from patviewer.cli.main import DONE
from patviewer.model.documents import Document
from patviewer.model.progress import Progress
from patviewer.services.search.queries import reading_note


def add_arguments(parser: ArgumentParser) -> None:
    add_query(parser)
    add_source(parser)


def run(arguments: Namespace) -> int:
    with open_services() as services:
        found = services.search.run(arguments.query, arguments.source, Progress(), syntax_of(arguments))
        hits, source = found.hits, found.search.source
        others = services.sources.known(found.set.sources if found.set else ())
        answers = services.sources.route(source, *others).brief(hits.keys, Progress()) if hits.keys else {}
    titles = {key: answer.bibliography.title for key, answer in answers.items() if isinstance(answer, Document)}
    search = found.search
    if note := reading_note(search.query, search.eql):
        print(note, file=sys.stderr)
    emit_hits(arguments, hits, titles, eql=search.eql, syntax=search.query.syntax, set=found.set and found.set.number)
    return DONE
