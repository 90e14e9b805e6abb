"""The Basket panel: the collected classes in their groups, each with the library's count."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QHeaderView,
    QMenu,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from patviewer.casework.basket import Basket, BasketClass
from patviewer.model.errors import PatviewerError
from patviewer.model.hits import Cut
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.commands import native
from patviewer.ui.framework.controls import plain_label, plain_tip, tool_button
from patviewer.ui.panels.classes.collector import ClassCollector
from patviewer.ui.panels.classes.context import ClassesContext

_CLASS, _SCHEMES, _COUNT = range(3)
_REMOVING = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


class BasketPanel(QWidget):
    def __init__(self, context: ClassesContext, collector: ClassCollector) -> None:
        super().__init__()
        self._context, self._collector = context, collector
        self._shown: Basket | None = None
        self._rows: list[tuple[QTreeWidgetItem, str, BasketClass | None]] = []  # with its query; a group has no class
        self._counting = Progress()
        self.list = QTreeWidget()
        self.empty = plain_label(wrap=True, quiet=True)
        self.total = plain_label(wrap=True)
        self.with_ipc = QCheckBox(tr("In the IPC too"))
        self.search = QPushButton(tr("Search"))
        self._for_one = (
            tool_button("arrow-up", tr("Move to the group before"), partial(self._move, -1)),
            tool_button("arrow-down", tr("Move to the next group, joined with “and”"), partial(self._move, 1)),
            tool_button("close", tr("Take out of the basket"), self._remove),
        )
        self._clear = tool_button("delete-outline", tr("Empty the basket"), self._empty)
        self._lay_out()
        self.setFocusProxy(self.list)

        self.list.installEventFilter(self)
        self.list.currentItemChanged.connect(self._enable)
        self.list.itemActivated.connect(self._show_class)
        self.list.customContextMenuRequested.connect(self._offer_commands)
        self.with_ipc.clicked.connect(self._switch_ipc)
        self.search.clicked.connect(collector.search)
        context.case.details_changed.connect(self._refresh)
        context.events.stores_changed.connect(self._recount)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _REMOVING:
            self._remove()
            return True
        return False

    def _lay_out(self) -> None:
        self.list.setAccessibleName(tr("Basket"))
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.setRootIsDecorated(False)
        self.list.setItemsExpandable(False)
        self.list.setIndentation(8)
        self.list.setHeaderLabels([tr("Basket"), tr("Scheme"), tr("Library")])
        header = self.list.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(_CLASS, QHeaderView.ResizeMode.Stretch)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.list.viewport()).addWidget(self.empty)
        self.with_ipc.setToolTip(plain_tip(tr("Where the IPC has the same group. Many documents have no CPC.")))
        tools, foot = QHBoxLayout(), QHBoxLayout()
        tools.setSpacing(0)
        tools.addWidget(self.with_ipc, 1)
        for button in (*self._for_one, self._clear):
            tools.addWidget(button)
        foot.addWidget(self.total, 1)
        foot.addWidget(self.search)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 0, 0, 2)
        column.setSpacing(2)
        column.addWidget(self.list, 1)
        column.addLayout(tools)
        column.addLayout(foot)

    @property
    def _current(self) -> BasketClass | None:
        return next((each for item, _, each in self._rows if item is self.list.currentItem()), None)

    def _refresh(self) -> None:
        basket, current = self._collector.basket, self._current
        if not self.isVisible() or basket == self._shown:
            return
        self._shown, self._rows = basket, []
        self.list.clear()
        for number, group in enumerate(basket.groups):
            head = QTreeWidgetItem(self.list, [tr("and any of these") if number else tr("Any of these")])
            head.setFlags(Qt.ItemFlag.ItemIsEnabled)
            font = head.font(_CLASS)
            font.setItalic(True)
            head.setFont(_CLASS, font)
            self._rows.append((head, basket.query_of(group), None))
            for each in group:
                self._rows.append((item := _item(head, basket, each), basket.query_of([each]), each))
                if current and current.is_same(each):
                    self.list.setCurrentItem(item)
        self.list.expandAll()
        self.with_ipc.setChecked(basket.with_ipc)
        self.empty.setText(self._invitation())
        self.empty.setVisible(not basket.groups)
        self._enable()
        self._count(basket)

    def _invitation(self) -> str:
        first, second = (
            " ".join(map(native, self._context.commands.keys(f"classes.{name}")))
            for name in ("to_query", "to_new_group")
        )
        return tr(
            "{first} adds the chosen class to the query with “or”. {second} starts a group, joined with “and”.",
            first=first,
            second=second,
        )

    def _enable(self) -> None:
        for button in self._for_one:
            button.setEnabled(self._current is not None)
        for widget in (self._clear, self.search):
            widget.setEnabled(bool(self._rows))

    def _recount(self) -> None:
        self._shown = None
        self._refresh()

    def _count(self, basket: Basket) -> None:
        def count(progress: Progress) -> dict[str, str]:
            found = {query: self._context.search.list_library(query, 1, progress) for query in queries}
            return {query: ("≥ " if hits.cut is Cut.TIME else "") + str(hits.total) for query, hits in found.items()}

        def show(counts: dict[str, str]) -> None:
            for item, query, _ in self._rows:
                item.setText(_COUNT, counts[query])
                item.setTextAlignment(_COUNT, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.total.setText(tr("In the library: {total}", total=counts[basket.query]))

        def fail(error: PatviewerError) -> None:
            self.total.setText(str(error))

        self._counting.cancel()
        self.total.clear()
        if queries := {query for _, query, _ in self._rows} | ({basket.query} - {""}):
            self._counting = self._context.tasks.run(count, show, fail, lane=self._context.lane)

    def _move(self, step: int) -> None:
        basket = self._collector.basket
        if moved := self._current:
            number = next(number for number, group in enumerate(basket.groups) if moved in group)
            self._collector.change(tr("Regroup the basket"), basket.moving(moved, max(number + step, 0)))

    def _remove(self) -> None:
        if removed := self._current:
            self._collector.change(tr("Take out of the basket"), self._collector.basket.without(removed))

    def _empty(self) -> None:
        self._collector.change(tr("Empty the basket"), replace(self._collector.basket, groups=()))

    def _switch_ipc(self, is_on: bool) -> None:
        self._collector.change(tr("In the IPC too"), replace(self._collector.basket, with_ipc=is_on))

    def _show_class(self) -> None:
        if shown := self._current:
            self._context.events.class_wanted.emit(shown.scheme, shown.symbol)

    def _offer_commands(self, point: QPoint) -> None:
        if (chosen := self._current) is None:
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        switch = partial(self._collector.add, chosen.scheme, chosen.symbol, with_below=not chosen.with_below)
        below = menu.addAction(tr("With all under it"), lambda: switch())
        below.setCheckable(True)
        below.setChecked(chosen.with_below)
        below.setEnabled("/" in chosen.symbol.text)
        for button in self._for_one:
            menu.addAction(button.accessibleName(), button.click)
        menu.popup(self.list.viewport().mapToGlobal(point))


def _item(group: QTreeWidgetItem, basket: Basket, collected: BasketClass) -> QTreeWidgetItem:
    name = collected.symbol.printed if collected.with_below else tr("{symbol} alone", symbol=collected.symbol.printed)
    schemes = collected.scheme.name + (f", {Scheme.IPC.name}" if collected.ipc_term and basket.with_ipc else "")
    item = QTreeWidgetItem(group, [f"{name}  {collected.title}".strip(), schemes])
    lacking = tr("The IPC has no such group.") if collected.scheme is Scheme.CPC and not collected.ipc_term else ""
    tip = plain_tip("\n".join(filter(None, (collected.title, basket.query_of([collected]), lacking))))
    for column in (_CLASS, _SCHEMES, _COUNT):
        item.setToolTip(column, tip)
    return item
