"""One figure, enlarged, with its files to save."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to
from patviewer.ui.panels.classes.class_page import ClassFigure
from patviewer.ui.panels.classes.context import ClassesContext

_ROOM = QSize(900, 560)
_LARGEST_ZOOM = 4


class FigureDialog(QDialog):
    def __init__(self, context: ClassesContext, name: str, figure: ClassFigure, parent: QWidget) -> None:
        super().__init__(parent)
        self._context = context
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(name)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        for file in figure.files:
            title = tr("Save as {format}…", format=Path(file).suffix[1:].upper().replace("&", "&&"))
            button = buttons.addButton(title, QDialogButtonBox.ButtonRole.ActionRole)
            button.setAutoDefault(False)
            button.clicked.connect(partial(self._choose_target, file))
        column = QVBoxLayout(self)
        if figure.image:
            column.addWidget(_Sheet(name, figure.image), 1)
        column.addWidget(buttons)

    def _choose_target(self, file: str) -> None:
        chooser = QFileDialog(self, acceptMode=QFileDialog.AcceptMode.AcceptSave)
        chooser.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        chooser.selectFile(file)
        chooser.fileSelected.connect(lambda target: self._save(file, Path(target)))
        chooser.open()

    def _save(self, file: str, target: Path) -> None:
        context = self._context

        def write(_: Progress) -> None:
            content = context.schemes.figure_file(file) or b""
            with writing_to(target):
                write_atomically(target, content)

        context.tasks.run(
            write, lambda _: context.events.notice.emit(tr("Saved as {file}.", file=target)), lane=context.lane
        )


class _Sheet(QWidget):
    """Fits the image to whatever size the dialog is given."""

    def __init__(self, name: str, image: QImage) -> None:
        super().__init__()
        self._image = image
        self.setAccessibleName(name)

    def sizeHint(self) -> QSize:
        fitted = self._image.size().scaled(_ROOM, Qt.AspectRatioMode.KeepAspectRatio)
        return fitted.boundedTo(self._image.size() * _LARGEST_ZOOM)

    def paintEvent(self, event: QPaintEvent) -> None:
        target = QRect()
        target.setSize(self._image.size().scaled(self.size(), Qt.AspectRatioMode.KeepAspectRatio))
        target.moveCenter(self.rect().center())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(target, self._image)
