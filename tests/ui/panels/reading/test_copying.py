from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from patviewer.model.documents import Document
from patviewer.ui.panels.reading.copying import citation
from patviewer.ui.state.overlays import Selection
from tests.support.reading import BOLT, NUT, canvas, drag, in_text, on_page, on_word, open_document, pixels, sheet_of


def clipboard():
    return QApplication.clipboard().text()


def test_words_on_a_page(examiner):
    open_document(examiner, BOLT)
    examiner.press("Ctrl+C")
    assert "Nothing is selected" in examiner.window.statusBar().currentMessage()
    examiner.press("PgDown")
    plain = canvas(examiner).grab().toImage()
    drag(examiner, canvas(examiner), on_word(examiner, 2, "connected"), on_word(examiner, 2, "made"))
    assert canvas(examiner).grab().toImage() != plain
    examiner.press("Ctrl+C")
    assert clipboard() == "connected by a washer made"
    examiner.press("Ctrl+Shift+C")
    assert clipboard() == "“connected by a washer made” (XX2000001A1, paragraph [0002])"
    examiner.press("C")
    drag(examiner, canvas(examiner), on_word(examiner, 4, "The"), on_word(examiner, 4, "claim"))
    assert (examiner.context.overlays.selection.text, examiner.context.overlays.selection.place) == (
        "The bolt of claim",
        "claim 2",
    )
    open_document(examiner, NUT)
    assert examiner.context.overlays.selection is None


def test_a_region_as_an_image_with_its_citation(examiner):
    open_document(examiner, BOLT)
    examiner.press("D")
    drag(examiner, canvas(examiner), on_page(examiner, 50, 50), on_page(examiner, 350, 250), Qt.ShiftModifier)
    for turned, size in ((False, (100, 200)), (True, (200, 100))):
        examiner.press(*["R"] * turned, "Ctrl+C")
        dark = pixels(QApplication.clipboard().image()).max(axis=2) < 100
        solid_rows = dark.sum(axis=1) > 250
        points = solid_rows.sum() * 72 / 200, dark[solid_rows].sum(axis=1).max() * 72 / 200
        assert tuple(round(side, -1) for side in points) == size
        assert dark[-45:].any(), "the citation is printed under the region"
    assert clipboard() == "XX2000001A1, page 5"
    assert "data:image/png" in QApplication.clipboard().mimeData().html()


def test_with_nothing_selected_the_whole_page(examiner):
    open_document(examiner, BOLT)
    examiner.press("Ctrl+Shift+C")
    assert abs(QApplication.clipboard().image().width() - 595 * 200 / 72) < 3


def test_a_drawing_that_came_alone_is_not_cited_as_a_page():
    assert citation(Document(BOLT, drawings_only=True), Selection(BOLT, 2)) == "XX2000001A1, image 2"


def test_text_by_mouse_and_by_keyboard(examiner):
    open_document(examiner, NUT)
    sheet = sheet_of(examiner)
    drag(examiner, sheet.viewport(), in_text(sheet, "nut fits"), in_text(sheet, "Filler number 2 ", 6))
    examiner.press("Ctrl+Shift+C")
    assert clipboard() == "“nut fits the bolt of XX2000001A1.\n[0002] Filler” (XX2000002A1, paragraphs [0001]-[0002])"
    examiner.click(sheet.viewport(), in_text(sheet, "The nut of claim 1"))
    assert examiner.context.overlays.selection is None
    examiner.press("Ctrl+Right", "Ctrl+Shift+Right", "Shift+Right", "Shift+Right", "Ctrl+C")
    assert (clipboard(), examiner.context.overlays.selection.place) == ("nut of", "claim 3")
    examiner.press("Shift+Down", "Ctrl+C")
    assert clipboard() == "nut of claim 1, in red."
    examiner.press("Ctrl+A", "Ctrl+C")
    assert clipboard().startswith("Description\nField\n[0001] The 𝑥-shaped")
    assert clipboard().endswith("\n2. A wrench.")


def test_a_panel_with_a_selection_of_its_own_keeps_the_key(examiner):
    open_document(examiner, BOLT)
    details = examiner.window.details
    examiner.until(lambda: details.find("Example & Sample"))
    examiner.press("Ctrl+3", "Ctrl+C")
    assert clipboard() == "Example & Sample"
