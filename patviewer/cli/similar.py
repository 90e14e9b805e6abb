"""The `similar` command: the library's documents that come nearest to a text or a document."""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from patviewer.casework.cases import parse_day
from patviewer.casework.sets import SimilarQuery
from patviewer.cli import text
from patviewer.cli.conventions import add_source, open_services, shown_progress
from patviewer.cli.hit_output import emit_hits
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.unsearched import counts_of
from patviewer.services.finding.patience import Patience
from patviewer.text.claims import in_force

if TYPE_CHECKING:
    from patviewer.services.application import Services


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT", nargs="*")
    parser.add_argument("--before", metavar="DATE", help="only what was published before that day")
    parser.add_argument("--limit", type=int, default=SimilarQuery.limit, metavar="N")
    parser.add_argument("--document", metavar="FILE|NUMBER", help="compare with its title and abstract, not with TEXT")
    parser.add_argument("--claim", type=int, metavar="N", help="with that claim of the document")
    add_source(parser)
    parser.add_argument("--ocr", action="store_true", help="read the document's scanned pages")


def run(arguments: Namespace) -> int:
    if arguments.limit < 1:
        raise InputError("The limit must be at least 1.")
    if arguments.document and arguments.text:
        raise InputError("Give a text or --document, not both.")
    if not arguments.document and (arguments.claim is not None or arguments.source != "library"):
        raise InputError("Only the library is ranked; --claim and --source belong to --document.")
    with open_services() as services, shown_progress() as progress:
        found = services.finding.similar(_query(services, arguments), progress, Patience.COMMAND)
        hits = found.hits
        documents = services.library.documents(hits.keys) if hits.keys else {}
    titles = {key: document.bibliography.title for key, document in documents.items()}
    emit_hits(
        arguments, hits, titles, eql="", set=found.set and found.set.number, unsearched=counts_of(hits.unsearched)
    )
    return DONE


def _query(services: "Services", arguments: Namespace) -> SimilarQuery:
    before = None if arguments.before is None else parse_day(arguments.before.strip())
    if not arguments.document:
        return SimilarQuery(" ".join(arguments.text), before=before, limit=arguments.limit)
    _, document, full_text = text.read(services, arguments)
    if arguments.claim is None:
        words, label = services.finding.gist(document, full_text), str(document.key)
    else:
        words = next((claim.text for claim in in_force(full_text.claims) if claim.number == arguments.claim), "")
        label = tr("claim {number} of {document}", number=arguments.claim, document=document.key)
    if not words:
        raise InputError(f"There is no text of {label}.")
    return SimilarQuery(words, label, before, arguments.limit, (document.key,))
