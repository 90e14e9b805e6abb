"""The sheets of a spreadsheet, in time and memory that follow its filled cells."""

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from typing import Any

from lxml import etree

from patviewer.formats.lists.sheets import Worksheet
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.system.encodings import decoded
from patviewer.system.files import File
from patviewer.system.markup import Element, parse_xml, root_name, text_of

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PLACE = re.compile(rb"""(?<=\sr=["'])([A-Z]{0,3})(\d{1,8})(?=["'])""")
_SMALL_AREA = 1_000_000  # cells, filled or not; calamine takes 32 bytes for each, and Python 8 more
_MOST_EMPTY = 20  # cells for each that is filled
_MOST_REPEATS = 256
# What a reader of binary records raises when they are cut or scrambled.
_BROKEN = (AssertionError, EOFError, LookupError, TypeError, ValueError, NotImplementedError, struct.error, zlib.error)

Cells = Mapping[int, Mapping[int, str]]  # by line and column


def is_workbook(file: File) -> bool:
    """Word's files are packed as Excel's are. Web sites often send an HTML table under the name of a workbook."""
    suffix = file.path.suffix.lower()
    if file.head.startswith((_ZIP, _OLE)):
        return not suffix.startswith((".doc", ".ppt", ".odt", ".odp", ".msg"))
    root = root_name(file.head)
    return root == "Workbook" or (
        bool(root) and suffix == ".xls" and b"<table" in file.head.lower().replace(b"\0", b"")
    )


def read_workbook(content: bytes) -> list[Worksheet]:
    try:
        if content.startswith(_OLE):
            return _read_xls(content)
        if content.startswith(_ZIP):
            return _read_packed(content)
        return _read_xml_sheets(parse_xml(content)) if root_name(content[:4096]) == "Workbook" else _read_html(content)
    except (zipfile.BadZipFile, RuntimeError, *_BROKEN) as error:
        raise _damaged(error) from error


def _damaged(error: Exception) -> InputError:
    cause = str(error).rstrip(".")[:120] or type(error).__name__
    return InputError(tr("The spreadsheet is damaged or encrypted: {cause}.", cause=cause))


def _text(value: object) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat()
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _sheet(name: str, cells: Cells) -> Worksheet:
    """Columns that are empty throughout are left out."""
    columns = sorted({column for row in cells.values() for column in row})
    _check_area(len(cells) * len(columns), sum(map(len, cells.values())))
    return Worksheet.of(name, ((line, [row.get(column, "") for column in columns]) for line, row in cells.items()))


def _check_area(area: int, filled: int) -> None:
    if area > max(4 * _SMALL_AREA, 2 * _MOST_EMPTY * filled):
        raise InputError(tr("The spreadsheet's cells are scattered, and form no table."))


def _read_xls(content: bytes) -> list[Worksheet]:
    import xlrd

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE and 0 < cell.value < 200_000:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        return "" if cell.ctype == xlrd.XL_CELL_ERROR else _text(cell.value)

    def cells(sheet: Any) -> Cells:
        rows = ((at + 1, enumerate(sheet.row(at))) for at in range(sheet.nrows) if sheet.row_len(at))
        return {line: {column: text(cell) for column, cell in row if cell.value != ""} for line, row in rows}

    try:
        book = xlrd.open_workbook(
            file_contents=content, ragged_rows=True, ignore_workbook_corruption=True, logfile=io.StringIO()
        )
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError) as error:
        raise _damaged(error) from error
    return [_sheet(sheet.name, cells(sheet)) for sheet in book.sheets()]


def _read_packed(content: bytes) -> list[Worksheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "content.xml" in archive.namelist():
            return _read_ods(parse_xml(archive.read("content.xml")))
        content, lines = _closed_up(archive) or (content, [])
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            tables = [(name, book.get_sheet_by_name(name)) for name in book.sheet_names]
    except CalamineError as error:
        raise _damaged(error) from error
    sheets = []
    for name, table in tables:
        rows = enumerate(table.to_python(), table.start[0] if table.start else 0)
        sheets.append(Worksheet.of(name, ((lines[at] if lines else at + 1, list(map(_text, row))) for at, row in rows)))
    return sheets


def _closed_up(archive: zipfile.ZipFile) -> tuple[bytes, list[int]] | None:
    """The workbook without its empty rows and columns, and the line that each row had. None if it has few.

    Calamine makes room for every cell between the first and the last, however far a stray one lies.
    """
    names = [name for name in archive.namelist() if re.search(r"(?i)sheets[/\\][^/\\]+\.xml$", name)]
    places = {name: _PLACE.findall(archive.read(name)) for name in names}
    if not any(_is_sparse(each) for each in places.values()):
        return None
    lines = sorted({int(line) for each in places.values() for _, line in each})
    new_lines = {line: b"%d" % at for at, line in enumerate(lines, 1)}
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            content = archive.read(name)
            copy.writestr(name, _renumbered(content, places[name], new_lines) if name in places else content)
    return packed.getvalue(), lines


def _is_sparse(places: list[tuple[bytes, bytes]]) -> bool:
    columns, lines = {column for column, _ in places}, {line for _, line in places}
    area = max(map(_column_number, columns), default=0) * max(map(int, lines), default=0)
    return area > max(_SMALL_AREA, _MOST_EMPTY * len(places))


def _renumbered(sheet: bytes, places: list[tuple[bytes, bytes]], lines: Mapping[int, bytes]) -> bytes:
    from xlsxwriter.utility import xl_col_to_name

    columns = sorted({column for column, _ in places if column}, key=_column_number)
    _check_area(len(columns) * len(lines), len(places))
    letters = {column: xl_col_to_name(at).encode() for at, column in enumerate(columns)}
    return _PLACE.sub(lambda place: letters.get(place[1], b"") + lines[int(place[2])], sheet)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * int(26**power) for power, letter in enumerate(reversed(letters)))


def _attribute(element: Element, name: str) -> str:
    return next((str(value) for key, value in element.items() if key.rpartition("}")[2] == name), "")


def _placed(elements: Iterable[Element], repeat: str = "", index: str = "") -> Iterator[tuple[range, Element]]:
    """Rows or cells with their places, where an attribute may repeat one or say where it stands."""
    at = 1
    for element in elements:
        at = int(_attribute(element, index) or at)
        places = range(at, at + int(_attribute(element, repeat) or 1))
        yield places[:_MOST_REPEATS], element
        at = places.stop + int(_attribute(element, "MergeAcross") or 0)


def _read_ods(root: Element) -> list[Worksheet]:
    def cells(row: Element) -> dict[int, str]:
        placed = _placed(row.iterchildren("{*}table-cell", "{*}covered-table-cell"), "number-columns-repeated")
        return {at: text for places, cell in placed if (text := text_in(cell)) for at in places}

    def text_in(cell: Element) -> str:
        return _attribute(cell, "date-value")[:10] or "\n".join(map(text_of, cell.iterchildren("{*}p")))

    def rows(table: Element) -> Cells:
        placed = _placed(table.iter("{*}table-row"), "number-rows-repeated")
        return {places[0]: filled for places, row in placed if (filled := cells(row))}

    return [_sheet(_attribute(table, "name"), rows(table)) for table in root.iter("{*}table")]


def _read_xml_sheets(root: Element) -> list[Worksheet]:
    """Excel's "XML Spreadsheet 2003"."""

    def cells(row: Element) -> dict[int, str]:
        placed = _placed(row.iterchildren("{*}Cell"), index="Index")
        return {places[0]: text for places, cell in placed if (text := text_of(cell.find("{*}Data")))}

    def rows(sheet: Element) -> Cells:
        return {places[0]: cells(row) for places, row in _placed(sheet.iter("{*}Row"), index="Index")}

    return [_sheet(_attribute(sheet, "Name"), rows(sheet)) for sheet in root.iter("{*}Worksheet")]


def _read_html(content: bytes) -> list[Worksheet]:
    root = etree.fromstring(decoded(content)[0].encode(), etree.HTMLParser(encoding="utf-8", no_network=True))
    for line_break in root.iter("br"):
        line_break.tail = "; " + (line_break.tail or "")

    def rows(table: Element) -> Iterator[tuple[int, list[str]]]:
        own = (row for row in table.iter("tr") if next(row.iterancestors("table")) is table)
        return enumerate(([text_of(cell) for cell in row.iterchildren("td", "th")] for row in own), 1)

    return [Worksheet.of(str(at), rows(table)) for at, table in enumerate(root.iter("table"), 1)]
