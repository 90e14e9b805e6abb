"""The Quick, Number and Advanced forms. They and the editor show one and the same query."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QLineEdit, QSizePolicy, QTabBar, QVBoxLayout, QWidget

from patviewer.eql.forms import FORMS, OTHER, Form, FormField, compose, decompose
from patviewer.eql.parser import MAX_LENGTH
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.search.editor import QueryEditor

_COLUMNS = 4


class SearchForms(QWidget):
    def __init__(self, editor: QueryEditor) -> None:
        super().__init__()
        self._editor = editor
        self._writing = False
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setAccessibleName(tr("Search form"))
        self._pages = [_Page(form) for form in FORMS]
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 2)
        column.addWidget(self.tabs)
        for page in self._pages:
            self.tabs.addTab(tr(page.form.title))
            column.addWidget(page)
            for box in page.boxes.values():
                box.textEdited.connect(self._write)
                box.returnPressed.connect(editor.submitted)
        self._turn()
        self.tabs.currentChanged.connect(self._turn)
        editor.edited.connect(self._read)

    @property
    def boxes(self) -> dict[FormField, QLineEdit]:
        return self._pages[self.tabs.currentIndex()].boxes

    def focus_first(self) -> None:
        next(iter(self.boxes.values())).setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._read()

    def _turn(self) -> None:
        # The focus would else leave with the page that is hidden. It stays on the tabs while keys turn them.
        if self.isVisible() and not self.tabs.hasFocus():
            self._pages[self.tabs.currentIndex()].show()
            self.focus_first()
        for index, page in enumerate(self._pages):
            page.setVisible(index == self.tabs.currentIndex())
        self._read()

    def _read(self) -> None:
        if self.isVisible() and not self._writing:
            values = decompose(FORMS[self.tabs.currentIndex()], self._editor.text(), self._editor.syntax)
            for field, box in self.boxes.items():
                box.setText(values.get(field, ""))

    def _write(self) -> None:
        self._writing = True
        self._editor.setText(compose({field: box.text() for field, box in self.boxes.items()}, self._editor.syntax))
        self._writing = False


class _Page(QWidget):
    def __init__(self, form: Form) -> None:
        super().__init__()
        self.form = form
        self.boxes: dict[FormField, QLineEdit] = {}
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 0, 0, 0)
        grid.setVerticalSpacing(3)
        for place, field in enumerate((*form.fields, OTHER)):
            row, column = divmod(place, _COLUMNS)
            box = self.boxes[field] = QLineEdit(maxLength=2 * MAX_LENGTH)
            box.setPlaceholderText(field.example and tr("e.g. {example}", example=field.example))
            box.setAccessibleName(tr(field.title))
            grid.addWidget(plain_label(tr(field.title)), row, 2 * column, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(box, row, 2 * column + 1, 1, -1 if field is OTHER and row else 1)
