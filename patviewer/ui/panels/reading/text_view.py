"""The description and the claims of the current document, as text."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QToolButton, QVBoxLayout, QWidget

from patviewer.model.documents import Facsimile
from patviewer.model.language import tr
from patviewer.model.structure import Section
from patviewer.sources.source import why_no_pages
from patviewer.text.citations import citations_in
from patviewer.text.claim_tree import references
from patviewer.text.outline import Block, BlockKind, passage_of
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.hints import no_text_hint
from patviewer.ui.framework.visibility import is_on_screen
from patviewer.ui.panels.reading.block_view.scroll import Point
from patviewer.ui.panels.reading.block_view.widget import BlockView
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.document_text import DocumentText
from patviewer.ui.panels.reading.match_strip import MatchStrip
from patviewer.ui.panels.reading.page_link import PageLink
from patviewer.ui.panels.reading.page_marks import names_itself
from patviewer.ui.state.navigation_history import HistoryEntry
from patviewer.ui.state.overlays import Selection
from patviewer.ui.state.passages import Link

_REST_MS = 60  # the page comes first, and a held key asks no server for text
_TIP_LETTERS = 400
_MENU = ("edit.copy", "edit.copy_cited", "highlight.add", "find.open", "text.show_on_page")


class TextView(QWidget):
    def __init__(self, context: ReadingContext, text: DocumentText, *, in_viewer: bool) -> None:
        super().__init__()
        self._in_viewer = in_viewer
        self._context = context
        self._text = text
        self._selection: Selection | None = None
        self._pending: partial[None] | None = None  # where to go once the text has come
        self._pending_key = context.cursor.key
        self._stale = True
        self.sheet = BlockView(self._links_in)
        self._link = PageLink(context, text, self.sheet)
        self.strip = MatchStrip()
        self.notice = plain_label(wrap=True, quiet=True)
        self.notice.setContentsMargins(8, 2, 8, 4)
        self.languages = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.languages.setAccessibleName(tr("Language of the claims"))
        self.jumps = {section: QToolButton(autoRaise=True) for section in (Section.DESCRIPTION, Section.CLAIMS)}
        self.independent_only = context.commands.button("text.independent_only")
        self._arrange()
        self.setFocusProxy(self.sheet)

        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(text.want)
        text.changed.connect(self._follow_text)
        text.searched.connect(self._show_bands)
        context.passages.links_changed.connect(self.sheet.refresh_links)
        context.passages.marked_changed.connect(self._show_marked)
        context.overlays.selection_changed.connect(self._step_back)
        context.history.returned.connect(self._return_to)
        self.languages.activated.connect(lambda: text.choose(self.languages.currentData(), text.independent_only))
        self.strip.picked.connect(self.go_to_share)
        self.sheet.selected.connect(self._publish)
        self.sheet.scrolled.connect(self._follow_scroll)
        self.sheet.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.sheet.customContextMenuRequested.connect(self._offer_menu)
        self.follow_matcher()

    @property
    def _stands_in_for_pages(self) -> bool:
        """Then the viewer's own section bar and strip serve it."""
        document = self._text.document
        return self._in_viewer and not (document and document.page_count)

    def catch_up(self) -> None:
        """A view that is out of sight does not follow the documents."""
        if not self._stale:
            return
        text, action = self._text, self._pending if self._pending_key == self._context.cursor.key else None
        self._stale, self._pending = False, action
        self.sheet.message = self._why_no_text()
        with self._link.steering():
            self._show_blocks()
        self._show_bands()
        self._show_marked()
        if text.document and text.outline is None:
            self._rest.start()  # the controls stay as they are meanwhile, or they would flicker
            return
        self._show_controls()
        if action:
            action()

    def follow_matcher(self) -> None:
        self.sheet.use(self._text.matcher)
        self._show_bands()

    def go_to_section(self, section: Section) -> None:
        if self._ready(partial(self.go_to_section, section)):
            index = next((i for i, block in enumerate(self.sheet.blocks) if block.section is section), None)
            if index is not None:
                with self._link.steering():
                    self.sheet.scroll_to(index)

    def go_to_share(self, share: float) -> None:
        self.sheet.scroll_to_letter(round(share * self.sheet.length))
        self.sheet.scroll_by(-self.sheet.viewport().height() // 3)

    def reveal(self, paragraph: int, start: int, end: int) -> None:
        """Selects a stretch of a paragraph or claim of the full text."""
        outline = self._text.outline
        if not self._ready(partial(self.reveal, paragraph, start, end)) or not outline:
            return
        if not 0 <= paragraph < len(outline.starts):
            return
        first, last = outline.starts[paragraph] + start, outline.starts[paragraph] + end
        holders = (block for block in outline.blocks if block.start >= 0 and block.start + len(block.text) > first)
        if block := min(holders, key=lambda block: block.start, default=None):
            index = self._index_of(block)
            anchor, caret = (Point(index, min(max(each - block.start, 0), len(block.text))) for each in (first, last))
            self.sheet.select(anchor, caret)
            self.sheet.bring_into_view(anchor)

    def show_on_page(self) -> None:
        """Turns to the lines of the selection, or to the page of the top of the view."""
        sheet, context = self.sheet, self._context
        if not sheet.blocks:
            return
        point = sheet.selection[0] if sheet.caret_at(sheet.caret) else sheet.point_at(QPointF(0, 0))
        if line := self._link.line_at(point):
            with self._link.steering():
                context.overlays.place_wanted.emit(context.cursor.key, line.page, line.box)
        elif page := self._link.page_at(point):
            context.cursor.go_to_page(page)
        else:
            context.cursor.go_to_section(sheet.blocks[point.block].section)

    def paintEvent(self, event: QPaintEvent) -> None:
        # A dock behind another tab counts as visible, so being painted is the only sign of having come forward.
        if self._stale:
            QTimer.singleShot(0, self, self.catch_up)

    def _arrange(self) -> None:
        head, body, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for section, button in self.jumps.items():
            button.setText(section.label)
            button.clicked.connect(lambda _=False, section=section: self.go_to_section(section))
            head.addWidget(button)
        head.addStretch()
        head.addWidget(self.languages)
        head.addWidget(self.independent_only)
        body.addWidget(self.sheet)
        body.addWidget(self.strip)
        for layout in (head, body, column):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(0)
        column.addLayout(head)
        column.addWidget(self.notice)
        column.addLayout(body, 1)

    def _ready(self, action: "partial[None]") -> bool:
        """If the text has yet to come, the action is carried out then."""
        self._pending, self._pending_key = action if self._text.outline is None else None, self._context.cursor.key
        self._text.want()
        return self._pending is None

    def _follow_text(self) -> None:
        self._stale = True
        if is_on_screen(self) or self._pending:
            self.catch_up()
        else:
            self.sheet.show_blocks(())

    def _show_blocks(self) -> None:
        sheet, blocks = self.sheet, self._text.blocks
        top = next((sheet.blocks[index] for index, _ in sheet.in_view()), None)
        position = sheet.position if top else self._context.history.text_position  # where another view has got to
        sheet.show_blocks(blocks)
        sheet.scroll_to_letter(position)
        if blocks and top and top.section is Section.CLAIMS:  # the same document, with other claims
            self.go_to_section(Section.CLAIMS)
        elif blocks and not (top or position):  # a text not yet read opens where the pages are
            cursor = self._context.cursor
            if not self._link.follow_page() and (section := cursor.lock or cursor.section_at_hand()) in self.jumps:
                self.go_to_section(section)

    def _show_controls(self) -> None:
        text = self._text
        sections = {block.section for block in text.blocks}
        for section, button in self.jumps.items():
            button.setEnabled(section in sections)
            button.setVisible(not self._stands_in_for_pages)
        languages = text.outline.languages if text.outline else ()
        self.languages.clear()
        for language in languages:
            self.languages.addItem(language.upper().strip() or "?", language)
        self.languages.setCurrentIndex(self.languages.findData(text.language))
        self.languages.setVisible(len(languages) > 1)
        self.independent_only.setVisible(bool(languages))
        styles = Qt.ToolButtonStyle.ToolButtonIconOnly, Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        self.independent_only.setToolButtonStyle(styles[self._stands_in_for_pages])
        document = text.document
        withheld = (
            document and self._stands_in_for_pages and (document.facsimile is Facsimile.FORBIDDEN or not text.blocks)
        )
        notes = [why_no_pages(document) if document and withheld else ""]
        if text.outline and text.outline.recognised:
            notes.append(tr("Recognised from the page images: it may contain errors."))
        else:
            notes.append(self._why_no_text() if sections == {Section.ABSTRACT} else "")
        self.notice.setText(" ".join(filter(None, notes)))
        self.notice.setVisible(any(notes))

    def _why_no_text(self) -> str:
        cursor, text = self._context.cursor, self._text
        if cursor.key is None:
            return tr("The description and the claims of the document on screen appear here.")
        if text.outline is None:
            return str(cursor.answer) if cursor.answer and not cursor.document else tr("Loading…")
        if text.error:
            return text.error
        if text.document and text.document.page_count:
            return no_text_hint(self._context.commands)
        return tr("The source has no full text of this document.")

    def _show_bands(self) -> None:
        self.strip.setVisible(bool(self._text.matcher) and not self._stands_in_for_pages)
        self.strip.show_bands(self._text.matcher, (self._text.finds or {}).values())

    def _show_marked(self) -> None:
        starts = self._text.outline.starts if self._text.outline else ()
        marked = (each for each in self._context.passages.marked if each[0] < len(starts))
        self.sheet.show_marked(
            [(starts[paragraph] + start, starts[paragraph] + end) for paragraph, start, end in marked]
        )

    def _follow_scroll(self) -> None:
        sheet = self.sheet
        if not self._stale:
            self._context.history.text_position = sheet.position
        if sheet.blocks:
            end = sheet.position + sheet.verticalScrollBar().pageStep()
            self.strip.show_window(sheet.position / sheet.length, min(end / sheet.length, 1))
        else:
            self.strip.show_window(0, 0)

    def _return_to(self, stop: HistoryEntry) -> None:
        if is_on_screen(self) and self._ready(partial(self._return_to, stop)):
            self.sheet.scroll_to_letter(stop.text_position)

    def _publish(self) -> None:
        parts, marks = self.sheet.selected_parts(), self._context.overlays
        if not parts or not self._text.document:
            if self._selection:
                marks.select(None)
            return
        place = self._link.place_of(*self.sheet.selection)
        self._selection = Selection(self._text.document.key, 0, (), passage_of(parts), place)
        marks.select(self._selection)

    def _step_back(self) -> None:
        """There is one selection in the window, so that it is clear what is copied or cited."""
        if self._selection and self._context.overlays.selection is not self._selection:
            self._selection = None
            self.sheet.select(self.sheet.caret, self.sheet.caret)

    def _offer_menu(self, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions([self._context.commands.action(name) for name in _MENU])
        menu.popup(self.sheet.viewport().mapToGlobal(place))

    def _links_in(self, block: Block) -> Iterator[Link]:
        document, history = self._text.document, self._context.history
        for cited in citations_in(block.text):
            if document and not names_itself(document, cited.number):
                tip = tr("Open {number}", number=cited.number)
                yield cited.start, cited.end, tip, partial(history.follow, cited.number)
        if block.kind is BlockKind.CLAIM:
            for reference in references(block.text):
                if claim := self._text.claim(reference.number):
                    tip = f"{claim.number}. {claim.text[:_TIP_LETTERS]}{'…' * (len(claim.text) > _TIP_LETTERS)}"
                    yield reference.start, reference.end, tip, partial(self._go_to_claim, claim)
        for linker in self._context.passages.linkers:
            yield from linker(block.text)

    def _go_to_claim(self, claim: Block) -> None:
        self._context.history.remember()
        index = self._index_of(claim)
        self.sheet.scroll_to(index)
        self.sheet.select(Point(index, 0), Point(index, 0))

    def _index_of(self, block: Block) -> int:
        """A claim that is filtered out is brought back first."""
        if not any(each is block for each in self._text.blocks):
            self._text.choose(block.language, independent_only=False)
            self.catch_up()
        return next(index for index, each in enumerate(self._text.blocks) if each is block)
