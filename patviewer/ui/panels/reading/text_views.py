"""The text views of the window: one in its dock, and those that the viewer asks for. Each is built when first shown."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QApplication, QMenu, QMenuBar, QToolBar, QVBoxLayout, QWidget

from patviewer.model.codecs import FLAG, INTEGER
from patviewer.model.numbers import DocumentKey
from patviewer.model.structure import Section
from patviewer.system.settings import Setting
from patviewer.ui.framework.visibility import is_on_screen
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.document_text import DocumentText

if TYPE_CHECKING:
    from patviewer.ui.panels.reading.text_view import TextView

TEXT_SIZE = Setting("reading.text_size", INTEGER, 0)  # points above the window's own
WITH_PAGES = Setting("reading.text_with_pages", FLAG, True)
_SIZES = range(-2, 13)


class TextViews(QObject):
    reader_changed = Signal()

    def __init__(self, context: ReadingContext, text: DocumentText) -> None:
        super().__init__(context.events)
        self._context = context
        self._text = text
        self._views: list[TextView] = []
        self._focused: TextView | None = None
        self._text_size = context.preferences.of(TEXT_SIZE)
        self._dock_panel = _DockPanel(self)
        context.docks.fill("text", self._dock_panel, lambda shown: self._dock_panel.build() if shown else None)
        context.passages.wanted.connect(self._reveal)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow_focus)

    @property
    def being_read(self) -> bool:
        """Whether the user is in the text rather than on the pages."""
        document = self._text.document
        return bool(self._focused and is_on_screen(self._focused)) or bool(document and not document.page_count)

    def create(self, *, in_viewer: bool) -> "TextView":
        from patviewer.ui.panels.reading.text_view import TextView

        self._views.append(view := TextView(self._context, self._text, in_viewer=in_viewer))
        self._size(view)
        return view

    def reader(self) -> "TextView":
        """The view to move in. If none is on screen, the dock comes forward."""
        views = sorted(self._views, key=lambda view: (view is not self._focused, view is self._dock_panel.view))
        if not (view := next(filter(is_on_screen, views), None)):
            self._context.docks.show("text")
            view = self._dock_panel.build()
        view.catch_up()
        return view

    def return_focus(self) -> None:
        if self._focused and is_on_screen(self._focused):
            self._focused.setFocus()
        else:
            self._context.events.page_focus_wanted.emit()

    def follow_matcher(self) -> None:
        for view in self._views:
            view.follow_matcher()

    def go_to_section(self, section: Section) -> None:
        """Where the pages are only the drawings, the section is nowhere else, so the text comes forward."""
        document = self._text.document
        for view in [self.reader()] if document and document.drawings_only else filter(is_on_screen, self._views):
            view.catch_up()
            view.go_to_section(section)

    def resize_text(self, steps: int) -> None:
        if (size := self._added_size() + steps) in _SIZES:
            self._text_size.set(size)
            for view in self._views:
                self._size(view)

    def _added_size(self) -> int:
        return min(max(self._text_size.value, _SIZES[0]), _SIZES[-1])

    def _size(self, view: "TextView") -> None:
        font = QApplication.font()
        font.setPointSizeF(view.fontInfo().pointSizeF() + self._added_size())
        view.sheet.setFont(font)

    def _reveal(self, key: DocumentKey, paragraph: int, start: int, end: int) -> None:
        cursor = self._context.cursor  # whose key lacks the kind if it came from a citation that did
        if key not in (cursor.key, cursor.document and cursor.document.key):
            self._context.history.follow(key)
        self.reader().reveal(paragraph, start, end)

    def _follow_focus(self, _: QWidget | None, focus: QWidget | None) -> None:
        """The find bar and the legend serve whichever was read last, so a visit to them changes nothing."""
        if focus is None or isinstance(focus.parentWidget(), QToolBar) or isinstance(focus, QMenu | QMenuBar):
            return
        focused = next((view for view in self._views if view.isAncestorOf(focus)), None)
        if focused is not self._focused:
            self._focused = focused
            self.reader_changed.emit()


class _DockPanel(QWidget):
    def __init__(self, views: TextViews) -> None:
        super().__init__()
        self._create = views.create
        self.view: TextView | None = None

    def build(self) -> "TextView":
        if self.view is None:
            self.view = self._create(in_viewer=False)
            column = QVBoxLayout(self)
            column.setContentsMargins(0, 0, 0, 0)
            column.addWidget(self.view)
            self.setFocusProxy(self.view)
            self.view.show()
            column.activate()  # it may be asked at once what is in view
        return self.view

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.build().setFocus()
