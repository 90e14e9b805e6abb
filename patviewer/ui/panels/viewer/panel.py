"""The viewer panel: the view stack with its bars, in the main window or in one of its own."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QStackedLayout,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from patviewer.model.language import tr, tr_noop
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.viewer.commands import ViewerCommands
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.detached import DetachedWindow
from patviewer.ui.panels.viewer.section_bar import SectionBar
from patviewer.ui.panels.viewer.spacing import TOOLS_WIDTH, section_bar_height
from patviewer.ui.panels.viewer.view_options import ViewOptions
from patviewer.ui.panels.viewer.view_stack import ViewStack

_ICON = QSize(20, 20)
_LABEL_PIXELS = 11
# A column, since a page is taller than wide: there is room beside it, and none above.
_TOOLS = (
    (
        tr_noop("Browse"),
        "view-grid-outline",
        ("view.mosaic", "view.hit_grid", "view.thumbnails", "go.lock", "go.lock_drawings"),
    ),
    (tr_noop("Zoom"), "magnify", ("view.zoom_in", "view.zoom_out", "view.fit_page", "view.fit_width")),
    (
        tr_noop("Layout"),
        "book-open-outline",
        ("view.spread", "view.continuous", "view.split", "view.hold", "view.detach"),
    ),
    (
        tr_noop("Page"),
        "rotate-right",
        ("view.rotate_right", "view.rotate_left", "view.crop", "view.invert", "view.select"),
    ),
)


class ViewerPanel(QWidget):
    def __init__(self, context: ViewerContext) -> None:
        super().__init__()
        self._context = context
        self._placeholder: QWidget | None = None
        self._only_for_full_screen = False
        self.detached: DetachedWindow | None = None
        self.options = ViewOptions(context)
        context.cursor.placed.connect(self._bring_forward)
        self.views = ViewStack(context, self.options)
        self.canvas = self.views.canvas
        ViewerCommands(context, self.views, self.options)
        self.section_bar = SectionBar(context)
        context.commands.add(
            Command(
                "view.detach",
                tr("Viewer in its own window"),
                Menu.WINDOW,
                self._toggle_detached,
                ("Shift+K",),
                "open-in-new",
                checkable=True,
            ),
            Command(
                "view.full_screen", tr("Full screen"), Menu.WINDOW, self._toggle_full_screen, ("F11",), "fullscreen"
            ),
        )
        self._counter = plain_label()
        self._counter.hide()  # the main window has its status bar for that
        self._body = self._build_body()
        self._away = self._build_away_note()
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self._body)
        self._stack.addWidget(self._away)
        context.cursor.moved.connect(self._count)
        context.events.page_focus_wanted.connect(self._focus_page)
        context.events.closing.connect(self._close_detached)

    def set_placeholder(self, widget: QWidget) -> None:
        """Shown while no document is open."""
        self._placeholder = widget
        self._stack.addWidget(widget)
        self._bring_forward()

    def set_text_view(self, factory: Callable[[], QWidget]) -> None:
        """Its widgets follow the cursor. One stands in for a document without pages, another in the second pane."""
        self.views.make_text_view = factory
        self.views.bring_forward()

    def add_strip(self, widget: QWidget) -> None:
        """Beside the page."""
        self.views.add_strip(widget)

    def _build_body(self) -> QWidget:
        self.tools = QToolBar(tr("Page"), orientation=Qt.Orientation.Vertical, iconSize=_ICON)
        for title, sign, names in _TOOLS:
            self.tools.addWidget(self._tool_group(tr(title), sign, names))
        self.tools.setFixedWidth(TOOLS_WIDTH)
        self.section_bar.setFixedHeight(section_bar_height(self))
        top = QHBoxLayout()
        top.addWidget(self.section_bar, 1)
        top.addWidget(self._counter)
        body = QWidget()
        grid = QGridLayout(body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addLayout(top, 0, 0)
        grid.addWidget(self.views, 1, 0)
        grid.addWidget(self.tools, 0, 1, 2, 1)
        grid.setRowStretch(1, 1)
        grid.setColumnStretch(0, 1)
        return body

    def _tool_group(self, title: str, sign: str, names: tuple[str, ...]) -> QToolButton:
        """Its menu shows each command's key, which is the quicker way."""

        def fill() -> None:
            if menu.isEmpty():
                menu.addActions([self._context.commands.action(name) for name in names])

        button = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        button.setText(title)
        button.setAccessibleName(title)
        button.setIcon(icon(sign))
        button.setIconSize(_ICON)
        font = button.font()
        font.setPixelSize(_LABEL_PIXELS)
        button.setFont(font)
        button.setStyleSheet("QToolButton::menu-indicator { image: none }")
        button.setFixedWidth(TOOLS_WIDTH - 4)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setMenu(menu := QMenu(button))
        menu.aboutToShow.connect(fill)
        return button

    def _build_away_note(self) -> QWidget:
        note, button = QWidget(), QPushButton(tr("Bring the viewer back"))
        button.clicked.connect(self._close_detached)
        QVBoxLayout(note).addWidget(button, alignment=Qt.AlignmentFlag.AlignCenter)
        return note

    def _bring_forward(self) -> None:
        idle = self._placeholder if self._context.cursor.key is None else None
        self._stack.setCurrentWidget(self._away if self.detached else idle or self._body)

    def _focus_page(self) -> None:
        if self.detached:
            self.detached.activateWindow()
        self.views.take_focus()

    def _count(self) -> None:
        cursor, results = self._context.cursor, self._context.results
        if self.detached:
            parts = []
            if self._only_for_full_screen and (position := results.position(cursor.key)) is not None:
                parts.append(str(cursor.key))
                parts.append(tr("Document {position} of {total}", position=position + 1, total=len(results.keys)))
            if cursor.document and cursor.document.page_count:
                parts.append(tr("Page {page} of {total}", page=cursor.page, total=cursor.document.page_count))
            self._counter.setText("    ".join([*parts, ""]))

    def _toggle_detached(self) -> None:
        if self.detached:
            self._close_detached()
        else:
            self._detach(full_screen=False)

    def _toggle_full_screen(self) -> None:
        if self.detached is None:
            self._detach(full_screen=True)
        elif self._only_for_full_screen:
            self._close_detached()
        else:
            self.detached.setWindowState(self.detached.windowState() ^ Qt.WindowState.WindowFullScreen)

    def _detach(self, *, full_screen: bool) -> None:
        self._stack.removeWidget(self._body)
        self._only_for_full_screen = full_screen
        self.detached = DetachedWindow(self._context, self._body, full_screen=full_screen)
        self.detached.closed.connect(self._attach)
        self._on_reparented()

    def _close_detached(self) -> None:
        if self.detached:
            self.detached.close()

    def _attach(self) -> None:
        self.detached = None
        self._stack.addWidget(self._body)
        self._context.window.activateWindow()
        self._on_reparented()

    def _on_reparented(self) -> None:
        self._context.commands.action("view.detach").setChecked(self.detached is not None)
        self._counter.setVisible(self.detached is not None)
        self._count()
        self._bring_forward()
        self._focus_page()
