import runpy
from collections import defaultdict
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from patviewer.ui.framework.commands import portable
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.keys.choices import CHOSEN_KEYS
from patviewer.ui.panels.keys.palette import Palette
from patviewer.ui.panels.keys.settings_page import KeysPage
from patviewer.ui.panels.keys.sheet import KeySheet
from tests.support.reading import BOLT, open_document

ROOT = Path(__file__).resolve().parents[4]


def opened(examiner, kind):
    examiner.until(lambda: any(widget.isVisible() for widget in examiner.window.findChildren(kind)))
    widget = next(widget for widget in examiner.window.findChildren(kind) if widget.isVisible())
    widget.activateWindow()
    examiner.until(widget.isActiveWindow)
    return widget


def back_to_window(examiner):
    examiner.window.activateWindow()
    examiner.until(lambda: QApplication.activeWindow() is examiner.window)


def test_the_table_of_commands(start):
    """No two default keys clash, and no menu outgrows a small screen."""
    examiner = start()
    holders = defaultdict(list, {QKeySequence.mnemonic(menu.value).toString(): [menu.name] for menu in Menu})
    for command in examiner.context.commands:
        for key in command.keys:
            holders[portable(key)].append(command.name)
    assert "" not in holders, "a default key that Qt cannot read"
    assert {key: names for key, names in holders.items() if len(names) > 1} == {}

    menus = [action.menu() for action in examiner.window.menuBar().actions()]
    rows = {menu.title(): sum(not action.isSeparator() for action in menu.actions()) for menu in menus}
    assert {title: count for title, count in rows.items() if count > 22} == {}, "too long for a small screen"


def test_the_page_of_keys_is_current(start):
    script = runpy.run_path(str(ROOT / "packaging/key_table.py"))
    expected = script["key_table"](start().context.commands)
    assert script["PAGE"].read_text(encoding="utf-8") == expected, "run python packaging/key_table.py"


def test_the_palette_runs_a_command_and_offers_it_first_next_time(examiner):
    open_document(examiner, BOLT)
    examiner.press("Ctrl+Shift+P")
    palette = opened(examiner, Palette)
    assert "go.back" not in [command.name for command in palette.table.shown], "there is no way back yet"
    examiner.type("page las")
    assert palette.table.currentItem().text(2).startswith("End")
    examiner.press("Return")
    examiner.until(lambda: examiner.context.cursor.page == 5)
    back_to_window(examiner)
    examiner.press("Ctrl+Shift+P")
    palette = opened(examiner, Palette)
    assert palette.table.command.name == "go.last_page"
    examiner.press("Down")
    assert palette.table.command is palette.table.shown[1]
    examiner.type("zzzz")
    examiner.press("Return")
    assert palette.isVisible()
    examiner.press("Esc")


def test_keys_are_changed_refused_and_kept(examiner, start):
    open_document(examiner, BOLT)
    examiner.press("F1")
    sheet = opened(examiner, KeySheet)
    examiner.type("last page")
    assert "End" in sheet.text.toPlainText()
    assert "Find in document" not in sheet.text.toPlainText()
    examiner.click(sheet.change)
    page = opened(examiner, KeysPage)
    page.table.box.setFocus()
    examiner.type("last page")
    for key, refusal in (("Ctrl+F", "Find in document"), ("Alt+F", "File"), ("Tab", "move about"), ("Esc", "")):
        examiner.click(page.change)
        examiner.press(key)
        assert refusal in page.message.text()
        assert page.table.currentItem().text(2).startswith("End")
    examiner.click(page.change)
    examiner.press("F12")
    examiner.click(page.add)
    QTest.keyClick(page.add, Qt.Key_7, Qt.KeypadModifier | Qt.AltModifier)
    assert examiner.context.commands.keys("go.last_page") == ("F12", "Alt+Num+7")
    page.window().close()
    back_to_window(examiner)
    examiner.press("End")
    assert examiner.context.cursor.page == 1
    examiner.window.close()

    again = start()
    open_document(again, BOLT)
    again.press("F12")
    assert again.context.cursor.page == 5
    again.context.events.settings_wanted.emit("Keys")
    page = opened(again, KeysPage)
    again.click(page.restore_all)
    assert "End" in again.context.commands.keys("go.last_page")
    page.window().close()


def test_a_chosen_key_wins_over_a_default_of_a_later_release(stores, start):
    stores.settings.set(CHOSEN_KEYS, (("go.last_page", ("ctrl+f", "nonsense")), ("gone", ("F12",))))
    commands = start().context.commands
    assert (commands.keys("go.last_page"), commands.keys("find.open")) == (("Ctrl+F",), ())
    assert commands.action("find.open").shortcuts() == []
