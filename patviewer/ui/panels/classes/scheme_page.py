"""The centre of the Classes arrangement: the pinned path, the scheme as a page, and its tools."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QStackedWidget, QToolButton, QVBoxLayout, QWidget

from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.collecting import basket_class
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.class_page import ClassFigure
from patviewer.ui.panels.classes.collector import ClassCollector
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.figure_dialog import FigureDialog
from patviewer.ui.panels.classes.outline import EVERY_DEPTH, LineKind
from patviewer.ui.panels.classes.outline_keys import OutlineKeys
from patviewer.ui.panels.classes.outline_model import OutlineModel
from patviewer.ui.panels.classes.outline_view import OutlineView
from patviewer.ui.panels.classes.path_bar import PathBar
from patviewer.ui.panels.classes.text_view import ClassText, TitleTips

_MENU = ("to_query", "to_query_alone", "to_new_group", "list", "list_below", "bookmark", "print", "save_pdf")


class SchemePage(QWidget):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator, collector: ClassCollector) -> None:
        super().__init__()
        self._context, self._browsing, self._collector = context, browsing, collector
        self.model = OutlineModel(context, browsing, self)
        self.view = OutlineView(context, browsing, self.model)
        self.path = PathBar()
        self.notice = plain_label(wrap=True)
        self._absent = ClassText(context, browsing, spacious=True)  # says why there is no scheme, and how to get it
        self._body = QStackedWidget()
        OutlineKeys(self.view, context.commands)
        self._lay_out()
        self.setFocusProxy(self.view)

        self.view.moved.connect(self._pin_path)
        self.view.link_clicked.connect(self._follow)
        self.view.link_hovered.connect(TitleTips(context, self).tell)
        self.view.figure_clicked.connect(self._enlarge)
        self.view.count_clicked.connect(self._list)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(self._offer_commands)
        self.path.linkActivated.connect(self._follow)
        browsing.scheme_changed.connect(self._on_place)
        browsing.page_changed.connect(self._on_place)
        browsing.refused.connect(self._tell)
        self._on_place()

    def showEvent(self, event: QShowEvent) -> None:
        self.model.set_awake(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self.model.set_awake(False)

    def _lay_out(self) -> None:
        tools = QHBoxLayout()
        tools.setContentsMargins(6, 0, 2, 0)
        tools.setSpacing(0)
        tools.addWidget(plain_label(tr("Open to dots:") + " ", quiet=True))
        for dots in (0, 1, 2, 3, EVERY_DEPTH):
            tools.addWidget(self._depth_button(dots))
        tools.addStretch()
        for name in ("print", "save_pdf"):
            tools.addWidget(self._context.commands.button(f"classes.{name}"))
        self.notice.setMargin(5)
        self._body.addWidget(self.view)
        self._body.addWidget(self._absent)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.path)
        column.addWidget(self.notice)
        column.addWidget(self._body, 1)
        column.addLayout(tools)
        self.setAutoFillBackground(True)

    def _depth_button(self, dots: int) -> QToolButton:
        is_all = dots == EVERY_DEPTH
        title = (
            tr("Show every group of the subclass") if is_all else tr("Show groups down to dot level {dots}", dots=dots)
        )
        button = QToolButton(autoRaise=True)
        button.setText(tr("All") if is_all else str(dots))
        button.setAccessibleName(title)
        button.setToolTip(plain_tip(f"{title} ({'*' if is_all else dots})"))
        button.clicked.connect(lambda: self.model.open_to(dots))
        return button

    def _on_place(self) -> None:
        page = self._browsing.page
        self._body.setCurrentWidget(self.view if self._browsing.status.contents else self._absent)
        self._tell(page.article.notice if page and not page.article.is_exact else "")

    def _tell(self, message: str) -> None:
        self.notice.setText(message)
        self.notice.setVisible(bool(message))

    def _pin_path(self) -> None:
        """That of the chosen class while it is in sight, and otherwise that of the line at the top."""
        lines = [laid.line for _, laid in self.view.in_sight()]
        chosen = (line for line in lines if line.node is self.model.chosen and line.kind is LineKind.ENTRY)
        line = next(chosen, lines[0] if lines else None)
        self.path.show_path([each.row.entry for each in line.node.path] if line else [])

    def _follow(self, link: str) -> None:
        scheme, _, symbol = link.partition(":")
        self._browsing.go(Scheme(scheme), ClassSymbol(symbol))

    def _enlarge(self, name: str, figure: ClassFigure) -> None:
        FigureDialog(self._context, name, figure, self.window()).show()

    def _list(self, scheme: Scheme, symbol: ClassSymbol) -> None:
        context = self._context
        read = partial(basket_class, context.schemes, scheme, symbol, True)
        context.tasks.run(lambda _: read().term, self._collector.list_documents, lane=context.lane)

    def _offer_commands(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions([self._context.commands.action(f"classes.{name}") for name in _MENU])
        menu.popup(self.view.viewport().mapToGlobal(point))
