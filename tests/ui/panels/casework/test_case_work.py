"""A case in the window, worked by keys."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QLineEdit, QMessageBox

from patviewer.casework.export.case_file import read_case
from patviewer.cli.main import main
from patviewer.model.geometry import Box
from patviewer.model.numbers import PublicationNumber
from patviewer.services.application import Services
from patviewer.sources.configuration import ENDPOINTS, Endpoint
from patviewer.ui.app.main_window import MainWindow
from patviewer.ui.state.overlays import Selection
from tests.support.cases import worked_case
from tests.support.dialogs import back_to_window, dialog_of, in_dialog
from tests.support.files import write_pdf
from tests.support.reports import text_of

BOLT, OTHER_BOLT = map(PublicationNumber.parse, ("XX1000001A1", "XX1000002A1"))


@pytest.fixture
def examiner(start, stores, samples_url):
    stores.settings.set(ENDPOINTS, (Endpoint("Archive", samples_url),))
    return start("Archive")


def look(examiner, *keys):
    examiner.press(*keys)
    examiner.until(lambda: examiner.context.cursor.key in examiner.context.case.seen)


def stored(examiner):
    examiner.until(lambda: not examiner.context.case.saver.queue)
    return examiner.context.services._stores.cases.load(examiner.context.case.id)


def test_one_case_from_query_to_report(examiner, tmp_path):
    tab = ["Tab"]
    in_dialog(examiner, "Ctrl+N", "EP 30 000 001", tab, "<b>Bolts</b>", tab, "1.1.2015", tab * 5, "4", tab, "washer")
    for query in ("ipc:F16B", "title:bolt", "set:1 and set:2"):
        examiner.search(query)
    assert examiner.context.results.keys == (OTHER_BOLT, BOLT)
    look(examiner)
    in_dialog(examiner, "Y", "2-3", ["Alt+P"])
    look(examiner, "N", "D", "Shift+M", "1")
    in_dialog(examiner, "X", "1")
    in_dialog(examiner, "Y", "2")
    examiner.press("Ctrl+7")
    assert examiner.window.casework.overview.warnings.text().splitlines() == [
        "• XX1000002A1 is the only Y for claims 3; a Y needs a second document.",
        "• Claims with no citation: 4",
    ]

    def read_warnings():
        assert "no citation: 4" in QApplication.activeModalWidget().warnings.text()

    save = ["Return"], dialog_of(examiner, "Search report"), ["Ctrl+A"], str(tmp_path / "report")
    in_dialog(examiner, "Ctrl+E", read_warnings, *save)
    text = text_of(tmp_path / "report.docx")
    for expected in (
        "Case EP 30 000 001 Subject <b>Bolts</b> Priority date 2015-01-01 Claims 1-4",
        "D2 X XX 1000001 A1 (",
        "2004-09-23 Bolzen mit federnder Sicherungsscheibe page 4 1 D2 Y XX 1000001 A1",
        "D1 Y,P XX 1000002 A1 (",
        "2019-11-07 Bolt with a tension indicator the whole document "
        "Not published before the application’s dates. 2, 3",
        "D1 XX 1000002 A1 Y,P Y,P D2 XX 1000001 A1 X Y",
        "2 title:bolt Archive",
        "3 set:1 and set:2 Archive",
    ):
        assert expected in text
    assert text.endswith("2 2 of 2")
    assert [each.tags for each in stored(examiner).document_notes] == [(), (1,)]


def test_the_next_start_goes_on_where_the_last_one_stopped(examiner, start):
    examiner.search("title:bolt")
    look(examiner, "N", "PgDown", "PgDown", "3")
    examiner.window.close()
    later = start()
    later.until(lambda: later.context.cursor.document)
    assert (later.context.cursor.key, later.context.cursor.page, later.context.metadata.source) == (BOLT, 3, "Archive")
    assert (later.context.results.keys, later.context.results.set.number) == ((OTHER_BOLT, BOLT), 1)
    assert later.window.search_bar.editor.text() == "title:bolt"
    assert later.context.highlights.spans("a bolt")
    assert later.window.hits.model.hit(1).notes.tags == (3,)


def test_each_case_has_its_own_place(examiner):
    examiner.search("title:bolt")
    look(examiner, "N", "PgDown")
    in_dialog(examiner, "Ctrl+N", "second")
    assert (examiner.context.results.keys, examiner.context.cursor.key, examiner.context.case.seen) == ((), None, set())
    examiner.search("title:spade")
    assert examiner.context.results.set.number == 1
    examiner.press("Ctrl+Shift+O")
    for key in (Qt.Key_Down, Qt.Key_Return):
        QTest.keyClick(examiner.window.casework.overview.cases.view(), key)
    examiner.settle()
    assert (examiner.context.cursor.key, examiner.context.cursor.page) == (BOLT, 2)


def test_a_file_that_was_only_opened_is_found_again(start, stores, tmp_path):
    first = start()
    first.window.files.open([str(write_pdf(tmp_path / "a handbook.pdf", ["one", "two"]))])
    first.settle()
    look(first, "PgDown")
    first.window.close()
    stores.sources.opened.discard([first.context.cursor.key])
    later = start()
    later.until(lambda: later.context.cursor.document)
    assert later.context.cursor.page == 2
    assert "a handbook" in later.window.hits.model.hit(0).name


def test_tags_notes_and_citations_are_undone_and_done_again(examiner):
    examiner.search("title:bolt")
    examiner.press("2", "Ctrl+M")
    examiner.type("x 1 marks the spot")
    examiner.press("Esc")
    in_dialog(examiner, "Shift+X")
    (whole,) = stored(examiner).document_notes
    assert (whole.tags, whole.note, whole.categories) == ((2,), "x 1 marks the spot", "A")
    examiner.press("N", "Ctrl+Z", "Ctrl+Z")
    assert stored(examiner).document_notes == (replace(whole, note="", citations=(), d_number=0),)
    examiner.press("Ctrl+Z")
    assert stored(examiner).document_notes == ()
    examiner.press("Ctrl+Y", "Ctrl+Y", "Ctrl+Y")
    assert stored(examiner).document_notes == (whole,)


def test_a_mark_reappears_on_its_page(examiner):
    examiner.search("title:bolt")
    context, box = examiner.context, Box(0.2, 0.3, 0.6, 0.4)
    context.overlays.select(Selection(OTHER_BOLT, 2, (box,), "a pin", "[0003]"))
    examiner.press("M", "N", "P")
    assert [mark.tip for mark in context.overlays.on(OTHER_BOLT, 2) if mark.box == box] == ["Marked [0003]"]
    examiner.press("Ctrl+6")
    marks = examiner.window.casework.notes.marks.list
    examiner.click_row(marks, marks.model().index(0, 0))
    assert context.cursor.page == 2
    examiner.press("Del")
    assert all(mark.box != box for mark in context.overlays.on(OTHER_BOLT, 2))


def test_a_dialog_keeps_what_was_typed_until_it_is_right(examiner):
    examiner.search("title:bolt")
    in_dialog(examiner, "X", "3-1")
    dialog = QApplication.activeModalWidget()
    assert (dialog.claims.text(), "names no claims" in dialog.problem.text()) == ("3-1", True)
    examiner.press("Esc")
    assert not stored(examiner).document_notes


def test_a_disk_that_refuses_loses_nothing(examiner, stores, tmp_path):
    examiner.search("title:bolt")
    look(examiner)
    stored(examiner)
    for connection in stores.cases.database._idle:
        connection.execute("PRAGMA query_only = ON")
    examiner.press("Ctrl+M")
    examiner.type("worth keeping")
    notes = examiner.window.casework.notes
    examiner.until(notes.unsaved.isVisible)
    assert "readonly" in notes.unsaved.text()
    examiner.press("Esc", "N", "P", "Ctrl+M")
    assert notes.note.toPlainText() == "worth keeping"

    assert not examiner.window.close()
    examiner.click(next(b for b in examiner.window.findChild(QMessageBox).buttons() if b.text().startswith("Export")))
    dialog = examiner.window.findChild(QFileDialog)
    dialog.findChild(QLineEdit).setText(str(tmp_path / "rescued.patcase"))
    dialog.accept()
    back_to_window(examiner)
    assert read_case(tmp_path / "rescued.patcase").document_notes[0].note == "worth keeping"

    stores.cases.close()  # the next connection may write again
    examiner.press("Ctrl+M")
    examiner.type("!")
    assert stored(examiner).document_notes[0].note == "worth keeping!"
    examiner.until(notes.unsaved.isHidden)


def test_sets_are_recalled_combined_and_rerun_from_the_history(examiner):
    examiner.search("ipc:F16B")
    examiner.search("title:bolt")
    history = examiner.window.casework.history
    examiner.press("Ctrl+5", "Down", "Return")
    assert (examiner.context.results.set.number, len(examiner.context.results.keys)) == (1, 5)
    examiner.press("Ctrl+5", "Shift+Up")
    examiner.click(history.joins["not"])
    assert (examiner.context.results.set.query, len(examiner.context.results.keys)) == ("set:1 not set:2", 3)
    examiner.press("Ctrl+5")
    examiner.click_row(history.view, history.model.index(0, 1))
    examiner.click(history.rerun)
    assert (examiner.context.results.set.since, examiner.context.results.keys) == (3, ())
    assert "new since set 3" in examiner.window.hits.banner.text()


def test_what_was_given_at_the_start_is_not_replaced_by_the_last_list(stores, with_starter, qtbot):
    stores.cases.use(stores.cases.add(worked_case()))
    qtbot.addWidget(window := MainWindow.whole(stores.home, Services(stores), "library"))
    window.casework.session.keep_what_is_shown()
    qtbot.waitUntil(lambda: len(window.context.case.sets) == 2 and window.context.tasks.idle, timeout=60_000)
    assert window.context.results.hits is None


def test_a_search_from_the_command_line_joins_the_open_case(examiner, samples_url):
    examiner.search("title:bolt")
    assert main(["search", "title:nut", "--source", samples_url]) == 0
    examiner.search("set:1 or set:2")
    assert [each.query for each in examiner.context.case.sets] == ["title:bolt", "title:nut", "set:1 or set:2"]
    assert len(examiner.context.results.keys) == 3


def test_ctrl_return_confirms_a_case_from_within_its_claims(start):
    examiner = start()
    examiner.press("Ctrl+N")
    examiner.until(lambda: isinstance(QApplication.activeWindow(), QDialog))
    examiner.type("Bolts")
    examiner.press(*["Tab"] * 7, "3", "Ctrl+Return")
    assert (examiner.context.case.details.name, examiner.context.case.details.claims) == ("Bolts", "3")
