"""The dialog that describes literature other than a patent."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from patviewer.casework.literature import Literature, period_of
from patviewer.model.errors import InputError
from patviewer.model.language import tr, tr_noop
from patviewer.ui.panels.casework.forms import FormDialog

_FIELDS = {
    "authors": tr_noop("Authors"),
    "title": tr_noop("Title"),
    "journal": tr_noop("Journal or book"),
    "volume": tr_noop("Volume"),
    "published": tr_noop("Publication date"),
    "pages": tr_noop("Pages"),
    "address": tr_noop("DOI or address"),
}


class LiteratureDialog(FormDialog):
    def __init__(
        self, literature: Literature, shown: str, keep: Callable[[Literature, bool], None], parent: QWidget
    ) -> None:
        """`shown` names a file on screen that could be it; `keep` is told whether it is."""
        super().__init__(tr("Cite other literature…"), parent)
        self._keep = keep
        self.fields = {name: QLineEdit(getattr(literature, name)) for name in _FIELDS}
        for name, field in self.fields.items():
            self.add_field(tr(_FIELDS[name]), field)
        self.fields["published"].setPlaceholderText("2021, 2021-03, 2021-03-31")
        self.is_shown = QCheckBox(tr("It is the file on screen, {file}", file=shown).replace("&", "&&"))
        self.is_shown.setChecked(bool(shown))
        if shown:
            self.form.addRow("", self.is_shown)
        self.fields["authors"].setFocus()

    def submit(self) -> None:
        literature = Literature(**{name: field.text().strip() for name, field in self.fields.items()})
        if not literature.title:
            raise InputError(tr("Give its title."))
        if literature.published:
            period_of(literature.published)
        self._keep(literature, self.is_shown.isChecked())
