"""A widget that shows the first page while the viewer loads, with the same pixels in the same place."""

from concurrent.futures import Future
from contextlib import suppress

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from patviewer.pages.preview import Preview
from patviewer.services.preloader import FirstPagePreloader
from patviewer.ui.framework.rasters import view_of
from patviewer.ui.panels.viewer import spacing
from patviewer.ui.panels.viewer.images import ground, image_of, paper
from patviewer.ui.panels.viewer.view_settings import PageArrangement, ViewSettings


class FirstPage(QWidget):
    settled = Signal()  # the page is painted, or there will be none
    _drawn = Signal(object)

    def __init__(self, preloader: FirstPagePreloader, choices: ViewSettings) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.image: QImage | None = None
        self._preloader = preloader
        self._choices = choices
        self._ordered: QSize | None = None
        self._drawn.connect(self._take, Qt.ConnectionType.QueuedConnection)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.isVisible():  # before that, the window manager has not had its say on the size
            self._order()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._order()
        choices, ratio, canvas = self._choices, self.devicePixelRatioF(), self._canvas()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().window())
            painter.fillRect(canvas, ground(self.palette(), choices.invert))
            if self.image:
                painter.setClipRect(canvas)
                painter.translate(canvas.topLeft())
                painter.scale(1 / ratio, 1 / ratio)
                first, *others = self._places(self.image.size())
                painter.drawImage(first.topLeft(), self.image)
                for other in others:
                    painter.fillRect(other, paper(choices.invert))

    def _canvas(self) -> QRect:
        left = spacing.thumbnails_width() if self._choices.thumbnails else 0
        bar = spacing.scroll_bar_width() if self._choices.layout is PageArrangement.CONTINUOUS else 0
        return self.rect().adjusted(left, spacing.section_bar_height(self), -spacing.TOOLS_WIDTH - bar, 0)

    def _room(self) -> tuple[int, QSize, int]:
        """The columns, the canvas in the screen's own pixels, and the gap."""
        ratio = self.devicePixelRatioF()
        return self._choices.columns, self._canvas().size() * ratio, spacing.gap_at(ratio)

    def _order(self) -> None:
        if (fit := spacing.fit_in(*self._room())) != self._ordered:
            self._ordered = fit
            self._preloader.draw(fit.width(), fit.height(), crop=self._choices.crop).add_done_callback(self._post)

    def _places(self, size: QSize) -> list[QRect]:
        """The page that follows is taken to be like the first."""
        pages = [
            QRect(0, 0, size.width(), size.height())
            for _ in range(1 + (self._choices.layout != PageArrangement.SINGLE))
        ]
        spacing.place(pages, *self._room())
        return pages

    def _post(self, drawing: Future[Preview]) -> None:
        if not drawing.cancelled():
            with suppress(RuntimeError):  # the viewer was quicker, and this widget is gone
                self._drawn.emit(None if drawing.exception() else drawing.result())

    def _take(self, page: Preview | None) -> None:
        self._page = page  # the image may live in its memory
        self.image = (image_of(page, True) if self._choices.invert else view_of(page)) if page else None
        self.repaint()
        self.settled.emit()
