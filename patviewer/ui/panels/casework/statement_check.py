"""The widget that shows each number, date and place of an output beside the page, to be corrected there."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from patviewer.casework.cases import Case, parse_day
from patviewer.casework.checklist import Statement, statements_of
from patviewer.casework.document_notes import Passage, put
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.field_origins import FrontField
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.pages.rasters import Raster
from patviewer.sources.routing import Route
from patviewer.sources.source import LIBRARY
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.page_crop import PageCrop
from patviewer.ui.framework.warning_banner import clipped
from patviewer.ui.panels.casework.context import CaseworkContext

_HEAD_OF_FRONT_PAGE = Box(0, 0, 1, 0.45)
_RUNNING_HEAD = Box(0, 0.02, 1, 0.1)
_AROUND_PASSAGE = 0.12


class StatementCheck(QWidget):
    def __init__(self, context: CaseworkContext, snapshot: Callable[[], Case]) -> None:
        super().__init__()
        self._context, self._snapshot = context, snapshot
        self.statements: list[Statement] = []
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.setAllColumnsShowFocus(True)
        self.list.setAccessibleName(tr("Statements"))
        self.list.setHeaderLabels([tr("Document"), "", tr("As it is cited")])
        self.head, self.crop = PageCrop(context.tasks), PageCrop(context.tasks)
        self.head.setFixedHeight(90)
        self.quote = plain_label(wrap=True, quiet=True)
        self.value = QLineEdit()
        self.value.setAccessibleName(tr("As it is cited"))
        self.keep = QPushButton(tr("&Keep and go on"), autoDefault=False)
        self.problem = plain_label(wrap=True)

        edit = QHBoxLayout()
        edit.addWidget(self.value, 1)
        edit.addWidget(self.keep)
        right = QVBoxLayout()
        right.addWidget(self.head)
        right.addWidget(self.crop, 1)
        right.addWidget(self.quote)
        right.addLayout(edit)
        right.addWidget(self.problem)
        row = QHBoxLayout(self)
        row.addWidget(self.list, 1)
        row.addLayout(right, 2)

        self.list.currentItemChanged.connect(self._show)
        self.keep.clicked.connect(self.submit)
        context.case.notes_changed.connect(self.refresh)
        context.case.details_changed.connect(self.refresh)
        context.metadata.arrived.connect(self.refresh)
        self.refresh()

    @property
    def current(self) -> Statement | None:
        return self.statements[self._row] if self._row >= 0 else None

    @property
    def is_edited(self) -> bool:
        return bool(self.current and self.value.text() != self.current.value)

    @property
    def _row(self) -> int:
        return self.list.currentIndex().row()

    def refresh(self) -> None:
        statements, row = statements_of(self._snapshot()), self._row
        if statements == self.statements and statements:
            return
        before, typed = self.current, self.value.text()
        self.statements = statements
        with QSignalBlocker(self.list):
            self.list.clear()
            for each in statements:
                QTreeWidgetItem(self.list, [each.name, each.topic, f"{'⚠ ' * each.is_doubtful}{each.value}"])
            if row < 0:
                row = next((index for index, each in enumerate(statements) if each.is_doubtful), 0)
            self.list.setCurrentIndex(self.list.model().index(min(row, len(statements) - 1), 0))
        for column in (0, 1):
            self.list.resizeColumnToContents(column)
        self._show()
        if before and self.current == before:  # something else has changed, while the user may be typing
            self.value.setText(typed)

    def submit(self) -> bool:
        if (statement := self.current) is None:
            return True
        row = self._row
        try:
            self._correct(statement, self.value.text().strip())
        except InputError as error:
            self.problem.setText(str(error))
            return False
        self.list.setCurrentIndex(self.list.model().index(min(row + 1, len(self.statements) - 1), 0))
        return True

    def _show(self) -> None:
        statement = self.current
        passage = statement.about if statement and isinstance(statement.about, Passage) else None
        self.value.setText(statement.value if statement else "")
        self.problem.clear()
        self.quote.setText(clipped(" ".join(passage.text.split()), 400) if passage else "")
        self.head.setVisible(bool(passage and passage.text))
        for widget in (self.value, self.keep):
            widget.setEnabled(statement is not None)
        if statement:
            route = self._context.metadata.route
            self.crop.load(partial(self._crop, route, statement, False))
            if passage and passage.text:
                self.head.load(partial(self._crop, route, statement, True))

    def _crop(self, route: Route, statement: Statement, of_head: bool, progress: Progress) -> Raster:
        """A place comes with the width of the page and with its head, since it is counted by their numbers."""
        document, about = route.document(statement.key, progress), statement.about
        crop = partial(self._context.pages.crop, route, document)
        if not document.page_count or document.drawings_only:
            raise NotFoundError(tr("It has no pages."))
        if isinstance(about, FrontField):
            if origin := document.bibliography.origin(about):
                return crop(origin.page, origin.box, progress, file_id=origin.file_id)
            return crop(1, _HEAD_OF_FRONT_PAGE, progress)
        passage = self._context.examining.printed_at(route, document, about, progress)
        box = Box(0, 0, 1, 1)
        if passage.text and passage.boxes:
            top, bottom = min(each.top for each in passage.boxes), max(each.bottom for each in passage.boxes)
            box = (
                _RUNNING_HEAD if of_head else Box(0, max(0, top - _AROUND_PASSAGE), 1, min(1, bottom + _AROUND_PASSAGE))
            )
        file_id = passage.file.id if passage.file and not passage.is_in(document.file) else ""
        return crop(passage.page, box, progress, file_id=file_id, marked=() if of_head else passage.boxes)

    def _correct(self, statement: Statement, text: str) -> None:
        case, about = self._context.case, statement.about
        notes = next((each for each in self._snapshot().document_notes if each.key == statement.key), None)
        if statement.of_application:
            if about is FrontField.APPLICATION:
                details = replace(case.details, application=replace(case.details.application, number=text))
            elif about is FrontField.FILED:
                details = replace(case.details, filed=parse_day(text) if text else None)
            else:
                details = replace(case.details, priority=parse_day(text) if text else None)
            case.change(tr("Application"), details)
        elif notes and isinstance(about, Passage):
            if text != statement.value or statement.is_doubtful:
                case.revise(replace(notes, passages=put(notes.passages, replace(about, place=text))), tr("Mark"))
        elif notes and isinstance(about, FrontField) and (text != statement.value or statement.is_doubtful):
            number = notes.cited_key if isinstance(notes.cited_key, PublicationNumber) else None
            published = notes.reference.published
            if about is FrontField.NUMBER:
                number = PublicationNumber.parse(text) if text else number
            else:
                published = parse_day(text) if text else None
            if notes.reference.source == LIBRARY:
                work = partial(self._context.library.correct_citation, notes.key, number, published, about)
                self._context.tasks.run(lambda _: work(), lambda _: self._context.events.stores_changed.emit())
            else:
                doubts = tuple(each for each in notes.reference.uncertain if each is not about)
                checked = replace(
                    notes.reference, number=number, published=published, uncertain=doubts, is_checked=True
                )
                case.revise(replace(notes, reference=checked), tr("Citation"))
