import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QApplication, QMessageBox, QPushButton

from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.imports import import_paths
from patviewer.ui.panels.library.correction import CorrectionDialog
from patviewer.ui.panels.library.import_report import ImportReport
from patviewer.ui.panels.library.numbers import NumbersDialog
from patviewer.ui.panels.library.saved_lists_dialog import SavedListsDialog
from tests.support.files import write_pdf
from tests.support.patents import EP_XML, picture, us_grant, write_files


@pytest.fixture
def examiner(start):
    return start()


def hits(examiner):
    return list(map(str, examiner.context.results.keys))


def shown(examiner, kind):
    examiner.until(lambda: [each for each in examiner.window.findChildren(kind) if each.isVisible()])
    dialog = examiner.window.findChildren(kind)[-1]
    activate(examiner, dialog)
    return dialog


def activate(examiner, window):
    window.activateWindow()
    examiner.until(window.isActiveWindow)


def drop(examiner, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPointF(600, 300), Qt.CopyAction | Qt.MoveAction, data, Qt.LeftButton, Qt.ShiftModifier)
        QApplication.sendEvent(examiner.window, event)
        assert (event.isAccepted(), event.dropAction()) == (True, Qt.CopyAction)
    examiner.settle()


def test_a_dropped_folder_becomes_the_hit_list_and_its_failures_are_listed(examiner, tmp_path):
    drop(examiner, write_files(tmp_path / "in", {"a.xml": EP_XML, "b.pdf": "", "c.xml": us_grant()}))
    assert hits(examiner) == ["EP9000001A1", "US9000001B2"]
    rows = shown(examiner, ImportReport).table.model()
    assert [rows.index(0, column).data() for column in range(3)] == ["Failed", "b.pdf", "The file is empty."]


def test_a_report_wraps_its_last_rows_too_and_return_closes_it(examiner):
    outcomes = [*[Outcome("a.pdf", Result.FAILED, "Short.")] * 500, Outcome("b.zip", Result.IMPORTED, "Long. " * 60)]
    report = ImportReport(examiner.window, "Report", outcomes)
    report.show()
    report.table.scrollToBottom()
    assert report.table.rowHeight(500) > 2 * report.table.rowHeight(0)
    assert [button.text() for button in report.findChildren(QPushButton) if button.isDefault()] == ["Close"]


def test_several_files_form_the_hit_list_in_their_order(examiner, tmp_path):
    numbers = ["EP9000003A1", "EP9000001A1", "EP9000002A1"]
    lists = []
    examiner.context.results.replaced.connect(lambda: lists.append(hits(examiner)))
    examiner.window.files.open([str(write_pdf(tmp_path / f"{number}.pdf", [number])) for number in numbers])
    examiner.settle()
    assert (lists, str(examiner.context.cursor.key)) == ([numbers[:1], numbers], numbers[0])


def test_a_dropped_page_file_is_shown_and_imported(examiner, stores, tmp_path):
    drop(examiner, write_pdf(tmp_path / "EP9000001A1.pdf", ["a"]))
    examiner.until(lambda: examiner.context.cursor.document.origin == "library")
    assert hits(examiner) == list(map(str, stores.library.keys())) == ["EP9000001A1"]


def test_typed_and_pasted_numbers(examiner):
    examiner.press("Ctrl+G")
    shown(examiner, NumbersDialog)
    examiner.type("DE 199 00 001 A1, US 5,000,001")
    examiner.press("Return")
    assert hits(examiner) == ["DE19900001A1", "US5000001"]
    activate(examiner, examiner.window)
    QGuiApplication.clipboard().setText("Publication number\tTitle\nDE19900002A1\tPeg\nnone\tBolt")
    examiner.press("Ctrl+Shift+V")
    assert examiner.context.metadata.bibliography(examiner.context.cursor.key).title == "Peg"
    assert shown(examiner, ImportReport).table.model().index(0, 2).data() == "Row 3 was not understood: none | Bolt"


def test_an_open_scan_is_given_its_number_and_sections(examiner, stores, tmp_path):
    examiner.window.files.open([str(write_files(tmp_path, {"scan.tif": picture(80, 80, 80)}) / "scan.tif")])
    examiner.until(lambda: examiner.context.cursor.document)
    assert stores.library.count() == 0
    examiner.press("F2")
    dialog = shown(examiner, CorrectionDialog)
    examiner.type("DE 199 00 001 A1")
    dialog.editors["claims"].setFocus()
    examiner.type("2-4")
    examiner.press("Return")
    assert dialog.complaint.text() == "“2-4” is not a page or a range of pages within 1-3."
    examiner.press("Backspace", "Return")
    examiner.until(lambda: examiner.context.cursor.document and examiner.context.cursor.document.number)
    assert hits(examiner) == ["DE19900001A1"]
    assert examiner.context.cursor.document.structure.pages(Section.CLAIMS) == (2, 3)


def test_the_library_is_listed_and_a_document_removed(examiner, stores, tmp_path):
    import_paths(stores.home, [write_files(tmp_path / "in", {"a.xml": EP_XML, "b.xml": us_grant()})], Progress())
    examiner.context.commands.action("library.all").trigger()
    examiner.settle()
    assert hits(examiner) == ["US9000001B2", "EP9000001A1"]
    examiner.press("Shift+Del")
    buttons = shown(examiner, QMessageBox).findChildren(QPushButton)
    examiner.click(next(button for button in buttons if button.text() == "Remove"))
    assert (
        hits(examiner) == list(map(str, stores.library.keys())) == [str(examiner.context.cursor.key)] == ["EP9000001A1"]
    )


def test_an_imported_hit_list_is_there_to_be_opened(examiner, stores, tmp_path):
    import_paths(stores.home, [write_files(tmp_path / "in", {"a.txt": "DE19900001A1\nUS5000001"})], Progress())
    examiner.context.commands.action("library.lists").trigger()
    assert shown(examiner, SavedListsDialog).names.currentItem().text() == "a.txt (2)"
    examiner.press("Return")
    assert hits(examiner) == ["DE19900001A1", "US5000001"]
