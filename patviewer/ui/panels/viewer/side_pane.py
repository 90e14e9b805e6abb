"""The second pane of the split view: another part of the same document, or a document that is held there."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.ui.framework.controls import plain_label, tool_button
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.page_view import PageView
from patviewer.ui.panels.viewer.render_scheduler import RenderScheduler
from patviewer.ui.panels.viewer.view_options import ViewOptions
from patviewer.ui.state.cursor import Cursor

_PARTS = (Section.DRAWINGS, Section.DESCRIPTION, Section.CLAIMS, None)


class SidePane(QWidget):
    close_wanted = Signal()

    def __init__(
        self,
        context: ViewerContext,
        scheduler: RenderScheduler,
        options: ViewOptions,
        text_view: Callable[[], QWidget | None],
    ) -> None:
        super().__init__()
        self._context = context
        self._make_text_view = text_view
        self._asking: Progress | None = None
        self.text_view: QWidget | None = None
        self.held = False
        self.place = Cursor(context.metadata, context.results, leads=False)
        self.canvas = PageView(context, self.place, scheduler, options)
        self.canvas.setAccessibleName(tr("Second pane"))
        self.parts = QComboBox()
        self.parts.setAccessibleName(tr("Sections"))
        self.parts.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.parts.addItems([part.label if part else tr("All pages") for part in _PARTS])
        self.caption = plain_label()
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

        row = QHBoxLayout()
        row.setContentsMargins(2, 0, 0, 0)
        row.setSpacing(4)
        row.addWidget(self.parts)
        row.addWidget(self.caption, 1)
        for button in (context.commands.button("view.hold"), tool_button("close", tr("Close"), self.close_wanted.emit)):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            row.addWidget(button)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.canvas)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._stack, 1)
        column.addLayout(row)  # underneath, so that the two pages start level

        self.parts.activated.connect(lambda row: self._show_part(_PARTS[row]))
        context.cursor.document_changed.connect(self._follow)
        context.events.text_changed.connect(self._choose_view)
        self.place.document_changed.connect(self._choose_view)
        self.place.moved.connect(self._write_caption)

    def accompany(self) -> None:
        """Shows what goes with the main page: the description for a drawing, and else the drawings."""
        cursor = self._context.cursor
        on_drawing = cursor.document and cursor.page in cursor.document.structure.pages(Section.DRAWINGS)
        self._set_held(False)
        self._show_part(Section.DESCRIPTION if on_drawing else Section.DRAWINGS)
        self.place.show(cursor.key)

    def hold(self) -> None:
        """Keeps the current document here, while the main pane goes on to others."""
        cursor = self._context.cursor
        self._set_held(True)
        self._show_part(None)
        self.place.show(cursor.key, cursor.page)

    def _set_held(self, held: bool) -> None:
        self.held, self.canvas.crosses_documents = held, not held

    def _show_part(self, part: Section | None) -> None:
        self.parts.setCurrentIndex(_PARTS.index(part))
        self.place.set_lock(part)
        self._choose_view()
        self._write_caption()

    def _follow(self) -> None:
        if self.isVisible() and not self.held and self.place.key != self._context.cursor.key:
            self.place.show(self._context.cursor.key)

    def _choose_view(self) -> None:
        """The text stands in where the document has no pages of the description or the claims."""
        if self._asking:
            self._asking.cancel()
        document, part = self.place.document, self.place.lock
        of_text = part in (Section.DESCRIPTION, Section.CLAIMS) and not self.held and not self.isHidden()
        if document and part and of_text and not (document.page_count and document.structure.pages(part)):
            self._asking = self._context.tasks.run(
                partial(self._has_text, document), self._show_text, lambda _: self._show_text(False)
            )
        else:
            self._show_text(False)

    def _has_text(self, document: Document, progress: Progress) -> bool:
        return bool(self._context.text.full_text(self._context.metadata.route, document, progress))

    def _show_text(self, wanted: bool) -> None:
        if wanted and self.text_view is None and (view := self._make_text_view()):
            self.text_view = view
            self._stack.addWidget(view)
        self._stack.setCurrentWidget(self.text_view if wanted and self.text_view else self.canvas)
        self._write_caption()

    def _write_caption(self) -> None:
        place, document = self.place, self.place.document
        parts = [str(place.key)] if self.held and place.key else []
        if document and document.page_count and self._stack.currentWidget() is self.canvas:
            parts.append(f"{place.page} / {document.page_count}")
            if place.lock and not document.structure.pages(place.lock):
                parts.append(tr("No such section here"))
        self.caption.setText("   ".join(parts))
