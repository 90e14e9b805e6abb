from dataclasses import replace

import pytest

from patviewer.casework.cases import Case
from patviewer.casework.document_notes import DocumentNotes, Passage
from patviewer.model.geometry import Box
from patviewer.model.progress import Progress
from patviewer.services.cases import up_to_date
from tests.support.printing import GRANT, LEFT, LETTER, write

NUMBER = "US9000001B2"


@pytest.fixture(scope="module")
def grant(tmp_path_factory):
    return write(tmp_path_factory.mktemp("grant") / f"{NUMBER}.pdf", GRANT)


def test_text(run, run_json, grant):
    text = run_json("text", grant)
    assert text["abstract"] == "A peg of seasoned oak that swells in its hole."
    assert text["description"][0] == {"text": "BACKGROUND", "heading": True, "paragraph": None, "page": 4}
    assert [(each["number"], each["depends_on"]) for each in text["claims"]] == [(1, []), (2, [1]), (6, [1, 2])]
    assert text["figures"] == [{"label": "1", "page": 2}, {"label": "2A", "page": 2}, {"label": "3", "page": 3}]
    assert "\n6. The peg of claim 1 or 2" in run("text", grant)[1]


def test_locate(run, run_json, grant):
    (place,) = run_json("locate", grant, "epoxy based glue")["places"]
    expected = {"citation": "column 1, lines 4-5", "page": 4, "column": 1, "line": 4, "last_line": 5, "exact": True}
    assert place.items() >= (expected | dict.fromkeys(("paragraph", "claim", "printed_page"))).items()
    assert run("locate", grant, "swells", "in")[:2] == (0, "abstract: “swells in”\n")
    assert run_json("locate", grant, "a bolt of steel") == {"places": []}
    assert run("locate", grant, "?!")[::2] == (2, "Give some words to look for.\n")


def test_a_broken_word_is_found_in_both_readings(run_json, grant):
    run_json("import", grant)
    queries = ['"epoxy based glue"', '"an epoxybased glue"', '"also comprises a wedge"', "prises", "inventors"]
    assert [run_json("search", f"description:{query}")["total"] for query in queries] == [1, 1, 1, 0, 0]


def test_words_have_their_boxes_and_old_marks_get_their_place(run_json, grant, services, stores):
    run_json("import", grant)
    route, document = services.documents.find(NUMBER, "library", progress := Progress())
    (found,) = services.text.locate(route, document, "known dowel", progress)
    ((page, (box,)),) = services.text.boxes_of(route, document, found, progress).items()
    assert (page, box.left, box.right) == pytest.approx((4, LEFT + 20 * LETTER, LEFT + 31 * LETTER), abs=0.002)
    (found,) = services.text.locate(route, document, "mallet of hornbeam", progress)
    assert list(services.text.boxes_of(route, document, found, progress)) == [4, 5]

    bare = Passage("a", 4, (box,), "known dowel", file=document.file)
    passages = (bare, replace(bare, id="b", place="as typed"), Passage("c", 3, (Box(0.2, 0.2, 0.6, 0.6),)))
    case = up_to_date(stores, Case("case", document_notes=(DocumentNotes(document.key, passages=passages),)))
    assert [each.locator for each in case.document_notes[0].passages] == ["column 1, line 4", "as typed", "figure 3"]
