import pytest
from PySide6.QtWidgets import QApplication

from tests.support.coded_pages import blocks_on, write_coded

# 1: drawings on 5 and 6; 2: drawings on 2 to 4; 3: none; 4: nothing is known of its sections.
_DOCUMENTS = {
    1: (6, [("Bibliography", 1), ("Description", 2), ("Claims", 4), ("Drawings", 5)]),
    2: (7, [("Bibliography", 1), ("Drawings", 2), ("Description", 5), ("Claims", 7)]),
    3: (3, [("Bibliography", 1), ("Description", 2), ("Claims", 3)]),
    4: (20, []),
}


class Reader:
    """An examiner who looks at the screen."""

    def __init__(self, examiner):
        self.examiner = examiner
        self.context, self.window, self.viewer = examiner.context, examiner.window, examiner.window.viewer
        self.views, self.canvas = self.viewer.views, self.viewer.canvas
        self.press, self.until = examiner.press, examiner.until

    def sees(self, *pages, on=None):
        """Waits until exactly these (document, page) are on screen, and returns the first one's block."""

        def check():
            QApplication.processEvents()
            assert not (self.canvas.isVisible() and self.canvas.sheets) or self.canvas.sharp
            assert tuple(blocks_on(on or self.views.current_view.viewport())) == pages

        self.examiner.qtbot.waitUntil(check, timeout=8_000)
        return next(iter(blocks_on(on or self.views.current_view.viewport()).values()), None)


@pytest.fixture(scope="session")
def coded_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("coded")
    return [str(write_coded(folder / f"XX{n}00000A1.pdf", n, *rest)) for n, rest in _DOCUMENTS.items()]


@pytest.fixture
def read(start, coded_files):
    def read(names=coded_files, source="library"):
        reader = Reader(start(source))
        reader.window.files.open(names)
        reader.until(lambda: reader.context.cursor.answer)
        reader.examiner.settle()
        return reader

    return read


@pytest.fixture
def reader(read):
    reader = read()
    reader.sees((1, 1))
    return reader
