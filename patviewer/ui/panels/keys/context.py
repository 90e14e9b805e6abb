"""The services and the shared state that the key commands use."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from patviewer.services.settings import SettingsService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.frame import Frame
from patviewer.ui.state.events import Events


@dataclass(frozen=True)
class KeysContext:
    settings: SettingsService
    window: Frame
    events: Events
    commands: Commands
    settings_pages: dict[str, Callable[[], QWidget]]
