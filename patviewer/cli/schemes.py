"""The `schemes` command: lists and downloads the classification schemes."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from patviewer.classification.entries import SchemeContents, lacking_notice
from patviewer.classification.settings import PUBLISHERS
from patviewer.cli.conventions import emit, open_services
from patviewer.cli.main import DONE, FAILED
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress, Step
from patviewer.model.symbols import Scheme
from patviewer.services.schemes import SchemeService


def add_arguments(parser: ArgumentParser) -> None:
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--download", action="store_true", help="get the current CPC and IPC from their publishers")
    action.add_argument("--remove", action="store_true", help="delete a scheme, so that any edition can follow it")
    parser.add_argument("--scheme", type=str.lower, choices=[scheme.value for scheme in Scheme], help="only this one")
    parser.add_argument("--mirror", metavar="URL", help="download from here; it keeps the publishers' paths")


def run(arguments: Namespace) -> int:
    chosen = [Scheme(arguments.scheme)] if arguments.scheme else []
    outcomes: list[Outcome] = []
    with open_services() as services:
        schemes = services.schemes.local()
        schemes.adopt_bundle()
        if arguments.remove:
            if not chosen:
                raise InputError("Name the scheme to remove with --scheme.")
            schemes.remove(chosen[0])
        elif arguments.download:
            outcomes = _download(schemes, chosen, arguments.mirror or "")
        try:
            schemes.provide_starter()
        except PatviewerError as error:  # on a read-only disk, what is there can still be listed
            print(error, file=sys.stderr)
        holdings = [
            contents
            for scheme in chosen or Scheme
            for language in schemes.languages(scheme)
            if (contents := schemes.in_language(language).contents(scheme))
        ]
    downloads = [{"file": each.file, "result": each.result, "detail": each.detail} for each in outcomes]
    failures = [each for each in outcomes if each.result is Result.FAILED]
    lines = [f"{each.file}: {each.detail}" for each in outcomes if each not in failures]
    lines += [line for contents in holdings for line in _lines(contents)]
    emit(arguments, {"schemes": list(map(_data, holdings)), "downloads": downloads}, lines or ["No scheme."])
    for failure in failures:
        print(f"{failure.file}: {failure.detail}", file=sys.stderr)
    return FAILED if failures else DONE


def _download(schemes: SchemeService, chosen: list[Scheme], mirror: str) -> list[Outcome]:
    def show(step: Step) -> None:
        share = f"{100 * step.done // step.total:3} %" if step.total else "     "
        print(f"{share} {step.label[:50]:50}", end="\r", file=sys.stderr)

    if Scheme.USPC in chosen:
        raise InputError("The USPC is no longer published for download; import its class definitions from a file.")
    try:
        return schemes.download(chosen or list(PUBLISHERS), Progress(show if sys.stderr.isatty() else None), mirror)
    finally:
        if sys.stderr.isatty():
            show(Step(0, 0))


def _data(contents: SchemeContents) -> dict[str, object]:
    return {
        "scheme": contents.edition.scheme,
        "language": contents.edition.language,
        "edition": contents.edition.name,
        "entries": sum(count for _, count in contents.parts),
        "sources": [
            {"edition": part.name, "kind": part.grade.name.lower(), "entries": n} for part, n in contents.parts
        ],
        "definitions": contents.definitions,
        "catchwords": contents.catchwords,
        "not_imported": list(map(str, contents.lacking)),
        "nested_by_cpc": contents.nested_by.name if contents.nested_by else None,
    }


def _lines(contents: SchemeContents) -> Iterator[str]:
    (main, count), *others = contents.parts
    yield f"{main.label}: {count} entries"
    yield from (f"  with {size} entries of {edition.label}" for edition, size in others)
    for name, date in (("definitions", contents.definitions), ("catchwords", contents.catchwords)):
        if date is not None:
            yield f"  with {name} {date}"
    if contents.nested_by:
        yield f"  with the levels of {contents.nested_by.label}"
    if contents.lacking:
        yield f"  {lacking_notice(contents.lacking)}"
