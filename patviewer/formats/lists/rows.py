"""The hits in the rows of a table whose layout is known."""

import re
from collections.abc import Iterator, Mapping, Sequence

from patviewer.formats.lists.columns import Dialect, ListColumn, is_ambiguous, is_day_first
from patviewer.formats.lists.layout import TableLayout
from patviewer.formats.lists.numbers import mentions_of, reasons_in, rejection
from patviewer.formats.lists.sheets import SheetRow, Worksheet
from patviewer.formats.saved_list import Rejected, Row, SavedList
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber, RefusedNumberError

_STATED_TOTAL = re.compile(r"(\d[\d,. ]{0,15}) (?:results? found|Ergebnisse|Treffer|résultats)")
_ROUNDED = re.compile(r"\d[.,]\d+E\+?\d+")
_WORD = re.compile(r"[\w?]")
_KIND = re.compile(r"[A-Z]\d?")
# Applications whose publication has the same number. Brazil's may be followed by a check digit.
_SAME_NUMBER = {
    "AU": re.compile(r"(20\d{8})"),
    "BR": re.compile(r"(?:BR ?)?((?:PI|MU) ?\d{7}|[12]\d20\d{8}|\d{7})(?:-\d)?"),
    "DE": re.compile(r"([12]0\d{10}|(?:19[5-9]|10[0-3])\d{5})(?:\.\d)?"),
}
_SEVERAL = (ListColumn.IPC, ListColumn.CPC)  # of the other columns, the first that is filled counts


def read_rows(sheet: Worksheet, layout: TableLayout) -> SavedList:
    rows = _data_rows(sheet, layout)
    records = [_record(row, layout) for row in rows]
    dates = [record.get(column, "") for record in records for column in (ListColumn.PUBLISHED, ListColumn.FILED)]
    dialect = Dialect(is_day_first(dates), ListColumn.LINK in layout.columns)
    hits: list[Row] = []
    rejected: list[Rejected] = []
    for row, record in zip(rows, records, strict=True):
        found = number_of_row(row, layout)
        if isinstance(found, PublicationNumber):
            hits.append(Row(found, dialect.bibliography(record)))
        else:
            rejected.append(rejection(row.line, " | ".join(filter(None, row.cells)), [found]))
    warnings = [layout.doubt] if layout.doubt else []
    if dialect.day_first is None and (unclear := next(filter(is_ambiguous, dates), "")):
        warnings.append(
            tr("Dates such as {date} are left out, since day and month cannot be told apart.", date=unclear)
        )
    if _has_only_keys(layout) and any(hit.number.country != "WO" for hit in hits):
        warnings.append(
            tr(
                "This list gives publication numbers only for WO. Other hits are applications of offices that "
                "publish under the application's number. Export the publication numbers too."
            )
        )
    stated = _STATED_TOTAL.search(" ".join(cell for row in sheet.rows[: layout.start] for cell in row.cells))
    if stated and (total := int(re.sub(r"\D", "", stated[1]))) > len(rows):
        warnings.append(tr("The file holds {count} of the search's {total} hits.", count=len(rows), total=total))
    return SavedList(tuple(hits), tuple(rejected), tuple(warnings), in_doubt=bool(layout.doubt))


def number_of_row(row: SheetRow, layout: TableLayout) -> PublicationNumber | str:
    """Or why it has none. Espacenet lists a family's stages in one cell, the one that was found first."""
    office = (_first(row, layout, ListColumn.COUNTRY) or layout.office).upper()
    kind = _first(row, layout, ListColumn.KIND).upper()
    reason = ""
    found: PublicationNumber | None = None
    for cell in _number_cells(row, layout):
        number = number_of_cell(cell, office, kind if _KIND.fullmatch(kind) else "")
        if isinstance(number, str):
            reason = reason or number
        elif not found or found.covers(number):  # a later column may have the kind that the first lacks
            found = number
        if found and found.kind:
            break
    if not (found or reason) and (filed := _first(row, layout, ListColumn.APPLICATION)):
        return tr("“{text}” is an application number, not a publication number.", text=filed[:40])
    return found or reason


def number_of_cell(cell: str, office: str = "", kind: str = "") -> PublicationNumber | str:
    """With the office and the kind from fields of their own, where the cell lacks them. Or why it has none."""
    if _ROUNDED.fullmatch(cell):
        return tr("“{text}” was rounded by a spreadsheet; export the column as text.", text=cell)
    if office and not cell.upper().startswith(office):
        try:
            return _with_kind(PublicationNumber.parse(f"{office} {cell}"), f"{office} {cell}", kind)
        except RefusedNumberError as error:
            if not mentions_of(cell):
                return str(error)
        except InputError:
            pass
    mentions = mentions_of(cell)
    if number := next((each.number for each in mentions if each.number), None):
        return _with_kind(number, cell, kind)
    if not mentions and not office and re.fullmatch(r"\d[\d ,./-]{4,}(?:[A-Z]\d?)?", cell):
        return tr("“{text}” lacks the office's code, such as EP or US.", text=cell)
    return next(iter(reasons_in(mentions)), "")


def _with_kind(number: PublicationNumber, text: str, kind: str) -> PublicationNumber:
    """Read again with it, since the kind may change what the digits mean."""
    if not kind or not kind.startswith(number.kind):
        return number
    whole = PublicationNumber.try_parse(f"{text} {kind}") or PublicationNumber.try_parse(
        f"{number.without_kind()}{kind}"
    )
    return whole or number


def _number_cells(row: SheetRow, layout: TableLayout) -> Iterator[str]:
    columns = layout.columns
    places = (*(columns.get(ListColumn.NUMBER) or columns.get(ListColumn.ID, ())), *columns.get(ListColumn.LINK, ()))
    yield from filter(None, map(row.cell, places))
    if (key := _first(row, layout, ListColumn.WIPO_KEY)).startswith("WO"):
        yield key
    elif (rule := _SAME_NUMBER.get(key[:2])) and (same := rule.fullmatch(_first(row, layout, ListColumn.APPLICATION))):
        yield f"{key[:2]} {same[1]}"


def _has_only_keys(layout: TableLayout) -> bool:
    return ListColumn.WIPO_KEY in layout.columns and ListColumn.NUMBER not in layout.columns


def _first(row: SheetRow, layout: TableLayout, column: ListColumn) -> str:
    return next(filter(None, map(row.cell, layout.columns.get(column, ()))), "")


def _data_rows(sheet: Worksheet, layout: TableLayout) -> Sequence[SheetRow]:
    """Lists that were joined repeat their headings. A rule or a row of dashes is no row."""
    headings = sheet.rows[layout.start - 1].cells if 0 < layout.start <= len(sheet.rows) else None
    return [row for row in sheet.rows[layout.start :] if row.cells != headings and _WORD.search("".join(row.cells))]


def _record(row: SheetRow, layout: TableLayout) -> Mapping[ListColumn, str]:
    record = {
        column: "\n".join(map(row.cell, places)) if column in _SEVERAL else _first(row, layout, column)
        for column, places in layout.columns.items()
    }
    if stacked := record.get(ListColumn.STACKED_DATES):
        record |= zip((ListColumn.FILED, ListColumn.PUBLISHED), stacked.split(), strict=False)
    return record
