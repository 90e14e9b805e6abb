from datetime import date

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from patviewer.casework.cases import CaseDetails, ReadingPosition, SortOrder
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.hits import Cut, HitList
from patviewer.ui.panels.hits.arrangement import LONG
from tests.support.cases import ep


def look(examiner, key):
    examiner.press(key)
    examiner.until(lambda: examiner.context.cursor.key in examiner.context.case.seen)
    return examiner.context.cursor.key


def test_seen_hits_are_skipped_or_hidden_with_one_key(start, samples_url):
    examiner = start(samples_url)
    context = examiner.context
    examiner.search("title:bolt")
    bolts = {look(examiner, "Home"), look(examiner, "N")}
    examiner.press("Shift+H")
    examiner.search("ipc:F16B")
    fresh = [key for key in context.results.keys if key not in bolts]
    assert [look(examiner, key) for key in ("Home", "N", "N", "N", "P")] == [*fresh, fresh[2], fresh[1]]

    examiner.press("U", "PgDown", "Shift+H", "H")
    assert context.results.keys == (fresh[1],)
    assert fresh[1] not in context.case.seen
    examiner.until(lambda: "hidden: 4" in examiner.window.hits.summary.text())
    examiner.press("H")
    assert len(context.results.keys) == 5


def test_sorting_waits_for_the_details_and_keeps_the_document(start, samples_url, qtmodeltester):
    examiner = start(samples_url)
    examiner.search("ipc:F16B")
    shown, model = examiner.context.cursor.key, examiner.window.hits.model
    examiner.context.commands.action("hits.sort_oldest").trigger()
    years = [2004, 2009, 2013, 2016, 2019]
    examiner.until(lambda: [getattr(model.hit(row).published, "year", 0) for row in range(5)] == years)
    examiner.until(lambda: examiner.window.hits.view.currentIndex().row() == model.keys.index(shown))
    assert examiner.context.cursor.key == shown
    qtmodeltester.check(model)
    qtmodeltester.check(examiner.window.casework.history.model)


def test_one_hit_a_family_and_late_ones_marked(start):
    examiner = start()
    context, panel = examiner.context, examiner.window.hits
    years = {ep(1): 2020, ep(2): 2021, ep(3): 2001}
    context.case.change("", CaseDetails(priority=date(2010, 1, 1)))
    context.metadata.suggest(
        {
            key: Bibliography((Wording("<b>Pin</b>"),), published=date(year, 1, 1), family="" if key == ep(2) else "f")
            for key, year in years.items()
        }
    )
    context.results.show(HitList.of(tuple(years)))
    assert context.results.keys == (ep(2), ep(3))
    late, folded = (panel.model.index(row, 0).data(Qt.ToolTipRole) for row in range(2))
    assert "Not published before the application’s dates" in late
    assert "&lt;b&gt;Pin" in late
    assert "Same family: EP0000001A1" in folded
    context.events.page_focus_wanted.emit()
    examiner.press("N")
    examiner.until(lambda: panel.family.isVisible() and "EP0000001A1" in panel.family.text())
    examiner.press("Shift+Y")
    assert context.results.keys == tuple(years)


@pytest.mark.parametrize(
    ("hits", "said"),
    [
        (HitList((ep(1),), 900, Cut.HITS, ("a", "b", "c")), "cut to the first 1 of 900"),
        (HitList((), 0, Cut.TIME), "ran out of time"),
        (HitList((ep(1),), 1, Cut.HITS), "may be more"),
    ],
)
def test_a_cut_list_says_so(start, hits, said):
    examiner = start()
    examiner.context.results.show(hits)
    assert examiner.window.hits.banner.isVisible()
    assert said in examiner.window.hits.banner.text()


def test_a_long_list_fetches_only_what_is_in_sight(start, monkeypatch):
    examiner, asked = start(), set()
    want = examiner.context.metadata.want
    monkeypatch.setattr(examiner.context.metadata, "want", lambda keys: (asked.update(keys := list(keys)), want(keys)))
    examiner.context.results.show(HitList.of(tuple(map(ep, range(1, 25_001)))))
    examiner.until(lambda: ep(4) in asked)
    examiner.settle()
    assert len(asked) < 200


def test_a_long_list_is_arranged_in_the_background_and_opens_on_its_first_row(start):
    examiner, keys = start(), tuple(map(ep, range(LONG + 2, 0, -1)))
    context = examiner.context
    context.metadata.suggest({key: Bibliography(family="f") for key in (ep(1), ep(2))})
    context.results.show(HitList.of(keys), place=ReadingPosition(order=SortOrder.NUMBER))
    assert context.results.keys == keys
    examiner.until(lambda: context.cursor.key == ep(1))
    assert context.results.keys == (ep(1), *map(ep, range(3, LONG + 3)))
    assert examiner.window.hits.arrangement.row_layout.family_of(ep(2)) == (ep(1), ep(2))


def test_a_long_list_that_is_replaced_meanwhile_does_not_come_back(start):
    examiner = start()
    examiner.context.results.show(HitList.of(tuple(map(ep, range(1, LONG + 2)))))
    examiner.context.results.show(HitList.of((ep(7),)))
    examiner.settle()
    assert (examiner.context.results.keys, examiner.context.cursor.key) == ((ep(7),), ep(7))


def test_the_title_bar_names_the_document_and_the_case(start, samples_url):
    examiner = start(samples_url)
    examiner.context.case.change("", CaseDetails("Bolts"))
    examiner.search("title:indicator")
    examiner.until(lambda: examiner.window.windowTitle() == f"{examiner.context.cursor.key} – Bolts – patviewer")


def test_the_terms_of_the_query_are_highlighted(start, samples_url):
    examiner = start(samples_url)
    examiner.search("title:indicator")
    wash = QColor(examiner.context.highlights.spans("indicator")[0][2]).rgb()

    def washed():
        image = examiner.window.hits.view.viewport().grab().toImage()
        return any(image.pixel(x, 4) == wash for x in range(image.width()))

    examiner.until(washed)
    examiner.context.highlights.show_all(False)
    assert not washed()
