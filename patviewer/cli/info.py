"""The `info` command: a document's bibliography, sections and files."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from datetime import date

from patviewer.cli.conventions import add_source, emit, open_services
from patviewer.cli.main import DONE
from patviewer.library.merging import Publication
from patviewer.model.documents import Document
from patviewer.model.numbers import PublicationNumber
from patviewer.model.parts import Part
from patviewer.model.progress import Progress
from patviewer.model.unread import describe_unread
from patviewer.sources.source import LIBRARY


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("document", metavar="FILE|NUMBER")
    add_source(parser)
    parser.add_argument("--ocr", action="store_true", help="read scanned pages, and list the reference numerals")


def run(arguments: Namespace) -> int:
    with open_services() as services:
        progress = Progress()
        route, document = services.documents.find(arguments.document, arguments.source, progress)
        result = (services.text.recognise if arguments.ocr else services.text.recall)(route, document, progress)
        parts = services.text.parts(route, result.document, progress).parts if arguments.ocr else ()
        unread = services.text.unread_pages(route, result.document, progress)
        publication = (
            services.library.publication(result.document.file_key) if result.document.origin == LIBRARY else None
        )
    for sentence in describe_unread([*(unread or ()), *(gap for gap in result.gaps if gap not in (unread or ()))]):
        print(sentence, file=sys.stderr)
    data = _describe(result.document, result.number)
    data["unread_pages"] = None if unread is None else [each.page for each in unread]
    files = _files(publication, result.document)
    lines = [*_lines(data), *_file_lines(files), *_part_lines(parts)]
    data |= {"files": files, "remarks": document.remarks}
    data["unread"] = [{"page": each.page, "reason": each.reason.value, "detail": each.why} for each in unread or ()]
    if arguments.ocr:
        data["numerals"] = [{"sign": part.sign, "name": part.name, "pages": list(part.pages)} for part in parts]
    emit(arguments, data, lines)
    return DONE


def _files(publication: Publication | None, shown: Document) -> list[dict[str, object]]:
    files = [file.document for file in publication.files] if publication else []
    return [
        {"id": str(each.file_key), "name": each.label, "pages": each.page_count, "shown": each.file_id == shown.file_id}
        for each in files
    ]


def _file_lines(files: list[dict[str, object]]) -> Iterator[str]:
    for file in files if len(files) > 1 else ():
        yield f"{file['id']:18}{file['name']}; pages: {file['pages']}{'; shown' if file['shown'] else ''}"


def _describe(document: Document, number: PublicationNumber | None) -> dict[str, object]:
    bibliography = document.bibliography
    return {
        "number": str(number) if number else None,
        "title": bibliography.title,
        "applicants": list(bibliography.applicants),
        "inventors": list(bibliography.inventors),
        "published": _day(bibliography.published),
        "filed": _day(bibliography.filed),
        "priorities": [
            {"country": each.country, "number": each.number, "filed": _day(each.filed)}
            for each in bibliography.priorities
        ],
        "earlier": [
            {"number": str(each.number) if each.number else None, "published": _day(each.published)}
            for each in bibliography.earlier
        ],
        "ipc": list(map(str, bibliography.all_ipc)),
        "cpc": list(map(str, bibliography.cpc)),
        "abstract": bibliography.abstract,
        "citations": list(map(str, bibliography.citations)),
        "uncertain": [each.value for each in bibliography.uncertain],
        "source": document.origin,
        "pages": document.page_count,
        "sections": {section.value: list(pages) for section, pages in document.structure.parts},
        "sections_inferred": document.structure.inferred,
    }


def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None


def _item(item: object) -> str:
    return " ".join(filter(None, item.values())) if isinstance(item, dict) else str(item)


def _lines(data: dict[str, object]) -> Iterator[str]:
    for name, value in data.items():
        if isinstance(value, dict):
            yield from _lines(value)
        elif value:
            shown = "; ".join(map(_item, value)) if isinstance(value, list) else "yes" if value is True else value
            yield f"{name:18}{shown}"


def _part_lines(parts: Sequence[Part]) -> Iterator[str]:
    for part in parts:
        pages = f"page {', '.join(map(str, part.pages))}" if part.pages else "only in the text"
        yield f"{'numeral ' + part.sign:18}{part.name or 'only in the drawings'} ({pages})"
