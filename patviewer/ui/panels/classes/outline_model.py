"""The outline of the scheme that is being browsed. It follows the navigator, and reads off the GUI thread."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.outline import (
    OutlineBranch,
    OutlineLine,
    OutlineNode,
    count_branch,
    holds_groups,
    lines_of,
    read_branch,
)
from patviewer.ui.panels.classes.typesetting import LibraryCounts


class OutlineModel(QObject):
    reset = Signal()  # another scheme, edition or language
    lines_changed = Signal()
    counts_changed = Signal()
    chosen_changed = Signal(bool)  # whether the user came from elsewhere, and has yet to find it

    def __init__(self, context: ClassesContext, browsing: ClassNavigator, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._browsing = context, browsing
        self.lines: list[OutlineLine] = []
        self.chosen: OutlineNode | None = None
        self.counts = LibraryCounts()
        self._branches: dict[ClassSymbol | None, OutlineBranch] = {}
        self._nodes: dict[ClassSymbol, OutlineNode] = {}
        self._waiting: dict[ClassSymbol | None, Callable[[], object]] = {}
        self._work: list[Progress] = []
        self._is_awake = False
        self._is_stale = True
        browsing.scheme_changed.connect(self._on_scheme)
        browsing.page_changed.connect(self._follow)
        context.events.stores_changed.connect(self._recount)

    def set_awake(self, is_awake: bool) -> None:
        """Nothing is read while nobody looks."""
        self._is_awake = is_awake
        if is_awake and self._is_stale:
            self._on_scheme()
        else:
            self._follow()

    def choose(self, node: OutlineNode, *, by_key: bool = False) -> None:
        self.chosen = node
        self.chosen_changed.emit(False)
        self._browsing.pick(node.symbol, by_key=by_key)

    def set_open(self, node: OutlineNode, is_open: bool) -> None:
        def change() -> None:
            node.is_open = is_open
            self._relist()

        self._with_groups(node, change) if is_open else change()

    def open_to(self, dots: int) -> None:
        """The whole subclass that the chosen class is in. Above the subclasses, it opens down to them."""
        if (chosen := self.chosen) is None:
            return
        subclass = chosen.subclass

        def change() -> None:
            if subclass:
                subclass.open_to(dots)
            else:
                for node in (chosen, *chosen.children):
                    node.is_open = node.subclass is None
            self._relist()

        self._with_groups(subclass or chosen, change)

    def _on_scheme(self) -> None:
        for progress in self._work:
            progress.cancel()
        self._work, self._branches, self._nodes, self._waiting = [], {}, {}, {}
        self.lines, self.chosen, self.counts = [], None, LibraryCounts()
        self._is_stale = not self._is_awake
        self.reset.emit()
        if self._is_awake and self._browsing.status.contents:
            self._read(None, self._begin)

    def _begin(self) -> None:
        self._relist()
        self._follow()

    def _follow(self, is_wanted: bool = False) -> None:
        """`is_wanted` brings the class into sight even if it is the chosen one already."""
        page = self._browsing.page
        if not (self._is_awake and page and self._branches):
            return
        if self.chosen and self.chosen.symbol == page.place[1] and not is_wanted:
            return
        symbols = [level.entry.symbol for level in page.article.levels]

        def reveal() -> None:
            if self._browsing.chosen == page.place and (node := self._nodes.get(symbols[-1])):
                for other in filter(None, self._branches):  # so that the subclasses beside this one are in sight
                    self._nodes[other].is_open = False
                for each in node.path:
                    each.is_open = True
                self.chosen = node
                self._relist()
                self.chosen_changed.emit(True)

        subclass = next((self._nodes.get(each) for each in symbols if holds_groups(page.place[0], each)), None)
        self._with_groups(subclass, reveal) if subclass else reveal()

    def _with_groups(self, node: OutlineNode, then: Callable[[], object]) -> None:
        self._read(node.symbol, then) if node.is_unread else then()

    def _read(self, subclass: ClassSymbol | None, then: Callable[[], object]) -> None:
        """Of several wishes that wait for one subclass, the last counts."""
        is_under_way, self._waiting[subclass] = subclass in self._waiting, then
        if is_under_way:
            return

        def take(branch: OutlineBranch) -> None:
            self._branches[subclass] = branch
            self._nodes |= branch.nodes
            if subclass:
                branch.hang_under(self._nodes[subclass])
            self._waiting.pop(subclass)()
            self._count(branch)

        def fail(error: PatviewerError) -> None:
            del self._waiting[subclass]
            self._browsing.refused.emit(str(error))

        read = partial(read_branch, self._context.schemes, self._browsing.scheme, subclass)
        self._work.append(self._context.tasks.run(lambda _: read(), take, fail, lane=self._context.lane))

    def _count(self, branch: OutlineBranch) -> None:
        def take(found: tuple[dict[str, int], dict[str, int]]) -> None:
            self.counts.own |= found[0]
            self.counts.ipc |= found[1]
            self.counts_changed.emit()

        count = partial(count_branch, self._context.schemes, self._browsing.scheme, branch)
        self._work.append(self._context.tasks.run(lambda _: count(), take))

    def _recount(self) -> None:
        self.counts = LibraryCounts()
        for branch in self._branches.values():
            self._count(branch)

    def _relist(self) -> None:
        self.lines = list(lines_of(self._branches[None].top))
        self.lines_changed.emit()
        if self.chosen and (closed := next((each for each in self.chosen.path[:-1] if not each.is_open), None)):
            self.choose(closed)
