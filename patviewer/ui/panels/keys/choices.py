"""The keys that the user has chosen in place of the defaults."""

from collections.abc import Sequence

from PySide6.QtGui import QKeySequence

from patviewer.model.codecs import TEXT, ListOf, pair_of
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.services.settings import SettingsService
from patviewer.system.settings import Setting
from patviewer.ui.framework.commands import Command, Commands, native, portable
from patviewer.ui.framework.menus import Menu

CHOSEN_KEYS = Setting("keys.chosen", ListOf(pair_of(TEXT, ListOf(TEXT))), ())
# Lists, boxes and menus cannot be worked without these.
_RESERVED = frozenset(
    ("Tab", "Shift+Tab", "Backtab", "Shift+Backtab", "Return", "Enter", "Up", "Down", "Left", "Right")
)


class KeyChoices:
    def __init__(self, commands: Commands, settings: SettingsService) -> None:
        self._commands = commands
        self._settings = settings
        self._chosen = dict(settings.get(CHOSEN_KEYS))
        if self._chosen:
            commands.use_keys(self._chosen)

    def is_changed(self, command: Command) -> bool:
        return list(map(portable, self._commands.keys(command.name))) != list(map(portable, command.keys))

    def assign(self, command: Command, keys: Sequence[str]) -> None:
        """Raises InputError, and changes nothing, if one of the keys is not free."""
        wanted = tuple(dict.fromkeys(map(portable, keys)))
        for key in set(wanted).difference(map(portable, command.keys)):
            if key in _RESERVED:
                raise InputError(tr("{key} is needed to move about the window.", key=native(key)))
            if menu := next((menu for menu in Menu if _opens(key, menu)), None):
                raise InputError(tr("{key} is already the key of “{command}”.", key=native(key), command=menu.label))
        for key in wanted:
            if (holder := self._commands.holder(key)) and holder.name != command.name:
                raise InputError(
                    tr("{key} is already the key of “{command}”.", key=native(key), command=holder.full_title)
                )
        chosen = {name: its for name, its in self._chosen.items() if name != command.name}
        self._save(chosen if wanted == tuple(map(portable, command.keys)) else chosen | {command.name: wanted})

    def restore_all(self) -> None:
        self._save({})

    def _save(self, chosen: dict[str, tuple[str, ...]]) -> None:
        self._settings.set(CHOSEN_KEYS, tuple(chosen.items()))
        self._chosen = chosen
        self._commands.use_keys(chosen)


def _opens(key: str, menu: Menu) -> bool:
    return QKeySequence.mnemonic(tr(menu.value)) == QKeySequence(key)
