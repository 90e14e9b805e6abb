"""The dialog before an output is saved: its kind and language, the check of its statements, and a preview."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from patviewer.casework.cases import Case
from patviewer.casework.export.outputs import Output
from patviewer.casework.matrix import Matrix
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.pages.rasters import Fit, Raster, RenderRequest
from patviewer.system.locales import LANGUAGES
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.rasters import view_of
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.framework.warning_banner import WarningBanner
from patviewer.ui.panels.casework.context import CaseworkContext
from patviewer.ui.panels.casework.statement_check import StatementCheck

_PAGE_WIDTH = 800
_PREVIEWED_PAGES = 30


class ExportDialog(QDialog):
    def __init__(
        self,
        context: CaseworkContext,
        snapshot: Callable[[], Case],
        output: Output,
        language: str,
        save: Callable[[Output, str], None],
    ) -> None:
        super().__init__(context.window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Check and export"))
        self._context, self._snapshot, self._save = context, snapshot, save
        self._rendering = Progress()
        self.kind, self.language = QComboBox(), QComboBox()
        for box, name, choices, chosen in (
            (self.kind, tr("Output"), {each.value: each.label for each in Output}, output.value),
            (self.language, tr("Language"), LANGUAGES, language),
        ):
            box.setAccessibleName(name)
            for value, label in choices.items():
                box.addItem(label, value)
            box.setCurrentIndex(max(0, box.findData(chosen)))
            box.currentIndexChanged.connect(self._preview)
        self.check = StatementCheck(context, snapshot)
        self.preview = QScrollArea(widgetResizable=True)
        self.preview.setAccessibleName(tr("Preview"))
        self.pages: list[QLabel] = []
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.windowTitle())
        self.tabs.addTab(self.check, tr("&Check"))
        self.tabs.addTab(self.preview, tr("&Preview"))
        self.warnings = WarningBanner(room=4)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        buttons.button(QDialogButtonBox.StandardButton.Save).setDefault(True)

        head = QHBoxLayout()
        for box, title in ((self.kind, tr("&Output")), (self.language, tr("&Language"))):
            head.addWidget(caption := plain_label(title))
            caption.setBuddy(box)
            head.addWidget(box)
        head.addStretch()
        column = QVBoxLayout(self)
        column.addLayout(head)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.warnings)
        column.addWidget(buttons)
        self.resize(QSize(1180, 800).boundedTo(context.window.size()))

        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(lambda: self._rendering.cancel())
        self.tabs.currentChanged.connect(self._preview)
        context.case.notes_changed.connect(self._warn)
        context.case.details_changed.connect(self._warn)
        context.metadata.arrived.connect(self._warn)  # a correction in the library may get here after the case has it
        self._warn()
        if self.check.statements:
            self.check.list.setFocus()
        else:
            self.tabs.setCurrentWidget(self.preview)

    def accept(self) -> None:
        """Return in the box of a correction keeps that, and saves nothing yet."""
        if self.check.value.hasFocus() or self.check.is_edited:
            self.check.submit()
            return
        super().accept()
        self._save(Output(self.kind.currentData()), self.language.currentData())

    def _warn(self) -> None:
        case = self._snapshot()
        self.warnings.warn(Matrix.of(case.details, case.document_notes).warnings())

    def _preview(self) -> None:
        if self.tabs.currentWidget() is self.preview:
            self._rendering.cancel()
            self._show_pages([], tr("Loading…"))
            choice = Output(self.kind.currentData()), self.language.currentData()
            work = partial(self._render, self._snapshot(), *choice, round(_PAGE_WIDTH * self.devicePixelRatio()))
            self._rendering = self._context.tasks.run(
                work, lambda done: self._show_pages(*done), lambda e: self._show_pages([], str(e)), lane=TaskLane.PAGES
            )

    def _render(
        self, case: Case, output: Output, language: str, width: int, progress: Progress
    ) -> tuple[list[Raster], str]:
        pages, rasters = self._context.exports.preview(case, output, language, progress), []
        for page in pages[:_PREVIEWED_PAGES]:
            progress.check()
            rasters.append(self._context.pages.render(RenderRequest(page, Fit(width, 0))))
        rest = len(pages) - len(rasters)
        return rasters, tr("Further pages, which are saved too: {count}", count=rest) if rest else ""

    def _show_pages(self, rasters: list[Raster], message: str) -> None:
        column = QVBoxLayout(holder := QWidget())
        self.pages = []
        for raster in rasters:
            pixmap = QPixmap.fromImage(view_of(raster).copy())
            pixmap.setDevicePixelRatio(self.devicePixelRatio())
            self.pages.append(page := QLabel(pixmap=pixmap))
            page.setFrameShape(QLabel.Shape.StyledPanel)
            column.addWidget(page, 0, Qt.AlignmentFlag.AlignHCenter)
        column.addWidget(plain_label(message, quiet=True), 1, Qt.AlignmentFlag.AlignCenter)
        self.preview.setWidget(holder)
