"""Where the user is in the schemes, and has been. The tree, the text and the commands all follow this."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from patviewer.classification.bookmarks import Bookmarks
from patviewer.classification.choices import LANGUAGE
from patviewer.classification.entries import Holding
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.processes import run_in_process
from patviewer.system.settings import Setting
from patviewer.ui.desk import Desk
from patviewer.ui.preference import Preference
from patviewer.ui.shell.tasks import Lane

if TYPE_CHECKING:
    from patviewer.ui.classes.page import Page

Place = tuple[Scheme, ClassSymbol]
_LAST = Setting("classes.last", tuple[Place, ...], ())  # one, or none yet


@dataclass(frozen=True)
class Stock:
    """What the index has of one scheme."""

    holding: Holding | None = None
    languages: tuple[str, ...] = ()
    problem: str = ""


class Browsing(QObject):
    scheme_changed = Signal()  # to another, or to another edition or language
    page_changed = Signal(bool)  # whether the tree has yet to go there
    refused = Signal(str)
    bookmarks_changed = Signal()

    def __init__(self, desk: Desk, parent: QObject) -> None:
        super().__init__(parent)
        self._desk = desk
        self.index = desk.workspace.classes
        self.index.language = desk.workspace.settings.get(LANGUAGE)
        self.scheme = Scheme.CPC
        self.stocks: dict[Scheme, Stock] = {}
        self.preparing = False  # the bundled IPC, at the first start
        self.page: Page | None = None
        self.bookmarks: list[Place] = []
        self.behind: list[Place] = []
        self.ahead: list[Place] = []
        self._store = Bookmarks(desk.workspace.home.data)
        self._last: dict[Scheme, ClassSymbol] = {}
        self._place: Place | None = None
        self._left_at = Preference(desk, _LAST)
        self._stepping = False
        self._asked = False  # for any class, in this run
        self._loading = Progress()
        self._surveying = Progress()
        desk.stores_changed.connect(self.survey)
        desk.tasks.run(lambda _: self._store.all(), self._keep_bookmarks)

    @property
    def stock(self) -> Stock:
        return self.stocks.get(self.scheme, Stock())

    def survey(self) -> None:
        """Learn what the index holds now."""

        def read(_: Progress) -> dict[Scheme, Stock]:
            self.index.adopt_bundle()
            return {scheme: self._stock_of(scheme) for scheme in Scheme}

        self._surveying.cancel()
        self._surveying = self._desk.tasks.run(read, self._take_stock, self._refuse)

    def go(self, scheme: Scheme, symbol: ClassSymbol) -> None:
        self._load((scheme, symbol), remember=True)

    def pick(self, symbol: ClassSymbol, *, by_key: bool) -> None:
        """From a list that shows it already. A run of arrow keys is one step of the history."""
        self._load((self.scheme, symbol), remember=not (by_key and self._stepping), reveal=False, stepping=by_key)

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
        if symbol and self.stock.holding:
            self._load((scheme, symbol), remember=True)

    def choose_language(self, language: str) -> None:
        self.index.language = language
        self._desk.tasks.run(lambda _: self._desk.workspace.settings.set(LANGUAGE, language), lambda _: self.survey())

    def toggle_bookmark(self) -> None:
        def toggle(place: Place, _: Progress) -> list[Place]:
            self._store.toggle(*place)
            return self._store.all()

        if self.page:
            self._desk.tasks.run(partial(toggle, self.page.place), self._keep_bookmarks)

    def _stock_of(self, scheme: Scheme) -> Stock:
        try:
            return Stock(self.index.holding(scheme), tuple(self.index.languages(scheme)))
        except PatviewerError as error:
            return Stock(None, tuple(self.index.languages(scheme)), str(error))

    def _take_stock(self, stocks: dict[Scheme, Stock]) -> None:
        former, page, self.stocks = self.stocks, self.page, stocks
        if not former and not stocks[Scheme.IPC].languages:
            self._prepare_starter()
        arrived = [scheme for scheme in Scheme if stocks[scheme].holding and not former.get(scheme, Stock()).holding]
        if arrived and not page and (Scheme.CPC in arrived or not self.stock.holding):
            self._show_scheme(arrived[0])
        elif former.get(self.scheme) != self.stock:
            self._show_scheme(self.scheme)
        if page and self.stock.holding:  # its counts and figures may be new even where the tree is not
            self._load(page.place, remember=False, reveal=self.page is None)
        elif not former and not self._asked:
            for place in self._left_at.value:
                self._load(place, remember=True, quietly=True)  # it may be gone from a newer edition

    def _prepare_starter(self) -> None:
        def finish(error: PatviewerError | None) -> None:
            self.preparing = False
            self.survey()
            if error:
                self._refuse(error)

        self.preparing = True
        self._desk.tasks.run(partial(run_in_process, self.index.provide_starter), finish, finish, lane=Lane.BACKGROUND)

    def _show_scheme(self, scheme: Scheme) -> None:
        self.scheme, self.page = scheme, None
        self.scheme_changed.emit()

    def _travel(self, source: list[Place], target: list[Place]) -> None:
        if source:
            target += [self._place] if self._place else []
            self._place = source.pop()
            self._load(self._place, remember=False)

    def _load(
        self, place: Place, *, remember: bool, reveal: bool = True, stepping: bool = False, quietly: bool = False
    ) -> None:
        def read(_: Progress) -> "Page":
            from patviewer.ui.classes.page import read_page  # with lxml, which the launch does without

            return read_page(self._desk.workspace, *place)

        def show(page: "Page") -> None:
            if page.place[0] is not self.scheme:
                self._show_scheme(page.place[0])
            if remember and page.place != self._place:
                self.behind += [self._place] if self._place else []
                self.ahead.clear()
            self.page, self._place, self._stepping = page, page.place, stepping
            self._last[self.scheme] = page.place[1]
            self._left_at.set((page.place,))
            self.page_changed.emit(reveal)

        self._loading.cancel()
        self._asked = True
        self._loading = self._desk.tasks.run(read, show, (lambda _: None) if quietly else self._refuse)

    def _refuse(self, error: PatviewerError) -> None:
        self.refused.emit(str(error))

    def _keep_bookmarks(self, bookmarks: list[Place]) -> None:
        self.bookmarks = bookmarks
        self.bookmarks_changed.emit()
