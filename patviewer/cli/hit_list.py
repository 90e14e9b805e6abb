"""The `list` command: reads a hit list that another tool exported."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from patviewer.cli.hit_output import emit_hits
from patviewer.cli.main import DONE
from patviewer.formats.lists.tables import ListChoice, read_list
from patviewer.model.errors import InputError
from patviewer.system.files import File, cause_of


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a spreadsheet, CSV, RIS, BibTeX, or text with numbers")
    parser.add_argument("--encoding", default="", metavar="NAME", help="of a text file, such as cp1250")


def run(arguments: Namespace) -> int:
    try:
        saved = read_list(File.on_disk(arguments.file), ListChoice(arguments.encoding))
    except (InputError, OSError) as error:
        raise InputError(f"{arguments.file}: {cause_of(error)}") from error
    rejected = [
        {"row": row.line, "text": row.text}
        | {key: value for key in ("reason", "sheet") if (value := getattr(row, key))}
        for row in saved.rejected
    ]
    emit_hits(arguments, saved.hits, {row.number: row.bibliography.title for row in saved.rows}, rejected=rejected)
    for row in saved.rejected:
        print(row, file=sys.stderr)
    return DONE
