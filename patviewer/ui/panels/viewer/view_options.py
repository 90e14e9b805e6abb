"""How pages are laid out and dressed. Every pane shares it, and it is kept between runs."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.view_settings import VIEW_SETTINGS


class ViewOptions(QObject):
    changed = Signal()

    def __init__(self, context: ViewerContext) -> None:
        super().__init__(context.events)
        self._kept = context.preferences.of(VIEW_SETTINGS)
        self.now = self._kept.value

    def change(self, **values: Any) -> None:
        self.now = replace(self.now, **values)
        self.changed.emit()
        self._kept.set(self.now)
