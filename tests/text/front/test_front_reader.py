import random
from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patviewer.model.field_origins import Doubt, FrontField
from patviewer.model.geometry import PageText
from patviewer.model.numbers import PublicationNumber
from patviewer.text.front.offices import fits_year
from patviewer.text.front.reader import front_part, read_front
from tests.support import front_pages as art
from tests.support.front_pages import drawn

PEG = "A peg of oak has a head which is split in two, so that a wedge can be driven into it."
EXPECTED = {
    "US": "US9000001B2 2015-04-07 2011-04-22|OAK PEG WITH A SPLIT HEAD|Example Co., Ltd.|Ann Example;Bo Sample, Jr.|"
    "F16B13/06;A01G9/12;F16B13/061|DE 102010000001 2010-04-26;US 61/000,001 2010-05-03|"
    "WO2011000001 2011-11-03;US20130000001A1 2013-01-03|US5000001A;US5000002A;EP0900001A1|A peg of oak has a head "
    "which is split in two, so that a wedge (12) can be driven into it. The halves of the head then spread in "
    "the bore.",
    "US_APPLICATION": f"US20130000001A1 2013-01-03 2011-04-22|OAK PEG|Ann Example|Ann Example|F16B13/06||||{PEG}",
    "US_1970S": "US3900001 1975-08-19 1974-04-22|OAK PEG|Board of Regents, Example University of Arizona|"
    f"Ann Example;Bo Sample|F16B13/06||||{PEG}",
    "US_1960S": "US3450001 1969-06-17 1967-04-22|OAK PEG|Example Company, Inc.|Ann B. Example;Bo Sample|F16B13/06|"
    f"DE  1966-05-03|||{PEG}",
    "US_1930S": "US2117001 1938-05-10 1936-04-22|OAK PEG|Example Limited|Ann Example||GB  1935-05-03|||",
    "US_1900S": "US895001 1908-08-04 1907-04-22|OAK PEG|EXAMPLE & SONS|ANN EXAMPLE;BO SAMPLE|||||",
    "EP": "EP3000001B1 2020-03-11 2014-04-22|OAK PEG WITH A HEAD THAT IS SPLIT IN TWO SO THAT A WEDGE CAN BE DRIVEN "
    "INTO IT FROM ABOVE AND SPREAD IT|Example Fastening Corporation|EXAMPLE, Ann;SAMPLE, Bo|F16B13/06|"
    "JP 2013000001 2013-04-23|WO2014000001 2014-10-30;EP3000001A 2016-03-30|EP0900001A1;US5000001A|",
    "EP_1980S": "EP0100001A2 1984-02-08 1983-04-22|Oak peg|Example Limited|Example, Ann;Sample, Bo|F16B13/06|"
    "JP 60001/82 1982-04-23|||A peg (1) of oak has a head which is split in two, so that a wedge can be driven into "
    "the head (12) from above, by which the halves of the head are spread apart and pressed against the wall, and the "
    "halves then hold in the bore by the force of friction alone.",
    "DE": "DE102014000001B4 2020-03-12 2014-04-22|Dübel aus Eiche|Beispiel GmbH & Co. KG|Beispiel, Anna;Muster, Bo|"
    "F16B13/06|DE 102013000001.5 2013-04-23|DE102014000001A1 2015-10-22|US5000001A|"
    "Dübel (1) aus Eiche mit einem Kopf, der gespalten ist, so dass sich ein Keil (12) eintreiben lässt.",
    "WO": "WO2020000001A1 2020-03-12 2019-04-22|OAK PEG|EXAMPLE FASTENINGS LTD|EXAMPLE, Ann;SAMPLE, Bo|F16B13/06|"
    "GB 1800001.5 2018-04-23|||"
    "A peg (1) of oak has a head which is split in two, so that a wedge can be driven into it (12) from above.",
    "CN": "CN119000001B 2020-03-10 2014-04-22|一种木销|示例公司|甲某;乙某|F16B13/06||CN119000001A 2015-10-21||一种销。",
}


def told(front):
    its = front.bibliography
    lists = (
        its.applicants,
        its.inventors,
        (*its.ipc, *its.cpc),
        [f"{each.country} {each.number} {each.filed}" for each in its.priorities],
        [f"{each.number} {each.published}" for each in its.earlier],
        its.citations,
    )
    head = f"{front.number} {its.published} {its.filed}"
    return "|".join((head, its.title, *(";".join(map(str, each)) for each in lists), its.abstract))


def read(*pages, name="", second=None):
    named = PublicationNumber.try_parse(name.removesuffix(".pdf"))
    return read_front([drawn(each) for each in pages], named, name, second and {1: drawn(second, recognised=True)})


def doubts(front):
    return {each.field.value: each.doubt for each in front.bibliography.origins if each.doubt}


@pytest.mark.parametrize("layout", EXPECTED)
def test_every_field_of_each_layout(layout):
    assert told(read(getattr(art, layout))) == EXPECTED[layout]


@pytest.mark.parametrize("layout", ["US", "EP", "DE", "WO"])
def test_the_order_of_the_words_and_a_slanting_scan_change_nothing(layout):
    words = list(drawn(getattr(art, layout), slope=0.008).words)
    random.Random(1).shuffle(words)
    assert told(read_front([PageText(tuple(words))])) == EXPECTED[layout]


@pytest.mark.parametrize("layout", ["US", "EP", "DE", "WO", "CN"])
def test_a_clean_page_leaves_no_doubt(layout):
    assert doubts(read(getattr(art, layout), "WO 2020/000001          PCT/GB2019/000001")) == {}


def test_each_field_has_the_box_of_its_own_words():
    page = drawn(art.US)
    bibliography = read_front([page]).bibliography

    def inside(field):
        box = bibliography.origin(field).box
        return " ".join(word.text for word in page.words if word.box.overlaps(box))

    assert inside(FrontField.TITLE) == "(54) OAK PEG WITH A SPLIT HEAD"
    assert inside(FrontField.NUMBER) == "(12) United States Patent (10) Patent No.: US 9,000,001 B2"
    assert inside(FrontField.FILED) == "(22) PCT Filed: Apr. 22, 2011"


def test_other_languages_are_kept():
    assert [each.language for each in read(art.EP).bibliography.titles] == ["en", "de", "fr"]
    assert [each.language for each in read(art.WO).bibliography.abstracts] == ["en", "fr"]


NO_BARCODE = art.US.replace("USOO9000001B2", "")
MISREAD = NO_BARCODE.replace("9,000,001", "9,000,007")


@pytest.mark.parametrize(
    ("pages", "name", "number", "doubt"),
    [
        ([NO_BARCODE], "", "US9000001B2", Doubt.UNCONFIRMED),
        ([NO_BARCODE, art.US_SHEET], "", "US9000001B2", None),
        ([NO_BARCODE], "9000001.pdf", "US9000001B2", None),
        ([MISREAD, art.US_SHEET, art.US_SHEET], "", "US9000001B2", None),
        ([MISREAD, art.US_SHEET], "", "US9000007B2", Doubt.CONTRADICTED),
        ([MISREAD], "US9000001.pdf", "US9000001B2", Doubt.CONTRADICTED),
        ([art.US], "US9000002.pdf", "US9000001B2", None),
        ([art.US.replace("9,000,001", "3,000,001")], "", "US9000001B2", Doubt.UNCONFIRMED),
        ([NO_BARCODE.replace("9,000,001", "3,000,001")], "", "US3000001B2", Doubt.IMPLAUSIBLE),
        (["May 10, 1938.     117,001\nFiled April 22, 1936", art.US_1930S], "", "US2117001", None),
        (["Dear Sirs,\nplease find it enclosed.", art.EP], "", "EP3000001B1", None),
    ],
)
def test_the_number_is_checked_against_heads_name_and_year(pages, name, number, doubt):
    front = read(*pages, name=name)
    assert (str(front.number), doubts(front).get("number")) == (number, doubt)


def test_a_date_on_which_nothing_was_granted_is_left_out_unless_a_head_has_the_right_one():
    misread = art.US.replace("Apr. 7, 2015", "Apr. 1, 2015")
    assert (read(misread).bibliography.published, doubts(read(misread))["published"]) == (None, Doubt.IMPLAUSIBLE)
    assert read(misread, art.US_SHEET).bibliography.published == date(2015, 4, 7)


@pytest.mark.parametrize(
    ("number", "year", "fits"),
    [
        ("US2117001", 1938, True),
        ("US117001", 1938, False),
        ("WO2020000001A1", 2028, False),
        ("EP3000001B1", 2020, True),
    ],
)
def test_numbers_have_their_years(number, year, fits):
    assert fits_year(PublicationNumber.parse(number), date(year, 6, 1)) is fits


@pytest.mark.parametrize(
    ("printed", "misread", "field", "doubt", "left"),
    [
        ("F16B 13/06 ", "F16B 13706 ", "ipc", Doubt.GARBLED, 0),
        ("AO1G 9/12", "A19G 9/12", "ipc", Doubt.INCOMPLETE, 1),
        ("Sample, Jr.", "Sam|?e, Jr.", "inventors", Doubt.INCOMPLETE, 1),
        ("5,000,002 A", "8,000,002 A", "citations", Doubt.INCOMPLETE, 2),
        ("Jan. 3, 2013", "Jan. 8, 2013", "earlier", Doubt.IMPLAUSIBLE, 2),
        ("May 3, 2010", "May 3, 2016", "priorities", Doubt.INCOMPLETE, 1),
    ],
)
def test_a_misreading_is_told(printed, misread, field, doubt, left):
    front = read(art.US.replace(printed, misread))
    assert (doubts(front), len(getattr(front.bibliography, field))) == ({field: doubt}, left)


def test_a_second_reading_fills_confirms_and_contradicts():
    first = NO_BARCODE.replace("F16B 13/06 ", "F16B 13706 ").replace("OAK PEG", "OAK PIG")
    assert doubts(read(first)).keys() == {"number", "ipc"}
    front = read(first, second=NO_BARCODE)
    assert (told(front), doubts(front)) == (EXPECTED["US"], {"title": Doubt.CONTRADICTED})


def test_names_in_old_print_are_in_doubt_until_two_readings_agree():
    assert doubts(read(art.US_1930S)).keys() == {"title", "applicants", "inventors"}
    assert doubts(read(art.US_1930S, second=art.US_1930S)) == {}
    front = read(art.US_1930S.replace("OAK PEG", "OAK PEEG"), second=art.US_1930S)
    assert (front.bibliography.title, doubts(front).keys()) == ("OAK PEG", {"title"})
    assert front_part(PageText(drawn(art.US_1930S).words[::-1]), is_first=False) == 0.45


def test_an_abstract_goes_on_where_the_next_page_has_it():
    cut = art.US.replace("ves of the head then spread in the bore.", "              (Continued)")
    rest = f"{' ' * 40}US 9,000,001 B2\n{' ' * 45}Page 2\n\n\n\nves of the head then spread in the bore."
    assert doubts(read(cut))["abstract"] is Doubt.INCOMPLETE
    assert told(read(cut, rest)) == EXPECTED["US"]
    pages = [drawn(cut), drawn(rest.removesuffix(" the bore."))]
    assert doubts(read_front(pages))["abstract"] is Doubt.INCOMPLETE
    assert told(read_front(pages, second={1: drawn(cut), 2: drawn(rest)})) == EXPECTED["US"]


def test_only_front_pages_and_the_rest_of_their_abstract_are_read_twice():
    rest = f"{' ' * 45}Page 2\n\n\n\n\nves of the head then spread in the bore."
    pages = (art.US, art.US_1930S, rest, art.US_SHEET, f"{PEG}\n" * 20)
    assert [front_part(drawn(page), is_first=False) for page in pages] == [1, 0.45, 0.35, 0, 0]


@pytest.mark.parametrize(
    ("text", "number", "published"),
    [
        (
            "(43) Datum            (10) Nummer\n05. März 2020 WO 2020/000001 Al\nWIPO PCT",
            "WO2020000001A1",
            "2020-03-05",
        ),
        ("(19) RU (11) 2 000 001 (13) С1\n(51) МПК\n(45) Опубликовано: 19.07.1993", "RU2000001C1", "1993-07-19"),
        ("(12) UK Patent Application (19) GB (11) 2 000 001 (13) A\n(21) Application No: 1.1", "GB2000001A", "None"),
        ("(19) RÉPUBLIQUE FRANÇAISE\n(11) N° de publication : 2 900 001\n(21) N° : 07 00001", "FR2900001", "None"),
        (
            "(19) 대한민국특허청(KR)\n(11) 공개번호 10-2015-0000001\n(43) 공개일자 2015년01월05일",
            "KR20150000001A",
            "2015-01-05",
        ),
        ("(10) DE 699 00 001 T2 2004.01.01\n(97) Veröffentlichung:\nEP 9 000 001 B1", "DE69900001T2", "2004-01-01"),
        ("(No Model.)\nNo. 528,001. Patented Oct. 30, 1894.", "US528001", "1894-10-30"),
        ("JP 2018-100001 A 2018.9.20\n(57)【要約】", "JP2018100001A", "2018-09-20"),
        ("(19)日本国特許庁(JP)\n(11)特開平10-100001\n(43)公開日 平成10年(1998)4月21日", "JPH10100001A", "1998-04-21"),
        ("European Patent Office\n(Tî) Publication number : 0 0 6 0 0 0 1\nB 1", "EP0060001B1", "None"),
        ("(56) References cited:\nUS 5,000,001 A\nDE 19 900 001 A1", "None", "None"),
        ("(65) Prior Publication Data\nUS 2015/0000001 A1", "None", "None"),
        ("Dear Sirs,\nas EP 9 000 001 A1 shows, the peg is known.", "None", "None"),
        ("Documents cited\nEP 9 000 001 A1\nUS 5,000,001 A", "None", "None"),
    ],
)
def test_mastheads_and_what_only_looks_like_one(text, number, published):
    front = read(text)
    assert (str(front.number), str(front.bibliography.published)) == (number, published)


LINES = [line for layout in EXPECTED for line in getattr(art, layout).split("\n")]


@settings(max_examples=60)
@given(st.lists(st.sampled_from(LINES), max_size=40), st.integers(0, 7))
def test_any_jumble_is_read_without_an_error(lines, step):
    page = drawn("\n".join(lines))
    holed = replace(page, words=tuple(word for n, word in enumerate(page.words) if n % 8 != step))
    front = read_front([page, holed], second={1: holed})
    assert all(1 <= each.page <= 2 and each.box.left < each.box.right for each in front.bibliography.origins)


@pytest.mark.parametrize(
    ("layout", "printed", "instead", "field", "value"),
    [
        ("US", "SPLIT HEAD", "AGENTS    ", "title", "OAK PEG WITH A AGENTS"),
        ("US", "OAK PEG WITH A", "PRIORITY FOR A", "title", "PRIORITY FOR A SPLIT HEAD"),
        ("US", "(54) OAK", "     OAK", "title", "OAK PEG WITH A SPLIT HEAD"),
        ("US", "Example Co., Ltd.,", "Example (UK) Ltd.,", "applicants", ("Example (UK) Ltd.",)),
        ("US", "Example Co., Ltd., Kyoto (JP)", "3M Company, Reno, NV (US)    ", "applicants", ("3M Company",)),
        ("US", "Jena (DE); Bo", "Jena (DE): Bo", "inventors", ("Ann Example", "Bo Sample, Jr.")),
        ("US", "(51) Int. Cl.", "", "ipc", ("F16B13/06", "A01G9/12")),
        (
            "US_APPLICATION",
            "that a wedge can be driven into it.",
            "printed by hand.",
            "abstract",
            f"{PEG[:49]} printed by hand.",
        ),
        (
            "US_1970S",
            "Assignee: Board of Regents, Example",
            "Assignee Example Limited           ",
            "applicants",
            ("Example Limited",),
        ),
        (
            "WO",
            "(72) Inventors: EXAMPLE",
            "(72) Inventors; and\n(71) Applicants: EXAMPLE",
            "inventors",
            ("EXAMPLE, Ann", "SAMPLE, Bo"),
        ),
    ],
)
def test_variants_of_a_layout(layout, printed, instead, field, value):
    page = getattr(art, layout).replace("University of Arizona, Tempe", "Tempe")
    found = getattr(read(page.replace(printed, instead)).bibliography, field)
    assert (found if isinstance(found, str) else tuple(map(str, found))) == value


def test_the_epos_inventors_go_on_overleaf():
    front = "\n".join(line[:52] if n > 20 else line for n, line in enumerate(art.EP.split("\n")))
    overleaf = f"{' ' * 42}EP 3 000 001 B1\n\n\n   • THIRD, Cy\n     Leeds (GB)"
    found = read(f"{front}{' ' * 80}(Cont. next page)", overleaf).bibliography
    assert found.inventors == ("EXAMPLE, Ann", "SAMPLE, Bo", "THIRD, Cy")
