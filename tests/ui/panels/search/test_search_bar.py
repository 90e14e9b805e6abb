import threading

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QGuiApplication, QTextCharFormat

from patviewer.eql.reading import read_query
from patviewer.eql.syntax import Syntax
from patviewer.services.application import Services
from patviewer.services.search.synonyms import load_synonyms
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.app.settings_dialog import SettingsDialog
from patviewer.ui.panels.search.settings_page import SearchSettings
from patviewer.ui.panels.search.syntax_help import EXAMPLES, SyntaxHelp
from tests.support.queries import reading
from tests.support.slow_archive import slow_archive


@pytest.fixture
def examiner(start, stores):
    stores.library.add_all(
        [
            reading("EP1000001A1", "Bolt", applicants=("Siemens AG",), ipc="F16B35/04"),
            reading("EP1000002A1", "Bolzen", applicants=("Bosch GmbH",), ipc="F16B39/00"),
        ]
    )
    examiner = start()
    examiner.press("Ctrl+L")
    return examiner


@pytest.fixture
def bar(examiner):
    return examiner.window.search_bar


def styled(bar, test):
    """The stretches of the editor whose format passes the test."""
    text = bar.editor.text().encode("utf-16-le")
    ranges = [each for each in bar.editor.document().firstBlock().layout().formats() if test(each.format)]
    return [text[2 * each.start : 2 * (each.start + each.length)].decode("utf-16-le") for each in ranges]


def underlined(bar):
    return styled(bar, lambda style: style.underlineStyle() is QTextCharFormat.UnderlineStyle.WaveUnderline)


def offered(examiner, bar):
    choices = bar.completer.choices
    examiner.until(choices.isVisible)
    return [(item.text(0), item.text(1)) for item in map(choices.topLevelItem, range(choices.topLevelItemCount()))]


def box(bar, title):
    return next(box for field, box in bar.drawer.forms.boxes.items() if field.title == title)


def test_a_mistake_is_underlined_as_it_is_typed_and_one_key_fixes_it(examiner, bar):
    examiner.type("ab:𝛼 or titel:bolt")
    examiner.until(lambda: underlined(bar))
    assert underlined(bar) == ["titel:"]
    assert styled(bar, lambda style: style.foreground() == bar.palette().link()) == ["ab:", "titel:"]
    assert "not a scope" in bar.remarks.label.text()
    examiner.press("Alt+Return")
    assert (bar.editor.text(), underlined(bar)) == ("ab:𝛼 or title:bolt", [])


def test_a_missing_bracket_is_shown_on_the_last_word(examiner, bar):
    examiner.search("ti:(a or bolt")
    assert underlined(bar) == ["bolt"]
    examiner.click(bar.remarks.fix)
    examiner.press("Return")
    assert examiner.context.results.hits.total == 1


def test_free_form_shows_its_eql_and_pasted_lines_become_one(examiner, bar):
    QGuiApplication.clipboard().setText("F16B35\r\n2007")
    examiner.press("Ctrl+V")
    examiner.until(lambda: "(ipc:F16B35 or cpc:F16B35) and publicationDate:2007" in bar.remarks.label.text())
    assert bar.editor.text() == "F16B35 2007"


def test_a_dialect_shows_its_eql_and_its_syntax_can_be_chosen_and_is_kept(examiner, bar):
    examiner.type("TI=Bol?")
    examiner.until(lambda: "In DEPATISnet it means title:Bol*" in bar.remarks.text)
    bar.remarks.syntax.choices[Syntax.IKOFAX].trigger()
    examiner.until(lambda: bar.remarks.text == "Read as DEPATISnet: title:Bol*")
    examiner.press("Return")
    results = examiner.context.results
    examiner.until(lambda: len(results.keys) == 2)
    assert results.set.syntax is Syntax.IKOFAX
    bar.remarks.syntax.choose(None)
    results.query_recalled.emit(results.set.query)
    assert bar.remarks.syntax.text() == "Syntax: DEPATISnet"


def test_bare_words_are_offered_in_the_full_text_with_the_count(examiner, bar, stores, qtbot):
    stores.library.add(reading("EP1000003A1", "Fastener", claims=("A bolt.",)))
    examiner.type("bolt")
    examiner.press("Return")
    examiner.until(bar.remarks.offer.isVisible)
    assert (bar.remarks.offer.text(), len(examiner.context.results.keys)) == ("With claims and description: 2", 1)
    qtbot.mouseClick(bar.remarks.offer, Qt.MouseButton.LeftButton)
    examiner.until(lambda: len(examiner.context.results.keys) == 2)
    assert bar.editor.text() == "fullText:bolt or inventor:bolt or applicant:bolt"
    assert not bar.remarks.offer.isVisible()


def test_scopes_names_and_classes_are_completed(examiner, bar):
    examiner.type("appl")
    assert offered(examiner, bar)[0] == ("applicant:", "Applicant")
    examiner.press("Tab")
    examiner.type("sie")
    assert offered(examiner, bar) == [('"Siemens AG"', "")]
    examiner.press("Down", "Return")
    examiner.type(" ipc:F16B35")
    assert "bolts" in offered(examiner, bar)[0][1].lower()
    examiner.press("Return")
    assert bar.editor.text() == 'applicant:"Siemens AG" ipc:F16B35'
    assert (examiner.context.results.hits.total, bar.completer.choices.isVisible()) == (1, False)


def test_suggestions_stay_while_a_mistake_is_pointed_out(examiner, bar):
    examiner.type("(ipc:F16B3")
    examiner.until(lambda: underlined(bar))
    assert offered(examiner, bar)


def test_earlier_queries_are_recalled_newest_first(examiner, bar):
    for query in ("ti:bolt", "ti:nut", "ti:bolt"):
        examiner.search(query)
    examiner.press("Ctrl+Shift+L")
    assert [query for query, _ in offered(examiner, bar)] == ["ti:bolt", "ti:nut"]
    examiner.press("Down", "Return")
    assert bar.editor.text() == "ti:nut"


def test_the_forms_keep_in_step_with_the_text(examiner, bar):
    examiner.type("ipc:F16B")
    examiner.press("Ctrl+Shift+F")
    examiner.type("bolt")
    assert bar.editor.text() == "(title:bolt or abstract:bolt) and ipc:F16B"
    examiner.click(bar.drawer.forms.tabs, bar.drawer.forms.tabs.tabRect(2).center())
    assert (box(bar, "IPC").text(), box(bar, "Other terms").text()) == ("F16B", "(title:bolt or abstract:bolt)")
    examiner.press("Ctrl+L")
    examiner.type("pa:(bosch or siemens)")
    assert (box(bar, "IPC").text(), box(bar, "Applicant").text()) == ("", "bosch or siemens")
    examiner.click(box(bar, "IPC"))
    examiner.type("F16B 39")
    examiner.press("Return")
    assert [str(key) for key in examiner.context.results.keys] == ["EP1000002A1"]
    assert bar.drawer.isHidden()


def test_the_forms_fit_under_the_bar_without_enlarging_the_window(examiner, bar):
    least = examiner.window.minimumSizeHint()
    examiner.press("Ctrl+Shift+F")
    examiner.click(bar.drawer.forms.tabs, bar.drawer.forms.tabs.tabRect(2).center())
    last = box(bar, "Other terms")
    assert last.visibleRegion().boundingRect() == last.rect()
    assert examiner.window.minimumSizeHint() == least
    examiner.press("Esc")
    assert (bar.drawer.isHidden(), bar.editor.hasFocus()) == (True, True)


def test_the_compiled_query_can_be_shown_and_copied(examiner, bar):
    examiner.type("claims:bolt*")
    examiner.context.commands.action("search.compiled").trigger()
    tabs = bar.drawer.compiled.tabs
    examiner.click(tabs, tabs.tabRect(1).center())
    examiner.click(bar.drawer.compiled.copy)
    assert QGuiApplication.clipboard().text() == "bolt?/CL"
    examiner.click(tabs, tabs.tabRect(2).center())
    assert "OPS cannot search claims" in bar.drawer.compiled.view.toPlainText()
    assert not bar.drawer.compiled.copy.isEnabled()


def test_the_help_has_working_examples(examiner, bar):
    assert all(not read_query(example).warnings for example, _ in EXAMPLES)
    examiner.context.commands.action("search.syntax").trigger()
    examiner.window.findChild(SyntaxHelp).view.anchorClicked.emit(QUrl("1"))
    assert bar.editor.text() == EXAMPLES[1][0]


def test_synonyms_are_edited_in_the_settings_and_shown_when_added(examiner, bar, home, tmp_path):
    dialog = SettingsDialog(examiner.context, "Searching")
    page = dialog.findChild(SearchSettings)
    examiner.settle()
    examiner.qtbot.keyClicks(page.lists, "nut, Mutter")
    (tmp_path / "more.csv").write_text("bolt;Bolzen\n")
    page.add_file(str(tmp_path / "more.csv"))
    page.hits.setValue(1)
    examiner.settle()
    dialog.close()
    assert load_synonyms(home) == "nut, Mutter\nbolt, Bolzen"
    examiner.search("ti:bolt")
    assert (examiner.context.results.hits.total, len(examiner.context.results.keys)) == (2, 1)
    assert "bolt + Bolzen" in bar.remarks.label.text()


def test_a_query_that_names_a_source_switches_to_it(examiner, bar, samples_url):
    examiner.search(f"database:{samples_url} and ipc:F16B35")
    assert (bar.sources.currentText(), examiner.context.results.hits.total) == (samples_url, 2)


def test_a_search_at_the_very_start_survives_the_opening_of_the_case(examiner, stores, qtbot):
    qtbot.addWidget(window := MainWindow.whole(stores.home, Services(stores), "library"))
    window.context.events.search_wanted.emit("ti:bolt")
    assert not window.context.case.id
    examiner.until(lambda: window.context.case.id and window.context.tasks.idle)
    assert window.context.results.hits.total == 1


def test_a_search_can_be_cancelled(start, samples):
    asked, release = threading.Event(), threading.Event()

    def hold(body):
        asked.set()
        release.wait(30)

    with slow_archive(samples, hold) as url:
        examiner = start(url)
        bar = examiner.window.search_bar
        examiner.press("Ctrl+L")
        examiner.type("ti:bolt")
        bar.button.click()
        examiner.until(asked.is_set)
        assert bar.button.text() == "Cancel"
        examiner.press("Esc")
        release.set()
    assert (bar.button.text(), examiner.context.results.hits, examiner.context.results.message) == ("Search", None, "")


def test_the_bar_grows_with_a_long_query_and_shrinks_again(start):
    examiner = start()
    bar = examiner.window.search_bar
    one_line = bar.height()
    bar.editor.setText(" or ".join(["fastener"] * 40))
    examiner.until(lambda: bar.height() > one_line and bar.remarks.y() >= bar.editor.geometry().bottom())
    bar.editor.setText("")
    examiner.until(lambda: bar.height() == one_line)
