"""An application is examined in the window, by keyboard."""

from datetime import date

import pytest

from patviewer.casework.document_notes import Category, Finding
from patviewer.ui.panels.casework.export_dialog import ExportDialog
from tests.support.charts import CLAIMS
from tests.support.dialogs import back_to_window, dialog_of, in_dialog
from tests.support.reading import BOLT, NUT, add_documents, open_document
from tests.support.reports import text_of


@pytest.fixture
def examiner(start, stores, tmp_path):
    add_documents(stores.library)
    (path := tmp_path / "peg.txt").write_text(f"Oak peg\nFiled: 2031-01-05\nClaims\n{CLAIMS}")
    examiner = start()
    in_dialog(examiner, "Ctrl+Shift+A", str(path), ["Return"], dialog_of(examiner, "Examine this application"))
    examiner.until(lambda: examiner.context.cursor.document)
    return examiner


def cell(examiner, number, key=BOLT):
    case = examiner.context.case
    return case.notes_on(key).cell(case.breakdown.named(number).feature.id)


def test_from_the_application_to_all_three_outputs(examiner, tmp_path):
    context = examiner.context
    application = context.cursor.key
    assert (context.case.details.subject, context.case.details.filed) == ("Oak peg", date(2031, 1, 5))
    open_document(examiner, BOLT)
    examiner.press("PgDown", "Shift+A")
    assert context.cursor.key == application
    examiner.press("Shift+A")
    assert (context.cursor.key, context.cursor.page) == (BOLT, 2)
    examiner.press("Alt+1", ".", "Shift+F", ".", "Alt+1", ".", "Alt+1", ".", "Alt+3")
    assert cell(examiner, "2.2").finding is Finding.NOT_SHOWN
    examiner.press(",", "Ctrl+0")
    assert examiner.window.casework.chart.conclusion.text() == "Claim 1: Proposed: X: XX2000001A1."
    context.events.page_focus_wanted.emit()
    in_dialog(examiner, "X")
    (citation,) = context.case.notes_on(BOLT).citations
    assert (citation.categories, citation.claims) == ((Category.X,), (1,))

    check, save = dialog_of(examiner, "Check and export"), ["Ctrl+A"]
    correct = ["End", "Tab", "Ctrl+A"], "figure 2", ["Return"]
    in_dialog(
        examiner,
        "Ctrl+E",
        check,
        *correct,
        ["Alt+L", "Down", "Return"],
        dialog_of(examiner, "Search report"),
        save,
        str(tmp_path / "r"),
    )
    assert "D1 X XX 2000001 A1 (EXAMPLE & SAMPLE LTD) 04.03.2020 Bolt with a <b>washer</b> Figur 2 1" in text_of(
        tmp_path / "r.docx"
    )
    chart = ["Alt+O", "Down", "Alt+L", "Up", "Return"], dialog_of(examiner, "Feature chart")
    in_dialog(examiner, "Ctrl+E", check, *chart, save, str(tmp_path / "c"))
    assert "1.2 a shaft; shown figure 2" in text_of(tmp_path / "c.docx")
    draft = ["Alt+O", "End", "Return"], dialog_of(examiner, "Draft for the action")
    in_dialog(examiner, "Ctrl+E", check, *draft, save, str(tmp_path / "d.pdf"))
    assert "a shaft (D1: figure 2);" in text_of(tmp_path / "d.pdf")


def test_a_cell_opens_its_passage_and_every_step_is_undone(examiner, start, stores):
    context, tools = examiner.context, examiner.window.casework
    open_document(examiner, BOLT)
    examiner.press("PgDown", "PgDown", ".", "Shift+F")
    open_document(examiner, NUT)
    examiner.press("Alt+2", "Ctrl+0", "Left")
    assert (context.cursor.key, context.cursor.page) == (BOLT, 3)
    before = context.case.breakdown
    context.commands.action("feature.join").trigger()
    assert (cell(examiner, "1.2").finding, len(cell(examiner, "1.2").passages)) == (Finding.PARTLY, 1)
    assert (
        tools.chart.model.headerData(1, tools.chart.view.verticalHeader().orientation()) == "1.2  a shaft; and a head,"
    )
    context.commands.action("feature.split").trigger()
    dialog_of(examiner, "Feature 1.2")()
    examiner.press("Ctrl+Right", "Return")
    back_to_window(examiner)
    assert [context.case.breakdown.named(each).feature.text for each in ("1.2", "1.3")] == ["a ", "shaft; and a head, "]
    examiner.press("Ctrl+Z", "Ctrl+Z")
    assert (context.case.breakdown, cell(examiner, "1.2").finding) == (before, Finding.SHOWN)
    context.commands.action("feature.highlight").trigger()
    context.commands.action("feature.search").trigger()
    assert context.highlights.spans("two shafts")[0][:2] == (4, 10)
    assert examiner.window.search_bar.editor.text() == "fullText:(shaft)"

    application = context.case.details.application.key
    examiner.window.close()
    stores.sources.opened.discard([application])
    later = start()
    later.until(lambda: later.context.cursor.document)
    back_to_window(later)
    later.press("Shift+A")
    later.until(lambda: later.context.cursor.document)
    assert (later.context.cursor.document.label, cell(later, "1.2", NUT).finding) == ("peg.txt", Finding.PARTLY)


def test_literature_is_cited_and_a_date_corrected_in_the_check(examiner, stores):
    context = examiner.context
    context.commands.action("case.cite_literature").trigger()
    dialog_of(examiner, "Cite other literature")()
    examiner.type("Muster, E.")
    examiner.press("Tab")
    examiner.type("On pegs")
    examiner.press("Return")
    dialog_of(examiner, "Cite MUSTER")()
    examiner.press("Return")
    back_to_window(examiner)
    open_document(examiner, BOLT)
    in_dialog(examiner, "X")
    assert [notes.d_label for notes in context.case.document_notes.values()] == ["D1", "D2"]
    examiner.press("Ctrl+E")
    dialog_of(examiner, "Check and export")()
    dialog = examiner.window.findChild(ExportDialog)
    assert "The date of MUSTER is not known" in dialog.warnings.text()
    examiner.press("End", "Tab", "Ctrl+A")
    examiner.until(lambda: not dialog.check.crop.image.isNull())
    examiner.type("1.2.2032")
    examiner.press("Return", "Alt+P")
    assert stores.library.documents([BOLT])[BOLT].bibliography.published == date(2032, 2, 1)
    examiner.until(lambda: "XX2000001A1 was filed earlier" in dialog.warnings.text() and dialog.pages)
    examiner.until(lambda: examiner.window.hits.model.hit(0).dating == "filed_earlier")
    dialog.reject()
