"""A hit list as CSV, and any table as XLSX. No cell can become a formula."""

import csv
import io
from collections.abc import Mapping, Sequence
from datetime import date

from patviewer.casework.cases import Case
from patviewer.casework.claims import format_claims
from patviewer.casework.document_notes import DocumentNotes, format_categories
from patviewer.casework.export.blocks import printable
from patviewer.model.bibliography import Bibliography
from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import DocumentKey, PublicationNumber

Row = tuple[str | date, ...]

_WIDTHS = {
    tr_noop("Publication number"): 20,
    tr_noop("Title"): 56,
    tr_noop("Applicants"): 30,
    tr_noop("Inventors"): 26,
    tr_noop("Publication date"): 17,
    tr_noop("IPC"): 24,
    tr_noop("CPC"): 24,
    tr_noop("Family"): 12,
    tr_noop("Seen"): 8,
    tr_noop("Tags"): 20,
    tr_noop("Citations"): 18,
    tr_noop("Note"): 50,
}
_FIRST_EXCEL_YEAR = 1901  # Excel has no dates before 1900, and miscounts that year


def hit_rows(case: Case, keys: Sequence[DocumentKey], bibliographies: Mapping[DocumentKey, Bibliography]) -> list[Row]:
    """The first row is the head."""
    seen, document_notes = set(case.seen), {notes.key: notes for notes in case.document_notes}
    rows: list[Row] = [tuple(map(tr, _WIDTHS))]
    for key in keys:
        bibliography, notes = bibliographies.get(key) or Bibliography(), document_notes.get(key) or DocumentNotes(key)
        cited = (f"{format_categories(each.categories)} {format_claims(each.claims)}" for each in notes.citations)
        rows.append(
            (
                str(key) if isinstance(key, PublicationNumber) else "",
                bibliography.title or notes.reference.title,
                "; ".join(bibliography.applicants),
                "; ".join(bibliography.inventors),
                bibliography.published or notes.reference.published or "",
                "; ".join(map(str, bibliography.all_ipc)),
                "; ".join(map(str, bibliography.cpc)),
                bibliography.family,
                "x" if key in seen else "",
                "; ".join(map(case.details.tag_name, notes.tags)),
                "; ".join(map(str.strip, cited)),
                notes.note,
            )
        )
    return rows


def render_csv(rows: Sequence[Row]) -> bytes:
    text = io.StringIO()
    # Every cell is quoted, so that a spreadsheet which splits at semicolons finds no new cell inside one.
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows([_inert(printable(str(value))) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel guesses a code page


def _inert(text: str) -> str:
    """CSV has no types; a leading apostrophe is how spreadsheets are told that a cell is text."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def render_xlsx(rows: Sequence[Row], widths: Sequence[int] = tuple(_WIDTHS.values()), *, chart: bool = False) -> bytes:
    """A chart wraps its text, and keeps two columns in sight."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        head, day = book.add_format({"bold": True}), book.add_format({"num_format": "yyyy-mm-dd", "align": "left"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"}) if chart else None
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width, wrapped)
        for line, row in enumerate(rows):
            for column, value in enumerate(row):
                if isinstance(value, date) and value.year >= _FIRST_EXCEL_YEAR:
                    sheet.write_datetime(line, column, value, day)
                elif (text := printable(str(value))).startswith("<r>") and text.endswith("</r>"):
                    # XlsxWriter would take this for its own rich-text markup, and not escape it.
                    sheet.write_rich_string(line, column, text[:1], text[1:2], text[2:])
                elif text:
                    sheet.write_string(line, column, text, None if line else head)
        sheet.freeze_panes(1, 1 + chart)
        sheet.autofilter(0, 0, len(rows) - 1, len(widths) - 1)
    return content.getvalue()
