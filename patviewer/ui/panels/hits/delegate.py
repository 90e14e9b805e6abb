"""Paints a hit: its title, its number, date and applicant, and signs for what the case says of it."""

from PySide6.QtCore import QObject, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetrics, QPainter, QPalette, QTextCharFormat, QTextLayout
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from patviewer.model.language import day_text, tr
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.tables import Index
from patviewer.ui.panels.hits.model import HitModel, HitRow
from patviewer.ui.state.highlights import INK, Highlights

_Role = QPalette.ColorRole
_TAG_COLOURS = ("#c0392b", "#b45f06", "#8a7000", "#2e7d32", "#00796b", "#1565c0", "#6a3fb5", "#b0307f", "#5d6672")
_LATE = QColor(255, 150, 0, 70)
_FADED_ALPHA = 70
_GUTTER, _MARGIN, _GAP = 15, 5, 8


class HitDelegate(QStyledItemDelegate):
    def __init__(self, model: HitModel, highlights: Highlights, parent: QObject) -> None:
        super().__init__(parent)
        self._model = model
        self._highlights = highlights
        self.one_line = False

    def row_height(self, font: QFont) -> int:
        return QFontMetrics(font).height() + (0 if self.one_line else QFontMetrics(_small(font)).height()) + 3

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        row = _RowPainter(painter, option, self._model.hit(index.row()), self._highlights)
        row.paint_ground()
        (row.paint_one_line if self.one_line else row.paint_two_lines)()
        painter.restore()


class _RowPainter:
    """Each part takes its room off the line that it is given."""

    def __init__(self, painter: QPainter, option: QStyleOptionViewItem, hit: HitRow, highlights: Highlights) -> None:
        self._painter, self._hit, self._highlights = painter, hit, highlights
        self._rect, self._palette, self._font = option.rect, option.palette, option.font
        self._selected = bool(option.state & QStyle.StateFlag.State_Selected)
        self._faded = hit.seen and not self._selected
        self._quiet = self._palette.color(_Role.PlaceholderText)
        self._ink = self._quiet if self._faded else self._palette.color(_Role.Text)
        self._line = self._rect.adjusted(_GUTTER, 1, -_MARGIN, 0)
        self._line.setHeight(option.fontMetrics.height())

    def paint_ground(self) -> None:
        painter, rect, accent = self._painter, self._rect, self._palette.color(_Role.Accent)
        if self._selected:
            painter.fillRect(rect, self._palette.base())  # over the view's own, which would drown the highlights
            painter.fillRect(rect, QColor(accent.red(), accent.green(), accent.blue(), 50))
            painter.fillRect(QRect(rect.left(), rect.top(), 3, rect.height()), accent)
        painter.fillRect(QRect(rect.left(), rect.bottom(), rect.width(), 1), self._palette.color(_Role.Midlight))
        if not self._hit.seen:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(accent)
            painter.drawEllipse(QPointF(rect.left() + 8.5, self._line.center().y() + 1.5), 2.6, 2.6)

    def paint_two_lines(self) -> None:
        hit, lower = self._hit, self._line.translated(0, self._line.height())
        lower.setBottom(self._rect.bottom() - 2)
        self._title(self._line)
        self._signs(lower)
        self._text(lower, hit.name, _small(self._font, bold=not self._faded), self._ink)
        if hit.dating:
            self._late(lower, f"{day_text(hit.published)}, {hit.dating.word}" if hit.published else hit.dating.word)
        else:
            self._text(lower, day_text(hit.published), _small(self._font), self._quiet)
        self._text(lower, hit.party, _small(self._font), self._quiet, highlight=True)

    def paint_one_line(self) -> None:
        line, number = self._line, _small(self._font, bold=not self._faded)
        self._signs(line)
        column = line.left() + QFontMetrics(_small(self._font, bold=True)).horizontalAdvance("EP0000000A1") + _GAP
        self._text(line, self._hit.name, number, self._ink)
        line.setLeft(max(line.left(), column))
        if self._hit.dating:
            self._late(line, self._hit.dating.word)
        self._title(line)

    def _title(self, line: QRect) -> None:
        hit = self._hit
        colour = self._ink if hit.title else self._quiet
        self._text(line, hit.title or hit.problem or tr("No title"), self._font, colour, highlight=bool(hit.title))

    def _late(self, line: QRect, text: str) -> None:
        font = _small(self._font)
        box = QRect(line.left() - 3, line.top(), _sign_width(font, text), line.height())
        if box.right() <= line.right():
            _paint_sign(self._painter, box, font, text, _LATE, self._ink)
        line.setLeft(box.right() + _GAP - 2)

    def _signs(self, line: QRect) -> None:
        """From the right edge inwards."""
        hit, notes, bold, colour = self._hit, self._hit.notes, _small(self._font, bold=True), self._palette.color
        signs = [(notes.categories, colour(_Role.Text), colour(_Role.Base))]
        signs += [(str(tag), QColor(_TAG_COLOURS[tag - 1]), QColor("white")) for tag in reversed(notes.tags)]
        signs.append((f"+{len(hit.members)}" if hit.members else "", colour(_Role.Midlight), colour(_Role.Text)))
        for text, ground, ink in signs:
            if text:
                _paint_sign(self._painter, _take_right(line, _sign_width(bold, text)), bold, text, ground, ink)
        icons = {"note-text-outline": notes.note, "marker": notes.passages, "file-hidden": hit.problem}
        for name, wanted in icons.items():
            if wanted:
                icon(name).paint(self._painter, _take_right(line, line.height()))

    def _text(self, line: QRect, text: str, font: QFont, colour: QColor, *, highlight: bool = False) -> None:
        metrics = QFontMetrics(font)
        if not (shown := metrics.elidedText(text, Qt.TextElideMode.ElideRight, line.width())):
            return
        layout = QTextLayout(shown, font)
        if highlight:
            # Matched in the whole text: "bolt…" cut from "bolted" is no hit for "bolt".
            spans = self._highlights.spans(text)
            layout.setFormats([self._wash(shown, *span) for span in spans if span[0] < len(shown)])
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        self._painter.setPen(colour)
        layout.draw(self._painter, QPointF(line.left(), line.top() + (line.height() - metrics.height() + 1) // 2))
        line.setLeft(line.left() + metrics.horizontalAdvance(shown) + _GAP)

    def _wash(self, text: str, start: int, end: int, colour: str) -> QTextLayout.FormatRange:
        wash, style, ground = QTextLayout.FormatRange(), QTextCharFormat(), QColor(colour)
        if self._faded:
            ground.setAlpha(_FADED_ALPHA)
            style.setForeground(self._palette.color(_Role.Text))  # the quiet colour would be lost on the wash
        else:
            style.setForeground(QColor(INK))
        style.setBackground(ground)
        wash.start, wash.length, wash.format = _utf16_length(text[:start]), _utf16_length(text[start:end]), style
        return wash


def _small(font: QFont, *, bold: bool = False) -> QFont:
    small = QFont(font)
    small.setPointSizeF(QFontInfo(font).pointSizeF() * 0.88)
    small.setBold(bold)
    return small


def _take_right(line: QRect, width: int) -> QRect:
    box = QRect(line.right() + 1 - width, line.top(), width, line.height())
    line.setRight(box.left() - 3)
    return box


def _utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _sign_width(font: QFont, text: str) -> int:
    return QFontMetrics(font).horizontalAdvance(text) + 7


def _paint_sign(painter: QPainter, box: QRect, font: QFont, text: str, ground: QColor, ink: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ground)
    painter.drawRoundedRect(QRectF(box), 3, 3)
    painter.setFont(font)
    painter.setPen(ink)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
