"""The menus of the menu bar."""

from enum import Enum

from patviewer.model.language import tr, tr_noop


class Menu(Enum):
    FILE = tr_noop("&File")
    EDIT = tr_noop("&Edit")
    SEARCH = tr_noop("&Search")
    GO = tr_noop("&Go")
    VIEW = tr_noop("&View")
    CASE = tr_noop("&Case")
    WINDOW = tr_noop("&Window")
    HELP = tr_noop("&Help")

    @property
    def label(self) -> str:
        return tr(self.value).replace("&", "")
