import pytest

from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.text.prose import Prose
from tests.support.printing import GRANT, typed_page, words


def prose(*lines):
    """Each word is a tenth of the page wide, and each line a hundredth high."""
    words = (
        PageWord(word, Box(column / 10, row / 50, (column + 1) / 10, row / 50 + 0.01), row)
        for row, line in enumerate(lines)
        for column, word in enumerate(line.split())
    )
    return Prose(PageText(tuple(words)))


@pytest.mark.parametrize(
    ("lines", "text"),
    [
        (("a lock wa-", "sher"), "a lock washer"),
        (("an Fe-", "Cr alloy"), "an Fe-Cr alloy"),
        (("Vor-", "und Nachteile"), "Vor- und Nachteile"),
        (("high speed, high-", "speed"), "high speed, high-speed"),
        (("一种螺", "栓"), "一种螺栓"),
    ],
)
def test_lines_run_together(lines, text):
    assert prose(*lines).text == text


def test_a_stretch_has_a_box_on_each_of_its_lines():
    page = prose("a lock wa-", "sher holds")
    first, second = page.boxes(2, 13)
    assert (first.left, first.right, second.left, second.right) == pytest.approx((0.1, 0.3, 0, 0.1))
    assert second.top == pytest.approx(0.02)
    (part,) = page.boxes(3, 5)
    assert (part.left, part.right) == pytest.approx((0.125, 0.175))


def test_a_drag_takes_whole_words_in_either_direction():
    page = prose("one two three four five", "six seven", "eight")
    for ends in (((0.15, 0.005), (0.45, 0.025)), ((0.45, 0.025), (0.15, 0.005))):
        assert page.text[slice(*page.between(*ends))] == "two three four five six seven"


def test_line_numbers_are_not_text_but_a_drawings_numerals_are():
    page = Prose(words(typed_page(2, ["a lock washer of hard steel"] * 20)))
    assert page.text.endswith("PCT/EP2098/000001 - 2 - " + " ".join(["a lock washer of hard steel"] * 20))
    assert prose("5", "10", "15", "20").text == "5 10 15 20"


def test_a_layer_that_runs_across_both_columns_is_read_down_each():
    page = Prose(words(GRANT[3], across=True))
    start = page.text.index("epoxy-based glue")
    assert [round(box.left, 1) for box in page.boxes(start, start + 16)] == [0.4, 0.1]
