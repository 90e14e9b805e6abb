"""Keeps a text view and the pages at the same place, and tells where a stretch of the view is printed."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from PySide6.QtCore import QObject, QPointF, QTimer

from patviewer.model.language import tr
from patviewer.model.places import Place, PrintedLine
from patviewer.model.structure import Section
from patviewer.ui.framework.visibility import is_on_screen
from patviewer.ui.panels.reading.block_view.scroll import Point
from patviewer.ui.panels.reading.block_view.widget import BlockView
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.document_text import DocumentText
from patviewer.ui.panels.reading.text_views import WITH_PAGES

_REST_MS = 80  # longer than the repeat of a held key, so that pages which fly by cost nothing
_READING_HEIGHT = 0.25  # of the view: the page is that of the line there


class PageLink(QObject):
    def __init__(self, context: ReadingContext, text: DocumentText, sheet: BlockView) -> None:
        super().__init__(sheet)
        self._context = context
        self._text = text
        self._sheet = sheet
        self._together = context.preferences.of(WITH_PAGES)
        self._steering = False
        self._position = 0
        self._after_turn = QTimer(self, singleShot=True, interval=_REST_MS)
        self._after_turn.timeout.connect(self.follow_page)
        self._after_scroll = QTimer(self, singleShot=True, interval=_REST_MS)
        self._after_scroll.timeout.connect(self._follow_text)
        context.cursor.moved.connect(self._turned)
        sheet.scrolled.connect(self._scrolled)

    @contextmanager
    def steering(self) -> Iterator[None]:
        """What moves meanwhile was moved by the program, so that the other side does not follow it."""
        before, self._steering = self._steering, True
        self._after_turn.stop()
        self._after_scroll.stop()
        try:
            yield
        finally:
            self._steering = before

    def follow_page(self) -> bool:
        """Scrolls to where the page's text starts. A drawing sheet leaves the text where it is."""
        places, outline, sheet = self._text.places, self._text.outline, self._sheet
        start = places.start_of(self._context.cursor.page) if places and self._together.value else None
        if not (start and outline):
            return False
        letter = outline.starts[start[0]] + start[1]
        for index, block in enumerate(sheet.blocks):
            if 0 <= block.start <= letter < block.start + len(block.text):
                with self.steering():
                    top = sheet.set_block(index).caret_at(letter - block.start).top() if letter > block.start else 0
                    opens_section = index and not top and sheet.blocks[index - 1].start < 0
                    sheet.scroll_to(index - 1 if opens_section else index, round(top))
                return True
        return False

    def place_of(self, start: Point, end: Point) -> str:
        """As one cites the stretch between them."""
        blocks, outline, places = self._sheet.blocks, self._text.outline, self._text.places
        stretches = [
            (
                blocks[index],
                start.position if index == start.block else 0,
                end.position if index == end.block else len(blocks[index].text),
            )
            for index in range(start.block, end.block + 1)
        ]
        stretches = [each for each in stretches if each[1] < each[2]]
        spans = sorted(outline.span_of(*each) for each in stretches if each[0].start >= 0) if outline else []
        place = places.place(spans) if places and spans else Place()
        citation = replace(place, abstract=any(block.section is Section.ABSTRACT for block, _, _ in stretches)).citation
        return citation or (tr("page {page}", page=place.page) if place.page else "")

    def line_at(self, point: Point) -> PrintedLine | None:
        span, places = self._span_at(point), self._text.places
        return next(iter(places.lines([span])), None) if span and places else None

    def page_at(self, point: Point) -> int:
        span, places = self._span_at(point), self._text.places
        return places.page_at(*span[:2]) if span and places else 0

    def _span_at(self, point: Point) -> tuple[int, int, int] | None:
        block, outline = self._sheet.blocks[point.block], self._text.outline
        position = min(point.position, len(block.text) - 1)
        return outline.span_of(block, position, position + 1) if outline and block.start >= 0 else None

    def _turned(self) -> None:
        if not self._steering and is_on_screen(self._sheet):
            self._after_scroll.stop()
            self._after_turn.start()

    def _scrolled(self) -> None:
        sheet = self._sheet
        moved, self._position = sheet.position != self._position, sheet.position
        by_user = sheet.hasFocus() or sheet.underMouse() or sheet.verticalScrollBar().isSliderDown()
        if moved and by_user and not self._steering:
            self._after_turn.stop()
            self._after_scroll.start()

    def _follow_text(self) -> None:
        """Whoever has a drawing on screen is reading the text against it, and keeps it."""
        sheet, cursor, places = self._sheet, self._context.cursor, self._text.places
        if not (self._together.value and sheet.blocks and places and cursor.document):
            return
        drawn = cursor.document.structure.sections_at(cursor.page) == (Section.DRAWINGS,)
        if drawn or any(figure.page == cursor.page for figure in places.printed.figures):
            return
        if page := self.page_at(sheet.point_at(QPointF(0, _READING_HEIGHT * sheet.viewport().height()))):
            with self.steering():
                cursor.go_to_page(page)
