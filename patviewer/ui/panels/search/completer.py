"""Completes the word at the cursor, and recalls the case's earlier queries."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from patviewer.eql.tree import Span
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.ui.panels.search.context import SearchContext
from patviewer.ui.panels.search.editor import QueryEditor
from patviewer.ui.panels.search.suggestion_list import SuggestionList

if TYPE_CHECKING:
    from patviewer.services.search.completion import Suggestion

_PAUSE_MS = 80
_MOST_RECALLED = 100


class QueryCompleter(QObject):
    def __init__(self, context: SearchContext, editor: QueryEditor) -> None:
        super().__init__(editor)
        self._context = context
        self._editor = editor
        self._looking = Progress()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._complete)
        editor.typed.connect(self._pause.start)
        editor.cursorPositionChanged.connect(self._stop)
        editor.edited.connect(self._stop)
        editor.completion_wanted.connect(partial(self._complete, asked=True))
        editor.recall_wanted.connect(self.recall)

    @cached_property
    def choices(self) -> SuggestionList:
        choices = SuggestionList(self._editor)
        choices.taken.connect(self._go_on)
        return choices

    def dismiss(self) -> None:
        self._stop()
        self.choices.hide()

    def recall(self) -> None:
        from patviewer.services.search.completion import Suggestion

        self._stop()
        self._editor.setFocus()
        whole = Span(0, len(self._editor.text()))
        earlier: dict[str, Suggestion] = {}
        for each in (found for found in reversed(self._context.case.sets) if found.typed):
            detail = f"{each.shown_day}   {tr('Hits: {count}', count=each.total_text)}"
            earlier.setdefault(each.query, Suggestion(whole, each.query, detail))
        self.choices.offer(list(earlier.values())[:_MOST_RECALLED], select=True)
        if not earlier:
            self._context.events.notice.emit(tr("This case has no earlier queries."))

    def _stop(self) -> None:
        self._pause.stop()
        self._looking.cancel()

    def _go_on(self) -> None:
        if self._editor.text()[: self._editor.position].endswith(":"):
            self._complete()

    def _complete(self, asked: bool = False) -> None:
        search, text, position = self._context.search, self._editor.text(), self._editor.position
        sets = {each.number: each.query for each in self._context.case.sets}

        def look(progress: Progress) -> list["Suggestion"]:
            return search.suggest(text, position, sets, progress, asked=asked)

        self._stop()
        # Whatever is wrong with the word, the check of the whole query says it better.
        self._looking = self._context.tasks.run(look, partial(self._offer, asked), lambda error: None)

    def _offer(self, asked: bool, suggestions: list["Suggestion"]) -> None:
        if self._editor.hasFocus():
            self.choices.offer(suggestions, select=asked)
