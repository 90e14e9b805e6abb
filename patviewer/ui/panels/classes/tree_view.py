"""The tree, drawn for a narrow panel: little indentation, short symbols, and dots as in the printed scheme."""

from PySide6.QtCore import QModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFocusEvent, QFont, QKeyEvent, QPainter, QPalette
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTreeView

from patviewer.classification.entries import Entry
from patviewer.classification.titles import short_title
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.tables import Index
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.tree_model import ClassTreeModel

_GAP = 6
_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine


class ClassTree(QTreeView):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__(headerHidden=True, uniformRowHeights=True, indentation=11)
        self._browsing = browsing
        self._by_key = False
        self._following = False
        self._revealing = Progress()
        self._model = ClassTreeModel(context, self)
        self.setAccessibleName(tr("Classes"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setModel(self._model)
        self.setItemDelegate(_ClassDelegate(self._model))
        self.selectionModel().currentChanged.connect(self._on_current)
        self.expanded.connect(self._model.ask_again)
        browsing.scheme_changed.connect(self._show_scheme)

    def reveal(self) -> None:
        """Go to the class that is being read."""
        self._revealing.cancel()
        if page := self._browsing.page:
            self._revealing = self._model.reveal([level.entry for level in page.article.levels], self._select)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._by_key = True
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.setExpanded(self.currentIndex(), not self.isExpanded(self.currentIndex()))
        else:
            super().keyPressEvent(event)
        self._by_key = False

    def focusInEvent(self, event: QFocusEvent) -> None:
        # Qt would make the first row current, and so lead away from a class that is still being revealed.
        self._following = True
        super().focusInEvent(event)
        self._following = False

    def _show_scheme(self) -> None:
        self._model.show(self._browsing.scheme if self._browsing.status.contents else None)

    def _select(self, index: QModelIndex) -> None:
        self._following = True
        self.setCurrentIndex(index)
        self._following = False
        self.expand(index)
        self.scrollTo(index, QTreeView.ScrollHint.PositionAtTop)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() - 2)  # with a little of what leads to it
        self.scrollTo(index)

    def _on_current(self, index: QModelIndex) -> None:
        if not self._following and (entry := self._model.node(index).entry):
            self._revealing.cancel()
            self._browsing.pick(entry.symbol, by_key=self._by_key)


def row_colours(option: QStyleOptionViewItem) -> tuple[QColor, QColor]:
    """For the text, and for what matters less."""
    if option.state & QStyle.StateFlag.State_Selected:
        return (option.palette.highlightedText().color(),) * 2
    group = QPalette.ColorGroup.Active
    return option.palette.color(group, QPalette.ColorRole.Text), option.palette.color(
        group, QPalette.ColorRole.PlaceholderText
    )


class _ClassDelegate(QStyledItemDelegate):
    def __init__(self, model: ClassTreeModel) -> None:
        super().__init__(model)
        self._model = model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, option.fontMetrics.height() + 3)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        node, room = self._model.node(index), option.rect.adjusted(2, 0, -2, 0)
        text, quiet = row_colours(option)
        font = QFont(option.font)
        painter.save()
        option.widget.style().drawPrimitive(
            QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, option.widget
        )
        if node.heading or node.ends_heading:
            painter.setPen(option.palette.midlight().color())
            painter.drawLine(room.topLeft(), room.topRight())
        if node.entry:
            font.setWeight(QFont.Weight.DemiBold)
            _write(painter, room, _short_symbol(node.entry), font, text)
            _write(painter, room, "•" * node.entry.dots, option.font, quiet)
            _write(painter, room, short_title(node.entry.title), option.font, text)
        else:
            font.setItalic(True)
            _write(painter, room, short_title(node.heading), font, quiet)
        painter.restore()


def _short_symbol(entry: Entry) -> str:
    """Under its main group or class, a subgroup needs only its own number."""
    if entry.scheme is Scheme.USPC:
        return entry.symbol.text.rpartition("/")[2]
    return entry.symbol.printed if entry.symbol.text.endswith("/00") else entry.symbol.printed.rpartition(" ")[2]


def _write(painter: QPainter, room: QRect, text: str, font: QFont, colour: QColor) -> None:
    """Takes what it used from the room."""
    if text:
        painter.setFont(font)
        painter.setPen(colour)
        metrics = painter.fontMetrics()
        painter.drawText(room, _LINE, metrics.elidedText(text, Qt.TextElideMode.ElideRight, room.width()))
        room.setLeft(room.left() + metrics.horizontalAdvance(text) + _GAP)
