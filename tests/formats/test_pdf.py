from pathlib import PurePath

import pytest

from patviewer.formats import pdf
from patviewer.formats.file_names import number_of_file
from patviewer.formats.pdf_bookmarks import structure_of
from patviewer.model.structure import Section
from patviewer.system.files import File
from tests.support.files import write_pdf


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


@pytest.mark.parametrize(
    ("name", "third", "description"),
    [
        ("EP9000001A1", "EP 9 000 001 A1\n[0002] It ends here.\nClaims\n1. A peg.", (2, 3)),
        ("EP9000001A1", "EP 9 000 001 A1\nClaims\n1. A peg.", (2,)),
        ("EP9000001A1", "", (2, 3)),
        ("WO2099000001A1", "", (2,)),
    ],
)
def test_the_description_keeps_the_page_on_which_it_ends(tmp_path, name, third, description):
    bookmarks = [("bibliography", 1), ("description", 2), ("claims", 3)]
    path = write_pdf(tmp_path / f"{name}.pdf", ["", "[0001] A peg.", third, "2. Red."], bookmarks)
    structure = pdf.read_front_page_only(File.on_disk(path)).structure
    assert (structure.pages(Section.DESCRIPTION), structure.pages(Section.CLAIMS)) == (description, (3, 4))
