from enum import Enum

from patviewer.model.language import later, tr


class Menu(Enum):
    FILE = later("&File")
    EDIT = later("&Edit")
    SEARCH = later("&Search")
    GO = later("&Go")
    VIEW = later("&View")
    CASE = later("&Case")
    WINDOW = later("&Window")
    HELP = later("&Help")

    @property
    def label(self) -> str:
        return tr(self.value).replace("&", "")
