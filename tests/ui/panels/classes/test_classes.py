import shutil

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QAbstractItemModelTester, QTest
from PySide6.QtWidgets import QFileDialog, QLineEdit, QMessageBox, QPushButton

from patviewer.classification.bookmarks import Bookmarks
from patviewer.classification.settings import MIRROR
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.imports import import_paths
from patviewer.system.home import Home
from patviewer.ui.panels.classes.figure_dialog import FigureDialog
from patviewer.ui.panels.classes.reading_window import ReadingWindow
from tests.support import schemes as files
from tests.support.publishers import publishing, site
from tests.support.servers import canned


@pytest.fixture
def examiner(start):
    return start()


@pytest.fixture
def panel(examiner):
    return examiner.window.classes


def go(examiner, text):
    examiner.press("Ctrl+K")
    examiner.type(text)
    examiner.press("Return")


def place(panel):
    return f"{panel.tabs.tabText(panel.tabs.currentIndex())} {panel.tree.currentIndex().data()}"


def rows(view, parent):
    model = view.model()
    return [model.index(row, 0, parent).data() for row in range(model.rowCount(parent))]


def click_link(examiner, view, target):
    cursor = QTextCursor(view.document())
    while cursor.charFormat().anchorHref() != target:
        assert cursor.movePosition(QTextCursor.MoveOperation.NextCharacter), f"no link to {target}"
    if not cursor.atBlockStart():  # elsewhere a cursor has the format of the character before it
        cursor.movePosition(QTextCursor.MoveOperation.PreviousCharacter)
    view.setTextCursor(cursor)
    examiner.click(view.viewport(), view.cursorRect(cursor).center() + QPoint(4, 0))


def choose(examiner, menu, start_of_title):
    menu.popup(examiner.window.geometry().center())
    action = next(each for each in menu.actions() if each.text().startswith(start_of_title))
    examiner.click(menu, menu.actionGeometry(action).center())
    examiner.window.activateWindow()
    examiner.until(examiner.window.isActiveWindow)


def test_a_class_is_read_along_its_path(examiner, panel):
    QAbstractItemModelTester(panel.tree.model(), QAbstractItemModelTester.FailureReportingMode.Warning, panel)
    go(examiner, "a01b 1-04")
    assert place(panel) == "CPC A01B 1/04  with teeth"
    assert panel.edition.text() == "2030.02"
    text = " ".join(panel.text.toPlainText().split())
    assert "• • with teeth" in text
    assert "A01B DIGGING › A01B 1/00 Hand tools › A01B 1/02 Spades" in text
    go(examiner, "A01B")
    assert "Attention to <b>stones</b>." in panel.text.toPlainText()


def test_headings_stand_in_the_tree_and_the_keys_pass_over_them(examiner, panel):
    go(examiner, "A01B")
    assert rows(panel.tree, panel.tree.currentIndex())[:3] == [
        "A01B 1/00  Hand tools",
        "Ploughs",
        "A01B 3/00  Fixed shares",
    ]
    examiner.press("Down", "Down")
    assert "Oxen count" in panel.text.toPlainText()
    examiner.press("Ctrl+[")
    assert place(panel) == "CPC A01B  DIGGING"


def test_links_cross_schemes_and_back_returns(examiner, panel):
    go(examiner, "A01B")
    click_link(examiner, panel.text, "ipc:A01B1/06")
    assert place(panel).startswith("IPC A01B 1/06  Hoes")
    examiner.press("Ctrl+[")
    assert place(panel) == "CPC A01B  DIGGING"
    examiner.press("Ctrl+]")
    assert place(panel).startswith("IPC A01B 1/06")
    go(examiner, "C014S002000")
    assert place(panel) == "USPC 14/2  Anchors"
    assert "inferred" in panel.text.toPlainText()


def test_an_unknown_symbol_leads_to_the_nearest_or_is_refused(examiner, panel):
    examiner.context.events.class_wanted.emit(Scheme.CPC, ClassSymbol("A01B1/02B4"))
    examiner.settle()
    assert place(panel) == "CPC A01B 1/02  Spades"
    assert "no class A01B1/02B4; the nearest is A01B1/02" in panel.text.toPlainText()
    go(examiner, "H01")
    assert (panel.refusal.isVisible(), panel.refusal.text()) == (
        True,
        "H01 of the CPC has not been imported: the files lack it.",
    )


def test_the_other_scheme_and_language_keep_the_place(examiner, panel):
    go(examiner, "A01B1/022")
    examiner.click(panel.tabs, panel.tabs.tabRect(1).center())
    assert place(panel) == "IPC A01B 1/02  Spades"
    choose(examiner, panel.edition.menu(), "Fran")
    assert (place(panel), panel.edition.text()) == ("IPC A01B 1/02  Bêches", "2030.01 FR")


def test_typing_finds_completes_and_corrects(examiner, panel):
    finder = panel.finder
    examiner.press("Ctrl+K")
    examiner.type("teeth spa")
    examiner.until(lambda: finder.box.accessibleDescription() == "teeth spades")
    assert rows(finder.matches, finder.matches.rootIndex()) == ["A01B 1/04  with teeth\n‹ Spades"]
    examiner.press("Tab", "Return", "Return")
    assert (finder.box.text(), place(panel), panel.tree.hasFocus()) == (
        "teeth spades",
        "CPC A01B 1/04  with teeth",
        True,
    )
    go(examiner, "spdaes")
    assert "Did you mean “spades”?" in finder.summary.text()
    examiner.press("Return")
    assert finder.matches.currentIndex().data().startswith("A01B 1/02")
    go(examiner, "(spade")
    assert "brackets" in finder.summary.text()


def test_search_options(examiner, panel):
    finder = panel.finder
    go(examiner, "A01B1/02")
    choose(examiner, finder.options, "Only under")
    choose(examiner, finder.options, "Notes and")
    go(examiner, "teeth or peat")
    assert [row.split("  ")[0] for row in rows(finder.matches, finder.matches.rootIndex())] == [
        "A01B 1/04",
        "A01B 1/02",
    ]


def test_counting_and_listing_the_librarys_documents(stores, start):
    for number, symbol in enumerate(("A01B1/02", "A01B1/04", "A01B1/022", "A01B1/06"), 1):
        classes = Bibliography(cpc=(ClassSymbol(symbol),))
        stores.library.add(ParsedDocument(symbol, PublicationNumber.parse(f"EP100000{number}A1"), classes))
    examiner = start()
    go(examiner, "A01B1/02")
    assert examiner.window.classes.counts.text() == "In the library: 3, directly here: 1"
    examiner.press("Ctrl+Return")
    assert len(examiner.context.results.keys) == 1
    examiner.press("Ctrl+Shift+Return")
    assert len(examiner.context.results.keys) == 3


def test_bookmarks_are_kept_outside_the_index(examiner, panel, home):
    go(examiner, "A01B1/02")
    examiner.press("Ctrl+B")
    go(examiner, "14/1")
    choose(examiner, panel.bookmarks, "CPC A01B 1/02   Spades")
    assert place(panel) == "CPC A01B 1/02  Spades"
    shutil.rmtree(home.data / "schemes")
    assert Bookmarks(home.data).all() == [(Scheme.CPC, ClassSymbol("A01B1/02"))]


def test_an_illustration_enlarges_and_its_drawing_is_saved(examiner, panel, tmp_path):
    examiner.context.events.class_wanted.emit(Scheme.IPC, ClassSymbol("A01B1/04"))
    examiner.settle()
    click_link(examiner, panel.text, "figure:0")
    dialog = examiner.window.findChild(FigureDialog)
    shown = dialog.grab().toImage()
    assert shown.pixelColor(shown.width() // 2, 100).name() == "#ff0000"
    examiner.click(next(each for each in dialog.findChildren(QPushButton) if "CDX" in each.text()))
    chooser = dialog.findChild(QFileDialog)
    chooser.setDirectory(str(tmp_path))
    chooser.accept()
    examiner.settle()
    assert (tmp_path / "A01B0001040000_0.cdx").read_bytes() == b"VjCD0100 molecule"


def test_the_reading_window_has_the_definition_and_the_notes_above(examiner, panel):
    go(examiner, "A01B1/02")
    examiner.press("Ctrl+Shift+K")
    text = examiner.window.findChild(ReadingWindow).text
    assert all(part in text.toPlainText() for part in ("for lawns", "lifting peat", "Of all sections"))
    click_link(examiner, text, "cpc:A01C")
    assert (place(panel), text.window().windowTitle()) == ("CPC A01C  SOWING", "CPC A01C")


def test_getting_the_schemes(stores, start):
    for scheme in Scheme.CPC, Scheme.USPC:
        stores.classes.remove(scheme)
    examiner = start()
    panel = examiner.window.classes
    examiner.click(panel.tabs, panel.tabs.tabRect(0).center())
    assert "The CPC has not been imported." in panel.text.toPlainText()
    with publishing(site()) as (address, asked):
        stores.settings.set(MIRROR, address)
        click_link(examiner, panel.text, "command:classes.download")
        question = examiner.window.findChild(QMessageBox)
        assert address in question.text()
        assert not asked
        examiner.click(next(button for button in question.buttons() if button.text() == "Download"))
    assert any("CPC 2030.02, entries: 13." in box.text() for box in examiner.window.findChildren(QMessageBox))
    assert rows(panel.tree, panel.tree.rootIndex()) == ["A  LIVING"]


def test_the_next_start_is_at_the_class_that_was_chosen_last(start):
    before = start()
    go(before, "14/2")
    before.window.close()
    assert place(start().window.classes) == "USPC 14/2  Anchors"


def test_another_patviewers_schemes_are_chosen_in_the_settings(examiner, panel, tmp_path):
    def choose(address):
        page = examiner.context.settings_pages["Classification"]()
        box = next(each for each in page.findChildren(QLineEdit) if each.accessibleName() == "Use the schemes of")
        QTest.keyClick(box, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClicks(box, address or " ")
        QTest.keyClick(box, Qt.Key.Key_Return)
        examiner.settle()

    theirs = files.cpc_files("2031-01-01", "Their spades") | files.illustration_files()
    theirs |= {"en": files.ipc_xml(), "d": files.ipc_definitions()}
    import_paths(Home.under(tmp_path / "other"), [files.write(tmp_path / "in", theirs)], Progress())
    go(examiner, "A01B1/02")
    with Services.open(Home.under(tmp_path / "other")) as other, serving(other) as address:
        choose(address)
        assert (place(panel), panel.edition.text()) == ("CPC A01B 1/02  Their spades", "2031.01")
        assert address in panel.edition.accessibleDescription()
        examiner.context.events.class_wanted.emit(Scheme.IPC, ClassSymbol("A01B1/04"))
        examiner.settle()
        assert "stony soil" in panel.text.toPlainText()
        assert panel.text.toHtml().count("<img") == 3  # the definition's stands in its text, and only there
    with canned(b"<html>") as (address, _):
        choose(address)
        assert "is no patviewer" in panel.text.toPlainText()
    choose("")
    go(examiner, "A01B1/02")
    assert "Their" not in place(panel)
