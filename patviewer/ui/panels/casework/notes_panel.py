"""The Notes panel: the case's tags, note, marks and citations for the document on screen."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from patviewer.casework.cases import TAGS, CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.dating import Dating, dating_of, published_in_time
from patviewer.casework.document_notes import Citation, DocumentNotes, Passage, format_categories
from patviewer.casework.matrix import describe_earlier
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.ui.framework.commands import native
from patviewer.ui.framework.controls import plain_label, plain_tip, tool_button
from patviewer.ui.framework.dialogs import BOX_OUTLINES
from patviewer.ui.framework.warning_banner import WarningBanner
from patviewer.ui.panels.casework.annotating import Annotator
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.refreshing import Refresher
from patviewer.ui.panels.casework.saved_marks import SavedMarks


class NotesPanel(QWidget):
    def __init__(self, context: CaseworkContext, annotator: Annotator, marks: SavedMarks) -> None:
        super().__init__()
        self._context = context
        self._annotator = annotator
        self._key: DocumentKey | None = None
        self.unsaved = WarningBanner(room=1)
        self.heading = _heading("")
        self.dating = WarningBanner(room=2)
        self.earlier = QPushButton(tr("Cite the earlier publication…"))
        self.earlier.clicked.connect(context.commands.action("case.cite_earlier").trigger)
        self.earlier.setMinimumWidth(1)
        self.earlier.hide()
        self.tags = {tag: QCheckBox() for tag in TAGS}
        for box in self.tags.values():
            box.setStyleSheet(BOX_OUTLINES)
        self.note = QPlainTextEdit(tabChangesFocus=True, placeholderText=tr("Your note on this document"))
        self.note.setAccessibleName(tr("Note"))
        self.marks = _Parts(
            context, annotator, tr("Marks"), "case.mark", tr("Select words or a region, and press {key}.")
        )
        self.citations = _Parts(
            context, annotator, tr("Citations"), "case.cite_x", tr("Press {key} to cite this document.")
        )
        self.setFocusProxy(self.note)

        grid = QGridLayout()
        grid.setSpacing(2)
        for index, (tag, box) in enumerate(self.tags.items()):
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            box.clicked.connect(partial(self._toggle, tag))
            grid.addWidget(box, *divmod(index, 3))
        head = QHBoxLayout()
        head.addWidget(self.heading, 1)
        head.addWidget(context.commands.button("case.name_tags"))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 6)
        column.addWidget(self.unsaved)
        column.addLayout(head)
        column.addWidget(self.dating)
        column.addWidget(self.earlier)
        column.addLayout(grid)
        for widget in (self.note, self.marks, self.citations):
            column.addWidget(widget, 1)

        self.refresher = Refresher(self.refresh, self)
        self.note.textChanged.connect(self._write_note)
        self.marks.list.itemClicked.connect(lambda: self._go_to(marks))
        self.marks.list.itemActivated.connect(lambda: self._go_to(marks))
        self.citations.list.itemActivated.connect(self.citations.edit)
        back = QShortcut(QKeySequence(Qt.Key.Key_Escape), self, context=Qt.ShortcutContext.WidgetWithChildrenShortcut)
        back.activated.connect(context.events.page_focus_wanted)
        back.activatedAmbiguously.connect(context.events.page_focus_wanted)
        context.cursor.document_changed.connect(self.refresher.soon)
        context.case.notes_changed.connect(self.refresher.now)
        context.case.details_changed.connect(self.refresher.now)
        context.case.saver.problem_changed.connect(self._show_problem)

    def refresh(self) -> None:
        notes, document = self._annotator.current(), self._context.cursor.document
        another = self._key != (None if notes is None else notes.key)
        self._key = None if notes is None else notes.key
        if notes is None:
            self.heading.setText(tr("Open a document first."))
        else:
            notes = replace(notes, reference=self._annotator.reference(notes))
            self.heading.setText(f"{notes.d_label} {notes.label}".strip())
        self._show_dating(notes)
        for tag, box in self.tags.items():
            name = self._context.case.details.tag_name(tag)
            named = name != CaseDetails().tag_name(tag)
            box.setText((f"{tag} {name}" if named else name).replace("&", "&&"))
            box.setToolTip(plain_tip(name))
            box.setAccessibleName(name)
            box.setChecked(notes is not None and tag in notes.tags)
        note = notes.note if notes else ""
        if another or note != self.note.toPlainText():
            with QSignalBlocker(self.note):
                self.note.setPlainText(note)
            self.note.moveCursor(QTextCursor.MoveOperation.End)
        if notes and document:
            notes = replace(notes, reference=replace(notes.reference, file=document.file))
        self.marks.fill(notes, notes.passages if notes else ())
        self.citations.fill(notes, notes.citations if notes else ())
        for widget in (*self.tags.values(), self.note, self.marks, self.citations):
            widget.setEnabled(notes is not None)

    def _show_dating(self, notes: DocumentNotes | None) -> None:
        details, remarks, earlier = self._context.case.details, [], None
        if notes is not None and details.earliest and notes.key != details.application.key:
            if (dating := dating_of(details, notes)) is not Dating.PRIOR:
                remarks.append(f"{dating.meaning}.")
            if earlier := published_in_time(details, notes.reference):
                remarks.append(describe_earlier(notes, earlier))
        self.dating.warn(remarks)
        self.earlier.setVisible(bool(earlier and earlier.number))

    def _toggle(self, tag: int, _: bool = False) -> None:
        self._annotator.toggle_tag(tag)

    def _write_note(self) -> None:
        if self._key:
            notes = replace(self._context.case.notes_on(self._key), note=self.note.toPlainText())
            self._annotator.revise(notes, tr("Note"), typing=True)

    def _go_to(self, marks: SavedMarks) -> None:
        if isinstance(passage := self.marks.chosen(), Passage):
            marks.go_to(passage)

    def _show_problem(self) -> None:
        if problem := self._context.case.saver.problem:
            self.unsaved.warn(
                [tr("Not saved yet; your changes stay here, and saving is tried again. {cause}", cause=problem)]
            )
            self._context.docks.show("notes")
        else:
            self.unsaved.warn([])


class _Parts(QWidget):
    """The marks or the citations of one document."""

    def __init__(self, context: CaseworkContext, annotator: Annotator, title: str, command: str, hint: str) -> None:
        super().__init__()
        self._annotator = annotator
        self._notes: DocumentNotes | None = None
        self._parts: tuple[Passage | Citation, ...] = ()
        self._lines: list[str] = []
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAccessibleName(title)
        self.list.setSpacing(1)
        key = native(next(iter(context.commands.keys(command)), "")) or context.commands.action(command).text()
        self._hint = plain_label(hint.format(key=key), wrap=True, quiet=True)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.list.viewport()).addWidget(self._hint)
        self._buttons = (
            tool_button("pencil-outline", tr("Edit…"), self.edit),
            tool_button("delete-outline", tr("Remove"), self._remove),
        )
        head = QHBoxLayout()
        head.addWidget(_heading(title), 1)
        for button in (context.commands.button(command), *self._buttons):
            head.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(head)
        column.addWidget(self.list)
        delete = QShortcut(QKeySequence(Qt.Key.Key_Delete), self.list, context=Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self._remove)

    def fill(self, notes: DocumentNotes | None, parts: tuple[Passage | Citation, ...]) -> None:
        self._notes, self._parts = notes, parts
        lines = [_describe(notes, part) for part in parts] if notes else []
        if lines != self._lines:
            self._lines, row = lines, self.list.currentRow()
            self.list.clear()
            for line in lines:
                QListWidgetItem(line, self.list)
            self.list.setCurrentRow(min(row, len(lines) - 1))
        self._hint.setVisible(not lines)
        for button in self._buttons:
            button.setEnabled(bool(lines))

    def chosen(self) -> Passage | Citation | None:
        """The latest, unless the user has chosen another."""
        return self._parts[self.list.currentRow()] if self._parts else None

    def edit(self) -> None:
        if self._notes and (part := self.chosen()):
            self._annotator.edit(self._notes, part)

    def _remove(self) -> None:
        if self._notes and (part := self.chosen()):
            self._annotator.remove(self._notes, part)


def _describe(notes: DocumentNotes, part: Passage | Citation) -> str:
    if isinstance(part, Passage):
        return part.summary if part.is_in(notes.reference.file) else f"{part.summary}\n⚠ {part.file}"
    claims = tr("Claims {claims}", claims=format_claims(part.claims)) if part.claims else ""
    places = "; ".join(notes.places(part)) or tr("the whole document")
    line = " · ".join(filter(None, (format_categories(part.categories), claims, places)))
    return "\n⚠ ".join([line, *notes.caveats(part)])


def _heading(text: str) -> QLabel:
    label = plain_label(text)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return label
