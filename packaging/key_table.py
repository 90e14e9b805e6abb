"""Writes docs/keys.md from the window's table of commands: `python packaging/key_table.py`."""

import os
import tempfile
from itertools import groupby
from pathlib import Path

from PySide6.QtWidgets import QApplication

from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.sources.source import LIBRARY
from patviewer.system.home import Home
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.framework.commands import Commands, portable

PAGE = Path(__file__).resolve().parent.parent / "docs" / "keys.md"
_HEAD = """\
# Keys

These are the defaults. `F1` shows the keys in force, `Ctrl+Shift+P` finds any command by name, and the Keys page of the
settings changes them. `Num+` means the number pad. On macOS, `Ctrl` is the Command key. While a box has the focus,
letters and digits are typed into it.

`python packaging/key_table.py` writes this page from the table of commands.
"""


def key_table(commands: Commands) -> str:
    lines = [_HEAD]
    for menu, group in groupby(commands.in_menu_order(), lambda command: command.menu):
        lines += [f"## {menu.label}", "", "| Command | Keys |", "|---|---|"]
        for command in group:
            cells = command.full_title, " ".join(f"`{portable(key)}`" for key in command.keys)
            lines.append("| {} | {} |".format(*(cell.replace("|", "\\|") for cell in cells)))
        lines.append("")
    return "\n".join(lines)


def main() -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(Path(folder))) as stores:
        window = MainWindow.whole(stores.home, Services(stores), LIBRARY)
        PAGE.write_text(key_table(window.context.commands), encoding="utf-8", newline="\n")
        window.close()
    application.quit()


if __name__ == "__main__":
    main()
