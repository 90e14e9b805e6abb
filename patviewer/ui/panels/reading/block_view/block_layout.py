"""Lays out one block, and draws it with its number in the margin."""

from collections.abc import Iterable, Iterator
from typing import cast

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPalette, QTextCharFormat, QTextLayout, QTextLine, QTextOption

from patviewer.model.language import tr
from patviewer.model.places import ranges
from patviewer.text.claim_tree import ClaimStatus
from patviewer.text.outline import Block, BlockKind

_MARGIN = 8
_LEADING = 1.12
_FEATURE_GAP = 0.25  # or a claim's features would run together in a narrow column
_WIDEST_LINE = 95  # letters
_NARROWEST_LINE = 22
_LINE_SEPARATOR = "\u2028"
Styled = tuple[int, int, QTextCharFormat]


class BlockLayout:
    """Positions count in Python's letters here, although Qt counts two for each one beyond the basic plane."""

    def __init__(self, block: Block, font: QFont, width: int, styles: Iterable[Styled]) -> None:
        self.block = block
        self._font = font
        self._small = QFont(font)
        self._small.setPointSizeF(font.pointSizeF() * 0.85)
        self._wide = len(block.text.encode("utf-16-le", "surrogatepass")) != 2 * len(block.text)
        metrics = QFontMetricsF(font)
        self._line, letter = metrics.height(), metrics.averageCharWidth()
        column = min(width - 2 * _MARGIN, _WIDEST_LINE * letter)
        self._edge, self._right = (width - column) / 2, (width + column) / 2
        self._indent = 0.9 * self._line
        deepest = max(0, int((column - _NARROWEST_LINE * letter) / self._indent) - 3)
        self._depth = min(block.branch.depth, deepest) if block.branch else 0
        self._note = _note_on(block)
        self._gap = self._line * {BlockKind.SECTION: 1.0, BlockKind.HEADING: 0.9}.get(block.kind, 0.55)
        if block.kind is BlockKind.CLAIM:
            self._gap = 0 if block.continued else self._gap if self._depth else self._line
        self._origin = QPointF(self._edge + self._gutter(), self._gap + (self._line if self._note else 0))
        self._layout, height = self._lay_out(max(self._right - self._origin.x(), letter), styles)
        self.height = round(self._origin.y() + height + (4 if block.kind is BlockKind.SECTION else 0))

    def position_at(self, point: QPointF) -> int:
        inside = point - self._origin
        *lines, last = self._lines()
        line = next((line for line in lines if inside.y() < line.y() + line.height() * _LEADING), last)
        return self._from_qt(line.xToCursor(inside.x()))

    def covers(self, point: QPointF) -> bool:
        """Whether there is text under the point."""
        return any(line.naturalTextRect().contains(point - self._origin) for line in self._lines())

    def caret_at(self, position: int) -> QRectF:
        line = self._layout.lineForTextPosition(self._to_qt(position))
        return QRectF(_x_of(line, self._to_qt(position)), line.y(), 1, line.height()).translated(self._origin)

    def boxes(self, start: int, end: int) -> Iterator[QRectF]:
        """One for each line that the stretch touches."""
        for line in self._lines():
            first = max(self._to_qt(start), line.textStart())
            last = min(self._to_qt(end), line.textStart() + line.textLength())
            if first < last:
                left, right = _x_of(line, first), _x_of(line, last)
                yield QRectF(left, line.y(), right - left, line.height()).translated(self._origin)

    def next_position(self, position: int, direction: int, by_word: bool) -> int:
        mode = QTextLayout.CursorMode.SkipWords if by_word else QTextLayout.CursorMode.SkipCharacters
        move = self._layout.nextCursorPosition if direction > 0 else self._layout.previousCursorPosition
        return self._from_qt(move(self._to_qt(position), mode))

    def draw(self, painter: QPainter, palette: QPalette, selections: Iterable[Styled]) -> None:
        """At the painter's origin. Qt draws the lines again for each selection, so there should be few."""
        block = self.block
        if block.kind is BlockKind.CLAIM:
            self._draw_branch(painter, palette)
        elif block.kind is BlockKind.SECTION:
            painter.setPen(palette.placeholderText().color())
            painter.drawLine(QLineF(self._edge, self.height - 1, self._right, self.height - 1))
        elif block.number and not block.continued:
            self._write(painter, palette, f"[{block.number}]", self._edge, self._origin.y(), self._small, quiet=True)
        cancelled = block.branch and block.branch.status is ClaimStatus.CANCELLED
        painter.setPen((palette.placeholderText() if cancelled else palette.text()).color())
        self._layout.draw(painter, self._origin, self._ranges(selections))

    def _ranges(self, styles: Iterable[Styled]) -> list[QTextLayout.FormatRange]:
        found = []
        for start, end, style in styles:
            found.append(each := QTextLayout.FormatRange())
            each.start, each.length, each.format = self._to_qt(start), self._to_qt(end) - self._to_qt(start), style
        return found

    def _lines(self) -> Iterator[QTextLine]:
        return map(self._layout.lineAt, range(self._layout.lineCount()))

    def _gutter(self) -> float:
        if self.block.kind is BlockKind.CLAIM:
            label = QFontMetricsF(_bold(self._font)).horizontalAdvance(f"{self.block.number:0>2}. ")
            return self._depth * self._indent + label + 6
        if self.block.kind is BlockKind.PARAGRAPH and self.block.number:
            return QFontMetricsF(self._small).horizontalAdvance(f"[{self.block.number:0>4}]") + 6
        return 0

    def _lay_out(self, width: float, styles: Iterable[Styled]) -> tuple[QTextLayout, float]:
        font = _bold(self._font) if self.block.kind in (BlockKind.SECTION, BlockKind.HEADING) else QFont(self._font)
        if self.block.kind is BlockKind.SECTION:
            font.setPointSizeF(font.pointSizeF() * 1.2)
        layout_text = self.block.text.replace("\n", _LINE_SEPARATOR)
        layout = QTextLayout(layout_text, font)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setTabStopDistance(2 * self._line)
        layout.setTextOption(option)
        layout.setFormats(self._ranges(styles))
        layout.setCacheEnabled(True)
        layout.beginLayout()
        height = 0.0
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, height))
            ends_feature = layout_text.endswith(_LINE_SEPARATOR, 0, self._from_qt(line.textStart() + line.textLength()))
            height += round(line.height() * (_LEADING + _FEATURE_GAP * ends_feature))
        layout.endLayout()
        return layout, height

    def _draw_branch(self, painter: QPainter, palette: QPalette) -> None:
        block, left = self.block, self._edge + self._depth * self._indent
        independent = block.branch is not None and block.branch.status is ClaimStatus.INDEPENDENT
        painter.setPen(palette.placeholderText().color())
        for level in range(self._depth):
            x = round(self._edge + level * self._indent) + 1
            painter.drawLine(QLineF(x, 0, x, self.height))
            if level == self._depth - 1 and not block.continued:
                y = round(self._origin.y() + self._line / 2)
                painter.drawLine(QLineF(x, y, left, y))
        if independent:
            painter.fillRect(QRectF(left, self._gap, 3, self.height - self._gap), palette.accent())
        if not block.continued:
            self._write(painter, palette, f"{block.number}.", left + 6, self._origin.y(), _bold(self._font))
        if self._note:
            font = _bold(self._small) if independent else self._small
            self._write(painter, palette, self._note, left + 6, self._gap, font, quiet=True)

    def _write(
        self, painter: QPainter, palette: QPalette, text: str, x: float, y: float, font: QFont, *, quiet: bool = False
    ) -> None:
        painter.setFont(font)
        painter.setPen((palette.placeholderText() if quiet else palette.text()).color())
        text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, self._right - x)
        painter.drawText(QPointF(x, y + QFontMetricsF(self._font).ascent()), text)

    def _to_qt(self, position: int) -> int:
        return len(self.block.text[:position].encode("utf-16-le", "surrogatepass")) // 2 if self._wide else position

    def _from_qt(self, position: int) -> int:
        if not self._wide:
            return position
        units = self.block.text.encode("utf-16-le", "surrogatepass")[: 2 * position]
        return len(units.decode("utf-16-le", "surrogatepass"))


def _note_on(block: Block) -> str:
    """What the indentation alone does not tell."""
    if not block.branch or block.continued:
        return ""
    numbers = ranges(block.branch.refers_to)
    if block.branch.status is ClaimStatus.INDEPENDENT:
        return tr("Independent, refers to {numbers}", numbers=numbers) if numbers else tr("Independent")
    if block.branch.status is ClaimStatus.CANCELLED or (block.branch.depth and len(block.branch.refers_to) == 1):
        return ""
    return tr("Depends on {numbers}", numbers=numbers or "?")


def _x_of(line: QTextLine, position: int) -> float:
    return cast(tuple[float, int], line.cursorToX(position))[0]


def _bold(font: QFont) -> QFont:
    bold = QFont(font)
    bold.setBold(True)
    return bold
