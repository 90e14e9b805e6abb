import pytest

from patviewer.casework.quoting import is_quotation


@pytest.mark.parametrize(
    ("words", "found", "same"),
    [
        ("a defined flow of 10 l", "a de?ned ?ow of lO l", True),
        ("the modern peg", "the modem peg", True),
        ("the peg holds the board", "the peg (12) holds the board", True),
        ("a gap of 1,5 mm", "a gap of 1.5 mm", True),
        ("a gap of 80 mm", "a gap of 60 mm", False),
        ("a gap of 8 mm or less", "a gap of 8 mm or more", False),
        ("the lid is locked", "the lid is not locked", False),
        ("the lid is locked", "the lid is unlocked", False),
        ("a lid with a lock", "a lid without a lock", False),
    ],
)
def test_letters_may_be_misread_but_not_words_or_figures(words, found, same):
    assert is_quotation(words, found, exact=False) is same


def test_a_decimal_point_counts():
    assert not is_quotation("a gap of 15 mm", "a gap of 1.5 mm", exact=True)
