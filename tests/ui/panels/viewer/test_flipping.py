from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from patviewer.model.structure import Section
from tests.support.coded_pages import blocks_on


def follow(reader, steps):
    for key, *pages in steps:
        reader.press(key)
        reader.sees(*pages)


def test_pages_documents_and_the_number_pad(reader):
    follow(reader, [("PgUp", (1, 1)), ("PgDown", (1, 2)), ("End", (1, 6)), ("PgDown", (1, 6)), ("Space", (2, 1))])
    follow(reader, [("Shift+Space", (1, 6)), ("Left", (1, 5)), ("N", (2, 1)), ("D", (2, 2)), ("D", (2, 3))])
    follow(reader, [("Num+6", (3, 1)), ("Num+3", (3, 2)), ("Num+1", (3, 3)), ("Num+9", (3, 2)), ("Num+7", (3, 1))])
    follow(reader, [("Num+4", (2, 1)), ("Num+2", (2, 2)), ("Num+PgDown", (2, 3))])


def test_a_lock_runs_on_through_the_hit_list(reader):
    follow(reader, [("D", (1, 5)), ("L", (1, 5)), ("PgDown", (1, 6)), ("PgDown", (2, 2)), ("PgUp", (1, 6))])
    follow(reader, [("N", (2, 2)), ("End", (2, 4))])
    # Neither a document without drawings nor one of unknown make is passed over.
    follow(reader, [("PgDown", (3, 1)), ("PgDown", (4, 1)), ("PgDown", (4, 2)), ("P", (3, 1)), ("P", (2, 2))])
    follow(reader, [("C", (2, 7)), ("PgDown", (3, 3)), ("B", (3, 1)), ("PgUp", (2, 1))])
    assert reader.context.cursor.lock is Section.BIBLIOGRAPHY
    follow(reader, [("L", (2, 1)), ("PgDown", (2, 2)), ("N", (3, 1)), ("Shift+L", (3, 1)), ("P", (2, 2))])


def test_what_the_next_key_wants_is_painted_before_the_key_returns(reader):
    def at_once(key, page):
        reader.examiner.qtbot.wait(30)
        reader.examiner.settle()
        QTest.keyClick(reader.canvas, key)
        assert reader.canvas.sharp
        assert list(blocks_on(reader.canvas.viewport())) == [page]

    at_once(Qt.Key_PageDown, (1, 2))
    at_once(Qt.Key_N, (2, 1))
    at_once(Qt.Key_C, (2, 7))
    at_once(Qt.Key_PageUp, (2, 6))
    reader.press("L")
    at_once(Qt.Key_PageDown, (2, 7))  # the description ends where the claims begin
    at_once(Qt.Key_PageDown, (3, 2))
    at_once(Qt.Key_PageUp, (2, 7))


def test_the_last_key_wins_and_no_page_stands_under_anothers_number(reader):
    reader.press("K")  # nothing is ready in this dress
    seen = []
    for key in [Qt.Key_N] * 3 + [Qt.Key_PageDown] * 12:
        QTest.keyClick(reader.canvas, key)
        place = reader.context.results.position(reader.context.cursor.key) + 1, reader.context.cursor.page
        seen.append(list(blocks_on(reader.canvas.viewport())))
        assert seen[-1] in ([], [place])
    assert [] in seen
    reader.sees((4, 13))


def test_two_pages_and_continuous(reader):
    follow(reader, [("Shift+T", (1, 1), (1, 2)), ("PgDown", (1, 3), (1, 4)), ("N", (2, 1), (2, 2)), ("End", (2, 7))])
    follow(reader, [("Shift+L", (2, 2), (2, 3)), ("PgDown", (2, 4)), ("L", (2, 3), (2, 4)), ("Shift+O", (2, 4))])
    follow(reader, [("PgDown", (2, 5))])
    bar = reader.canvas.verticalScrollBar()
    bar.setValue(bar.value() + bar.pageStep() // 4)
    reader.sees((2, 5), (2, 6))
    assert reader.context.cursor.page == 5
    bar.setValue(0)
    reader.sees((2, 1))
    assert reader.context.cursor.page == 1
    follow(reader, [("End", (2, 7)), ("Space", (3, 1)), ("Shift+O", (3, 1))])
    assert not reader.canvas.overflows


def test_go_to_page_asks_for_the_number(reader):
    reader.press("Shift+G")
    reader.until(lambda: not reader.window.isActiveWindow())
    reader.examiner.type("4")
    reader.press("Return")
    reader.sees((1, 4))


def test_the_number_pad_needs_no_help_from_qts_shortcuts_and_still_types_digits(reader):
    def press_3():
        event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key_3, Qt.KeypadModifier, "3")
        QApplication.sendEvent(reader.window.windowHandle(), event)

    press_3()
    reader.sees((1, 2))
    entry = QLineEdit(reader.window)
    entry.show()
    entry.setFocus()
    press_3()
    assert entry.text() == "3"
    reader.sees((1, 2))
