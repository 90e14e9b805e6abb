"""EQL on one screen. A click on an example writes it into the editor."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QVBoxLayout

from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.controls import LinkedText, as_html
from patviewer.ui.panels.search.editor import QueryEditor

EXAMPLES = (
    ("Siemens 2007 F16B35 Bolzen", tr_noop("Free-form: sorted into words, dates, classes and numbers")),
    ("title:bolt and not abstract:nut", tr_noop("“not” binds tightest, then “and”, then “or”")),
    ("claims:(bolt or screw)", tr_noop("A scope holds for one term or one bracket")),
    ('abstract:"lock washer"', tr_noop("A phrase")),
    ("claims:(bolt near/3 nut)", tr_noop("At most three words between, in either order")),
    ("fullText:(bolt before/3 nut)", tr_noop("In that order; fullText is title, abstract, claims and description")),
    ("description:(bolt near/sentence nut)", tr_noop("In one sentence; near/paragraph is one paragraph")),
    ("title:(*bolzen or colo?r or f#t)", tr_noop("* is any characters, ? none or one, # exactly one")),
    ("applicant:Müller", tr_noop("Finds Mueller and Muller too")),
    ('inventor:"Anna Huber"', tr_noop("One person, in either order")),
    ("ipc:F16B35", tr_noop("A whole main group")),
    ("cpc:F16B35/04/low", tr_noop("A group and the subgroups below it")),
    ("pd:(2005-2007 or 24.10.2010)", tr_noop("Years, months, days and ranges; 2005- has no end")),
    ("pn:EP 1 000 000 A1", tr_noop("Numbers as they are printed")),
    ("set:1 and not set:2", tr_noop("Earlier searches of this case")),
    ('ta all "bolt nut" and pd within "2005 2007"', tr_noop("As written for Espacenet")),
    ("TI=(Schraub?(3A)Mutter) UND PY>=2005", tr_noop("As written for DEPATISnet, in expert mode or Ikofax")),
    ("(bolt$1 adj3 nut).clm. and @pd>=20050101", tr_noop("As written for the USPTO")),
)
_SCOPES = (
    "title (ti), abstract (ab), ta, claims, description, fullText, inventor (in), applicant (pa), ia, "
    "publicationNumber (pn), applicationNumber (ap), priorityNumber (pr), citation (ct), country, "
    "publicationDate (pd), filingDate (ad), priorityDate (prd), kind, ipc, cpc, uspc, database"
)


class SyntaxHelp(QDialog):
    def __init__(self, editor: QueryEditor) -> None:
        super().__init__(editor.window())
        self.setWindowTitle(tr("Query syntax"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._editor = editor
        rows = "".join(
            f'<tr><td nowrap><a href="{index}">{as_html(example)}</a></td><td>{as_html(tr(meaning))}</td></tr>'
            for index, (example, meaning) in enumerate(EXAMPLES)
        )
        keys = tr("Ctrl+Space completes, Down recalls a query, Alt+Return applies a fix, Esc cancels the search.")
        paragraphs = "".join(f"<p>{as_html(each)}</p>" for each in (tr("Scopes: {scopes}", scopes=_SCOPES), keys))
        self.view = LinkedText(tr("Query syntax"), self._write)
        self.view.setHtml(f'<table cellpadding="4">{rows}</table>{paragraphs}')
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.view)
        self.resize(860, 600)

    def _write(self, link: str) -> None:
        self._editor.setText(EXAMPLES[int(link)][0])
        self._editor.setFocus()
        self.close()
