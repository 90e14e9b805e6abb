"""The command that offers translations, synonyms and compounds for the word at the cursor."""

from functools import partial
from typing import TYPE_CHECKING

from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.search.context import SearchContext
from patviewer.ui.panels.search.editor import QueryEditor

if TYPE_CHECKING:
    from patviewer.services.finding.terms import TermOffers


class FurtherTerms:
    def __init__(self, context: SearchContext, editor: QueryEditor) -> None:
        self._context, self._editor = context, editor
        self._looking = Progress()
        title = tr("Further terms for this word…")
        context.commands.add(Command("search.terms", title, Menu.SEARCH, self._look, ("Ctrl+T",), "translate"))

    def _look(self) -> None:
        editor, text = self._editor, self._editor.text()
        work = partial(self._context.finding.offers, text, editor.position, editor.syntax)
        self._looking.cancel()
        self._looking = self._context.tasks.run(work, partial(self._offer, text))

    def _offer(self, text: str, offers: "TermOffers") -> None:
        from patviewer.ui.panels.search.terms_dialog import TermsDialog

        def put(wording: str) -> None:
            if self._editor.text() == text and wording != offers.typed:
                self._editor.replace(offers.span, wording)
            self._editor.setFocus()

        if self._editor.text() == text:
            TermsDialog(offers, put, self._editor.window()).open()
