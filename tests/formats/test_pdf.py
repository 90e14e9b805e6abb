from pathlib import PurePath

import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.formats import pdf
from patviewer.formats.file_names import number_of_file
from patviewer.formats.pdf_bookmarks import structure_of
from patviewer.model.documents import Claim, Paragraph
from patviewer.model.structure import Structure
from patviewer.system.files import File
from patviewer.text.front_page import read_front_page
from patviewer.text.running_text import full_text_of
from tests.support.files import write_pdf

EP = """(19)|EP 9 000 001 B1|(11)|EP 9 000 001 B1|(45) Date of publication and mention|of the grant of the patent:
11.03.2020|(21) Application number: 14000001.5|(22) Date of filing: 22.04.2014|(51) Int Cl.:|F16B 13/06 (2006.01)
(87) International publication number:|WO 2014/000001|(54) OAK PEG|DÜBEL AUS EICHE|CHEVILLE EN CHÊNE
(43) Date of publication of application:|02.03.2016|(73) Proprietor: Example Fastening|Corporation|Tokyo 100 (JP)
(72) Inventors:|• EXAMPLE, A.|Tokyo 100 (JP)|(56) References cited:|US-A- 5 000 001|(57) A peg (1) with a|(12) head."""
US = """USOO9000001B2|112) United States Patent|(10) Patent No.:|(45) Date of Patent:|US 9,000,001 B2|*Mar. 11, 2020
154) OAK PEG|(75) Inventors: A. Example, Jena (DE)|(73) Assignee: Example Co., Ltd., Kyoto (JP)|(65) Prior Publication
US 2015/0000001 A1|(22) Filed:|Apr. 22, 2014|(51) Int. Cl.|F16B 13/06|(56) References Cited|5,000,001 A 6/1981
(57) ABSTRACT|A peg with a|head.|3 Claims, 1 Drawing Sheet"""
DE = """(19) Deutsches Patent- und Markenamt|(10) DE 10 2014 000 001 A1 2020.03.11|(21) Aktenzeichen: 10 2014 000 001.5
(22) Anmeldetag: 22.04.2014|(43) Offenlegungstag: 11.03.2020|(51) Int Cl.: F16B 13/06 (2006.01)|(71) Anmelder:
Beispiel GmbH, 80331 München, DE|(72) Erfinder:|Beispiel, A., 80331 München, DE|(56) Ermittelter Stand der Technik:
US 5 000 001 A|(54) Bezeichnung: Dübel aus Ei-|che|(57) Zusammenfassung: Ein Dübel."""
WO = """(43) International Publication Date|11 March 2020 (11.03.2020)|(10) International Publication Number
WO 2020/000001 Al|(51) International Patent Classification:|F16B 13/06 (2006.01)|(22) International Filing Date:
22 April 2014 (22.04.2014)|(71) Applicant: EXAMPLE LTD [GB/GB]; 1 Road, Town (GB).|(72) Inventors: EXAMPLE, A.; 1
Road, Town (GB). SAMPLE, B.; 2 Road, Town (GB).|(54) Title: OAK PEG|(54) Titre : CHEVILLE|(57) Abstract: A peg."""
CN = """(10)申请公布号|(43)申请公布日|(22)申请日 2014.04.22|(71)申请人 示例公司|地址 200240 上海市|(72)发明人 甲某　乙某
(51)Int.Cl.|F16B 13/06(2006.01)|(54)发明名称|一种木|销|(57)摘要|一种销。|CN 119000001 A|2020.03.11"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (EP, "EP9000001B1|OAK PEG|Example Fastening Corporation|EXAMPLE, A.|US5000001A|A peg (1) with a (12) head."),
        (US, "US9000001B2|OAK PEG|Example Co., Ltd.|A. Example|US5000001A|A peg with a head."),
        (DE, "DE102014000001A1|Dübel aus Eiche|Beispiel GmbH|Beispiel, A.|US5000001A|Ein Dübel."),
        (WO, "WO2020000001A1|OAK PEG|EXAMPLE LTD|EXAMPLE, A.|SAMPLE, B.|A peg."),
        (CN, "CN119000001A|一种木销|示例公司|甲某|乙某|一种销。"),
    ],
    ids=["EP", "US", "DE", "WO", "CN"],
)
def test_front_pages(text, expected):
    number, front = read_front_page(text.replace("|", "\n"))
    told = (number, front.title, *front.applicants, *front.inventors, *front.citations, front.abstract)
    assert "|".join(map(str, told)) == expected
    assert list(map(str, (front.published, front.filed, *front.ipc))) == ["2020-03-11", "2014-04-22", "F16B13/06"]


@pytest.mark.parametrize(
    "text",
    [
        "(56) References cited:|US 5,000,001 A|DE 19 900 001 A1",
        "(65) Prior Publication Data|US 2015/0000001 A1",
        "Dear Sirs,|as EP 9 000 001 A1 shows, the peg is known.",
        "Documents cited|EP 9 000 001 A1|US 5,000,001 A",
    ],
)
def test_a_cited_number_is_not_taken_for_the_documents_own(text):
    assert read_front_page(text.replace("|", "\n"))[0] is None


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("(43) Datum = (10) Nummer|05. März 2020 WO 2020/000001 Al|WIPO PCT", "WO2020000001A1"),
        ("(19) RU (11) 2 000 001 (13) C1|(51) МПК", "RU2000001C1"),
        ("(12) UK Patent Application (19) GB (11) 2 000 001 (13) A|(21) Application No: 0000001.1", "GB2000001A"),
        ("(19) RÉPUBLIQUE FRANÇAISE|(11) N° de publication : 2 900 001|(21) N° : 07 00001", "FR2900001"),
        ("(19) 대한민국특허청(KR)|(11) 공개번호 10-2015-0000001|(43) 공개일자 2015년01월05일", "KR20150000001"),
        ("(10) DE 699 00 001 T2 2004.01.01|(97) Veröffentlichung:|EP 9 000 001 B1", "DE69900001T2"),
        ("(No Model.)|No. 500,001. Patented Oct. 30, 1894.", "US500001"),
        ("JP 2018-100001 A 2018.9.20|(57)【要約】", "JP2018100001A"),
        ("European Patent Office|(Tî) Publication number : 0 0 6 0 0 0 1|B 1", "EP0060001B1"),
    ],
)
def test_numbers_with_no_legible_code(text, number):
    assert str(read_front_page(text.replace("|", "\n"))[0]) == number


@given(st.lists(st.sampled_from(f"{EP}|{US}|{DE}|{WO}|{CN}|1. A|Claims|[0001]|".replace("\n", "|").split("|"))))
def test_lines_in_any_order_are_read_without_an_error(lines):
    number, _ = read_front_page("\n".join(lines))
    assert number is None or number.serial
    text = full_text_of(["\n".join(lines[:3]), "", "\n".join(lines[3:])], structure_of([("claims", 2)], 3))
    assert all(each.text and 1 <= each.page <= 3 for each in (*text.description, *text.claims))


@pytest.mark.parametrize(
    ("path", "number"),
    [
        ("EP9000001_A1.pdf", "EP9000001A1"),
        ("ep.9000001.b1+.pdf", "EP9000001B1"),
        ("D1 - EP 9 000 001 A1.pdf", "EP9000001A1"),
        ("DE 10 2014 000 001 A1.pdf", "DE102014000001A1"),
        ("DE000019900001A1_all_pages.pdf", "DE19900001A1"),
        ("WO2020-000001.pdf", "WO2020000001"),
        ("US 5,000,001 a peg.pdf", "US5000001"),
        ("us2012000001 claim 3.pdf", "US20120000001"),
        ("JPA_2018000001.pdf", "JP2018000001A"),
        ("USD400001 - Peg.pdf", "USD400001"),
        ("US/9000001B1/specification.pdf", "US9000001B1"),
        ("EP9000001A1/document (1).pdf", "EP9000001A1"),
        ("EP9000001A1/opposition.pdf", None),
        ("EP14000001B1.pdf", None),
        ("peg-CN201910000001.1.pdf", None),
        ("EP9000001 against US5000001.pdf", None),
        ("scanned in 20200311.pdf", None),
        ("pegs de 2020.pdf", None),
        ("5000001.pdf", None),
    ],
)
def test_numbers_in_names(path, number):
    assert str(number_of_file(PurePath(path))) == str(number)


@pytest.mark.parametrize(
    ("name", "front_page", "number"),
    [
        ("EP9000001A1.pdf", "(11) EP 9 000 001 B1", "EP9000001B1"),
        ("EP9123456A1.pdf", "(11) EP 9 000 001 B1", "EP9000001B1"),
        ("EP9000002B1.pdf", "EP 9 000 001 B1\n(11) EP 9 000 001 B1", "EP9000001B1"),
        ("US9000001.pdf", "US009000001B2\n(10) Patent No.: US 9,000,777 B2", "US9000001B2"),
        ("1000001.pdf", "1,000,007\nFiled Dec. 16, 1907", "US1000001"),
    ],
)
def test_the_front_page_wins_over_the_name(tmp_path, name, front_page, number):
    assert str(pdf.read_front_page_only(File.on_disk(write_pdf(tmp_path / name, [front_page]))).number) == number


@pytest.mark.parametrize(
    ("bookmarks", "expected"),
    [
        ("bibliography@1|description@2|claims@4|search report@5", "bib 1|des 23|cla 4|sea 5"),
        ("Bibliographie@1|Beschreibung@2|Ansprüche@3|Zeichnungen@4", "bib 1|des 2|cla 3|dra 45"),
        (
            "Page 1 - front-page@1|Page 2 - claims@2|Page 3 - claims@3|Page 4 - wo-search-report@4",
            "bib 1|cla 23|sea 45",
        ),
        ("BIB@1|BIB00001@1|CLA@2|DES@3|DES00004@4|DRA@5", "bib 1|des 34|cla 2|dra 5"),
        ("biblio-graphic-data@1|abstract@1|claims@2|drawings@3|overflow@5", "bib 15|abs 1|cla 2|dra 34"),
        ("Abstract@1|Biblio@1|Claims@5|Descriptions@4|Drawings@3", "bib 12|abs 1|des 4|cla 5|dra 3"),
        ("< x0 y0 >Abstract@1|< x0 y0 >Claims@4|< x0 y0 >Drawings@2", "bib 1|abs 1|cla 45|dra 23"),
        ("Bibliography@1|Abstract@1", "bib 1|abs 1"),
        ("see here@2|Claims@9", ""),
    ],
)
def test_bookmark_dialects(bookmarks, expected):
    structure = structure_of([(mark[:-2], int(mark[-1])) for mark in bookmarks.split("|")], 5)
    assert "|".join(f"{part[:3]} {''.join(map(str, pages))}" for part, pages in structure.parts) == expected


def test_paragraphs_and_claims_run_across_pages():
    pages = [
        "[0001] A peg of\n5\nEP 9 000 001 B1",
        "sea-\nsoned oak.\nClaims\n1. A peg.\n2. It is\n1. round.\nAnsprüche\n1. Dübel.",
    ]
    text = full_text_of(pages, Structure())
    assert text.description == (Paragraph("A peg of seasoned oak.", "0001", page=1),)
    assert text.claims == (
        Claim(1, "A peg.", "en", page=2),
        Claim(2, "It is 1. round.", "en", page=2),
        Claim(1, "Dübel.", "de", page=2),
    )


def test_claims_with_no_heading_are_found():
    text = full_text_of(["Steps:\n1. Cut it.", "1. A peg.\n2. The peg of claim 1."], Structure())
    assert [claim.text for claim in text.claims] == ["A peg.", "The peg of claim 1."]
