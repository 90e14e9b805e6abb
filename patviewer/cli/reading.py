"""The `read` command: reads what is still unread in the library."""

from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import emit, open_services, shown_progress
from patviewer.cli.main import DONE
from patviewer.model.unread import describe_unread


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--ocr", action="store_true", help="also recognise the pages that have no usable text layer")


def run(arguments: Namespace) -> int:
    with open_services() as services, shown_progress() as progress:
        text = services.text
        if arguments.ocr:
            text.require_engines()
        again = text.read_outdated(progress)
        results = text.recognise_waiting(progress) if arguments.ocr else []
        left = {str(each.document.key): services.library.unread_pages(each.document.file_key) for each in results}
        waiting, outdated = text.count_waiting(), text.count_outdated()
    documents = [{"id": key, "unread_pages": [each.page for each in unread]} for key, unread in left.items()]
    data = {"read_again": len(again), "recognised": documents, "waiting_for_ocr": waiting, "outdated": outdated}
    lines = [f"{key:20}{' '.join(describe_unread(unread))}".rstrip() for key, unread in left.items()]
    summary = f"{len(again)} read again, {len(results)} recognised, {waiting} waiting for --ocr"
    emit(arguments, data, [*lines, summary + (f", {outdated} could not be read again" if outdated else "")])
    return DONE
