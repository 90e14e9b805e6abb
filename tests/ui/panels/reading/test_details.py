from PySide6.QtCore import QPoint
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolTip

from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol, Scheme
from tests.support.files import write_pdf
from tests.support.reading import BOLT, NUT, open_document


def shown(examiner, words):
    examiner.until(lambda: words in examiner.window.details.toPlainText().replace("\xa0", " "))
    return examiner.window.details


def at(details, words):
    details.moveCursor(QTextCursor.Start)
    assert details.find(words)
    cursor = details.textCursor()
    cursor.setPosition(cursor.selectionStart() + len(words) // 2)
    details.setTextCursor(cursor)
    return details.cursorRect().center() + QPoint(1, 0)


def test_every_field_is_shown_as_text(examiner):
    shown(examiner, "appears here")
    open_document(examiner, BOLT)
    details = shown(examiner, "XX2000001A1")
    text = details.toPlainText().replace("\xa0", " ")
    expected = (
        "Bolt with a <b>washer</b>|Bolzen mit Scheibe|It holds fast.|Er hält fest.|Example & Sample Ltd|Sample, A.|"
        "2020-03-04|2018-09-01|XX 18123456 W|2017-09-02|DE 102017000001|F16B 35/04|F16B 39/24|B29K 105/00|F16B 31/02|"
        "2006.01|F16B 35/041|411/378|XX2000002A1|Handbook of bolts|Page 3 replaced|7654321|Cited documents (31)"
    )
    assert [field for field in expected.split("|") if field not in text] == []
    assert not details.horizontalScrollBar().maximum()
    assert "XX3000029A1" not in text
    examiner.click(details.viewport(), at(details, "Show all 31"))
    assert "XX3000029A1" in details.toPlainText()


def test_a_scan_without_a_bibliography_says_how_to_get_one(examiner, tmp_path):
    examiner.window.files.open([str(write_pdf(tmp_path / "scan.pdf", [""]))])
    assert "(F2)" in shown(examiner, "(Ctrl+R)").toPlainText()


def test_a_class_tells_its_title_and_leads_into_the_tree(examiner):
    open_document(examiner, BOLT)
    details = shown(examiner, "F16B")
    title = examiner.context.services._stores.classes.title(Scheme.IPC, ClassSymbol("F16B39/24"))
    QTest.mouseMove(details.viewport(), at(details, "39/24"))
    examiner.until(lambda: title[:20] in QToolTip.text())
    with examiner.qtbot.waitSignal(examiner.context.events.class_wanted) as wanted:
        examiner.click(details.viewport(), at(details, "39/24"))
    assert wanted.args == [Scheme.IPC, ClassSymbol("F16B39/24")]


def test_a_citation_leads_to_its_document_or_says_why_not_and_back(examiner):
    open_document(examiner, BOLT)
    details = shown(examiner, "XX2000002A1")
    examiner.context.metadata.suggest({PublicationNumber.parse("XX3000001A1"): Bibliography((Wording("As listed"),))})
    for number, words in ((str(NUT), "Nut"), ("XX3000000A1", "the library"), ("XX3000001A1", "As listed")):
        examiner.click(details.viewport(), at(details, number))
        assert str(examiner.context.cursor.key) == number
        examiner.click(details.viewport(), at(shown(examiner, words), "← XX2000001A1"))
        assert examiner.context.cursor.key == BOLT
        shown(examiner, f"{number} →")
