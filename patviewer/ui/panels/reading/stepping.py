"""Goes from one highlight to the next: on the pages where they have words, and else in the text view."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.ui.framework.hints import no_text_hint
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.document_text import DocumentText
from patviewer.ui.panels.reading.page_prose import PageProse
from patviewer.ui.panels.reading.page_search import PageSearch, share_on
from patviewer.ui.panels.reading.term_matcher import CURRENT_FRAME, NOTHING, SOUGHT, Matches, TermMatch
from patviewer.ui.panels.reading.text_views import TextViews
from patviewer.ui.state.overlays import Overlay

_LAYER = "reading.current"
_TALLY_MS = 100
_REACH = 0.015  # a click on the strip this near to a match means it


@dataclass(frozen=True)
class _Step:
    direction: int
    term: int | None  # None for any of the highlighted terms
    in_text: bool

    def takes(self, term: int) -> bool:
        return term != SOUGHT if self.term is None else term == self.term

    def first_in(self, finds: Matches, after: TermMatch | None) -> TermMatch | None:
        if not any(map(self.takes, finds.counts)):
            return None
        spans = (span for span in finds.spans[:: self.direction] if self.takes(span.term))
        return next(
            (span for span in spans if not after or (span > after if self.direction > 0 else span < after)), None
        )


class MatchNavigator(QObject):
    tallied = Signal()  # at most ten times a second
    ranked = Signal()

    def __init__(
        self, context: ReadingContext, prose: PageProse, page_search: PageSearch, text: DocumentText, views: TextViews
    ) -> None:
        super().__init__(context.events)
        self._context = context
        self._prose = prose
        self._page_search = page_search
        self._text = text
        self._views = views
        self.counts: Counter[int] = Counter()
        self.sought_rank = 0  # which match of the find bar is the current one; 0 for none
        self.sought_count = 0
        self._in_text: tuple[int, TermMatch] | None = None
        self._on_page: tuple[int, TermMatch] | None = None
        self._revealing = False
        self._pending: _Step | None = None
        self._framing: Progress | None = None
        self._tally = QTimer(self, singleShot=True, interval=_TALLY_MS)
        self._tally.timeout.connect(self._count)
        for signal in (page_search.changed, text.searched, text.changed, views.reader_changed):
            signal.connect(self._tally_soon)
            signal.connect(self._go_on)
        context.cursor.moved.connect(self._on_moved)
        context.cursor.document_changed.connect(self.forget)

    @property
    def in_text(self) -> bool:
        """Whether counts and steps are about the text view."""
        return self._views.being_read or self._page_search.mostly_blank or self._in_text is not None

    @property
    def complete(self) -> bool:
        return self._text.finds is not None if self.in_text else self._page_search.complete

    def finds(self, *, in_text: bool) -> Mapping[int, Matches]:
        """By block, or by page."""
        return self._text.finds or {} if in_text else self._page_search.pages

    def step(self, direction: int, term: int | None = None) -> None:
        if not self._page_search.document:
            return
        if term is None and not self._page_search.matcher.terms:
            self._context.events.notice.emit(tr("Nothing is highlighted. Search for words, or add a term."))
            return
        self._pending = _Step(direction, term, self._views.being_read)
        self._go_on()

    def forget(self) -> None:
        self._pending = self._on_page = self._in_text = None
        if self._framing:
            self._framing.cancel()
            self._framing = None
            self._context.overlays.clear(_LAYER)

    def go_to_share(self, share: float) -> None:
        """To the match nearest to that share of the document's length."""
        if self._page_search.mostly_blank:
            self._views.reader().go_to_share(share)
        elif document := self._page_search.document:
            bands = (
                (abs(band - share), page) for page, finds in self._page_search.pages.items() for band, _ in finds.bands
            )
            distance, page = min(bands, default=(1.0, 0))
            if distance < _REACH and (prose := self._prose.known(document, page)):
                spans = self._page_search.pages[page].spans
                self._show_on_page(
                    page, min(spans, key=lambda s: abs(share_on(document, page, prose, s.start) - share))
                )
            else:
                self._context.cursor.go_to_page(min(int(share * document.page_count) + 1, document.page_count))

    def _on_moved(self) -> None:
        if (self._pending or self._in_text or self._on_page) and not self._revealing and not self._is_on_match():
            self.forget()
            self._tally_soon()

    def _is_on_match(self) -> bool:
        return self._on_page is not None and self._on_page[0] == self._context.cursor.page

    def _tally_soon(self) -> None:
        if self._page_search.matcher and not self._tally.isActive():
            self._tally.start()

    def _go_on(self) -> None:
        if step := self._pending:
            self._pending = None
            if not (self._step_in_text(step) if step.in_text else self._step_on_pages(step)):
                self._pending = self._pending or step

    def _step_on_pages(self, step: _Step) -> bool:
        """False while the pages on the way are still being read."""
        document, searched = self._page_search.document, self._page_search.pages
        if not document:
            return True
        if not self._page_search.mostly_blank:
            here, last = self._on_page or (self._context.cursor.page, None)
            for page, after in _round(here - 1, last, document.page_count, step.direction):
                if page + 1 not in searched:
                    self._page_search.hurry(step.direction)
                    return False
                if span := step.first_in(searched[page + 1], after):
                    self._show_on_page(page + 1, span)
                    return True
        return self._step_in_text(step)

    def _step_in_text(self, step: _Step) -> bool:
        if (finds := self._text.finds) is None:
            self._text.want()
            return False
        if not any(step.takes(term) for each in finds.values() for term in each.counts):
            self._context.events.notice.emit(self._why_none())
            return True
        sheet = self._views.reader().sheet
        for block, after in _round(*sheet.step_origin(step.direction), len(self._text.blocks), step.direction):
            if span := step.first_in(finds.get(block, NOTHING), after):
                sheet.show_match(block, span)
                self._in_text = block, span
                self._tally_soon()
                self._rank()
                break
        return True

    def _why_none(self) -> str:
        if self._page_search.mostly_blank and not (self._text.outline and self._text.outline.starts):
            return no_text_hint(self._context.commands)
        return tr("Not found in this document.")

    def _show_on_page(self, page: int, span: TermMatch) -> None:
        if not (document := self._page_search.document):
            return

        def show(marks: list[Overlay]) -> None:
            self._context.overlays.clear(_LAYER)
            self._context.overlays.set(_LAYER, document.key, page, marks)
            if marks:
                self._revealing = True  # in continuous view this may make a neighbouring page the current one
                self._context.overlays.place_wanted.emit(self._context.cursor.key, page, marks[0].box)
                self._revealing = False

        def frames(progress: Progress) -> list[Overlay]:
            boxes = self._prose.read(document, page, progress).boxes(span.start, span.end)
            return [Overlay(box, CURRENT_FRAME, outline=True) for box in boxes]

        if self._in_text:
            self._tally_soon()
        self.forget()
        self._on_page = page, span
        self._context.cursor.go_to_page(page)
        self._framing = self._context.tasks.run(frames, show, lane=TaskLane.NETWORK)
        self._rank()

    def _count(self) -> None:
        if self.in_text and self._page_search.matcher:
            self._text.want()
        self.counts = Counter()
        for finds in self.finds(in_text=self.in_text).values():
            for term, count in finds.counts.items():
                self.counts[term] += count
        self._rank()
        self.tallied.emit()

    def _rank(self) -> None:
        parts, current = self.finds(in_text=self.in_text), self._in_text if self.in_text else self._on_page
        self.sought_rank, self.sought_count = 0, sum(finds.counts.get(SOUGHT, 0) for finds in parts.values())
        if current and current[1].term == SOUGHT and (own := parts.get(current[0])):
            before = sum(finds.counts.get(SOUGHT, 0) for part, finds in parts.items() if part < current[0])
            self.sought_rank = before + sum(span.term == SOUGHT and span <= current[1] for span in own.spans)
        self.ranked.emit()


def _round(start: int, after: TermMatch | None, count: int, direction: int) -> Iterator[tuple[int, TermMatch | None]]:
    """Once round all parts, from within the first and back to it, each with the match to go beyond."""
    yield start, after
    for distance in range(1, count + 1):
        yield (start + distance * direction) % count, None
