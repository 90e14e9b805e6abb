from datetime import date

import pymupdf
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QFileDialog

from patviewer.casework.cases import Case, CaseDetails
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.ui.panels.classes.outline import LineKind
from tests.ui.panels.classes.test_classes import click_link, go


@pytest.fixture
def examiner(stores, start):
    classes = (("cpc", "A01B1/02"), ("cpc", "A01B1/022"), ("ipc", "A01B1/04"), ("cpc", "A01B1/99"), ("cpc", "A01B3/00"))
    for number, (scheme, symbol) in enumerate(classes, 1):
        front = Bibliography(published=date(2001 + number % 2, 1, 1), **{scheme: (ClassSymbol(symbol),)})
        stores.library.add(ParsedDocument(symbol, PublicationNumber.parse(f"EP100000{number}A1"), front))
    examiner = start()
    examiner.press("F6")
    return examiner


def groups(page):
    return [
        line.node.symbol.text[4:] for line in page.model.lines if line.kind is LineKind.ENTRY and line.node.is_group
    ]


def texts(page):
    return [" ".join(laid.text.toPlainText().split()) for _, laid in page.view.in_sight()]


def test_the_scheme_reads_as_a_page_and_is_saved(examiner, tmp_path):
    page = examiner.window.classes.browser.page
    go(examiner, "A01B")
    assert groups(page) == ["1/00", "3/00", "5/00", "7/00"]
    assert {"Hand tools (for lawns A01C)", "Ploughs", "Note Oxen count as engines."} <= set(texts(page))
    examiner.press("1")
    assert groups(page)[:4] == ["1/00", "1/02", "1/06", "2001/08"]
    examiner.press("*", "Down", "Down", "Down")
    assert examiner.window.classes.browsing.page.place == (Scheme.CPC, ClassSymbol("A01B1/022"))
    assert all(title in page.path.text() for title in ("DIGGING", "Hand tools", "Spades", "folding"))
    assert [line.node.symbol.text for line in page.model.lines if line.node.is_cpc_only] == ["A01B1/022", "A01B2001/08"]
    own, ipc = page.model.counts.own, page.model.counts.ipc
    assert (own["A01B"], own["A01B1/00"], own["A01B1/02"], own["A01B1/022"], ipc["A01B1/02"]) == (4, 3, 2, 1, 1)
    examiner.press("0")
    assert (page.model.chosen.symbol.text, groups(page)) == ("A01B1/00", ["1/00", "3/00", "5/00", "7/00"])

    examiner.press("Ctrl+S")
    chooser = examiner.window.findChild(QFileDialog)
    chooser.setDirectory(str(tmp_path))
    chooser.accept()
    examiner.settle()
    with pymupdf.open(tmp_path / "CPC A01B.pdf") as pdf:
        printed = "".join(pdf[0].get_text().split())
        title = pdf[0].search_for("{folding}")[0]
        dots = [dot for dot in pdf[0].search_for("•") if abs(dot.y0 - title.y0) < 4]
        assert dots
        assert max(dot.x1 for dot in dots) < title.x0
        assert not pdf[0].get_links()
    assert all(part in printed for part in ("CPC2030.02", "A01B1/022", "{folding}", "CPConly", "Oxencount", "sheds"))


def test_figures_stand_in_place_and_a_count_lists_its_documents(examiner):
    page = examiner.window.classes.browser.page
    examiner.context.events.class_wanted.emit(Scheme.IPC, ClassSymbol("A01B1/04"))
    examiner.settle()
    top, laid = next(each for each in page.view.in_sight() if each[1].line.node is page.model.chosen)
    examiner.settle()
    shown = page.view.viewport().grab().toImage()
    assert "#ff0000" in {shown.pixelColor(laid.left + 10, y).name() for y in range(top, shown.height())}
    examiner.click(page.view.viewport(), QPoint(page.view.typesetter.ipc_left - 4, top + 5))
    assert [str(key) for key in examiner.context.results.keys] == ["EP1000003A1"]
    go(examiner, "A01B1/06")
    examiner.press("Shift+Q")
    assert examiner.window.search_bar.editor.text() == "ipc:A01B1/06"


def test_the_basket_writes_the_query_and_belongs_to_the_case(examiner):
    editor, case = examiner.window.search_bar.editor, examiner.context.case
    basket = examiner.window.classes.browser.basket
    editor.setText("pn:EP")
    go(examiner, "A01B1/022")
    examiner.press("Q", "Down", "Q")
    assert editor.text() == "pn:EP and (cpc:A01B1/022 or cpc:A01B1/04 or ipc:A01B1/04)"
    group = basket.list.topLevelItem(0)
    assert [item.text(2) for item in (group, group.child(0), group.child(1))] == ["2", "1", "1"]
    go(examiner, "A01B1/02")
    examiner.press("Alt+Q")
    assert editor.text().endswith("ipc:A01B1/04) and (cpc:A01B1/02/low or ipc:A01B1/02/low)")
    examiner.press("Ctrl+Z")
    examiner.click(basket.with_ipc, QPoint(8, basket.with_ipc.height() // 2))
    assert editor.text() == "pn:EP and (cpc:A01B1/022 or cpc:A01B1/04)"
    first = case.id
    case.add(Case("", CaseDetails("Another")))
    examiner.settle()
    assert basket.list.topLevelItemCount() == 0
    case.open(first)
    examiner.settle()
    editor.setText("")
    examiner.click(basket.search)
    assert [str(key) for key in examiner.context.results.keys] == ["EP1000002A1"]


def test_a_frequent_value_narrows_the_hits_or_goes_into_the_basket(examiner):
    frequent, results = examiner.window.hits.frequent, examiner.context.results
    examiner.search("cpc:A01B")
    examiner.press("Shift+C")
    assert frequent.toPlainText().split()[-3:] == ["A01B", "3/00", "1"]
    click_link(examiner, frequent, "narrow:2")  # the first year
    assert [str(key) for key in results.keys] == ["EP1000001A1", "EP1000005A1"]
    assert examiner.context.cursor.key in results.keys
    click_link(examiner, frequent, "collect:0")
    assert examiner.context.case.details.basket.query == "(cpc:A01B1/02 or ipc:A01B1/02)"
    examiner.press("Shift+C")
    assert len(results.keys) == 4
