"""The position in the schemes, with its history. The tree, the text and the commands all follow it."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from patviewer.classification.entries import SchemeContents
from patviewer.model.codecs import ListOf, member_of, pair_of
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.records import SYMBOL
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.settings import Setting
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.classes.context import ClassesContext

if TYPE_CHECKING:
    from patviewer.ui.panels.classes.class_page import ClassPage

ClassLocation = tuple[Scheme, ClassSymbol]
_LAST = Setting("classes.last", ListOf(pair_of(member_of(Scheme), SYMBOL)), ())  # one, or none yet


@dataclass(frozen=True)
class SchemeStatus:
    """What the index has of one scheme."""

    contents: SchemeContents | None = None
    languages: tuple[str, ...] = ()
    problem: str = ""
    source: str = ""  # the other patviewer whose index it is


class ClassNavigator(QObject):
    scheme_changed = Signal()  # to another, or to another edition or language
    page_changed = Signal(bool)  # whether the tree has yet to go there
    refused = Signal(str)
    bookmarks_changed = Signal()

    def __init__(self, context: ClassesContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self.schemes = context.schemes
        self.scheme = Scheme.CPC
        self.statuses: dict[Scheme, SchemeStatus] = {}
        self.preparing = False  # the bundled IPC, at the first start
        self._has_prepared = False  # or has tried to, which is done once
        self.page: ClassPage | None = None
        self.chosen: ClassLocation | None = None  # it is ahead of the page while that is being read
        self.bookmarks: list[ClassLocation] = []
        self.behind: list[ClassLocation] = []
        self.ahead: list[ClassLocation] = []
        self._last: dict[Scheme, ClassSymbol] = {}
        self._place: ClassLocation | None = None
        self._left_at = context.preferences.of(_LAST)
        self._stepping = False
        self._asked = False  # for any class, in this run
        self._loading = Progress()
        self._refreshing = Progress()
        context.events.stores_changed.connect(self.refresh)
        context.tasks.run(lambda _: self.schemes.bookmarks(), self._keep_bookmarks)

    @property
    def status(self) -> SchemeStatus:
        return self.statuses.get(self.scheme, SchemeStatus())

    def refresh(self) -> None:
        """Learn what the index holds now."""

        def read(_: Progress) -> tuple[dict[Scheme, SchemeStatus], bool]:
            self.schemes.adopt_bundle()
            try:
                return {scheme: self._status_of(scheme) for scheme in Scheme}, self.schemes.is_prepared()
            except PatviewerError as error:  # another patviewer does not answer
                return dict.fromkeys(Scheme, SchemeStatus(problem=str(error))), True

        def take(answer: tuple[dict[Scheme, SchemeStatus], bool]) -> None:
            statuses, is_prepared = answer
            if not (is_prepared or self._has_prepared):
                self._prepare_starter()
            self._take_statuses(statuses)

        self._refreshing.cancel()
        self._refreshing = self._context.tasks.run(read, take, self._refuse, lane=self._context.lane)

    def go(self, scheme: Scheme, symbol: ClassSymbol) -> None:
        self._load((scheme, symbol), remember=True)

    def pick(self, symbol: ClassSymbol, *, by_key: bool) -> None:
        """From a list that shows it already. A run of arrow keys is one step of the history."""
        self.chosen = self.scheme, symbol
        self._load(self.chosen, remember=not (by_key and self._stepping), reveal=False, stepping=by_key)

    def go_back(self) -> None:
        self._travel(self.behind, self.ahead)

    def go_forward(self) -> None:
        self._travel(self.ahead, self.behind)

    def choose_scheme(self, scheme: Scheme) -> None:
        """Between the CPC and the IPC the place is kept."""
        if scheme is self.scheme:
            return
        symbol = self._last.get(scheme)
        if self.page and Scheme.USPC not in (scheme, self.scheme):
            symbol = ClassSymbol.try_parse(self.page.article.concordance) or self.page.article.entry.symbol
        self._loading.cancel()
        self._show_scheme(scheme)
        if symbol and self.status.contents:
            self._load((scheme, symbol), remember=True)

    def choose_language(self, language: str) -> None:
        self._context.tasks.run(lambda _: self.schemes.choose_language(language), lambda _: self.refresh())

    def toggle_bookmark(self) -> None:
        def toggle(place: ClassLocation, _: Progress) -> list[ClassLocation]:
            self.schemes.toggle_bookmark(*place)
            return self.schemes.bookmarks()

        if self.page:
            self._context.tasks.run(partial(toggle, self.page.place), self._keep_bookmarks)

    def _status_of(self, scheme: Scheme) -> SchemeStatus:
        languages, source = tuple(self.schemes.languages(scheme)), self.schemes.source
        try:
            return SchemeStatus(self.schemes.contents(scheme), languages, source=source)
        except PatviewerError as error:
            return SchemeStatus(None, languages, str(error), source)

    def _take_statuses(self, statuses: dict[Scheme, SchemeStatus]) -> None:
        former, page, self.statuses = self.statuses, self.page, statuses
        arrived = [
            scheme for scheme in Scheme if statuses[scheme].contents and not former.get(scheme, SchemeStatus()).contents
        ]
        if arrived and not page and (Scheme.CPC in arrived or not self.status.contents):
            self._show_scheme(arrived[0])
        elif former.get(self.scheme) != self.status:
            self._show_scheme(self.scheme)
        if page and self.status.contents:  # its counts and figures may be new even where the tree is not
            self._load(page.place, remember=False, reveal=self.page is None)
        elif not former and not self._asked:
            for place in self._left_at.value:
                self._load(place, remember=True, quietly=True)  # it may be gone from a newer edition

    def _prepare_starter(self) -> None:
        def finish(error: PatviewerError | None) -> None:
            self.preparing = False
            self.refresh()
            if error:
                self._refuse(error)

        self.preparing = self._has_prepared = True
        self._context.tasks.run(self.schemes.provide_starter, finish, finish, lane=TaskLane.BACKGROUND)

    def _show_scheme(self, scheme: Scheme) -> None:
        self.scheme, self.page, self.chosen = scheme, None, None
        self.scheme_changed.emit()

    def _travel(self, source: list[ClassLocation], target: list[ClassLocation]) -> None:
        if source:
            target += [self._place] if self._place else []
            self._place = source.pop()
            self._load(self._place, remember=False)

    def _load(
        self,
        place: ClassLocation,
        *,
        remember: bool,
        reveal: bool = True,
        stepping: bool = False,
        quietly: bool = False,
    ) -> None:
        def read(_: Progress) -> "ClassPage":
            from patviewer.ui.panels.classes.class_page import read_page  # with lxml, which the launch does without

            return read_page(self.schemes, *place)

        def show(page: "ClassPage") -> None:
            if page.place[0] is not self.scheme:
                self._show_scheme(page.place[0])
            if remember and page.place != self._place:
                self.behind += [self._place] if self._place else []
                self.ahead.clear()
            self.page, self._place, self._stepping = page, page.place, stepping
            self.chosen = page.place
            self._last[self.scheme] = page.place[1]
            self._left_at.set((page.place,))
            self.page_changed.emit(reveal)

        self._loading.cancel()
        self._asked = True
        self._loading = self._context.tasks.run(
            read, show, (lambda _: None) if quietly else self._refuse, lane=self._context.lane
        )

    def _refuse(self, error: PatviewerError) -> None:
        self.refused.emit(str(error))

    def _keep_bookmarks(self, bookmarks: list[ClassLocation]) -> None:
        self.bookmarks = bookmarks
        self.bookmarks_changed.emit()
