"""Pages to a printer, rendered by the workers and painted off the window's thread."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPainter, QTransform
from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.pages.rasters import Raster, RenderRequest, Resolution
from patviewer.services.pages import PageService
from patviewer.sources.gathering import FULL_DPI, gather
from patviewer.sources.routing import Route
from patviewer.ui.panels.sources.context import SourcesContext

_MOST_PIXELS = 40_000_000


def ask_and_print(context: SourcesContext, name: str, document: Document, numbers: Sequence[int]) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    dialog = QPrintDialog(printer, context.window)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, False)  # they have just been chosen
    work = partial(print_pages, printer, context.metadata.route, document, numbers, context.pages)

    def finished(result: int) -> None:
        if result:
            context.jobs.run(tr("Printing"), work, lambda _: context.events.notice.emit(tr("Sent to the printer.")))

    dialog.finished.connect(finished)
    QDialog.open(dialog)  # its own `open` wants a slot by name


def print_pages(
    printer: QPrinter,
    route: Route,
    document: Document,
    numbers: Sequence[int],
    renderer: PageService,
    progress: Progress,
) -> None:
    pages = gather(route, document, numbers, progress)  # first, so that a failure wastes no paper
    if printer.pageOrder() is QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    if not printer.supportsMultipleCopies():
        pages *= printer.copyCount()
    printer.setFullPage(True)  # patents bring their own margins
    painter = QPainter()
    if not painter.begin(printer):
        raise PatviewerError(tr("The printer cannot be used."))
    try:
        for done, page in enumerate(pages):
            progress.report(done, len(pages))
            raster = renderer.render(RenderRequest(page, Resolution(FULL_DPI), pixel_limit=_MOST_PIXELS))
            if done:
                printer.newPage()
            _paint(painter, printer, raster)
    except PatviewerError:
        printer.abort()
        raise
    finally:
        painter.end()


def _paint(painter: QPainter, printer: QPrinter, raster: Raster) -> None:
    """At its true size if the paper allows, and turned to lie as the paper does."""
    layout = QImage.Format.Format_Grayscale8 if raster.channels == 1 else QImage.Format.Format_RGB888
    image = QImage(raster.pixels, raster.width, raster.height, raster.width * raster.channels, layout)
    paper = printer.paperRect(QPrinter.Unit.DevicePixel)
    if (image.width() > image.height()) != (paper.width() > paper.height()):
        image = image.transformed(QTransform().rotate(-90))
    size = QSizeF(image.size()) * (printer.resolution() / raster.dpi)
    target = QRectF(paper.topLeft(), size.scaled(size.boundedTo(paper.size()), Qt.AspectRatioMode.KeepAspectRatio))
    target.moveCenter(paper.center())
    painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
    painter.drawImage(target, image)
