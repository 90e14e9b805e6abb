import csv
import io
from datetime import date

import pytest
import xlsxwriter

from patviewer.formats.lists.tables import read_list, read_text
from patviewer.model.errors import InputError
from patviewer.system.files import File
from tests.support.patents import write_files

ESPACENET = [
    ["No", "Title", "Inventors", "Applicants", "Publication number", "IPC", "Publication date", "Family number"],
    ["1", 'Dübel; "groß", früh', "A [DE]\nB [DE]", "Société [FR]", "EP9000001A1\nEP9000001B1",
     "F16B13/06", "2020-03-11\n2021-01-02", "07"],
    ["2", "Peg", "", "", "US5000001 (A)", "", "1991-03-19", ""],
]  # fmt: skip


def as_csv(rows, separator=";", end="\n"):
    csv.writer(text := io.StringIO(), delimiter=separator, lineterminator="\n").writerows(rows)
    return text.getvalue().replace("\n", end)


def read(tmp_path, content):
    return read_list(File.on_disk(write_files(tmp_path, {"hits": content}) / "hits"))


def test_a_row_is_one_hit_with_its_fields():
    first, second = read_text(as_csv(ESPACENET)).rows
    front = first.bibliography
    assert (str(first.number), str(second.number), front.title) == ("EP9000001A1", "US5000001A", 'Dübel; "groß", früh')
    assert (front.inventors, front.applicants, front.published) == (("A", "B"), ("Société",), date(2020, 3, 11))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman", "cp850"])
@pytest.mark.parametrize(("separator", "end"), [(";", "\r\n"), (",", "\r"), ("\t", "\n")])
def test_any_encoding_separator_preamble_and_line_end(tmp_path, encoding, separator, end):
    rows = [["Search"], ["2 results found for a, b; c"], [], *ESPACENET, ["", ""]]
    saved = read(tmp_path, as_csv(rows, separator, end).encode(encoding))
    assert (saved.rows, saved.rejected) == (read_text(as_csv(ESPACENET)).rows, ())


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("cp1251", "Устройство для крепления деталей машин и способ его изготовления"),
        ("gbk", "一种用于固定木材的装置及其制造方法"),
        ("cp949", "목재 고정 장치 및 그 제조 방법"),
        ("cp932", "木材の固定装置およびその製造方法"),
    ],
)
def test_code_pages_of_other_scripts(tmp_path, encoding, title):
    saved = read(tmp_path, f"Publication number;Title\nEP9000001A1;{title}\n".encode(encoding))
    assert saved.rows[0].bibliography.title == title
    assert "does not state its encoding" in saved.warnings[0]


def test_a_stray_byte_costs_nothing(tmp_path):
    content = "Publication number;Title\nEP9000001A1;Dübel für \0Wände ".encode() + b"\xe9"
    assert read(tmp_path, content).rows[0].bibliography.title == "Dübel für Wände é"


def test_a_depatisnet_workbook(tmp_path):
    with xlsxwriter.Workbook(content := io.BytesIO(), {"default_date_format": "dd.mm.yyyy"}) as workbook:
        workbook.add_worksheet().write(0, 0, "Notizen")
        sheet = workbook.add_worksheet()
        sheet.write(0, 0, "Suchanfrage: TI=Dübel")
        sheet.write_row(
            1, 0, ["Veröffentlichungs-Nummer", "Veröffentlichungs-Datum", "Anmeldedatum", "Titel", "Erfinder"]
        )
        sheet.write_row(
            2, 0, ["DE000019900001A1", date(2000, 7, 6), "02.01.1999", "[DE] Dübel [EN] Peg", "A, DE; B, DE"]
        )
    (row,) = read(tmp_path, content.getvalue()).rows
    front = row.bibliography
    assert (str(row.number), front.published, front.filed) == ("DE19900001A1", date(2000, 7, 6), date(1999, 1, 2))
    assert [(title.language, title.text) for title in front.titles] == [("de", "Dübel"), ("en", "Peg")]


def test_google_and_lens():
    google = 'search URL:,x\nid,title,assignee,result link\nUS-5000001-A,Peg ,"Example, Inc., Sample AG",x\n'
    lens = '#,Display Key,Lens ID,Title,Applicants\n1,US 5000001 A,1-2,Peg,"Example, Inc.;;Sample AG"\n'
    assert read_text(google).rows == read_text(lens).rows
    assert read_text(lens).rows[0].bibliography.applicants == ("Example, Inc.", "Sample AG")


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (["6/7/95", "4/21/98"], "1995-06-07"),
        (["06/07/1995", "21/04/1998"], "1995-07-06"),
        (["34886"], "1995-07-06"),
        (["6-Jul-95"], "1995-07-06"),
        (["19950706"], "1995-07-06"),
        (["6/7/95"], "None"),
    ],
)
def test_dates_that_excel_rewrote(cells, first):
    saved = read_text(as_csv([["Publication number", "Publication date"], *(["EP9000001", cell] for cell in cells)]))
    assert (str(saved.rows[0].bibliography.published), bool(saved.warnings)) == (first, first == "None")


@pytest.mark.parametrize(
    ("text", "numbers", "rejected"),
    [
        ("EP 9 000 001 A1\r\nus5000001\r\n\r\nEP9000001A1", "EP9000001A1 US5000001", []),
        ("US 5,000,001, WO 2020/000001 A1; DE 10 2014 000 001 B4", "US5000001 WO2020000001A1 DE102014000001B4", []),
        ("EP9000001A1 EP9000002 US5000001,US5000002", "EP9000001A1 EP9000002 US5000001 US5000002", []),
        ("D1: EP\u00a09\u00a0000\u00a0001\u00a0A1 (Example) 11.03.2020", "EP9000001A1", []),
        ("1. US 5 000 001 A\n2. EP-A-9 000 001\n3. see above", "US5000001A EP9000001A", [3]),
        ("EP9000001 2020-03-11\nUS5000001 12", "EP9000001 US5000001", []),
        ("https://example.org/patent/US5000001A/en", "US5000001A", []),
        ("EP9000001A1\t5000001\nQQ9000001", "EP9000001A1", [1, 2]),
    ],
)
def test_pasted_numbers(text, numbers, rejected):
    saved = read_text(text)
    assert (" ".join(map(str, saved.hits.keys)), [row.line for row in saved.rejected]) == (numbers, rejected)


@pytest.mark.parametrize("content", [b"", b"id,title\n1,Peg\n", b"%PDF\0\0\1EP9000001"])
def test_a_file_with_no_numbers_is_refused(tmp_path, content):
    with pytest.raises(InputError, match="No publication numbers"):
        read(tmp_path, content)


def test_the_real_lists(shared):
    lists = [read_list(File.on_disk(path)) for path in (shared / "data/lists").iterdir()]
    assert sorted(len(saved.rows) for saved in lists) == [12, 25, 307, 316, 1000, 24543]
    assert not any(saved.rejected for saved in lists)
    assert all(saved.rows[0].bibliography.title and saved.rows[0].bibliography.published for saved in lists)
