"""Keeps `Results.keys` in the order, and with the omissions, that the user has chosen."""

from collections.abc import Collection, Set
from functools import partial

from PySide6.QtCore import QObject, QTimer

from patviewer.casework.arranging import ranks_alike
from patviewer.casework.cases import SortOrder
from patviewer.model.codecs import FLAG
from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.system.settings import Setting
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.hits.context import HitsContext
from patviewer.ui.panels.hits.merits import BY_MERIT, MeritKeeper
from patviewer.ui.panels.hits.row_layout import RowLayout, RowOptions, lay_out_rows

HIDE_SEEN, SKIP_SEEN = "hits.hide_seen", "hits.skip_seen"
FOLD_FAMILIES = Setting("hits.fold_families", FLAG, True)
SORT_COMMANDS = {order: f"hits.sort_{order}" for order in SortOrder}

_TITLES = {
    SortOrder.FOUND: tr_noop("As found"),
    SortOrder.NEWEST: tr_noop("Newest first"),
    SortOrder.OLDEST: tr_noop("Oldest first"),
    SortOrder.NUMBER: tr_noop("By number"),
    SortOrder.TITLE: tr_noop("By title"),
    SortOrder.APPLICANT: tr_noop("By applicant"),
    SortOrder.NEARNESS: tr_noop("Nearest to the application first"),
    SortOrder.CONCEPTS: tr_noop("Most of the query’s concepts first"),
}
_NEED_NO_DETAILS = (SortOrder.FOUND, SortOrder.NUMBER)
_GATHER_MS = 250
LONG = 2000  # more hits than this take over a frame to arrange, so a thread does it


class HitArranger(QObject):
    def __init__(self, context: HitsContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.row_layout = RowLayout()
        self.merits = MeritKeeper(context)
        self.merits.changed.connect(self._on_merits)
        self._awaits_merits = False
        self._working: Progress | None = None
        self._start_on_top = False
        # Seen when the list came, or the key was pressed. What is seen after that stays, so that P leads back to it.
        self._seen_before: Set[DocumentKey] = frozenset()
        self._excluded: Set[DocumentKey] = frozenset()
        self._leave_excluded = False
        self._later = QTimer(self, singleShot=True, interval=_GATHER_MS)
        self._later.timeout.connect(self._catch_up)

        sort = partial(Command, menu=Menu.VIEW, checkable=True, submenu=tr("Sort hits"))
        switch = partial(Command, menu=Menu.CASE, run=self._switch, checkable=True)
        context.commands.add(
            *(sort(name, tr(_TITLES[order]), run=partial(self._sort, order)) for order, name in SORT_COMMANDS.items()),
            switch(HIDE_SEEN, tr("Hide seen hits"), keys=("H",), icon="eye-off-outline"),
            switch(SKIP_SEEN, tr("Skip seen hits"), keys=("Shift+H",), icon="debug-step-over"),
            switch(FOLD_FAMILIES.name, tr("One hit per family"), run=self._fold, keys=("Shift+Y",), icon="set-merge"),
        )
        context.commands.action(FOLD_FAMILIES.name).setChecked(context.settings.get(FOLD_FAMILIES))
        self._show_order()
        context.results.replacing.connect(self._begin)
        context.metadata.arrived.connect(self._on_arrived)
        context.case.details_changed.connect(self._on_details)

    def exclude(self, keys: Set[DocumentKey]) -> None:
        """Narrows the list that is shown, until the next one comes."""
        if keys != self._excluded:
            self._excluded, self._leave_excluded = keys, True
            self._arrange()

    @property
    def _found(self) -> tuple[DocumentKey, ...]:
        return self._context.results.hits.keys if self._context.results.hits else ()

    @property
    def _folding(self) -> bool:
        return self._is_on(FOLD_FAMILIES.name) and not self._context.results.named

    @property
    def _needs_details(self) -> bool:
        return (self._folding and self.row_layout.has_families) or self._context.results.order not in _NEED_NO_DETAILS

    def _is_on(self, command: str) -> bool:
        return self._context.commands.action(command).isChecked()

    def _show_order(self) -> None:
        for order, name in SORT_COMMANDS.items():
            self._context.commands.action(name).setChecked(order is self._context.results.order)

    def _sort(self, order: SortOrder) -> None:
        self._context.results.order = order
        self.merits.restart()
        self._show_order()
        self._arrange()

    def _switch(self) -> None:
        self._seen_before = self._context.case.seen - {self._context.cursor.key}
        self._arrange()

    def _fold(self) -> None:
        on = self._is_on(FOLD_FAMILIES.name)
        self._context.tasks.run(lambda _: self._context.settings.set(FOLD_FAMILIES, on), lambda _: None)
        self._arrange()

    def _begin(self) -> None:
        results, seen = self._context.results, self._context.case.seen
        self._excluded = frozenset()
        # Whoever opens documents by name, or lists the tagged ones, wants them though they have been seen.
        asked_for = not (results.search or results.set) and (results.named or seen.issuperset(self._found))
        self._seen_before = frozenset() if asked_for else seen - {results.opening[0]}
        self.row_layout = RowLayout()
        self.merits.restart()
        self._start_on_top = results.opening[0] is None and len(self._found) > LONG
        self._show_order()
        self._awaits_merits = results.opening[0] is None and results.order in BY_MERIT
        if len(self._found) > LONG:  # the thread would slow the first painting
            self._prepare()
            self._later.start()
        else:
            self._arrange()

    def _on_arrived(self, keys: Collection[DocumentKey]) -> None:
        if self._working or len(keys) > LONG or self._may_move(keys):
            self._arrange_later()

    def _on_merits(self) -> None:
        if self._awaits_merits and self.merits.merits:
            self._start_on_top, self._awaits_merits = True, False
        self._arrange()

    def _on_details(self) -> None:
        """The priority date decides who stands for a family."""
        if self._working or self.row_layout.folded:
            self._arrange_later()

    def _may_move(self, keys: Collection[DocumentKey]) -> bool:
        """Arranging a long list takes too long to do it for each arrival."""
        new = {key: bibliography for key in keys if (bibliography := self._context.metadata.bibliography(key))}
        order, old = self._context.results.order, self.row_layout.bibliographies
        changed = [
            bibliography
            for key, bibliography in new.items()
            if key not in old or not ranks_alike(bibliography, old[key], order)
        ]
        old |= new
        return any(self._needs_details or (self._folding and bibliography.family) for bibliography in changed)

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
        self._context.results.skipped = self._seen_before if passed_over else frozenset()

    def _arrange(self) -> None:
        self._prepare()
        context = self._context
        hidden = self._excluded | self._seen_before if self._is_on(HIDE_SEEN) else self._excluded
        options = RowOptions(context.results.order, self._folding, hidden, context.case.details, self.merits.merits)
        work = partial(lay_out_rows, self._found, context.metadata.bibliography, options)
        if len(self._found) > LONG:
            self._working = context.tasks.run(lambda _: work(), self._take)
        else:
            self._take(work())

    def _take(self, row_layout: RowLayout) -> None:
        context, on_top = self._context, self._start_on_top
        self.row_layout, self._working, self._start_on_top = row_layout, None, False
        if self._needs_details:
            context.metadata.want(row_layout.unknown)
        context.results.arrange(row_layout.positions, row_layout.gaps)
        if self._leave_excluded and context.cursor.key in self._excluded and context.results.keys:
            context.cursor.show(context.results.keys[0])
        self._leave_excluded = False
        # A long list opened on its first hit as found. Unless the user has moved on, it goes to its first row.
        if on_top and (context.cursor.key, context.cursor.page) == context.results.opening:
            for key in context.results.neighbours(None, 1):
                if key != context.cursor.key:
                    context.cursor.show(key)
