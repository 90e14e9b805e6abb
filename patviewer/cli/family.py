"""The `family` command: a document's family members and legal events."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from datetime import date

from patviewer.cli.conventions import add_source, emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.families import Family, FamilyMember
from patviewer.model.progress import Progress


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("document", metavar="FILE|NUMBER")
    add_source(parser)
    parser.add_argument("--ocr", action="store_true", help="first read a scan's number and priorities from its pages")


def run(arguments: Namespace) -> int:
    with open_services() as services:
        progress, name = Progress(), arguments.document
        if arguments.ocr:
            read = services.text.recognise(*services.documents.find(name, arguments.source, progress), progress)
            name = name if read.document.number and not read.renumbered else str(read.number or name)
        family = services.families.find(name, arguments.source, progress)
        readable = family.readable(services.families.languages())
    data = {
        "members": [
            {"number": str(each.number), "published": _day(each.published), "language": each.language}
            for each in family.members
        ],
        "events": [
            {
                "date": _day(each.day),
                "code": each.code,
                "text": each.text,
                "number": str(each.number),
                "country": each.country,
                "details": each.details,
            }
            for each in family.events
        ],
        "earliest": family.earliest and str(family.earliest.number),
        "readable": readable and str(readable.number),
        "source": family.origin,
        "truncated": family.truncated,
        "warnings": family.warnings,
    }
    emit(arguments, data, _lines(family, readable))
    for warning in family.warnings:
        print(warning, file=sys.stderr)
    return DONE


def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None


def _lines(family: Family, readable: FamilyMember | None) -> Iterator[str]:
    for member in family.members:
        notes = ["earliest"] * (member == family.earliest) + ["in your language"] * (member == readable)
        yield f"{member.number!s:20}{_day(member.published) or '':12}{member.language:4}{', '.join(notes)}".rstrip()
    if family.events:
        yield ""
    for event in family.events:
        text = "; ".join(filter(None, (event.text, *event.details)))
        yield f"{_day(event.day) or '':12}{event.code:6}{event.country:3}{text}"
