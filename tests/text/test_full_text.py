from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.library.records import pack_text, unpack_text
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.records import FULL_TEXT
from patviewer.model.structure import Section, Structure
from patviewer.text.boxes import turned_box
from patviewer.text.claims import in_force
from patviewer.text.full_text import full_text_of
from patviewer.text.locating import find_words, lines_of_spans, place_of_spans, place_on_page
from patviewer.text.page_columns import lacks_margins
from patviewer.text.text_places import TextPlaces
from tests.support.printing import (
    FULL,
    GRANT,
    LEFT,
    RIGHT,
    at,
    column,
    filled,
    grant_page,
    line_numbers,
    sheet,
    typed_page,
    words,
)


def read(pages, structure=None, **options):
    return full_text_of([words(page, **options) for page in pages], structure or Structure())


def spans(text, quoted):
    return find_words([piece.text for piece in text.pieces], quoted)[0].spans


def cite(text, quoted):
    return place_of_spans(text, spans(text, quoted)).citation


@pytest.fixture(scope="module", params=[False, True], ids=["by column", "across the columns"])
def grant(request):
    return read(GRANT, across=request.param)


def test_the_description_has_neither_front_page_nor_margins(grant):
    heading, first, *rest = grant.description
    assert (heading.text, heading.heading, heading.page, first.heading) == ("BACKGROUND", True, 4, False)
    assert first.text.endswith("an epoxy-based glue, and besides the glue that dowel also comprises a wedge.")
    assert not any(letter.isdigit() or letter == "*" for paragraph in rest for letter in paragraph.text)
    assert any(each.text.endswith("a mallet of hornbeam until it is flush.") for each in rest)


def test_claims_keep_their_numbers_and_their_indents(grant):
    assert [(claim.number, claim.language, claim.depends_on) for claim in in_force(grant.claims)] == [
        (1, "en", ()),
        (2, "en", (1,)),
        (6, "en", (1, 2)),
    ]
    assert grant.claims[0].text.splitlines() == [
        "A peg for joining two boards, the peg comprising:",
        "a shank of oak that is long enough to pass through both of the boards; and",
        "a wedge.",
    ]


@pytest.mark.parametrize(
    ("quoted", "citation"),
    [
        ("known dowel", "column 1, line 4"),
        ("epoxy based glue, and besides the glue that dowel also comprises", "column 1, lines 4-6"),
        ("The wedge is driven", "column 2, line 38"),
        ("mallet of hornbeam", "column 2, line 40 to column 3, line 1"),
        ("The wedqe is drivcn into a slot of the shank", "column 2, line 38"),
        ("It has a groove", "claim 2"),
        ("6. The peg of claim 1 or 2", "claim 6"),
    ],
)
def test_places_in_a_us_patent(grant, quoted, citation):
    assert cite(grant, quoted) == citation


@pytest.mark.parametrize("quoted", ["The screw is driven into a hole of the board", "edge", ""])
def test_other_words_are_not_found(grant, quoted):
    assert find_words([piece.text for piece in grant.pieces], quoted) == []


@pytest.mark.parametrize(
    ("page", "boxes", "citation"),
    [
        (2, [Box(0.2, 0.15, 0.8, 0.43)], "figure 1"),
        (2, [Box(0.2, 0.7, 0.8, 0.9)], "figure 2A"),
        (2, [Box(0.2, 0.6, 0.8, 0.7)], "figures 1, 2A"),
        (3, [], "figure 3"),
        (4, [Box(0.1, 0.145, 0.47, 0.172)], "column 1, lines 4-5"),
        (4, [], "column 1 to column 2"),
        (1, [], ""),
    ],
)
def test_places_of_regions_and_pages(grant, page, boxes, citation):
    assert place_on_page(grant, page, boxes).citation == citation


def test_what_was_read_is_stored_whole(grant):
    assert unpack_text(pack_text(grant)) == FULL_TEXT.read(FULL_TEXT.write(grant)) == grant


def test_the_offices_text_takes_its_places_from_the_pages(grant):
    described = [replace(each, number=f"{number:04}") for number, each in enumerate(grant.without_places().description)]
    shown = FullText((Paragraph("A note that is not printed.", "0099"), *described), grant.without_places().claims)
    places = TextPlaces(shown, grant)
    assert places.place(spans(shown, "known dowel")).citation == "column 1, line 4"
    assert places.place(spans(shown, "walnut")).citation == "claim 6"
    assert places.place(spans(shown, "A note")).citation == "paragraph [0099]"
    assert places.start_of(5) == spans(shown, "hornbeam")[0][:2]


def test_misread_and_lost_margin_numbers_are_outvoted():
    pages = [grant_page(first, filled([]), filled([]), numbered=first != 5) for first in (1, 3, 5, 7)]
    pages[1] = [(x, y, {"3": "9", "4": "A", "15": "is", "25": "55"}.get(text, text)) for x, y, text in pages[1]]
    pages[1].append(at(RIGHT, 41, "Ash."))
    pages[2].append(at(LEFT, 41, "Elm."))
    text = read(pages)
    assert [cite(text, tree) for tree in ("Ash", "Elm")] == ["column 4, line 41", "column 5, line 41"]
    assert not any(" is " in each.text or "55" in each.text for each in text.description)


def test_a_typed_page_is_cited_by_its_printed_number():
    pages = [GRANT[0], *(typed_page(n, [*filled([], 11), f"  Wood number {n * 111} is hard."]) for n in (1, 2, 3))]
    place = place_of_spans(text := read(pages), spans(text, "number 333"))
    assert (place.page, place.citation) == (4, "page 3, line 12")


def test_an_old_patent_counts_on_in_its_right_column():
    def page(number, margins):
        head = [(0.11, 0.07, str(number)), (0.45, 0.07, "900,001")]
        return [*head, *column(LEFT, filled([], 45)), *column(RIGHT, filled([f"Wood {number}."], 45)), *margins]

    left, right = line_numbers(0.08, 45), line_numbers(0.91, 45, shift=45)
    text = read([page(2, left + right), page(3, left)])
    assert [cite(text, f"Wood {n}") for n in (2, 3)] == [f"page {n}, right column, line 46" for n in (2, 3)]


@pytest.mark.parametrize("second", ["[0002]", "0002", "(0002)", "[0OO2]", "00021", "[000Z]"])
def test_paragraph_numbers_as_layers_read_them(second):
    lines = ["[0001] A peg is made as it is told in paragraph", "[0003] below.", "", "Woods", "", f"{second} Oak."]
    text = read([column(LEFT, [*lines, "[0003] Ash.", "[0004] Elm.", "[0005] Yew."])])
    assert [(each.number, each.text, each.heading) for each in text.description[1:4]] == [
        ("", "Woods", True),
        ("0002", "Oak.", False),
        ("0003", "Ash.", False),
    ]
    assert cite(text, "Ash. [0004] Elm") == "paragraphs [0003]-[0004]"


def test_nothing_runs_on_across_an_unread_page():
    pages = [column(LEFT, ["[0001] Oak.", "[0002] " + FULL]), [], column(LEFT, ["of hornbeam.", "[0009] Ash."])]
    assert cite(read(pages), "hornbeam") == ""
    pages = [column(LEFT, ["Claims", "1. A peg.", "2. The peg of claim 1 with"]), [], column(LEFT, ["hornbeam."])]
    assert cite(read(pages), "hornbeam") == ""


def test_paragraphs_and_claims_run_across_pages():
    first = [at(LEFT, 1, "[0001] A peg for the joining of boards, made of sea-"), (0.5, 0.95, "5")]
    lines = [
        "soned oak.",
        "Claims",
        "1. A peg of the kind",
        "2. The peg, with steps:",
        "1. Round.",
        "Ansprüche",
        "1. Dübel mit Kopf.",
    ]
    text = read([first, [(0.4, 0.05, "EP 9 000 001 B1"), *column(LEFT, lines)]]).without_places()
    assert [(each.number, each.text) for each in text.description] == [
        ("0001", "A peg for the joining of boards, made of seasoned oak.")
    ]
    assert text.claims == (
        Claim(1, "A peg of the kind", "en"),
        Claim(2, "The peg, with steps:\n1. Round.", "en"),
        Claim(1, "Dübel mit Kopf.", "de"),
    )


@pytest.mark.parametrize(
    ("lines", "numbers"),
    [
        ("Steps:|1. Cut it.|1. A peg.|2. The peg of claim 1.", [1, 2]),
        ("So it ends.|1-20. (canceled)|21. A peg.|22. The peg of claim 21.", [21, 22]),
        ("So it ends.|What is claimed is:|21. A peg.|22. The peg of claim 21.", [21, 22]),
        ("I claim:|A peg of oak.|JOHN EXAMPLE.", [1]),
        ("We claim:|L A peg.|2, The peg of claim 1.|S. The peg of claim 2.|4 The peg of claim 1.", [1, 2, 3, 4]),
        ("Claims|1. A peg.|2. The peg of claim|1. It is red.|3. A nut.|B. The nut of claim 3.", [1, 2, 3, 4]),
        (
            "【特許請求の範囲】|【請求項１】|ボルト。|【請求項２】|請求項１のボルト。|【発明の詳細な説明】|ボルトです。",
            [1, 2],
        ),
        (
            "Claims|A peg.|Peg as in claim 1.|Peg as in any foregoing claim.|Nut of oak.|5. Nut as in claim 4.",
            [1, 2, 3, 4, 5],
        ),
        (
            "Claims|1. A peg.|Peg as in claim 1.|Nut of oak.|Nut as in claim 3.|Signed by us.|Jena, in May.",
            [1, 2, 3, 4],
        ),
        ("1. Field|Pegs.|2. Background|Pegs break.", []),
    ],
)
def test_claims_among_the_lines(lines, numbers):
    claims = in_force(read([column(LEFT, lines.split("|"))]).claims)
    assert [claim.number for claim in claims] == numbers
    assert not claims or claims[0].text in ("A peg.", "A peg of oak.", "ボルト。")


def test_sets_of_claims_without_headings_are_told_by_their_language():
    lines = ["1. Dübel mit Kopf.", "2. Dübel nach Anspruch 1.", "1. A peg of oak.", "2. The peg of claim 1."]
    assert [claim.language for claim in read([column(LEFT, lines)]).claims] == ["de", "de", "en", "en"]


def test_text_under_a_wrong_bookmark_is_not_lost():
    structure = Structure.of({Section.DESCRIPTION: [1], Section.DRAWINGS: [2]})
    assert spans(read([column(LEFT, filled([])), column(LEFT, filled(["Hornbeam."]))], structure), "hornbeam")


def test_a_sideways_page_is_read_and_placed_as_it_lies():
    upright = words(column(LEFT, filled(["Hornbeam is hard."])))
    page = PageText(tuple(replace(word, box=turned_box(word.box, 90)) for word in upright.words))
    text = full_text_of([page], Structure())
    assert text.description[0].text == "Hornbeam is hard."
    (line,) = lines_of_spans(text, spans(text, "Hornbeam"))
    assert line.box.overlaps(page.words[0].box)


@pytest.mark.parametrize(
    ("captions", "figures"),
    [
        (["FIG. I", "F I G . 2A", "Figure 3"], "1@1 2A@2 3@3"),
        (["FIG. 1", "FIG. 24", "FIG. 3"], "1@1 2A@2 3@3"),
        (["FIG. 1", "", "FIG. 3"], "1@1 2A@2 3@3"),
        (["FIG. 1", "", "", "FIG. 3"], "1@1 3@4"),
        (["TO FIG. 3", "FIG. 77", "FIG. 3"], "3@3"),
    ],
)
def test_figure_labels(captions, figures):
    text = read([*(sheet((each, 0.8)) if each else sheet() for each in captions), GRANT[3]])
    assert (
        " ".join(f"{each.label}@{each.page}" for each in text.figures if each.is_read or "77" not in str(captions))
        == figures
    )


_texts = st.sampled_from(
    ["5", "10", "1.", "2.", "[0001]", "[0002]", "A", "claim", "Claims", "co-", "-", "FIG.", "螺", "\u3000", "²"]
)
_edges = st.floats(-0.1, 1.1)


@given(st.lists(st.lists(st.tuples(_texts, _edges, _edges, st.integers(0, 4)), max_size=14), max_size=3))
def test_any_words_are_read_without_an_error(pages):
    texts = [
        PageText(tuple(PageWord(word, Box(x, y, x + 0.03, y + 0.01), line) for word, x, y, line in page))
        for page in pages
    ]
    text = full_text_of(texts, Structure.of({Section.CLAIMS: [2]}))
    assert all(each.text and 1 <= each.page <= 3 for each in text.pieces)


def test_a_layer_without_margins_is_told_from_one_with_them():
    bare = [*column(LEFT, filled([])), *column(RIGHT, filled([]))]
    assert [lacks_margins(words(page)) for page in (bare, GRANT[3], GRANT[1])] == [True, False, False]


def test_no_figure_is_put_on_a_sheet_while_the_next_is_unread():
    assert [figure.label for figure in read([GRANT[3], sheet(("FIG. 1", 0.8)), []]).figures] == ["1"]


def test_columns_are_found_off_centre_with_misread_numbers_between_them():
    left = [
        (x - 0.05, y, f"{text} S0" if row % 5 == 0 else text)
        for row, (x, y, text) in enumerate(column(LEFT, filled([])))
    ]
    text = read([[*left, *column(RIGHT - 0.07, filled(["Hornbeam is hard."]))]], across=True)
    assert spans(text, "stays there. Hornbeam is hard")
