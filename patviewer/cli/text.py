"""The `text` command: a document's abstract, description, claims and figures."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING

from patviewer.cli.conventions import add_document, emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.documents import Claim, Document, FullText
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.model.unread import describe_unread
from patviewer.sources.routing import Route
from patviewer.text.claim_tree import is_cancelled
from patviewer.text.claims import in_force

if TYPE_CHECKING:
    from patviewer.services.application import Services


def add_arguments(parser: ArgumentParser) -> None:
    add_document(parser)


def read(services: "Services", arguments: Namespace) -> tuple[Route, Document, FullText]:
    """Says on standard error what is missing from the text."""
    progress = Progress()
    route, document = services.documents.find(arguments.document, arguments.source, progress)
    result = (services.text.recognise if arguments.ocr else services.text.recall)(route, document, progress)
    unread = services.text.unread_pages(route, result.document, progress)
    for sentence in describe_unread(result.gaps if unread is None else unread):
        print(sentence, file=sys.stderr)
    return route, result.document, services.text.readable_text(route, result.document, progress)


def run(arguments: Namespace) -> int:
    with open_services() as services:
        _, document, text = read(services, arguments)
    claims = in_force(text.claims)
    current = set(map(id, claims))
    data = {
        "abstract": document.bibliography.abstract,
        "description": [
            {"text": each.text, "heading": each.heading, "paragraph": each.number or None, "page": each.page or None}
            for each in text.description
        ],
        "claims": list(map(_claim, claims)),
        "further_claims": [
            _claim(each) for each in text.claims if id(each) not in current and not is_cancelled(each.text)
        ],
        "figures": [{"label": figure.label, "page": figure.page} for figure in text.figures],
    }
    emit(arguments, data, _lines(document, text))
    return DONE


def _claim(claim: Claim) -> dict[str, object]:
    return {
        "number": claim.number or None,
        "language": claim.language or None,
        "text": claim.text,
        "depends_on": list(claim.depends_on),
        "page": claim.page or None,
    }


def _lines(document: Document, text: FullText) -> Iterator[str]:
    parts = {
        Section.ABSTRACT: [abstract] if (abstract := document.bibliography.abstract) else [],
        Section.DESCRIPTION: [
            f"[{each.number}] {each.text}" if each.number else each.text for each in text.description
        ],
        Section.CLAIMS: [
            f"{each.number}. {each.text}" if each.number else each.text
            for each in text.claims
            if not is_cancelled(each.text)
        ],
        Section.DRAWINGS: ["\n".join(f"figure {each.label}: page {each.page}" for each in text.figures)]
        if text.figures
        else [],
    }
    for section, pieces in parts.items():
        yield from (f"{piece}\n" for piece in (section.label.upper(), *pieces) if pieces)
