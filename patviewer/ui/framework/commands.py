"""The one table of what the user can do. Panels enter their commands; menus and keys are made from it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolButton

from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.menus import Menu


@dataclass(frozen=True)
class Command:
    name: str  # stable, since changed keys are stored under it
    title: str
    menu: Menu
    run: Callable[[], object]
    keys: tuple[str, ...] = ()  # the defaults
    icon: str = ""
    checkable: bool = False
    submenu: str = ""  # its title; commands of one menu that name the same one share it

    @property
    def full_title(self) -> str:
        """For lists, where the submenu is not there to explain it."""
        explains_itself = self.submenu.lower().removesuffix("s") in self.title.lower()
        return self.title if explains_itself else f"{self.submenu}: {self.title}"


def portable(key: str) -> str:
    """The one spelling of a key; empty if it is none."""
    return QKeySequence(key).toString()


def native(key: str) -> str:
    """As this platform and language write it."""
    return QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText)


class Commands:
    def __init__(self, window: QMainWindow, menus: Mapping[Menu, QMenu]) -> None:
        self._window = window
        self._table: dict[str, tuple[Command, QAction]] = {}
        self._chosen: dict[str, tuple[str, ...]] = {}
        self._taken: set[str] = set()
        self._by_key: dict[str, str] = {}  # made when it is first needed
        self._without_icon: set[str] = set()  # icons cost too much to make them all at launch
        self._with_button: set[str] = set()
        self._menus = {(menu, ""): widget for menu, widget in menus.items()}
        for menu, widget in menus.items():
            widget.aboutToShow.connect(partial(self._give_icons, menu))

    def add(self, *group: Command) -> None:
        """A group stands together in its menu, between separators."""
        self._by_key = {}
        for place in dict.fromkeys((command.menu, command.submenu) for command in group):
            if place in self._menus:
                self._menus[place].addSeparator()
        for command in group:
            if command.name in self._table:
                raise ValueError(f"There are two commands named {command.name}")
            action = QAction(command.title.replace("&", "&&"), self._window, checkable=command.checkable)
            action.triggered.connect(lambda _=False, run=command.run: run())
            self._table[command.name] = command, action
            if keys := self.keys(command.name):
                action.setShortcuts([QKeySequence(key) for key in keys])
            if command.icon:
                self._without_icon.add(command.name)
            self._menu_of(command).addAction(action)
            self._window.addAction(action)

    def __iter__(self) -> Iterator[Command]:
        return (command for command, _ in self._table.values())

    def __contains__(self, name: str) -> bool:
        return name in self._table

    def in_menu_order(self) -> list[Command]:
        order = list(Menu)
        return sorted(self, key=lambda command: order.index(command.menu))

    def action(self, name: str) -> QAction:
        command, action = self._table[name]
        if name in self._without_icon:
            self._without_icon.remove(name)
            action.setIcon(icon(command.icon))
        return action

    def button(self, name: str) -> QToolButton:
        self._with_button.add(name)
        self._write_tip(name)
        button = QToolButton(autoRaise=True)
        button.setDefaultAction(self.action(name))
        button.setAccessibleName(self._table[name][0].title)
        return button

    def keys(self, name: str) -> tuple[str, ...]:
        """Those in force. A default gives way where the user has put that key to another use."""
        if name in self._chosen:
            return self._chosen[name]
        defaults = self._table[name][0].keys
        return tuple(key for key in defaults if portable(key) not in self._taken) if self._taken else defaults

    def holder(self, key: str) -> Command | None:
        wanted = portable(key)
        return next((command for command in self if wanted in map(portable, self.keys(command.name))), None)

    def unavailable(self, key: QKeySequence) -> Command | None:
        """The command that this key would run, were it not disabled or hidden."""
        if not self._by_key:
            self._by_key = {portable(each): name for name in self._table for each in self.keys(name)}
        command, action = self._table.get(self._by_key.get(key.toString(), ""), (None, None))
        return None if action is None or action.isEnabled() else command

    def use_keys(self, chosen: Mapping[str, Sequence[str]]) -> None:
        """The user's keys by command, in place of any earlier choice. They hold for commands yet to be added too."""
        self._chosen, self._taken, self._by_key = {}, set(), {}
        for name, keys in chosen.items():
            free = (key for key in map(portable, keys) if key and key not in self._taken)
            self._chosen[name] = tuple(dict.fromkeys(free))
            self._taken.update(self._chosen[name])
        for name, (_, action) in self._table.items():
            action.setShortcuts([QKeySequence(key) for key in self.keys(name)])
        for name in self._with_button:
            self._write_tip(name)

    def _menu_of(self, command: Command) -> QMenu:
        place = command.menu, command.submenu
        if place not in self._menus:
            self._menus[place] = self._menus[command.menu, ""].addMenu(command.submenu.replace("&", "&&"))
        return self._menus[place]

    def _give_icons(self, menu: Menu) -> None:
        for command in self:
            if command.menu is menu:
                self.action(command.name)

    def _write_tip(self, name: str) -> None:
        (command, action), keys = self._table[name], self.keys(name)
        action.setToolTip(plain_tip(f"{command.title} ({native(keys[0])})" if keys else command.title))
