"""A widget that shows a part of a page, so that what was read can be checked against the print."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QHideEvent, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.pages.rasters import Raster
from patviewer.ui.framework.rasters import view_of
from patviewer.ui.framework.tasks import TaskLane, Tasks

_LARGEST = 160  # pixels to an inch of the page


class PageCrop(QWidget):
    def __init__(self, tasks: Tasks) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAccessibleName(tr("As printed"))
        self.image = QImage()
        self.message = ""  # stands in for the image
        self._tasks = tasks
        self._dpi = 0.0
        self._loading: Progress | None = None

    def load(self, crop: Callable[[Progress], Raster]) -> None:
        """`crop` runs off the GUI thread: see `PageService.crop`."""
        self._cancel()
        self._show(tr("Loading…"))
        self._loading = self._tasks.run(crop, self._show_raster, self._show, lane=TaskLane.PAGES)

    def sizeHint(self) -> QSize:
        return QSize(560, 220)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self.image.isNull():
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.message)
                return
            width, height = self.image.width(), self.image.height()
            scale = min(self.width() / width, self.height() / height, _LARGEST / self._dpi)
            target = QRectF(0, 0, width * scale, height * scale)
            pixels = (target.size() * self.devicePixelRatio()).toSize()
            fitted = self.image.scaled(pixels, mode=Qt.TransformationMode.SmoothTransformation)
            painter.drawImage(target, fitted)

    def hideEvent(self, event: QHideEvent) -> None:
        if not self.window().isVisible():
            self._cancel()

    def _cancel(self) -> None:
        if self._loading:
            self._loading.cancel()

    def _show_raster(self, raster: Raster) -> None:
        self.image, self._dpi = view_of(raster).copy(), raster.dpi
        self.update()

    def _show(self, message: str | PatviewerError) -> None:
        self.image, self.message = QImage(), str(message)
        self.update()
