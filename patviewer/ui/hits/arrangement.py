"""Keeps `Results.keys` in the order, and with the omissions, that the user has chosen."""

from collections.abc import Collection, Set
from functools import partial

from PySide6.QtCore import QObject, QTimer

from patviewer.casework.arranging import ranks_alike
from patviewer.casework.cases import Order
from patviewer.model.language import later, tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.system.settings import Setting
from patviewer.ui.desk import Desk
from patviewer.ui.hits.lineup import Lineup, Wishes, line_up
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu

HIDE_SEEN, SKIP_SEEN = "hits.hide_seen", "hits.skip_seen"
FOLD_FAMILIES = Setting("hits.fold_families", bool, True)
SORT_COMMANDS = {order: f"hits.sort_{order}" for order in Order}

_TITLES = {
    Order.FOUND: later("As found"),
    Order.NEWEST: later("Newest first"),
    Order.OLDEST: later("Oldest first"),
    Order.NUMBER: later("By number"),
    Order.TITLE: later("By title"),
    Order.APPLICANT: later("By applicant"),
}
_NEED_NO_DETAILS = (Order.FOUND, Order.NUMBER)
_GATHER_MS = 250
LONG = 2000  # more hits than this take over a frame to arrange, so a thread does it


class Arrangement(QObject):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.lineup = Lineup()
        self._working: Progress | None = None
        self._start_on_top = False
        # Seen when the list came, or the key was pressed. What is seen after that stays, so that P leads back to it.
        self._seen_before: Set[DocumentKey] = frozenset()
        self._later = QTimer(self, singleShot=True, interval=_GATHER_MS)
        self._later.timeout.connect(self._catch_up)

        sort = partial(Command, menu=Menu.VIEW, checkable=True, submenu=tr("Sort hits"))
        switch = partial(Command, menu=Menu.CASE, run=self._switch, checkable=True)
        desk.commands.add(
            *(sort(name, tr(_TITLES[order]), run=partial(self._sort, order)) for order, name in SORT_COMMANDS.items()),
            switch(HIDE_SEEN, tr("Hide seen hits"), keys=("H",), icon="eye-off-outline"),
            switch(SKIP_SEEN, tr("Skip seen hits"), keys=("Shift+H",), icon="debug-step-over"),
            switch(FOLD_FAMILIES.name, tr("One hit per family"), run=self._fold, keys=("Shift+Y",), icon="set-merge"),
        )
        desk.commands.action(FOLD_FAMILIES.name).setChecked(desk.workspace.settings.get(FOLD_FAMILIES))
        self._show_order()
        desk.results.replacing.connect(self._begin)
        desk.catalogue.arrived.connect(self._on_arrived)
        desk.case.particulars_changed.connect(self._on_particulars)

    @property
    def _found(self) -> tuple[DocumentKey, ...]:
        return self._desk.results.hits.keys if self._desk.results.hits else ()

    @property
    def _folding(self) -> bool:
        return self._is_on(FOLD_FAMILIES.name) and not self._desk.results.named

    @property
    def _needs_details(self) -> bool:
        return (self._folding and self.lineup.has_families) or self._desk.results.order not in _NEED_NO_DETAILS

    def _is_on(self, command: str) -> bool:
        return self._desk.commands.action(command).isChecked()

    def _show_order(self) -> None:
        for order, name in SORT_COMMANDS.items():
            self._desk.commands.action(name).setChecked(order is self._desk.results.order)

    def _sort(self, order: Order) -> None:
        self._desk.results.order = order
        self._show_order()
        self._arrange()

    def _switch(self) -> None:
        self._seen_before = self._desk.case.seen - {self._desk.cursor.key}
        self._arrange()

    def _fold(self) -> None:
        on = self._is_on(FOLD_FAMILIES.name)
        self._desk.tasks.run(lambda _: self._desk.workspace.settings.set(FOLD_FAMILIES, on), lambda _: None)
        self._arrange()

    def _begin(self) -> None:
        results, seen = self._desk.results, self._desk.case.seen
        # Whoever opens documents by name, or lists the tagged ones, wants them though they have been seen.
        asked_for = not (results.search or results.set) and (results.named or seen.issuperset(self._found))
        self._seen_before = frozenset() if asked_for else seen - {results.opening[0]}
        self.lineup = Lineup()
        self._start_on_top = results.opening[0] is None and len(self._found) > LONG
        self._show_order()
        if len(self._found) > LONG:  # the thread would slow the first painting
            self._prepare()
            self._later.start()
        else:
            self._arrange()

    def _on_arrived(self, keys: Collection[DocumentKey]) -> None:
        if self._working or len(keys) > LONG or self._may_move(keys):
            self._arrange_later()

    def _on_particulars(self) -> None:
        """The priority date decides who stands for a family."""
        if self._working or self.lineup.folded:
            self._arrange_later()

    def _may_move(self, keys: Collection[DocumentKey]) -> bool:
        """Arranging a long list takes too long to do it for each arrival."""
        new = {key: front for key in keys if (front := self._desk.catalogue.bibliography(key))}
        order, old = self._desk.results.order, self.lineup.fronts
        changed = [front for key, front in new.items() if key not in old or not ranks_alike(front, old[key], order)]
        old |= new
        return any(self._needs_details or (self._folding and front.family) for front in changed)

    def _arrange_later(self) -> None:
        if not self._later.isActive():
            self._later.start()

    def _catch_up(self) -> None:
        """Work under way is left to finish, or a steady stream of arrivals would never let it."""
        if self._working:
            self._later.start()
        else:
            self._arrange()

    def _prepare(self) -> None:
        """Drops the work under way. Until hidden hits are gone from the rows, they are skipped."""
        self._later.stop()
        if self._working:
            self._working.cancel()
            self._working = None
        passed_over = self._is_on(HIDE_SEEN) or self._is_on(SKIP_SEEN)
        self._desk.results.skipped = self._seen_before if passed_over else frozenset()

    def _arrange(self) -> None:
        self._prepare()
        desk, hidden = self._desk, self._seen_before if self._is_on(HIDE_SEEN) else frozenset()
        wishes = Wishes(desk.results.order, self._folding, hidden, desk.case.particulars)
        work = partial(line_up, self._found, desk.catalogue.bibliography, wishes)
        if len(self._found) > LONG:
            self._working = desk.tasks.run(lambda _: work(), self._take)
        else:
            self._take(work())

    def _take(self, lineup: Lineup) -> None:
        desk, on_top = self._desk, self._start_on_top
        self.lineup, self._working, self._start_on_top = lineup, None, False
        if self._needs_details:
            desk.catalogue.want(lineup.unknown)
        desk.results.arrange(lineup.positions, lineup.gaps)
        # A long list opened on its first hit as found. Unless the user has moved on, it goes to its first row.
        if on_top and (desk.cursor.key, desk.cursor.page) == desk.results.opening:
            for key in desk.results.neighbours(None, 1):
                if key != desk.cursor.key:
                    desk.cursor.show(key)
