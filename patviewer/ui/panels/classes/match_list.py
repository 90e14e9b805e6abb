"""The classes that a search found: with the words marked, and for candidates with their reasons."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPoint, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QTextCharFormat, QTextLayout
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from patviewer.classification.search.request import ClassHit, MarkedText, MatchField
from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.tables import ROOT, Index
from patviewer.ui.panels.classes.tree_view import row_colours

_PLACES = {
    MatchField.REFERENCE: tr_noop("Reference"),
    MatchField.HEADING: tr_noop("Heading"),
    MatchField.CATCHWORD: tr_noop("Catchword"),
    MatchField.NOTE: tr_noop("Note"),
    MatchField.DEFINITION: tr_noop("Definition"),
}
_WASH = QColor(255, 196, 0, 80)  # thin enough for either theme's text to be read through it
_LEAD_IN = 14  # characters kept before a match that would lie beyond the edge


class MatchList(QListView):
    def __init__(self) -> None:
        super().__init__(uniformItemSizes=True)
        self.setAlternatingRowColors(True)
        self._model = _Matches(self)
        self.setAccessibleName(tr("Classes found"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setModel(self._model)
        self.setItemDelegate(_MatchDelegate(self._model))

    def show_hits(self, hits: Sequence[ClassHit]) -> None:
        self._model.beginResetModel()
        self._model.hits = hits
        self._model.endResetModel()

    def hit(self, index: QModelIndex) -> ClassHit | None:
        return self._model.hits[index.row()] if index.isValid() else None


class _Matches(QAbstractListModel):
    hits: Sequence[ClassHit] = ()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.hits)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if not index.isValid() or role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            return None
        hit = self.hits[index.row()]
        text = f"{hit.entry.symbol.printed}  {hit.title.text}\n{_lead(hit)}{hit.snippet.text}"
        return text if role == Qt.ItemDataRole.DisplayRole else plain_tip("\n".join([text, *hit.reasons]))


def _lead(hit: ClassHit) -> str:
    if hit.place in _PLACES:
        return f"{tr(_PLACES[hit.place])}: "
    return "‹ " if hit.snippet.text else ""


class _MatchDelegate(QStyledItemDelegate):
    def __init__(self, model: _Matches) -> None:
        super().__init__(model)
        self._model = model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        lines = 3 if any(hit.reasons and not hit.is_exact for hit in self._model.hits) else 2
        return QSize(0, lines * option.fontMetrics.height() + 4)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        hit, (text, quiet) = self._model.hits[index.row()], row_colours(option)
        painter.save()
        option.widget.style().drawPrimitive(
            QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, option.widget
        )
        painter.setClipRect(option.rect)
        corner = option.rect.topLeft() + QPoint(4, 2)
        painter.setPen(text)
        _line(f"{hit.entry.symbol.printed}  ", hit.title, option, bold_lead=True).draw(painter, corner)
        painter.setPen(quiet)
        _line(_lead(hit), hit.snippet, option).draw(painter, corner + QPoint(0, option.fontMetrics.height()))
        if option.rect.height() > 3 * option.fontMetrics.height():
            why = MarkedText(tr("Exact match") if hit.is_exact else " · ".join(hit.reasons))
            _line("", why, option).draw(painter, corner + QPoint(0, 2 * option.fontMetrics.height()))
        painter.restore()


def _line(lead: str, marked: MarkedText, option: QStyleOptionViewItem, *, bold_lead: bool = False) -> QTextLayout:
    """One line, cut at its start too if that is what it takes to show the first match."""
    metrics, width = option.fontMetrics, option.rect.width() - 20
    cut = 0
    if marked.spans and metrics.horizontalAdvance(lead + marked.text[: marked.spans[0][1]]) > width - 20:
        cut = marked.text.rfind(" ", 0, max(0, marked.spans[0][0] - _LEAD_IN)) + 1
    start = lead + ("… " if cut else "")
    text = metrics.elidedText(start + marked.text[cut:], Qt.TextElideMode.ElideRight, width)
    mark, strong = QTextCharFormat(), QTextCharFormat()
    if not option.state & QStyle.StateFlag.State_Selected:  # on the selection's blue it would turn to mud
        mark.setBackground(_WASH)
    mark.setForeground(row_colours(option)[0])
    mark.setFontUnderline(True)
    strong.setFontWeight(QFont.Weight.DemiBold)
    ranges = [_range(len(start) + first - cut, last - first, mark) for first, last in marked.spans]
    layout = QTextLayout(text, option.font)
    layout.setFormats([_range(0, len(lead), strong), *ranges] if bold_lead else ranges)
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return layout


def _range(start: int, length: int, style: QTextCharFormat) -> QTextLayout.FormatRange:
    span = QTextLayout.FormatRange()
    span.start, span.length, span.format = start, length, style
    return span
