"""The `language-data` command: shows, fetches and removes the dictionary and the model."""

from argparse import ArgumentParser, Namespace

from patviewer.cli.conventions import emit, open_services, shown_progress, warn
from patviewer.cli.main import DONE, FAILED
from patviewer.language import origins
from patviewer.model.errors import InputError
from patviewer.model.outcomes import Outcome, Result


def add_arguments(parser: ArgumentParser) -> None:
    action = parser.add_mutually_exclusive_group()
    hosts = f"{origins.MODEL_FILES[0].host} and {origins.DICTIONARY_FILE.host}"
    action.add_argument("--download", action="store_true", help=f"get what is missing or damaged, from {hosts}")
    action.add_argument("--remove", action="store_true", help="delete both")
    parser.add_argument("--mirror", metavar="URL|FOLDER", help="with --download: take them from here")
    parser.add_argument("--index", action="store_true", help="read the library and the schemes now, at idle priority")


def run(arguments: Namespace) -> int:
    if arguments.mirror and not arguments.download:
        raise InputError("--mirror belongs to --download.")
    outcomes: list[Outcome] = []
    with open_services() as services, shown_progress() as progress:
        finding = services.finding
        if arguments.remove:
            finding.remove()
        elif arguments.download:
            outcomes = finding.download(arguments.mirror or "", progress)
        if arguments.index:
            finding.build(progress)
        status, is_indexed = finding.status(), not finding.has_work()
    installed = status.installed_dictionary and str(status.installed_dictionary)
    data = {
        "folder": str(status.folder),
        "model": {
            "state": status.model,
            "name": origins.MODEL_NAME,
            "revision": origins.MODEL_REVISION,
            "sha256": origins.MODEL_FILES[0].sha256,
            "credit": origins.MODEL_CREDIT,
        },
        "dictionary": {
            "state": status.dictionary,
            "version": status.dictionary_version,
            "installed": installed,
            "credit": origins.DICTIONARY_CREDIT,
        },
        "indexed": is_indexed,
        "downloads": [{"file": each.file, "result": each.result, "detail": each.detail} for each in outcomes],
    }
    lines = [f"{'Model:':12}{status.model} ({origins.MODEL_CREDIT})"]
    lines += [f"{'Dictionary:':12}{status.dictionary} ({origins.DICTIONARY_CREDIT})"]
    lines += [f"{'':12}installed as {installed}, which needs no download"] if installed else []
    lines += [f"{'Folder:':12}{status.folder}"]
    lines += [f"--download would contact {' and '.join(status.hosts)}."] if status.hosts else []
    lines += [] if is_indexed else ["The index is not complete; the window builds it, and so does --index."]
    emit(arguments, data, lines)
    warn(failures := [f"{each.file}: {each.detail}" for each in outcomes if each.result is Result.FAILED])
    return FAILED if failures else DONE
