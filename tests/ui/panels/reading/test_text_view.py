from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtTest import QTest

from patviewer.model.documents import FullText, Paragraph
from patviewer.model.structure import Section
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.ui.panels.reading.block_view.scroll import Point
from tests.support.reading import (
    BOLT,
    NUT,
    NUT_TEXT,
    SCAN,
    add_documents,
    canvas,
    in_text,
    on_word,
    open_document,
    painted,
    pixels,
    sheet_of,
    text_in_view,
)


def claims(sheet):
    return [block.number for block in sheet.blocks if block.branch]


def test_the_text_opens_at_the_section_that_the_pages_are_locked_to(examiner):
    examiner.context.cursor.set_lock(Section.CLAIMS)
    open_document(examiner, NUT)
    assert NUT_TEXT.claims[0].text in text_in_view(sheet_of(examiner))


def test_the_dock_opens_at_the_section_of_the_page(examiner):
    open_document(examiner, BOLT)
    examiner.window.reading.views.resize_text(12)  # so that not all of it fits
    examiner.press("C", "Ctrl+4")
    sheet = sheet_of(examiner)
    examiner.until(lambda: sheet.blocks)
    assert sheet.position > 0
    assert "A bolt with a head." in text_in_view(sheet)


def test_claims_are_a_tree_in_the_language_chosen(examiner):
    open_document(examiner, NUT)
    sheet, view = sheet_of(examiner), examiner.window.reading.views.reader()
    examiner.press("C")
    assert text_in_view(sheet)[-4:] == [NUT_TEXT.claims[index].text for index in (0, 2, 3, 1)]
    lefts = [in_text(sheet, NUT_TEXT.claims[index].text).x() for index in range(4)]
    assert lefts[0] == lefts[1] < lefts[2] < lefts[3]
    barred = (pixels(sheet.viewport()) == sheet.palette().accent().color().getRgb()[:3]).all(axis=2).sum(axis=1) >= 2
    rows = [in_text(sheet, NUT_TEXT.claims[index].text).y() for index in range(4)]
    assert list(barred[rows]) == [True, True, False, False], "a bar marks the independent claims"

    examiner.click(view.independent_only)
    assert claims(sheet) == ["1", "2"]
    examiner.click(view.independent_only)
    QTest.keyClick(view.languages, Qt.Key_Down)
    assert text_in_view(sheet)[-2:] == ["Mutter mit Gewinde.", "Mutter nach Anspruch 1, in Rot."]
    examiner.press("Ctrl+4")
    docked = sheet_of(examiner)
    assert docked is not sheet
    assert text_in_view(sheet)[1] in text_in_view(docked), "the dock opens where the reader is"


def test_keys_and_the_scroll_bar_reach_both_ends(examiner):
    open_document(examiner, NUT)
    sheet = sheet_of(examiner)
    examiner.click(sheet.viewport(), QPoint(2, 2))
    top = text_in_view(sheet)
    examiner.press("PgDown")
    second = text_in_view(sheet)
    assert second[0] in top[-3:]
    examiner.press("Down", "Up")
    assert text_in_view(sheet) == second
    examiner.press("End")
    assert sheet.caret_at(Point(len(sheet.blocks) - 1, 0))
    bar = sheet.verticalScrollBar()
    assert bar.value() == bar.maximum()
    bar.setSliderPosition(bar.maximum() // 2)
    assert any("number 25 " in text or "number 30 " in text for text in text_in_view(sheet))
    examiner.press("Home")
    assert text_in_view(sheet) == top
    examiner.press("Ctrl+=", "Ctrl+=", "Ctrl+=")
    assert len(text_in_view(sheet)) < len(top)


def test_citations_are_links_with_back_and_forward(examiner):
    open_document(examiner, BOLT)
    examiner.press("PgDown")
    examiner.until(lambda: any(mark.on_click for mark in examiner.context.overlays.on(BOLT, 2)))
    examiner.click(canvas(examiner), on_word(examiner, 2, "XX2000002A1"))
    cursor, sheet = examiner.context.cursor, sheet_of(examiner)
    assert cursor.key == NUT
    link = in_text(sheet, "XX2000001A1", 4)
    sheet.scroll_by(30)
    position = sheet.position
    examiner.click(sheet.viewport(), link - QPoint(0, 30))
    assert (cursor.key, cursor.page) == (BOLT, 1)
    examiner.press("Alt+Left")
    assert position > 2
    examiner.until(lambda: sheet.blocks and abs(sheet.position - position) <= 2)  # letters are rounded to pixels
    examiner.press("Alt+Left")
    assert (cursor.key, cursor.page) == (BOLT, 2)
    assert not examiner.context.commands.action("go.back").isEnabled()
    examiner.press("Alt+Right")
    assert cursor.key == NUT
    QTest.mouseClick(examiner.window.windowHandle(), Qt.BackButton, pos=examiner.window.rect().center())
    assert (cursor.key, cursor.page) == (BOLT, 2)


def test_links_of_other_panels_and_the_passages_they_want(examiner):
    open_document(examiner, NUT)
    sheet, clicks = sheet_of(examiner), []
    examiner.context.passages.linkers.append(
        lambda text: [(4, 12, "", lambda: clicks.append(text))] if "𝑥" in text else []
    )
    examiner.context.passages.links_changed.emit()
    examiner.click(sheet.viewport(), in_text(sheet, "fits"))
    assert not clicks
    examiner.press("Ctrl+Left", "Ctrl+Left", "Return")
    assert len(clicks) == 1
    examiner.context.passages.mark([(1, 13, 21)])
    rows, columns = painted(sheet.viewport(), "#ff8a1f")
    assert QRect(QPoint(min(columns), min(rows)), QPoint(max(columns), max(rows))).contains(in_text(sheet, "fits"))
    examiner.context.passages.wanted.emit(NUT, len(NUT_TEXT.description) + 4, 11, 18)
    assert examiner.context.overlays.selection.text == "Gewinde"
    assert "Mutter mit Gewinde." in text_in_view(sheet)

    examiner.context.passages.wanted.emit(BOLT, 0, 4, 9)
    examiner.until(lambda: examiner.context.overlays.selection and examiner.context.overlays.selection.text == "bolts")
    examiner.context.commands.action("text.show_on_page").trigger()
    assert examiner.context.cursor.page == 2


def test_the_dock_fetches_nothing_until_shown_and_follows_new_text(examiner, stores):
    open_document(examiner, SCAN)
    examiner.qtbot.wait(100)
    assert examiner.window.reading.text.outline is None
    examiner.press("Ctrl+4")
    sheet = sheet_of(examiner)
    assert sheet.hasFocus()
    assert "A rivet holds the plates." in sheet.accessibleDescription()
    stores.library.amend(SCAN, text=FullText((Paragraph("A <i>rivet</i> and more."),), recognised=True))
    examiner.context.events.text_changed.emit(SCAN)
    examiner.until(lambda: "A <i>rivet</i> and more." in text_in_view(sheet))


def test_where_a_server_sends_no_text_it_is_read_from_the_pages(start, tmp_path):
    with Stores(Home.under(tmp_path / "archive")) as archive, serving(Services(archive)) as address:
        add_documents(archive.library, bolt_text=False)
        examiner = start(f"{address}/depatis")
        open_document(examiner, BOLT)
        examiner.press("Ctrl+4")
        sheet = sheet_of(examiner)
    assert "The bolts are connected by a washer made of steel. Nothing of interest here." in " ".join(
        text_in_view(sheet)
    )
    assert claims(sheet) == ["1", "2"]
