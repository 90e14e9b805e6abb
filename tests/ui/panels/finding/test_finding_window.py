from patviewer.casework.cases import CaseDetails
from patviewer.casework.features import Breakdown, ClaimFeatures, Feature
from patviewer.ui.panels.finding.language_dialog import LanguageDataDialog
from tests.support import language
from tests.support.dialogs import back_to_window, dialog_of, in_dialog

CLAIM = "A rung folded on a hinge."


def test_from_a_claim_to_similar_documents_their_order_and_a_passage(start, stores, monkeypatch):
    def shown():
        return [str(key)[-3] for key in context.results.keys]

    def sort(order):
        context.commands.action(f"hits.sort_{order}").trigger()
        examiner.until(lambda: window.hits.arrangement.merits.merits)

    language.install(stores.home, monkeypatch)
    stores.library.add_all(language.documents())
    examiner = start()
    context, window = examiner.context, examiner.window
    context.case.change("", CaseDetails(claims=f"1. {CLAIM}"), Breakdown((ClaimFeatures(1, (Feature.of(CLAIM),)),)))
    examiner.settle()

    in_dialog(examiner, "Ctrl+Shift+D")
    assert (shown()[0], context.case.sets[-1].query) == ("1", "Similar to claim 1 of the application")
    assert window.search_bar.editor.text() == ""

    examiner.search("(ti:spade and ab:shaft) or ti:folding or ti:Klappleiter")
    assert shown() == ["3", "2", "1"]
    sort("concepts")
    assert shown() == ["2", "3", "1"]
    sort("nearness")
    assert shown() == ["1", "3", "2"]

    context.cursor.show(context.results.keys[0])
    examiner.press("Alt+P")
    proposing, key = window.casework.proposing, context.cursor.key
    examiner.until(lambda: proposing.proposals)
    assert window.casework.features.proposals.isVisible()
    assert "joined to the rail by a hinge" in proposing.current.passage.text
    assert not context.case.notes_on(key)
    best, second, third = proposing.proposals[:3]
    examiner.press("Alt+Y", "Alt+Backspace")
    notes = context.case.notes_on(key)
    assert (notes.passages, notes.cells[0].passages) == ((best.passage,), (best.passage.id,))
    assert proposing.current == third
    examiner.press("Alt+P", "Alt+P")
    examiner.until(lambda: proposing.proposals)
    assert not {best.passage.text, second.passage.text} & {each.passage.text for each in proposing.proposals}

    examiner.press("Ctrl+L")
    examiner.type("ti:spade")
    in_dialog(examiner, "Ctrl+T", dialog_of(examiner, "Further terms"), ["Space"])
    assert window.search_bar.editor.text() == "ti:(spade or Spaten)"

    stores.language.remove()
    context.commands.action("find.language_data").trigger()
    examiner.settle()
    dialog = window.findChild(LanguageDataDialog)
    assert dialog.hosts.text().endswith("huggingface.co, ftp.tu-chemnitz.de")
    dialog.reject()
    back_to_window(examiner)
