import pytest

from patviewer.text.line_joining import Vocabulary, flowed, join_lines, other_readings

USAGE = ["so it comprises a different high speed sensor in the water, however rotating it is"]
LOST = ["a dif", "ferent one that com", "prises a sen", "sor"]


def readings(lines, usage=USAGE):
    text, _, breaks = join_lines(lines, Vocabulary(usage))
    return [text, *(other for _, _, other in other_readings(text, breaks))]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("it com-|prises", ["it comprises"]),
        ("an epoxy-|based glue", ["an epoxy-based glue", "an epoxybased glue"]),
        ("a high-|speed cut", ["a high-speed cut", "a highspeed cut"]),
        ("is water-|proof", ["is waterproof", "is water proof"]),
        ("an Fe-|Cr alloy", ["an Fe-Cr alloy", "an FeCr alloy"]),
        ("from 10-|20 mm", ["from 10-20 mm"]),
        ("Vor-|und Nachteile", ["Vor- und Nachteile"]),
        ("a mea\u00ad|suring", ["a measuring", "a mea suring"]),
        ("a differ|ent one", ["a different one"]),
        ("a horn|beam", ["a horn beam"]),
        ("一种螺|栓", ["一种螺栓"]),
        ("커넥티|드 기기", ["커넥티드 기기", "커넥티 드 기기"]),
    ],
)
def test_both_readings_of_a_lines_end(lines, expected):
    assert readings(lines.split("|")) == expected


@pytest.mark.parametrize(
    ("lines", "text"),
    [
        ("a rota|tion", "a rotation"),
        ("a con|densate", "a condensate"),
        ("the sen|Sor", "the sensor"),
        ("in the|water", "in the water"),
        ("a high|speed", "a high speed"),
        ("two seasoned|boards", "two seasoned boards"),
    ],
)
def test_a_layer_that_has_lost_its_hyphens(lines, text):
    assert readings(lines.split("|"), USAGE + LOST)[0] == text


def test_a_few_lines_flow():
    assert flowed(" A peg of sea-\nsoned\n\noak ") == "A peg of seasoned oak"
    assert flowed("\n") == ""
