import pytest
from PySide6.QtWidgets import QMessageBox

from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.ui.panels.library.files_dialog import FilesDialog
from patviewer.ui.panels.library.import_report import ImportReport
from tests.support.files import write_pdf
from tests.support.patents import picture, write_files

NUMBER = PublicationNumber("EP", "9000001", "A1")
FRONT = "(11) EP 9 000 001 A1"


def bring(examiner, path):
    """Returns what the report said, if one came up."""
    examiner.window.files.import_paths([path])
    examiner.settle()
    reports = [each for each in examiner.window.findChildren(ImportReport) if each.isVisible()]
    told = [each.table.model().index(0, 2).data() for each in reports]
    for report in reports:
        report.close()
    examiner.window.activateWindow()
    examiner.settle()
    return "".join(told)


@pytest.fixture
def examiner(start, tmp_path):
    """Has marked and turned the first page of a scan."""
    examiner = start()
    assert bring(examiner, write_files(tmp_path, {"EP9000001A1.tif": picture(81, 82)}) / "EP9000001A1.tif") == ""
    examiner.press("Shift+M", "R")
    return examiner


def on_screen(examiner):
    context = examiner.context
    document = context.cursor.document
    marks = [each for each in context.overlays.on(document.key, 1) if each.tip.startswith("Marked")]
    return document.label, context.rotations.degrees(document, 1), len(marks)


def files_dialog(examiner, row):
    examiner.press("Shift+F2")
    dialog = examiner.window.findChild(FilesDialog)
    examiner.click_row(dialog.view, dialog.model.index(row, 0))
    return dialog


def test_marks_and_rotations_come_back_with_their_file(examiner, tmp_path):
    assert "the earlier file is kept" in bring(examiner, write_pdf(tmp_path / "real.pdf", [FRONT, "b"]))
    assert on_screen(examiner) == ("real.pdf", 0, 0)
    examiner.until(lambda: "Files: 2" in examiner.window.details.toPlainText())
    dialog = files_dialog(examiner, 0)
    examiner.click(dialog.show_file)
    assert on_screen(examiner) == ("EP9000001A1.tif", 90, 1)
    assert not dialog.show_file.isEnabled()


def test_a_file_is_split_off_with_its_marks(examiner, tmp_path, stores):
    bring(examiner, write_pdf(tmp_path / "real.pdf", [FRONT, "b"]))
    dialog = files_dialog(examiner, 0)
    examiner.click(dialog.split)
    (key,) = examiner.context.case.document_notes
    assert (type(key), stores.library.count(), len(dialog.model.rows), dialog.split.isEnabled()) == (
        LocalId,
        2,
        1,
        False,
    )


def test_a_file_is_removed_after_a_question(examiner, tmp_path, stores):
    bring(examiner, write_pdf(tmp_path / "real.pdf", [FRONT, "b"]))
    dialog = files_dialog(examiner, 1)
    examiner.click(dialog.remove)
    assert len(stores.library.publication(NUMBER).files) == 2
    examiner.click(next(each for each in dialog.findChild(QMessageBox).buttons() if each.text() == "Remove"))
    assert (on_screen(examiner), len(stores.library.publication(NUMBER).files)) == (("EP9000001A1.tif", 90, 1), 1)


def test_the_window_follows_a_scan_that_loses_its_number(examiner, tmp_path):
    assert "now kept without one" in bring(examiner, write_pdf(tmp_path / "real.pdf", [FRONT, "b", "c"]))
    (key,) = examiner.context.case.document_notes
    examiner.context.cursor.show(key)
    examiner.settle()
    assert (type(key), on_screen(examiner)) == (LocalId, ("EP9000001A1.tif", 90, 1))
