import csv
import io
import zipfile
from datetime import date

import pytest
import xlsxwriter

from patviewer.formats.lists.tables import ListChoice, read_list, read_text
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
        ("Entgegenhaltungen:\nD1: EP 9 000 001\nD2: US 5,000,001", "EP9000001 US5000001", [1]),
        ("Category;Cited document\nX;EP9000001\nA;US5000001", "EP9000001 US5000001", []),
        ("Dokumente\nEP9000001 und EP9000002\nUS5000001; US5000002", "EP9000001 EP9000002 US5000001 US5000002", []),
        (
            "As EP9000001 shows, and EP9000002\nIn US5000001, not US5000002",
            "EP9000001 EP9000002 US5000001 US5000002",
            [],
        ),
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


def hits_of(saved):
    return [f"{row.number} {row.bibliography.title}".strip() for row in saved.rows]


TABLES = {
    "split": (
        "Country,Publication number,Kind,Title\nUS,5123456,A,Bolt\nJP,2084198,A,Peg",
        "US5123456A Bolt|JPH0284198A Peg",
    ),
    "split, with a row number": ("id;CC;Number;KC\n1;EP;123456;B1\n2;US;D456854;S", "EP0123456B1|USD456854S"),
    "kind beside family": (
        "publication number,kind code,priority document,family members\n"
        "EP0491234,B1,JP19900401234,EP491234A3 | JP5171234A",
        "EP0491234B1",
    ),
    "Chinese": (
        "序号,标题,申请号,引文专利公开号,公开（公告）号\n"
        "1,螺栓,CN201911242076.4,CN103902889A; US2013305140A1,CN111047404A",
        "CN111047404A 螺栓",
    ),
    "J-PlatPat": ("項番,出願番号,文献番号,発明の名称\n1,特願2017-000001,特開2018-000002,ボルト", "JP2018000002 ボルト"),
    "Derwent": (
        "Basic Patent Number\tBasic Patent Number in EspaceNet Format\tDWPI Title\nEP104380A1\tEP0104380\tPeg\n"
        "KR1003881B1\tKR101003881B1\tPin\nTW223216A\t\tNut",
        "EP0104380A1 Peg|KR101003881B1 Pin|TW223216A Nut",
    ),
    "PATENTSCOPE": (
        "Query:,bolt\nApplication Id,Application Number,Country,Title\nWO2017012345,PCT/BR2016/000001,WO,Peg\n"
        "US11512345,09953159,US,Pin\nBR197877111,112014000001,BR,Nut\nBR197877112,US2013021100,BR,Cap",
        "WO2017012345 Peg|BR112014000001 Nut",
    ),
    "PATENTSCOPE with numbers": (
        "Application Id,Publication Number,Country,Title\nUS11512345,20110002889,US,Pin",
        "US20110002889 Pin",
    ),
    "unknown headings": (
        "Cited by;Akte;Title\nUS5000001;EP9000001A1;Peg\nUS5000002, US5000003;EP9000002A1;Pin",
        "EP9000001A1 Peg|EP9000002A1 Pin",
    ),
    "no headings": ("EP9000001A1;Peg;US5000001\nEP9000002A1;Pin;US5000002", "EP9000001A1|EP9000002A1"),
    "numbers in rows": ("EP9000001A1;US5000001\nEP9000002A1;US5000002", "EP9000001A1|US5000001|EP9000002A1|US5000002"),
    "commas in numbers": ("US 5,000,001 A, May 17\nUS 5,000,002 A, May 18", "US5000001A|US5000002A"),
    "RIS": (
        "TY  - PAT\nTI  - Drill\n  bit\nM1  - DE102017005548A1\nPY  - 2018\nER  - \n"
        "TY  - PAT\nTI  - Peg\nM1  - JP2003-111222\nSN  - 3123456\nCY  - Japan\nER  - \n"
        "TY  - JOUR\nTI  - On US5000001\nN1  - US5000001\nER  - ",
        "DE102017005548A1 Drill bit|JP3123456 Peg",
    ),
    "BibTeX": (
        '@patent{a,\n title = {D{\\"u}bel, {PVC} \\& \\ss{}},\n number = {199 61 501}, type = {patentde}}\n'
        '@misc{b, title="Peg", note={US Patent 4,586,961}}\n@article{c, number={1234567}, note={EP9000001}}\n'
        "@Patent{d, number={CN 1148 1562 2}, url={https://example.org/patent/CN114815622A/en}}",
        "DE19961501 Dübel, PVC & ß|US4586961 Peg|CN114815622A",
    ),
    "EndNote": ("%0 Patent\n%T Peg\n%@ US5000001A\n", "US5000001A Peg"),
    "Web of Science": (
        "FN Export\nPT P\nPN CN103902889-A; CN103902889-B\nTI Peg\nCP US5000001-A\nER\n",
        "CN103902889A Peg",
    ),
    "a web page named as a workbook": (
        "<html><table><tr><th>公开号<th>名称<tr><td>CN111047404A<td>螺栓</table>",
        "CN111047404A 螺栓",
    ),
    "XML spreadsheet": (
        '<Workbook xmlns="u" xmlns:s="u"><Worksheet s:Name="a"><Table><Row><Cell><Data>Title</Data></Cell>'
        '<Cell s:Index="9000"><Data>PN</Data></Cell></Row><Row s:Index="900000"><Cell><Data>Peg</Data></Cell>'
        '<Cell s:Index="9000"><Data>US5000001</Data></Cell></Row></Table></Worksheet></Workbook>',
        "US5000001 Peg",
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_other_tools_lists(tmp_path, name):
    text, expected = TABLES[name]
    saved = read_list(File.on_disk(write_files(tmp_path, {"hits.xls": text}) / "hits.xls"))
    assert (hits_of(saved), saved.in_doubt) == (expected.split("|"), name == "no headings")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("BR 10 2024 008122 6,25/04/2024,Etanol\nPI 0507004-0,29/01/2005,Cana", "application number"),
        ("Application number;Title\nJP2017075202;Peg", "application number"),
        ("Patent number;Title\n5123456;Peg", "lacks the office"),
        ("Country;Publication number\nDE;1,02006E+11", "rounded"),
    ],
)
def test_a_list_without_hits_says_why(tmp_path, text, reason):
    with pytest.raises(InputError, match=reason):
        read(tmp_path, text)


def test_central_european_text_and_a_chosen_encoding(tmp_path):
    content = "Publication number;Title\nEP9000001A1;Śruba łącząca\n".encode("cp1250")
    assert hits_of(read(tmp_path, content)) == ["EP9000001A1 Śruba łącząca"]
    saved = read_list(File.on_disk(tmp_path / "hits"), ListChoice("cp1252"))
    assert (hits_of(saved), saved.warnings) == (["EP9000001A1 Œruba ³¹cz¹ca"], ())


def test_every_sheet_is_read_and_a_stray_cell_takes_no_room(tmp_path):
    with xlsxwriter.Workbook(content := io.BytesIO()) as workbook:
        workbook.add_worksheet("Notes").write(0, 0, "We began with EP 9 000 009 A1, which the opponent had cited.")
        for name, number in (("One", "EP9000001A1"), ("Two", "US5000001A")):
            sheet = workbook.add_worksheet(name)
            sheet.write_column(2, 1, ["Publication number", number])
        sheet.write("XFD1048576", "x")  # as a rectangle, 17 billion cells
    saved = read(tmp_path, content.getvalue())
    assert hits_of(saved) == ["EP9000001A1", "US5000001A"]
    assert [(row.sheet, row.line) for row in saved.rejected] == [("Two", 1048576)]
    assert "“Notes”" in saved.warnings[0]


def test_an_open_document_spreadsheet(tmp_path):
    row = '<table-row><table-cell t:number-columns-repeated="9000"/><table-cell><p>{}</p></table-cell></table-row>'
    gap = '<table-row t:number-rows-repeated="1000000"><table-cell/></table-row>'
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        rows = row.format("PN") + row.format("US5000001") + gap + row.format("x")
        archive.writestr("content.xml", f'<d xmlns="u" xmlns:t="u"><table t:name="a">{rows}</table></d>')
    saved = read(tmp_path, content.getvalue())
    assert (hits_of(saved), saved.rejected[0].line) == (["US5000001"], 1_000_003)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "two-on-a-line.txt",
            "EP0123456A|DE2712345|EP1000000A1|US5123456|US7318131|US6234567|US4123456|US4234567",
        ),
        ("invented-numbers.txt", "US5123456A|DE2712345|USD456854|EP0123456"),
        ("us-office-action.txt", "EP1000000A1|US5123456|US20110002889|USRE35123"),
        ("two-sheets.xlsx", "EP1000000A1 bolt|US5123456A bolt"),
        ("country-column.csv", "US5123456A Bolt"),
        ("chinese-headings.csv", "CN111047404A 一种基于java的电影票选票系统|CN110546615A 超动态JAVA管理扩展"),
        ("reference.ris", "DE102017005548A1 Drill bit"),
        ("polish-cp1250.csv", "EP1000000A1 Śruba łącząca|US5123456A Bolt"),
        ("stray-last-row.xlsx", "EP1000000A1 bolt"),
        ("ordinary-words.txt", "US5123456A|EP1000000A1|DE2712345A1|US4586961"),
        ("us-series.txt", "USD339457|USPP8902|USRE38118E1|UST109202|USH1524|USAI3|USX11281|USRX117"),
        ("links.txt", "FR1512345A|CN210812345U|WO2017012345A1|EP1712345|DE19812345A1"),
        ("kind-column.csv", "AU2007201234B2 Crystal form|EP0491234B1 Enzyme blocker"),
    ],
)
def test_files_as_people_write_them(shared, name, expected):
    saved = read_list(File.on_disk(shared / "data/typed" / name))
    assert hits_of(saved) == expected.split("|")
    assert [row.line for row in saved.rejected if "application" in row.reason] == [4] * name.startswith("invented")


@pytest.mark.parametrize(
    ("name", "hits", "rejected"),
    [
        ("resultList.xls", 1966, 294),  # and 136 rows that repeat a number
        ("ewaste.xlsx", 8867, 0),
        ("solarcooking.xls", 783, 1),
        ("Jplatpatlist.csv", 273, 0),
        ("patents.bib", 10, 0),
    ],
)
def test_the_real_exports(shared, name, hits, rejected):
    saved = read_list(File.on_disk(shared / "data/exports" / name))
    assert (len(saved.rows), len(saved.rejected), saved.in_doubt) == (hits, rejected, False)
    assert all(row.bibliography.title and row.number.serial != "197877111" for row in saved.rows)
