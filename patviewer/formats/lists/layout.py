"""Which columns of a table hold what: by their headings, or else by their cells."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from patviewer.formats.lists.columns import ListColumn, columns_of
from patviewer.formats.lists.numbers import mentions_of, numbers_of
from patviewer.formats.lists.sheets import SheetRow, Worksheet
from patviewer.model.language import tr

PREAMBLE_ROWS = 50
_SAMPLE_ROWS = 30
_FILINGS = re.compile(r"(?i)priorit|parent|优先权|優先権")
_NO_HITS = (ListColumn.OTHER_NUMBERS, ListColumn.APPLICATION)


@dataclass(frozen=True)
class TableLayout:
    start: int = 0  # the index of the first row after the headings
    columns: Mapping[ListColumn, Sequence[int]] = field(default_factory=dict)  # of several, the best first
    office: str = ""  # of numbers that name none
    doubt: str = ""  # why the user should look at it

    @property
    def has_numbers(self) -> bool:
        return any(column in self.columns for column in (ListColumn.NUMBER, ListColumn.ID, ListColumn.WIPO_KEY))


def headed_layout(sheet: Worksheet) -> TableLayout | None:
    """Of a table whose headings say which column has the numbers."""
    weak = None
    for index, row in enumerate(sheet.rows[:PREAMBLE_ROWS]):
        columns = columns_of(row.cells)
        layout, below = TableLayout(index + 1, columns), sheet.rows[index + 1 : index + 1 + _SAMPLE_ROWS]
        if ListColumn.NUMBER in columns or ListColumn.WIPO_KEY in columns:
            if len(columns) > 1 or not numbers_of(" ".join(row.cells)):  # else a label in the preamble, and its value
                weak = weak or layout
                if len(columns) > 1:
                    return layout
        elif ListColumn.ID in columns:  # any table has an id; a hit list has numbers in it
            is_split = ListColumn.COUNTRY in columns and ListColumn.KIND in columns
            ids = [at for at in columns[ListColumn.ID] if _share(below, at) > 0.5]
            if ids or is_split or (ListColumn.COUNTRY in columns and _is_long(below, columns[ListColumn.ID][0])):
                return TableLayout(index + 1, {**columns, ListColumn.ID: ids or columns[ListColumn.ID][-1:]})
    return weak


def guessed_layout(sheet: Worksheet) -> TableLayout | None:
    """Of a table with other headings, or none. None where it is no table, but just numbers."""
    top = sheet.rows[:PREAMBLE_ROWS]
    first = next((index for index, row in enumerate(top) if any(map(mentions_of, row.cells))), None)
    if first is None:
        return _layout_without_numbers(top)
    sample = sheet.rows[first : first + _SAMPLE_ROWS]
    width = max(len(row.cells) for row in sample)
    numbered = [at for at in range(width) if any(mentions_of(row.cell(at)[:300]) for row in sample)]
    filled = [at for at in range(width) if 2 * sum(bool(row.cell(at)) for row in sample) > len(sample)]
    headings = top[first - 1] if first and all(top[first - 1].cell(at) for at in numbered) else None
    columns = columns_of(headings.cells) if headings else {}
    if headings and list(columns) == [ListColumn.OTHER_NUMBERS] and not _FILINGS.search(" ".join(headings.cells)):
        if sum(map(bool, headings.cells)) == 1:  # "References cited" is the title of a list, and no column of one
            return None
        if set(numbered) <= set(columns[ListColumn.OTHER_NUMBERS]):
            columns = {}
    has_headings = bool(headings and (columns or len(filled) > 1))
    has_words = any(re.search(r"[^\W\d]{2}", row.cell(at)) for at in filled if at not in numbered for row in sample)
    if not has_headings and (len(sample) < 2 or not has_words):
        return None
    barred = {at for column in _NO_HITS for at in columns.get(column, ())}
    candidates = [at for at in numbered if at not in barred]
    if not candidates:
        return TableLayout(first, columns)
    # Cited and family numbers come several to a cell, or are missing in many rows.
    best = max(candidates, key=lambda at: (round(_share(sample, at, alone=True), 1), -at))
    name = headings.cell(best) if headings and has_headings else str(best + 1)
    doubt = tr(
        "No heading says which column has the publication numbers; they were taken from “{column}”.", column=name
    )
    is_sure = len(candidates) == 1 and (len(filled) < 2 or ListColumn.TITLE in columns)
    return TableLayout(first, {**columns, ListColumn.NUMBER: [best]}, doubt="" if is_sure else doubt)


def _layout_without_numbers(rows: Sequence[SheetRow]) -> TableLayout | None:
    """What the headings tell, for the user to complete."""
    for index, row in enumerate(rows):
        if len(columns := columns_of(row.cells)) > 1 or ListColumn.APPLICATION in columns:
            return TableLayout(index + 1, {name: at for name, at in columns.items() if name is not ListColumn.ID})
    return None


def _share(rows: Sequence[SheetRow], column: int, *, alone: bool = False) -> float:
    """Of the rows, that part whose cell has numbers; or with `alone`, exactly one."""
    counts = [len(numbers_of(row.cell(column)[:300])) for row in rows]
    return sum(count == 1 if alone else count > 0 for count in counts) / max(len(rows), 1)


def _is_long(rows: Sequence[SheetRow], column: int) -> bool:
    return bool(rows) and all(sum(map(str.isdigit, row.cell(column))) > 4 for row in rows[:5])
