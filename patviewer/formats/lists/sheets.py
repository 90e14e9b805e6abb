"""The rows and cells of a table, and how text falls into them."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from patviewer.model.errors import InputError
from patviewer.model.language import tr

SEPARATORS = "\t;,|"
_LONGEST_CELL = 10_000_000


@dataclass(frozen=True)
class SheetRow:
    line: int  # as a spreadsheet counts, from 1
    cells: Sequence[str]

    def cell(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""


@dataclass(frozen=True)
class Worksheet:
    """Without its empty rows."""

    name: str
    rows: Sequence[SheetRow]

    @classmethod
    def of(cls, name: str, rows: Iterable[tuple[int, Sequence[str]]]) -> "Worksheet":
        return cls(name, [SheetRow(line, cells) for line, cells in rows if "".join(cells).strip()])


def split_text(text: str, separator: str, limit: int | None = None) -> Worksheet:
    csv.field_size_limit(_LONGEST_CELL)
    try:
        return Worksheet.of(
            "", enumerate(islice(_rows(io.StringIO(text, newline=None).readlines(), separator), limit), 1)
        )
    except csv.Error as error:
        raise InputError(tr("The file is damaged: {cause}.", cause=error)) from error


def _rows(lines: Sequence[str], separator: str) -> Iterator[list[str]]:
    """A quote that is never closed ends with its line, or it would swallow the rows that follow."""

    def row_of(start: int, stop: int) -> tuple[list[str], int]:
        reader = csv.reader((lines[at] for at in range(start, stop)), delimiter=separator, skipinitialspace=True)
        return next(reader), start + reader.line_num

    quoted = re.compile(f'(?<![^{separator}]) *"(?:[^"]|"")*+" *(?![^{separator}])')
    start = 0
    while start < len(lines):
        row, stop = row_of(start, len(lines))
        if stop > start + 1 and "\n" in quoted.sub("", "".join(lines[start:stop]).rstrip("\n")):
            row, stop = row_of(start, start + 1)
        yield row
        start = stop
