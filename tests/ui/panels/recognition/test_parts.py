import pytest
from PySide6.QtWidgets import QCheckBox, QToolButton

from patviewer.model.hits import HitList
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.imports import import_paths
from tests.support.scans import patent, scanned


class Searcher:
    def __init__(self, examiner, path):
        self.examiner, self.context, self.window = examiner, examiner.context, examiner.window
        self.press, self.until = examiner.press, examiner.until
        self.tools = self.window.recognition
        self.panel = self.tools.panel
        self.notices = []
        self.context.events.notice.connect(self.notices.append)
        self.window.files.open([str(path)])
        self.until(lambda: self.context.cursor.document and self.context.cursor.document.structure)

    def rows(self):
        model = self.panel.table.model()
        return [tuple(model.index(row, column).data() for column in range(3)) for row in range(model.rowCount())]

    def marks(self):
        return self.context.overlays.on(self.context.cursor.key, self.context.cursor.page)


def tick(context, index):
    page = context.settings_pages["Recognition"]()
    page.findChildren(QCheckBox)[index].click()


@pytest.fixture(autouse=True)
def unyielding(stores):
    """On a busy machine, a process that yields to everything would not get its turn."""
    stores.pool.yielding = False


@pytest.fixture
def digital(start, tmp_path):
    patent().save(tmp_path / "digital.pdf")
    return Searcher(start(), tmp_path / "digital.pdf")


@pytest.fixture
def scan(start, tmp_path):
    (tmp_path / "scan.tif").write_bytes(scanned(patent()))
    return Searcher(start(), tmp_path / "scan.tif")


def test_opening_infers_sections_and_turns_the_drawing_unless_the_user_has(digital):
    context = digital.context
    structure = context.cursor.document.structure
    assert (structure.inferred, structure.pages(Section.CLAIMS)) == (True, (3,))
    digital.until(lambda: context.rotations.degrees(context.cursor.document, 4) == 90)

    digital.press("D", "R")
    tick(context, 1)
    digital.examiner.qtbot.wait(200)
    digital.examiner.settle()
    assert (context.cursor.page, context.rotations.degrees(context.cursor.document, 4)) == (4, 180)


def test_the_panel_lists_parts_and_leads_to_drawing_and_text(digital, qtbot):
    digital.press("Ctrl+8")
    digital.until(digital.rows)
    assert digital.rows() == [
        ("7", "only in the drawings", "4"),
        ("12", "housing", "4"),
        ("14", "cover", "4"),
        ("16", "spring", "only in the text"),
        ("18", "only in the drawings", "4"),
    ]
    panel = digital.panel
    assert not panel.recognise.isVisible()
    panel.scope.setCurrentText("Only in the text")
    assert [row[0] for row in digital.rows()] == ["16"]
    panel.scope.setCurrentIndex(0)
    qtbot.keyClicks(panel.filter, "COV")
    digital.examiner.click_row(panel.table, panel.table.model().index(0, 1))
    assert digital.context.cursor.page == 4
    assert [mark for mark in digital.marks() if mark.colour and not mark.outline]

    assert panel.mentions.item(panel.mentions.count() - 1).text().startswith("Claim 1: A housing (12)")
    with qtbot.waitSignal(digital.context.passages.wanted):
        digital.examiner.click_row(panel.mentions, panel.mentions.model().index(0, 0))


def test_numerals_on_the_drawing_name_their_part_and_lead_to_the_text(digital):
    digital.press("D")
    digital.until(digital.marks)
    assert {mark.tip for mark in digital.marks()} >= {"12  housing", "14  cover", "7 is not named in the text."}
    assert not any(mark.colour for mark in digital.marks())
    digital.press("Z")
    assert all(mark.colour and mark.outline for mark in digital.marks())

    wanted = []
    digital.context.passages.wanted.connect(lambda *place: wanted.append(place))
    for _ in range(2):
        next(mark for mark in digital.marks() if mark.tip == "14  cover").on_click()
    text = digital.context.metadata.route.text(digital.context.cursor.document, Progress())
    assert [text.description[paragraph].text[start - 6 : end] for _, paragraph, start, end in wanted] == [
        "cover 14"
    ] * 2
    assert wanted[0] != wanted[1]


def test_numerals_and_figures_in_the_text_lead_to_the_drawing(digital):
    text = "The cover 14 of Fig. 1 has the spring 16, and is 14 mm wide; Fig. 2 is missing."

    def links():
        return [link for linker in digital.context.passages.linkers for link in linker(text)]

    digital.until(links)
    assert [text[start:end] for start, end, _, _ in links()] == ["14", "Fig. 1"]
    for *_, follow in links():
        digital.context.cursor.go_to_page(2)
        follow()
        assert digital.context.cursor.page == 4
        assert sum(bool(mark.colour) and not mark.outline for mark in digital.marks()) == 1


def test_numerals_on_a_page_of_text_lead_to_the_drawing(digital):
    digital.context.cursor.go_to_page(2)
    digital.until(digital.marks)
    tips = [mark.tip for mark in digital.marks()]
    assert (tips.count("12  housing"), tips.count("14  cover"), tips.count("Page 4"), len(tips)) == (2, 3, 2, 7)
    digital.marks()[0].on_click()
    assert digital.context.cursor.page == 4
    digital.press("Alt+Left")
    assert digital.context.cursor.page == 2


def test_a_scan_is_recognised_on_request_after_a_cancel(scan):
    context = scan.context
    assert context.cursor.document.structure.parts == ((Section.DRAWINGS, (4,)),)
    scan.press("Ctrl+8")
    scan.until(scan.panel.recognise.isVisible)

    meters = []
    context.jobs.started.connect(meters.append)
    scan.panel.recognise.click()
    scan.examiner.click(meters[0].findChild(QToolButton))
    assert (scan.tools.ocr.current, scan.notices) == (None, [])

    scan.press("Ctrl+R")
    scan.until(lambda: ("12", "housing", "4") in scan.rows())
    assert scan.notices == ["Pages recognised: 4. Without text: 0."]
    assert context.cursor.document.bibliography.title == "Housing with a captive cover"
    assert context.cursor.document.structure.pages(Section.CLAIMS) == (3,)
    assert not scan.panel.recognise.isVisible()


def test_the_setting_reads_a_library_scan_unasked_and_follows_its_new_number(start, tmp_path, home):
    (tmp_path / "front.tif").write_bytes(scanned([patent()[0]]))
    import_paths(home, [tmp_path / "front.tif"], Progress())
    examiner = start()
    context = examiner.context
    context.results.show(HitList.of(tuple(context.services._stores.library.keys())))
    tick(context, 0)
    examiner.until(lambda: context.cursor.document and context.cursor.document.bibliography.title)
    assert [str(key) for key in (context.cursor.key, *context.results.keys)] == ["EP9123456A1"] * 2
