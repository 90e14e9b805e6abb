"""A hit list from a table, whatever its encoding, separator, preamble and line ends."""

import csv
import hashlib
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from patviewer.formats.lists.columns import Dialect, ListColumn, columns_of, is_ambiguous, is_day_first
from patviewer.formats.lists.numbers import numbers_of, read_numbers, rejection
from patviewer.formats.saved_list import Row, SavedList
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.system.encodings import decoded, is_text
from patviewer.system.files import File

Table = Sequence[Sequence[str]]

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_SEPARATORS = ";,\t|"
_PREAMBLE_ROWS = 50
_LONGEST_CELL = 10_000_000
_STATED_TOTAL = re.compile(r"(\d[\d,. ]*) (?:results? found|Ergebnisse|Treffer|résultats)")


def is_workbook(file: File) -> bool:
    """Word's files are packed as Excel's are."""
    return file.head.startswith(_WORKBOOK_MARKS) and not file.path.suffix.lower().startswith((".doc", ".ppt", ".odt"))


def is_list(file: File) -> bool:
    """A table with a column of publication numbers, or text with one on most lines."""
    if is_workbook(file):
        return True
    if not is_text(file.head):
        return False
    text = decoded(file.head)[0]
    lines = [line for line in text.splitlines() if line.strip()][:_PREAMBLE_ROWS]
    headed = any(_header(_split(text, separator, _PREAMBLE_ROWS)) for separator in _SEPARATORS)
    return headed or 2 * sum(bool(numbers_of(line)) for line in lines) >= max(len(lines), 1)


def read_list(file: File) -> SavedList:
    content = file.read()
    if is_workbook(file):
        saved = _read_workbook(content)
    elif not is_text(file.head):
        saved = SavedList()
    else:
        text, guessed = decoded(content)
        saved = read_text(text)
        if guessed:
            guess = tr("The file does not state its encoding, and was read as {name}.", name=guessed)
            saved = replace(saved, warnings=(*saved.warnings, guess))
    if not saved.rows:
        raise InputError(tr("No publication numbers were found in it."))
    return replace(saved, name=file.path.name, digest=hashlib.sha256(content).hexdigest())


def read_text(text: str) -> SavedList:
    """Pasted or from a file: a table with headings, or just numbers."""
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\0", "").rstrip("\x1a")

    def known_columns(separator: str) -> int:
        header = _header(_split(text[:100_000], separator, _PREAMBLE_ROWS))
        return len(header[1]) if header else 0

    separator = max(_SEPARATORS, key=known_columns)
    return _read_table(_split(text, separator)) if known_columns(separator) else read_numbers(text)


def _split(text: str, separator: str, limit: int | None = None) -> Table:
    csv.field_size_limit(_LONGEST_CELL)
    try:
        return list(islice(_rows(io.StringIO(text, newline=None).readlines(), separator), limit))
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


def _read_workbook(content: bytes) -> SavedList:
    """The first sheet with known headings, or else the first with any numbers."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
            sheets = [
                workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names
            ]
    except CalamineError as error:
        raise InputError(tr("The spreadsheet is damaged or encrypted: {cause}.", cause=error)) from error
    tables = [[[_cell(value) for value in row] for row in sheet] for sheet in sheets]
    if headed := next(filter(_header, tables), None):
        return _read_table(headed)
    plain = (read_numbers("\n".join("\t".join(row).replace("\n", "\t") for row in table)) for table in tables)
    return next((saved for saved in plain if saved.rows), SavedList())


def _cell(value: object) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _header(table: Table) -> tuple[int, dict[ListColumn, list[int]]] | None:
    for index, row in enumerate(table[:_PREAMBLE_ROWS]):
        columns = columns_of(row)
        if ListColumn.NUMBER in columns:
            return index, columns
        if (
            ListColumn.ID in columns and ListColumn.TITLE in columns
        ):  # any table has an id; a hit list has numbers in it
            cells = (row[at] for row in table[index + 1 : index + 6] for at in columns[ListColumn.ID] if at < len(row))
            if any(map(numbers_of, cells)):
                return index, columns
    return None


def _read_table(table: Table) -> SavedList:
    start, columns = _header(table) or (0, {})
    lines = [(line, row) for line, row in enumerate(table[start + 1 :], start + 2) if "".join(row).strip()]
    records = [
        {column: "\n".join(row[at] for at in places if at < len(row)).strip() for column, places in columns.items()}
        for _, row in lines
    ]
    dates = [record.get(column, "") for record in records for column in (ListColumn.PUBLISHED, ListColumn.FILED)]
    dialect = Dialect(is_day_first(dates), ListColumn.LINK in columns)
    rows: dict[PublicationNumber, Row] = {}
    rejected = []
    for (line, row), record in zip(lines, records, strict=True):
        # Espacenet lists a family's stages in one cell, the one that was found first.
        numbers = numbers_of(
            record.get(ListColumn.NUMBER) or record.get(ListColumn.ID) or record.get(ListColumn.LINK, "")
        )
        if numbers:
            rows.setdefault(numbers[0], Row(numbers[0], dialect.bibliography(record)))
        elif row != table[start]:  # lists that were joined repeat their headings
            rejected.append(rejection(line, " | ".join(filter(None, row))))
    warnings = []
    if dialect.day_first is None and (unclear := next(filter(is_ambiguous, dates), "")):
        warnings.append(
            tr("Dates such as {date} are left out, since day and month cannot be told apart.", date=unclear)
        )
    stated = _STATED_TOTAL.search(" ".join(cell for row in table[:start] for cell in row))
    if stated and (total := int(re.sub(r"\D", "", stated[1]))) > len(lines):
        warnings.append(tr("The file holds {count} of the search's {total} hits.", count=len(lines), total=total))
    return SavedList(tuple(rows.values()), tuple(rejected), tuple(warnings))
