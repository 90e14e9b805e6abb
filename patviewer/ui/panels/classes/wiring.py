"""Builds the Classes arrangement's page and panels, each when it is first shown."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QVBoxLayout, QWidget

from patviewer.ui.framework.arrangements import Arrangement
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.collector import ClassCollector
from patviewer.ui.panels.classes.context import ClassesContext

if TYPE_CHECKING:
    from patviewer.ui.panels.classes.basket_panel import BasketPanel
    from patviewer.ui.panels.classes.definition_panel import DefinitionPanel
    from patviewer.ui.panels.classes.scheme_page import SchemePage


class ClassBrowser:
    def __init__(self, context: ClassesContext, browsing: ClassNavigator, collector: ClassCollector) -> None:
        self._context, self._browsing, self._collector = context, browsing, collector
        context.window.arrangements.set_centre(Arrangement.CLASSES, lambda: self.page)
        self._fill("basket", lambda: self.basket)
        self._fill("definition", lambda: self.definition)

    @cached_property
    def page(self) -> "SchemePage":
        from patviewer.ui.panels.classes.scheme_page import SchemePage

        return SchemePage(self._context, self._browsing, self._collector)

    @cached_property
    def basket(self) -> "BasketPanel":
        from patviewer.ui.panels.classes.basket_panel import BasketPanel

        return BasketPanel(self._context, self._collector)

    @cached_property
    def definition(self) -> "DefinitionPanel":
        from patviewer.ui.panels.classes.definition_panel import DefinitionPanel

        return DefinitionPanel(self._context, self._browsing)

    def _fill(self, dock: str, build: Callable[[], QWidget]) -> None:
        def on_shown(is_shown: bool) -> None:
            if is_shown and not column.count():
                column.addWidget(panel := build())
                holder.setFocusProxy(panel)

        column = QVBoxLayout(holder := QWidget())
        column.setContentsMargins(0, 0, 0, 0)
        self._context.docks.fill(dock, holder, on_shown)
