import pytest

from patviewer.casework.document_notes import Passage
from patviewer.casework.locating import locate
from patviewer.model.documents import Claim, FullText, Paragraph

TEXT = FullText((Paragraph("A bolt holds.", "0001"), Paragraph("The bolt turns.", "0002")), (Claim(1, "My bolt."),))


@pytest.mark.parametrize(
    ("words", "place", "spans"),
    [
        ("bolt", "", [(0, 2, 6)]),
        ("bolt", "[0002]", [(1, 4, 8)]),
        ("bolt", "claim 1", [(2, 3, 7)]),
        ("holds.\n[0002] The", "[0001]-[0002]", [(0, 7, 13), (1, 0, 3)]),
        ("nut", "[0001]", []),
    ],
)
def test_a_passage_is_found_by_its_words_and_its_place(words, place, spans):
    assert locate(Passage("p", 0, (), words, place), TEXT) == spans
