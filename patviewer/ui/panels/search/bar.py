"""The search bar: the source, the query, and all that helps to write it."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QPushButton, QWidget

from patviewer.eql.tree import QueryError
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.search.queries import Search
from patviewer.services.search.running import SearchResult
from patviewer.sources.source import LIBRARY
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.search.completer import QueryCompleter
from patviewer.ui.panels.search.context import SearchContext
from patviewer.ui.panels.search.editor import QueryEditor
from patviewer.ui.panels.search.further_terms import FurtherTerms
from patviewer.ui.panels.search.remarks import QueryStatusLine

if TYPE_CHECKING:
    from patviewer.services.search.full_text import FullTextOffer
    from patviewer.ui.panels.search.drawer import Drawer

_CHECK_MS = 250
_DRAWER_COMMANDS = ("search.form", "search.compiled")


class SearchBar(QWidget):
    def __init__(self, context: SearchContext) -> None:
        super().__init__()
        self._context = context
        self._running: Progress | None = None
        self._case = context.case.id
        self._checking = Progress()
        self._counting = Progress()
        self._offer: FullTextOffer | None = None
        self._pause = QTimer(self, singleShot=True, interval=_CHECK_MS)
        self.sources = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.sources.setMaximumWidth(240)
        self.sources.setAccessibleName(tr("Source"))
        self.editor = QueryEditor()
        self.completer = QueryCompleter(context, self.editor)
        self.remarks = QueryStatusLine()
        self.button = QPushButton(tr("Search"))
        self.button.setMinimumWidth(96)
        self.drawer: Drawer | None = None
        self._add_commands()
        self._further_terms = FurtherTerms(context, self.editor)
        self._lay_out()
        self._list_sources()
        self._connect()
        self._show_offer(None)

    def _add_commands(self) -> None:
        command = partial(Command, menu=Menu.SEARCH)
        self._context.commands.add(
            command("search.edit", tr("Write a query"), run=self._focus, keys=("Ctrl+L",), icon="magnify"),
            command(
                "search.recall",
                tr("Earlier queries"),
                run=self.completer.recall,
                keys=("Ctrl+Shift+L",),
                icon="history",
            ),
            command(
                "search.form",
                tr("Search form"),
                run=self._toggle_forms,
                keys=("Ctrl+Shift+F",),
                icon="form-select",
                checkable=True,
            ),
            command(
                "search.compiled", tr("Compiled query"), run=self._update_drawer, icon="code-braces", checkable=True
            ),
            command("search.syntax", tr("Query syntax"), run=self._show_help, icon="help-circle-outline"),
            command("search.full_text", tr("Search claims and description too"), run=self._take_offer),
            command("search.cancel", tr("Cancel the search"), run=self._cancel),
        )
        self._context.settings_pages[tr("Searching")] = self._settings_page

    def _lay_out(self) -> None:
        tools = QHBoxLayout()
        tools.setSpacing(0)
        for name in ("terms", "recall", "form", "compiled", "syntax"):
            tools.addWidget(self._context.commands.button(f"search.{name}"))
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 3, 4, 0)
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(1, 1)
        grid.addWidget(self.sources, 0, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.editor, 0, 1)
        grid.addWidget(self.button, 0, 2, Qt.AlignmentFlag.AlignTop)
        grid.addLayout(tools, 0, 3, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.remarks, 1, 1, 1, -1)

    def _connect(self) -> None:
        context, editor = self._context, self.editor
        self.sources.activated.connect(lambda: context.metadata.use_source(self.sources.currentData()))
        self.button.clicked.connect(lambda: self._cancel() if self._running else self._search())
        self.remarks.fix_wanted.connect(self._fix)
        self.remarks.offer_taken.connect(self._take_offer)
        self.remarks.syntax.changed.connect(self._follow_syntax)
        self._pause.timeout.connect(self._check)
        editor.edited.connect(self._check_soon)
        editor.submitted.connect(self._search)
        editor.fix_wanted.connect(self._fix)
        editor.escaped.connect(self._escape)
        context.metadata.source_changed.connect(self._list_sources)
        context.metadata.source_changed.connect(self._check_soon)
        context.events.stores_changed.connect(self._check_soon)
        context.results.query_recalled.connect(self._recall)
        context.case.opened.connect(self._follow_case)
        context.events.term_offered.connect(self._add_term)
        context.events.clause_replaced.connect(self._replace_clause)
        context.events.query_submitted.connect(self._search)
        context.events.search_wanted.connect(self._search_for)
        context.events.closing.connect(self._pause.stop)

    def _list_sources(self) -> None:
        self.sources.clear()
        for name in dict.fromkeys([*self._context.sources.names(), self._context.metadata.source]):
            self.sources.addItem(tr("Library") if name == LIBRARY else name, name)
        self.sources.setCurrentIndex(self.sources.findData(self._context.metadata.source))

    def _focus(self) -> None:
        self.editor.setFocus()
        self.editor.selectAll()

    def _add_term(self, term: str) -> None:
        from patviewer.eql.forms import conjoin

        self.editor.setText(conjoin([self.editor.text(), term], self.editor.syntax))
        self.editor.setFocus()

    def _replace_clause(self, old: str, new: str) -> None:
        from patviewer.eql.clause_editing import replace_clause

        self.editor.setText(replace_clause(self.editor.text(), old, new, self.editor.syntax))

    def _recall(self, text: str) -> None:
        found = self._context.results.set
        self.remarks.syntax.choose(found.syntax if found else None)
        self.editor.setText(text)

    def _follow_syntax(self) -> None:
        self.editor.syntax = self.remarks.syntax.syntax
        self.editor.edited.emit()

    def _check_soon(self) -> None:
        self._show_offer(None)
        self._checking.cancel()
        self.remarks.withdraw_fix()
        self._pause.start()

    def _check(self) -> None:
        search, text, source = self._context.search, self.editor.text(), self._context.metadata.source
        syntax = self.editor.syntax
        if self.drawer:
            self.drawer.compiled.refresh()
        if text.strip():
            self._checking = self._context.tasks.run(
                lambda _: search.prepare(text, source, syntax), self._describe, self._complain
            )
        else:
            self.remarks.clear()

    def _describe(self, search: Search) -> None:
        self.editor.underline(None)
        self.remarks.describe(search)

    def _complain(self, error: PatviewerError) -> None:
        self.editor.underline(error.span if isinstance(error, QueryError) else None)
        self.remarks.complain(error)

    def _fix(self) -> None:
        error = self.remarks.error
        if isinstance(error, QueryError) and error.fix is not None:
            self.editor.replace(error.span, error.fix)
            self.editor.setFocus()
        else:
            self._take_offer()

    def _show_offer(self, offer: "FullTextOffer | None") -> None:
        self._counting.cancel()
        self._offer = offer
        self._context.commands.action("search.full_text").setEnabled(offer is not None)
        count = f"{'' if offer.is_exact else '≥ '}{offer.total}" if offer else ""
        self.remarks.show_offer(count and tr("With claims and description: {count}", count=count))

    def _take_offer(self) -> None:
        if self._offer:
            self._search_for(self._offer.query)

    def _search_for(self, text: str) -> None:
        self.remarks.syntax.choose(None)
        self.editor.setText(text)
        self._search()

    def _search(self) -> None:
        text = self.editor.text()
        self.completer.dismiss()
        if not text.strip():
            self.editor.setFocus()
            return
        self._cancel()
        self._show_offer(None)
        self._pause.stop()
        self._checking.cancel()
        if self.drawer:
            self.drawer.compiled.refresh()
        self._context.results.say(tr("Searching…"))
        work = partial(self._context.search.run, text, self._context.metadata.source, syntax=self.editor.syntax)
        self._follow(
            self._context.tasks.run(work, partial(self._show, text), partial(self._fail, text), lane=TaskLane.NETWORK)
        )

    def _cancel(self) -> None:
        if self._running:
            self._running.cancel()
            self._follow(None)
            self._context.results.say("")

    def _follow_case(self) -> None:
        """A search belongs to its case. One that began before any was open belongs to the first."""
        if self._case not in ("", self._context.case.id):
            self._cancel()
        self._case = self._context.case.id

    def _follow(self, running: Progress | None) -> None:
        self._running = running
        self.button.setText(tr("Cancel") if running else tr("Search"))

    def _show(self, text: str, found: SearchResult) -> None:
        self._follow(None)
        if found.search.source != self._context.metadata.source:
            self._context.metadata.use_source(found.search.source)
        self._context.results.present(found)
        # Who has typed on meanwhile keeps the editor.
        if text == self.editor.text():
            self._describe(found.search)
            count = partial(self._context.search.full_text_offer, found)
            self._counting = self._context.tasks.run(count, self._show_offer, lambda _: self._show_offer(None))
            if found.hits.keys:
                self._close_drawer()
                self._context.events.page_focus_wanted.emit()

    def _fail(self, text: str, error: PatviewerError) -> None:
        self._follow(None)
        if isinstance(error, QueryError) and text == self.editor.text():
            self._context.results.say("")
            self._complain(error)
            self.editor.setFocus()
            self.editor.go_to(error.position)
        else:
            self._context.results.say(str(error))
            self._check()

    def _toggle_forms(self) -> None:
        self._update_drawer()
        if self.drawer and self.drawer.forms.isVisible():
            self.drawer.forms.focus_first()

    def _update_drawer(self) -> None:
        from patviewer.ui.panels.search.drawer import Drawer

        if self.drawer is None:
            self.drawer = Drawer(self._context, self, self.editor)
            self.drawer.escaped.connect(self._escape)
            self.drawer.orphaned.connect(self._close_drawer)
        self.editor.setFocus()
        forms, compiled = (self._context.commands.action(name).isChecked() for name in _DRAWER_COMMANDS)
        self.drawer.reveal(forms=forms, compiled=compiled)

    def _close_drawer(self) -> None:
        if self.drawer and not self.drawer.isHidden():
            for name in _DRAWER_COMMANDS:
                self._context.commands.action(name).setChecked(False)
            self._update_drawer()

    def _escape(self) -> None:
        if self._running:
            self._cancel()
        elif self.drawer and not self.drawer.isHidden():
            self._close_drawer()
        else:
            self._context.events.page_focus_wanted.emit()

    def _show_help(self) -> None:
        from patviewer.ui.panels.search.syntax_help import SyntaxHelp

        (self.window().findChild(SyntaxHelp) or SyntaxHelp(self.editor)).show()

    def _settings_page(self) -> QWidget:
        from patviewer.ui.panels.search.settings_page import SearchSettings

        return SearchSettings(self._context, self._check_soon)
