"""The preview of a table, in which the user picks its encoding and says what its columns hold."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QSpinBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from patviewer.formats.lists.columns import ListColumn
from patviewer.formats.lists.layout import TableLayout
from patviewer.formats.lists.numbers import numbers_of
from patviewer.formats.lists.rows import number_of_row
from patviewer.formats.lists.sheets import SheetRow, Worksheet
from patviewer.formats.lists.tables import ListChoice, ListPreview
from patviewer.model.language import tr, tr_noop
from patviewer.model.number_rules import OFFICES
from patviewer.model.numbers import PublicationNumber
from patviewer.ui.framework.controls import plain_label, plain_tip

_ROLES = {
    ListColumn.NUMBER: tr_noop("Publication &number"),
    ListColumn.COUNTRY: tr_noop("&Country code"),
    ListColumn.KIND: tr_noop("&Kind code"),
    ListColumn.TITLE: tr_noop("&Title"),
    ListColumn.PUBLISHED: tr_noop("Publication &date"),
    ListColumn.APPLICANTS: tr_noop("&Applicants"),
    ListColumn.INVENTORS: tr_noop("&Inventors"),
    ListColumn.ABSTRACT: tr_noop("A&bstract"),
}
_ENCODINGS = {
    "utf-8": "Unicode",
    "utf-16": "Unicode",
    "cp1252": tr_noop("Western European"),
    "mac_roman": tr_noop("Western European"),
    "cp850": tr_noop("Western European"),
    "cp1250": tr_noop("Central European"),
    "iso8859-2": tr_noop("Central European"),
    "cp1257": tr_noop("Baltic"),
    "cp1254": tr_noop("Turkish"),
    "cp1253": tr_noop("Greek"),
    "cp1251": tr_noop("Cyrillic"),
    "gb18030": tr_noop("Simplified Chinese"),
    "cp950": tr_noop("Traditional Chinese"),
    "cp932": tr_noop("Japanese"),
    "euc_jp": tr_noop("Japanese"),
    "cp949": tr_noop("Korean"),
}
_ROWS, _COLUMNS, _CELL_LETTERS, _WIDEST = 100, 120, 80, 260

# Reads the file again in an encoding, and hands over the result.
Reload = Callable[[str, Callable[[ListPreview], object]], object]


class ColumnsDialog(QDialog):
    def __init__(self, parent: QWidget, name: str, preview: ListPreview, reload: Reload) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Columns of {name}", name=name))
        self._preview = preview
        self._chosen: dict[int, TableLayout] = {}
        self._is_filling = False
        self.encoding, self.sheet, self.office = QComboBox(), QComboBox(), QComboBox()
        self.first_row = QSpinBox(minimum=1)
        self.roles = {role: QComboBox() for role in _ROLES}
        self.table = QTableWidget()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setWordWrap(False)
        self.table.setTabKeyNavigation(False)
        self.table.setAccessibleName(tr("The first rows"))
        self.summary = plain_label(wrap=True)
        for code, script in {preview.encoding: "", **_ENCODINGS}.items():
            self.encoding.addItem(f"{tr(script)} ({code})" if script else code, code)
        self.sheet.addItems([sheet.name for sheet in preview.sheets])
        self.office.addItems(["", *sorted(OFFICES)])
        self._lay_out()
        self.encoding.currentIndexChanged.connect(lambda: reload(self.encoding.currentData(), self._show))
        self.sheet.currentIndexChanged.connect(self._fill)
        self.first_row.valueChanged.connect(self._move_start)
        self.office.currentTextChanged.connect(lambda office: self._change(office=office))
        for role, box in self.roles.items():
            box.currentIndexChanged.connect(partial(self._assign, role))
        self._fill()
        self.roles[ListColumn.NUMBER].setFocus()
        self.resize(940, 600)

    @property
    def choice(self) -> ListChoice:
        """The columns on screen count as chosen, also where they were left as they were guessed."""
        guesses = {at: each for at, each in enumerate(self._preview.layouts) if each and each.doubt}
        layouts = {at: replace(each, doubt="") for at, each in (guesses | self._chosen).items()}
        return ListChoice(self._preview.encoding, layouts)

    def _lay_out(self) -> None:
        forms = QFormLayout(), QFormLayout(), QFormLayout()
        forms[0].addRow(tr("&Encoding"), self.encoding)
        forms[0].addRow(tr("&Sheet"), self.sheet)
        forms[0].addRow(tr("&First row of hits"), self.first_row)
        forms[0].addRow(tr("Country, where none is &given"), self.office)
        forms[0].setRowVisible(self.encoding, bool(self._preview.encoding))
        forms[0].setRowVisible(self.sheet, len(self._preview.sheets) > 1)
        for index, (role, box) in enumerate(self.roles.items()):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(12)
            forms[1 + 2 * index // len(_ROLES)].addRow(tr(_ROLES[role]), box)
        row = QHBoxLayout()
        row.setSpacing(18)
        for form in forms:
            form.setSpacing(6)
            row.addLayout(form, 1)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Open | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(plain_label(tr("Say what the columns hold. “Read as” shows the hit that each row gives.")))
        column.addLayout(row)
        for widget in (self.table, self.summary, buttons):
            column.addWidget(widget)

    @property
    def _sheet(self) -> Worksheet:
        return self._preview.sheets[self.sheet.currentIndex()]

    @property
    def _layout(self) -> TableLayout | None:
        at = self.sheet.currentIndex()
        return self._chosen.get(at) or self._preview.layouts[at]

    def _show(self, preview: ListPreview) -> None:
        self._preview = preview
        self._fill()

    def _move_start(self, line: int) -> None:
        self._change(start=sum(row.line < line for row in self._sheet.rows))

    def _assign(self, role: ListColumn, index: int) -> None:
        replaced = (role, ListColumn.ID, ListColumn.WIPO_KEY, ListColumn.LINK) if role is ListColumn.NUMBER else (role,)
        columns = {each: at for each, at in (self._layout or TableLayout()).columns.items() if each not in replaced}
        self._change(columns=columns | ({role: [index - 1]} if index > 0 else {}))

    def _change(
        self,
        start: int | None = None,
        columns: dict[ListColumn, Sequence[int]] | None = None,
        office: str | None = None,
    ) -> None:
        if not self._is_filling:
            old = self._layout or TableLayout(columns={ListColumn.NUMBER: [0]})
            self._chosen[self.sheet.currentIndex()] = TableLayout(
                old.start if start is None else start,
                old.columns if columns is None else columns,
                old.office if office is None else office,
            )
            self._fill(keep_row=start is not None)

    def _fill(self, *, keep_row: bool = False) -> None:
        rows, layout = self._sheet.rows, self._layout or TableLayout()
        width = min(max((len(row.cells) for row in rows), default=0), _COLUMNS)
        headings = rows[layout.start - 1] if 0 < layout.start <= len(rows) else SheetRow(0, ())
        names = [f"{at + 1} {_short(headings.cell(at))[:30]}".strip() for at in range(width)]
        self._is_filling = True
        self.first_row.setMaximum(rows[-1].line + 1 if rows else 1)
        if not keep_row:
            self.first_row.setValue(rows[layout.start].line if layout.start < len(rows) else self.first_row.maximum())
        self.office.setCurrentText(layout.office)
        for role, box in self.roles.items():
            places = layout.columns.get(role) or (
                layout.columns.get(ListColumn.ID) if role is ListColumn.NUMBER else ()
            )
            if [box.itemText(at) for at in range(box.count())] != ["", *names]:
                box.clear()
                box.addItems(["", *names])
            box.setCurrentIndex(places[0] + 1 if places else 0)
        self._is_filling = False
        self._fill_table(rows[: layout.start + _ROWS], layout.start, names)

    def _fill_table(self, rows: Sequence[SheetRow], start: int, names: list[str]) -> None:
        table = self.table
        table.setRowCount(len(rows))
        table.setColumnCount(len(names) + 1)
        table.setHorizontalHeaderLabels([tr("Read as"), *names])
        table.setVerticalHeaderLabels([str(row.line) for row in rows])
        hits = 0
        for at, row in enumerate(rows):
            found = self._result_of(row) if at >= start else ""
            is_hit = isinstance(found, PublicationNumber)
            hits += is_hit
            result = str(found) if is_hit else tr("no hit") if at >= start else ""
            for column, text in enumerate([result, *(_short(row.cell(each)) for each in range(len(names)))]):
                item = QTableWidgetItem(text)
                if at < start or (column == 0 and not is_hit):
                    item.setForeground(table.palette().brush(QPalette.ColorRole.PlaceholderText))
                    item.setToolTip(plain_tip(str(found)))
                table.setItem(at, column, item)
        table.resizeColumnsToContents()
        for column in range(table.columnCount()):
            table.setColumnWidth(column, min(table.columnWidth(column), _WIDEST))
        told = tr("Of the {rows} rows shown, {hits} give a hit.", rows=len(rows[start:]), hits=hits)
        reasons = (found for row in rows[start:] if isinstance(found := self._result_of(row), str))
        self.summary.setText(f"{told} {next(filter(None, reasons), '')}".strip())

    def _result_of(self, row: SheetRow) -> PublicationNumber | str:
        layout = self._layout
        return number_of_row(row, layout) if layout else next(iter(numbers_of("\t".join(row.cells))), "")


def _short(cell: str) -> str:
    return " ".join(cell[:_CELL_LETTERS].split())
