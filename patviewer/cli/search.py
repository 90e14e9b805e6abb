"""The `search` command: runs a query and records it in the case."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from typing import TYPE_CHECKING

from patviewer.cli.conventions import add_query, add_source, open_services, shown_progress, syntax_of
from patviewer.cli.hit_output import emit_hits
from patviewer.cli.main import DONE
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.unsearched import counts_of
from patviewer.services.search.queries import reading_note
from patviewer.sources.source import LIBRARY

if TYPE_CHECKING:
    from patviewer.services.application import Services

_CATCH_UP_SECONDS = 20


def add_arguments(parser: ArgumentParser) -> None:
    add_query(parser)
    add_source(parser)
    parser.add_argument("--ocr", action="store_true", help="first recognise the library's unread pages")


def run(arguments: Namespace) -> int:
    with open_services() as services:
        _catch_up(services, arguments)
        found = services.search.run(arguments.query, arguments.source, Progress(), syntax_of(arguments))
        hits, source = found.hits, found.search.source
        others = services.sources.known(found.set.sources if found.set else ())
        answers = services.sources.route(source, *others).brief(hits.keys, Progress()) if hits.keys else {}
    titles = {key: answer.bibliography.title for key, answer in answers.items() if isinstance(answer, Document)}
    search = found.search
    if note := reading_note(search.query, search.eql):
        print(note, file=sys.stderr)
    emit_hits(
        arguments,
        hits,
        titles,
        eql=search.eql,
        syntax=search.query.syntax,
        set=found.set and found.set.number,
        unsearched=counts_of(hits.unsearched),
    )
    return DONE


def _catch_up(services: "Services", arguments: Namespace) -> None:
    """Without a window, nothing else reads an earlier version's text again. The search says what is left."""
    if services.search.prepare(arguments.query, arguments.source, syntax_of(arguments)).source != LIBRARY:
        return
    with shown_progress() as progress:
        if arguments.ocr:
            services.text.read_outdated(progress)
            services.text.recognise_waiting(progress)
        else:
            with suppress(PatviewerError, OSError):  # a library that cannot be written can still be searched
                services.text.read_outdated(progress, _CATCH_UP_SECONDS)
