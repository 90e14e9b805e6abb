"""The `features` command: a document's claims, broken into features."""

import sys
from argparse import ArgumentParser, Namespace

from patviewer.casework.features import Breakdown
from patviewer.cli.conventions import add_document, emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.progress import Progress


def add_arguments(parser: ArgumentParser) -> None:
    add_document(parser)


def run(arguments: Namespace) -> int:
    with open_services() as services:
        route, document = services.examining.find(arguments.document, arguments.source, progress := Progress())
        application = services.examining.read(route, document, progress, ocr=arguments.ocr)
    breakdown = application.breakdown(Breakdown())
    for remark in (*application.remarks, *([] if breakdown.claims else ["No claims were found in it."])):
        print(remark, file=sys.stderr)
    claims = [
        {
            "number": claim.number,
            "depends_on": claim.depends_on,
            "features": [
                {"id": row.number, "text": row.feature.text} for row in breakdown.rows if row.claim == claim.number
            ],
        }
        for claim in breakdown.claims
    ]
    emit(arguments, {"claims": claims}, (f"{row.number:6} {row.feature.shown_text}" for row in breakdown.rows))
    return DONE
