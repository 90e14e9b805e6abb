"""A whole subclass on paper or as a PDF, set as on the screen and painted off the window's thread."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPagedPaintDevice, QPageLayout, QPainter, QPalette, QPdfWriter
from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QFileDialog

from patviewer.classification.titles import short_title
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.schemes import SchemeService
from patviewer.system.atomic import replacing
from patviewer.system.failures import writing_to
from patviewer.ui.panels.classes.browsing import ClassLocation
from patviewer.ui.panels.classes.class_page import read_figure
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.outline import EVERY_DEPTH, LineKind, OutlineNode, lines_of, read_branch
from patviewer.ui.panels.classes.typesetting import LibraryCounts, SetLine, Typesetter

_DPI = 96  # of the layout, whatever the device has
_MARGINS = QMarginsF(16, 14, 12, 14)  # millimetres
_INKS = {
    QPalette.ColorRole.Base: "#ffffff",
    QPalette.ColorRole.AlternateBase: "#f3f3f3",
    QPalette.ColorRole.Text: "#000000",
    QPalette.ColorRole.Link: "#000000",
    QPalette.ColorRole.PlaceholderText: "#4a4a4a",
    QPalette.ColorRole.Midlight: "#cccccc",
}


def ask_and_print_subclass(context: ClassesContext, subclass: ClassLocation) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(_name(subclass))
    printer.setPageMargins(_MARGINS, QPageLayout.Unit.Millimeter)
    dialog = QPrintDialog(printer, context.window)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, False)
    work = partial(print_subclass, printer, context.schemes, subclass, context.window.font().family())

    def finished(result: int) -> None:
        if result:
            context.jobs.run(tr("Printing"), work, lambda _: context.events.notice.emit(tr("Sent to the printer.")))

    dialog.finished.connect(finished)
    QDialog.open(dialog)  # its own `open` wants a slot by name


def ask_and_save_subclass(context: ClassesContext, subclass: ClassLocation) -> None:
    def save(target: str) -> None:
        work = partial(save_subclass, Path(target), context.schemes, subclass, context.window.font().family())
        context.jobs.run(
            tr("Save as PDF"), work, lambda _: context.events.notice.emit(tr("Saved as {file}.", file=target))
        )

    chooser = QFileDialog(context.window, acceptMode=QFileDialog.AcceptMode.AcceptSave, defaultSuffix="pdf")
    chooser.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    chooser.setNameFilter("PDF (*.pdf)")
    chooser.selectFile(f"{_name(subclass)}.pdf")
    chooser.fileSelected.connect(save)
    chooser.open()


def save_subclass(
    target: Path, schemes: SchemeService, subclass: ClassLocation, family: str, progress: Progress
) -> None:
    with writing_to(target), replacing(target) as scratch:
        writer = QPdfWriter(str(scratch))
        writer.setTitle(_name(subclass))
        writer.setCreator("patviewer")
        writer.setPageMargins(_MARGINS, QPageLayout.Unit.Millimeter)
        print_subclass(writer, schemes, subclass, family, progress)
        del writer  # which closes the file
        if not scratch.read_bytes().rstrip().endswith(b"%%EOF"):  # Qt does not report a full disk
            raise PatviewerError(tr("{file} could not be written whole.", file=target))


def print_subclass(
    device: QPagedPaintDevice, schemes: SchemeService, subclass: ClassLocation, family: str, progress: Progress
) -> None:
    node = _read_whole(schemes, subclass)
    lines = list(lines_of([node]))
    font, palette = QFont(family), QPalette(QColor("white"))
    font.setPixelSize(12)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    for role, ink in _INKS.items():
        palette.setColor(role, QColor(ink))
    scale = device.logicalDpiX() / _DPI
    figure = cache(lambda name: read_figure(schemes, (name,)).image)
    typesetter = Typesetter(subclass[0], font, palette, int(device.width() / scale), figure, on_paper=True)
    edition = node.children[0].row.text.edition
    head = f"{edition.label if edition else subclass[0].name} · {node.symbol} {short_title(node.row.entry.title)}"
    painter = QPainter()
    if not painter.begin(device):
        raise PatviewerError(tr("The printer cannot be used."))
    try:
        painter.scale(scale, scale)
        sheets = _Paginator(device, painter, typesetter, font, head, int(device.height() / scale))
        for done, line in enumerate(lines):
            if done % 50 == 0:
                progress.report(done, len(lines))
            sheets.add(typesetter.set_line(line, whole=True))
    except PatviewerError:
        if isinstance(device, QPrinter):
            device.abort()
        raise
    finally:
        painter.end()


def _name(subclass: ClassLocation) -> str:
    return f"{subclass[0].name} {subclass[1]}"


def _read_whole(schemes: SchemeService, subclass: ClassLocation) -> OutlineNode:
    scheme, symbol = subclass
    branch = read_branch(schemes, scheme, symbol)
    if not branch.top:
        raise InputError(
            tr("{part} of the {scheme} has not been imported: the files lack it.", part=symbol, scheme=scheme.name)
        )
    branch.hang_under(node := read_branch(schemes, scheme, None).nodes[symbol])
    node.open_to(EVERY_DEPTH)
    return node


class _Paginator:
    """Fills one sheet after another. A title stays whole, and long notes break between two lines of text."""

    def __init__(
        self, device: QPagedPaintDevice, painter: QPainter, typesetter: Typesetter, font: QFont, head: str, height: int
    ) -> None:
        self._device, self._painter, self._typesetter = device, painter, typesetter
        self._font, self._head, self._bottom = font, head, height
        self._start = self._top = 2 * typesetter.line_height
        self._number = 0
        self._begin()

    def add(self, laid: SetLine) -> None:
        line_height = self._typesetter.line_height
        if laid.height > (self._bottom - self._start) // 4:
            needed = 4 * line_height
        else:
            needed = laid.height + (3 * line_height if laid.line.kind is LineKind.HEADING else 0)
        if self._top + needed > self._bottom:
            self._begin()
        done = 0
        while laid.height - done > (room := self._bottom - self._top):
            cut = max((each for each in _gaps(laid) if done < each <= done + room), default=0)
            if cut or self._top == self._start:  # a figure that is taller than a sheet has to be cut
                cut = cut or done + room
                self._paint(laid, done, cut)
                done = cut
            self._begin()
        self._paint(laid, done, laid.height)

    def _paint(self, laid: SetLine, start: int, end: int) -> None:
        painter = self._painter
        painter.save()
        painter.translate(0, self._top - start)
        if end - start < laid.height:
            painter.setClipRect(QRectF(0, start, self._typesetter.width, end - start))
        self._typesetter.paint(painter, laid, LibraryCounts())
        painter.restore()
        self._top += end - start

    def _begin(self) -> None:
        if self._number:
            self._device.newPage()
        self._number, self._top = self._number + 1, self._start
        painter, room = self._painter, QRectF(0, 0, self._typesetter.width - 6, self._start)
        painter.setFont(self._font)
        painter.setPen(QColor(_INKS[QPalette.ColorRole.PlaceholderText]))
        head = painter.fontMetrics().elidedText(self._head, Qt.TextElideMode.ElideRight, int(room.width()) - 60)
        painter.drawText(room, Qt.AlignmentFlag.AlignLeft, head)
        painter.drawText(room, Qt.AlignmentFlag.AlignRight, str(self._number))


def _gaps(laid: SetLine) -> Iterator[int]:
    """The heights at which a cut goes through no line of text, in any cell of a table."""
    spans, block = [], laid.text.begin()
    while block.isValid():
        top, layout = laid.top + laid.text.documentLayout().blockBoundingRect(block).top(), block.layout()
        spans += [
            (top + line.y(), top + line.y() + line.height()) for line in map(layout.lineAt, range(layout.lineCount()))
        ]
        block = block.next()
    reached = 0.0
    for top, bottom in sorted(spans):
        if reached and top >= reached - 1:
            yield round(top)
        reached = max(reached, bottom)
