from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from patviewer.model.documents import Claim, FullText
from patviewer.model.geometry import Box
from patviewer.model.structure import Section, Structure


def test_mosaic_and_hit_grid(reader):
    glanced = []
    reader.context.overlays.glanced.connect(glanced.append)
    reader.press("O")
    reader.sees((1, 5), (1, 6))
    reader.press("N")
    reader.sees((2, 2), (2, 3), (2, 4))
    assert tuple(glanced) == reader.context.results.keys[:2]
    reader.press("Right", "Right", "Return")
    reader.sees((2, 3))

    reader.press("G")
    reader.sees((1, 5), (2, 2), (3, 1), (4, 1))
    grid = reader.views.current_view
    reader.examiner.click_row(grid, grid.model().index(0))
    assert reader.views.current_view is reader.canvas
    reader.sees((1, 5))

    reader.press("N", "N", "N", "O", "+", "+")
    reader.sees(*((4, page) for page in range(1, 5)))
    reader.press("PgDown")
    reader.sees(*((4, page) for page in range(5, 9)))
    reader.press("Esc")
    reader.sees((4, 5))


def test_thumbnails_name_their_sections_and_lead_to_the_page(reader):
    reader.window.resize(1366, 1300)
    reader.press("T")
    strip = reader.views.thumbnails
    reader.sees(*((1, page) for page in range(1, 7)), on=strip.viewport())
    assert [strip.cell(row).detail for row in (0, 3, 4)] == ["Front page", "Description, Claims", "Drawings"]
    reader.examiner.click_row(strip, strip.model().index(3))
    reader.sees((1, 4))
    reader.press("N", "N")
    reader.sees((3, 1), (3, 2), (3, 3), on=strip.viewport())


def test_split_view(reader):
    reader.press("C", "V")
    side = reader.views.side.canvas.viewport()
    reader.sees((1, 5), on=side)
    reader.press("Shift+N", "Shift+N")
    reader.sees((1, 6), on=side)
    reader.context.overlays.place_wanted.emit(reader.context.cursor.key, 5, Box(0, 0, 1, 1))
    reader.sees((1, 5), on=side)
    reader.sees((1, 4))
    reader.press("N")
    reader.sees((2, 2), on=side)

    reader.press("Shift+V", "N")
    reader.sees((3, 1))
    reader.sees((2, 1), on=side)
    reader.examiner.click(side)
    reader.press("PgDown")
    reader.sees((2, 2), on=side)
    reader.sees((3, 1))
    reader.press("V", "PgDown")
    assert not side.isVisible()
    reader.sees((3, 2))


def test_the_text_stands_beside_drawings_that_have_no_description_pages(reader, stores, monkeypatch):
    key = reader.context.cursor.key
    reader.viewer.set_text_view(lambda: QLabel("the text"))
    opened = stores.sources.opened
    monkeypatch.setattr(opened, "text", lambda *_: FullText(claims=(Claim(1, "A bolt."),)))
    only_drawings = Structure.of({Section.DRAWINGS: range(1, 7)}, inferred=True)
    real = opened.info
    monkeypatch.setattr(
        opened, "info", lambda *a: {k: replace(d, structure=only_drawings) for k, d in real(*a).items()}
    )
    assert not reader.viewer.section_bar.inferred.isVisible()
    reader.context.metadata.refresh([key])
    reader.until(reader.viewer.section_bar.inferred.isVisible)
    reader.press("V")
    reader.until(lambda: reader.views.side.text_view and reader.views.side.text_view.isVisible())
    reader.sees((1, 1))


def test_the_detached_viewer_takes_the_keys_and_comes_back(reader):
    for there, back in (("Shift+K", lambda: reader.viewer.detached.close()), ("F11", lambda: reader.press("Esc"))):
        reader.press("Home", there)
        window = reader.viewer.detached
        reader.until(lambda: QApplication.focusWidget() is reader.canvas and reader.canvas.isActiveWindow())
        assert reader.canvas.window() is window
        reader.press("PgDown")
        reader.sees((1, 2))
        back()
        reader.until(reader.window.isActiveWindow)
        assert reader.canvas.window() is reader.window
        reader.press("PgDown")
        reader.sees((1, 3))


def test_section_names_are_cut_short_before_any_is_hidden(reader):
    bar = reader.viewer.section_bar
    bar.setMaximumWidth(bar.fontMetrics().horizontalAdvance("Bibli. Descr. Claims Drawi.") + 90)
    reader.examiner.settle()
    buttons = [bar.widgetForAction(action) for action in bar.actions() if action.isVisible()]
    assert [button.isVisible() for button in buttons] == [True] * 4
    assert buttons[1].text() != "Description"
    buttons[3].setFocus()
    QTest.keyClick(buttons[3], Qt.Key_Space)
    reader.sees((1, 5))
