"""The dialog for a case's details."""

from collections.abc import Callable, Collection

from PySide6.QtWidgets import QGridLayout, QLineEdit, QPlainTextEdit, QWidget

from patviewer.casework.cases import TAGS, CaseDetails, parse_day
from patviewer.casework.claims import format_claims, read_claims
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label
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
        self._taken, self._keep = {name.casefold() for name in taken}, keep
        self.name = QLineEdit(details.name, placeholderText=tr("The application's number, for example"))
        self.subject = QLineEdit(details.subject)
        self.priority = QLineEdit(str(details.priority or ""), placeholderText="2021-03-31")
        self.claims = QPlainTextEdit(tabChangesFocus=True)
        self.claims.setPlaceholderText(tr("Paste the claims, or give just their count."))
        self.claims.setPlainText(details.claims)
        self._found = plain_label(wrap=True, quiet=True)
        self.add_field(tr("Name"), self.name)
        self.add_field(tr("Subject"), self.subject)
        self.add_field(tr("Priority date"), self.priority)
        self.add_field(tr("Claims"), self.claims)
        self.form.addRow("", self._found)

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
        self.name.setFocus()

    def submit(self) -> None:
        claims, priority = self.claims.toPlainText(), self.priority.text().strip()
        read_claims(claims)
        details = CaseDetails(
            self.name.text().strip(),
            self.subject.text().strip(),
            parse_day(priority) if priority else None,
            claims,
            tuple(field.text().strip() for field in self.tags),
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
