from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from patviewer.model.numbers import PublicationNumber
from patviewer.ui.panels.reading.term_matcher import TermMatcher
from tests.support.printing import GRANT, LEFT, LETTER, PITCH, TOP, write
from tests.support.reading import canvas, drag, in_text, on_page, sheet_of

NUMBER = PublicationNumber.parse("US9000001B2")


def test_text_and_pages_move_together_and_marks_are_cited_as_printed(start, tmp_path):
    examiner = start()
    examiner.window.files.open([str(write(tmp_path / f"{NUMBER}.pdf", GRANT))])
    cursor = examiner.context.cursor
    examiner.until(lambda: cursor.document)
    sheet = sheet_of(examiner)

    def top_line():
        if not sheet.blocks:  # while the text is fetched
            return ""
        block, position = sheet.point_at(QPointF(0, 4))
        return sheet.blocks[block].text[position : position + 120]

    examiner.until(lambda: sheet.blocks)
    examiner.settle()
    cursor.go_to_page(5)
    examiner.until(lambda: "hornbeam" in top_line())
    sheet.setFocus()
    examiner.press("Home")
    drag(examiner, sheet.viewport(), in_text(sheet, "known dowel"), in_text(sheet, "glue, and"))
    examiner.press("Ctrl+Shift+C")
    assert QApplication.clipboard().text().endswith("(US9000001B2, column 1, lines 4-5)")
    QApplication.clipboard().clear()
    sheet.scroll_to(next(index for index, block in enumerate(sheet.blocks) if block.text == "BACKGROUND"))
    examiner.until(lambda: cursor.page == 4)
    examiner.settle()

    ends = (on_page(examiner, 595 * (LEFT + 22 * LETTER), 842 * (TOP + row * PITCH + 0.005)) for row in (9, 11))
    drag(examiner, canvas(examiner), *ends)
    examiner.press("M")
    examiner.until(
        lambda: [each.place for each in examiner.context.case.notes_on(NUMBER).passages] == ["column 1, lines 10-12"]
    )

    cursor.go_to_page(2)
    sheet.setFocus()
    examiner.press("End")
    examiner.window.reading.views.reader()._link._follow_text()
    assert cursor.page == 2, "a drawing stays on screen while the text is read against it"


def test_a_broken_word_is_highlighted_in_both_readings():
    text = "an epoxy-based, waterproof glue"
    for sought, found in (("epoxybased", "epoxy-based"), ("water proof glue", "waterproof glue"), ("glue", "glue")):
        assert [text[start:end] for start, end, _ in TermMatcher(sought=sought).find(text, (8, 21))] == [found]
