import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.model.documents import Claim, Document, FullText, Paragraph
from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.numbers import LocalId
from patviewer.model.structure import Section, Structure
from patviewer.text.parts_list import parts_list
from patviewer.text.reference_signs import figures_in, sign_spans

DOCUMENT = Document(LocalId("0123456789ab"))


def parts(*paragraphs, drawn=(), claims=()):
    words = tuple(
        word
        if isinstance(word, PageWord)
        else PageWord(word, Box(0.2 + n / 20, 0.2 + n / 20, 0.23 + n / 20, 0.22 + n / 20), n)
        for n, word in enumerate(drawn)
    )
    text = FullText(tuple(map(Paragraph, paragraphs)), tuple(Claim(n, each) for n, each in enumerate(claims, 1)))
    return parts_list(DOCUMENT, text, {5: PageText(words)})


def names(*paragraphs, **options):
    return {part.sign: part.name for part in parts(*paragraphs, **options).parts}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The housing 12 is closed by a hinged cover 14.", {"12": "housing", "14": "hinged cover"}),
        ("A lever (12a) and the pin 12′ are fixed to it.", {"12a": "lever", "12'": "pin"}),
        ("The arms 3, 4 and 5 are bent.", {"3": "arms", "4": "arms", "5": "arms"}),
        ("The legs 12a-12c are short.", {"12a": "legs", "12b": "legs", "12c": "legs"}),
        ("The rollers 20 to 24 are driven.", {"20": "rollers", "24": "rollers"}),
        ("Reference numeral 1 in FIG. 3B represents a foil for the inventions (7) to (9).", {"1": "foil"}),
        ("Reference numeral 7 denotes a valve seat of steel.", {"7": "valve seat"}),
        (
            "Das Gehäuse (12) ist mit dem Deckel 14 und der Wand des Gehäuses 12 fest.",
            {"12": "Gehäuse", "14": "Deckel"},
        ),
        ("Die obere Platte 16 ist mit einer Mutter (4, Fig. 1) fest.", {"16": "obere Platte", "4": "Mutter"}),
        ("Le boîtier (12) est relié par l'arbre de sortie 14 et une vis.", {"12": "boîtier", "14": "arbre de sortie"}),
        (
            "Bezugszeichenliste 1 Deckel 2 Griff 3, 4 innere Ringe",
            {"1": "Deckel", "2": "Griff", "3": "innere Ringe", "4": "innere Ringe"},
        ),
    ],
)
def test_signs_get_their_names(text, expected):
    assert names(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "The method of claim 1 is shown in the Fig. 3 and the Figures 4 and 5.",
        "It was known in the year 1998, and from the standard 2004.",
        "The gap is 12 mm, with a wall 3 mm thick and a share 5 % higher.",
        "It has a rod 2.5 times as long, and the load 10-20 kg.",
        "It comprises 3 layers and lasts about 40 cycles.",
        "See the Table 2, the Example 4 and the patent 5,123,456.",
        "Die Dicke beträgt 12 und ist nach Anspruch 3 mit der Figur 2 bei einer Temperatur 20 °C fest.",
        "A three-dimensional (3D) image of the gas CO2 is made.",
        "It has an on-chip 8-Way cache and a small 3-phase motor.",
        "FIG. 2 is an exploded view of the device.",
    ],
)
def test_other_numbers_are_no_signs(text):
    assert names(text) == {}


def test_a_drawing_settles_doubtful_signs():
    text = "The rollers 20 to 24 are driven in the step S101, and the lens L1 is at the stop 1910."
    found = names(text, drawn=["22", "S101", "1910"])
    assert found == {"20": "rollers", "22": "rollers", "24": "rollers", "1910": "stop", "S101": "step"}


def test_the_name_is_the_one_mostly_used_in_the_language_of_the_description():
    found = names(
        "The drive shaft 5 is long and the worn drive shaft 5 is bent, so that the part 5 has to go.",
        claims=["Die Welle (5) ist mit der Welle (5) und einer Welle (5) und der Welle (5) fest."],
    )
    assert found == {"5": "drive shaft"}


def test_a_list_of_signs_may_have_a_paragraph_for_each():
    found = names(
        "Reference Signs List", "10 pump", "12: outlet valve", "It is clear that the seal 14 may be left out."
    )
    assert found == {"10": "pump", "12": "outlet valve", "14": "seal"}


@pytest.mark.parametrize(
    ("heading", "entries", "expected"),
    [
        (
            "Bezugszeichenliste",
            "1 Motor\n1 a 3phasige Leitung\nL Länge\n2 Wand des Motors 1",
            "1a 3phasige Leitung|2 Wand des Motors 1",
        ),
        ("Bezugszeichen:", "Motor 1\nWand 2", "2 Wand"),
        ("Liste der verwendeten Bezugszeichen", "1 Motor\nS1, S2 Schritte", "S1 Schritte|S2 Schritte"),
        ("DESCRIPTION OF THE REFERENCE NUMERALS", "1: Motor, 2...wall; 3 - inner wall", "2 wall|3 inner wall"),
        ("[Explanation of Symbols]", "1 Motor\n2a-2c walls", "2a walls|2b walls|2c walls"),
        ("Liste des signes de référence", "(1) Motor\n(2) paroi, côté gauche", "2 paroi, côté gauche"),
        ("【符号の説明】", "１\u3000Motor\n２０\u3000壁", "20 壁"),
    ],
)
def test_a_printed_list_names_the_parts_whatever_the_text_says(heading, entries, expected):
    found = names(
        "Ein Antrieb (1), ein Antrieb (1), ein Antrieb (1), ein Antrieb (1).", heading, entries, "8 " + "word " * 20
    )
    assert "|".join(f"{sign} {name}" for sign, name in found.items()) == f"1 Motor|{expected}"


def test_parts_know_their_mentions_and_their_spots():
    text = "The housing 12 has a cover 14."
    housing, cover, stray = parts("Nothing here.", text, claims=["A housing (12)."], drawn=["12", "99"]).parts
    assert [(each.paragraph, each.claim) for each in housing.mentions] == [(1, 0), (2, 1)]
    assert text[housing.mentions[0].start : housing.mentions[0].end] == "12"
    assert (housing.pages, cover.pages, stray.pages, stray.name) == ((5,), (), (5,), "")


@pytest.mark.parametrize(
    ("read", "signs"),
    [
        ("-12", ["12"]),
        ("1O", ["10"]),
        ("/2", ["12"]),
        ("12A", ["12a"]),
        ("10,12", ["10", "12"]),
        ("1012", ["10", "12"]),
    ],
)
def test_misread_numerals_are_mended_by_the_text(read, signs):
    found = parts("The pump 10 has a valve 12 and a seat 12a.", drawn=[read]).parts
    assert [part.sign for part in found if part.locations] == signs


def test_headers_captions_and_scales_hold_no_numerals():
    header = [PageWord(text, Box(0.3 + n / 10, 0.04, 0.38 + n / 10, 0.06), 0) for n, text in enumerate(["Sheet", "2"])]
    caption = [PageWord("FIG.", Box(0.4, 0.8, 0.45, 0.82), 1), PageWord("3A", Box(0.46, 0.8, 0.5, 0.82), 1)]
    scale = [PageWord(str(10 * n), Box(n / 10, 0.7, n / 10 + 0.03, 0.72), 1 + n) for n in range(1, 6)]
    page_number = PageWord("2", Box(0.49, 0.94, 0.51, 0.96), 9)
    found = parts("The pump 2 has a valve 10.", drawn=[*header, *caption, *scale, page_number])
    assert [(part.sign, part.locations) for part in found.parts] == [("2", ()), ("10", ())]
    assert found.caption_of("3a").box == found.caption_of("3").box == Box(0.4, 0.8, 0.5, 0.82)
    assert found.caption_of("4") is None


def test_measurements_on_a_sheet_are_no_numerals():
    text = "The pump 14 has a valve 2."
    assert not any(part.locations for part in parts(text, drawn=["14,2"]).parts)
    assert not any(part.locations for part in parts(text, drawn=["14", *(f"{n}.5" for n in range(9))]).parts)


def test_words_on_the_front_page_name_no_parts():
    structure = Structure.of({Section.BIBLIOGRAPHY: [1], Section.DESCRIPTION: [2]})
    text = FullText((Paragraph("the Main Street 5", page=1), Paragraph("the pump 6", page=2)))
    assert [part.sign for part in parts_list(Document(DOCUMENT.key, structure=structure), text, {}).parts] == ["6"]


@pytest.mark.parametrize("join", [", ", "-", " , and "])
def test_a_long_row_of_numbers_comes_to_an_end(join):
    row = join.join(map(str, range(10, 200)))
    assert list(sign_spans(f"{row}, 1.")) == []
    assert len(list(figures_in(f"Figs. {row}."))) == 190


def test_figures_are_found_in_the_text():
    text = "As FIGS. 1A and 2 show, and Figur 3, but no config 4."
    assert [(name, text[start:end]) for name, start, end in figures_in(text)] == [
        ("1a", "FIGS. 1A"),
        ("2", "2"),
        ("3", "Figur 3"),
    ]


@given(
    st.lists(st.sampled_from([*"()-,.'′ ²٣", "the ", "arm ", "de ", "l'", "12", "3a", "S1", " to ", "Fig. "])).map(
        "".join
    )
)
def test_any_text_gives_spans_that_hold_their_signs(text):
    for sign, start, end in sign_spans(text):
        assert text[start:end].replace("′", "'") == sign
    assert all(part.sign for part in parts(text, drawn=text.split()[:9]).parts)
