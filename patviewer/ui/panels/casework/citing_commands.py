"""The commands that cite other literature or an earlier publication, and that renumber the labels."""

from dataclasses import replace

from PySide6.QtCore import QObject

from patviewer.casework.dating import published_in_time
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, Reference, new_id
from patviewer.casework.labels import relabelled
from patviewer.casework.literature import Literature
from patviewer.model.language import tr
from patviewer.model.numbers import LocalId
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.message_boxes import ask
from patviewer.ui.panels.casework.annotating import Annotator
from patviewer.ui.panels.casework.context import CaseworkContext


class CitingCommands(QObject):
    def __init__(self, context: CaseworkContext, annotator: Annotator) -> None:
        super().__init__(context.events)
        self._context, self._annotator = context, annotator
        commands = (
            ("case.cite_literature", tr("Cite other literature…"), self._literature),
            ("case.cite_earlier", tr("Cite the earlier publication…"), self._earlier),
            ("case.relabel", tr("Renumber D1, D2, …"), self._relabel),
        )
        context.commands.add(
            *(Command(name, title, Menu.CASE, run, submenu=tr("Cite")) for name, title, run in commands)
        )

    def _literature(self) -> None:
        """Or corrects the description of the literature on screen."""
        from patviewer.ui.panels.casework.literature_dialog import LiteratureDialog

        context, shown, document = self._context, self._annotator.current(), self._context.cursor.document
        if shown is not None and (shown.key == context.case.details.application.key or (document and document.number)):
            shown = None
        if shown is not None and not (document or shown.literature):
            shown = None

        def keep(literature: Literature, is_shown: bool) -> None:
            key = shown.key if shown is not None and is_shown else LocalId(new_id())
            self._annotator.revise(replace(context.case.notes_on(key), literature=literature), tr("Citation"))
            if not (notes := context.case.notes_on(key)).citations:
                self._annotator.edit(notes, Citation(new_id(), (Category.A,), tuple(context.case.details.wordings)))

        name = "" if shown is None else document.label if document else shown.label
        known = shown.literature if shown is not None else None
        LiteratureDialog(known or Literature(), name, keep, context.window).open()

    def _earlier(self) -> None:
        """Its places are not carried over, since its text is laid out otherwise, and may differ."""
        context, notes, document = self._context, self._annotator.current(), self._context.cursor.document
        reference = Reference.of(document) if document else notes.reference if notes else Reference()
        earlier = published_in_time(context.case.details, reference)
        if notes is None or not (earlier and earlier.number):
            context.events.notice.emit(tr("No number of an earlier publication in time is known for this document."))
            return
        known = context.case.notes_on(earlier.number)
        if not known:
            known = DocumentNotes(
                earlier.number, Reference("", reference.party, earlier.published, filed=reference.filed)
            )
        first = next(iter(notes.citations), Citation("", (Category.X,), tuple(context.case.details.wordings)))
        categories = tuple(each for each in first.categories if each not in (Category.P, Category.E)) or (Category.X,)
        self._annotator.edit(known, Citation(new_id(), categories, first.claims))

    def _relabel(self) -> None:
        case = self._context.case
        detail = tr("They will run from D1 without gaps, the most harmful first. Earlier letters may use the old ones.")
        choices = {tr("Renumber"): lambda: case.change(tr("Renumber"), *relabelled(case.document_notes.values()))}
        ask(self._context.window, tr("Give the cited documents new labels?"), detail, choices)
