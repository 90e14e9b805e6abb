"""A hit list from a file or a paste, whatever its format, encoding, separator, preamble and line ends."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from patviewer.formats.lists.columns import ListColumn
from patviewer.formats.lists.layout import PREAMBLE_ROWS, TableLayout, guessed_layout, headed_layout
from patviewer.formats.lists.numbers import mentions_of, numbers_of, read_lines
from patviewer.formats.lists.references import is_references, read_references
from patviewer.formats.lists.rows import read_rows
from patviewer.formats.lists.sheets import SEPARATORS, SheetRow, Worksheet, split_text
from patviewer.formats.lists.workbooks import is_workbook, read_workbook
from patviewer.formats.saved_list import Row, SavedList
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.system.encodings import decoded, is_text
from patviewer.system.files import File

_UNPRINTED = re.compile(r"[\0\ufeff]|\x1b\[[\d;]{0,20}m")  # also a terminal's colours
_SAMPLE = 100_000  # characters
_PREVIEW_ROWS = 200
_LONGEST_NUMBER = 40
_USUAL_CODE_PAGE = "cp1252"


class NoNumbersError(InputError):
    """The file was read, and gave no hit."""

    def __init__(self, message: str, is_table: bool = False) -> None:
        super().__init__(message)
        self.is_table = is_table  # so that choosing columns may help


@dataclass(frozen=True)
class ListChoice:
    """What the user has decided. The rest is detected."""

    encoding: str = ""
    layouts: Mapping[int, TableLayout] = field(default_factory=dict)  # by the index of the sheet


@dataclass(frozen=True)
class ListPreview:
    """The first rows of each sheet, and what is made of them."""

    sheets: tuple[Worksheet, ...]
    layouts: tuple[TableLayout | None, ...]  # None where numbers are taken from anywhere in a row
    encoding: str  # empty for a workbook, which needs none


_DETECTED = ListChoice()


def is_list(file: File) -> bool:
    """A workbook, references, a table with a column of publication numbers, or text with one on most lines."""
    if is_workbook(file):
        return True
    if not is_text(file.head):
        return False
    text = _plain(decoded(file.head)[0])
    if is_references(text) or any(headed_layout(split_text(text, each, PREAMBLE_ROWS + 5)) for each in SEPARATORS):
        return True
    lines = [line for line in text.splitlines() if line.strip()][:PREAMBLE_ROWS]
    return 2 * sum(bool(mentions_of(line)) for line in lines) >= max(len(lines), 1)


def read_list(file: File, choice: ListChoice = _DETECTED) -> SavedList:
    content = file.read()
    sheets: list[Worksheet] = []
    if is_workbook(file):
        saved = _read_sheets(sheets := read_workbook(content), choice)
    elif is_text(file.head):
        text, guessed = _decoded(content, choice)
        saved = read_text(text, choice)
        sheets = [] if saved.rows or is_references(text) else [_sheet_of(text[:_SAMPLE], loosely=True)]
        if guessed:
            guess = tr("The file does not state its encoding, and was read as {name}.", name=guessed)
            in_doubt = saved.in_doubt or guessed != _USUAL_CODE_PAGE
            saved = replace(saved, warnings=(*saved.warnings, guess), in_doubt=in_doubt)
    else:
        saved = SavedList()
    if not saved.rows:
        has_digits = any(re.search(r"\d{5}|\d,\d{3}", " ".join(row.cells)) for sheet in sheets for row in sheet.rows)
        raise NoNumbersError(why_no_hits(saved), has_digits)
    return replace(saved, name=file.path.name, digest=hashlib.sha256(content).hexdigest())


def read_text(text: str, choice: ListChoice = _DETECTED) -> SavedList:
    """Pasted or from a file: references, a table, or just numbers."""
    text = _plain(text)
    if is_references(text) and not choice.layouts:
        return _joined([read_references(text)])
    return _read_sheets([_sheet_of(text, loosely=bool(choice.layouts))], choice)


def preview_list(file: File, encoding: str = "") -> ListPreview:
    if is_workbook(file):
        sheets, encoding = read_workbook(file.read()), ""
    elif is_text(file.head):
        text, guessed = _decoded(file.read(), ListChoice(encoding))
        sheets, encoding = [_sheet_of(text[: 10 * _SAMPLE], loosely=True)], encoding or guessed or "utf-8"
    else:
        raise InputError(tr("This is no spreadsheet and no text."))
    if not any(sheet.rows for sheet in sheets):
        raise InputError(tr("The file is empty."))
    tops = tuple(replace(sheet, rows=sheet.rows[:_PREVIEW_ROWS]) for sheet in sheets)
    return ListPreview(tops, tuple(headed_layout(top) or guessed_layout(top) for top in tops), encoding)


def why_no_hits(saved: SavedList) -> str:
    example = next((str(row) for row in saved.rejected if row.reason), "")
    return f"{tr('No publication numbers were found in it.')} {example}".strip()


def _decoded(content: bytes, choice: ListChoice) -> tuple[str, str]:
    if not choice.encoding:
        return decoded(content)
    try:
        return content.decode(choice.encoding, "replace").lstrip("\ufeff"), ""
    except (LookupError, UnicodeError):
        raise InputError(tr("“{name}” is not an encoding such as utf-8 or cp1250.", name=choice.encoding)) from None


def _plain(text: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return _UNPRINTED.sub("", text).rstrip("\x1a").replace("\xa0", " ")


def _sheet_of(text: str, *, loosely: bool = False) -> Worksheet:
    """Text that is no table has a line in each row. `loosely` takes any separator that the lines share."""
    text = _plain(text)
    tops = {each: split_text(text[:_SAMPLE], each, 2 * PREAMBLE_ROWS) for each in SEPARATORS}
    headed = {each: layout for each, top in tops.items() if (layout := headed_layout(top))}
    known = {each: len(at.columns) for each, at in headed.items() if len(tops[each].rows[at.start - 1].cells) > 1}
    even = {each: _even_width(top) for each, top in tops.items()}
    if known:
        return split_text(text, max(known, key=lambda each: (known[each], even[each], each != ",")))
    whole = [each for each in SEPARATORS if even[each] > 1 and _cuts_no_number(tops[each], each)]
    separator = max(whole, key=even.__getitem__, default="")
    if separator and (loosely or _is_table(tops[separator], not re.search(rf"\t|{re.escape(separator)}\S", text))):
        return split_text(text, separator)
    return Worksheet.of("", ((line, [content]) for line, content in enumerate(text.split("\n"), 1)))


def _is_table(sheet: Worksheet, is_punctuated: bool) -> bool:
    """Sentences have commas too, each with a blank after it. Then only a known heading speaks for a table."""
    layout = guessed_layout(sheet)
    return layout is not None and (not is_punctuated or set(layout.columns) != {ListColumn.NUMBER})


def _even_width(sheet: Worksheet) -> int:
    """The number of cells that nearly all rows have, apart from a preamble; else 0."""
    widths = [len(row.cells) for row in sheet.rows]
    usual = max(set(widths), key=lambda width: (widths.count(width), width), default=0)
    rest = widths[widths.index(usual) :] if widths else []
    return usual if len(rest) > 1 and rest.count(usual) >= 0.9 * len(rest) else 0


def _cuts_no_number(sheet: Worksheet, separator: str) -> bool:
    """The commas of US 5,123,456 part no cells, nor do those of a series that names its office once."""
    return separator == "\t" or all(
        set(numbers_of(separator.join(row.cells)[:300]))
        <= {number for cell in row.cells for number in numbers_of(cell)}
        for row in sheet.rows[:20]
        if sum(map(len, row.cells)) < 250
    )


def _read_sheets(sheets: Sequence[Worksheet], choice: ListChoice) -> SavedList:
    stated = [choice.layouts.get(index) or headed_layout(sheet) for index, sheet in enumerate(sheets)]
    parts = []
    for sheet, headed in zip(sheets, stated, strict=True):
        layout = headed or guessed_layout(sheet)
        rows = sheet.rows[layout.start if layout else 0 :]
        if layout and (choice.layouts or not layout.has_numbers or not _has_series(rows)):
            part = read_rows(sheet, layout)
        else:
            part = read_lines((row.line, "\t".join(row.cells)) for row in rows)
        if len(sheets) > 1:
            part = replace(part, rejected=tuple(replace(row, sheet=sheet.name) for row in part.rejected))
        if not headed and any(stated) and (2 * len(part.rows) < len(sheet.rows) or _is_prose(sheet)):
            note = tr("The sheet “{name}” names publications, but is no hit list. It was passed over.", name=sheet.name)
            part = SavedList(warnings=(note,) if part.rows else ())
        elif headed and len(sheets) > 1 and not headed.has_numbers:  # the user has left it out
            part = SavedList()
        parts.append(part)
    return _joined(parts)


def _has_series(rows: Sequence[SheetRow]) -> bool:
    """Whether they are mere lines under a heading, and some name several documents."""
    return all(len(row.cells) < 2 for row in rows) and any(
        len({number.without_kind() for number in numbers_of(row.cell(0))}) > 1 for row in rows
    )


def _is_prose(sheet: Worksheet) -> bool:
    """Its numbers stand within sentences, as in a summary."""
    return not any(len(cell) < _LONGEST_NUMBER and numbers_of(cell) for row in sheet.rows[:100] for cell in row.cells)


def _joined(parts: Sequence[SavedList]) -> SavedList:
    """Each number once, with its first row."""
    rows: dict[PublicationNumber, Row] = {}
    for row in (row for part in parts for row in part.rows):
        rows.setdefault(row.number, row)
    warnings = [warning for part in parts for warning in part.warnings]
    if (repeats := sum(len(part.rows) for part in parts) - len(rows)) and any(
        row.bibliography.titles for row in rows.values()
    ):
        warnings.append(tr("Rows that repeat a number are listed once: {count}.", count=repeats))
    return SavedList(
        tuple(rows.values()),
        tuple(row for part in parts for row in part.rejected),
        tuple(dict.fromkeys(warnings)),
        in_doubt=any(part.in_doubt for part in parts),
    )
