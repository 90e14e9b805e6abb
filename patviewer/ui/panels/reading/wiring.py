"""Connects highlights, find, selection and the text view, and enters their commands."""

from contextlib import suppress
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QWidget

from patviewer.model.codecs import TEXT, ListOf
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.structure import Section
from patviewer.system.settings import Setting
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.document_text import DocumentText
from patviewer.ui.panels.reading.history_controls import HistoryControls
from patviewer.ui.panels.reading.match_strip import MatchStrip
from patviewer.ui.panels.reading.page_marks import PageMarks
from patviewer.ui.panels.reading.page_prose import PageProse
from patviewer.ui.panels.reading.page_search import PageSearch
from patviewer.ui.panels.reading.selecting import PageSelector
from patviewer.ui.panels.reading.stepping import MatchNavigator
from patviewer.ui.panels.reading.term_matcher import TermMatcher
from patviewer.ui.panels.reading.text_views import WITH_PAGES, TextViews

if TYPE_CHECKING:
    from patviewer.ui.panels.reading.find_bar import FindBar
    from patviewer.ui.panels.reading.legend import Legend

OWN_TERMS = Setting("reading.own_terms", ListOf(TEXT), ())
_LONGEST_TERM = 80


class ReadingTools(QObject):
    def __init__(self, context: ReadingContext) -> None:
        super().__init__(context.events)
        self._context = context
        self._prose = prose = PageProse(context)
        self._page_search = PageSearch(context, prose)
        self._page_marks = PageMarks(context, prose)
        self._selector = PageSelector(context, prose)
        self.text = DocumentText(context)
        self.views = TextViews(context, self.text)
        self.stepper = MatchNavigator(context, prose, self._page_search, self.text, self.views)
        self.strip = MatchStrip()
        self.strip.hide()
        self._sought = ""
        self._own_terms = context.preferences.of(OWN_TERMS)
        self._add_commands()
        self._together = context.preferences.of(WITH_PAGES)
        context.commands.action("text.with_pages").setChecked(self._together.value)
        HistoryControls(context)

        self.strip.picked.connect(self.stepper.go_to_share)
        self.stepper.tallied.connect(self._show_bands)
        self.text.changed.connect(self._show_filter)
        context.cursor.moved.connect(self._show_page)
        context.highlights.changed.connect(self._follow_terms)
        context.events.text_changed.connect(self._read_again)
        context.events.stores_changed.connect(lambda: self._read_again(None))
        for section in (Section.ABSTRACT, Section.DESCRIPTION, Section.CLAIMS):
            action = context.commands.action(f"section.{section}")
            action.triggered.connect(lambda _=False, section=section: self.views.go_to_section(section))
        self._restore_terms()
        context.highlights.changed.connect(self._save_terms)

    @cached_property
    def legend(self) -> "Legend":
        from patviewer.ui.panels.reading.legend import Legend

        self._context.window.addToolBar(Qt.ToolBarArea.BottomToolBarArea, legend := Legend(self._context, self.stepper))
        legend.left.connect(self.views.return_focus)
        return legend

    @cached_property
    def find_bar(self) -> "FindBar":
        from patviewer.ui.panels.reading.find_bar import FindBar

        self._context.window.insertToolBar(self.legend, bar := FindBar(self._context, self.stepper))
        bar.sought_changed.connect(self._seek)
        bar.left.connect(self.views.return_focus)
        return bar

    def text_view(self) -> QWidget:
        return self.views.create(in_viewer=True)

    def _add_commands(self) -> None:
        context, add, step = self._context, self._context.commands.add, self.stepper.step
        edit, highlights, text = partial(Command, menu=Menu.EDIT), tr("Highlights"), tr("Text")
        add(
            edit("edit.copy", tr("Copy"), run=lambda: self._copy(cited=False), keys=("Ctrl+C",), icon="content-copy"),
            edit(
                "edit.copy_cited", tr("Copy with citation"), run=lambda: self._copy(cited=True), keys=("Ctrl+Shift+C",)
            ),
        )
        add(
            edit("find.open", tr("Find in document"), run=self._find, keys=("Ctrl+F",), icon="text-search"),
            edit("find.next", tr("Find next"), run=lambda: self._find_on(1), keys=("F3",), icon="chevron-down"),
            edit(
                "find.previous",
                tr("Find previous"),
                run=lambda: self._find_on(-1),
                keys=("Shift+F3",),
                icon="chevron-up",
            ),
        )
        marking = partial(edit, submenu=highlights)
        add(
            marking("highlight.next", tr("Next highlight"), run=lambda: step(1), keys=("J",)),
            marking("highlight.previous", tr("Previous highlight"), run=lambda: step(-1), keys=("Shift+J",)),
            marking("highlight.add", tr("Highlight a term"), run=self._add_term, keys=("Ctrl+H",), icon="marker"),
            marking("highlight.toggle", tr("Hide or show all"), run=self._toggle_terms, keys=("Ctrl+Shift+H",)),
            marking("highlight.clear", tr("Remove your own terms"), run=context.highlights.remove_own),
        )
        view = partial(Command, menu=Menu.VIEW, submenu=text)
        add(
            view(
                "text.independent_only",
                tr("Independent claims only"),
                run=self._filter_claims,
                icon="file-tree-outline",
                checkable=True,
            ),
            view("text.with_pages", tr("Keep text and pages together"), run=self._toggle_link, checkable=True),
            view("text.show_on_page", tr("Show on the page"), run=lambda: self.views.reader().show_on_page()),
            view("text.larger", tr("Larger text"), run=lambda: self.views.resize_text(1), keys=("Ctrl++", "Ctrl+=")),
            view("text.smaller", tr("Smaller text"), run=lambda: self.views.resize_text(-1), keys=("Ctrl+-",)),
        )

    def _copy(self, *, cited: bool) -> None:
        from patviewer.ui.panels.reading.copying import copy, copy_with_citation

        (copy_with_citation if cited else copy)(self._context)

    def _selected_words(self) -> str:
        words = " ".join(selection.text.split()) if (selection := self._context.overlays.selection) else ""
        return words.strip(".,;:()") if len(words) <= _LONGEST_TERM else ""

    def _find(self) -> None:
        self.find_bar.ask(self._selected_words())

    def _find_on(self, direction: int) -> None:
        if self.find_bar.entry.text().strip():
            self.find_bar.step(direction)
        else:
            self._find()

    def _seek(self) -> None:
        self._sought = self.find_bar.sought
        self._use_matcher()

    def _add_term(self) -> None:
        self.legend.ask(self._selected_words())

    def _toggle_terms(self) -> None:
        self._context.highlights.show_all(not self._context.highlights.shown)

    def _restore_terms(self) -> None:
        for text in self._own_terms.value:
            with suppress(InputError):  # the file was edited by hand
                self._context.highlights.add(text)

    def _follow_terms(self) -> None:
        self.legend.follow_terms()
        self._use_matcher()

    def _save_terms(self) -> None:
        self._own_terms.set(tuple(term.own for term in self._context.highlights.terms if term.own))

    def _use_matcher(self) -> None:
        matcher = TermMatcher(self._context.highlights.shown, self._sought)
        self.stepper.forget()
        for user in (self._page_marks, self._page_search, self.text):
            user.use(matcher)
        self.views.follow_matcher()
        self.strip.setVisible(bool(matcher))
        self._show_bands()

    def _read_again(self, key: DocumentKey | None) -> None:
        self._prose.forget(key)
        self._page_marks.refresh()
        self._page_search.text_changed(key)
        self.text.text_changed(key)

    def _show_bands(self) -> None:
        self.strip.show_bands(
            self._page_search.matcher, self.stepper.finds(in_text=self._page_search.mostly_blank).values()
        )
        self._show_page()

    def _show_page(self) -> None:
        if self._page_search.matcher:
            cursor = self._context.cursor
            count = cursor.document.page_count if cursor.document and not self._page_search.mostly_blank else 0
            self.strip.show_window(*(((cursor.page - 1) / count, cursor.page / count) if count else (0, 0)))

    def _toggle_link(self) -> None:
        self._together.set(not self._together.value)
        self._context.commands.action("text.with_pages").setChecked(self._together.value)

    def _filter_claims(self) -> None:
        self.text.choose(self.text.language, not self.text.independent_only)
        self.views.reader().go_to_section(Section.CLAIMS)

    def _show_filter(self) -> None:
        self._context.commands.action("text.independent_only").setChecked(self.text.independent_only)
