from patviewer.formats.lists.columns import ListColumn
from patviewer.ui.panels.library.columns_dialog import ColumnsDialog
from tests.support.patents import write_files
from tests.ui.panels.library.test_files import drop, hits, shown


def test_the_user_picks_columns_and_encoding_and_the_library_keeps_the_choice(start, services, tmp_path):
    examiner = start()
    content = "Sıra;Belge;Başlık\n1;5000001;Dişli çark\n2;5000002;<b>Pim</b>\n".encode("cp1254")
    path = write_files(tmp_path, {"liste.csv": content}) / "liste.csv"
    drop(examiner, path)
    dialog = shown(examiner, ColumnsDialog)

    def column(at):
        return [dialog.table.item(row, at).text() for row in range(dialog.table.rowCount())]

    assert column(0) == ["no hit"] * 3
    examiner.press("Down", "Down")  # the second column has the numbers
    dialog.first_row.setValue(2)
    assert "lacks the office's code" in dialog.summary.text()
    dialog.office.setCurrentText("US")
    dialog.roles[ListColumn.TITLE].setCurrentIndex(3)
    dialog.encoding.setCurrentIndex(dialog.encoding.findData("cp1254"))
    examiner.until(lambda: column(3) == ["Başlık", "Dişli çark", "<b>Pim</b>"])
    assert column(0) == ["", "US5000001", "US5000002"]
    examiner.press("Return")
    examiner.until(lambda: hits(examiner) == ["US5000001", "US5000002"])
    (kept,) = services.library.saved_lists()
    titles = services.documents.open_saved_lists([kept.digest]).bibliographies.values()
    assert [each.title for each in titles] == ["Dişli çark", "<b>Pim</b>"]
