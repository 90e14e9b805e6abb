"""The first drawings of the library's newest documents in the chosen class."""

from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QColor, QIcon, QImage, QPainter, QPixmap, QShowEvent
from PySide6.QtWidgets import QListView, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from patviewer.casework.basket import Basket
from patviewer.casework.cases import ReadingPosition
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.pages.rasters import Fit, RenderRequest
from patviewer.services.collecting import basket_class
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.rasters import view_of
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.classes.browsing import ClassLocation, ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext

_SHOWN = 12
_LOOKED_AT = 100
_LISTED = 1000
_SIZE = QSize(140, 150)
_PAUSE_MS = 120  # a held arrow key renders nothing


class ClassDrawings(QWidget):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__()
        self._context, self._browsing = context, browsing
        self._hits = HitList()
        self._documents: list[Document] = []
        self._work = Progress()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self.summary = plain_label(wrap=True, quiet=True)
        self.summary.setMargin(4)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("First drawings"))
        self.list.setViewMode(QListView.ViewMode.IconMode)
        self.list.setMovement(QListView.Movement.Static)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setIconSize(_SIZE)
        self.list.setGridSize(_SIZE + QSize(8, self.fontMetrics().height() + 12))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.summary)
        column.addWidget(self.list, 1)

        self._pause.timeout.connect(self._load)
        self.list.itemActivated.connect(self._open)
        browsing.page_changed.connect(self._clear)
        browsing.scheme_changed.connect(self._clear)
        context.events.closing.connect(self._pause.stop)

    def showEvent(self, event: QShowEvent) -> None:
        if not self._documents:
            self._clear()

    def _clear(self) -> None:
        self._work.cancel()
        self._documents = []
        self.list.clear()
        self.summary.setText(" ")
        if self.isVisible():
            self._pause.start()

    def _load(self) -> None:
        if page := self._browsing.page:
            read = partial(self._find, page.place)
            self._work = self._context.tasks.run(read, self._show, self._fail, lane=self._context.lane)

    def _find(self, place: ClassLocation, progress: Progress) -> tuple[HitList, list[Document]]:
        """Those whose drawings are known come first. The others show their front page."""
        context = self._context
        query = Basket().adding(basket_class(context.schemes, *place, True)).query
        hits = context.search.list_library(query, _LISTED, progress)
        answers = context.metadata.route.local().info(hits.keys[:_LOOKED_AT], progress)
        found = (answers.get(key) for key in hits.keys[:_LOOKED_AT])
        with_pages = [each for each in found if isinstance(each, Document) and each.page_count]
        return hits, sorted(with_pages, key=lambda each: not each.structure.pages(Section.DRAWINGS))[:_SHOWN]

    def _show(self, answer: tuple[HitList, list[Document]]) -> None:
        self._hits, self._documents = answer
        if not self._hits.total:
            self.summary.setText(tr("The library has no document in this class."))
        else:
            self.summary.setText(
                tr("First drawings: {shown} of {total} documents", shown=len(self._documents), total=self._hits.total)
            )
        for document in self._documents:
            item = QListWidgetItem(self._framed(QImage()), str(document.number or document.label), self.list)
            item.setToolTip(plain_tip(document.bibliography.title))
        self._render(0)

    def _fail(self, error: PatviewerError) -> None:
        self.summary.setText(str(error))

    def _render(self, row: int) -> None:
        """One after the other, so that they never fill the workers."""
        if row >= len(self._documents):
            return
        context, document, room = self._context, self._documents[row], _SIZE * self.devicePixelRatio()

        def render(progress: Progress) -> QImage:
            page = _first_drawing(document)
            file, rotation = (
                context.metadata.route.local().page(document, page, 100, progress),
                context.pages.rotation(document, page),
            )
            request = RenderRequest(file, Fit(room.width(), room.height()), rotation, crop=True)
            return view_of(context.pages.render(request)).copy()

        def take(answer: QImage | PatviewerError) -> None:
            if isinstance(answer, QImage):
                self.list.item(row).setIcon(self._framed(answer))
            else:
                self.list.item(row).setToolTip(plain_tip(str(answer)))
            self._render(row + 1)

        self._work = context.tasks.run(render, take, take, lane=TaskLane.PAGES)

    def _framed(self, image: QImage) -> QIcon:
        """All of one size, so that nothing moves when a drawing arrives."""
        sheet = QPixmap(_SIZE * self.devicePixelRatio())
        sheet.fill(self.palette().midlight().color() if image.isNull() else QColor(Qt.GlobalColor.white))
        with QPainter(sheet) as painter:
            painter.drawImage(sheet.rect().center() - image.rect().center(), image)
        sheet.setDevicePixelRatio(self.devicePixelRatio())
        return QIcon(sheet)

    def _open(self, item: QListWidgetItem) -> None:
        document = self._documents[self.list.row(item)]
        self._context.results.show(self._hits, place=ReadingPosition(document.key, _first_drawing(document)))
        self._context.window.arrangements.show_page()


def _first_drawing(document: Document) -> int:
    return next((page for page in document.structure.pages(Section.DRAWINGS) if page <= document.page_count), 1)
