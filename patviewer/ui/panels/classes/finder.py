"""Searches while the user types, and shows what was found in the tree's place."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QModelIndex, Qt, QTimer, Signal
from PySide6.QtWidgets import QLabel, QMenu, QVBoxLayout, QWidget

from patviewer.classification.search.request import ClassHits, ClassRequest
from patviewer.model.codecs import FLAG
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.settings import Setting
from patviewer.ui.framework.controls import as_html
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.find_box import FindBox
from patviewer.ui.panels.classes.match_list import MatchList

STEMMING = Setting("classes.stemming", FLAG, True)
WITH_NOTES = Setting("classes.with_notes", FLAG, False)
WITH_CATCHWORDS = Setting("classes.with_catchwords", FLAG, True)

_SWITCHES = {
    STEMMING: tr_noop("Other forms of the words too"),
    WITH_NOTES: tr_noop("Notes and definitions too"),
    WITH_CATCHWORDS: tr_noop("Catchwords too"),
}
_PAUSE_MS = 150
_PAGE = 100


class ClassFinder(QWidget):
    """The widget is the list with its summary. The panel places `box` and `options`."""

    wanted = Signal(bool)  # whether the list should stand in the tree's place
    opened = Signal()  # the user chose a class, and goes on in the tree

    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__()
        self._context = context
        self._browsing = browsing
        self._switches = {setting: context.settings.get(setting) for setting in _SWITCHES}
        self._within: ClassSymbol | None = None
        self._correction = ""
        self._asked: ClassRequest | None = None
        self._searching = Progress()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self.box = FindBox()
        self.options = QMenu(self)
        self.summary = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True, margin=2)
        self.summary.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.matches = MatchList()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.summary)
        column.addWidget(self.matches, 1)

        self._pause.timeout.connect(self._search)
        self.box.textChanged.connect(self._on_text)
        self.box.returnPressed.connect(self._enter)
        self.box.down_pressed.connect(lambda: self._search(focus=True))
        self.options.aboutToShow.connect(self._fill_options)
        self.summary.linkActivated.connect(self._follow)
        self.matches.selectionModel().currentChanged.connect(self._preview)
        self.matches.activated.connect(self._open)
        browsing.scheme_changed.connect(self._on_scheme)

    def _on_text(self, text: str) -> None:
        self._correction = ""
        if text.strip():
            self._pause.start()
        else:
            self._leave()

    def _on_scheme(self) -> None:
        self._within = None
        self.matches.show_hits(())
        if self.isVisible():
            self._search()

    def _leave(self) -> None:
        self._pause.stop()
        self._searching.cancel()
        self.wanted.emit(False)

    def _enter(self) -> None:
        symbol = ClassSymbol.try_parse(self.box.text())
        if symbol and (scheme := self._scheme_of(symbol)):
            self._go(scheme, symbol)
        elif self._correction:
            self._follow("correct")
        else:
            self._search(focus=True)

    def _scheme_of(self, symbol: ClassSymbol) -> Scheme | None:
        """The one in view if the symbol can be of it, or else one that is there."""
        fitting = [Scheme.USPC] if symbol.is_uspc else [Scheme.CPC, Scheme.IPC]
        fitting += [Scheme.USPC] if symbol.text.startswith("D") and symbol.text[1:].isdecimal() else []
        held = [scheme for scheme, status in self._browsing.statuses.items() if status.contents and scheme in fitting]
        return self._browsing.scheme if self._browsing.scheme in held else next(iter(held), None)

    def _go(self, scheme: Scheme, symbol: ClassSymbol) -> None:
        self._leave()
        self.opened.emit()
        self._browsing.go(scheme, symbol)

    def _search(self, *, focus: bool = False) -> None:
        self._pause.stop()
        if self.box.text().strip() and self._browsing.status.contents:
            stemming, with_notes, with_catchwords = self._switches.values()
            text, scheme = self.box.text(), self._browsing.scheme
            request = ClassRequest(scheme, text, stemming, with_notes, with_catchwords, self._within, _PAGE)
            self._ask(replace(request, with_candidates=True), focus)

    def _ask(self, request: ClassRequest, focus: bool = False) -> None:
        def read(_: Progress) -> tuple[ClassHits, str]:
            schemes = self._browsing.schemes
            findings, completion = schemes.find(request), schemes.complete(request)
            if completion and (completed := schemes.find(replace(request, text=request.text + completion))).hits:
                return findings if findings.hits and not findings.are_candidates else completed, completion
            return findings, ""

        self._asked = request
        self._searching.cancel()
        self._searching = self._context.tasks.run(
            read, partial(self._show, request, focus), self._refuse, lane=self._context.lane
        )

    def _show(self, request: ClassRequest, focus: bool, answer: tuple[ClassHits, str]) -> None:
        findings, completion = answer
        if self.box.text() == request.text:
            self._correction = findings.correction
            self.box.offer(completion)
        self.summary.setText(" ".join(_summary(request, findings)))
        self.matches.show_hits(findings.hits)
        self.wanted.emit(True)
        if findings.hits and (focus or request.limit > _PAGE):
            self.matches.setCurrentIndex(self.matches.model().index(request.limit - _PAGE, 0))
            self.matches.setFocus()

    def _refuse(self, error: PatviewerError) -> None:
        self.summary.setText(as_html(str(error)))
        self.matches.show_hits(())
        self.wanted.emit(True)

    def _follow(self, link: str) -> None:
        if link == "correct" and self._correction:
            self.box.setText(self._correction)
            self._search(focus=True)
        elif link == "everywhere":
            self._confine(None)
        elif self._asked and link in ("more", "some"):
            more = replace(self._asked, limit=self._asked.limit + _PAGE)
            self._ask(more if link == "more" else replace(self._asked, as_text=True), focus=True)

    def _preview(self, index: QModelIndex) -> None:
        if hit := self.matches.hit(index):
            self._browsing.pick(hit.entry.symbol, by_key=True)

    def _open(self, index: QModelIndex) -> None:
        if hit := self.matches.hit(index):
            self._go(hit.entry.scheme, hit.entry.symbol)

    def _fill_options(self) -> None:
        self.options.clear()
        for setting, title in _SWITCHES.items():
            action = self.options.addAction(tr(title), partial(self._switch, setting))
            action.setCheckable(True)
            action.setChecked(self._switches[setting])
        page = self._browsing.page
        if symbol := self._within or (page.place[1] if page else None):
            self.options.addSeparator()
            title = tr("Only under {symbol}", symbol=symbol.printed)
            action = self.options.addAction(title, partial(self._confine, None if self._within else symbol))
            action.setCheckable(True)
            action.setChecked(self._within is not None)

    def _switch(self, setting: Setting[bool]) -> None:
        value = self._switches[setting] = not self._switches[setting]
        self._context.tasks.run(lambda _: self._context.settings.set(setting, value), lambda _: None)
        self._search()

    def _confine(self, symbol: ClassSymbol | None) -> None:
        self._within = symbol
        self._search()


def _summary(request: ClassRequest, findings: ClassHits) -> list[str]:
    def link(target: str, title: str) -> str:
        return f'<a href="{target}">{as_html(title)}</a>'

    if not findings.hits:
        parts = [as_html(tr("No class found."))]
    elif findings.are_candidates:
        parts = [as_html(tr("Candidates for this text, the likeliest first."))]
    else:
        parts = [as_html(tr("Classes: {count}.", count=findings.total))]
    if findings.notice:
        parts.append(as_html(findings.notice))
    if findings.advice:
        parts.append(as_html(findings.advice))
    if findings.total > len(findings.hits):
        parts.append(link("more", tr("Show more than {count}", count=len(findings.hits))))
    if findings.correction:
        parts.append(link("correct", tr("Did you mean “{text}”?", text=findings.correction)))
    elif not findings.hits and not findings.are_candidates and len(request.text.split()) > 1:
        parts.append(link("some", tr("Look for some of the words")))
    if request.within:
        parts.append(as_html(tr("Only under {symbol}", symbol=request.within.printed)) + ".")
        parts.append(link("everywhere", tr("Search everywhere")))
    return parts
