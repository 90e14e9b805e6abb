"""The three grids: a document's pages, its drawings, and the first drawing of every hit."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.structure import Section
from patviewer.ui.panels.viewer.banner import why_no_page
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.grid import Cell, SheetGrid
from patviewer.ui.panels.viewer.prefetch import documents_beside
from patviewer.ui.panels.viewer.render_keys import PageRef, RenderKey
from patviewer.ui.panels.viewer.render_scheduler import RenderScheduler
from patviewer.ui.panels.viewer.spacing import THUMBNAIL, thumbnails_width
from patviewer.ui.panels.viewer.view_options import ViewOptions

_MOSAICS_AHEAD = 3
# Okabe and Ito's colours, which are told apart with any colour vision. The section's name stands beside them.
_SECTION_COLOURS = {
    Section.BIBLIOGRAPHY: "#56b4e9",
    Section.DESCRIPTION: "#009e73",
    Section.CLAIMS: "#d55e00",
    Section.DRAWINGS: "#0072b2",
    Section.SEARCH_REPORT: "#cc79a7",
}


def drawings_of(document: Document) -> Sequence[int]:
    """Every page, where no drawings are known."""
    every = range(1, document.page_count + 1)
    return [page for page in document.structure.pages(Section.DRAWINGS) if page in every] or every


class _DocumentGrid(SheetGrid):
    def __init__(self, name: str, context: ViewerContext, scheduler: RenderScheduler, options: ViewOptions) -> None:
        super().__init__(name, context, scheduler, options)
        self._document: Document | None = None
        self._pages: Sequence[int] = ()

    def pages_of(self, document: Document) -> Sequence[int]:
        return range(1, document.page_count + 1)

    def captions(self) -> list[str] | None:
        if (document := self._context.cursor.document) is self._document:
            return None
        self._document, self._pages = document, self.pages_of(document) if document else ()
        return [tr("Page {page}", page=page) for page in self._pages]

    def cell(self, row: int) -> Cell:
        document, page = self._document, self._pages[row]
        # Until the next refresh these are the last document's cells, which must not pass for this one's.
        if document is None or document is not self._context.cursor.document:
            return Cell(None)
        sections = document.structure.sections_at(page)
        colours = tuple(_SECTION_COLOURS[section] for section in sections if section in _SECTION_COLOURS)
        return Cell(PageRef.of(document, page), ", ".join(section.label for section in sections), colours)

    def row_of_cursor(self) -> int | None:
        page = self._context.cursor.page
        return self._pages.index(page) if page in self._pages else None

    def go_to(self, row: int) -> None:
        self._context.cursor.go_to_page(self._pages[row])


class Thumbnails(_DocumentGrid):
    def __init__(self, context: ViewerContext, scheduler: RenderScheduler, options: ViewOptions) -> None:
        super().__init__(tr("Thumbnails"), context, scheduler, options)
        self.setFixedWidth(thumbnails_width())
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        context.cursor.moved.connect(self.refresh_soon)

    def cell_size(self, count: int) -> QSize:
        return THUMBNAIL


class Mosaic(_DocumentGrid):
    def __init__(self, context: ViewerContext, scheduler: RenderScheduler, options: ViewOptions) -> None:
        super().__init__(tr("Mosaic of the drawings"), context, scheduler, options)
        context.cursor.placed.connect(self.refresh)

    def pages_of(self, document: Document) -> Sequence[int]:
        return drawings_of(document)

    def turn(self, direction: int) -> bool:
        return super().turn(direction) or self._context.cursor.step_document(direction)

    def render_keys_beyond(self) -> list[RenderKey]:
        cursor, render_keys = self._context.cursor, []
        way = cursor.direction if cursor.by_document else 1
        for document in documents_beside(self._context, cursor, way, _MOSAICS_AHEAD):
            pages = drawings_of(document)
            page_refs = [PageRef.of(document, page) for page in pages[: self._at_once]]
            render_keys += self.render_keys(page_refs, self.cell_size(len(pages)))
        return render_keys


class HitGrid(SheetGrid):
    def __init__(self, context: ViewerContext, scheduler: RenderScheduler, options: ViewOptions) -> None:
        super().__init__(tr("First drawing of every hit"), context, scheduler, options)
        self._keys: tuple[DocumentKey, ...] = ()
        context.cursor.placed.connect(self.refresh)
        context.results.arranged.connect(self.refresh)

    def captions(self) -> list[str] | None:
        if self._keys is self._context.results.keys:
            return None
        self._keys = self._context.results.keys
        return [str(key) for key in self._keys]

    def cell(self, row: int) -> Cell:
        answer = self._context.metadata.answer(self._keys[row])
        if not (isinstance(answer, Document) and answer.page_count):
            return Cell(None, why_no_page(self._keys[row], answer))
        return Cell(PageRef.of(answer, drawings_of(answer)[0]), answer.bibliography.title)

    def row_of_cursor(self) -> int | None:
        return self._context.results.position(self._context.cursor.key)

    def go_to(self, row: int) -> None:
        cursor, page_ref = self._context.cursor, self.cell(row).page_ref
        if cursor.key != self._keys[row]:
            cursor.show(self._keys[row], page_ref.page if page_ref else None)
        elif page_ref:
            cursor.go_to_page(page_ref.page)
