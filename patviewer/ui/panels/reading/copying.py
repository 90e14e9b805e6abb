"""Puts a passage or a region on the clipboard, if wanted with where it is from."""

import base64
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QBuffer, QEvent, QMimeData, QRect, Qt
from PySide6.QtGui import QFont, QFontMetrics, QImage, QKeyEvent, QPainter
from PySide6.QtWidgets import QAbstractItemView, QApplication, QLineEdit, QPlainTextEdit, QTextEdit

from patviewer.model.documents import Document
from patviewer.model.geometry import Box
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.pages.rasters import WHOLE_PAGE, RenderRequest, Resolution
from patviewer.ui.framework.controls import as_html
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.selecting import with_place
from patviewer.ui.state.overlays import Selection

_DPI = 200
_CAPTION_PIXELS = 26  # a little over 9 pt at that resolution
_INCHES_PER_METRE = 39.37
_CSS_DPI = 96


@dataclass(frozen=True)
class _Picture:
    image: QImage
    html: str


def copy(context: ReadingContext) -> None:
    """The key is the window's, so a panel with a selection of its own gets it from here."""
    focus = QApplication.focusWidget()
    if isinstance(focus, QTextEdit | QPlainTextEdit) and focus.textCursor().hasSelection():
        QApplication.clipboard().setText(focus.textCursor().selection().toPlainText())
    elif isinstance(focus, QLineEdit) and focus.hasSelectedText():
        focus.copy()
    elif isinstance(focus, QAbstractItemView):
        focus.keyPressEvent(QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier))
    elif selection := context.overlays.selection:
        _copy(context, selection, cited=not selection.text)
    else:
        context.events.notice.emit(tr("Nothing is selected. Drag over text, or with Shift over a region."))


def copy_with_citation(context: ReadingContext) -> None:
    """With nothing selected, the whole page."""
    document = context.cursor.document
    if selection := context.overlays.selection:
        _copy(context, selection, cited=True)
    elif document and document.page_count:
        _copy(context, Selection(document.key, context.cursor.page, (WHOLE_PAGE,), settled=False), cited=True)
    else:
        context.events.notice.emit(tr("Nothing is selected. Drag over text, or with Shift over a region."))


def citation(document: Document, selection: Selection) -> str:
    name = str(document.number or document.label or document.bibliography.title or document.key)
    # Drawings that came as separate images are not the publication's pages, and must not be cited as such.
    page = tr("image {page}", page=selection.page) if document.drawings_only else tr("page {page}", page=selection.page)
    return ", ".join(filter(None, (name, selection.place or (page if selection.page else ""))))


def _copy(context: ReadingContext, selection: Selection, *, cited: bool) -> None:
    current = context.cursor.document  # the metadata cache may know it only by a number without its kind
    document = current if current and current.key == selection.key else context.metadata.document(selection.key)
    if not document:
        return
    if cited and not selection.settled:
        work = partial(with_place, context, document, selection)
        context.tasks.run(work, partial(_copy, context, cited=True), lane=TaskLane.NETWORK)
        return
    source = citation(document, selection)
    if selection.text:
        text = tr("“{passage}” ({source})", passage=selection.text, source=source) if cited else selection.text
        QApplication.clipboard().setText(text)
        context.events.notice.emit(tr("Copied from {source}.", source=source))
        return

    def offer(picture: _Picture) -> None:
        data = QMimeData()
        data.setImageData(picture.image)
        data.setHtml(picture.html)  # word processors take this before the plain text, and so get the image
        data.setText(source)
        QApplication.clipboard().setMimeData(data)
        context.events.notice.emit(tr("Copied as an image from {source}.", source=source))

    rotation = context.rotations.degrees(document, selection.page)
    context.tasks.run(partial(_picture, context, document, selection, rotation), offer, lane=TaskLane.NETWORK)


def _picture(
    context: ReadingContext, document: Document, selection: Selection, rotation: int, progress: Progress
) -> _Picture:
    file = context.metadata.route.page(document, selection.page, _DPI, progress)
    request = RenderRequest(file, Resolution(_DPI), rotation, clip=Box.around(selection.boxes))
    raster = context.pages.render(request)
    kind = QImage.Format.Format_Grayscale8 if raster.channels == 1 else QImage.Format.Format_RGB888
    region = QImage(raster.pixels, raster.width, raster.height, raster.width * raster.channels, kind)
    source = citation(document, selection)
    image = _captioned(region, source)
    png = QBuffer()
    image.save(png, "PNG")  # type: ignore[call-overload]  # the stubs ask for bytes, which PySide refuses
    address = "data:image/png;base64," + base64.b64encode(png.data().data()).decode()
    width = round(image.width() * _CSS_DPI / _DPI)
    return _Picture(image, f'<img src="{address}" width="{width}" alt="{as_html(source)}">')


def _captioned(region: QImage, caption: str) -> QImage:
    """The citation is part of the image, so that it survives whatever the image is pasted into."""
    font = QFont()
    font.setPixelSize(_CAPTION_PIXELS)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    metrics, margin = QFontMetrics(font), _CAPTION_PIXELS // 2
    flags = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
    width = max(region.width(), min(metrics.horizontalAdvance(caption) + 3 * margin, 4 * _DPI))
    room = metrics.boundingRect(QRect(margin, region.height() + margin, width - 2 * margin, 0), flags, caption)
    image = QImage(width, room.bottom() + margin, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.drawImage((width - region.width()) // 2, 0, region)
        painter.setPen(Qt.GlobalColor.black)
        painter.setFont(font)
        painter.drawText(QRect(margin, room.top(), width - 2 * margin, room.height()), flags, caption)
    image.setDotsPerMeterX(round(_DPI * _INCHES_PER_METRE))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    return image
