from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from patviewer.ui.panels.hits.unsearched_bar import UnsearchedBar
from tests.services.test_unread import NUMBER, PAGES, write


def follow(bar, steps):
    """The link that so many presses of Tab reach."""
    bar.setFocus()
    bar.setSelection(0, 0)
    for _ in range(steps):
        QTest.keyClick(bar, Qt.Key_Tab)
    QTest.keyClick(bar, Qt.Key_Return)


def test_a_count_above_the_hits_opens_its_documents_and_has_them_read(start, stores, tmp_path):
    stores.pool.yielding = False  # on a busy machine it would not get its turn
    import_paths(stores.home, [write(tmp_path / "cut.pdf", [3], (*PAGES[:2], PAGES[-1]))], Progress())
    examiner = start()
    results, bar = examiner.context.results, examiner.window.findChild(UnsearchedBar)
    examiner.search("claims:vertex")
    assert (results.keys, bar.isVisible()) == ((), True)

    follow(bar, 1)
    note = examiner.window.recognition.unread_note
    examiner.until(note.isVisible)
    assert (results.keys, note.text()) == ((NUMBER,), "Unread pages: 3")

    follow(bar, 2)
    examiner.until(lambda: "again" in bar.text() and not note.isVisible())
    follow(bar, 3)
    examiner.until(lambda: results.search)
    assert (results.keys, bar.isVisible()) == ((NUMBER,), False)


def test_an_import_is_read_by_itself(start, stores, tmp_path):
    stores.pool.yielding = False
    examiner = start(reads_unasked=True)
    examiner.window.files.import_paths([write(tmp_path / "scan.pdf", [1], PAGES[:2])], then=lambda: None)
    examiner.until(lambda: stores.library.documents([NUMBER]))
    assert examiner.context.cursor.key is None
