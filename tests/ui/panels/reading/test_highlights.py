import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from patviewer.eql.matching import concept_of
from patviewer.formats.parsed_document import PageImages, ParsedDocument
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.ui.panels.reading.term_matcher import CURRENT_FRAME, SOUGHT, TermMatcher
from patviewer.ui.state.highlights import COLOURS, HighlightTerm
from tests.support.files import write_pdf
from tests.support.reading import (
    BOLT,
    NUT,
    SCAN,
    canvas,
    on_word,
    open_document,
    painted,
    sheet_of,
    shows,
    text_in_view,
)

FIRST, SECOND, THIRD = COLOURS[:3]
FOUND = TermMatcher().colour(SOUGHT)


def chips(examiner):
    return [action.text() for action in examiner.window.reading.legend.chips.values()]


def lit(examiner, colour, page, word):
    point, (rows, columns) = on_word(examiner, page, word), painted(canvas(examiner), colour)
    return bool(((abs(rows - point.y()) < 5) & (abs(columns - point.x()) < 5)).any())


def add_term(examiner, text):
    examiner.press("Ctrl+H")
    examiner.type(text)
    examiner.press("Return")


def test_the_query_is_highlighted_by_its_own_rules_and_stepped_through(examiner):
    examiner.search("(bolt* or cte) and washer and not rivet")
    examiner.until(lambda: chips(examiner) == ["bolt*, cte (4)", "washer (3)"])
    examiner.press("PgDown")
    examiner.until(lambda: lit(examiner, FIRST, 2, "bolts"))
    assert lit(examiner, SECOND, 2, "wa-")
    assert lit(examiner, SECOND, 2, "sher")
    assert not lit(examiner, FIRST, 2, "cte")
    assert shows(examiner.window.details, SECOND)

    pages = []
    for key in ("J", "J", "J", "J", "J", "J", "Shift+J"):
        examiner.press(key)
        pages.append(examiner.context.cursor.page)
    assert pages == [2, 2, 4, 4, 4, 1, 4]
    examiner.until(lambda: shows(canvas(examiner), CURRENT_FRAME))


@pytest.mark.parametrize("layout", ["view.continuous", "view.spread"])
def test_steps_visit_every_match_in_other_layouts_too(examiner, layout):
    examiner.search("title:(bolt* or washer) and claims:head")
    examiner.context.commands.action(layout).trigger()
    places = []
    examiner.context.overlays.place_wanted.connect(lambda _, page, box: places.append((page, box)))
    examiner.press("W", *["J"] * 9)
    assert [page for page, _ in places] == [1, 1, 2, 2, 4, 4, 4, 4, 1]
    assert len(set(places)) == 8


def test_a_document_cited_without_its_kind_is_stepped_through_and_copied_from(examiner):
    examiner.context.highlights.add("washer")
    examiner.context.history.follow(BOLT.without_kind())
    examiner.context.events.page_focus_wanted.emit()
    examiner.settle()
    examiner.press("J", "J", "J", "Ctrl+Shift+C")
    examiner.until(lambda: lit(examiner, FIRST, 4, "washer") and shows(canvas(examiner), CURRENT_FRAME))
    assert QApplication.clipboard().text() == "XX2000001A1, page 4"


def test_a_scan_is_not_fetched_in_full_to_look_for_words(start, tmp_path):
    with Stores(Home.under(tmp_path / "archive")) as archive, serving(Services(archive)) as address:
        pdf = write_pdf(tmp_path / "scan.pdf", [""] * 120).read_bytes()
        archive.library.add(ParsedDocument("long", SCAN, images=(PageImages(pdf, 120),)))
        asked, page = set(), archive.library.page
        archive.library.page = lambda key, number: asked.add(number) or page(key, number)
        examiner = start(f"{address}/depatis")
        open_document(examiner, SCAN)
        examiner.context.highlights.add("bolt")
        examiner.press("J")
        examiner.until(lambda: "“Recognise text” (Ctrl+R)" in examiner.window.statusBar().currentMessage())
    assert 0 < len(asked) < 60


def test_the_strip_maps_the_pages_and_a_click_goes_there(examiner):
    examiner.search("title:bolt and claims:head")
    examiner.until(lambda: chips(examiner) == ["bolt (3)", "head (1)"])
    strip = examiner.window.reading.strip
    rows, _ = painted(strip, SECOND)
    assert {int(5 * row / strip.height()) + 1 for row in rows} == {4}
    assert {int(5 * row / strip.height()) + 1 for row in painted(strip, FIRST)[0]} == {1, 4}
    examiner.click(strip, QPoint(5, int(rows[0])))
    assert examiner.context.cursor.page == 4


def test_own_terms_outlast_the_query_and_the_window(examiner, start):
    examiner.search("title:bolt")
    add_term(examiner, "steel, washer")
    examiner.until(lambda: shows(canvas(examiner), SECOND))
    examiner.search("title:washer and claims:head")
    assert [(term.label, term.colour) for term in examiner.context.highlights.terms][-1] == ("steel, washer", SECOND)
    assert len({term.colour for term in examiner.context.highlights.terms}) == 3
    add_term(examiner, "***")
    assert "letter or a digit" in examiner.window.statusBar().currentMessage()
    examiner.press("Esc")
    examiner.window.close()
    again = start()
    assert [term.label for term in again.context.highlights.terms if term.own] == ["steel, washer"]
    assert again.window.reading.legend.isVisible()


def test_the_legend_steps_hides_and_removes(examiner):
    examiner.search("title:bolt and claims:head")
    legend = examiner.window.reading.legend
    examiner.until(lambda: chips(examiner) == ["bolt (3)", "head (1)"])
    examiner.click(legend.widgetForAction(list(legend.chips.values())[1]), QPoint(20, 10))
    assert examiner.context.cursor.page == 4
    examiner.until(lambda: shows(canvas(examiner), FIRST))
    examiner.press("Ctrl+Shift+H")
    examiner.until(lambda: not shows(canvas(examiner), FIRST))
    assert chips(examiner) == ["bolt (hidden)", "head (hidden)"]
    assert examiner.context.highlights.spans("bolt") == []
    examiner.press("Ctrl+Shift+H")
    next(iter(legend.chips.values())).menu().actions()[-1].trigger()
    assert examiner.context.highlights.spans("bolt head") == [(5, 9, SECOND)]


def test_on_a_scan_the_steps_go_through_the_text(examiner):
    examiner.search("description:plates")
    assert examiner.context.cursor.key == SCAN
    examiner.press("J")
    examiner.until(lambda: chips(examiner) == ["plates (1)"])
    sheet = sheet_of(examiner)
    assert shows(sheet, FIRST)
    assert shows(sheet, CURRENT_FRAME)
    assert "Recognised" in examiner.window.reading.views.reader().notice.text()


def test_find_on_the_pages(examiner):
    open_document(examiner, BOLT)
    examiner.press("Ctrl+F")
    examiner.type("NTERES")
    bar = examiner.window.reading.find_bar
    examiner.until(lambda: bar.tally.text() == "1 of 1" and lit(examiner, FOUND, 3, "interest"))
    assert examiner.context.cursor.page == 3
    examiner.press("Ctrl+F")
    examiner.type("a washer")
    examiner.press("Return")
    examiner.until(lambda: bar.tally.text() == "3 of 3")
    examiner.press("Shift+Return")
    assert (examiner.context.cursor.page, bar.tally.text()) == (2, "2 of 3")
    examiner.press("Esc")
    examiner.until(lambda: not shows(canvas(examiner), FOUND))
    assert not bar.isVisible()
    examiner.press("PgDown", "F3")
    examiner.until(lambda: examiner.context.cursor.page == 4)


def test_find_in_the_text_and_finding_nothing(examiner):
    open_document(examiner, NUT)
    sheet = sheet_of(examiner)
    examiner.press("Ctrl+F")
    examiner.type("schlussel")
    examiner.until(lambda: "A Schlüssel turns the last bolt." in text_in_view(sheet))
    assert shows(sheet, FOUND)
    examiner.type("xyz")
    examiner.until(lambda: examiner.window.reading.find_bar.tally.text() == "Matches: 0")
    assert "Not found" in examiner.window.statusBar().currentMessage()


def test_what_is_sought_is_found_however_it_is_spelt():
    text = "İ STRASSE, Straße;\nmotör (a+b) mo\u0308tor"
    for sought, found in (
        ("straße", ["STRASSE", "Straße"]),
        ("; motor", [";\nmotör"]),
        ("(a+b) mot", ["(a+b) mo\u0308t"]),
    ):
        assert [text[start:end] for start, end, _ in TermMatcher(sought=sought).find(text)] == found
    assert [span.term for span in TermMatcher((HighlightTerm(concept_of("motor"), THIRD),), "trass").find(text)] == [
        SOUGHT,
        SOUGHT,
        0,
        0,
    ]
