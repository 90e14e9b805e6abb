"""A scheme as a Qt model. Children are read when their parent is opened, off the GUI thread."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, overload

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, Qt

from patviewer.classification.entries import Entry
from patviewer.classification.titles import short_title
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.tables import ROOT, Index
from patviewer.ui.panels.classes.context import ClassesContext


@dataclass(eq=False)
class Node:
    """An entry, a guidance heading, or the root, which is neither."""

    entry: Entry | None = None
    heading: str = ""
    parent: "Node | None" = None
    row: int = 0
    ends_heading: bool = False  # it is the first that the heading before it does not cover
    children: list["Node"] = field(default_factory=list)
    asked: bool = False


class ClassTreeModel(QAbstractItemModel):
    def __init__(self, context: ClassesContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._schemes = context.schemes
        self._scheme = Scheme.CPC
        self._root = Node(asked=True)
        self._unanswered: list[Node] = []

    def show(self, scheme: Scheme | None) -> None:
        self.beginResetModel()
        self._scheme, self._root = scheme or self._scheme, Node(asked=True)
        self.endResetModel()
        if scheme:
            self._fetch(self._root)

    def node(self, index: Index) -> Node:
        return index.internalPointer() if index.isValid() else self._root

    def reveal(self, path: Sequence[Entry], then: Callable[[QModelIndex], object]) -> Progress:
        """Load every level down to the last entry of the path."""
        root, scheme = self._root, self._scheme

        def read(_: Progress) -> list[list[Entry]]:
            return [self._schemes.children(scheme, above) for above in (None, *(each.symbol for each in path[:-1]))]

        def descend(levels: list[list[Entry]]) -> None:
            if root is not self._root:
                return
            node = root
            for entry, siblings in zip(path, levels, strict=True):
                self._fill(node, siblings)
                node = next((each for each in node.children if each.entry and each.entry.symbol == entry.symbol), node)
            then(self._index_of(node))

        return self._context.tasks.run(read, descend, lane=self._context.lane)

    def ask_again(self, index: QModelIndex) -> None:
        """For an entry whose children could not be read. Qt would ask without a pause if it were left to."""
        if (node := self.node(index)) in self._unanswered:
            self._unanswered.remove(node)
            self._fetch(node)

    def _fetch(self, node: Node) -> None:
        root, scheme, symbol = self._root, self._scheme, node.entry.symbol if node.entry else None
        node.asked = True

        def fail(error: PatviewerError) -> None:
            self._context.tasks.failed.emit(str(error))
            self._unanswered.append(node)

        self._context.tasks.run(
            lambda _: self._schemes.children(scheme, symbol),
            lambda entries: self._fill(node, entries) if root is self._root else None,
            fail,
            lane=self._context.lane,
        )

    def _fill(self, parent: Node, entries: list[Entry]) -> None:
        parent.asked = True
        if parent.children or not entries:
            return
        nodes: list[Node] = []
        heading = ""
        for entry in entries:
            if entry.heading and entry.heading != heading:
                nodes.append(Node(None, entry.heading, parent, len(nodes)))
            nodes.append(Node(entry, "", parent, len(nodes), ends_heading=bool(heading and not entry.heading)))
            heading = entry.heading
        self.beginInsertRows(self._index_of(parent), 0, len(nodes) - 1)
        parent.children = nodes
        self.endInsertRows()

    def _index_of(self, node: Node) -> QModelIndex:
        return ROOT if node is self._root else self.createIndex(node.row, 0, node)

    def index(self, row: int, column: int, parent: Index = ROOT) -> QModelIndex:
        children = self.node(parent).children
        return self._index_of(children[row]) if column == 0 and 0 <= row < len(children) else ROOT

    @overload
    def parent(self, /) -> QObject: ...
    @overload
    def parent(self, child: Index, /) -> QModelIndex: ...
    def parent(self, child: Index | None = None, /) -> QObject | QModelIndex | None:
        return QObject.parent(self) if child is None else self._index_of(self.node(child).parent or self._root)

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.node(parent).children)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 1

    def hasChildren(self, parent: Index = ROOT) -> bool:
        node = self.node(parent)
        return node.entry.has_children if node.entry else bool(node.children)

    def canFetchMore(self, parent: Index) -> bool:
        return self.hasChildren(parent) and not self.node(parent).asked

    def fetchMore(self, parent: Index) -> None:
        if self.canFetchMore(parent):
            self._fetch(self.node(parent))

    def flags(self, index: Index) -> Qt.ItemFlag:
        # The arrow keys pass over a heading.
        return super().flags(index) if self.node(index).entry else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if not index.isValid() or role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            return None
        node = self.node(index)
        symbol, title = (f"{node.entry.symbol.printed}  ", node.entry.title) if node.entry else ("", node.heading)
        return symbol + short_title(title) if role == Qt.ItemDataRole.DisplayRole else plain_tip(symbol + title)
