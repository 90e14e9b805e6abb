"""The dialog for a case's details, in which the user also confirms what was read from the application."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from datetime import date

from PySide6.QtWidgets import QGridLayout, QLineEdit, QPlainTextEdit, QWidget

from patviewer.casework.cases import TAGS, CaseDetails, parse_day
from patviewer.casework.claims import format_claims, read_claims
from patviewer.model.errors import InputError
from patviewer.model.field_origins import FieldOrigin, FrontField
from patviewer.model.language import day_text, tr
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.panels.casework.forms import FormDialog


class CaseDialog(FormDialog):
    def __init__(
        self,
        title: str,
        details: CaseDetails,
        taken: Collection[str],
        keep: Callable[[CaseDetails], None],
        parent: QWidget,
    ) -> None:
        super().__init__(title, parent)
        self.setMinimumWidth(620)
        self._details, self._taken, self._keep = details, {name.casefold() for name in taken}, keep
        self.name = QLineEdit(details.name, placeholderText=tr("The application's number, for example"))
        self.subject = QLineEdit(details.subject)
        self.priority = QLineEdit(day_text(details.priority), placeholderText=day_text(date(2021, 3, 31)))
        self.filed = QLineEdit(day_text(details.filed))
        self.number = QLineEdit(details.application.number)
        self.applicants = QLineEdit("; ".join(details.applicants))
        self.classes = QLineEdit("; ".join(details.classes))
        self.claims = QPlainTextEdit(tabChangesFocus=True)
        self.claims.setPlaceholderText(tr("Paste the claims, or give just their count."))
        self.claims.setPlainText(details.claims)
        self._found = plain_label(wrap=True, quiet=True)
        self.add_field(tr("Name"), self.name)
        self.add_field(tr("Subject"), self.subject)
        self.add_field(tr("Priority date"), self.priority)
        self.add_field(tr("Filing date"), self.filed)
        self.add_field(tr("Application number"), self.number)
        self.add_field(tr("Applicants"), self.applicants)
        self.add_field(tr("Classification"), self.classes)
        self.add_field(tr("Claims"), self.claims)
        self.form.addRow("", self._found)
        if cites := details.application.cites:
            named = ", ".join(map(str, cites[:12])) + " …" * (len(cites) > 12)
            self.form.addRow(tr("It cites"), plain_label(named, wrap=True, quiet=True))

        self.tags: list[QLineEdit] = []
        grid = QGridLayout(names := QWidget())
        grid.setContentsMargins(0, 0, 0, 0)
        for index, tag in enumerate(TAGS):
            unnamed = CaseDetails().tag_name(tag)
            self.tags.append(field := QLineEdit("".join(details.tags[index:tag]), placeholderText=unnamed))
            field.setAccessibleName(unnamed)
            grid.addWidget(field, *divmod(index, 3))
        self.add_field(tr("Tags"), names)
        self.claims.textChanged.connect(self._count_claims)
        self._count_claims()
        for line in self.findChildren(QLineEdit):
            line.setCursorPosition(0)
        self.name.setFocus()

    def mark_doubts(self, origins: Sequence[FieldOrigin], show: Callable[[FieldOrigin], object]) -> None:
        """A field that was read from a page gets a button for its crop; a doubtful one has a warning sign on it."""
        lines = {
            FrontField.NUMBER: self.name,
            FrontField.TITLE: self.subject,
            FrontField.PRIORITIES: self.priority,
            FrontField.FILED: self.filed,
            FrontField.APPLICATION: self.number,
            FrontField.APPLICANTS: self.applicants,
            FrontField.IPC: self.classes,
        }
        for origin in origins:
            if line := lines.get(origin.field):
                sign = icon("alert" if origin.doubt else "crop")
                action = line.addAction(sign, QLineEdit.ActionPosition.TrailingPosition)
                action.setText(tr("As printed"))
                action.setToolTip(plain_tip(origin.doubt.reason if origin.doubt else tr("As printed")))
                action.triggered.connect(lambda _=False, origin=origin: show(origin))

    def submit(self) -> None:
        claims = self.claims.toPlainText()
        read_claims(claims)
        priority, filed = (parse_day(text) if (text := e.text().strip()) else None for e in (self.priority, self.filed))
        if priority and filed and priority > filed:
            raise InputError(tr("The priority date cannot be after the filing date."))
        details = replace(
            self._details,
            name=self.name.text().strip(),
            subject=self.subject.text().strip(),
            priority=priority,
            filed=filed,
            applicants=_parts(self.applicants.text()),
            classes=_parts(self.classes.text().replace(",", ";")),
            application=replace(self._details.application, number=self.number.text().strip()),
            claims=claims,
            tags=tuple(field.text().strip() for field in self.tags),
        )
        if details.label.casefold() in self._taken:
            raise InputError(tr("There is a case “{name}” already.", name=details.label))
        self._keep(details)

    def _count_claims(self) -> None:
        try:
            numbers = format_claims(read_claims(self.claims.toPlainText()))
            self._found.setText(tr("Claims {claims}", claims=numbers) if numbers else "")
        except InputError as error:
            self._found.setText(str(error))


def _parts(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, text.split(";"))))
