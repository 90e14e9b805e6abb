"""Sets and paints the lines of a scheme's outline, for the screen and for paper."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from PySide6.QtCore import QPointF, QRectF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QFontMetrics,
    QFontMetricsF,
    QImage,
    QPainter,
    QPalette,
    QTextDocument,
)

from patviewer.classification.rendering import figures_in, link, plain_text, replace_figures, title_html
from patviewer.model.language import tr
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.controls import as_html
from patviewer.ui.panels.classes.composing import style_sheet
from patviewer.ui.panels.classes.outline import LineKind, OutlineLine

WHOLE_NOTES = "notes:"  # the link that shows or hides the rest of long notes
PADDING = 3
_LONG_NOTES = 700  # characters
_EXCERPT = 320
_OWN_COLOURS = ("#17692f", "#7fd394")  # light, dark
_DOT = "• "
_LINK = re.compile(r"<a [^>]*>|</a>")
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop


@dataclass(frozen=True)
class SetLine:
    """A line that has been laid out. Its text starts at (`left`, `top`)."""

    line: OutlineLine
    text: QTextDocument
    left: int
    top: int
    height: int
    figures: tuple[str, ...]

    def link_at(self, point: QPointF) -> str:
        return self.text.documentLayout().anchorAt(point - QPointF(self.left, self.top))


@dataclass
class LibraryCounts:
    own: dict[str, int] = field(default_factory=dict)
    ipc: dict[str, int] = field(default_factory=dict)  # beside the CPC's


class Typesetter:
    """`figure` gives a figure's image, or None while there is none. On paper there are no counts and no arrows."""

    def __init__(
        self,
        scheme: Scheme,
        font: QFont,
        palette: QPalette,
        width: int,
        figure: Callable[[str], QImage | None],
        *,
        on_paper: bool = False,
    ) -> None:
        self._scheme, self._font, self._palette, self.width = scheme, font, palette, width
        self._figure, self._on_paper = figure, on_paper
        self._bold = QFont(font)
        self._bold.setWeight(QFont.Weight.DemiBold)
        self._sheet = style_sheet(palette) + "p, ul, ol { margin-bottom: 2px } h4 { margin-top: 0 }"
        self.own_colour = QColor(_OWN_COLOURS[palette.base().color().lightness() < 128])
        metrics = QFontMetrics(font)
        self.line_height, self._dot = metrics.height(), QFontMetricsF(font).horizontalAdvance(_DOT)
        self._baseline = PADDING + metrics.ascent()
        self.symbol_left = 0 if on_paper else self.line_height + 6
        self.title_left = self.symbol_left + QFontMetrics(self._bold).horizontalAdvance("H04W 2000/00000") + 8
        count = metrics.horizontalAdvance("000000") + 8
        ipc = max(count, metrics.horizontalAdvance(tr("CPC only")) + 12) if scheme is Scheme.CPC else 0
        self.ipc_left = width - 6 - ipc
        self.count_left = self.ipc_left - (0 if on_paper else count)

    def set_line(self, line: OutlineLine, *, whole: bool) -> SetLine:
        """Unless `whole`, long notes are cut short."""
        node, kind = line.node, line.kind
        steps = node.dots + (kind is LineKind.IPC_ONLY and node.is_group)
        left = self.title_left + round(steps * self._dot)
        top = PADDING + (8 if kind is LineKind.HEADING else 0)
        width = max(self.count_left - 8 - left, 8 * self.line_height)
        text = QTextDocument()
        text.setUndoRedoEnabled(False)
        text.setUseDesignMetrics(self._on_paper)
        text.setDocumentMargin(0)
        text.setIndentWidth(22)
        text.setDefaultFont(self._font)
        markup = self._markup(line, whole)
        if kind is not LineKind.ENTRY or "<a " in markup or "<img " in markup or "class=" in markup:
            text.setDefaultStyleSheet(self._sheet)  # which takes as long as laying out a plain title
        names = figures_in(markup)

        def place(name: str) -> str:
            if (image := self._figure(name)) is None:
                return f' <span class="quiet">[{as_html(tr("Figure not imported: {name}", name=name))}]</span>'
            address = f"figure:{names.index(name)}"
            text.addResource(QTextDocument.ResourceType.ImageResource, QUrl(address), image)
            return f' <a href="{address}"><img src="{address}" width="{min(image.width(), width)}" align="middle"></a>'

        markup = replace_figures(markup, place)
        text.setHtml(_LINK.sub("", markup) if self._on_paper else markup)
        text.setTextWidth(width)
        return SetLine(line, text, left, top, top + round(text.size().height()) + PADDING, tuple(names))

    def paint(self, painter: QPainter, laid: SetLine, counts: LibraryCounts, *, in_basket: bool = False) -> None:
        """With the line's top left corner at the origin."""
        (node, kind, row, _), palette = laid.line, self._palette
        starts_part = node.ends_heading or (node.dots == 0 and node.lines[0].kind is LineKind.ENTRY)
        if kind is LineKind.HEADING or (kind is LineKind.ENTRY and starts_part):
            is_strong = kind is LineKind.HEADING or node.ends_heading
            colour = (palette.placeholderText() if is_strong else palette.midlight()).color()
            painter.fillRect(QRectF(self.symbol_left, 0, self.width - self.symbol_left - 6, 1), colour)
        if kind in (LineKind.NOTES, LineKind.HEADING_NOTES):
            ground = QRectF(laid.left - 6, 0, laid.text.textWidth() + 12, laid.height - 1)
            painter.fillRect(ground, palette.alternateBase())
        elif kind is LineKind.ENTRY:
            self._paint_margins(painter, laid, counts, in_basket)
        elif kind is LineKind.IPC_ONLY:
            self._write_count(painter, counts.ipc, row.entry.symbol.text, self.ipc_left, self.width - 6)
        context = QAbstractTextDocumentLayout.PaintContext()
        colours = QPalette(palette)
        if kind is LineKind.ENTRY and node.is_cpc_only:
            colours.setColor(QPalette.ColorRole.Text, self.own_colour)
        context.palette = colours
        painter.save()
        painter.translate(laid.left, laid.top)
        if painter.hasClipping():
            context.clip = painter.clipBoundingRect()
        laid.text.documentLayout().draw(painter, context)
        painter.restore()

    def paint_head(self, painter: QPainter) -> None:
        """The titles of the columns of counts."""
        painter.setFont(self._font)
        painter.setPen(self._palette.placeholderText().color())
        self._write(painter, f"{tr('In the library')}:  {self._scheme.name}", 0, self.ipc_left)
        if self._scheme is Scheme.CPC:
            self._write(painter, Scheme.IPC.name, self.ipc_left, self.width - 6)

    def _paint_margins(self, painter: QPainter, laid: SetLine, counts: LibraryCounts, in_basket: bool) -> None:
        node, palette = laid.line.node, self._palette
        painter.setFont(self._bold)
        painter.setPen(self.own_colour if node.is_cpc_only else palette.text().color())
        if in_basket:
            width = painter.fontMetrics().horizontalAdvance(node.symbol.printed) + 6
            painter.fillRect(
                QRectF(self.symbol_left - 3, PADDING - 1, width, self.line_height + 2), palette.highlight()
            )
            painter.setPen(palette.highlightedText().color())
        painter.drawText(self.symbol_left, self._baseline, node.symbol.printed)
        painter.setFont(self._font)
        if dots := node.row.entry.dots:
            painter.setPen(palette.text().color())
            painter.drawText(self.title_left, self._baseline, _DOT * dots)
        if node.is_cpc_only:
            painter.setPen(self.own_colour)
            self._write(painter, tr("CPC only"), self.ipc_left, self.width - 6)
        elif node.in_ipc:
            self._write_count(painter, counts.ipc, node.in_ipc.text, self.ipc_left, self.width - 6)
        self._write_count(painter, counts.own, node.symbol.text, self.count_left, self.ipc_left)
        if node.can_open and not self._on_paper:
            self._paint_arrow(painter, node.is_open)

    def _paint_arrow(self, painter: QPainter, is_open: bool) -> None:
        middle, size = QPointF(self.symbol_left / 2, PADDING + self.line_height / 2), self.line_height / 4
        corners = ((-1, -0.6), (1, -0.6), (0, 0.8)) if is_open else ((-0.6, -1), (-0.6, 1), (0.8, 0))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._palette.placeholderText())
        painter.drawPolygon([middle + QPointF(x, y) * size for x, y in corners])
        painter.restore()

    def _write_count(self, painter: QPainter, counts: Mapping[str, int], symbol: str, left: int, right: int) -> None:
        if count := counts.get(symbol):
            painter.setFont(self._font)
            painter.setPen(self._palette.link().color())
            self._write(painter, str(count), left, right)

    def _write(self, painter: QPainter, text: str, left: int, right: int) -> None:
        painter.drawText(QRectF(left, PADDING, right - left, self.line_height), _RIGHT, text)

    def _markup(self, line: OutlineLine, whole: bool) -> str:
        entry, text = line.row.entry, line.row.text
        if line.kind is LineKind.HEADING:
            return f"<b><i>{title_html(entry.heading, text.heading_title, entry.scheme)}</i></b>"
        if line.kind in (LineKind.NOTES, LineKind.HEADING_NOTES):
            return self._notes(line.notes, whole)
        title = title_html(entry.title, text.title, entry.scheme)
        if line.kind is LineKind.IPC_ONLY:
            edition = f"{entry.scheme.name} {text.edition.name if text.edition else ''}".strip()
            label = as_html(tr("Only in {edition}:", edition=edition))
            symbol = link(entry.scheme, entry.symbol.text, entry.symbol.printed)
            return f'<span class="quiet">{label} {symbol} {title}</span>'
        placed = {PurePath(name).stem.lower() for name in figures_in(title)}
        figures = (name for name in line.row.figures if PurePath(name).stem.lower() not in placed)
        title = f'<span style="font-weight: 600">{title}</span>' if line.node.dots == 0 else f"<span>{title}</span>"
        title = title.replace('class="reference"', 'class="reference" style="font-weight: 400"')
        return title + "".join(f'<br><img src="{as_html(name)}">' for name in figures)

    def _notes(self, markup: str, whole: bool) -> str:
        if self._on_paper or len(words := plain_text(markup)) <= _LONG_NOTES:
            return markup
        if whole:
            return f'{markup}<p><a href="{WHOLE_NOTES}">{as_html(tr("Show less"))}</a></p>'
        heading, _, rest = words.partition("\n") if markup.startswith("<h4>") else ("", "", words)
        excerpt = " ".join(rest[:_EXCERPT].split()[:-1])
        hides_warning = f"<h4>{as_html(tr('Warning'))}</h4>" in markup[1:]
        more = as_html(tr("Show the whole notes and the warning") if hides_warning else tr("Show the whole notes"))
        return f'<b>{as_html(heading)}</b> {as_html(excerpt)} … <a href="{WHOLE_NOTES}">{more}</a>'
